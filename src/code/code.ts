import type { Language } from '../ast/file.js';
import { lexTokens } from '../lex.js';
import { Cursor } from '../outline/cursor.js';
import type { Branch } from '../outline/outline.js';
import { Source } from '../source/source.js';
import { spanAround } from '../source/span.js';
import { depthChange, type Tokens } from '../source/tokens.js';
import { foldName } from '../vhdl/cursor.js';
import { Budget } from './budget.js';
import type { Unread } from './expression.js';

const NO_CONDITIONS: readonly string[] = [];

/** Tokens to read statements and expressions from. Nothing is reported here: the outline has done that. */
export class Code extends Cursor {
  readonly isVhdl: boolean;

  constructor(
    source: Source,
    tokens: Tokens,
    readonly language: Language,
    readonly budget = new Budget(Infinity),
    readonly branches: readonly Branch[] = [],
  ) {
    super(source, tokens);
    this.isVhdl = language === 'vhdl';
  }

  /** The tokens `first` to `last` as an expression, which is parsed only if someone looks into it. */
  expression(first: number, last: number): Unread {
    return { kind: 'unread', code: this, first, last, tree: undefined };
  }

  /** Another text in the same language, as one expression. */
  read(text: string): Unread {
    this.budget.spend(text.length);
    return expressionOfText(text, this.language, this.budget);
  }

  /** The identifier at `index`, in the form in which names are compared. */
  name(index: number): string {
    return keyOf(this.image(index), this.isVhdl);
  }

  /** The `ifdef` conditions around a token, outermost first. */
  conditionsAt(index: number): readonly string[] {
    if (this.branches.length === 0) return NO_CONDITIONS;
    return spanAround(this.branches, this.tokens.starts[index])?.conditions ?? NO_CONDITIONS;
  }

  /** The bracket that closes the one at `open`. Where it is missing: the token before the next semicolon, or the last. */
  closer(open: number): number {
    const { kinds, count } = this.tokens;
    const isLoopHeading = kinds[open - 1] === 'for';
    let braces = 0;
    let depth = 0;
    let i = open;
    for (; i < count; i++) {
      const kind = kinds[i];
      if (kind.length > 1) {
        if (kind === 'end' || kind === 'begin' || kind === 'endmodule') break;
        continue;
      }
      // The braces of a struct or a constraint hold semicolons.
      if (kind === '{') braces++;
      else if (kind === '}') braces--;
      else if (kind === ';' && braces === 0 && !isLoopHeading) break;
      if ((depth += depthChange(kind)) === 0) break;
    }
    this.budget.spend(i - open);
    return Math.max(open, depth === 0 && i < count ? i : i - 1);
  }

  /** The token after any Verilog dimensions that start at `index`. */
  afterDimensions(index: number): number {
    let after = index;
    while (this.tokens.kinds[after] === '[') after = this.closer(after) + 1;
    return after;
  }

  /** The first token of a kind from `first` to `last` that is in no bracket, or -1. */
  find(kind: string, first: number, last: number): number {
    const { kinds } = this.tokens;
    for (let i = first; i <= last; i++) {
      if (kinds[i] === kind) return i;
      if (depthChange(kinds[i]) > 0) i = this.closer(i);
    }
    return -1;
  }

  /** The expressions between the separators that are in no bracket. */
  split(separator: string, first: number, last: number): Unread[] {
    const parts: Unread[] = [];
    for (let from = first; from <= last;) {
      const found = this.find(separator, from, last);
      const end = found < 0 ? last + 1 : found;
      parts.push(this.expression(from, end - 1));
      from = end + 1;
    }
    return parts;
  }
}

/** For what the public tree holds as a string and no outline is at hand for. */
export function expressionOfText(text: string, language: Language, budget?: Budget): Unread {
  const tokens = lexTokens(text, language);
  return new Code(new Source(text), tokens, language, budget).expression(0, tokens.count - 1);
}

/** The spelling that equal names share: VHDL ignores letter case, and Verilog's `\clk ` is `clk`. */
export function keyOf(name: string, isVhdl: boolean): string {
  if (isVhdl) return foldName(name);
  return name[0] === '\\' ? name.slice(1) : name;
}
