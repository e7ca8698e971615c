import type { Arm } from '../behaviour/actions.js';
import type { Behaviour, Fork } from '../behaviour/behaviour.js';
import { bitsIn, isTrue, termOfArm } from '../behaviour/terms.js';
import type { Stage, Update } from '../machine/flow.js';
import { ALWAYS, NEVER, type Condition } from './condition.js';

/** Conditions with more different tests in them than this are taken to be possible together. */
const MOST_TESTS = 10;

/**
 * The write enable of `if (state_we) state <= state_next;`, where combinational logic sets it. Its updates say `enable`
 * wherever it may be switched on.
 */
export function writeEnableOf(arm: Arm, fork: Fork, behaviour: Behaviour): Stage | undefined {
  if (fork.driver.timing !== 'clocked' || fork.choice.subject || arm.labels.length === 0) return undefined;
  const term = termOfArm(arm, fork, behaviour.names);
  const tested = term.kind === 'value' ? term.source : term.kind === 'equal' && isTrue(term.right) && term.left;
  const variable = tested ? behaviour.names.variable(tested, fork.scope) : undefined;
  const writes = variable ? behaviour.writesTo(variable) : [];
  if (!variable || writes.length < 2 || writes.some(({ driver }) => driver.timing !== 'combinational'))
    return undefined;
  const updates = writes.map((write): Update => {
    const isOff = bitsIn(write.assignment.value) === '0';
    return { write, next: { kind: isOff ? 'hold' : 'enable' }, dependsOnState: false, stateLabels: [] };
  });
  return { variable, updates };
}

/** False only when no values of the tests in two conditions make both true. */
export function canHoldTogether(first: Condition, second: Condition): boolean {
  const bits = new Map<number, number>();
  let size = 0;
  const holds = (condition: Condition, values: number): boolean => {
    const { key, parts, opposite, binding } = condition;
    size++;
    if (condition === ALWAYS || condition === NEVER) return condition === ALWAYS;
    if (opposite) return !holds(opposite, values);
    if (parts) {
      const each = parts.map((part) => holds(part, values));
      return binding === 'and' ? !each.includes(false) : each.includes(true);
    }
    const bit = bits.get(Math.abs(key)) ?? 2 ** bits.size;
    bits.set(Math.abs(key), bit);
    return ((values & bit) !== 0) === key > 0;
  };
  // The first round finds the tests.
  holds(first, 0);
  holds(second, 0);
  if (bits.size > MOST_TESTS || size > MOST_TESTS ** 2) return true;
  for (let values = 0; values < 2 ** bits.size; values++)
    if (holds(first, values) && holds(second, values)) return true;
  return false;
}
