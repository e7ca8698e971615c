import type { Budget } from '../../code/budget.js';
import type { Expression } from '../../code/expression.js';
import type { Choice } from '../behaviour/actions.js';
import type { Fork } from '../behaviour/behaviour.js';
import { formOf } from '../behaviour/form.js';
import type { UnitNames } from '../behaviour/names.js';
import { bitsIn, isTrue } from '../behaviour/terms.js';
import { enumerationOf } from '../machine/next-value.js';
import type { Condition } from './condition.js';

/** Every value of the subjects is tried, so together they may have no more bits than this. */
const MOST_BITS = 6;

/** Whether no two arms match together, `default` aside. */
export function hasDistinctLabels({ subject, arms }: Choice): boolean {
  return (
    subject !== undefined &&
    !isTrue(subject) &&
    !arms.some(({ labels, defines }) => defines ?? labels.some(hasWildcard))
  );
}

/** Whether one of the conditions always holds, where they compare a few bits with literals. */
export function coversAllValues(conditions: readonly Condition[], budget: Budget): boolean {
  const widths = new Map<number, number>();
  const isLiteral = ({ parts, subject, bits }: Condition): boolean => {
    if (parts) return parts.every(isLiteral);
    if (subject === undefined || bits === undefined) return false;
    widths.set(subject, bits.length);
    return true;
  };
  if (!conditions.every(isLiteral)) return false;
  let total = 0;
  const offsets = new Map<number, number>();
  for (const [subject, width] of widths) {
    offsets.set(subject, total);
    total += width;
  }
  if (total > MOST_BITS) return false;
  const holds = ({ parts, binding, subject = 0, bits = '' }: Condition, value: string): boolean => {
    budget.spend(1);
    if (!parts) return value.startsWith(bits, offsets.get(subject));
    return binding === 'and' ? parts.every((part) => holds(part, value)) : parts.some((part) => holds(part, value));
  };
  for (let i = 0; i < 2 ** total; i++) {
    const value = i.toString(2).padStart(total, '0');
    if (!conditions.some((condition) => holds(condition, value))) return false;
  }
  return true;
}

/** Whether the subject is of an enumeration, and each member has an arm. */
export function coversAllMembers({ choice: { subject, arms }, scope }: Fork, names: UnitNames): boolean {
  const variable = subject && names.variable(subject, scope);
  const members = variable && enumerationOf(variable)?.children;
  if (!members) return false;
  const labels = arms.flatMap((arm) =>
    arm.labels.map((label) => scope.keyOf(names.constant(label, scope)?.name ?? '')),
  );
  const named = new Set(labels);
  return named.size >= members.length && members.every(({ name }) => named.has(scope.keyOf(name)));
}

function hasWildcard(label: Expression): boolean {
  const form = formOf(label);
  const parts = form.kind === 'concatenate' ? form.operands : [label];
  return parts.some((part) => bitsIn(part)?.includes('?'));
}
