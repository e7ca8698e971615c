import type { Heading, List, ListItem, PhrasingContent, RootContent, TableRow } from 'mdast';
import { isEmpty, linked, nameList, paragraph, plain, strong, text } from '../page/build.js';
import type { Block, TreeLine, Cell, PageItem, Label, Page, Row, Table } from '../page/page.js';
import {
  followsGroup,
  guardsPhrase,
  originPhrase,
  titlePhrase,
  treeLinePhrase,
  withoutLinks,
} from '../page/phrases.js';
import { headingDepth } from '../page/prose.js';
import { anchor, flatten, LINE_BREAK, proseToMdast, serialize } from './prose.js';

/** A page as GitHub-flavoured Markdown, with a line of links above it. */
export function markdownPage(page: Page, navigation: readonly Label[] = []): string {
  const { subtitle, blocks, neighbours } = page;
  const links = navigation.flatMap((label, index) => [
    ...plain(index > 0 ? ' · ' : ''),
    ...linked(plain(label.text), label.url),
  ]);
  return serialize([
    ...paragraphIfAny(links),
    heading(1, titlePhrase(page)),
    ...(subtitle ? [paragraph([strong(plain(subtitle))])] : []),
    ...paragraphIfAny(originPhrase(page)),
    ...blocksToMdast(blocks, 1),
    ...(neighbours
      ? [paragraph([text('In '), ...nameList([neighbours.folder]), text(': '), ...nameList(neighbours.labels)])]
      : []),
  ]);
}

/** Blocks alone, to stand under a heading of this depth. */
export function blocksToMarkdown(blocks: Block[], depth: number): string {
  return serialize(blocksToMdast(blocks, depth));
}

function paragraphIfAny(line: PhrasingContent[]): RootContent[] {
  return line.length > 0 ? [paragraph(line)] : [];
}

function heading(depth: number, children: PhrasingContent[]): Heading {
  return { type: 'heading', depth: headingDepth(depth), children };
}

function list(children: ListItem[]): List {
  return { type: 'list', spread: false, children };
}

function listItem(line: PhrasingContent[], below: List[] = []): ListItem {
  return { type: 'listItem', spread: false, children: [paragraph(line), ...below] };
}

function blocksToMdast(blocks: Block[], depth: number): RootContent[] {
  return blocks.flatMap((block): RootContent[] => {
    switch (block.type) {
      case 'section':
        return [heading(depth + 1, plain(block.title)), ...blocksToMdast(block.blocks, depth + 1)];
      case 'fold':
        return [paragraph([strong(plain(block.title))]), ...blocksToMdast(block.blocks, depth)];
      case 'item':
        return itemToMdast(block, depth + 1);
      case 'rows':
        return [tableToMdast(block)];
      case 'facts':
        return [
          list(
            block.facts.map(({ name, value }) =>
              listItem([strong(plain(`${name}:`)), text(' '), ...cellToMdast(value)]),
            ),
          ),
        ];
      case 'tree':
        return [branchesToMdast(block.branches)];
      case 'snippet':
        return [{ type: 'code', lang: block.language, value: block.code }];
      case 'listing':
        return [];
      default:
        return proseToMdast([block], depth);
    }
  });
}

/** Markdown has no links inside code, so an expression as a whole leads to the first thing that it names. */
function cellToMdast(cell: Cell): PhrasingContent[] {
  if (Array.isArray(cell)) return flatten(cell);
  const url = cell.parts.find((part) => part.url !== undefined)?.url;
  return cell.parts.length > 0 ? flatten(nameList([{ text: withoutLinks(cell), url }])) : [];
}

function itemToMdast(item: PageItem, depth: number): RootContent[] {
  return [
    heading(depth, [...anchor(item.id), ...nameList([{ text: item.title, url: item.sourceUrl }])]),
    { type: 'code', lang: item.language, value: withoutLinks(item.signature) },
    ...paragraphIfAny(guardsPhrase(item)),
    ...blocksToMdast(item.blocks, depth),
  ];
}

function tableToMdast({ columns, rows }: Table): RootContent {
  const tableRow = (cells: PhrasingContent[][]): TableRow => ({
    type: 'tableRow',
    children: cells.map((children) => ({ type: 'tableCell', children })),
  });
  const lines = rows.flatMap((row, index) => {
    if (row.role === 'group') return [headingCells(row, columns.length)];
    return [...(followsGroup(rows, index) ? [columns.map(() => [])] : []), memberCells(row)];
  });
  const head = columns.map(({ title }) => plain(title));
  return { type: 'table', children: [head, ...lines].map(tableRow) };
}

/** No cell can span a table, so the title stands under the names, and the prose in the last column. */
function headingCells({ cells: [title, prose], depth = 0 }: Row, columnCount: number): PhrasingContent[][] {
  const cells = Array.from({ length: columnCount }, (): PhrasingContent[] => []);
  cells[0].push(...plain('↳ '.repeat(depth)), strong(cellToMdast(title)));
  if (!isEmpty(prose)) cells[columnCount - 1].push(...(columnCount > 1 ? [] : [LINE_BREAK]), ...cellToMdast(prose));
  return cells;
}

function memberCells(row: Row): PhrasingContent[][] {
  const [first, ...rest] = row.cells.map(cellToMdast);
  const name = [
    ...anchor(row.id),
    ...plain(row.role === 'inner' ? '↳ ' : ''),
    ...(row.role === 'bus' ? [strong(first)] : first),
  ];
  const guards = guardsPhrase(row);
  return [guards.length > 0 ? [...name, LINE_BREAK, ...guards] : name, ...rest];
}

function branchesToMdast(branches: TreeLine[]): List {
  const entries = branches.map((line) =>
    listItem(treeLinePhrase(line), line.branches.length > 0 ? [branchesToMdast(line.branches)] : []),
  );
  return list(entries);
}
