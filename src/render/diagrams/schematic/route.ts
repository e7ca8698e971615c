import { groupBy } from '../collections.js';
import type { Point, Size } from '../svg.js';
import type { LayoutCell } from './place.js';
import { clamp, middleOf, PIN_MARGIN, straighten } from './straighten.js';

/** A wire's way across the channel between two columns. */
interface Crossing {
  from: LayoutCell;
  to: LayoutCell;
  fromY: number;
  toY: number;
  /** Where it runs up or down, counted from the left. */
  track: number;
}

const PIN_PITCH = 9;
const TRACK_PITCH = 8;
const CHANNEL_MARGIN = 14;
const CLEARANCE = 8;

/** Gives every cell its `x`, and turns each chain of cells into the corners of a wire with right angles. */
export function route(cells: readonly LayoutCell[], chains: readonly LayoutCell[][]): Size & { wires: Point[][] } {
  const all = [...new Set([...cells, ...chains.flat()])];
  straighten(all, chains);
  const columns = [...groupBy(all, (one) => one.column)].sort(([a], [b]) => a - b).map(([, column]) => column);
  const ways = chains.map((chain) =>
    chain.slice(1).map((to, at) => ({ from: chain[at], to, fromY: middleOf(chain[at]), toY: middleOf(to), track: 0 })),
  );
  const crossings = ways.flat();
  const leaving = groupBy(crossings, ({ from }) => from);
  const arriving = groupBy(crossings, ({ to }) => to);
  for (const block of all.filter((one) => one.isBlock)) {
    const [right, left] = [leaving.get(block) ?? [], arriving.get(block) ?? []];
    spreadPins(block, right, 'fromY', 'toY');
    spreadPins(block, left, 'toY', 'fromY');
    trim(block, [...right.map(({ fromY }) => fromY), ...left.map(({ toY }) => toY)]);
  }

  const channels: number[] = [];
  let x = 0;
  for (const column of columns) {
    const width = Math.max(...column.map((one) => one.width));
    const blockWidth = Math.max(...column.map((one) => (one.isBlock ? one.width : 0)));
    for (const one of column) {
      if (one.isBlock) one.width = blockWidth;
      // A terminal stands close to its block.
      const share = one.isBlock || leaving.has(one) === arriving.has(one) ? 0.5 : Number(leaving.has(one));
      one.x = x + Math.round((width - one.width) * share);
    }
    channels[column[0].column] = x + width + CHANNEL_MARGIN;
    const tracks = assignTracks(column.flatMap((one) => leaving.get(one) ?? []));
    x += width + 2 * CHANNEL_MARGIN + Math.max(0, tracks - 1) * TRACK_PITCH;
  }
  const top = Math.min(...all.map((one) => one.y));
  for (const one of all) one.y -= top;
  return {
    width: Math.max(...all.map((one) => one.x + one.width)),
    height: Math.max(...all.map((one) => one.y + one.height)),
    wires: ways.map((way) => cornersOf(way, channels).map(({ x, y }) => ({ x, y: y - top }))),
  };
}

/** Takes back the height that a block's pins turned out not to need. */
function trim(block: LayoutCell, pins: readonly number[]): void {
  if (pins.length === 0) return;
  const [top, bottom] = [Math.min(...pins) - 2 * PIN_MARGIN, Math.max(...pins) + 2 * PIN_MARGIN];
  const height = clamp(bottom - top, { low: block.minHeight, high: block.height });
  block.y = clamp(Math.round((top + bottom - height) / 2), { low: block.y, high: block.y + block.height - height });
  block.height = height;
}

/** Puts each pin level with the other end of its crossing, as far as the block and the other pins allow. */
function spreadPins(block: LayoutCell, crossings: Crossing[], near: 'fromY' | 'toY', far: 'fromY' | 'toY'): void {
  const sorted = crossings.toSorted((a, b) => a[far] - b[far]);
  const pitch = Math.min(PIN_PITCH, (block.height - 2 * PIN_MARGIN) / Math.max(1, sorted.length - 1));
  let highest = block.y + PIN_MARGIN;
  sorted.forEach((crossing, at) => {
    const lowest = block.y + block.height - PIN_MARGIN - (sorted.length - 1 - at) * pitch;
    crossing[near] = clamp(crossing[far], { low: highest, high: lowest });
    highest = crossing[near] + pitch;
  });
}

/** Orders the bends so that wires which go the same way nest instead of crossing. Returns the number of tracks. */
function assignTracks(crossings: readonly Crossing[]): number {
  const rising = crossings.filter(({ fromY, toY }) => toY < fromY).sort((a, b) => a.fromY - b.fromY);
  const falling = crossings.filter(({ fromY, toY }) => toY > fromY).sort((a, b) => b.fromY - a.fromY);
  const waiting = [...rising, ...falling];
  const placed: Crossing[] = [];
  while (waiting.length > 0) {
    // A wire must have turned away before another turns onto its level, or the two would look like one.
    const isFree = (one: Crossing): boolean =>
      !waiting.some((other) => other !== one && Math.abs(other.fromY - one.toY) < CLEARANCE / 2);
    const [next] = waiting.splice(Math.max(0, waiting.findIndex(isFree)), 1);
    next.track = Math.max(-1, ...placed.filter((other) => collide(other, next)).map(({ track }) => track)) + 1;
    placed.push(next);
  }
  return Math.max(-1, ...placed.map(({ track }) => track)) + 1;
}

function collide(a: Crossing, b: Crossing): boolean {
  const isAbove = (upper: Crossing, lower: Crossing): boolean =>
    Math.max(upper.fromY, upper.toY) + CLEARANCE < Math.min(lower.fromY, lower.toY);
  return !isAbove(a, b) && !isAbove(b, a);
}

function cornersOf(way: readonly Crossing[], channels: readonly number[]): Point[] {
  const [first, last] = [way[0], way[way.length - 1]];
  const bends = way.flatMap(({ from, fromY, toY, track }) => {
    const x = channels[from.column] + track * TRACK_PITCH;
    return fromY === toY ? [] : [fromY, toY].map((y) => ({ x, y }));
  });
  return [{ x: first.from.x + first.from.width, y: first.fromY }, ...bends, { x: last.to.x, y: last.toY }];
}
