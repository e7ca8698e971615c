import type { PhrasingContent } from 'mdast';
import { linked, nameList, plain, strong } from '../page/build.js';
import type { Block, TreeLine, Cell, Page, Row, Table } from '../page/page.js';
import {
  followsGroup,
  guardsPhrase,
  originPhrase,
  titlePhrase,
  treeLinePhrase,
  withoutLinks,
} from '../page/phrases.js';
import { inlineToRst, type ManualLinks } from './inline.js';
import { bullets, codeBlock, hang, label, listTable, proseToRst, rubric, stack } from './prose.js';

/** What underlines a title of each depth. A deeper one is a rubric. */
const UNDERLINES = ['=', '-', '~', '^', '"'];

/** A page as reStructuredText for Sphinx. The anchor `''` is the page itself. */
export function rstPage(page: Page, links: ManualLinks): string {
  const parts = [
    label('', links),
    heading(titlePhrase(page), 0, links),
    inlineToRst([strong(plain(page.subtitle))], links),
    inlineToRst(originPhrase(page), links),
    blocksToRst(page.blocks, 1, links),
  ];
  return `${stack(parts)}\n`;
}

/** `depth` is that of the titles among the blocks, from 0. At `Infinity` all are rubrics. */
export function blocksToRst(blocks: readonly Block[], depth: number, links: ManualLinks): string {
  return stack(blocks.map((block) => blockToRst(block, depth, links)));
}

function blockToRst(block: Block, depth: number, links: ManualLinks): string {
  switch (block.type) {
    case 'section':
      return stack([
        label(block.id, links),
        heading(plain(block.title), depth, links),
        blocksToRst(block.blocks, depth + 1, links),
      ]);
    case 'fold':
      return stack([inlineToRst([strong(plain(block.title))], links), blocksToRst(block.blocks, depth, links)]);
    case 'item':
      return stack([
        label(block.id, links),
        heading(nameList([{ text: block.title }]), depth, links),
        codeBlock(withoutLinks(block.signature), block.language),
        inlineToRst(block.sourceUrl ? linked(plain('Source'), block.sourceUrl) : [], links),
        inlineToRst(guardsPhrase(block), links),
        blocksToRst(block.blocks, depth + 1, links),
      ]);
    case 'rows':
      return tableToRst(block, links);
    case 'facts':
      return stack(block.facts.map(({ name, value }) => factToRst(name, value, links)));
    case 'tree':
      return branchesToRst(block.branches, links);
    case 'snippet':
      return codeBlock(block.code, block.language);
    case 'listing':
      return '';
    default:
      return proseToRst([block], links);
  }
}

function heading(title: PhrasingContent[], depth: number, links: ManualLinks): string {
  const line = inlineToRst(title, links) || 'Untitled';
  // A wide character takes two columns, and never more columns than bytes.
  return depth < UNDERLINES.length ? `${line}\n${UNDERLINES[depth].repeat(Buffer.byteLength(line))}` : rubric(line);
}

function factToRst(name: string, value: Cell, links: ManualLinks): string {
  const title = inlineToRst([strong(plain(`${name}:`))], links);
  const content = cellToRst(value, links);
  // Several lines, a directive or a list cannot share the title's line.
  const isBlock = /\n|^(?:\.\.|-|\d+\.) /.test(content);
  return hang('-', isBlock ? stack([title, content]) : `${title} ${content}`);
}

function cellToRst(cell: Cell, links: ManualLinks): string {
  if (Array.isArray(cell)) return proseToRst(cell, links);
  // Neighbours without a link make one literal.
  const parts: { text: string; url?: string }[] = [];
  for (const { text: value, url } of cell.parts) {
    const last = parts.at(-1);
    if (last && last.url === undefined && url === undefined) last.text += value;
    else parts.push({ text: value, url });
  }
  return proseToRst(
    parts.flatMap((part) => nameList([part])),
    links,
  );
}

function tableToRst({ columns, rows }: Table, links: ManualLinks): string {
  const lines = rows.flatMap((row, index) => {
    if (row.role === 'group') return [headingCells(row, columns.length, links)];
    const [name, ...rest] = row.cells.map((cell) => cellToRst(cell, links));
    const guards = inlineToRst(guardsPhrase(row), links);
    const first = stack([label(row.id, links), (row.role === 'inner' ? '↳ ' : '') + name, guards]);
    return [...(followsGroup(rows, index) ? [[]] : []), [first, ...rest]];
  });
  return listTable([columns.map(({ title }) => inlineToRst(plain(title), links)), ...lines]);
}

/** No cell of a list table can span it, so the title stands under the names, and the prose in the last column. */
function headingCells({ cells: [title, prose], depth = 0 }: Row, columnCount: number, links: ManualLinks): string[] {
  const cells = Array.from({ length: columnCount }, () => '');
  cells[0] = '↳ '.repeat(depth) + cellToRst(Array.isArray(title) ? [strong(title as PhrasingContent[])] : title, links);
  cells[columnCount - 1] = stack([cells[columnCount - 1], cellToRst(prose, links)]);
  return cells;
}

function branchesToRst(branches: readonly TreeLine[], links: ManualLinks): string {
  const entries = branches.map((line) =>
    stack([proseToRst(treeLinePhrase(line), links), branchesToRst(line.branches, links)]),
  );
  return bullets(entries);
}
