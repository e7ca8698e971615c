import type { Tree } from '../../code/expression.js';
import { unknown } from '../effort.js';
import { realLiteral, type Numbers } from '../numbers.js';
import type { Item, Place } from '../place.js';
import { valueOfItem } from './declarations.js';
import { valueOf } from './expressions.js';
import { typeOfItem } from './types.js';
import { numberIn, partsOf, positionOf, widthOf, type Type, type Value } from './values.js';

/** The numbers of VHDL. */
export const vhdlNumbers: Numbers = {
  bitsOf: (item: Item) => widthOf(typeOfItem(item)),
  valueOf(item: Item) {
    if (item.kind === 'member') return String(positionOf(valueOfItem(item)));
    // Tables and records are the dearest constants, and have no literal.
    return hasLiteral(typeOfItem(item)) ? printed(valueOfItem(item), item.place) : unknown();
  },
  workOut: (item: Item) => (valueOfItem(item).data === undefined ? unknown() : item),
  valueOfTree: (tree: Tree, place: Place) => printed(valueOf(tree, place), place),
};

function hasLiteral({ kind, element }: Type): boolean {
  return kind === 'array' ? element?.kind === 'enum' : kind !== 'record' && kind !== 'other';
}

function printed(value: Value, place: Place): string {
  const { type, data } = value;
  if (data === undefined || !hasLiteral(type)) unknown();
  if (typeof data === 'number') return realLiteral(data);
  if (typeof data === 'string') return spelling(data, type, place);
  if (typeof data === 'bigint') return type.units ? inLargestUnit(data, type.units) : String(data);
  const characters = partsOf(data).map((one) => (typeof one === 'string' && one[0] === "'" ? one[1] : unknown()));
  if (['ufixed', 'sfixed', 'float'].some((base) => base === type.base)) unknown();
  const mayBeNumber = type.element?.isBit ?? type.element?.base === undefined;
  const number = mayBeNumber ? place.effort.attempt(() => numberIn(value)) : undefined;
  return number === undefined ? `"${characters.join('').replaceAll('"', '""')}"` : String(number);
}

/** An enumeration literal as its type declares it. */
function spelling(literal: string, { base }: Type, { home }: Place): string {
  const members = typeof base === 'object' && literal[0] !== "'" ? base.children : [];
  return members.find(({ name }) => home.keyOf(name) === literal)?.name ?? literal;
}

function inLargestUnit(amount: bigint, units: ReadonlyMap<string, bigint>): string {
  const [unit, size] =
    [...units].findLast(([, one], i) => i === 0 || (amount !== 0n && amount % one === 0n)) ?? unknown();
  return `${amount / size} ${unit}`;
}
