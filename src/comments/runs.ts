import { isBlankCode } from '../source/excerpt.js';
import type { Source } from '../source/source.js';
import type { Span } from '../source/span.js';
import type { Places } from './places.js';
import type { Line, ParsedComment } from './parsed-comment.js';

/** Comments that belong together: on lines of their own, or after code with their continuation. */
export interface Run extends Span {
  /** Whether it follows code, or points back at it. */
  inline: boolean;
  comments: ParsedComment[];
  /** The offset of whatever comes after it, white space aside. */
  next: number;
}

/** Sorts the comments of a file into runs. */
export function groupRuns(comments: readonly ParsedComment[], source: Source, places: Places): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (const comment of comments) {
    const next = skipSpace(source.text, comment.end);
    const leadsDeclaration =
      comment.style !== 'singleLine' &&
      !comment.pointsBack &&
      onOneLine(source, comment.end, next) &&
      places.startingAt(next) !== undefined;
    if (run && run.next === comment.start && continues(run, comment, leadsDeclaration, source)) {
      run.comments.push(comment);
      run.end = comment.end;
      run.next = next;
    } else {
      const inline = comment.pointsBack || (!leadsDeclaration && !startsLine(source, comment.start));
      run = { start: comment.start, end: comment.end, inline, comments: [comment], next };
      runs.push(run);
    }
  }
  return runs;
}

/** The lines of some comments, in one list. */
export function linesOf(comments: readonly ParsedComment[]): Line[] {
  if (comments.length === 1) return comments[0].lines;
  const lines: Line[] = [];
  for (const comment of comments) for (const line of comment.lines) lines.push(line);
  return lines;
}

/** The offset of the first character from `offset` on that is no white space. */
export function skipSpace(text: string, offset: number): number {
  let at = offset;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 32 && (code <= 126 || !isOddSpace(code))) break;
  }
  return at;
}

function isOddSpace(code: number): boolean {
  return isBlankCode(code) || code === 0xfeff || (code >= 0x2000 && code <= 0x200f);
}

/** Whether only white space stands before an offset on its line. */
export function startsLine({ text }: Source, offset: number): boolean {
  for (let at = offset - 1; at >= 0; at--) {
    const code = text.charCodeAt(at);
    if (code !== 32 && code !== 9 && code !== 12 && (code <= 126 || !isOddSpace(code)))
      return code === 10 || code === 13;
  }
  return true;
}

/** Whether two offsets are on the same line. */
export function onOneLine(source: Source, first: number, second: number): boolean {
  return source.lineAt(first) === source.lineAt(second);
}

function continues(run: Run, comment: ParsedComment, leadsDeclaration: boolean, source: Source): boolean {
  const previous = run.comments[run.comments.length - 1];
  const distance = comment.node.range.start.line - previous.node.range.end.line;
  if (distance > 1) return false;
  if (!run.inline) return !comment.pointsBack || distance === 0;
  if (leadsDeclaration) return false;
  return distance === 0 || comment.pointsBack || isAligned(run, comment, source);
}

const TAB_SIZES = [8, 4, 2, 3];
/** A comment that is indented this much further than the code is not above the next line of code. */
const FAR_RIGHT = 12;

/** Whether a comment goes on with the inline one above: it is in its column for some tab size, or near it and far right. */
function isAligned(run: Run, comment: ParsedComment, source: Source): boolean {
  const [first] = run.comments;
  const previous = run.comments[run.comments.length - 1];
  const prefixOf = ({ start, node }: ParsedComment): string =>
    source.text.slice(start - Math.min(node.range.start.column - 1, 400), start);
  const own = prefixOf(comment);
  const above = prefixOf(previous);
  const codeIndent = /^\s*/.exec(prefixOf(first))?.[0] ?? '';
  // The run starts its line too, so it points back. This comment joins it unless it is level with the code below.
  if (own === codeIndent)
    return own === above && own.length >= source.position(skipSpace(source.text, comment.end)).column;
  return TAB_SIZES.some((size) => {
    const column = width(own, size);
    const inlineColumn = width(above, size);
    return column === inlineColumn || (column >= inlineColumn - 2 && column >= width(codeIndent, size) + FAR_RIGHT);
  });
}

function width(prefix: string, tabSize: number): number {
  let column = 0;
  for (let i = 0; i < prefix.length; i++) column += prefix[i] === '\t' ? tabSize - (column % tabSize) : 1;
  return column;
}
