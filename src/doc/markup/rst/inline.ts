import type { PhrasingContent } from 'mdast';
import type { Range } from '../../../ast/range.js';
import type { Excerpt } from '../../../source/excerpt.js';
import { urlOf } from '../addresses.js';
import { InlineScanner } from '../inline-scanner.js';
import { matchAt, type InlineMatch } from '../inline-tags.js';
import { inlineCode, isSafeUrl, text } from '../nodes.js';
import { apiTarget, linkOrReference, looksLikeCode, reference } from '../references.js';
import type { RstState } from './state.js';
import { readRole, splitLabel } from './roles.js';
import type { Targets } from './targets.js';

// Markup starts and ends at the edge of a word, which is what keeps `2*N*W` and `rx_data_q` plain.
const BEFORE = String.raw`(?<![^\s\-:/'"<([{\u0080-\uffff])`;
const AFTER = String.raw`(?![^\s\-.,:;!?\\/'")\]}>\u0080-\uffff])`;
const ROLE = String.raw`:([A-Za-z][\w.+-]{0,40}(?::[A-Za-z][\w.+-]{0,40}){0,2}):`;

const opener = (mark: string): RegExp => new RegExp(`${BEFORE}${mark}(?=\\S)`, 'y');
const closer = (mark: string): RegExp => new RegExp(`(?<=\\S)${mark}${AFTER}`, 'g');

const PAIRS = [
  { type: 'inlineCode', width: 2, open: opener('``'), close: /(?<=\S)``(?!`)/g },
  { type: 'strong', width: 2, open: opener(String.raw`\*\*(?![*)"'])`), close: closer(String.raw`(?<!\\)\*\*`) },
  {
    type: 'emphasis',
    width: 1,
    open: opener(String.raw`\*(?![*_)\]"'/.,])`),
    close: closer(String.raw`(?<![\\*(_])\*`),
  },
] as const;

const OPENS_INTERPRETED = opener(`(?:${ROLE})?\`(?!\`)`);
const BACKTICK = /`/g;
const CLOSES_INTERPRETED = new RegExp(`(?<=\\S)\`(?:(__?)|${ROLE})?${AFTER}`, 'y');
const NAMED_LINK = new RegExp(`_(?![^\\W_])(?<=${BEFORE}([A-Za-z\\d][\\w.-]{0,80})_)(_?)${AFTER}`, 'y');
const SUBSTITUTION = new RegExp(String.raw`${BEFORE}\|([^\s|][^|]{0,80})\|${AFTER}`, 'y');
/** Other backslashes stay, as in `C:\work` or `\n`. */
const ESCAPE = /\\(?:([*`|_\\])|(?<=[*`|_]\\)\s|\s(?=[*`|]|:\w+:`))/y;

/** Reads the styles, roles and links of a paragraph. */
export function readInline(lines: Excerpt, { source, targets }: RstState): PhrasingContent[] {
  return new InlineScanner(lines, source, (scanner, index) => inlineAt(scanner, index, targets)).read();
}

function inlineAt(scanner: InlineScanner, index: number, targets: Targets): InlineMatch | undefined {
  switch (scanner.text[index]) {
    case '*':
      return pairAt(scanner, index);
    case '`':
      return pairAt(scanner, index) ?? interpretedAt(scanner, index, targets);
    case ':':
      return interpretedAt(scanner, index, targets);
    case '_':
      return namedLinkAt(scanner, index, targets);
    case '|':
      return substitutionAt(scanner.text, index, targets);
    default: {
      const escape = matchAt(ESCAPE, scanner.text, index);
      return escape ? { nodes: [text(escape[1] ?? '')], end: index + 2 } : undefined;
    }
  }
}

function pairAt(scanner: InlineScanner, index: number): InlineMatch | undefined {
  const pair = PAIRS.find(({ open }) => matchAt(open, scanner.text, index));
  const close = pair ? scanner.next(pair.close, index + pair.width + 1) : Infinity;
  if (!pair || close === Infinity) return undefined;
  const content = scanner.text.slice(index + pair.width, close);
  const node: PhrasingContent =
    pair.type === 'inlineCode'
      ? inlineCode(content)
      : { type: pair.type, children: [text(content.replace(/\\([*`|_\\])/g, '$1'))] };
  return { nodes: [node], end: close + pair.width };
}

/** Text in single backticks: a role, a link, or on its own a name. A macro's lone backtick is none of them. */
function interpretedAt(scanner: InlineScanner, index: number, targets: Targets): InlineMatch | undefined {
  const opening = matchAt(OPENS_INTERPRETED, scanner.text, index);
  if (!opening) return undefined;
  const start = index + opening[0].length;
  const close = scanner.next(BACKTICK, start);
  const closing = close === Infinity ? null : matchAt(CLOSES_INTERPRETED, scanner.text, close);
  if (!closing) return undefined;
  const content = scanner.text.slice(start, close);
  const end = close + closing[0].length;
  const range = (): Range => scanner.range(index, end);
  const role = opening[1] ?? closing[2];
  if (role) return { nodes: readRole(role, content, range, targets), end };
  if (!closing[1]) return { nodes: [inlineCode(content)], end };
  return { nodes: readLink(content, closing[1] === '__', range, targets), end };
}

function readLink(content: string, isAnonymous: boolean, range: () => Range, targets: Targets): PhrasingContent[] {
  const { label, destination } = splitLabel(content);
  const children = [text(label)];
  let address = destination?.endsWith('_') ? (targets.addressOf(destination.slice(0, -1)) ?? destination) : destination;
  address ??= isAnonymous ? targets.nextAnonymous() : targets.addressOf(label);
  if (address === undefined) {
    const target = looksLikeCode(label) ? apiTarget(label) : undefined;
    return target === undefined ? children : [reference(target, children, range())];
  }
  if (!isSafeUrl(address) && apiTarget(address) === undefined) return [text(content)];
  if (destination && !isAnonymous) targets.define(label, address);
  return address === '' ? children : linkOrReference(urlOf(address) ?? address, children, range);
}

/** `name_` is a link only when the comment defines it: signals end in `_` too. */
function namedLinkAt(scanner: InlineScanner, index: number, targets: Targets): InlineMatch | undefined {
  const match = matchAt(NAMED_LINK, scanner.text, index);
  const address = match && (match[2] ? targets.nextAnonymous() : targets.addressOf(match[1]));
  if (!match || typeof address !== 'string') return undefined;
  const [start, end] = [index - match[1].length, index + match[0].length];
  const children = [text(match[1])];
  return {
    nodes: address === '' ? children : linkOrReference(address, children, () => scanner.range(start, end)),
    start,
    end,
  };
}

function substitutionAt(content: string, index: number, targets: Targets): InlineMatch | undefined {
  const match = matchAt(SUBSTITUTION, content, index);
  if (!match) return undefined;
  const end = index + match[0].length;
  // Sphinx projects commonly define this one for all their pages.
  if (match[1] === 'br') return { nodes: [{ type: 'break' }], end: /\s/.test(content[end] ?? '') ? end + 1 : end };
  const replacement = targets.replacementOf(match[1]);
  return replacement === undefined ? undefined : { nodes: [text(replacement)], end };
}
