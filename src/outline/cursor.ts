import { LIMITS } from '../limits.js';
import type { Source } from '../source/source.js';
import type { Span } from '../source/span.js';
import { END, type Tokens } from '../source/tokens.js';

/** A place among tokens, with what every parser does there. Arguments are token indexes. */
export class Cursor {
  index = 0;
  /** The last token that was consumed. */
  previous = -1;
  /** The kind of the token at `index`. */
  kind: string;
  private depth = 0;
  protected tooDeep = false;

  constructor(
    readonly source: Source,
    readonly tokens: Tokens,
  ) {
    this.kind = tokens.kinds[0];
  }

  at(kind: string): boolean {
    return this.kind === kind;
  }

  peek(ahead = 1): string {
    return this.kindAt(this.index + ahead);
  }

  kindAt(index: number): string {
    return index < 0 || index > this.tokens.count ? END : this.tokens.kinds[index];
  }

  /** Consumes a token and returns its index. Stays at the end of the file. */
  advance(): number {
    const consumed = this.index;
    if (consumed < this.tokens.count) this.moveTo(consumed + 1, consumed);
    return consumed;
  }

  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  moveTo(index: number, previous = index - 1): void {
    this.index = index;
    this.previous = previous;
    this.kind = this.tokens.kinds[index];
  }

  /** The end offset of the last token that was consumed. */
  get offset(): number {
    return this.previous < 0 ? 0 : this.tokens.ends[this.previous];
  }

  image(index = this.index): string {
    return this.source.text.slice(this.tokens.starts[index], this.tokens.ends[index]);
  }

  /** The source of the tokens `first` to `last`, without comments and with white space collapsed. */
  text(first: number, last = this.previous): string {
    if (last <= first) return last === first ? this.image(first) : '';
    const { starts, ends } = this.tokens;
    const { text } = this.source;
    let result = '';
    let pieceStart = starts[first];
    for (let i = first; i < last; i++) {
      const gap = starts[i + 1] - ends[i];
      if (gap === 0 || (gap === 1 && text.charCodeAt(ends[i]) === 32)) continue;
      result += text.slice(pieceStart, ends[i]) + (this.gapText?.(ends[i], starts[i + 1]) ?? ' ');
      pieceStart = starts[i + 1];
    }
    return result + text.slice(pieceStart, ends[last]);
  }

  /** The offsets of the tokens `first` to `last`, or nothing when there are none. */
  span(first: number, last = this.previous): Span | undefined {
    return last < first ? undefined : { start: this.tokens.starts[first], end: this.tokens.ends[last] };
  }

  /** Runs a recursive step. Past the nesting limit it reports that and moves to the end of the file instead. */
  nested(read: () => void): void {
    if (this.depth >= LIMITS.nesting) {
      const { starts, ends, count } = this.tokens;
      const message = `Nested deeper than ${LIMITS.nesting} levels; the rest of the file is not read.`;
      if (!this.tooDeep) this.source.report('limit-exceeded', message, starts[this.index], ends[this.index]);
      this.tooDeep = true;
      this.moveTo(count);
      return;
    }
    this.depth++;
    read();
    this.depth--;
  }

  /** What stands in a text for the gap between two tokens, where that can be more than one space. */
  protected gapText?(start: number, end: number): string;
}
