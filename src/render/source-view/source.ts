import { type Language, type Token, tokenize } from '../../index.js';
import type { Span } from '../../project/index.js';
import { escapeText } from '../diagrams/escape.js';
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

/** Where each line starts, and where its text ends. */
function linesOf(text: string): Span[] {
  const lines: Span[] = [];
  let start = 0;
  for (const { index, 0: lineBreak } of text.matchAll(/\r\n?|\n/g)) {
    lines.push({ start, end: index });
    start = index + lineBreak.length;
  }
  if (start < text.length || lines.length === 0) lines.push({ start, end: text.length });
  return lines;
}

/** One element for each line. */
export function highlightLines(
  text: string,
  tokens: readonly Token[],
  { links = [], inactive = [], tabWidth }: SourceOptions,
): string[] {
  const pieces = piecesOf(tokens, links);
  let nextPiece = 0;
  let nextGrey = 0;
  return linesOf(text).map((line, index) => {
    const write = writer(text, tabWidth);
    let html = '';
    let at = line.start;
    const advanceTo = (end: number): void => {
      while (at < end) {
        while (nextPiece < pieces.length && pieces[nextPiece].end <= at) nextPiece++;
        const piece = pieces.at(nextPiece);
        const isInside = piece !== undefined && piece.start <= at;
        const stop = Math.min(end, (isInside ? piece.end : piece?.start) ?? end);
        html += isInside ? piece.open + write(at, stop) + piece.close : write(at, stop);
        at = stop;
      }
    };
    while (nextGrey < inactive.length && inactive[nextGrey].end <= line.start) nextGrey++;
    for (let grey = nextGrey; grey < inactive.length && inactive[grey].start < line.end; grey++) {
      advanceTo(inactive[grey].start);
      const end = Math.min(inactive[grey].end, line.end);
      if (text.slice(at, end).trim() === '') continue;
      html += '<span class=off>';
      advanceTo(end);
      html += '</span>';
    }
    advanceTo(line.end);
    const number = index + 1;
    return `<span id="L${number}"><a href="#L${number}" tabindex=-1>${number}</a>${html}\n</span>`;
  });
}

/** Escapes the stretches of one line, and keeps count of the column for its tabs. */
function writer(text: string, tabWidth: number | undefined): (start: number, end: number) => string {
  if (!tabWidth) return (start, end) => escapeText(text.slice(start, end));
  let column = 0;
  return (start, end) => {
    const parts = text
      .slice(start, end)
      .split('\t')
      .map((part, at) => {
        const padded = ' '.repeat(at > 0 ? tabWidth - (column % tabWidth) : 0) + part;
        column += padded.length;
        return padded;
      });
    return escapeText(parts.join(''));
  };
}
