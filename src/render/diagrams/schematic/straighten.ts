import { groupBy } from '../collections.js';
import type { LayoutCell } from './place.js';

interface Interval {
  low: number;
  high: number;
}

/** From a block's top or bottom to the nearest pin. */
export const PIN_MARGIN = 12;

const CLEARANCE = 7;
/** How far a block stretches to spare a wire a bend. */
const REACH = 48;
const ROUNDS = 3;

export function middleOf({ y, height }: LayoutCell): number {
  return y + height / 2;
}

/**
 * Graphviz lines up the middles of nodes, but a wire may meet a block anywhere. So this slides notes and stretches
 * blocks into the free room above and below them, wherever that removes a bend.
 */
export function straighten(cells: readonly LayoutCell[], chains: readonly LayoutCell[][]): void {
  const neighbours = new Map<LayoutCell, (LayoutCell | undefined)[]>();
  for (const column of groupBy(cells, (one) => one.column).values()) {
    column.sort((a, b) => a.y - b.y).forEach((one, at) => neighbours.set(one, [column[at - 1], column[at + 1]]));
  }
  const homes = new Map(cells.map(({ y, height }, at) => [cells[at], { low: y - REACH, high: y + height + REACH }]));

  /** The levels at which a wire can pass through a cell. */
  const levelsOf = (one: LayoutCell): Interval => {
    const [above, below] = neighbours.get(one) ?? [];
    const home = one.isBlock ? homes.get(one) : undefined;
    const inset = one.isBlock ? PIN_MARGIN : one.height / 2;
    const top = Math.max(above ? above.y + above.height + CLEARANCE : 0, home?.low ?? 0);
    const bottom = Math.min(below ? below.y - CLEARANCE : Infinity, home?.high ?? Infinity);
    return { low: Math.min(top, one.y) + inset, high: Math.max(bottom, one.y + one.height) - inset };
  };

  for (let round = 0; round < ROUNDS; round++) {
    for (const chain of chains) {
      for (const { run, low, high } of straightRuns(chain, levelsOf)) {
        const loose = run.filter((one) => !one.isBlock);
        if (loose.length === 0) continue;
        let level = middleOf(loose[0]);
        for (const { y, height } of run.filter((one) => one.isBlock)) {
          level = clamp(level, { low: y + PIN_MARGIN, high: y + height - PIN_MARGIN });
        }
        for (const one of run) moveToLevel(one, clamp(level, { low, high }));
      }
    }
  }
}

/** Splits a chain into the fewest runs whose cells have a level in common. */
function straightRuns(
  chain: readonly LayoutCell[],
  levelsOf: (cell: LayoutCell) => Interval,
): (Interval & { run: LayoutCell[] })[] {
  const runs: (Interval & { run: LayoutCell[] })[] = [];
  for (const one of chain) {
    const { low, high } = levelsOf(one);
    const last = runs.at(-1);
    if (last && low <= last.high && high >= last.low) {
      last.run.push(one);
      last.low = Math.max(low, last.low);
      last.high = Math.min(high, last.high);
    } else runs.push({ run: [one], low, high });
  }
  return runs;
}

function moveToLevel(one: LayoutCell, level: number): void {
  if (!one.isBlock) {
    one.y = level - one.height / 2;
    return;
  }
  const bottom = Math.max(one.y + one.height, level + PIN_MARGIN);
  one.y = Math.min(one.y, level - PIN_MARGIN);
  one.height = bottom - one.y;
}

export function clamp(value: number, { low, high }: Interval): number {
  return Math.min(Math.max(value, low), high);
}
