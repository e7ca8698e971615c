import type { Alternatives } from '../outline/conditionals.js';
import type { OutlineNode } from '../outline/outline.js';
import { connectionSpansOf } from '../outline/facts.js';
import { countBelow } from '../source/span.js';
import type { BranchCursor } from './branch-cursor.js';

/**
 * The conditionals that gave declarations or connections from a first branch that is switched off, while the branch that
 * is switched on was not read. That happens when one opens in the middle of a list's element and goes on past its end.
 */
export function missedConditionals(
  cursor: BranchCursor,
  alternatives: readonly Alternatives[],
  nodes: readonly OutlineNode[],
): Alternatives[] {
  const unread = alternatives.filter(({ firsts }) => {
    const active = firsts.find((first) => !cursor.isInactive(first));
    return active !== undefined && active !== firsts[0] && !cursor.visited.has(active);
  });
  if (unread.length === 0) return unread;
  const offsets = Int32Array.from(nameOffsets(nodes)).sort();
  const namesBefore = (token: number): number => countBelow(offsets, cursor.tokens.starts[token]);
  return unread.filter(({ firsts }) => namesBefore(firsts[1]) > namesBefore(firsts[0]));
}

function nameOffsets(nodes: readonly OutlineNode[], offsets: number[] = []): number[] {
  for (const node of nodes) {
    offsets.push(node.nameStart);
    for (const { connection, name, value } of connectionSpansOf(node))
      if (connection.inactive) offsets.push((name ?? value).start);
    nameOffsets(node.children, offsets);
    if (node.repeats) nameOffsets(node.repeats, offsets);
  }
  return offsets;
}
