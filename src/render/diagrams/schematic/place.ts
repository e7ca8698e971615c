import { groupBy, sum } from '../collections.js';
import { limit } from '../figure.js';
import { type Graphviz, inches, layOut } from '../graphviz.js';
import type { Box, Size } from '../svg.js';

/** Anything that takes up room in a column: a block, a terminal, a label, or a wire passing through. */
export interface LayoutCell extends Box {
  column: number;
  /** A block grows to meet its wires. Everything else has them at its middle. */
  isBlock: boolean;
  minHeight: number;
}

export interface Wire {
  from: LayoutCell;
  to: LayoutCell;
  label?: LayoutCell;
}

const GAP = 10;
const MAX_CELLS = 1200;

export function cell({ width, height }: Size, isBlock = false): LayoutCell {
  return { x: 0, y: 0, width, height, column: 0, isBlock, minHeight: height };
}

/**
 * Gives every cell its column and its `y`. Returns the cells that each wire passes through, one a column. Wires between
 * `blocks` lead from an earlier one to a later one.
 */
export async function place(
  blocks: readonly LayoutCell[],
  wires: readonly Wire[],
  graphviz: Graphviz,
): Promise<LayoutCell[][]> {
  // An unseen wire into each block that has none keeps blocks out of the first column, which is for terminals.
  const fed = new Set(wires.map(({ to }) => to));
  const unseen = blocks.filter((one) => !fed.has(one)).map((to) => ({ from: cell({ width: 0, height: 2 }), to }));
  const allWires = [...wires, ...unseen];
  assignColumns(blocks, allWires);
  const chains = allWires.map(chainOf);
  const all = [...new Set([...blocks, ...chains.flat()])];
  limit(all.length, MAX_CELLS, 'stretches of wire');
  makeRoomForPins(chains);
  const index = new Map(all.map((one, at) => [one, at]));
  const layout = await layOut(
    {
      settings: { rankdir: 'LR', splines: 'none', nodesep: inches(GAP), nslimit: 20 },
      nodes: all.map(({ height }) => ({ width: 10, height })),
      edges: chains.flatMap((chain) =>
        chain.slice(1).map((to, at) => ({
          from: index.get(chain[at]) ?? 0,
          to: index.get(to) ?? 0,
          settings: { weight: to.isBlock || chain[at].isBlock ? 1 : 8 },
        })),
      ),
    },
    graphviz,
  );
  // Graphviz stacks a column from the bottom up; the first instance belongs at the top.
  all.forEach((one, at) => (one.y = Math.round(layout.height - layout.nodes[at].y - one.height / 2) - one.height / 2));
  readColumns(all, layout.nodes);
  return chains.slice(0, wires.length);
}

/**
 * Blocks stand in every second column, with notes and terminals between them. Graphviz does not tell where a long edge
 * crosses each column, so the columns are chosen here, and it gets a node for each crossing.
 */
function assignColumns(blocks: readonly LayoutCell[], wires: readonly Wire[]): void {
  const links = wires.filter(({ from, to }) => from.isBlock && to.isBlock);
  const arriving = groupBy(links, ({ to }) => to);
  const leaving = groupBy(links, ({ from }) => from);
  for (const block of blocks) {
    block.column = Math.max(1, ...(arriving.get(block) ?? []).map(({ from }) => from.column + 2));
  }
  // A block that feeds more blocks than feed it moves towards them, which shortens the wires.
  for (const block of blocks.toReversed()) {
    const loads = (leaving.get(block) ?? []).map(({ to }) => to.column);
    if (loads.length > (arriving.get(block)?.length ?? 0)) block.column = Math.min(...loads) - 2;
  }
  for (const { from, to } of wires) {
    if (!from.isBlock) from.column = to.column - 1;
    if (!to.isBlock) to.column = from.column + 1;
  }
}

function readColumns(cells: readonly LayoutCell[], boxes: readonly Box[]): void {
  const lefts = [...new Set(boxes.map(({ x }) => Math.round(x)))].sort((a, b) => a - b);
  cells.forEach((one, at) => (one.column = lefts.indexOf(Math.round(boxes[at].x))));
}

function chainOf({ from, to, label }: Wire): LayoutCell[] {
  const between = Array.from({ length: to.column - from.column - 1 }, () => cell({ width: 0, height: 2 }));
  return [from, ...(label ? between.with(0, label) : between), to];
}

/** Makes a block about as tall as what stands beside it, so that most wires can run straight. */
function makeRoomForPins(chains: readonly LayoutCell[][]): void {
  for (const side of [chains, chains.map((chain) => chain.toReversed())]) {
    for (const [end, own] of groupBy(side, ([first]) => first)) {
      if (!end.isBlock) continue;
      const heights = own.map(([, next]) => next.height + GAP);
      end.height = Math.max(end.height, sum(heights) - Math.min(...heights) + 2 * GAP);
    }
  }
}
