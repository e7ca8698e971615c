import { unescape } from 'node:querystring';
import type { PhrasingContent, RootContent } from 'mdast';
import { strong, text } from '../page/build.js';
import { anchorOf, capitalize } from '../page/prose.js';
import { inlineToRst, oneLine, type ManualLinks } from './inline.js';

const ADMONITIONS = ['attention', 'caution', 'danger', 'error', 'hint', 'important', 'note', 'tip', 'warning'];

/** Sphinx warns of a language that it cannot highlight, so any other is shown as text. */
const LANGUAGES = ['verilog', 'systemverilog', 'vhdl', 'c', 'cpp', 'python', 'tcl', 'sh', 'bash', 'json', 'yaml'];

const PHRASING = ['text', 'inlineCode', 'inlineMath', 'strong', 'emphasis', 'delete', 'link', 'image', 'break'];

/** Docutils refuses a file with a line of 10,000 characters, so a line is cut after this many. */
const LONG_LINE = /.{4000}(?=.)/gu;

/** Blocks with an empty line between them. */
export function stack(blocks: readonly string[]): string {
  return blocks.filter((block) => block !== '').join('\n\n');
}

function indent(block: string, width: number): string {
  return block.replace(/(?<=^|\n)(?=[^\n])/g, ' '.repeat(width));
}

/** An item of a list: the marker, with the block hanging beside it. */
export function hang(marker: string, block: string): string {
  return marker + indent(block, marker.length + 1).slice(marker.length);
}

/** A list is written without empty lines while each item is one line. */
export function bullets(items: readonly string[], marker: (index: number) => string = () => '-'): string {
  const gap = items.some((item) => item.includes('\n')) ? '\n\n' : '\n';
  return items.map((item, index) => hang(marker(index), item)).join(gap);
}

export function directive(head: string, options: readonly string[], content = ''): string {
  return stack([[`.. ${head}`, ...options.map((option) => `   ${option}`)].join('\n'), indent(content, 3)]);
}

export function label(id: string | undefined, links: ManualLinks): string {
  const name = id === undefined ? undefined : links.labelOf(id);
  return name === undefined ? '' : `.. _${name}:`;
}

/** A heading that is no section, and so fits at any depth of any document. */
export function rubric(title: string): string {
  return title && directive(`rubric:: ${title}`, []);
}

/** The first row is the header. Each cell is reStructuredText. */
export function listTable(rows: readonly string[][]): string {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) return '';
  const cellsOf = (row: string[]): string[] => Array.from({ length: width }, (_, index) => hang('-', row[index] ?? ''));
  const content = rows.map((row) => hang('*', cellsOf(row).join('\n'))).join('\n');
  return directive('list-table::', rows.length > 1 ? [':header-rows: 1'] : [], content);
}

/** `:force:` keeps Sphinx from warning of code that its highlighter stumbles over. */
export function codeBlock(code: string, language: string | null | undefined): string {
  const isKnown = LANGUAGES.includes(language ?? '');
  return verbatim(`code-block:: ${isKnown ? language : 'text'}`, isKnown ? [':force:'] : [], code);
}

function verbatim(head: string, options: string[], content: string): string {
  const lines = content.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => line.replace(/[^\P{Cc}\t]/gu, ' ').trimEnd());
  const shown = lines.join('\n').replace(LONG_LINE, '$&\n').trimEnd();
  return shown && directive(head, options, shown.replace(/^\n+/, ''));
}

/** Writes the blocks that `resolveProse` has made, or the phrasing of a cell. */
export function proseToRst(nodes: readonly RootContent[], links: ManualLinks): string {
  if (nodes.every(({ type }) => PHRASING.includes(type))) return paragraphToRst(nodes as PhrasingContent[], links);
  return stack(nodes.map((node) => blockToRst(node, links)));
}

function blockToRst(node: RootContent, links: ManualLinks): string {
  const inner = ({ children }: { children: RootContent[] }): string => proseToRst(children, links);
  switch (node.type) {
    case 'heading':
      return stack([label(anchorOf(node), links), rubric(inlineToRst(node.children, links))]);
    case 'code':
      return codeBlock(node.value, node.lang);
    case 'math':
      return verbatim('math::', [], node.value);
    case 'list':
      return bullets(node.children.map(inner), node.ordered ? (index) => `${(node.start ?? 1) + index}.` : undefined);
    case 'table':
      return listTable(node.children.map((row) => row.children.map(inner)));
    case 'blockquote':
      // The empty comment keeps the indented text from belonging to the block above.
      return stack(['..', indent(inner(node), 3)]);
    case 'admonition': {
      const title = inlineToRst([text(capitalize(node.kind))], links) || 'Note';
      const content = inner(node);
      return (
        content && directive(ADMONITIONS.includes(node.kind) ? `${node.kind}::` : `admonition:: ${title}`, [], content)
      );
    }
    case 'defListTerm':
      return inlineToRst([strong(node.children)], links);
    case 'defListDescription':
      return blockToRst({ type: 'blockquote', children: node.children }, links);
    case 'thematicBreak':
      return '';
    case 'html':
      // `resolveProse` leaves no such node, so this is what `sync` keeps of the document's own text.
      return node.value;
    default:
      return 'children' in node ? inner(node) : paragraphToRst([node as PhrasingContent], links);
  }
}

/** An image is a block of its own, and a paragraph with line breaks is a line block. */
function paragraphToRst(nodes: readonly PhrasingContent[], links: ManualLinks): string {
  const blocks: string[] = [];
  let lines: PhrasingContent[][] = [[]];
  const endParagraph = (): void => {
    const written = lines.map((line) => wrap(inlineToRst(line, links))).filter((line) => line !== '');
    blocks.push(written.length > 1 ? written.map((line) => hang('|', line)).join('\n') : written.join(''));
    lines = [[]];
  };
  for (const node of nodes) {
    const shown = node.type === 'link' && node.children[0]?.type === 'image' ? node.children[0] : node;
    if (shown.type === 'image') {
      endParagraph();
      const alt = oneLine(shown.alt ?? '').trim();
      blocks.push(directive(`image:: ${imagePath(shown.url)}`, alt ? [`:alt: ${alt}`] : []));
    } else if (node.type === 'break') lines.push([]);
    else lines[lines.length - 1].push(node);
  }
  endParagraph();
  return stack(blocks);
}

/** Sphinx takes an image by its file's name, in which a space is escaped. */
function imagePath(url: string): string {
  if (url.startsWith('data:')) return url.replace(/[\s\p{Cc}]/gu, '').replace(LONG_LINE, '$&\n   ');
  return oneLine(url.includes('://') ? url : unescape(url)).replaceAll(' ', '\\ ');
}

/** Cuts a very long line at a space before a word, a literal or a link, none of which can start a block there. */
function wrap(line: string): string {
  return line.length < 4000 ? line : line.replace(/(.{2000,}?[^\\ ]) +(?=[\p{L}\p{N}]|``?\w|:(?:ref|doc):)/guy, '$1\n');
}
