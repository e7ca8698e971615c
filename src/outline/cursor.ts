import type { DeclarationKind } from '../ast/declaration.js';
import { LIMITS } from '../limits.js';
import type { Source } from '../source/source.js';
import { firstSpanFrom, type Span } from '../source/span.js';
import { END, type Tokens } from '../source/tokens.js';
import { ConnectionTable } from './facts.js';
import type { Details, OutlineNode } from './outline.js';

/** A place in the code tokens of a file, with what every outline parser does there. Arguments are token indexes. */
export class Cursor {
  index = 0;
  /** The last token that was consumed. */
  previous = -1;
  /** The kind of the token at `index`. */
  kind: string;
  readonly connectionTable = new ConnectionTable();
  private depth = 0;
  private tooDeep = false;
  private lastErrorAt = -1;

  constructor(
    readonly source: Source,
    readonly tokens: Tokens,
    private readonly comments: readonly Span[],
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
      result += text.slice(pieceStart, ends[i]) + this.gapText(ends[i], starts[i + 1]);
      pieceStart = starts[i + 1];
    }
    return result + text.slice(pieceStart, ends[last]);
  }

  /** A node for the statement that starts at `first`, ending at the last consumed token. `name` is -1 without one. */
  node(kind: DeclarationKind, first: number, name: number, details: Details, ownFirst = first): OutlineNode {
    const { starts, ends } = this.tokens;
    return {
      kind,
      name: name < 0 ? '' : this.image(name),
      start: starts[first],
      end: this.offset,
      ownStart: starts[ownFirst],
      nameStart: starts[name < 0 ? ownFirst : name],
      nameEnd: name < 0 ? starts[ownFirst] : ends[name],
      bodyStart: undefined,
      details,
      children: [],
      repeats: undefined,
      declaration: undefined,
      typeSpan: undefined,
      dimensionsSpan: undefined,
      defaultSpan: undefined,
      connectionRows: undefined,
    };
  }

  /** The offsets of the tokens `first` to `last`, or nothing when there are none. */
  span(first: number, last = this.previous): Span | undefined {
    return last < first ? undefined : { start: this.tokens.starts[first], end: this.tokens.ends[last] };
  }

  /** Whether a comment stands directly before the token `first`, or anywhere from there to the end of this line. */
  hasCommentAround(first: number): boolean {
    const { comments, source } = this;
    const comment = comments[firstSpanFrom(comments, first === 0 ? 0 : this.tokens.ends[first - 1])];
    return comment !== undefined && source.lineAt(comment.start) <= source.lineAt(this.offset);
  }

  /** Reports a `syntax-error` between two offsets. A second one with the cursor unmoved would only echo the first. */
  errorAt(message: string, start: number, end: number): void {
    if (this.tooDeep || this.index === this.lastErrorAt) return;
    this.lastErrorAt = this.index;
    this.source.report('syntax-error', message, start, end);
  }

  /** Reports what the cursor is not at, as an error in what starts at the token `first`. */
  expected(what: string, first = this.index): void {
    const found = this.kind === END ? 'the end of the file' : `'${this.image().slice(0, 40)}'`;
    const { starts, ends } = this.tokens;
    this.errorAt(`Expected ${what}, found ${found}.`, starts[first], Math.max(ends[first], this.offset));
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

  /** What stands for the text between two tokens: one space, and any directives in it. */
  protected gapText(start: number, end: number): string {
    const gap = this.source.text.slice(start, end);
    if (!gap.includes('`')) return ' ';
    let code = ' ';
    let from = start;
    for (let i = firstSpanFrom(this.comments, start); i < this.comments.length && this.comments[i].start < end; i++) {
      code += `${this.source.text.slice(from, this.comments[i].start)} `;
      from = this.comments[i].end;
    }
    return `${code}${this.source.text.slice(from, end)} `.replace(/\s+/g, ' ');
  }
}
