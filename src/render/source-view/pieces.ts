import type { Token, TokenKind } from '../../index.js';
import { escapeAttribute } from '../diagrams/escape.js';

/** A stretch of the text and the tags around it. */
export interface TaggedSpan {
  start: number;
  end: number;
  open: string;
  close: string;
}

/** A link over a stretch of the text, by offsets. */
export interface SourceLink {
  /** The offset of its first character. */
  start: number;
  /** The offset after its last character. */
  end: number;
  /** Where it leads. It is escaped, but not checked. */
  url: string;
}

type Tags = Pick<TaggedSpan, 'open' | 'close'>;

const classed = (name: string): Tags => ({ open: `<span class=${name}>`, close: '</span>' });

/** The commonest kinds have the shortest tags. */
const TAGS = new Map<TokenKind, Tags>([
  ['keyword', { open: '<b>', close: '</b>' }],
  ['comment', { open: '<i>', close: '</i>' }],
  ['number', classed('n')],
  ['string', classed('s')],
  ['system', classed('d')],
  ['directive', classed('d')],
  ['macro', classed('d')],
]);

const NO_TAGS: Tags = { open: '', close: '' };
const NO_LINKS: readonly SourceLink[] = [];

/** A web address or a mail address in a comment. */
const ADDRESS =
  /\b(?:https?|ftp):\/\/[^\s<>"'`\\]+|(?<![\w.+-])[\w.+-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){0,8}\.[a-z]{2,24}\b/gi;

/**
 * The stretches that are highlighted or linked, in order. A link covers the token that it starts in. They come one at a
 * time, because a large file has hundreds of thousands.
 */
export function* piecesOf(tokens: Iterable<Token>, links: readonly SourceLink[]): Generator<TaggedSpan, undefined> {
  const sorted = links.toSorted((a, b) => a.start - b.start);
  // A generated file may use one name a hundred thousand times.
  const anchors = new Map<string, string>();
  let next = 0;
  for (const token of tokens) {
    while (next < sorted.length && sorted[next].end <= token.start) next++;
    let last = next;
    while (last < sorted.length && sorted[last].start < token.end) last++;
    const tags = TAGS.get(token.kind);
    if (!tags && last === next) continue;
    const { open, close } = tags ?? NO_TAGS;
    let inside = NO_LINKS;
    if (token.kind === 'comment') inside = addressesIn(token);
    else if (last > next) inside = sorted.slice(next, last);
    let start = token.start;
    for (const link of inside) {
      const end = Math.min(link.end, token.end);
      if (end <= start) continue;
      if (link.start > start) yield { start, end: link.start, open, close };
      const anchor = anchors.get(link.url) ?? `<a href="${escapeAttribute(link.url)}">`;
      anchors.set(link.url, anchor);
      yield { start: Math.max(start, link.start), end, open: open + anchor, close: `</a>${close}` };
      start = end;
    }
    if (open && start < token.end) yield { start, end: token.end, open, close };
  }
}

function addressesIn({ text, start }: Token): SourceLink[] {
  if (!text.includes('://') && !text.includes('@')) return [];
  const body = text.endsWith('*/') ? text.slice(0, -2) : text;
  return [...body.matchAll(ADDRESS)].map((match) => {
    const address = withoutPunctuation(match[0]);
    const url = match[0].includes('://') ? address : `mailto:${address}`;
    return { start: start + match.index, end: start + match.index + address.length, url };
  });
}

/** Leaves out the punctuation of the sentence around an address, and brackets that the address did not open. */
function withoutPunctuation(address: string): string {
  const trailing = address.includes('(') ? '.,;:!?*]}' : '.,;:!?*]})';
  let end = address.length;
  while (trailing.includes(address[end - 1])) end--;
  return address.slice(0, end);
}
