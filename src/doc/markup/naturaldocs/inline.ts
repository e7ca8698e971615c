import type { PhrasingContent } from 'mdast';
import type { Excerpt } from '../../../source/excerpt.js';
import type { Source } from '../../../source/source.js';
import { urlOf } from '../addresses.js';
import { InlineScanner } from '../inline-scanner.js';
import { matchAt, type InlineMatch } from '../inline-tags.js';
import { image, inlineCode, link, text } from '../nodes.js';
import { apiTarget, reference } from '../references.js';

interface Style {
  type: 'strong' | 'emphasis';
  open: RegExp;
  close: RegExp;
}

/** mdast has no underline, so it becomes emphasis. An operator or a wildcard after the mark opens nothing. */
const STYLES: Partial<Record<string, Style>> = {
  '*': {
    type: 'strong',
    open: /(?<![^\s("'[{~_/-])\*{1,2}(?![\s*=_)/,.;"'])/y,
    close: /(?<![\s*_(/])\*{1,2}(?![\w*(])/g,
  },
  '~': {
    type: 'emphasis',
    open: /(?<![^\s("'[{*_/=,.-])~(?![\s~=&|^])/y,
    close: /(?<![\s~(&|^=])~(?![\w~(]{4}|[(~])/g,
  },
  _: { type: 'emphasis', open: /(?<![^\s("'[{])_(?![\s_])/y, close: /(?<![\s_])_(?![\w*<{[])/g },
};

const LINK = /(?<![\w<\\])<(?![\s=<-])([^<>]{1,300})(?<![\s-])>(?![=>_])/y;
const LABELLED = /^([^]+?)(?:(?<!:):\s+|\s+at\s+)(\S+)$/;
const IMAGE = /\(see\s+([^\s()]{1,300}\.(?:png|jpe?g|gif|svg|bmp|webp))\)/iy;
/** Not Natural Docs, but common in it. A macro's lone backtick does not match. */
const CODE_SPAN = /(?<![\w`])(``?)([^\s`](?:[^`]{0,200}[^\s`(,/])?)\1(?![\w`])/y;

/** Reads the styles, links and images of a paragraph. */
export function readInline(lines: Excerpt, source: Source): PhrasingContent[] {
  return new InlineScanner(lines, source, inlineAt).read();
}

function inlineAt(scanner: InlineScanner, index: number, end: number): InlineMatch | undefined {
  const content = scanner.text;
  const style = STYLES[content[index]];
  if (style) return styledAt(scanner, index, end, style);
  if (content[index] === '<') return linkAt(scanner, index);
  const picture = matchAt(IMAGE, content, index);
  if (picture) return { nodes: [image(picture[1], '')], end: IMAGE.lastIndex };
  const span = matchAt(CODE_SPAN, content, index);
  return span ? { nodes: [inlineCode(span[2])], end: CODE_SPAN.lastIndex } : undefined;
}

function styledAt(scanner: InlineScanner, index: number, end: number, style: Style): InlineMatch | undefined {
  const mark = matchAt(style.open, scanner.text, index)?.[0];
  if (!mark) return undefined;
  const start = index + mark.length;
  const close = scanner.next(style.close, start + 1);
  // With another opening mark before the closing one, this one is an operator: `~a and the ~b~ port`.
  const other = scanner.text.indexOf(mark[0], start);
  if (close >= end || !scanner.text.startsWith(mark, close) || (mark !== '_' && other < close)) return undefined;
  return { nodes: [{ type: style.type, children: scanner.read(start, close) }], end: close + mark.length };
}

function linkAt(scanner: InlineScanner, index: number): InlineMatch | undefined {
  const match = matchAt(LINK, scanner.text, index);
  if (!match) return undefined;
  const end = index + match[0].length;
  const [, label, written] = LABELLED.exec(match[1]) ?? ['', match[1], match[1]];
  const url = urlOf(written);
  if (url) return { nodes: link(url, [text(label)]), end };
  const target = apiTarget(written);
  // `<b>` with a `</b>` after it is HTML, which Natural Docs does not have.
  const isHtml = target !== undefined && scanner.text.slice(end, end + 300).includes(`</${target}>`);
  if (target === undefined || isHtml) return undefined;
  return { nodes: [reference(target, [text(label)], scanner.range(index, end))], end };
}
