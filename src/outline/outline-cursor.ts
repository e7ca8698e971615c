import type { DeclarationKind } from '../ast/declaration.js';
import type { LexedText } from '../source/lexed.js';
import type { Source } from '../source/source.js';
import { firstSpanFrom, spanAround, type Span } from '../source/span.js';
import { END, type Tokens } from '../source/tokens.js';
import { Cursor } from './cursor.js';
import { ConnectionTable } from './facts.js';
import type { Branch, Details, OutlineNode } from './outline.js';

const LEFT_OUT_OF_TEXT = ['comment', 'conflict', 'encrypted', 'continuation'];

/** A cursor that makes outline nodes and reports syntax errors. It knows what lies between the code tokens. */
export class OutlineCursor extends Cursor {
  readonly connectionTable = new ConnectionTable();
  private lastErrorAt = -1;

  constructor(
    source: Source,
    readonly lexed: LexedText,
    readonly branches: readonly Branch[],
    tokens: Tokens = lexed.code,
  ) {
    super(source, tokens);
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

  /** Whether a comment stands directly before the token `first`, or anywhere from there to the end of this line. */
  hasCommentAround(first: number): boolean {
    const { source } = this;
    const { comments } = this.lexed;
    const comment = comments[firstSpanFrom(comments, first === 0 ? 0 : this.tokens.ends[first - 1])];
    return comment !== undefined && source.lineAt(comment.start) <= source.lineAt(this.offset);
  }

  /** The branch of a conditional that a token is in. */
  branchAt(index: number): Branch | undefined {
    return this.branches.length === 0 ? undefined : spanAround(this.branches, this.tokens.starts[index]);
  }

  /** Whether the defines switch this token off. */
  isInactive(index: number): boolean {
    return this.branchAt(index)?.inactive === true;
  }

  /** Whether one of `spans` starts between the last token that was consumed and the cursor. */
  follows(spans: readonly Span[]): boolean {
    const next = spans.at(firstSpanFrom(spans, this.offset));
    return next !== undefined && next.start < this.tokens.starts[this.index];
  }

  /**
   * Reports a `syntax-error` between two offsets. A second one with the cursor unmoved would only echo the first, and
   * after an encrypted region nobody can tell what is missing.
   */
  errorAt(message: string, start: number, end: number): void {
    if (this.tooDeep || this.index === this.lastErrorAt || this.follows(this.lexed.encrypted)) return;
    this.lastErrorAt = this.index;
    this.source.report('syntax-error', message, start, end);
  }

  /** Reports what the cursor is not at, as an error in what starts at the token `first`. */
  expected(what: string, first = this.index): void {
    const found = this.kind === END ? 'the end of the file' : `'${this.image().slice(0, 40)}'`;
    const { starts, ends } = this.tokens;
    this.errorAt(`Expected ${what}, found ${found}.`, starts[first], Math.max(ends[first], this.offset));
  }

  /** What stands for the text between two tokens: one space, and any directives in it. */
  protected override gapText(start: number, end: number): string {
    const gap = this.source.text.slice(start, end);
    if (!gap.includes('`')) return ' ';
    const { others, directives } = this.lexed;
    let code = ' ';
    for (let i = others.indexAt(start); others.starts[i] < end; i++) {
      if (LEFT_OUT_OF_TEXT.includes(others.kinds[i]) || spanAround(directives, others.starts[i])?.isSpliced) continue;
      code += this.source.text.slice(others.starts[i], others.ends[i]);
      if (others.starts[i + 1] > others.ends[i] || LEFT_OUT_OF_TEXT.includes(others.kinds[i + 1])) code += ' ';
    }
    return `${code.trimEnd()} `;
  }
}
