import type { Declaration } from '../../ast/declaration.js';
import type { ListElement, Expression } from '../../code/expression.js';
import { bitsOf } from '../../code/literal.js';
import { scopesOf } from '../../semantic/lookup.js';
import type { Scope } from '../../semantic/scope.js';
import type { TargetedWrite } from '../behaviour/behaviour.js';
import { bare, formOf, namesOf } from '../behaviour/form.js';
import { select, type Constant, type UnitNames, type Variable } from '../behaviour/names.js';
import { bitsIn, isTrue } from '../behaviour/terms.js';

/** What an assignment does to a variable. */
export type NextValue =
  | { kind: 'constant'; constant: Constant }
  | { kind: 'copy'; variable: Variable }
  /** One more or less than `variable`; or, `isInOrder`, the member that is declared after or before it. */
  | { kind: 'step'; variable: Variable; by: 1 | -1; isInOrder?: boolean }
  /** `hold` changes nothing; `opaque` is part of a constant that is declared elsewhere; `data` is anything else. */
  | { kind: 'hold' | 'opaque' | 'data' };

const DATA: NextValue = { kind: 'data' };
const HOLD: NextValue = { kind: 'hold' };
const ZERO: Constant = { kind: 'constant', name: '0', isLiteral: true, definition: undefined };

export function nextValueOf(
  { assignment, target, scope }: TargetedWrite,
  variable: Variable,
  names: UnitNames,
): NextValue {
  const extra = target.selectors.length - variable.selectors.length;
  if (extra <= 0) {
    const selectors = variable.selectors.slice(target.selectors.length);
    return partOf(assignment.value, selectors, selectors.length > 0 ? typeOf(target) : undefined, scope, names);
  }
  const bit = extra === 1 ? names.bit(assignment.target, scope) : undefined;
  if (!bit || formOf(assignment.value).kind !== 'literal') return DATA;
  return isTrue(assignment.value) ? { kind: 'constant', constant: bit.index } : HOLD;
}

/** The scope of the enumeration or record that is a variable's type. */
export function typeOf({ definition, selectors }: Variable): Scope | undefined {
  return selectors.reduce(typeOfPart, definition && scopesOf(definition).at(0));
}

export function enumerationOf(variable: Variable): Declaration | undefined {
  const type = typeOf(variable);
  return type?.declarations.at(0)?.kind === 'member' ? type.owner : undefined;
}

function typeOfPart(type: Scope | undefined, selector: string): Scope | undefined {
  if (selector.startsWith('[')) return type;
  const field = type?.get(selector.slice(1));
  return field && scopesOf(field).at(0);
}

/** The part of a value that the selectors pick. `type` is that of the whole. */
export function partOf(
  value: Expression,
  selectors: readonly string[],
  type: Scope | undefined,
  scope: Scope,
  names: UnitNames,
): NextValue {
  const found = names.resolve(value, scope);
  const inside = (part: Expression, rest: readonly string[], partType = type): NextValue =>
    value.code.budget.nested(() => partOf(part, rest, partType, scope, names));
  if (found?.kind === 'variable')
    return stepOf(value, scope, names) ?? { kind: 'copy', variable: select(found, selectors) };
  if (selectors.length === 0) return found ? constantValue(found) : computedValue(value, scope, names);
  const form = formOf(value);
  if (form.kind === 'aggregate') {
    const [selector, ...rest] = selectors;
    const position = type?.declarations.findIndex(({ name }) => `.${scope.keyOf(name)}` === selector) ?? -1;
    const element = elementAt(form.elements, selector, position);
    return element ? inside(element.value, rest, typeOfPart(type, selector)) : DATA;
  }
  if (!found) return DATA;
  if (found.isLiteral) return names.valueOf(found) === 0n ? { kind: 'constant', constant: ZERO } : DATA;
  const given = names.defaultOf(found.definition?.declaration);
  // A constant that is defined as itself is not followed.
  if (given && names.constant(given, scope)?.definition !== found.definition) return inside(given, selectors);
  // `'{default: IDLE}` reaches through all levels.
  return found.definition?.enumeration ? constantValue(found) : { kind: 'opaque' };
}

function elementAt(elements: ListElement[], selector: string, position: number): ListElement | undefined {
  const name = selector.startsWith('.') ? selector.slice(1) : selector.slice(1, -1);
  const placed: ListElement | undefined = elements[position];
  return (
    elements.find((element) => namesOf(element).includes(name)) ??
    (placed?.choices.length === 0 ? placed : elements.find(isForTheRest))
  );
}

function isForTheRest(element: ListElement): boolean {
  const [name] = namesOf(element);
  return name === 'others' || name === 'default';
}

/** `'x` marks what cannot happen. */
function constantValue(constant: Constant): NextValue {
  return constant.isLiteral && bitsOf(constant.name)?.includes('?') ? HOLD : { kind: 'constant', constant };
}

/** Follows `1 << IDLE`, `state + 1`, `(others => '0')` and `state.next()`. */
function computedValue(value: Expression, scope: Scope, names: UnitNames): NextValue {
  const form = formOf(value);
  if (form.kind === 'shift' && isTrue(form.operands[0])) {
    const index = names.constant(form.operands[1], scope);
    return index ? { kind: 'constant', constant: { ...index, isBit: true } } : DATA;
  }
  if ((form.kind === 'plus' || form.kind === 'minus') && isTrue(form.operands[1])) {
    const variable = names.variable(form.operands[0], scope);
    return variable ? { kind: 'step', variable, by: form.kind === 'plus' ? 1 : -1 } : DATA;
  }
  const fill = fillOf(value);
  if (fill) return fill === '0' ? { kind: 'constant', constant: ZERO } : HOLD;
  return stepOf(value, scope, names) ?? DATA;
}

/** The bit that fills `(others => '0')`, `'{default: 0}` or `{WIDTH{1'b0}}`. */
function fillOf(value: Expression): string | undefined {
  const tree = bare(value);
  let bits: string | undefined;
  if (tree.kind === 'concatenation' && tree.count && tree.parts.length === 1) bits = bitsIn(tree.parts[0]);
  else if (tree.kind === 'aggregate' && tree.elements.length === 1 && isForTheRest(tree.elements[0]))
    bits = bitsIn(tree.elements[0].value);
  return bits?.length === 1 ? bits : undefined;
}

const STEPS = new Map<string, 1 | -1>([
  ['next', 1],
  ['succ', 1],
  ['prev', -1],
  ['pred', -1],
]);

/** `state.next()`, `state.prev` and `state_t'succ(state)`. */
function stepOf(value: Expression, scope: Scope, names: UnitNames): NextValue | undefined {
  const tree = bare(value);
  const callee = tree.kind === 'call' ? tree.of : tree;
  const argument = tree.kind === 'call' ? tree.elements.at(0)?.value : undefined;
  const isMethod = callee.kind === 'member' && !tree.code.isVhdl && !argument;
  if (!isMethod && callee.kind !== 'attribute') return undefined;
  const operand = isMethod ? callee.of : argument;
  const by = operand && STEPS.get(tree.code.name(callee.last));
  const variable = by && names.variable(operand, scope);
  const isRecord = variable && typeOf(variable)?.declarations.at(0)?.kind === 'field';
  return variable && !isRecord ? { kind: 'step', variable, by, isInOrder: true } : undefined;
}
