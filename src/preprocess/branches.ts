import type { LexedText } from '../source/lexed.js';
import type { Span } from '../source/span.js';
import { evaluateCondition } from './condition-expression.js';
import { isConditional, opensConditional, type Directive } from './directives.js';

/** Follows `` `ifdef `` and its relatives through one text, and says which stretches are switched off. */
export class Branches {
  /** The stretches so far, without the directives around them. The last one may still be open. */
  readonly inactiveSpans: Span[] = [];
  private readonly open: { isOuterInactive: boolean; isTaken: boolean }[] = [];

  constructor(
    private readonly defined: { has(name: string): boolean },
    private readonly textLength: number,
    /** Whether the text after the last directive is switched off. */
    public isInactive = false,
  ) {
    if (isInactive) this.inactiveSpans.push({ start: 0, end: textLength });
  }

  /** Takes a conditional directive. With `holds` its condition is not tested. One out of balance changes nothing. */
  follow(directive: Directive, holds = false): void {
    const { kind } = directive;
    if (opensConditional(directive)) this.open.push({ isOuterInactive: this.isInactive, isTaken: false });
    const conditional = kind === 'endif' ? this.open.pop() : this.open.at(-1);
    if (!conditional) return;
    if (kind === 'endif' || conditional.isOuterInactive) return this.switchTo(conditional.isOuterInactive, directive);
    const isChosen = !conditional.isTaken && (holds || this.test(directive));
    conditional.isTaken ||= isChosen;
    this.switchTo(!isChosen, directive);
  }

  private test({ kind, operand, terms }: Directive): boolean {
    if (kind === 'else') return true;
    return (terms ? evaluateCondition(terms, this.defined) : this.defined.has(operand)) === (kind !== 'ifndef');
  }

  private switchTo(isInactive: boolean, { start, end }: Span): void {
    if (isInactive === this.isInactive) return;
    this.isInactive = isInactive;
    if (isInactive) this.inactiveSpans.push({ start: end, end: this.textLength });
    else this.inactiveSpans[this.inactiveSpans.length - 1].end = start;
  }
}

/** What is switched off in a text that is read alone, after the macros of these names. */
export function inactiveSpansOf({ directives, text }: LexedText, predefined: Iterable<string>): Span[] {
  const defined = new Set(predefined);
  const branches = new Branches(defined, text.length);
  for (const directive of directives) {
    if (isConditional(directive)) branches.follow(directive, directive.isGuard);
    else if (branches.isInactive) continue;
    else if (directive.kind === 'define') defined.add(directive.operand);
    else if (directive.kind === 'undef') defined.delete(directive.operand);
    else if (directive.kind === 'undefineall') defined.clear();
  }
  return branches.inactiveSpans;
}
