import { hasTagMark, setRole } from '../doc-comment.js';
import { sliceLine, type Line } from '../parsed-comment.js';
import { DEPTH, type GroupMark, type Heading } from './heading.js';

const NAME_COMMAND = /^\s*[@\\]name\s+(\S.*)/;
/** `@{` or `@}` at the start of a line, or at its end. */
const BRACE_COMMAND = /^\s*[@\\]([{}])\s*|\s[@\\]([{}])$/;

/** Whether a line holds `@name`, `@{` or `@}`. */
export function holdsGroupCommand({ text }: Line): boolean {
  return hasTagMark(text) && (BRACE_COMMAND.test(text) || NAME_COMMAND.test(text));
}

/**
 * Parts lines into Doxygen's group commands and the text between them, in order. What follows `@name` is the group's
 * prose, except for further comments that stand directly above a declaration with no brace between.
 */
export function splitAtGroupCommands(lines: readonly Line[], isAboveDeclaration: boolean): (GroupMark | Line[])[] {
  const parts = lines.flatMap(splitAtBrace);
  const lastBrace = parts.findLastIndex((part) => typeof part === 'string');
  const pieces: (GroupMark | Line[])[] = [];
  const takes = (heading: Heading, line: Line, index: number): boolean =>
    !isAboveDeclaration || index < lastBrace || line.comment === heading.lines[0].comment;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part === 'string') {
      pieces.push(part);
      continue;
    }
    const last = pieces.at(-1);
    const title = NAME_COMMAND.exec(part.text)?.[1];
    if (title !== undefined) {
      pieces.push({ title, prose: [], lines: [part], depth: DEPTH.named });
      setRole([part], 'section');
    } else if (Array.isArray(last)) last.push(part);
    else if (typeof last === 'object' && (part.ruler !== '' || takes(last, part, i))) {
      last.prose.push(part);
      last.lines.push(part);
      setRole([part], 'section');
    } else pieces.push([part]);
  }
  return pieces;
}

/** A line without its brace, and the brace before or after it. */
export function splitAtBrace(line: Line): (Line | 'open' | 'close')[] {
  const match = BRACE_COMMAND.exec(line.text);
  if (!match) return [line];
  setRole([line], 'section');
  const [written, atStart, atEnd] = match;
  const brace = (atStart ?? atEnd) === '{' ? 'open' : 'close';
  if (atEnd) return [sliceLine(line, 0, match.index), brace];
  return written === line.text ? [brace] : [brace, sliceLine(line, written.length)];
}
