import type { Diagnostic } from './ast/diagnostic.js';
import type { Doc } from './ast/doc.js';
import { stripBorders } from './comments/borders.js';
import { excerptOf } from './comments/decoration.js';
import type { DocComment } from './comments/doc-comment.js';
import { parseComment } from './comments/parsed-comment.js';
import { linesOf } from './comments/runs.js';
import { detectMarkup } from './doc/detect-markup.js';
import { readDoc } from './doc/read-doc.js';
import { checkOptions, type ParseOptions } from './options.js';
import { tidy, type ExcerptLine } from './source/excerpt.js';
import { openSource } from './source/open.js';
import type { Source } from './source/source.js';
import type { Span } from './source/span.js';

export { toPlainMdast, type PlainMdastOptions } from './doc/plain-mdast.js';

/** A line without its end. The first starts after any byte-order mark. */
const LINE = /(?<=^\ufeff|^(?!\ufeff)|\n|\r(?!\n))[^\r\n]*/g;

/** The options of `parse` that apply to a single comment. */
export type ParseDocOptions = Pick<ParseOptions, 'markup' | 'marker'>;

/** A doc, with the faults that were found in it. */
export interface ParsedDoc extends Doc {
  /** What is wrong with its tags and diagrams. */
  diagnostics: Diagnostic[];
}

/** Reads one comment, with or without its delimiters. Ranges point into `text`. Only a wrong argument throws. */
export function parseDoc(text: string, options: ParseDocOptions = {}): ParsedDoc {
  if (typeof text !== 'string') throw new TypeError('The comment must be a string.');
  const foreign = Object.keys(options ?? {}).find((name) => name !== 'markup' && name !== 'marker');
  if (foreign) throw new TypeError(`Unknown option '${foreign}'. The options of parseDoc are markup, marker.`);
  checkOptions(options);
  const source = openSource(text, undefined);
  const excerpt = excerptOfComment(source, options.marker ?? '!');
  const comments: DocComment[] = [{ placement: 'above', excerpt, start: 0, end: source.text.length }];
  const { markup: wanted = 'auto' } = options;
  const markup = wanted === 'auto' ? detectMarkup(comments, { topics: false }) : wanted;
  const empty: Doc = { text: '', summary: '', markup, blocks: [], tags: [], parts: [] };
  const { doc = empty } = readDoc(comments, markup, source);
  return { ...doc, diagnostics: source.diagnostics.sort((a, b) => a.range.start.offset - b.range.start.offset) };
}

function excerptOfComment(source: Source, marker: string): ExcerptLine[] {
  const spans = findComments(source.text);
  if (spans) return excerptOf(stripBorders(linesOf(spans.map((span) => parseComment(source, span, marker)))));
  const lines = source.text.matchAll(LINE);
  return tidy(Array.from(lines, (line) => ({ text: line[0].trimEnd(), offset: line.index })));
}

/** The comments that make up the whole text, or nothing when some of it stands outside a comment. */
function findComments(text: string): Span[] | undefined {
  const spans: Span[] = [];
  for (const match of text.matchAll(/\s*((?:\/\/|--)[^\r\n]*|\/\*[^]*?(?:\*\/|$))/gy)) {
    const end = match.index + match[0].length;
    spans.push({ start: end - match[1].length, end });
  }
  return spans.length > 0 && text.slice(spans[spans.length - 1].end).trim() === '' ? spans : undefined;
}
