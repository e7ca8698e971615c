import { indentOf, tidy, type ExcerptLine } from '../../../source/excerpt.js';
import { dedent, lineFrom, skipWhile, textAt, type Lines } from '../../lines.js';
import { table, tableCell } from '../nodes.js';
import type { BlockMatch } from '../markup-reader.js';
import type { RstState } from './state.js';

/** The lines of each cell of each row. */
type Rows = ExcerptLine[][][];

const GRID_BORDER = /^\s*\+(?:[-=]+\+)+$/;
const SIMPLE_BORDER = /^\s*=+(?: +=+)+$/;

/** Reads a grid table or a simple table. */
export function tableRule(lines: Lines, start: number, state: RstState): BlockMatch | undefined {
  const found = indentOf(lines[start].text) === 0 ? tableAt(lines, start) : undefined;
  if (!found) return undefined;
  const rows = found.rows.map((cells) => cells.map((cell) => tableCell(state.read(tidy(cell)))));
  return { nodes: [table(rows)], end: found.end };
}

/** The cells of the table that starts at a line, and the index of the line after it. */
export function tableAt(lines: Lines, start: number): { rows: Rows; end: number } | undefined {
  const { text } = lines[start];
  if (SIMPLE_BORDER.test(text)) return simpleTableAt(lines, start);
  if (!GRID_BORDER.test(text) || isGridLine(textAt(lines, start - 1))) return undefined;
  const end = skipWhile(lines, start, (line) => isGridLine(line.text));
  const rows = GRID_BORDER.test(lines[end - 1].text) ? gridRows(dedent(lines.slice(start, end))) : undefined;
  // A single box is a drawing.
  return rows && (rows.length > 1 || rows[0]?.length > 1) ? { rows, end } : undefined;
}

function isGridLine(text: string): boolean {
  return /^\s*[+|]/.test(text);
}

/** Where each match of a global pattern starts. */
function placesOf(text: string, pattern: RegExp): number[] {
  const places: number[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) places.push(match.index);
  return places;
}

/** mdast has no spans: the text of a joined cell goes into the first of its places, and the others stay empty. */
function gridRows(lines: Lines): Rows | undefined {
  const borders = [...new Set(lines.map(({ text }) => text))].filter((text) => GRID_BORDER.test(text));
  const edges = [...new Set(borders.flatMap((text) => placesOf(text, /\+/g)))].sort((a, b) => a - b);
  const rows: Rows = [];
  /** The cell that is open in each column. */
  const open: (ExcerptLine[] | undefined)[] = [];
  let row: ExcerptLine[][] | undefined;
  for (const line of lines) {
    const { text } = line;
    // Wide characters shift the bars, and then only their number tells the columns.
    const cuts = text.length === lines[0].text.length ? edges : placesOf(text, /\|/g);
    if (cuts.length !== edges.length || !/[+|]$/.test(text)) return undefined;
    const isBorder = /\+[-=]+\+/.test(text);
    if (isBorder) row = undefined;
    else if (!row) rows.push((row = edges.slice(1).map(() => [])));
    for (let column = 0, next = 1; column < edges.length - 1; column = next++) {
      while (next < edges.length - 1 && !'+|'.includes(text[cuts[next]])) next++;
      const piece = lineFrom(line, cuts[column] + 1, cuts[next]);
      if (isBorder && /^[-=]+$/.test(piece.text)) open.fill(undefined, column, next);
      else if (open[column] ?? row) (open[column] ??= row?.[column])?.push(piece);
      else return undefined;
    }
  }
  return rows;
}

function simpleTableAt(lines: Lines, start: number): { rows: Rows; end: number } | undefined {
  const nextBorder = (from: number): number => skipWhile(lines, from + 1, ({ text }) => !SIMPLE_BORDER.test(text));
  let last = nextBorder(start);
  if (last === lines.length) return undefined;
  if (lines[last + 1]?.text && nextBorder(last) < lines.length) last = nextBorder(last);
  const starts = placesOf(lines[start].text, /=+/g);
  const rows: Rows = [];
  let followsRule = true;
  for (const line of lines.slice(start + 1, last)) {
    const isRule = SIMPLE_BORDER.test(line.text) || /^\s*-{2}[- ]*$/.test(line.text);
    if (!isRule && line.text !== '' && (followsRule || indentOf(line.text) < starts[1])) rows.push([]);
    if (!isRule && rows.length > 0) addToRow(rows[rows.length - 1], line, starts);
    followsRule = isRule || (followsRule && line.text === '');
  }
  return rows.length > 0 ? { rows, end: last + 1 } : undefined;
}

/** A word that runs on into the next column joins the two. */
function addToRow(row: ExcerptLine[][], line: ExcerptLine, starts: number[]): void {
  for (let column = 0, next = 1; column < starts.length && starts[column] <= line.text.length; column = next++) {
    while (next < starts.length && (line.text[starts[next] - 1] ?? ' ') !== ' ') next++;
    while (row.length < next) row.push([]);
    row[column].push(lineFrom(line, column === 0 ? 0 : starts[column], starts[next]));
  }
}
