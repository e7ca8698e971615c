import type { PhrasingContent } from 'mdast';
import { toString } from 'mdast-util-to-string';

/** Where a link leads: to a label, to another page or a file of the manual, or to an address. */
export type Destination = { role: 'ref' | 'doc' | 'download'; name: string } | { url: string };

/** What a writer needs to know of the manual around a page. */
export interface ManualLinks {
  /** The label for an anchor of the page, or nothing if it gets none. */
  labelOf(id: string): string | undefined;
  /** Nothing for a link that has to be shown as text. */
  destinationOf(url: string): Destination | undefined;
}

interface Piece {
  text: string;
  isMarkup: boolean;
}

/** An escaped space shows as nothing. It parts markup from a word, and keeps a line from starting a block. */
const NOTHING = '\\ ';

/** Text that may follow markup directly: a space, closing punctuation, or nothing. */
const MAY_FOLLOW_MARKUP = /^(?:[ .,;!?)]|:(?: |$)|$)/;

/** What starts a numbered list: `1.`, `a)`, `iv.`. */
const ENUMERATOR = /^(?:\d+|[a-z]|[ivxlcdm]+)[.)](?: |$)/i;

/** Docutils ends a line at several control characters too, so none of them may stay. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}

/** The colon of `javascript:x` is escaped because docutils would make a link of it. */
function escape(text: string): string {
  return oneLine(text).replace(/[\\*`|]|_(?![\p{L}\p{N}])|(?<=[a-z]\d?):(?=\S)/giu, '\\$&');
}

/** Phrasing as one line that is a paragraph wherever it stands, and never a directive, a list or a title. */
export function inlineToRst(nodes: readonly PhrasingContent[], links: ManualLinks): string {
  const pieces: Piece[] = [];
  for (const piece of nodes.flatMap((node) => piecesOf(node, links, ''))) {
    const last = pieces.at(-1);
    if (last?.isMarkup === false && !piece.isMarkup) last.text += piece.text;
    else if (last || piece.text.trim() !== '') pieces.push(piece);
  }
  let line = '';
  pieces.forEach(({ text, isMarkup }, index) => {
    if (isMarkup) line += (mayStartMarkup(line, text) ? '' : NOTHING) + text;
    else if (index > 0) line += (MAY_FOLLOW_MARKUP.test(text) ? '' : NOTHING) + escape(text);
    else line = (startsPlainly(oneLine(text).trimStart()) ? '' : NOTHING) + escape(text).trimStart();
  });
  // A paragraph that ends in `::` would make code of the next block.
  return line.trimEnd().replace(/::$/, ':\\:');
}

function mayStartMarkup(before: string, markup: string): boolean {
  return before === '' || before.endsWith(' ') || (before.endsWith('(') && !/^[*`]+\)/.test(markup));
}

function startsPlainly(text: string): boolean {
  return /^[\p{L}\p{N}↳]/u.test(text) && !ENUMERATOR.test(text);
}

/** Markup does not nest, so `stars` go around the text inside emphasis, and code and links there stay as they are. */
function piecesOf(node: PhrasingContent, links: ManualLinks, stars: string): Piece[] {
  switch (node.type) {
    case 'strong':
    case 'emphasis':
      return node.children.flatMap((child) => piecesOf(child, links, node.type === 'strong' ? '**' : stars || '*'));
    case 'inlineCode':
      return marked(node.value, literal);
    case 'inlineMath':
      return marked(node.value, (tex) => (/`|\\$/.test(tex) ? literal(tex) : `:math:\`${tex}\``));
    case 'link': {
      const destination = links.destinationOf(node.url);
      if (destination) return marked(toString(node).trim() || node.url, (label) => link(label, destination));
      break;
    }
    case 'break':
      return [{ text: ' ', isMarkup: false }];
  }
  if ('children' in node) return node.children.flatMap((child) => piecesOf(child, links, stars));
  if (stars) return marked(toString(node), (text) => stars + escape(text) + stars);
  return [{ text: oneLine(toString(node)), isMarkup: false }];
}

/** Markup cannot start or end with a space, so those stay outside it. */
function marked(value: string, mark: (text: string) => string): Piece[] {
  const text = oneLine(value);
  const space = (isThere: boolean): Piece[] => (isThere ? [{ text: ' ', isMarkup: false }] : []);
  if (text.trim() === '') return space(text !== '');
  return [...space(text.startsWith(' ')), { text: mark(text.trim()), isMarkup: true }, ...space(text.endsWith(' '))];
}

function literal(code: string): string {
  return /`|\\$/.test(code) ? `:literal:\`${code.replace(/[\\`]/g, '\\$&')}\`` : `\`\`${code}\`\``;
}

function link(label: string, destination: Destination): string {
  const text = label.replace(/[\\`<]|^!/g, '\\$&');
  if ('role' in destination) return `:${destination.role}:\`${text} <${destination.name}>\``;
  // An address that ends in an underscore would be the name of a target.
  const url = destination.url.replace(/[\s\p{Cc}\\`<>]/gu, encodeURIComponent).replace(/_$/, '%5F');
  return `\`${text} <${url}>\`__`;
}
