import type { PhrasingContent } from 'mdast';
import { inlineCode, text } from '../nodes.js';

/** Without any of these, the content of a paragraph is plain text. */
export const INLINE_SYNTAX =
  /[`*\\\0]|<[\w/]|&[#\w]+;|\][(:]|~~|\$\$|\{@|@(?:f[$[(]|image|(?:ref|link|code|em|[abcep])\s)|(?<![A-Za-z\d_])_/;

/** A code span that stands apart like a word, so that it is neither a macro nor part of another construct. */
const CODE_SPAN = /(?<![^\s(])`(?! )([^`\n\0]+)(?<! )`(?![\w`])/g;

/** Reads text whose only markup is simple code spans, which most Markdown is, without the cost of markdown-it. */
export function readSimpleInline(content: string): PhrasingContent[] | undefined {
  const nodes: PhrasingContent[] = [];
  CODE_SPAN.lastIndex = 0;
  for (let position = 0; position < content.length;) {
    const span = CODE_SPAN.exec(content);
    const words = content.slice(position, span?.index);
    if (INLINE_SYNTAX.test(words) || words.includes('<')) return undefined;
    if (words !== '') nodes.push(text(words));
    if (!span) break;
    nodes.push(inlineCode(span[1]));
    position = CODE_SPAN.lastIndex;
  }
  return nodes;
}
