import type { Source } from '../source/source.js';
import type { Span } from '../source/span.js';

/** Only the last comment of a file can be open, since it then runs to the end. */
export function checkLastComment(source: Source, comments: readonly Span[]): void {
  const last = comments.at(-1);
  if (!last || !source.text.startsWith('/*', last.start)) return;
  if (last.end - last.start >= 4 && source.text.endsWith('*/', last.end)) return;
  source.report('unterminated-comment', "This comment is never closed: '*/' is missing.", last.start, last.start + 2);
}

/** Reports the string token between two offsets if it has no closing quote. */
export function checkString(source: Source, start: number, end: number): void {
  if (end - start >= 2 && source.text[end - 1] === '"') return;
  source.report('unterminated-string', 'This string is never closed.', start, end);
}
