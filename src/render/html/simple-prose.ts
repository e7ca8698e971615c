import type { RootContent } from 'mdast';
import { element, escapeHtml, trusted, type Html } from './markup.js';

/**
 * Writes prose that holds nothing but paragraphs, text, emphasis, code and links, as nearly every table cell does.
 * Gives nothing for other prose, which takes the slower way through `proseToHast`. Both ways give the same markup.
 */
export function simpleProseToHtml(nodes: readonly RootContent[]): Html | undefined {
  let html = '';
  for (const node of nodes) {
    const piece = node.data ? undefined : nodeToHtml(node);
    if (piece === undefined) return undefined;
    html += piece;
  }
  return trusted(html);
}

/** An address that needs no percent signs added. */
const PLAIN_ADDRESS = /^[\w./#:$-]*$/;

/** `proseToHast` takes the spaces off the ends of lines, and joins the lines of code. */
const SPACE_AT_LINE_BREAK = /[ \t]\n|\n[ \t]|\r/;

const TAGS = new Map([
  ['paragraph', 'p'],
  ['strong', 'strong'],
  ['emphasis', 'em'],
  ['link', 'a'],
]);

function nodeToHtml(node: RootContent): Html | undefined {
  if (node.type === 'text') return SPACE_AT_LINE_BREAK.test(node.value) ? undefined : escapeHtml(node.value);
  if (node.type === 'inlineCode')
    return /[\r\n]/.test(node.value) ? undefined : element('code', {}, escapeHtml(node.value));
  const tag = TAGS.get(node.type);
  if (!tag || !('children' in node)) return undefined;
  if (node.type === 'link' && (node.title || !PLAIN_ADDRESS.test(node.url))) return undefined;
  const content = simpleProseToHtml(node.children);
  return content === undefined ? undefined : element(tag, node.type === 'link' ? { href: node.url } : {}, content);
}
