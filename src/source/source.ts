import { PARSE_DIAGNOSTICS, type Diagnostic, type ParseDiagnosticCode } from '../ast/diagnostic.js';
import type { Position, Range } from '../ast/range.js';
import { countBelow } from './span.js';

/** One decoded text: turns its offsets into positions and collects what the stages report about it. */
export class Source {
  readonly diagnostics: Diagnostic[] = [];
  /** Look-ups mostly move forward by a line or two, so each starts from the last answer. */
  private lastLine = 1;

  constructor(
    readonly text: string,
    private readonly lineStarts: readonly number[] = findLineStarts(text),
  ) {}

  /** The same text without its diagnostics, for one more reading of it. */
  fresh(): Source {
    return new Source(this.text, this.lineStarts);
  }

  /** The line of an offset, counted from 1. */
  lineAt(offset: number): number {
    const { lineStarts, lastLine } = this;
    if (offset >= lineStarts[lastLine - 1]) {
      if (offset < lineStarts[lastLine]) return lastLine;
      if (offset < lineStarts[lastLine + 1]) return ++this.lastLine;
    }
    return (this.lastLine = Math.max(1, countBelow(lineStarts, offset + 1, lineStarts.length - 1)));
  }

  /** The offset at which a line starts. */
  lineStart(line: number): number {
    return this.lineStarts[line - 1];
  }

  position(offset: number): Position {
    const line = this.lineAt(offset);
    return { offset, line, column: offset - this.lineStarts[line - 1] + 1 };
  }

  range(start: number, end: number): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  /** Adds a diagnostic between two offsets, with the usual severity of its code. */
  report(code: ParseDiagnosticCode, message: string, start: number, end: number): void {
    this.diagnostics.push({ code, severity: PARSE_DIAGNOSTICS[code], message, range: this.range(start, end) });
  }
}

/** The last entry lies past the text, so that every line has a next one. */
function findLineStarts(text: string): number[] {
  const starts = [0];
  if (text.includes('\r') && /\r(?!\n)/.test(text)) {
    for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  } else {
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  starts.push(text.length + 1);
  return starts;
}
