import type { Paragraph, PhrasingContent, Text } from 'mdast';
import type { Block, Cell, Column, LinkedCode, Facts, Fold, Label, Row, PageSection, Table } from './page.js';

export function text(value: string): Text {
  return { type: 'text', value };
}

export function paragraph(children: PhrasingContent[]): Paragraph {
  return { type: 'paragraph', children };
}

export function strong(children: PhrasingContent[]): PhrasingContent {
  return { type: 'strong', children };
}

/** A paragraph that the page adds about its own content, which HTML sets in a quieter style. */
export function note(children: PhrasingContent[]): Paragraph {
  return { type: 'paragraph', children, data: { hProperties: { className: ['note'] } } };
}

export function linked(children: PhrasingContent[], url: string | undefined): PhrasingContent[] {
  return url === undefined ? children : [{ type: 'link', url, children }];
}

export function plain(value: string | undefined): PhrasingContent[] {
  return value ? [text(value)] : [];
}

export function code(value: string | undefined, url?: string): LinkedCode {
  return { type: 'expression', parts: value ? [{ text: value, url }] : [] };
}

/** Names in a row, as in "a, b, c". */
export function nameList(labels: readonly Label[]): PhrasingContent[] {
  const list: PhrasingContent[] = [];
  for (const { text: value, url } of labels) {
    if (list.length > 0) list.push(text(', '));
    const name: PhrasingContent = { type: 'inlineCode', value };
    list.push(url === undefined ? name : { type: 'link', url, children: [name] });
  }
  return list;
}

export function isEmpty(cell: Cell): boolean {
  return (Array.isArray(cell) ? cell : cell.parts).length === 0;
}

/** A table without the columns that would be empty, which its rows lose too, or nothing when it has no rows. */
export function table(columns: Column[], rows: Row[]): Table[] {
  if (rows.length === 0) return [];
  const used = columns.map((_, index) => rows.some((row) => row.role !== 'group' && !isEmpty(row.cells[index])));
  const keep = <T>(list: T[]): T[] => list.filter((_, index) => used[index]);
  if (used.includes(false)) {
    for (const row of rows) if (row.role !== 'group') row.cells = keep(row.cells);
  }
  return [{ type: 'rows', columns: keep(columns), rows }];
}

export function facts(list: Facts['facts']): Facts[] {
  const filled = list.filter(({ value }) => !isEmpty(value));
  return filled.length > 0 ? [{ type: 'facts', facts: filled }] : [];
}

/** A section, or nothing when it would be empty. */
export function section(title: string, blocks: Block[], id = slug(title), name = slug(title)): PageSection[] {
  return blocks.length > 0 ? [{ type: 'section', id, name, title, blocks }] : [];
}

/** Folded blocks, or nothing when there are none. */
export function fold(title: string, blocks: Block[]): Fold[] {
  return blocks.length > 0 ? [{ type: 'fold', title, blocks }] : [];
}

/** An anchor for a title: `State machines` gives `state-machines`. */
export function slug(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}_]+/gu);
  return words?.join('-') ?? 'section';
}

/** At most `length` characters, of which the last is `…` if any are lost. It never cuts a surrogate pair in half. */
export function shorten(value: string, length: number): string {
  return value.length > length ? `${value.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : value;
}

/** Sorts without regard to letter case, and the same way in every locale. */
export function sortedBy<T>(list: Iterable<T>, nameOf: (item: T) => string): T[] {
  const keyed = Array.from(list, (item) => {
    const name = nameOf(item);
    return { item, key: `${name.toLowerCase()}\0${name}` };
  });
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ item }) => item);
}
