import { toString } from 'mdast-util-to-string';
import { isEmpty } from '../page/build.js';
import type { Block, Cell, Row, Table } from '../page/page.js';
import { UniqueNames } from '../page/unique-names.js';
import { DESCRIPTION } from '../subject/tables.js';
import { findColumns, hasWildcard, namesInCell, standsFor, type Columns } from './columns.js';
import { plainText, type DocumentMarkup, type DocumentContents } from './document-contents.js';

/** A row of the region as it was. */
export interface OldRow {
  line: number;
  /** The first name, or the title of a group. */
  name: string;
  /** The same for the row that takes its place. See `keyMaker`. */
  key: string;
  /** All the names in its cell, which may have wildcards. */
  names: string[];
  /** In the document's markup. */
  description: string;
}

/** A row of the region as it will be. */
interface NewRow {
  table: Table;
  row: Row;
  name: string;
  key: string;
}

/** Tells rows of one name apart by the heading over their table, the row that they belong to, and their order. */
function keyMaker(): (heading: string, name: string, isInner: boolean) => string {
  const keys = new UniqueNames();
  let outer = '';
  return (heading, name, isInner) => {
    if (!isInner) outer = name;
    return keys.claim([heading, outer, name, ''].join('\n'));
  };
}

/** The rows of the tables between two lines of a document. */
export function oldRows({ tables }: DocumentContents, after: number, before: number): OldRow[] {
  const keyOf = keyMaker();
  return tables
    .filter(({ start }) => start > after && start < before)
    .flatMap(({ rows: [header, ...rows], heading }) => {
      const columns = findColumns(header?.cells ?? []);
      const title = heading && heading.line > after ? plainText(heading.text) : '';
      return rows.flatMap(({ line, cells }) => {
        const cell = cells[columns.name ?? 0] ?? '';
        const [shown] = plainText(cell).split('\n');
        const name = shown.replace(/^[↳ ]+/, '');
        if (name === '') return [];
        const names = [name, ...namesInCell(cell, () => false).map(({ text }) => text)];
        const description =
          columns.description === undefined ? untitledDescription(cells, columns) : (cells[columns.description] ?? '');
        return { line, name, key: keyOf(title, name, name !== shown), names, description };
      });
    });
}

/** Under a title that we do not know, such as `Beschreibung`, the last cell is the description if it reads as prose. */
function untitledDescription(cells: readonly string[], columns: Columns): string {
  const last = cells.length - 1;
  const isFree = last > 0 && !Object.values(columns).includes(last);
  return isFree && /^\p{L}.*(?:\s|\P{ASCII})/u.test(cells[last]) ? cells[last] : '';
}

/**
 * Gives each row that the source does not describe the description that the document has for it, as it is written there.
 * Returns the described rows of the document that have no successor.
 */
export function keepDescriptions(
  blocks: Block[],
  old: readonly OldRow[],
  markup: DocumentMarkup,
  isVhdl: boolean,
): OldRow[] {
  const rows = newRows(blocks);
  const byKey = new Map(old.map((row) => [row.key, row]));
  const keys = new Set(rows.map(({ key }) => key));
  // What was typed by hand, or stood under another heading, can only be found by its name.
  const unplaced = old.filter(({ key }) => !keys.has(key));
  const used = new Set<OldRow | undefined>();
  for (const { table, row, name, key } of rows) {
    const before = byKey.get(key) ?? rowNamed(name, unplaced, isVhdl);
    used.add(before);
    if (!before?.description || (row.role === 'group' && !isEmpty(row.cells[1]))) continue;
    const value = markup === 'rst' ? before.description : before.description.replaceAll('|', '\\|');
    const column = descriptionColumn(table);
    const index = row.role === 'group' ? 1 : column;
    if (isEmpty(row.cells[index])) row.cells[index] = [{ type: 'html', value }];
  }
  return old.filter((row) => row.description !== '' && !used.has(row));
}

/** The row that lists a name. One that spells it out wins over one such as `data_*`. */
function rowNamed(name: string, rows: readonly OldRow[], isVhdl: boolean): OldRow | undefined {
  const fitting = rows.filter(({ names }) => names.some((text) => standsFor(text, name, isVhdl)));
  return fitting.find(({ names }) => !names.some(hasWildcard)) ?? fitting.at(0);
}

/** A table in which the source describes nothing has no such column, and gets one. */
function descriptionColumn(table: Table): number {
  const index = table.columns.findIndex(({ title }) => title === DESCRIPTION.title);
  if (index >= 0) return index;
  for (const row of table.rows) if (row.role !== 'group') row.cells.push([]);
  return table.columns.push(DESCRIPTION) - 1;
}

function newRows(blocks: readonly Block[]): NewRow[] {
  const keyOf = keyMaker();
  let heading = '';
  const rowsIn = (block: Block): NewRow[] => {
    if ('blocks' in block) {
      if (block.type !== 'fold') heading = block.title;
      return block.blocks.flatMap(rowsIn);
    }
    if (block.type === 'heading') heading = toString(block);
    if (block.type !== 'rows') return [];
    return block.rows.map((row) => {
      const name = textOf(row.cells[0]);
      const isInner = row.role === 'inner' || (row.role === 'group' && Boolean(row.depth));
      return { table: block, row, name, key: keyOf(heading, name, isInner) };
    });
  };
  return blocks.flatMap(rowsIn);
}

function textOf(cell: Cell): string {
  return Array.isArray(cell) ? toString(cell) : cell.parts.map(({ text }) => text).join('');
}
