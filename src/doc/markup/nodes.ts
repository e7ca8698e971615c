import type {
  BlockContent,
  Code,
  Heading,
  Image,
  List,
  ListItem,
  Nodes,
  Paragraph,
  PhrasingContent,
  RootContent,
  Table,
  TableCell,
  Text,
} from 'mdast';
import { wordSet } from '../../../grammar/words.js';
import type { DefList } from '../../ast/doc.js';
import { inlineMath } from './formulas.js';

// Every reader builds its nodes here, so that one construct has the same fields in every markup.

export function text(value: string): Text {
  return { type: 'text', value };
}

/** A code span, in which a line end is a space. */
export function inlineCode(value: string): PhrasingContent {
  return { type: 'inlineCode', value: value.replaceAll('\n', ' ') };
}

/** mdast has no superscript or subscript, so they are written as in a formula. */
export function script(mark: '^' | '_', children: PhrasingContent[]): PhrasingContent[] {
  return /^-?\w*$/.test(plainText(children)) ? [text(mark), ...children] : [text(`${mark}(`), ...children, text(')')];
}

export function paragraph(children: PhrasingContent[]): Paragraph {
  return { type: 'paragraph', children };
}

/** A paragraph of plain text, or nothing for white space. */
export function textBlocks(value: string): Paragraph[] {
  return value.trim() === '' ? [] : [paragraph([text(value.trim())])];
}

/** A heading. mdast has no depth beyond six. */
export function heading(depth: number, children: PhrasingContent[]): Heading {
  return { type: 'heading', depth: Math.min(depth, 6) as Heading['depth'], children };
}

export function code(value: string, lang?: string): Code {
  return lang ? { type: 'code', lang, value } : { type: 'code', value };
}

export function listItem(children: BlockContent[]): ListItem {
  return { type: 'listItem', spread: false, children };
}

/** `start` is the first number of a numbered list. A `spread` list has empty lines between its items. */
export function list(children: ListItem[], start: number | undefined, spread: boolean): List {
  return start === undefined
    ? { type: 'list', ordered: false, spread, children }
    : { type: 'list', ordered: true, start, spread, children };
}

/** One entry of a definition list. */
export function definition(term: PhrasingContent[], description: BlockContent[]): DefList['children'] {
  return [
    { type: 'defListTerm', children: term },
    { type: 'defListDescription', children: description },
  ];
}

/** A cell holds no blocks, so any become lines. */
export function tableCell(content: readonly RootContent[]): TableCell {
  return { type: 'tableCell', children: trimPhrasing(toPhrasing(content)) };
}

/** A table that is as wide as its widest row. */
export function table(rows: TableCell[][], align: Table['align'] = []): Table {
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  return {
    type: 'table',
    align: Array.from({ length: width }, (_, column) => align?.[column] ?? null),
    children: rows.map((children) => ({ type: 'tableRow', children })),
  };
}

/** One definition can serve many links, so a huge address would make a huge tree. */
export const LONGEST_URL = 2048;

const SAFE_SCHEMES = wordSet('http https ftp ftps sftp sftps mailto tel irc ircs ssh git');

/** Relative addresses and the usual schemes. Browsers ignore white space and control characters in a scheme. */
export function isSafeUrl(url: string): boolean {
  if (url.length > LONGEST_URL) return false;
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[^!-\uffff]|\s/g, ''))?.[1];
  return scheme === undefined || SAFE_SCHEMES.has(scheme.toLowerCase());
}

/** An address that is not safe leaves only the label. */
export function link(url: string, children: PhrasingContent[], title?: string): PhrasingContent[] {
  return isSafeUrl(url) ? [{ type: 'link', url, ...(title && { title }), children }] : children;
}

/** An address that is not safe leaves only the alternative text. */
export function image(url: string, alt: string, title?: string): Image | Text {
  return isSafeUrl(url) ? { type: 'image', url, ...(title && { title }), alt } : text(alt || url);
}

/** Keeps neighbouring text in one node. */
export function appendNode<T extends RootContent>(nodes: T[], node: T): void {
  const last = nodes.length > 0 ? nodes[nodes.length - 1] : undefined;
  if (node.type !== 'text') nodes.push(node);
  else if (last?.type === 'text') last.value += node.value;
  else if (node.value !== '') nodes.push(node);
}

const PHRASING = new Set('text emphasis strong delete inlineCode inlineMath break link image reference'.split(' '));

/** Whether a node is part of a sentence, as opposed to a block. */
export function isPhrasing(node: Nodes): node is PhrasingContent {
  return PHRASING.has(node.type);
}

/** The words of some nodes, without their markup. */
export function plainText(nodes: readonly Nodes[]): string {
  let result = '';
  for (const node of nodes) {
    if (node.type === 'text' || 'value' in node) result += node.value;
    else if (node.type === 'image') result += node.alt ?? '';
    else if (node.type === 'break') result += '\n';
    else if ('children' in node) result += plainText(node.children);
  }
  return result;
}

/** For places that hold no blocks, such as a table cell: each block becomes a line. */
export function toPhrasing(nodes: readonly RootContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = [];
  let followsBlock = false;
  for (const node of nodes) {
    const isBlock = !isPhrasing(node);
    if (followsBlock && node.type === 'text' && node.value.trim() === '') continue;
    const content = isPhrasing(node) ? [node] : contentOf(node);
    if ((isBlock || followsBlock) && content.length > 0 && result.length > 0) result.push({ type: 'break' });
    for (const child of content) appendNode(result, child);
    followsBlock = isBlock;
  }
  return result;
}

function contentOf(block: RootContent): PhrasingContent[] {
  if ('children' in block) return trimPhrasing(toPhrasing(block.children));
  if (block.type === 'math') return [inlineMath(block.value)];
  return 'value' in block ? [inlineCode(block.value)] : [];
}

/** Spares `&nbsp;`, which `trimEnd` would take. */
function withoutEndSpace(value: string): string {
  let end = value.length;
  while (value[end - 1] === ' ' || value[end - 1] === '\n' || value[end - 1] === '\t') end--;
  return value.slice(0, end);
}

/** Takes the white space off both ends of a paragraph's or a cell's content. */
export function trimPhrasing(nodes: PhrasingContent[]): PhrasingContent[] {
  if (nodes.length === 0) return [];
  const first = nodes[0];
  const last = nodes[nodes.length - 1];
  if (first.type === 'text') first.value = first.value.replace(/^[ \n]+/, '');
  if (last.type === 'text') last.value = withoutEndSpace(last.value);
  return nodes.filter((node) => node.type !== 'text' || node.value !== '');
}
