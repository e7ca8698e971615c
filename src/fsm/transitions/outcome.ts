import type { State } from '../../ast/declaration.js';
import { addTo } from '../../collections.js';
import { ALWAYS, NEVER, type Condition, type Logic } from './condition.js';

/** The key of the condition under which anything at all is assigned. */
export const ASSIGNED = 'assigned';

/** What statements do in one state: the condition for each state that they lead to. */
export type Outcome = ReadonlyMap<State | typeof ASSIGNED, Condition>;

export const NOTHING: Outcome = new Map();

/** One of several things of which the first that applies decides. */
export interface Option {
  applies: Condition;
  /** What the outcome needs besides its own conditions. */
  guard: Condition;
  outcome: Outcome;
}

/** An option that leads to some target, and when it does. */
interface Occurrence {
  index: number;
  condition: Condition;
  /** Whether the option leads nowhere else. */
  isWhole: boolean;
}

/** More negated conditions than this are written as an ellipsis, which keeps long chains linear. */
const MOST_NEGATIONS = 32;

/**
 * What the options are: `branches` of an `if`; `arms` of which no two apply together, except with a last one that always
 * does; or `statements`, the last first.
 */
export type OptionKind = 'branches' | 'arms' | 'statements';

/** What the options come to, when the first that applies decides. */
export function firstOf(options: readonly Option[], kind: OptionKind, logic: Logic): Outcome {
  const isExclusive = kind === 'arms';
  if (options.length === 0) return NOTHING;
  if (options.length === 1 && options[0].guard === ALWAYS) return options[0].outcome;
  const occurrences = new Map<State | typeof ASSIGNED, Occurrence[]>();
  options.forEach(({ applies, guard, outcome }, index) => {
    for (const [target, inner] of outcome) {
      const condition = inner === ALWAYS ? guard : logic.all([guard, inner]);
      addTo(occurrences, target, { index, condition, isWhole: condition.key === applies.key });
    }
  });
  const outcome = new Map<State | typeof ASSIGNED, Condition>();
  for (const [target, found] of occurrences) {
    const inner = (index: number): number | undefined => options[index].outcome.get(target)?.key;
    const isEverywhere = found.length === options.length && options.at(-1)?.guard === ALWAYS;
    // Where all options lead there alike, it does not matter which is taken.
    const isUniform =
      isEverywhere && options.every(({ applies, guard }, i) => applies === guard && inner(i) === inner(0));
    let condition: Condition;
    if (isUniform) condition = found[found.length - 1].condition;
    else if (!isExclusive && found.length <= MOST_NEGATIONS) condition = nested(found, options, kind, logic);
    else condition = flat(found, options, isExclusive, logic);
    if (condition !== NEVER) outcome.set(target, condition);
  }
  return outcome;
}

/** `a || (!b && (c || d))`: each negation is written once. */
function nested(found: Occurrence[], options: readonly Option[], kind: OptionKind, logic: Logic): Condition {
  if (found.length === 1 && found[0].index === 0) return found[0].condition;
  const inSourceOrder = (conditions: Condition[]): Condition[] =>
    kind === 'statements' ? conditions.reverse() : conditions;
  const passing = (from: number, to: number): Condition[] =>
    to - from > MOST_NEGATIONS ? [logic.omission()] : options.slice(from, to).map(({ applies }) => logic.not(applies));
  let rest = found[found.length - 1].condition;
  for (let i = found.length - 2; i >= 0; i--) {
    const { index, condition, isWhole } = found[i];
    const later = logic.all(inSourceOrder([...passing(isWhole ? index + 1 : index, found[i + 1].index), rest]));
    rest = logic.any(inSourceOrder([condition, later]));
  }
  return logic.all(inSourceOrder([...passing(0, found[0].index), rest]));
}

/** `a || b || (!c && d)`: one term for each option. Of exclusive arms, only `default` negates the others. */
function flat(found: Occurrence[], options: readonly Option[], isExclusive: boolean, logic: Logic): Condition {
  const whole = new Set<number>();
  const terms = found.map(({ index, condition, isWhole }) => {
    const others = isExclusive && options[index].applies !== ALWAYS ? 0 : index - whole.size;
    if (isWhole) whole.add(index);
    if (others === 0) return condition;
    if (others > MOST_NEGATIONS || !isExclusive) return logic.all([logic.omission(), condition]);
    const passed = options.slice(0, index).filter((_, i) => !whole.has(i));
    return logic.all([...passed.map(({ applies }) => logic.not(applies)), condition]);
  });
  return logic.any(terms);
}

/** The outcome of things that do not override each other, such as the processes in two branches of a generate. */
export function unionOf(outcomes: readonly Outcome[], logic: Logic): Outcome {
  if (outcomes.length < 2) return outcomes[0] ?? NOTHING;
  const conditions = new Map<State | typeof ASSIGNED, Condition[]>();
  for (const outcome of outcomes) {
    for (const [target, condition] of outcome) addTo(conditions, target, condition);
  }
  return new Map([...conditions].map(([target, each]) => [target, logic.any(each)]));
}
