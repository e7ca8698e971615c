import type { Nodes, PhrasingContent, RootContent } from 'mdast';
import { appendNode, link, text } from './nodes.js';

/** Every web or mail address has one of these. */
export const MAY_HOLD_ADDRESS = /:\/\/|www\.|\w@\w/;

const URL_BODY = String.raw`[^\s<>"\x60{}|\u3000-\u303f\uff00-\uffef]+`;
const MAIL = String.raw`\w[\w.+-]{0,63}@(?:[a-z\d][a-z\d-]{0,62}\.){1,8}[a-z]{2,24}(?![\w@(\[-]|[:.]\w)`;
const ADDRESS = new RegExp(
  String.raw`(?<![a-z\d])(?:https?|ftp)://${URL_BODY}|(?<![\w.+/@-])(?:www\.\w${URL_BODY}|(?:mailto:)?${MAIL})`,
  'gi',
);
const AFTER_SCHEME = new RegExp(`(?<=https?|ftp)://${URL_BODY}`, 'iy');

/** Whether a whole text is a web or mail address. */
export function isAddress(written: string): boolean {
  return /^(?:(?:https?|ftp):\/\/|mailto:)\S+$/i.test(written);
}

/** The address that a whole text spells, with the scheme that it leaves out. */
export function urlOf(written: string): string | undefined {
  return isAddress(written) || written.match(ADDRESS)?.[0] === written ? withScheme(written) : undefined;
}

function withScheme(written: string): string {
  if (isAddress(written)) return written;
  return /^www\.[^@]*$/i.test(written) ? `http://${written}` : `mailto:${written}`;
}

/** The end of the web address whose `://` is at `colon`. Readers step over it, as its `_` and `~` are not markup. */
export function endOfAddress(content: string, colon: number): number | undefined {
  AFTER_SCHEME.lastIndex = colon;
  const rest = AFTER_SCHEME.exec(content)?.[0];
  return rest === undefined ? undefined : colon + withoutPunctuation(rest).length;
}

/** Turns the web and mail addresses in text into links, in place. */
export function linkAddresses(nodes: readonly Nodes[]): void {
  for (const node of nodes) {
    if (!('children' in node) || node.type === 'link' || node.type === 'reference') continue;
    const parent: { children: RootContent[] } = node;
    linkAddresses(parent.children);
    parent.children = parent.children.flatMap((child): RootContent[] =>
      child.type === 'text' ? splitAtAddresses(child.value) : [child],
    );
  }
}

function splitAtAddresses(value: string): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  let position = 0;
  for (const match of value.matchAll(ADDRESS)) {
    const written = withoutPunctuation(match[0]);
    if (written.endsWith('//')) continue;
    appendNode(nodes, text(value.slice(position, match.index)));
    nodes.push(...link(withScheme(written), [text(written)]));
    position = match.index + written.length;
  }
  appendNode(nodes, text(value.slice(position)));
  return nodes;
}

/** Cuts at a bracket that was opened before the address, and drops the punctuation of the sentence around it. */
function withoutPunctuation(address: string): string {
  let end = 0;
  for (let depth = 0; end < address.length; end++) {
    if (address[end] === '(' || address[end] === '[') depth++;
    else if ((address[end] === ')' || address[end] === ']') && --depth < 0) break;
  }
  while (end > 1 && ".,;:!?'*_~\\".includes(address[end - 1])) end--;
  return address.slice(0, end);
}
