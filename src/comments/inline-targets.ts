import type { OutlineNode } from '../outline/outline.js';
import { spanAround } from '../source/span.js';
import type { Attachments } from './attachments.js';
import type { CommentedFile } from './places.js';
import type { Run } from './runs.js';

/** How many characters each comment looks back, which keeps many comments in a row from taking quadratic time. */
const LOOK_BACK = 4096;

/** The declarations that a comment after code documents: several where they are names of one statement. */
export function inlineTargets(run: Run, file: CommentedFile, attachments: Attachments): OutlineNode[] {
  const { source, places } = file;
  const following = source.text[run.next];
  const endsLine = source.lineAt(run.next) > source.lineAt(run.end) || following === undefined;
  if (!endsLine && !',;)}'.includes(following)) return [];
  const codeEnd = codeEndBefore(run, file);
  // In `a, b /* Text */, c` the comment is about `b` alone.
  const isInsideList = !endsLine && following === ',';
  const limit = following === ';' ? run.next + 1 : run.start;
  const nodes = places.inlineWith(codeEnd, limit, (earlier) => !isInsideList && !attachments.hasInline(earlier));
  return nodes.length > 0 || !endsLine ? nodes : justOpened(codeEnd, run.comments[0].mark !== 'none', file);
}

/** A declaration that has only begun, as in `struct { // Text`. After its `(`, a plain comment is often a heading. */
function justOpened(codeEnd: number, isMarked: boolean, { source, places }: CommentedFile): OutlineNode[] {
  const node = places.openedAt(codeEnd);
  if (!node || (node.bodyStart ?? Infinity) < codeEnd || node.kind === 'assignment') return [];
  const opening = source.text.slice(Math.max(node.ownStart, codeEnd - LOOK_BACK), codeEnd);
  const beforeLast = opening.slice(0, -1);
  if (beforeLast.includes('(') || beforeLast.includes('{')) return [];
  return isMarked || opening.endsWith('{') || (node.kind === 'instance' && !opening.endsWith('(')) ? [node] : [];
}

/** Where the code before a run ends. A comment that points back may have other comments between it and its code. */
function codeEndBefore({ start, comments }: Run, { source, outline }: CommentedFile): number {
  let end = start;
  for (;;) {
    while (end > 0 && source.text[end - 1] <= ' ') end--;
    const mayPass = comments[0].pointsBack && start - end < LOOK_BACK;
    const comment = mayPass ? spanAround(outline.comments, end - 1) : undefined;
    if (!comment) return end;
    end = comment.start;
  }
}
