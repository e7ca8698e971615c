import type { Token } from 'markdown-it';
import type { Definition, RootContent } from 'mdast';
import { excerptText } from '../../../source/excerpt.js';
import type { Source } from '../../../source/source.js';
import { skipWhile, type DocLine, type Lines } from '../../lines.js';
import { HtmlTags } from '../html-tags.js';
import { isSafeUrl, paragraph, plainText } from '../nodes.js';
import { readPlain } from '../plain.js';
import type { MarkupReader } from '../markup-reader.js';
import { definitionsAt } from './block-rules.js';
import { endsInBreak, type MarkdownEnvironment } from './environment.js';
import { markdownEngine } from './engine.js';
import { startsTable } from './pipe-tables.js';
import { INLINE_SYNTAX, readSimpleInline } from './simple-inline.js';
import { TokenReader } from './tokens.js';

const BLOCK_SYNTAX = /^(?:[ \t]*(?:[-+=>#|:]|[^\S \t\n]|\d+[.)](?:\s|$))|\t| {4}| +\t)|:(?: {2}|\t)/m;

/** CommonMark, with tables and the changes that keep hardware prose plain. */
export const MARKDOWN: MarkupReader = {
  hasSyntax: (text, lines, source) => INLINE_SYNTAX.test(text) || hasBlocksOrBreaks(text, lines, source),
  claims,
  read: (lines, source) => readSimpleParagraphs(lines, source) ?? readMarkdown(lines, source, false),
};

/** Doxygen reads Markdown around its HTML and commands, so Javadoc is a dialect with looser rules for HTML. */
export const JAVADOC: MarkupReader = {
  ...MARKDOWN,
  read: (lines, source) => readSimpleParagraphs(lines, source) ?? readMarkdown(lines, source, true),
};

function hasBlocksOrBreaks(text: string, lines: Lines, source: Source): boolean {
  return BLOCK_SYNTAX.test(text) || (lines.length > 1 && lines.some((line) => endsInBreak(line, source)));
}

function claims(lines: Lines, index: number): number {
  if (startsTable(lines, index)) return skipWhile(lines, index, ({ text }) => text.includes('|')) - index;
  if (/^\s*<\/?(?:t[rdh]|li|d[td])\b/i.test(lines[index].text)) return 1;
  return (definitionsAt(lines, index).at(-1)?.lines[1] ?? index) - index;
}

function readSimpleParagraphs(lines: Lines, source: Source): RootContent[] | undefined {
  const content = excerptText(lines);
  const mayDefineLink = content.includes(']:');
  if (mayDefineLink || lines.some(({ verbatim }) => verbatim) || hasBlocksOrBreaks(content, lines, source))
    return undefined;
  const blocks: RootContent[] = [];
  for (const block of readPlain(lines, content)) {
    const children = readSimpleInline(plainText([block]));
    if (!children) return undefined;
    blocks.push(paragraph(children));
  }
  return blocks;
}

function readMarkdown(prose: Lines, source: Source, isJavadoc: boolean): RootContent[] {
  const lines = withVerbatimApart(prose).map(withoutNul);
  const content = excerptText(lines);
  const environment: MarkdownEnvironment = {
    lines,
    source,
    html: new HtmlTags(content, isJavadoc),
    isJavadoc,
    locate: () => source.range(lines[0].offset, lines[0].offset),
    usedLabels: new Set(),
  };
  const markdown = markdownEngine();
  const tokens: Token[] = [];
  markdown.block.parse(content, markdown, environment, tokens);
  return new TokenReader(environment).read(tokens).concat(unusedDefinitions(environment));
}

function withoutNul(line: DocLine): DocLine {
  return line.text.includes('\0') ? { ...line, text: line.text.replaceAll('\0', '\ufffd') } : line;
}

/** An indented line cannot interrupt a Markdown paragraph, but a verbatim block must, so it gets an empty line above it. */
function withVerbatimApart(lines: Lines): Lines {
  const needsGap = ({ verbatim }: DocLine, i: number): boolean =>
    verbatim !== undefined && verbatim.kind !== 'fence' && i > 0 && lines[i - 1].text !== '';
  if (!lines.some(needsGap)) return lines;
  return lines.flatMap((line, i) => (needsGap(line, i) ? [{ text: '', offset: line.offset }, line] : [line]));
}

/** Links hold their own address, so only the definitions that no link took it from are kept. */
function unusedDefinitions({ references = {}, usedLabels }: MarkdownEnvironment): Definition[] {
  return Object.entries(references)
    .filter(([label, { href }]) => !usedLabels.has(label) && isSafeUrl(href))
    .map(([label, { href, title }]) => ({
      type: 'definition',
      identifier: label.toLowerCase(),
      url: href,
      ...(title && { title }),
    }));
}
