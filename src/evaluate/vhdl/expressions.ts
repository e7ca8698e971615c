import type { Tree } from '../../code/expression.js';
import { unknown } from '../effort.js';
import type { ExpressionPlace } from '../place.js';
import { namedValue } from './declarations.js';
import { callValue, functionsAmong, overloadedOperator } from './functions.js';
import { literalValue } from './literals.js';
import { applyBinary, applyUnary, COMPARISONS, isTrue } from './operators.js';
import { aggregateValue, partValue, selectionsOf } from './parts.js';
import { INTEGER, realFrom, rounded, STANDARD_FUNCTIONS, STRING, truth } from './standard.js';
import { boundsOf, standardNameOf, typeNamedBy, typeOfPrefix } from './types.js';
import { ANY_INTEGER, charactersOf, convert, integerOf, lengthOf, positionOf, valueAt } from './values.js';
import type { VhdlType, VhdlValue } from './values.js';

type Of<Kind> = Extract<Tree, { kind: Kind }>;

/** The result of these has the type of the operands, as far as they are arrays. */
const KEEP_TYPE = ['&', 'and', 'or', 'xor', 'nand', 'nor', 'xnor', 'not'];

/** `expected` is the type that the place of the expression calls for. It gives an aggregate its shape and chooses among overloads. */
export function valueOf(tree: Tree, place: ExpressionPlace, expected?: VhdlType): VhdlValue {
  const value = place.effort.nested(() => read(tree, place, expected));
  if (tree.kind !== 'name' && typeof value.data === 'object') place.effort.spend(value.data.length >> 4);
  return value;
}

/** The value that an object of a type has once it is given an expression. */
export function assigned(tree: Tree, type: VhdlType, place: ExpressionPlace): VhdlValue {
  return convert(valueOf(tree, place, type), type);
}

function read(tree: Tree, place: ExpressionPlace, expected: VhdlType | undefined): VhdlValue {
  switch (tree.kind) {
    case 'literal': {
      const value = literalValue(tree.text);
      if (tree.unit === undefined) return value;
      return applyBinary('*', value, valueOf({ ...tree, kind: 'name', name: tree.unit }, place));
    }
    case 'name':
    case 'member': {
      const meanings = place.meaningsOf(tree);
      if (tree.kind === 'member' && meanings.length === 0 && !standardNameOf(tree, place)) return selected(tree, place);
      const functions = meanings.some(({ kind }) => kind === 'member') ? [] : functionsAmong(meanings);
      return functions.length > 0
        ? callValue(functions, '', [], place, expected)
        : namedValue(tree, meanings, place, expected);
    }
    case 'parentheses':
      return valueOf(tree.inner, place, expected);
    case 'cast':
      return assigned(tree.value, typeNamedBy(tree.type, place) ?? unknown(), place);
    case 'aggregate':
      return aggregateValue(tree.elements, expected, place);
    case 'attribute':
      return attributeValue(tree, undefined, place);
    case 'call':
      return appliedValue(tree, place, expected);
    case 'conditional': {
      const arm = tree.arms.find(({ condition }) => isTrue(valueOf(condition, place)));
      return valueOf(arm?.value ?? tree.otherwise ?? unknown(), place, expected);
    }
    case 'unary': {
      const operand = valueOf(tree.operand, place, operandType(tree.operator, expected));
      return overloadedOperator(tree.operator, [operand], place, expected) ?? applyUnary(tree.operator, operand);
    }
    case 'binary':
      return binaryValue(tree, place, expected);
    default:
      return unknown();
  }
}

function operandType(operator: string, result: VhdlType | undefined): VhdlType | undefined {
  return result?.kind === 'array' && KEEP_TYPE.includes(operator) ? { ...result, range: undefined } : undefined;
}

function binaryValue(
  { operator, left, right }: Of<'binary'>,
  place: ExpressionPlace,
  expected: VhdlType | undefined,
): VhdlValue {
  const hint = operandType(operator, expected);
  const a = valueOf(left, place, hint);
  if ((operator === 'and' && a.data === 'false') || (operator === 'or' && a.data === 'true')) return a;
  const b = valueOf(right, place, COMPARISONS.includes(operator) ? (operandType('&', a.type) ?? a.type) : hint);
  // Two elements make an array of whichever type is expected.
  const isPair =
    operator === '&' && hint?.element?.kind === 'array' && ![a, b].some(({ type }) => type.element?.kind === 'array');
  if (isPair && a.type.base === hint.element?.base && b.type.base === a.type.base)
    return { type: hint, data: [a.data, b.data] };
  return overloadedOperator(operator, [a, b], place, expected) ?? applyBinary(operator, a, b);
}

function selected(tree: Of<'member' | 'call'>, place: ExpressionPlace): VhdlValue {
  const whole = valueOf(tree.of, place);
  return selectionsOf(tree, whole, place).reduce(partValue, whole);
}

/** `name(…)` is a conversion, a call, an element or a slice, by what the name is. */
function appliedValue(tree: Of<'call'>, place: ExpressionPlace, expected: VhdlType | undefined): VhdlValue {
  const { of, elements } = tree;
  const only = elements.length === 1 ? elements[0].value : undefined;
  const type = typeNamedBy(of, place);
  if (type) return converted(valueOf(only ?? unknown(), place), type);
  if (of.kind === 'attribute') return attributeValue(of, only ?? unknown(), place);
  const meanings = place.meaningsOf(of);
  const functions = functionsAmong(meanings);
  const name = 'name' in of ? of.name.toLowerCase() : '';
  const isStandard = meanings.length === 0 && STANDARD_FUNCTIONS.has(standardNameOf(of, place));
  return functions.length > 0 || isStandard
    ? callValue(functions, name, elements, place, expected)
    : selected(tree, place);
}

function converted(value: VhdlValue, type: VhdlType): VhdlValue {
  const { type: own, data } = value;
  if (type.kind === 'array' && own.kind === 'array' && own.element?.kind === type.element?.kind)
    return convert({ type: { ...own, base: type.base }, data }, type);
  if (type.kind === 'real' && own.kind === 'integer') return convert(realFrom(Number(integerOf(value))), type);
  if (type.kind === 'integer' && typeof data === 'number') return convert({ type, data: BigInt(rounded(data)) }, type);
  return convert(type.kind === own.kind && !type.fields ? { type, data } : value, type);
}

function attributeValue({ of, name }: Of<'attribute'>, input: Tree | undefined, place: ExpressionPlace): VhdlValue {
  const type = typeOfPrefix(of, place);
  const attribute = name.toLowerCase();
  if (type.kind !== 'array' && input) {
    const value = valueOf(input, place, attribute === 'val' ? INTEGER : type);
    if (attribute === 'image') return { type: STRING, data: charactersOf(imageOf(value)) };
    const position = type.kind === 'real' ? unknown() : BigInt(positionOf(value, type));
    if (attribute === 'pos') return { type: ANY_INTEGER, data: position };
    return valueAt(position + ({ val: 0n, succ: 1n, pred: -1n }[attribute] ?? unknown()), type);
  }
  const range = boundsOf(type, input, place);
  const { left, right, isDown } = range;
  if (attribute === 'length') return { type: ANY_INTEGER, data: BigInt(lengthOf(range)) };
  if (attribute === 'ascending') return truth(!isDown);
  const bounds = { left, right, low: isDown ? right : left, high: isDown ? left : right };
  return valueAt(Object.hasOwn(bounds, attribute) ? bounds[attribute as 'left'] : unknown(), range.type);
}

function imageOf({ type, data }: VhdlValue): string {
  return typeof data === 'string' || (typeof data === 'bigint' && type.kind === 'integer') ? String(data) : unknown();
}
