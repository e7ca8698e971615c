import { Cursor } from '../outline/cursor.js';
import type { Import } from '../outline/facts.js';
import type { Aside, Branch, Details } from '../outline/outline.js';
import type { Source } from '../source/source.js';
import { firstSpanFrom, spanAround, type Span } from '../source/span.js';
import type { Tokens } from '../source/tokens.js';
import type { Alternatives } from './conditionals.js';

export interface Preprocessed {
  tokens: Tokens;
  comments: readonly Span[];
  asides: readonly Aside[];
  conditionals: { alternatives: readonly Alternatives[]; branches: readonly Branch[] };
}

const NETLIST_TOKENS = 1_000_000;

/**
 * Moves through the first branch of a conditional and then past its `` `endif ``, so that branches which each open the
 * same construct keep the brackets balanced. A list of declarations returns to the other branches with `visitBranches`.
 */
export class VerilogCursor extends Cursor {
  /** At the top level of an include file, which may hold any part of a unit. */
  inFragment = false;
  /** Names that this file declares as types. */
  readonly typeNames = new Set<string>();
  /** `generate` keywords, which are part of the construct that they open. */
  readonly openers: Aside[] = [];
  /** The imports outside any unit. */
  readonly fileImports: Import[] = [];
  private readonly branches: readonly Branch[];
  /** At the first token of a later branch: the token after its conditional. */
  private readonly jumps: Int32Array | undefined;
  /** From the first token of a branch to that of the next branch; several where conditionals nest, outermost first. */
  private readonly nextBranches = new Map<number, number[]>();
  /** Code after a conditional can be read once for each branch; this many tokens of that are left. */
  private rereadBudget: number;
  private readonly asides: readonly Aside[];
  private readonly sharedNames: Map<string, string> | undefined;
  private lastDetails: Details | undefined;
  private kindsInFile: Set<string> | undefined;

  constructor(source: Source, { tokens, comments, asides, conditionals }: Preprocessed) {
    super(source, tokens, comments);
    this.asides = asides;
    this.branches = conditionals.branches;
    this.rereadBudget = 4 * tokens.count;
    this.sharedNames = tokens.count > NETLIST_TOKENS ? new Map() : undefined;
    if (conditionals.alternatives.length === 0) return;
    this.jumps = new Int32Array(tokens.count + 2);
    for (const { firsts, after } of conditionals.alternatives.toReversed()) {
      for (let i = 1; i < firsts.length; i++) {
        this.jumps[firsts[i]] = this.jumps[after] || after;
        const known = this.nextBranches.get(firsts[i - 1]);
        if (known) known.push(firsts[i]);
        else this.nextBranches.set(firsts[i - 1], [firsts[i]]);
      }
    }
  }

  /** The index of the token that follows. */
  after(index: number): number {
    if (index >= this.tokens.count) return this.tokens.count;
    return this.jumps === undefined ? index + 1 : this.jumps[index + 1] || index + 1;
  }

  override advance(): number {
    const consumed = this.index;
    if (consumed < this.tokens.count) this.moveTo(this.after(consumed), consumed);
    return consumed;
  }

  /** Consumes everything up to and including `last`. */
  advanceThrough(last: number): void {
    this.moveTo(this.after(last), last);
  }

  override peek(ahead = 1): string {
    let index = this.index;
    for (let i = 0; i < ahead; i++) index = this.after(index);
    return this.tokens.kinds[index];
  }

  /** Whether a token of this kind is anywhere in the file. */
  has(kind: string): boolean {
    return (this.kindsInFile ??= new Set(this.tokens.kinds)).has(kind);
  }

  /** A netlist names the same cells, pins and nets millions of times, and needs only one string for each. */
  shared(name: string): string {
    if (this.sharedNames === undefined) return name;
    const known = this.sharedNames.get(name);
    if (known === undefined) this.sharedNames.set(name, name);
    return known ?? name;
  }

  /** The same for the details of its wires. */
  sharedDetails(details: Details): Details {
    const last = this.lastDetails;
    if (this.sharedNames === undefined) return details;
    const isSame = last && (Object.keys(details) as (keyof Details)[]).every((key) => last[key] === details[key]);
    return isSame ? last : (this.lastDetails = details);
  }

  /** Whether the defines switch this token off. */
  isInactive(index: number): boolean {
    return this.branches.length > 0 && spanAround(this.branches, this.tokens.starts[index])?.inactive === true;
  }

  atWord(word: string): boolean {
    return this.kind === 'identifier' && this.image() === word;
  }

  /** Call before each element of a list, with a stack that belongs to the list. Returns whether it moved. */
  visitBranches(waiting: number[]): boolean {
    if (this.jumps === undefined) return false;
    let moved = false;
    while (!moved && waiting.length > 0 && waiting[waiting.length - 1] <= this.index)
      moved = this.enterNextBranch(waiting);
    this.noteBranches(waiting);
    return moved;
  }

  /** Call at the end of a list: it may be closed once in each branch. */
  enterNextBranch(waiting: number[]): boolean {
    const first = waiting.pop();
    if (first === undefined) return false;
    const reread = this.previous + 1 - first;
    if (reread > this.rereadBudget) return false;
    this.rereadBudget -= Math.max(reread, 0);
    this.moveTo(first);
    return true;
  }

  /** The text of a value from `first` on, with all branches of a conditional that it ends in. */
  valueText(first: number): string {
    let opening = this.index === this.previous + 1 ? -1 : this.previous;
    while (opening >= first && !this.nextBranches.get(opening)?.includes(this.previous + 1)) opening--;
    if (opening < first) return this.text(first);
    const { starts, ends } = this.tokens;
    const before = opening === first ? this.gapText(ends[first - 1], starts[first]).trimStart() : '';
    return `${before}${this.text(first, this.index - 1)} \`endif`;
  }

  /** Whether a directive lies between the token `first` and the cursor. */
  hasDirectiveSince(first: number): boolean {
    const { starts } = this.tokens;
    for (let i = firstSpanFrom(this.asides, starts[first]); i < this.asides.length; i++) {
      if (this.asides[i].start >= starts[this.index]) break;
      if (this.asides[i].kind !== 'attribute') return true;
    }
    return false;
  }

  /** Whether the directives between the last token and the cursor match. */
  directiveBefore(pattern: RegExp): boolean {
    return pattern.test(this.gapText(this.offset, this.tokens.starts[this.index]));
  }

  /** Like `expected`, but silent where a macro or directive may supply what is missing. */
  missing(what: string, first: number): void {
    if (this.kind === 'macro' || this.kindAt(this.previous) === 'macro') return;
    if (!this.hasDirectiveSince(Math.min(first, this.previous))) this.expected(what, first);
  }

  onSameLine(first: number, second: number): boolean {
    return this.source.lineAt(this.tokens.starts[first]) === this.source.lineAt(this.tokens.starts[second]);
  }

  private noteBranches(waiting: number[]): void {
    for (const next of this.nextBranches.get(this.index) ?? []) {
      if (waiting.length === 0 || next < waiting[waiting.length - 1]) waiting.push(next);
    }
  }
}
