import { excerptText, indentOf, tidy } from '../../source/excerpt.js';
import { skipEmpty, textAt, type DocLine, type Lines } from '../lines.js';
import { code } from './nodes.js';
import type { MarkupReader } from './markup-reader.js';

/** A row of so many list or quote marks is a border, and not markup that nests as deep. */
const BORDER = /^\s*(?:[-+*] +|> *){50,}[-+*]?$/;
const WAVEFORM = /_[|/][-‾¯~"^]+[|\\]_|[‾¯]_|_[‾¯]|[‾¯][|\\]_|_[|/][‾¯]|__[|/] +[|\\]_|__--+__/;
const STROKES =
  /\+[-=]{2}|[-=]{2}\+|\|[-=_]{2}|[-=_]{2}\||[─-╿‾¯]{2}|[│┃║]|__[/\\]|[/\\]__[^A-Za-z]|\|_\||\\_\/|_{3}|---[>.'\\/]|[<.'\\/]---/;
const CONNECTORS = /^[\s|^vV/\\+_<>.:'-]+$/;
const POINTER = /^ +\^[ ^]*$/;
const FIRST_CELL = /\s*\S+\s+/y;
const ARROW = /-->|<--/;
const RULER = /^\s*([-=_*~^+#.])(?: ?\1)+$/;
/** The space between two columns. Two spaces after a full stop are not one: they start a sentence. */
const GAP = / {2}(?<=[^\s.!?] {2})| {3}(?<=\S {3})|\t(?<=\S ?\t)/;
const COLUMN = /(?<=\S)(?:[ \t]{2,}|\t)(?=\S)| \| /g;
/** A line that starts with a letter or a digit, except `v`, which may be the head of an arrow. */
const STARTS_WITH_WORD = /^ ?[a-uw-z\d]/i;
const STROKE_OR_GAP = /[|\t─-╿‾¯]|[-=]{2}|_[_/]| {2}/;
const LIST_MARKER = /^\s*(?:[-*+•]|\d{1,3}[.)]|#+\.?|\.\.|:[^:]+:)\s/;

const DRAWN_OR_SPACED = new RegExp(String.raw`[|\\─-╿‾¯^]|_[_/ ]|[ /]\/|--|==|${GAP.source}`);

/** True for every text that has a drawing in it. Only a waveform or a border fits on one line. */
export function mayHoldDrawing(text: string, lines: Lines): boolean {
  return (lines.length === 1 ? WAVEFORM : DRAWN_OR_SPACED).test(text) || lines.some(isBorder);
}

function isBorder({ text }: DocLine): boolean {
  return text.length >= 50 && BORDER.test(text);
}

/** `art` is surely drawn; `label` can be part of a drawing or a table; `prose` is neither. */
type Look = 'art' | 'label' | 'prose';

/** Finds drawings made of characters, and tables made of aligned columns, which only make sense line by line. */
export function markDrawings(original: Lines, claims: MarkupReader['claims']): Lines {
  let lines = original;
  let previous: { start: number; end: number } | undefined;
  for (let i = 0; i < lines.length;) {
    const skipped = lines[i].verbatim?.length ?? (lines[i].text === '' ? 1 : claims(lines, i));
    if (skipped > 0 || lookAmong(lines, i) === 'prose') {
      i += Math.max(skipped, 1);
      continue;
    }
    const { end, art } = scanRun(lines, i, claims);
    const isDrawn = art >= 2 || (art === 1 && isDrawnWithOneLine(lines.slice(i, end)));
    if (isDrawn || isAligned(lines.slice(i, end))) {
      const start = isDrawn && previous && skipEmpty(lines, previous.end) === i ? previous.start : i;
      const read = (): ReturnType<typeof code>[] => [code(excerptText(tidy(original.slice(start, end))))];
      const marked = lines === original ? original.slice() : (lines as DocLine[]);
      marked[start] = {
        text: lines[start].text,
        offset: lines[start].offset,
        verbatim: { kind: 'drawing', length: end - start, read },
      };
      lines = marked;
      previous = isDrawn ? { start, end } : undefined;
    }
    i = end;
  }
  return lines;
}

function lookAmong(lines: Lines, index: number): Look {
  const look = lookOf(lines[index]);
  return look === 'prose' && isLabelAmong(lines, index) && !LIST_MARKER.test(lines[index].text) ? 'label' : look;
}

/** A line of words can still be a row whose first cell fills its column, or what the line below points at. */
function isLabelAmong(lines: Lines, index: number): boolean {
  const above = textAt(lines, index - 1);
  const below = textAt(lines, index + 1);
  if (POINTER.test(below)) return true;
  if (lines[index].text.endsWith(':')) return false;
  const column = secondColumn(lines[index].text);
  const sharesColumn = (text: string): boolean =>
    column >= 2 && column <= text.length && text[column - 2] === ' ' && secondColumn(text) === column;
  return sharesColumn(above) || sharesColumn(below);
}

/** Where the second word of a line starts, or 0. */
function secondColumn(text: string): number {
  FIRST_CELL.lastIndex = 0;
  return FIRST_CELL.test(text) ? FIRST_CELL.lastIndex : 0;
}

function lookOf(line: DocLine): Look {
  const { text } = line;
  if (STARTS_WITH_WORD.test(text) && !STROKE_OR_GAP.test(text)) return 'prose';
  if (isBorder(line)) return 'art';
  if (RULER.test(text)) return text.includes('_') && indentOf(text) > 3 ? 'art' : 'label';
  // Strokes in a code span or a formula are quoted.
  const bare = text.includes('`') || text.includes('$') ? text.replace(/`[^`]+`|\$[^$]+\$/g, 'x') : text;
  if (STROKES.test(bare) || WAVEFORM.test(bare) || (CONNECTORS.test(bare) && /[|^]|[/\\] +[/\\]/.test(bare)))
    return isSentence(bare) ? 'prose' : 'art';
  if (LIST_MARKER.test(text)) return 'prose';
  const isShortAndFarRight = indentOf(text) >= 4 && text.trim().split(' ', 4).length < 4;
  const hasColumns = GAP.test(bare) || bare.includes('|');
  if (hasColumns || isShortAndFarRight || CONNECTORS.test(bare)) return 'label';
  return ARROW.test(bare) && !isSentence(bare) ? 'label' : 'prose';
}

/** Running text that happens to hold an arrow. */
function isSentence(text: string): boolean {
  return !GAP.test(text) && !/[|│]|\+-|-\+/.test(text) && /(?:(?<![a-z])[a-z]{2,},? ){5}/i.test(text);
}

/** The lines that may be one drawing. A line of prose belongs to it when there is art on both sides. */
function scanRun(lines: Lines, start: number, claims: MarkupReader['claims']): { end: number; art: number } {
  const lookAt = (i: number): Look | undefined =>
    i < lines.length && lines[i].text !== '' && !lines[i].verbatim ? lookAmong(lines, i) : undefined;
  let art = 0;
  let end = start;
  for (let look = lookAt(end); look; look = lookAt(++end)) {
    if (art === 0 && end > start && claims(lines, end) > 0) break;
    if (look === 'art') art++;
    else if (look === 'prose' && !(art > 0 ? lookAt(end + 1) === 'art' : continuesCell(lines, start, end))) break;
  }
  return { end, art };
}

/** Whether a line of words is one more row of a table, or the rest of a cell that has wrapped. */
function continuesCell(lines: Lines, start: number, index: number): boolean {
  const { text } = lines[index];
  if (secondColumn(text) === secondColumn(lines[start].text) && index > start + 1) return true;
  return indentOf(text) >= indentOf(lines[start].text) + 4 && !LIST_MARKER.test(text) && GAP.test(lines[start].text);
}

/** One drawn line is enough if it is a waveform or a border, or if another line has a stroke too. */
function isDrawnWithOneLine(run: Lines): boolean {
  if (run.some((line) => WAVEFORM.test(line.text) || isBorder(line))) return true;
  return run.filter(({ text }) => !RULER.test(text) && /[|+^_]|-->|<--/.test(text)).length >= 2;
}

/** Whether a column starts at the same place in two lines or more, and in half of the lines that have columns. */
function isAligned(run: Lines): boolean {
  if (run.length < 2) return false;
  const counts = new Map<number, number>();
  let rows = 0;
  let most = 0;
  for (const { text } of run) {
    const columns = columnsOf(text);
    if (columns.length > 0) rows++;
    for (const column of columns) {
      const count = (counts.get(column) ?? 0) + 1;
      counts.set(column, count);
      most = Math.max(most, count);
    }
  }
  return most >= 2 && most * 2 >= rows;
}

const TAB_SIZE = 8;

function columnsOf(text: string): number[] {
  const expanded = text.includes('\t') ? withTabsPadded(text) : text;
  const columns: number[] = [];
  while (COLUMN.test(expanded)) columns.push(COLUMN.lastIndex);
  return columns;
}

function withTabsPadded(text: string): string {
  let added = 0;
  return text.replace(/\t/g, (_, index: number) => {
    const width = TAB_SIZE - ((index + added) % TAB_SIZE);
    added += width - 1;
    return `${' '.repeat(width - 1)}\t`;
  });
}
