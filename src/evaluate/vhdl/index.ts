import type { Tree } from '../../code/expression.js';
import { unknown } from '../effort.js';
import { realLiteral, writtenLiteralOf, type Numbers } from '../numbers.js';
import type { Item, ExpressionPlace } from '../place.js';
import { valueOfItem } from './declarations.js';
import { valueOf } from './expressions.js';
import { typeOfItem } from './types.js';
import { numberIn, partsOf, positionOf, widthOf, type Data, type VhdlType, type VhdlValue } from './values.js';

/** The numbers of VHDL. */
export const vhdlNumbers: Numbers = {
  bitsOf: (item: Item) => widthOf(typeOfItem(item)),
  valueOf(item: Item) {
    if (item.kind === 'member') return String(positionOf(valueOfItem(item)));
    // Tables and records are the slowest constants to work out, and have no literal.
    const type = typeOfItem(item);
    const value = hasLiteral(type) ? printed(valueOfItem(item), item.place) : unknown();
    return type.kind === 'real' || type.kind === 'physical' ? (writtenLiteralOf(item) ?? value) : value;
  },
  workOut: (item: Item) => (valueOfItem(item).data === undefined ? unknown() : item),
  valueOfTree: (tree: Tree, place: ExpressionPlace) => printed(valueOf(tree, place), place),
};

function hasLiteral({ kind, element }: VhdlType): boolean {
  return kind === 'array' ? element?.kind === 'enum' : kind !== 'record' && kind !== 'other';
}

function printed(value: VhdlValue, place: ExpressionPlace): string {
  const { type, data } = value;
  if (data === undefined || !hasLiteral(type)) unknown();
  if (typeof data === 'number') return realLiteral(data);
  if (typeof data === 'string' && data[0] !== "'") return spelling(data, type, place);
  if (typeof data === 'string') return isPrintable(data) ? data : unknown();
  if (typeof data === 'bigint') return type.units ? inLargestUnit(data, type.units) : String(data);
  const characters = partsOf(data).map((one) => (isPrintable(one) ? one[1] : unknown()));
  // Their bits are not the number that they stand for.
  if (['ufixed', 'sfixed', 'float'].some((base) => base === type.base)) unknown();
  const mayBeNumber = type.element?.isBit ?? type.element?.base === undefined;
  const number = mayBeNumber ? place.effort.attempt(() => numberIn(value)) : undefined;
  return number === undefined ? `"${characters.join('').replaceAll('"', '""')}"` : String(number);
}

/** Matches a character that can stand in a literal, which a line feed cannot. */
function isPrintable(data: Data): data is string {
  return typeof data === 'string' && data[0] === "'" && data[1] >= ' ';
}

/** An enumeration literal as its type declares it. */
function spelling(literal: string, { base }: VhdlType, { home }: ExpressionPlace): string {
  const members = typeof base === 'object' ? base.children : [];
  return members.find(({ name }) => home.keyOf(name) === literal)?.name ?? literal;
}

function inLargestUnit(amount: bigint, units: ReadonlyMap<string, bigint>): string {
  const [unit, size] =
    [...units].findLast(([, one], i) => i === 0 || (amount !== 0n && amount % one === 0n)) ?? unknown();
  return `${amount / size} ${unit}`;
}
