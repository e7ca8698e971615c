import type { Heading, List, ListItem, PhrasingContent, RootContent, TableRow } from 'mdast';
import { isEmpty, linked, nameList, paragraph, plain, text } from '../page/build.js';
import type { Block, TreeLine, Cell, LinkedCode, PageItem, Label, Marks, Page, Row, Table } from '../page/page.js';
import { headingDepth } from '../page/prose.js';
import { anchor, flatten, LINE_BREAK, proseToMdast, serialize, strong } from './prose.js';

/** A page as GitHub-flavoured Markdown, with a line of links above it. */
export function markdownPage(page: Page, navigation: readonly Label[] = []): string {
  const { title, kind, parents = [], subtitle, source, blocks, neighbours } = page;
  const origin = [
    ...(parents.length > 0 ? [[text('In '), ...nameList(parents)]] : []),
    ...(source ? [[text('Source: '), ...nameList([source])]] : []),
  ];
  return serialize([
    ...dotted(navigation.map((label) => linked(plain(label.text), label.url))),
    heading(1, kind ? [text(`${kind} `), ...nameList([{ text: title }])] : plain(title)),
    ...(subtitle ? [paragraph([strong(plain(subtitle))])] : []),
    ...dotted(origin),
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

function dotted(phrases: PhrasingContent[][]): RootContent[] {
  const line = phrases.flatMap((phrase, index) => (index > 0 ? [text(' · '), ...phrase] : phrase));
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

function sourceOf({ parts }: LinkedCode): string {
  return parts.map((part) => part.text).join('');
}

/** Markdown has no links inside code, so an expression as a whole leads to the first thing that it names. */
function cellToMdast(cell: Cell): PhrasingContent[] {
  if (Array.isArray(cell)) return flatten(cell);
  const url = cell.parts.find((part) => part.url !== undefined)?.url;
  return cell.parts.length > 0 ? flatten(nameList([{ text: sourceOf(cell), url }])) : [];
}

function guardsToMdast({ guards = [] }: Marks): PhrasingContent[] {
  return nameList(guards.map((guard) => ({ text: guard })));
}

function itemToMdast(item: PageItem, depth: number): RootContent[] {
  const guards = guardsToMdast(item);
  return [
    heading(depth, [...anchor(item.id), ...nameList([{ text: item.title, url: item.sourceUrl }])]),
    { type: 'code', lang: item.language, value: sourceOf(item.signature) },
    ...(guards.length > 0 ? [paragraph(guards)] : []),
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
    // Markdown cannot indent a row, so an empty one shows where the members of a heading end.
    const endsGroup = index > 0 && (row.depth ?? 0) < (rows[index - 1].depth ?? 0);
    return [...(endsGroup ? [columns.map(() => [])] : []), memberCells(row)];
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
  const guards = guardsToMdast(row);
  return [guards.length > 0 ? [...name, LINE_BREAK, ...guards] : name, ...rest];
}

function branchesToMdast(branches: TreeLine[]): List {
  const entries = branches.map(({ label, detail, summary, branches: below }) => {
    const line = [...nameList([label]), ...plain(detail && ` (${detail})`), ...plain(summary && `: ${summary}`)];
    return listItem(line, below.length > 0 ? [branchesToMdast(below)] : []);
  });
  return list(entries);
}
