// The elements and fields of a value: selecting some, and listing them in an aggregate.
import type { ListElement, Tree } from '../../code/expression.js';
import { unknown } from '../effort.js';
import type { ExpressionPlace } from '../place.js';
import { valueOf } from './expressions.js';
import { isRange, rangeOf } from './types.js';
import {
  convert,
  filled,
  fits,
  indexesOf,
  lengthOf,
  NO_VALUE,
  offsetOf,
  OTHER,
  partsOf,
  positionOf,
} from './values.js';
import type { Data, VhdlRange, VhdlType, VhdlValue } from './values.js';

/** One step from a value to a part of it. Only a slice has a length. */
export interface VhdlSelection {
  type: VhdlType;
  offset: number;
  length?: number;
}

/** `.field`, `(index)`, `(row, column)` or `(range)` */
export function selectionsOf(
  tree: Extract<Tree, { kind: 'member' | 'call' }>,
  whole: VhdlValue,
  place: ExpressionPlace,
): VhdlSelection[] {
  if (tree.kind === 'member') {
    const { fields = [] } = whole.type;
    const offset = fields.findIndex(({ name }) => name === place.home.keyOf(tree.name));
    return offset < 0 ? unknown() : [{ type: fields[offset].type, offset }];
  }
  let row = whole;
  return tree.elements.map(({ value: index }) => {
    const selection = indexSelection(index, row, place);
    row = partValue(row, selection);
    return selection;
  });
}

function indexSelection(index: Tree, array: VhdlValue, place: ExpressionPlace): VhdlSelection {
  const { type } = array;
  const indexes = indexesOf(array);
  if (!isRange(index, place)) {
    const position = positionOf(valueOf(index, place, type.index), type.index);
    return { type: type.element ?? OTHER, offset: offsetOf(indexes, position) };
  }
  const range = rangeOf(index, place, type.index);
  const length = lengthOf(range);
  if (length > 0 && (range.isDown !== indexes.isDown || offsetOf(indexes, range.right) < 0)) unknown();
  return { type: { ...type, range }, offset: length > 0 ? offsetOf(indexes, range.left) : 0, length };
}

export function partValue({ data }: VhdlValue, { type, offset, length }: VhdlSelection): VhdlValue {
  if (data === undefined) return { type, data };
  return { type, data: length === undefined ? partsOf(data)[offset] : partsOf(data).slice(offset, offset + length) };
}

/** A copy of some data, with the part that the selections lead to replaced. */
export function withPart(
  data: Data,
  [selection, ...inner]: readonly VhdlSelection[],
  part: Data,
  place: ExpressionPlace,
): Data {
  if (!selection) return part;
  const { offset, length } = selection;
  const parts = partsOf(data);
  place.effort.spend(parts.length >> 6);
  if (length === undefined) return parts.with(offset, withPart(parts[offset], inner, part, place));
  const slice = partsOf(withPart(parts.slice(offset, offset + length), inner, part, place));
  return [...parts.slice(0, offset), ...slice, ...parts.slice(offset + length)];
}

/** A part that is unknown leaves the others known. */
export function aggregateValue(
  elements: readonly ListElement[],
  expected: VhdlType | undefined,
  place: ExpressionPlace,
): VhdlValue {
  if (expected?.fields) return recordValue(elements, expected, expected.fields, place);
  if (expected?.kind !== 'array') unknown();
  const { element = OTHER } = expected;
  const others = elements.find(isOthers);
  const listed = elements.filter((one) => one !== others);
  let elementType = element;
  /** The data for some elements in a row, which VHDL-2008 also takes from an array. */
  const dataOf = (tree: Tree, count?: number): readonly Data[] => {
    const value = valueOrNothing(tree, element, place);
    if (value.type.kind === 'array' && !fits(value, element)) {
      const parts = fits(value, expected) ? partsOf(value.data) : unknown();
      return count === undefined || count === parts.length ? parts : unknown();
    }
    // Without a count, what is not known could be any number of elements.
    if (value.type === OTHER && count === undefined && !expected.range) unknown();
    const part = convert(value, element);
    if (elementType === element) elementType = part.type;
    return filled(count ?? 1, part.data);
  };
  const byPosition = listed.filter(({ choices }) => choices.length === 0).flatMap(({ value }) => dataOf(value));
  const byChoice = listed.flatMap(({ choices, value }) =>
    choices.map((one) => ({ range: choiceRange(one, expected, place), value })),
  );
  if (!others && byChoice.length === 0) return { type: { ...expected, element: elementType }, data: byPosition };
  const range = others ? (expected.range ?? unknown()) : spanning(byChoice, expected);
  const data = filled(lengthOf(range), others && dataOf(others.value, 1)[0]);
  byPosition.forEach((one, i) => (data[i < data.length ? i : unknown()] = one));
  for (const { range: own, value } of byChoice.filter((one) => lengthOf(one.range) > 0)) {
    const [first, last] = [offsetOf(range, own.left), offsetOf(range, own.right)];
    const parts = dataOf(value, lengthOf(own));
    // A slice that runs against the aggregate's direction changes that direction.
    if (first > last && parts.some((one) => one !== parts[0])) unknown();
    parts.forEach((one, i) => (data[Math.min(first, last) + i] = one));
  }
  return { type: { ...expected, range, element: elementType }, data };
}

function isOthers({ choices: [choice] }: ListElement): boolean {
  return choice?.code.kindAt(choice.first) === 'others';
}

function valueOrNothing(tree: Tree, type: VhdlType, place: ExpressionPlace): VhdlValue {
  return place.effort.attempt(() => valueOf(tree, place, type)) ?? NO_VALUE;
}

function choiceRange(choice: Tree, { index }: VhdlType, place: ExpressionPlace): VhdlRange {
  if (isRange(choice, place)) return rangeOf(choice, place, index);
  const position = positionOf(valueOf(choice, place, index), index);
  return { left: position, right: position, isDown: false };
}

/** From the lowest choice to the highest, in the direction that the type calls for. */
function spanning(choices: readonly { range: VhdlRange }[], { range, index }: VhdlType): VhdlRange {
  const { isDown } = range ?? index?.range ?? unknown();
  const lows = choices.map(({ range: one }) => (one.isDown ? one.right : one.left));
  const highs = choices.map(({ range: one }) => (one.isDown ? one.left : one.right));
  const [low, high] = [lows.reduce((a, b) => (a < b ? a : b)), highs.reduce((a, b) => (a > b ? a : b))];
  return isDown ? { left: high, right: low, isDown } : { left: low, right: high, isDown };
}

function recordValue(
  elements: readonly ListElement[],
  type: VhdlType,
  fields: NonNullable<VhdlType['fields']>,
  place: ExpressionPlace,
): VhdlValue {
  const given = new Map<string, Tree>();
  elements.forEach(({ choices, value }, i) => {
    if (choices.length === 0) given.set(fields.at(i)?.name ?? unknown(), value);
    for (const choice of choices) given.set(choice.kind === 'name' ? place.home.keyOf(choice.name) : unknown(), value);
  });
  const parts = fields.map(({ name, type: own }) =>
    convert(valueOrNothing(given.get(name) ?? given.get('others') ?? unknown(), own, place), own),
  );
  const constrained = fields.map(({ name }, i) => ({ name, type: parts[i].type }));
  return { type: { ...type, fields: constrained }, data: parts.map(({ data }) => data) };
}
