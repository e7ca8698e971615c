// The types and values of what Verilog declares.
import type { CodeRange, DataType, Tree } from '../../code/expression.js';
import type { OutlineNode } from '../../outline/outline.js';
import { remembered, unknown } from '../effort.js';
import type { Item, ExpressionPlace, RunningVariable } from '../place.js';
import { codeOf, defaultOf, parsed, parsedType } from '../written.js';
import { assigned, indexOf, operandOf, selfSized, valueOf, type Operand } from './expressions.js';
import { callOperand } from './functions.js';
import { hasOwnType, signalOf } from './ports.js';
import { isImplicit, resolveType, withDimensions } from './types.js';
import {
  BIT,
  doubtful,
  integerOf,
  lengthOf,
  valueFrom,
  vector,
  type VerilogType,
  type VerilogValue,
} from './values.js';

const CONSTANTS = ['parameter', 'constant', 'member'];
const VARIABLES = ['port', 'signal', 'field', 'argument'];

/** Matches a `typedef`, and `parameter type T = logic`. */
export function isType({ kind, node }: Item): boolean {
  return kind === 'type' || (CONSTANTS.includes(kind) && node.details.type === 'type');
}

/** The type that an item has or is. For a function it is that of the result. */
export const typeOfItem: (item: Item) => VerilogType = remembered((item) => {
  const { kind, node, place, enumeration } = item;
  if (kind !== 'type' && isType(item)) return typeIn(defaultOf(item), place);
  if (enumeration) return resolveType({ ...enumOf(enumeration), dimensions: [] }, place);
  if (kind === 'port' && !hasOwnType(item)) return typeOfItem(signalOf(item) ?? unknown());
  const span = node.typeSpan;
  const written = span && parsedType(codeOf(item, span));
  if (CONSTANTS.includes(kind) && (!written || isImplicit(written))) return valueOfItem(item).type;
  const type = written ? resolveType(written, place) : BIT;
  return withDimensions(type, node.dimensionsSpan && codeOf(item, node.dimensionsSpan), place);
});

export const valueOfItem: (item: Item) => VerilogValue = remembered((item) => {
  const { node, place, enumeration } = item;
  if (!CONSTANTS.includes(item.kind) || isType(item)) unknown();
  if (enumeration) return node.dimensionsSpan ? unknown() : memberValue(item, enumeration);
  const written = node.typeSpan && codeOf(item, node.typeSpan);
  if (written && !isImplicit(parsedType(written))) return assigned(defaultOf(item), typeOfItem(item), place);
  return node.dimensionsSpan ? unknown() : untypedValue(defaultOf(item), written, place);
});

/** A parameter without a type has that of its value, with any sign that is written. */
export function untypedValue(tree: Tree, written: CodeRange | undefined, place: ExpressionPlace): VerilogValue {
  const value = valueOf(tree, place);
  const { modifiers = [] } = written ? parsedType(written) : {};
  const isSigned = modifiers.includes('signed');
  if (value.type.kind !== 'packed' || !(isSigned || modifiers.includes('unsigned'))) return value;
  return { ...value, type: vector(value.type.width, isSigned) };
}

function enumOf(item: Item): DataType {
  const { node } = item;
  const tree = node.details.type === 'type' ? defaultOf(item) : undefined;
  const type = tree?.kind === 'type' ? tree.type : parsedType(codeOf(item, node.typeSpan ?? unknown()));
  return type.keyword === 'enum' ? type : unknown();
}

/** For each member, the last one up to it that has a value written, and how many members lie between. */
const countsOf = remembered((enumeration: Item) => {
  const { body = unknown() } = enumOf(enumeration);
  const members = enumeration.node.children.filter(({ declaration }) => !declaration?.inactive);
  // A macro may stand for members that the tree does not have.
  if (body.code.split(',', body.first, body.last).length !== members.length) unknown();
  const counts = new Map<OutlineNode, { from: OutlineNode | undefined; count: number }>();
  let next: { from: OutlineNode | undefined; count: number } = { from: undefined, count: 0 };
  for (const member of members) {
    if (member.defaultSpan) next = { from: member, count: 0 };
    counts.set(member, next);
    const series = member.dimensionsSpan && codeOf(enumeration, member.dimensionsSpan);
    next = { from: next.from, count: next.count + (series ? seriesLength(series, enumeration.place) : 1) };
  }
  return counts;
});

/** How many members `S[3]` or `S[1:4]` declares. */
function seriesLength(range: CodeRange, place: ExpressionPlace): number {
  const index = parsed(range.code.expression(range.first, range.last));
  if (index.kind !== 'range') return indexOf(index, place);
  return lengthOf({ left: indexOf(index.left, place), right: indexOf(index.right, place) });
}

function memberValue(member: Item, enumeration: Item): VerilogValue {
  const type = typeOfItem(member);
  const { from, count } = countsOf(enumeration).get(member.node) ?? unknown();
  const start = from?.defaultSpan && assigned(parsed(codeOf(member, from.defaultSpan)), type, member.place);
  const number = (start ? integerOf(start) : 0n) + BigInt(count);
  const value = valueFrom(number, type);
  return integerOf(value) === number ? value : unknown();
}

/** The type that an expression names or writes out, if it is one. */
export function typeNamedBy(tree: Tree, place: ExpressionPlace): VerilogType | undefined {
  if (tree.kind === 'type') return resolveType(tree.type, place);
  if (tree.kind === 'select') {
    // `word_t [3:0]` reads like a selection.
    let name = tree.of;
    while (name.kind === 'select') name = name.of;
    return typeNamedBy(name, place) && resolveType(parsedType(tree), place);
  }
  const meaning = place.meaningsOf(tree).at(0);
  if (meaning?.kind === 'local type') return (meaning as RunningVariable<VerilogValue>).value.type;
  return meaning && 'node' in meaning && isType(meaning) ? typeOfItem(meaning) : undefined;
}

/** The type that an expression is or has, as the argument of `$bits`. */
export function typeIn(tree: Tree, place: ExpressionPlace): VerilogType {
  return typeNamedBy(tree, place) ?? operandOf(tree, place).type;
}

export function namedOperand(tree: Tree, place: ExpressionPlace): Operand {
  const meaning = place.meaningsOf(tree).at(0) ?? unknown();
  if (meaning.kind === 'variable') {
    const { value } = meaning as RunningVariable<VerilogValue>;
    return selfSized(value.type, () => value);
  }
  if (!('node' in meaning) || isType(meaning)) unknown();
  if (meaning.kind === 'function') return callOperand(tree, [], place);
  if (!CONSTANTS.includes(meaning.kind) && !VARIABLES.includes(meaning.kind)) unknown();
  const type = typeOfItem(meaning);
  if (VARIABLES.includes(meaning.kind)) return selfSized(type, () => doubtful(type));
  return selfSized(type, () => place.effort.attempt(() => valueOfItem(meaning)) ?? doubtful(type));
}
