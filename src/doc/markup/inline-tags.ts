import type { PhrasingContent } from 'mdast';
import type { Range } from '../../ast/range.js';
import { isAddress } from './addresses.js';
import { formulaAt } from './formulas.js';
import { image, inlineCode, link, text } from './nodes.js';
import { apiTarget, reference } from './references.js';

/** What an inline rule read, and the index after it. */
export interface InlineMatch {
  nodes: PhrasingContent[];
  /** Where the construct began, if that is before the character that revealed it. */
  start?: number;
  end: number;
}

/** Finds a stretch of a paragraph's text in the source. */
export type Locate = (start: number, end: number) => Range;

// The bounds keep a comment full of unclosed tags from being searched again for each of them.
const BRACED = /\{[@\\](link|linkplain|code|literal)\s((?:[^{}]|\{(?:[^{}]|\{[^{}]{0,200}\}){0,200}\}){1,1000})\}/y;
const REF = /[@\\]ref\s+([`#]?\w(?:[\w$]|(?:::|[.#])(?=\w))*(?:\(\))?)(?![-/]?\w)(?: "([^"\n]{1,200})")?/y;
const ENCLOSED = /[@\\](link|code)\s((?:[^@\\]|[@\\](?!end|link|code)){1,1000})[@\\]end\1\b/y;

const IMAGE =
  /[@\\]image(?:\{[^{}]{0,80}\})? +(\w+) +(?:"([^"\n]+)"|(\S+))(?: +"([^"\n]*)")?(?: +(?:width|height)=\S+)*/y;

/** Doxygen's `@image html flow.svg "Caption"`. Its manual has each image repeated for print, and those show nothing. */
export function imageCommandAt(content: string, start: number): InlineMatch | undefined {
  const match = matchAt(IMAGE, content, start);
  if (!match) return undefined;
  const [written, format, quoted, bare, caption = ''] = match;
  return {
    nodes: format.toLowerCase() === 'html' ? [image(quoted ?? bare, caption)] : [],
    end: start + written.length,
  };
}

/** Reads formulas, `@image`, `{@link}`, `{@code}`, `@ref` and their relatives, which every markup has. */
export function inlineTagAt(content: string, start: number, locate: Locate): InlineMatch | undefined {
  const shown = formulaAt(content, start) ?? imageCommandAt(content, start);
  if (shown) return shown;
  const isBraced = content[start] === '{';
  if (!isBraced && start > 0 && /[\w@\\]/.test(content[start - 1])) return undefined;
  const tag = matchAt(isBraced ? BRACED : ENCLOSED, content, start);
  const match = tag ?? matchAt(REF, content, start);
  if (!match) return undefined;
  const end = start + match[0].length;
  if (!tag) return { nodes: linkTo(match[1], match[2], locate(start, end)), end };
  const body = tag[2].trim();
  if (body === '') return undefined;
  if (tag[1] === 'code') return { nodes: [inlineCode(body)], end };
  if (tag[1] === 'literal') return { nodes: [text(body)], end };
  const [target] = /^(?:\([^()]*\)|[^\s|])*/.exec(body) ?? [body];
  return { nodes: linkTo(target, body.slice(target.length).replace(/^\s*\|?\s*/, ''), locate(start, end)), end };
}

function linkTo(written: string, label: string | undefined, range: Range): PhrasingContent[] {
  const children = [text(label || written.replace(/^#/, ''))];
  if (isAddress(written)) return link(written, children);
  const target = apiTarget(written);
  if (target !== undefined) return [reference(target, children, range)];
  return [text(label ? `${written} ${label}` : written)];
}

/** Runs a sticky or global pattern from an index. */
export function matchAt(pattern: RegExp, content: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(content);
}
