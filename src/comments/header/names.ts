// Headers often open by naming the file or the unit, which the reader of a page knows already.
import { sliceLine, type Line } from '../parsed-comment.js';
import { wordSet } from './words.js';

const FILE_NAME = /^[<"'`]?[\w./\\-]+\.(?:s?v[hpi]?|vhdl?|vh[ot]|inc|h|py|pl|tcl|sh)[>"'`]?[.:]?$/i;

/** The words of captions such as "Entity declaration" and "Libraries", which only say what kind of code follows. */
const CAPTION_WORDS = wordSet(`the of for and main entity architecture module package interface class body header
  declaration declarations definition definitions implementation section begin start end library libraries packages
  include includes import imports use used standard ieee file files define defines macros timescale port ports
  parameter parameters io info information note notes code rtl vhdl verilog systemverilog directive directives
  description overview introduction summary about revision`);

/** What may stand in front of a description, with a colon or a dash after it. */
const LEADING_LABELS = wordSet(`module entity package class interface file name function functionality summary overview
  brief synopsis about info introduction objective description purpose abstract funktion fonction función 说明`);

/** Whether a text is only the name of a source file or a script. */
export function isFileName(text: string): boolean {
  return FILE_NAME.test(text);
}

/** Whether a text is only a file name, the unit's name, or a name in code style that the unit may once have had. */
export function isOnlyName(text: string, name: string): boolean {
  const bare = text.replace(/^(?:module|entity|package|class|file)\s+|[.:]$|\(\)$/gi, '');
  return (
    FILE_NAME.test(bare) || bare.toLowerCase() === name.toLowerCase() || /^[A-Za-z\d]+(?:_[A-Za-z\d]+)+$/.test(bare)
  );
}

/** Whether a text says no more than "Entity declaration" or "Package body of fifo_pkg". */
export function isCaption(text: string, name: string): boolean {
  if (text.length > 100) return false;
  const words = text.toLowerCase().match(/[\w\u00c0-\uffef]+/g) ?? [];
  return words.length > 0 && words.every((word) => CAPTION_WORDS.has(word) || word === name.toLowerCase());
}

const LEADING_WORD =
  /^\s*((?:(?:module|entity|package|class|file) )?[^\s:：]+)(?:\s*[:：](?!:)\s*|\s+(?:--?|[–—])\s+|\s+)/i;

/** The line without the `fifo.v:`, `fifo -` or `Function:` that it opens with. */
export function withoutLeadingName(line: Line, name: string): Line {
  const match = LEADING_WORD.exec(line.text);
  if (!match || match[0].length === line.text.length) return line;
  const [{ length }, word] = match;
  // Without a colon or a dash, the name is the subject of the sentence, unless another sentence starts after it.
  const isSetOff = /[:：–—-]\s*$/.test(match[0]);
  const isDropped = isSetOff
    ? isOnlyName(word, name) || LEADING_LABELS.has(word.toLowerCase())
    : FILE_NAME.test(word) && !/^[a-z]/.test(line.text.slice(length));
  if (!isDropped) return line;
  // The rest keeps the line's indentation, so that it stays level with the lines under it.
  const indent = match[0].indexOf(word);
  const rest = sliceLine(line, length - indent);
  return withoutLeadingName({ ...rest, text: match[0].slice(0, indent) + rest.text.slice(indent) }, name);
}
