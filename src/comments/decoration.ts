import { indentOf, tidy, type ExcerptLine } from '../source/excerpt.js';
import type { Line } from './parsed-comment.js';

/** A mark three times or more, perhaps between what is left of a box's corners. */
const RULER = /^(?:[/*#!-]{1,2} ?)??([-=*/#_+.^%<>─━═]|~(?=~{4}))\1{2,}(?: ?[/*#!-]{1,2})?$/;
/** Most rulers, found without a back-reference. */
const PLAIN_RULER = /^(?:-{4,}|={4,}|\*{4,}|\/{4,})$/;
/** `- - - - -` and `-=-=-=-=`. */
const PATTERNED_RULER = /^(?:([-=*#])[ -]|-(=)){5,}[-=*#]?$/;
/** Two cells of a table. */
const COLUMNS = /\S(?: {2,}|\t| \| )\S/;

/** The character that a line repeats when it is a ruler, else an empty string. */
export function rulerOf(text: string): string {
  const indent = indentOf(text);
  if (text.length - indent < 3 || isAlphanumeric(text, indent) || isAlphanumeric(text, indent + 2)) return '';
  const content = text.slice(indent);
  if (indent <= 1 && PLAIN_RULER.test(content)) return content[0];
  const match = RULER.exec(content) ?? PATTERNED_RULER.exec(content);
  if (!match) return '';
  const character = match[1] ?? match[2];
  // These also draw waveforms and arrows, or leave something out.
  if ('_^.<>+'.includes(character) && (indent > 1 || content.length < 12)) return '';
  // A short one that stands far right is part of a drawing or a sum.
  return indent > 4 && content.length < 20 ? '' : character;
}

function isAlphanumeric(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);
}

/** Whether there is a line, and it is neither empty nor a ruler. */
export function isText(line: Line | undefined): line is Line {
  return line !== undefined && line.text !== '' && line.ruler === '';
}

/** The text of some lines: without framing rulers, empty lines at the ends or shared indentation. */
export function excerptOf(lines: readonly Line[]): ExcerptLine[] {
  if (lines.length === 1) return lines[0].ruler === '' ? tidy(lines) : [];
  if (!lines.some((line) => line.ruler !== '')) return tidy(withoutOptionalSpace(lines));
  const first = lines.findIndex(isText);
  const last = lines.findLastIndex(isText);
  const kept: ExcerptLine[] = [];
  for (let i = first; i >= 0 && i <= last; i++) {
    const line = lines[i];
    const isDropped = line.ruler !== '' && !belongsToText(line, lines[i - 1], lines[i + 1]);
    const followsDropped = i > first && lines[i - 1].ruler !== '' && kept[kept.length - 1].text === '';
    if (!isDropped && !(followsDropped && line.text === '')) kept.push(line);
    else if (kept[kept.length - 1].text !== '') kept.push({ text: '', offset: line.offset });
  }
  return tidy(withoutOptionalSpace(kept));
}

/** Where some lines start straight after the delimiter, as `//| code` does, the space that the others have goes. */
function withoutOptionalSpace(lines: readonly ExcerptLine[]): readonly ExcerptLine[] {
  const isTight = ({ text }: ExcerptLine): boolean => text !== '' && indentOf(text) === 0;
  const isSpaced = ({ text }: ExcerptLine): boolean => /^ [A-Za-z\u00c0-\u1fff\u3040-\ud7af]/.test(text);
  if (!lines.some(isTight) || !lines.some(isSpaced)) return lines;
  if (lines.some((line) => isTight(line) && isPartOfDrawing(line.text))) return lines;
  return lines.map((line) => (line.text[0] === ' ' ? { text: line.text.slice(1), offset: line.offset + 1 } : line));
}

/** A row of a table, or a line that starts with a mark other than those of tags and example code. */
function isPartOfDrawing(text: string): boolean {
  return /^[^A-Za-z\u00c0-\u1fff\u3040-\ud7af@|>]|^\|.*\|$/.test(text);
}

/** A ruler that underlines or overlines a heading, or is part of a table, as opposed to one that divides the comment. */
export function belongsToText(ruler: Line, above: Line | undefined, below: Line | undefined): boolean {
  const continuesDelimiter =
    ruler.comment.style === 'singleLine' && ruler.offset === ruler.comment.start + 2 && indentOf(ruler.text) === 0;
  if (continuesDelimiter || ruler.ruler === '/') return false;
  const isThematicBreak = ruler.text.length <= 6 && above?.text === '' && below?.text === '';
  if (isThematicBreak) return true;
  if (ruler.ruler === '*') return above?.ruler === '' && above.text.length === ruler.text.length;
  const dividesText = ruler.text.length >= 60 && isText(above) && ruler.text.length > above.text.length + 4;
  if (dividesText && !(isText(below) && COLUMNS.test(above.text) && COLUMNS.test(below.text))) return false;
  return isText(above) || (isText(below) && Math.abs(below.text.length - ruler.text.length) <= 2);
}
