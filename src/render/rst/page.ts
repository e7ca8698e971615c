import type { PhrasingContent } from 'mdast';
import { linked, nameList, plain, text } from '../page/build.js';
import type { Block, TreeLine, Cell, Marks, Page, Row, Table } from '../page/page.js';
import { inlineToRst, type ManualLinks } from './inline.js';
import { bullets, codeBlock, hang, label, listTable, proseToRst, rubric, stack } from './prose.js';

/** What underlines a title of each depth. A deeper one is a rubric. */
const UNDERLINES = ['=', '-', '~', '^', '"'];

/** A page as reStructuredText for Sphinx. The anchor `''` is the page itself. */
export function rstPage({ title, kind, parents = [], subtitle, source, blocks }: Page, links: ManualLinks): string {
  const origin = [
    ...(parents.length > 0 ? [text('In '), ...nameList(parents), ...plain(source && ' · ')] : []),
    ...(source ? [text('Source: '), ...nameList([source])] : []),
  ];
  const parts = [
    label('', links),
    heading(kind ? [text(`${kind} `), ...nameList([{ text: title }])] : plain(title), 0, links),
    inlineToRst([strong(plain(subtitle))], links),
    inlineToRst(origin, links),
    blocksToRst(blocks, 1, links),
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
        codeBlock(block.signature.parts.map((part) => part.text).join(''), block.language),
        inlineToRst(block.sourceUrl ? linked(plain('Source'), block.sourceUrl) : [], links),
        guardsToRst(block, links),
        blocksToRst(block.blocks, depth + 1, links),
      ]);
    case 'rows':
      return tableToRst(block, links);
    case 'facts':
      return stack(
        block.facts.map(({ name, value }) => {
          const [title, content] = [inlineToRst([strong(plain(`${name}:`))], links), cellToRst(value, links)];
          return hang('-', /\n|^(?:\.\.|-|\d+\.) /.test(content) ? stack([title, content]) : `${title} ${content}`);
        }),
      );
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

function strong(children: PhrasingContent[]): PhrasingContent {
  return { type: 'strong', children };
}

function heading(title: PhrasingContent[], depth: number, links: ManualLinks): string {
  const line = inlineToRst(title, links) || 'Untitled';
  // A wide character takes two columns, and never more columns than bytes.
  return depth < UNDERLINES.length ? `${line}\n${UNDERLINES[depth].repeat(Buffer.byteLength(line))}` : rubric(line);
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

function guardsToRst({ guards = [] }: Marks, links: ManualLinks): string {
  return inlineToRst(nameList(guards.map((guard) => ({ text: guard }))), links);
}

function tableToRst({ columns, rows }: Table, links: ManualLinks): string {
  const lines = rows.flatMap((row, index) => {
    if (row.role === 'group') return [headingCells(row, columns.length, links)];
    // A row cannot be indented, so an empty one shows where the members of a heading end.
    const endsGroup = index > 0 && (row.depth ?? 0) < (rows[index - 1].depth ?? 0);
    const [name, ...rest] = row.cells.map((cell) => cellToRst(cell, links));
    const first = stack([label(row.id, links), (row.role === 'inner' ? '↳ ' : '') + name, guardsToRst(row, links)]);
    return [...(endsGroup ? [[]] : []), [first, ...rest]];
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
  const entries = branches.map(({ label: name, detail, summary, branches: below }) => {
    const line = [...nameList([name]), ...plain(detail && ` (${detail})`), ...plain(summary && `: ${summary}`)];
    return stack([proseToRst(line, links), branchesToRst(below, links)]);
  });
  return bullets(entries);
}
