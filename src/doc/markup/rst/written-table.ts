import { excerptText, indentOf, tidy, type ExcerptLine } from '../../../source/excerpt.js';
import { dedent, endOfIndented, lineFrom, type Lines } from '../../lines.js';
import { tableAt } from './tables.js';

/** A table as it is written in a document. */
export interface WrittenTable {
  /** Each has the markup in its cells, and the index of its first line. A joined cell is in the first of its places. */
  rows: { line: number; cells: string[] }[];
  /** The index of the line after the table. */
  end: number;
}

/** The grid, simple or list table of reStructuredText that starts at `lines[start]`, if one does. */
export function readRstTable(lines: readonly string[], start: number): WrittenTable | undefined {
  const isList = /^\s*\.\. +list-table ?::/.test(lines[start]);
  if (!isList && !/^\s*[+=][-=]/.test(lines[start])) return undefined;
  // An offset counts whole lines in steps of this size, so that a piece of a line still tells its line.
  const step = lines.reduce((longest, line) => Math.max(longest, line.length), 0) + 1;
  const all = lines.map((line, index) => ({ text: line.trimEnd(), offset: index * step }));
  const margin = indentOf(all[start].text);
  const own = dedent(all.slice(start, endOfIndented(all, start + 1, isList ? margin : margin - 1)));
  const found = isList ? { rows: itemsOf(own.slice(1)).map(itemsOf), end: own.length } : tableAt(own, 0);
  if (!found) return undefined;
  const lineOf = ({ offset }: ExcerptLine): number => Math.floor(offset / step);
  const textOf = (cell: ExcerptLine[]): string => {
    // The cells of a simple table come without their empty lines.
    const withGaps = cell.flatMap((line, index) => [
      ...(index > 0 && lineOf(line) > lineOf(cell[index - 1]) + 1 ? [{ ...line, text: '' }] : []),
      { ...line, text: line.text.trimEnd() },
    ]);
    return excerptText(tidy(withGaps));
  };
  const rows = found.rows.map((cells) => ({ line: lineOf(cells.flat()[0] ?? own[0]), cells: cells.map(textOf) }));
  return { rows, end: start + found.end };
}

/** The lines of each item of a bullet list, with a space in place of the bullet. */
function itemsOf(lines: Lines): ExcerptLine[][] {
  const items: ExcerptLine[][] = [];
  for (const line of dedent(lines)) {
    if (/^[-*+](?: |$)/.test(line.text)) items.push([{ ...line, text: ` ${lineFrom(line, 1).text}`.trimEnd() }]);
    else items.at(-1)?.push(line);
  }
  return items;
}
