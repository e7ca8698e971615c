import type { Expression } from '../../code/expression.js';
import { getOrMake } from '../../collections.js';
import type { Scope } from '../../semantic/scope.js';
import type { Behaviour, Fork, Way } from '../behaviour/behaviour.js';
import { formOf } from '../behaviour/form.js';
import { isSame, type Constant, type UnitNames, type Variable } from '../behaviour/names.js';
import { isEquality, isStateBit } from '../behaviour/precheck.js';
import { isNamedLikeState } from '../behaviour/state-names.js';
import { isTrue, leavesOf, termOfArm, type Term } from '../behaviour/terms.js';

const SINGLE_BITS = ['0', '1', "1'b0", "1'b1", "'0", "'1", "'0'", "'1'"];

/** A variable that choices compare with constants, as they do a state register. */
export interface RegisterCandidate {
  subject: Variable;
  /** The choices that test it, each with the first arm that does. */
  forks: Map<Fork, number>;
}

/** Whether the candidate's value has a say in taking this arm. */
export function isChosenBy({ forks }: RegisterCandidate, { fork, arm }: Way): boolean {
  return arm >= (forks.get(fork) ?? Infinity);
}

/** That a variable has a constant's value, or one between two constants; or that it has not. */
export interface Comparison {
  variable: Variable;
  constant: Constant;
  upTo?: Constant;
  isNegated?: boolean;
}

/** The candidates of a unit, in the order in which they are first tested. */
export function findCandidates({ forks, names }: Behaviour): RegisterCandidate[] {
  const candidates = new Map<string, RegisterCandidate>();
  const note = (subject: Variable | undefined, fork: Fork, arm: number): void => {
    if (!subject) return;
    const candidate = getOrMake(candidates, subject.key, () => ({ subject, forks: new Map<Fork, number>() }));
    if (!candidate.forks.has(fork)) candidate.forks.set(fork, arm);
  };
  for (const fork of forks) {
    const { subject, arms } = fork.choice;
    const isOneHot = subject !== undefined && isTrue(subject);
    if (subject && !isOneHot) {
      const form = formOf(subject);
      for (const part of form.kind === 'concatenate' ? form.operands : [subject])
        note(names.variable(part, fork.scope), fork, 0);
      continue;
    }
    for (let arm = 0; arm < arms.length; arm++) {
      if (!isOneHot && !arms[arm].labels.some(mayCompare)) continue;
      for (const leaf of leavesOf(termOfArm(arms[arm], fork, names))) {
        const found = comparisonOf(leaf, fork.scope, names, true);
        if (found && (isOneHot || isTelling(found))) note(found.variable, fork, arm);
      }
    }
  }
  return [...candidates.values()];
}

/** `x == IDLE` counts and `x[3]` does not. `x == 3` and `x[IDLE]` are common too, and need `x` to be called a state. */
function isTelling({ variable, constant: { isLiteral, isBit = false } }: Comparison): boolean {
  if (isLiteral === isBit) return !isLiteral;
  return isNamedLikeState(variable.text);
}

/** Whether the tokens of a condition may hold a comparison that `isTelling`. It spares most from being parsed. */
function mayCompare({ code, first, last }: Expression): boolean {
  const { source, tokens } = code;
  for (let i = first; i < last; i++) {
    const kind = tokens.kinds[i];
    if (kind === 'identifier') continue;
    if (kind === 'inside' || isStateBit(source.text, tokens, i)) return true;
    if (!isEquality(source.text, tokens, i)) continue;
    const isLiteral = tokens.kinds[i + 1] === 'number' || tokens.kinds[i + 1] === 'character';
    if (!isLiteral || tokens.kinds[i - 1] !== 'identifier' || isNamedLikeState(code.image(i - 1))) return true;
  }
  return false;
}

/** `asBit` reads `a[K] == 1` as a test of the one-hot `a`, and not of its element. */
function comparisonOf(term: Term, scope: Scope, names: UnitNames, asBit: boolean): Comparison | undefined {
  if (term.kind === 'value') {
    const bit = names.bit(term.source, scope);
    return bit && { variable: bit.variable, constant: bit.index };
  }
  if (term.kind !== 'equal') return undefined;
  const left = names.resolve(term.left, scope);
  const range = formOf(term.right);
  if (range.kind === 'range') {
    const [constant, upTo] = range.operands.map((bound) => names.constant(bound, scope));
    return left?.kind === 'variable' && constant && upTo ? { variable: left, constant, upTo } : undefined;
  }
  const right = left && names.resolve(term.right, scope);
  if (left?.kind === 'constant' && right?.kind === 'variable') return { variable: right, constant: left };
  if (left?.kind !== 'variable' || right?.kind !== 'constant') return undefined;
  const bit = asBit && right.isLiteral && SINGLE_BITS.includes(right.name) ? names.bit(term.left, scope) : undefined;
  return bit
    ? { variable: bit.variable, constant: bit.index, isNegated: !isTrue(term.right) }
    : { variable: left, constant: right };
}

/** What a term says about a variable, if it is about it. */
export function comparisonWith(subject: Variable, term: Term, scope: Scope, names: UnitNames): Comparison | undefined {
  const whole = comparisonOf(term, scope, names, false);
  if (!whole || isSame(whole.variable, subject)) return whole;
  const bit = whole.variable.definition === subject.definition ? comparisonOf(term, scope, names, true) : undefined;
  return bit && isSame(bit.variable, subject) ? bit : undefined;
}
