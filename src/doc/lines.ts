import type { BlockContent } from 'mdast';
import type { Range } from '../ast/range.js';
import { excerptText, indentOf, type Excerpt, type ExcerptLine } from '../source/excerpt.js';
import type { Source } from '../source/source.js';
import { countBelow } from '../source/span.js';

/** Lines that mean the same in every markup, and in which nothing is a tag: code, a formula, a diagram or a drawing. */
export interface VerbatimBlock {
  /**
   * A `fence` is code that Markdown can read itself, a `literal` is code between other marks, and a `figure` is a
   * formula or an image.
   */
  kind: 'fence' | 'literal' | 'diagram' | 'drawing' | 'figure';
  /** The number of its lines. */
  length: number;
  /** The columns of its first and last line at which it starts and ends, when it shares them with prose. */
  from?: number;
  to?: number;
  /** Makes its nodes and reports its faults. A markup that finds the lines inside its own code block never calls this. */
  read(): BlockContent[];
}

/** A line of a comment on its way to a markup's reader. */
export interface DocLine extends ExcerptLine {
  /** Set on the first line of a verbatim block. */
  verbatim?: VerbatimBlock;
}

/** The lines of a comment, or of one block in it. */
export type Lines = readonly DocLine[];

/** A part of a line, which still knows its place in the source. */
export function lineFrom({ text, offset }: ExcerptLine, start: number, end?: number): ExcerptLine {
  return { text: text.slice(start, end).trimEnd(), offset: offset + start };
}

/** The line from its first character that is not blank. */
export function unindented(line: ExcerptLine): ExcerptLine {
  const indent = indentOf(line.text);
  return indent === 0 ? line : lineFrom(line, indent);
}

/** Takes off the indentation that the lines share, up to `most`. Of a verbatim block only the first line counts. */
export function dedent(lines: Lines, most = Infinity): DocLine[] {
  let indent = most;
  for (let i = 0; i < lines.length; i += lines[i].verbatim?.length ?? 1) {
    if (lines[i].text !== '') indent = Math.min(indent, indentOf(lines[i].text));
  }
  if (indent === 0) return lines.slice();
  return lines.map((line) => {
    if (line.text === '') return line;
    const width = Math.min(indent, indentOf(line.text));
    const moved: DocLine = { text: line.text.slice(width), offset: line.offset + width };
    if (line.verbatim) moved.verbatim = line.verbatim;
    return moved;
  });
}

/** The text of a line, which is empty before the first and after the last. */
export function textAt(lines: Lines, index: number): string {
  return index >= 0 && index < lines.length ? lines[index].text : '';
}

/** The offset after a line's last character. */
export function lineEnd({ text, offset }: ExcerptLine): number {
  return offset + text.length;
}

/** The range from the first word of some lines to their end. */
export function rangeOfLines(lines: Excerpt, source: Source): Range {
  return source.range(unindented(lines[0]).offset, lineEnd(lines[lines.length - 1]));
}

/** The index of the first line from `start` on that fails the test, or the number of lines. */
export function skipWhile(lines: Lines, start: number, test: (line: DocLine, index: number) => boolean): number {
  let index = start;
  while (index < lines.length && test(lines[index], index)) index++;
  return index;
}

/** The index of the first line from `start` on that is not empty. */
export function skipEmpty(lines: Lines, start: number): number {
  return skipWhile(lines, start, ({ text }) => text === '');
}

/** The end of the lines from `start` on that are indented by more than `indent`, without empty lines at their end. */
export function endOfIndented(lines: Lines, start: number, indent: number): number {
  let end = start;
  for (let i = start; i < lines.length; i++) {
    const { text, verbatim } = lines[i];
    if (text === '') continue;
    if (indentOf(text) <= indent) break;
    end = Math.min(i + (verbatim?.length ?? 1), lines.length);
    i = end - 1;
  }
  return end;
}

/** Lines joined into one string, whose stretches can still be found in the source. */
export class JoinedLines {
  readonly text: string;
  /** Where each line starts in `text`. It is filled in when a range is first asked for. */
  private readonly starts = [0];

  constructor(
    private readonly lines: Excerpt,
    private readonly source: Source,
  ) {
    this.text = excerptText(lines);
  }

  range(start: number, end: number): Range {
    return this.source.range(this.offsetAt(start), this.offsetAt(end));
  }

  private offsetAt(index: number): number {
    const { lines, starts } = this;
    for (let i = starts.length; i < lines.length; i++) starts.push(starts[i - 1] + lines[i - 1].text.length + 1);
    const line = countBelow(starts, index + 1) - 1;
    return Math.min(lines[line].offset + index - starts[line], this.source.text.length);
  }
}
