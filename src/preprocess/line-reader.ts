import type { Span } from '../source/span.js';
import { END, type Tokens } from '../source/tokens.js';

export interface Word extends Span {
  kind: string;
  text: string;
}

/** Reads the tokens that follow a directive on its line, stepping over the comments among them. */
export class LineReader {
  /** The next token to read. */
  index: number;
  /** The start of the first token that was read. */
  start: number;
  /** The end of the last token that was read. */
  end: number;
  private hasRead = false;

  constructor(
    private readonly text: string,
    private readonly tokens: Tokens,
    directive: number,
  ) {
    this.index = directive + 1;
    this.start = this.end = tokens.ends[directive];
  }

  /** The kind of the next token on this line or on one that a backslash joins to it; `END` when there is none. */
  peek(): string {
    const { kinds, count } = this.tokens;
    for (; this.index < count; this.index++) {
      if (this.breaksLine(this.index)) break;
      const kind = kinds[this.index];
      if (kind !== 'comment' && kind !== 'continuation') return kind;
    }
    return END;
  }

  /** The text of the token that `peek` found. */
  image(): string {
    return this.text.slice(this.tokens.starts[this.index], this.tokens.ends[this.index]);
  }

  take(): Word | undefined {
    const kind = this.peek();
    if (kind === END) return undefined;
    const start = this.tokens.starts[this.index];
    this.consume();
    return { kind, start, end: this.end, text: this.text.slice(start, this.end) };
  }

  /** Reads while `accepts` does, and returns the text without comments and with white space collapsed. */
  takeText(accepts: (kind: string) => boolean = () => true): string {
    const { text } = this;
    let result = '';
    let pieceStart = -1;
    for (let kind = this.peek(); kind !== END && accepts(kind); kind = this.peek()) {
      const start = this.tokens.starts[this.index];
      if (pieceStart < 0) pieceStart = start;
      else if (start > this.end + 1 || (start > this.end && text[this.end] !== ' ')) {
        result += `${text.slice(pieceStart, this.end)} `;
        pieceStart = start;
      }
      this.consume();
    }
    return pieceStart < 0 ? '' : result + text.slice(pieceStart, this.end);
  }

  private consume(): void {
    if (!this.hasRead) this.start = this.tokens.starts[this.index];
    this.hasRead = true;
    this.end = this.tokens.ends[this.index++];
  }

  private breaksLine(index: number): boolean {
    const { text } = this;
    const previousEnd = this.tokens.ends[index - 1];
    let allowed = text[previousEnd - 1] === '\\' ? 1 : 0;
    for (let at = previousEnd; at < this.tokens.starts[index]; at++) {
      const code = text.charCodeAt(at);
      if ((code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) && allowed-- === 0) return true;
    }
    return false;
  }
}
