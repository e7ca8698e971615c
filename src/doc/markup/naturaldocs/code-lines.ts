import { excerptText, indentOf, tidy } from '../../../source/excerpt.js';
import { lineFrom, skipWhile, type DocLine, type Lines } from '../../lines.js';
import { code } from '../nodes.js';
import type { BlockMatch } from '../markup-reader.js';

/** `> 0` and `|a| + |b|` are prose. */
const PREFIX = /^\s*(?:\|(?![\w[\]]+\|)|>(?=$|\s+[^\s\d])|:(?=$|\s))/;

/** Whether a line starts with the `|`, `>` or `:` that makes it code. */
export function isCodeLine({ text }: DocLine): boolean {
  return PREFIX.test(text);
}

/** The number of code lines from `start` on. Lines with a bar at both ends are a table or a box instead. */
export function countCodeLines(lines: Lines, start: number): number {
  if (!isCodeLine(lines[start]) || /^\s*\|.+\|$/.test(lines[start].text)) return 0;
  const prefix = lines[start].text.trimStart()[0];
  const end = skipWhile(lines, start, ({ text }) => text[indentOf(text)] === prefix);
  // A bar alone is the stroke of an arrow.
  return end === start + 1 && lines[start].text.trim() === prefix ? 0 : end - start;
}

/** Reads such lines as one code block. */
export function codeLinesRule(lines: Lines, start: number): BlockMatch | undefined {
  const end = start + countCodeLines(lines, start);
  if (end === start) return undefined;
  const body = lines.slice(start, end).map((line) => lineFrom(line, indentOf(line.text) + 1));
  const value = excerptText(tidy(body));
  return { nodes: value === '' ? [] : [code(value)], end };
}
