import { textAt, type Lines } from '../../lines.js';

/** The texts between the bars of a table's row. */
export function cellsOf(row: string): string[] {
  return row
    .trim()
    .replace(/^\||\|$/g, '')
    .split(/(?<!\\)\|/);
}

/** A header over a row of dashes with as many cells. */
export function startsTable(lines: Lines, index: number): boolean {
  const header = lines[index].text;
  const delimiter = textAt(lines, index + 1);
  if (!header.includes('|') || !delimiter.includes('|') || !delimiter.includes('-')) return false;
  const columns = cellsOf(delimiter);
  return columns.every((cell) => /^:?-+:?$/.test(cell.trim())) && cellsOf(header).length === columns.length;
}
