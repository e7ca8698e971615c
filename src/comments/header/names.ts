// Headers often open by naming the file or the unit, which the reader of a page knows already.
import { wordSet } from '../../../grammar/words.js';
import type { Line } from '../parsed-comment.js';

const FILE_NAME = /^[<"'`]?[\w./\\-]+\.(?:s?v[hpi]?|vhdl?|vh[ot]|inc|h|py|pl|tcl|sh)[>"'`]?[.:]?$/i;

/** `read_port` and `ReadPortIF`. */
const CODE_STYLE = /^[A-Za-z\d]+(?:_[A-Za-z\d]+)+$|^(?:[A-Z][a-z]+){2}[A-Z]\w*$/;
const KIND_WORD = /^(?:modul[eo]?|módulo|entity|package|class|file) +/i;

/** The words of captions such as "Entity declaration" and "Libraries", which only say what kind of code follows. */
const CAPTION_WORDS = wordSet(`the of for and main entity architecture module package interface class body header
  declaration declarations definition definitions implementation section begin start end library libraries packages
  include includes import imports use used standard ieee file files define defines macros timescale port ports
  parameter parameters io info information note notes code rtl vhdl verilog systemverilog directive directives
  description overview introduction summary about revision block name`);

/** What may stand in front of a description, with a colon or a dash after it. */
const LEADING_LABELS =
  wordSet(`module entity package class interface unit file name function functionality summary overview
  brief synopsis about info introduction objective description purpose abstract funktion fonction función 说明`);

/** Whether a text is only the name of a source file or a script. */
export function isFileName(text: string): boolean {
  return FILE_NAME.test(text);
}

/** Whether a text is only a file name, the unit's name, or a name in code style that the unit may once have had. */
export function isOnlyName(text: string, name: string): boolean {
  const bare = text.replace(KIND_WORD, '').replace(/[.:]$|\(\)$/, '');
  return FILE_NAME.test(bare) || bare.toLowerCase() === name.toLowerCase() || CODE_STYLE.test(bare);
}

/** Whether a text says no more than "Entity declaration" or "Package body of fifo_pkg". */
export function isCaption(text: string, name: string): boolean {
  if (text.length > 100) return false;
  const words = text.toLowerCase().match(/[\w\u00c0-\uffef]+/g) ?? [];
  return words.length > 0 && words.every((word) => CAPTION_WORDS.has(word) || word === name.toLowerCase());
}

/** Names are dropped one by one, so a line that is nothing but names must not be endless. */
const LONGEST_LINE = 1000;
const LEADING_WORD =
  /^\s*((?:(?:module|entity|package|class|file) )?[^\s:：-][^\s:：]*)(?:\s*[:：](?!:)\s*|\s+(?:--?|[–—])\s+|\s+)/i;

/** The line without the `fifo.v:`, `fifo -` or `Function:` that it, or the text of its `@brief`, opens with. */
export function withoutLeadingName(line: Line, name: string): Line {
  const start = /^\s*(?:[@\\]brief\s+)?/.exec(line.text)?.[0].length ?? 0;
  const match = line.text.length > LONGEST_LINE ? null : LEADING_WORD.exec(line.text.slice(start));
  const isInTag = /\S/.test(line.text.slice(0, start));
  if (!match || (start + match[0].length === line.text.length && !isInTag)) return line;
  const { length } = match[0];
  const word = match[1];
  // Without a colon or a dash, the name is the subject of the sentence, unless another sentence starts after it.
  const isSetOff = /[:：–—-]\s*$/.test(match[0]);
  const isDropped = isSetOff
    ? isFileName(word.replace(KIND_WORD, '')) || isUnitName(word, name) || LEADING_LABELS.has(word.toLowerCase())
    : isFileName(word) && !/^[a-z]/.test(line.text.slice(start + length));
  if (!isDropped) return line;
  if (isInTag) {
    return {
      ...line,
      text: (line.text.slice(0, start) + ' '.repeat(length) + line.text.slice(start + length)).trimEnd(),
    };
  }
  // The rest moves left, so that it stays level with the lines under it.
  const text = line.text.slice(0, start) + line.text.slice(start + length);
  return withoutLeadingName({ ...line, text, offset: line.offset + length }, name);
}

/** The unit's name, or one that differs only in a prefix or a suffix, as after a file was copied. */
function isUnitName(text: string, name: string): boolean {
  const written = text.replace(KIND_WORD, '').toLowerCase();
  const declared = name.toLowerCase();
  return written === declared || (written.includes('_') && (declared.includes(written) || written.includes(declared)));
}
