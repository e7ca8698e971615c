import { partitionPoint, type Range } from '../index.js';
import type { RuleContext } from './rule.js';

/** Where to look for a word: in the comments between two offsets of the checked file, or of the one at `path`. */
export interface CommentStretch {
  start: number;
  end: number;
  path?: string;
}

/**
 * The range of the first group of a pattern, at its first match in some comments. The fields of a header and the
 * terms of a list have no range in the tree, so a finding about one is placed this way.
 */
export function findInComments(
  pattern: RegExp,
  { start, end, path }: CommentStretch,
  context: RuleContext,
): Range | undefined {
  const { comments } = (path !== undefined && context.project.fileAt(path)) || context.file;
  const search = new RegExp(pattern, 'dg');
  let at = partitionPoint(comments.length, (index) => comments[index].range.end.offset <= start);
  for (; at < comments.length && comments[at].range.start.offset < end; at++) {
    const { offset } = comments[at].range.start;
    search.lastIndex = Math.max(0, start - offset);
    const span = search.exec(comments[at].raw)?.indices?.[1];
    if (span) return context.rangeOf(offset + span[0], offset + span[1], path);
  }
  return undefined;
}
