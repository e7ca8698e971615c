import { LIMITS } from '../limits.js';
import type { Directive } from '../preprocess/directives.js';
import type { Source } from '../source/source.js';
import { spanAround, type Span } from '../source/span.js';
import type { Branch } from './outline.js';

/** A conditional with code in two or more branches, as indexes of code tokens. */
export interface Alternatives {
  /** The first token of each branch that has one. */
  firsts: number[];
  /** The first token after `` `endif ``. */
  after: number;
}

interface Conditional {
  directive: Directive;
  /** What holds in every later branch. */
  passed: string[];
  /** What holds in the branch that is open. */
  conditions: string[];
  inactive: boolean;
  /** The first token of each branch so far. */
  firsts: number[];
  branches: Branch[];
}

/** How a language spells the directives that open and close a conditional, for messages. */
export interface ConditionalWords {
  open: string;
  close: string;
}

/** The shape of a text's conditionals: the conditions of each branch, and which branches are alternatives. */
export class Conditionals {
  readonly branches: Branch[] = [];
  /** Inner conditionals come before the outer ones. */
  readonly alternatives: Alternatives[] = [];
  private readonly open: Conditional[] = [];
  private lastClosed: { conditional: Conditional; after: number } | undefined;
  private overLimit = false;

  /** `inactive` is what the preprocessor has switched off. */
  constructor(
    private readonly source: Source,
    directives: readonly Directive[],
    private readonly inactive: readonly Span[],
    words: ConditionalWords,
  ) {
    for (const directive of directives) {
      const { kind } = directive;
      if (kind === 'ifdef' || kind === 'ifndef') this.begin(directive);
      else if (kind === 'define' || kind === 'undef' || kind === 'include') this.lastClosed = undefined;
      else if (kind !== 'elsif' && kind !== 'else' && kind !== 'endif') continue;
      else if (this.open.length === 0) this.report(directive, `has no ${words.open} before it.`);
      else if (kind === 'endif') this.end(directive);
      else this.enterBranch(directive);
    }
    const unclosed = this.open.at(-1)?.directive;
    if (unclosed) this.report(unclosed, `is never closed: ${words.close} is missing.`);
  }

  private begin(directive: Directive): void {
    const passed = this.open.at(-1)?.conditions ?? [];
    const { firsts, branches } = this.oppositeBefore(directive) ?? { firsts: [], branches: [] };
    this.open.push({ directive, passed, conditions: passed, inactive: false, firsts, branches });
    this.enterBranch(directive);
  }

  /** In `` `ifdef A … `endif `ifndef A … `endif `` the second conditional is the `` `else `` of the first. */
  private oppositeBefore({ kind, operand, at, isGuard }: Directive): Conditional | undefined {
    if (this.lastClosed?.after !== at || isGuard) return undefined;
    const { directive, firsts } = this.lastClosed.conditional;
    const isOpposite = directive.operand === operand && directive.kind !== kind && !directive.isGuard;
    return isOpposite && firsts.length === 1 ? this.lastClosed.conditional : undefined;
  }

  private end({ at, end }: Directive): void {
    const [conditional] = this.open.splice(-1);
    const firsts = [...new Set(conditional.firsts)].filter((first) => first < at);
    if (firsts.length > 1) {
      this.alternatives.push({ firsts, after: at });
      for (const branch of conditional.branches) branch.hasAlternative = true;
    }
    this.lastClosed = { conditional, after: at };
    this.startBranch(end);
  }

  private enterBranch(directive: Directive): void {
    const { kind, operand, isGuard, at, end } = directive;
    const conditional = this.open[this.open.length - 1];
    conditional.inactive = spanAround(this.inactive, end) !== undefined;
    conditional.conditions = conditional.passed;
    if (kind !== 'else' && this.withinLimit(conditional.passed, directive)) {
      const own = kind === 'ifndef' ? oppositeOf(operand) : operand;
      if (!isGuard) conditional.conditions = [...conditional.passed, own];
      conditional.passed = [...conditional.passed, oppositeOf(own)];
    }
    conditional.firsts.push(at);
    this.lastClosed = undefined;
    this.startBranch(end);
  }

  private startBranch(start: number): void {
    const previous = this.branches.at(-1);
    if (previous && previous.end > start) previous.end = start;
    const conditional = this.open.at(-1);
    if (!conditional || conditional.conditions.length === 0) return;
    const { conditions, inactive } = conditional;
    const branch = { start, end: this.source.text.length, conditions, inactive, hasAlternative: false };
    this.branches.push(branch);
    conditional.branches.push(branch);
  }

  private withinLimit(conditions: string[], { start, end }: Span): boolean {
    if (conditions.length < LIMITS.conditions) return true;
    const message = `More than ${LIMITS.conditions} conditions apply here; the further ones are not recorded.`;
    if (!this.overLimit) this.source.report('limit-exceeded', message, start, end);
    this.overLimit = true;
    return false;
  }

  private report({ name, start, end }: Directive, problem: string): void {
    this.source.report('unbalanced-conditional', `This \`${name} ${problem}`, start, end);
  }
}

/** `!A` for `A`, and `A` for `!A`. */
export function oppositeOf(condition: string): string {
  return condition.startsWith('!') ? condition.slice(1) : `!${condition}`;
}

/**
 * No compiler reads a branch that is switched off, and people write prose there to stop a bad configuration. So an error
 * there is only `info`. After `firstInclude` it is a warning in any branch, as the included file may switch that off.
 */
export function softenConditionalErrors(
  { diagnostics }: Source,
  branches: readonly Branch[],
  firstInclude = Infinity,
): void {
  for (const diagnostic of diagnostics) {
    if (diagnostic.code !== 'syntax-error' && diagnostic.code !== 'unterminated-string') continue;
    const branch = spanAround(branches, diagnostic.range.start.offset);
    if (branch?.inactive) diagnostic.severity = 'info';
    else if (branch && firstInclude < branch.start) diagnostic.severity = 'warning';
  }
}
