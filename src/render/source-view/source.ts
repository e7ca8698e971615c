import { type Language, type Token, tokenize } from '../../index.js';
import type { Span } from '../../project/index.js';
import { LineWriter } from './line-writer.js';
import { piecesOf, type SourceLink } from './pieces.js';

export type { SourceLink };

/** Options of `renderSource`. */
export interface SourceOptions {
  /** Its extension picks the language. */
  path?: string;
  /** Without it and without a path, the language is guessed. */
  language?: Language;
  /** The stretches of the text that are links. */
  links?: readonly SourceLink[];
  /** The text that is greyed, in order. */
  inactive?: readonly Span[];
  /** Replaces tabs with spaces, up to stops this far apart. Without it, tabs are kept. */
  tabWidth?: number;
  /** Only these lines, counted from 1. */
  lines?: { first: number; last: number };
}

/** Highlights a text as a `<pre>` in which line 12 has the id `L12`. `SOURCE_CSS` has its styles. */
export function renderSource(text: string, options: SourceOptions = {}): string {
  const { path, language } = options;
  const { first = 1, last = Infinity } = options.lines ?? {};
  return listing(highlightLines(text, tokenize(text, { path, language }), options).slice(Math.max(first, 1) - 1, last));
}

export function listing(lines: readonly string[]): string {
  return `<pre class="hdl-source" tabindex="0"><code>${lines.join('')}</code></pre>`;
}

/** One element for each line. */
export function highlightLines(
  text: string,
  tokens: Iterable<Token>,
  { links = [], inactive = [], tabWidth }: SourceOptions,
): string[] {
  const writer = new LineWriter(text, piecesOf(tokens, links), inactive, tabWidth);
  const lines: string[] = [];
  const lineBreaks = /\r\n?|\n/g;
  let start = 0;
  do {
    const end = lineBreaks.exec(text)?.index ?? text.length;
    const number = lines.length + 1;
    const opening = `<span id="L${number}"><a href="#L${number}" tabindex=-1>${number}</a>`;
    // Joining gives one compact string, where `+` would keep each of the line's many parts alive.
    lines.push([opening, writer.line(start, end), '\n</span>'].join(''));
    start = lineBreaks.lastIndex || text.length;
  } while (start < text.length);
  return lines;
}
