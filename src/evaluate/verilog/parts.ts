// The elements and fields of a value: selecting one, and listing them in a pattern.
import type { ListElement, Tree } from '../../code/expression.js';
import { MOST_BITS, unknown } from '../effort.js';
import type { ExpressionPlace } from '../place.js';
import { assigned, indexOf, operandOf } from './expressions.js';
import {
  BIT,
  boundsOf,
  doubtful,
  indexesOf,
  joined,
  lengthOf,
  vector,
  type VerilogType,
  type VerilogValue,
} from './values.js';

/** Where a part lies in a whole. Its type is known even where its index is not. */
export interface VerilogSelection {
  type: VerilogType;
  offset: () => number;
}

/** `.field`, `[index]`, `[left:right]`, `[base+:count]` or `[base-:count]` */
export function selectionOf(
  tree: Extract<Tree, { kind: 'select' | 'member' }>,
  whole: VerilogType,
  place: ExpressionPlace,
): VerilogSelection {
  if (tree.kind === 'member') {
    const { type, offset } = whole.fields?.find(({ name }) => name === tree.name) ?? unknown();
    return { type, offset: () => offset };
  }
  const bounds = boundsOf(whole);
  const { element = BIT, kind } = whole;
  const offsetOf = (index: number): number => {
    const position = bounds.left < bounds.right ? bounds.right - index : index - bounds.right;
    return position >= 0 && position < lengthOf(bounds) ? position * element.width : unknown();
  };
  const { index } = tree;
  if (index.kind !== 'range') return { type: element, offset: () => offsetOf(indexOf(index, place)) };
  const { operator, left } = index;
  const right = indexOf(index.right, place);
  const count = operator === ':' ? lengthOf({ left: indexOf(left, place), right }) : right;
  if (count < 1) unknown();
  return {
    type: { ...vector(count * element.width), kind, element, bounds: { left: count - 1, right: 0 } },
    offset() {
      const first = indexOf(left, place);
      const direction = operator === '+:' ? 1 : -1;
      const last = operator === ':' ? right : first + direction * (count - 1);
      if (operator === ':' && offsetOf(first) < offsetOf(last)) unknown();
      return Math.min(offsetOf(first), offsetOf(last));
    },
  };
}

/** `'{1, 2}`, `'{4{0}}` or `'{name: 1, default: 0}`. A part that is unknown leaves the others known. */
export function patternValue(
  tree: Extract<Tree, { kind: 'aggregate' | 'concatenation' }>,
  type: VerilogType,
  place: ExpressionPlace,
): VerilogValue {
  const elements = tree.kind === 'aggregate' ? tree.elements : tree.parts.map((value) => ({ choices: [], value }));
  const slots = slotsOf(type, place);
  if (elements.every(({ choices }) => choices.length === 0)) {
    if (elements.length * (tree.count ? indexOf(tree.count, place) : 1) !== slots.length) unknown();
    const parts = slots.map((slot, i) => partValue(elements[i % elements.length].value, slot.type, place));
    return joined(parts, type);
  }
  const given = new Map(elements.map((element) => [keyOf(element, type, place), element.value]));
  if (slots.filter(({ key }) => given.has(key)).length + Number(given.has('default')) !== elements.length) unknown();
  const parts = slots.map(({ key, type: own }) => {
    const value = given.get(key);
    return value ? partValue(value, own, place) : defaultValue(given.get('default') ?? unknown(), own, place);
  });
  return joined(parts, type);
}

/** The fields or elements that a pattern has to fill, from left to right. */
function slotsOf(type: VerilogType, place: ExpressionPlace): { key: string | number; type: VerilogType }[] {
  if (!(type.width <= MOST_BITS)) unknown();
  const slots =
    type.fields?.map((field) => ({ key: field.name, type: field.type })) ??
    indexesOf(boundsOf(type)).map((key) => ({ key, type: type.element ?? BIT }));
  place.effort.spend(slots.length);
  return slots;
}

function keyOf({ choices: [choice] }: ListElement, { fields }: VerilogType, place: ExpressionPlace): string | number {
  if (choice?.kind === 'name' && (fields || choice.name === 'default')) return choice.name;
  return indexOf(choice ?? unknown(), place);
}

function partValue(tree: Tree, type: VerilogType, place: ExpressionPlace): VerilogValue {
  return place.effort.attempt(() => assigned(tree, type, place)) ?? doubtful(type);
}

/** A default goes on into structs and arrays, unless they are plain vectors or it has their type. */
function defaultValue(tree: Tree, type: VerilogType, place: ExpressionPlace): VerilogValue {
  const isNested = type.kind === 'unpacked' || type.fields || (type.element?.width ?? 1) > 1;
  if (!isNested || tree.kind === 'aggregate') return partValue(tree, type, place);
  const own = operandOf(tree, place).type;
  if (own.width === type.width && own.kind === type.kind) return partValue(tree, type, place);
  const parts = slotsOf(type, place).map((slot) => defaultValue(tree, slot.type, place));
  return joined(parts, type);
}
