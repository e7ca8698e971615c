import type { Alternatives, Conditionals } from '../outline/conditionals.js';
import { OutlineCursor } from '../outline/outline-cursor.js';
import type { Directive } from '../preprocess/directives.js';
import type { LexedText } from '../source/lexed.js';
import type { Source } from '../source/source.js';
import { firstSpanFrom } from '../source/span.js';
import { BranchChoice } from './branch-choice.js';

const NONE: readonly number[] = [];
/** How many times over a text may be read again for its branches, which nesting would make exponential. */
const MOST_REREADINGS = 4;

/**
 * Moves through the first branch of a conditional and then past its `` `endif ``, so that branches which each open the
 * same construct keep the brackets balanced. A list of declarations returns to the other branches with `visitBranches`.
 * Statements declare nothing, and are stepped over along one `BranchChoice`.
 */
export class BranchCursor extends OutlineCursor {
  /** The first tokens of the later branches that were returned to, and read to their end. */
  readonly visited = new Set<number>();
  /** At the first token of a later branch: the token after its conditional. */
  private readonly jumps: Int32Array | undefined;
  /** From the first token of a branch to that of the next branch; several where conditionals nest, outermost first. */
  private readonly nextBranches = new Map<number, number[]>();
  /** Code after a conditional can be read once for each branch; this many tokens of that are left. */
  private rereadBudget: number;
  private choice: BranchChoice | undefined;

  /** Of the conditionals in `onlyActive`, it reads the branch that is switched on and no other. */
  constructor(
    source: Source,
    lexed: LexedText,
    { branches, alternatives }: Conditionals,
    onlyActive?: ReadonlySet<Alternatives>,
  ) {
    super(source, lexed, branches);
    this.rereadBudget = MOST_REREADINGS * this.tokens.count;
    if (alternatives.length === 0) return;
    const jumps = (this.jumps = new Int32Array(this.tokens.count + 2));
    for (const conditional of alternatives.toReversed()) {
      const { firsts, after } = conditional;
      for (const first of firsts.slice(1)) jumps[first] = jumps[after] || after;
      if (onlyActive?.has(conditional)) jumps[firsts[0]] ||= firsts.find((first) => !this.isInactive(first)) ?? 0;
      else {
        for (let i = 0; i < firsts.length - 1; i++)
          this.nextBranches.set(firsts[i], [...this.alternativesOf(firsts[i]), firsts[i + 1]]);
      }
    }
  }

  /** The index of the token that follows. */
  after(index: number): number {
    if (index >= this.tokens.count) return this.tokens.count;
    if (this.choice !== undefined) return this.choice.from(index + 1);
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

  /** Never half a conditional: where the tokens hold only part of one, they give the text of one choice of branches. */
  override text(first: number, last = this.previous): string {
    if (last <= first || this.branches.length === 0 || this.holdsWholeConditionals(first, last))
      return super.text(first, last);
    return this.chosenText(first, last, [first - 1]) || this.chosenText(first, last, [first]);
  }

  /** The text of the tokens `first` to `last` without directives, in branches that go with those of the tokens `passes`. */
  chosenText(first: number, last: number, passes: readonly number[]): string {
    const { starts, ends } = this.tokens;
    const choice = this.choose(passes);
    let text = '';
    for (let i = choice.from(first); i <= last; i = choice.from(i + 1)) {
      const isApart = text !== '' && starts[i] > ends[i - 1];
      text += (isApart ? ' ' : '') + super.image(i);
    }
    return text;
  }

  /** Runs `read` along one choice of branches that goes with the tokens `passes`, of which the first starts the item. */
  alongOneChoice(passes: readonly number[], read: () => void): void {
    if (this.branches.length === 0 || this.choice) return read();
    const [first] = passes;
    this.choice = this.choose(passes);
    if (this.previous >= first) this.advanceThrough(this.previous);
    read();
    this.choice = undefined;
    if (this.previous >= first) this.advanceThrough(this.previous);
  }

  /** Runs `read` along one choice of branches from after the token `last`, and returns the cursor to where it was. */
  rereadAlongOneChoice(passes: readonly number[], last: number, read: () => void): void {
    const { index, previous } = this;
    this.advanceThrough(last);
    this.alongOneChoice(passes, read);
    this.moveTo(index, previous);
  }

  /**
   * Call before each element of a list. `waiting` is the list's stack of branches that are still to be read, each as its
   * first token. Moves back to one that the cursor has passed, and returns whether it did.
   */
  visitBranches(waiting: number[]): boolean {
    if (this.jumps === undefined) return false;
    let moved = false;
    while (!moved && waiting.length > 0 && waiting[waiting.length - 1] <= this.index)
      moved = this.enterNextBranch(waiting);
    for (const next of this.alternativesOf(this.index)) {
      if (waiting.length === 0 || next < waiting[waiting.length - 1]) waiting.push(next);
    }
    return moved;
  }

  /** Call at the end of a list: it may be closed once in each branch. */
  enterNextBranch(waiting: number[]): boolean {
    const first = waiting.pop();
    if (first === undefined || !this.mayReread(first)) return false;
    this.moveTo(first);
    this.visited.add(first);
    return true;
  }

  /** Whether the budget lets the tokens from `first` to the cursor be read once more, which is then charged to it. */
  mayReread(first: number): boolean {
    const reread = this.previous + 1 - first;
    if (reread > this.rereadBudget) return false;
    this.rereadBudget -= Math.max(reread, 0);
    return true;
  }

  /**
   * Call after the item or element that starts at `first`. When its name is in a conditional that opened after that, as in
   * `` ram `ifdef A u_a `else u_b `endif (…) ``, `read` reads it again for each other branch.
   */
  rereadForOtherNames(first: number, nameStart: number, read: () => void): void {
    const { jumps, index, previous } = this;
    const opening = jumps ? this.openingOfBranch(first, this.tokens.indexAt(nameStart)) : -1;
    if (!jumps || opening < 0) return;
    const usual = jumps[opening];
    for (const other of this.laterBranches(opening)) {
      if (!this.mayReread(first)) break;
      jumps[opening] = other;
      this.moveTo(first);
      read();
      this.noteVisit(other);
    }
    jumps[opening] = usual;
    this.moveTo(index, previous);
  }

  /**
   * Call after the item that starts at `first`. When it has ended inside a branch that opened in its middle, the next
   * branch ends it too, and what follows that semicolon are items of the same list.
   */
  noteRestOfBranches(waiting: number[], first: number): void {
    if (this.jumps === undefined || this.kindAt(this.previous) !== ';') return;
    const { kinds } = this.tokens;
    const rests: number[] = [];
    const opening = this.openingOfBranch(first, this.previous);
    // With more semicolons in the item, as in a struct, the first one of the next branch does not end it.
    if (opening < 0 || kinds.indexOf(';', opening) < this.previous) return;
    for (const next of this.laterBranches(opening)) {
      let semicolon = next;
      while (kinds[semicolon] !== ';' && this.after(semicolon) === semicolon + 1) semicolon++;
      if (this.branchAt(semicolon + 1) === this.branchAt(next)) rests.push(semicolon + 1);
      // What stands before the semicolon is not read, which loses nothing if it is only a value.
      if (this.kindAt(opening - 1) === '=' && !kinds.slice(next, semicolon).includes(',')) this.visited.add(next);
    }
    for (const rest of rests.reverse()) if (rest < (waiting.at(-1) ?? Infinity)) waiting.push(rest);
  }

  /** Call after reading one thing from the later branch that starts at `first`. It may hold more than that. */
  noteVisit(first: number): void {
    const branch = this.branchAt(first);
    const endsItem = this.at(';') || this.kindAt(this.previous) === ';';
    if (endsItem || this.branchAt(this.at(',') ? this.index + 1 : this.index) !== branch) this.visited.add(first);
  }

  /** The first token of each branch that is an alternative to one that starts at the token `first`. */
  alternativesOf(first: number): readonly number[] {
    return this.jumps === undefined ? NONE : (this.nextBranches.get(first) ?? NONE);
  }

  /** The text of a value from `first` on, with all branches of a conditional that it ends in. */
  valueText(first: number): string {
    let opening = this.index === this.previous + 1 ? -1 : this.previous;
    while (opening >= first && !this.nextBranches.get(opening)?.includes(this.previous + 1)) opening--;
    if (opening < first) return this.text(first);
    const { starts, ends } = this.tokens;
    const before = opening === first ? this.gapText(ends[first - 1], starts[first]).trimStart() : '';
    return `${before}${super.text(first, this.index - 1)} \`endif`;
  }

  /** The directives and macro uses between two offsets. */
  directivesBetween(start: number, end: number): Directive[] {
    const { directives } = this.lexed;
    return directives.slice(firstSpanFrom(directives, start), firstSpanFrom(directives, end));
  }

  /** The first token of the branch around the token `inside`, if that is after `first` and has an alternative; else -1. */
  private openingOfBranch(first: number, inside: number): number {
    if (!this.branchAt(inside)) return -1;
    for (let i = inside; i > first; i--) if (this.alternativesOf(i).some((next) => next > inside)) return i;
    return -1;
  }

  /** The first tokens of the branches after the one that starts at `opening`. */
  laterBranches(opening: number): readonly number[] {
    if (this.jumps === undefined) return NONE;
    const firsts: number[] = [];
    for (let next = this.alternativesOf(opening).at(-1); next !== undefined; next = this.alternativesOf(next).at(0))
      firsts.push(next);
    return firsts;
  }

  private choose(passes: readonly number[]): BranchChoice {
    return new BranchChoice(
      this.tokens,
      this.branches,
      passes.map((index) => this.branchAt(index)),
    );
  }

  private holdsWholeConditionals(first: number, last: number): boolean {
    let depth = 0;
    for (const { kind } of this.directivesBetween(this.tokens.starts[first], this.tokens.starts[last])) {
      if (kind === 'ifdef' || kind === 'ifndef') depth++;
      else if (depth === 0 && (kind === 'elsif' || kind === 'else' || kind === 'endif')) return false;
      else if (kind === 'endif') depth--;
    }
    return depth === 0;
  }
}
