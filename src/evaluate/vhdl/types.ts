import type { CodeRange, DataType, Tree } from '../../code/expression.js';
import { remembered, unknown } from '../effort.js';
import type { Item, ExpressionPlace } from '../place.js';
import { codeOf, defaultOf, parsed, parsedType } from '../written.js';
import { valueOf } from './expressions.js';
import { literalValue } from './literals.js';
import { enumerationOf, STANDARD_TYPES } from './standard.js';
import { ANY_INTEGER, indexesOf, integerOf, OTHER, positionOf, type VhdlRange, type VhdlType } from './values.js';

/** A range, and the type of its bounds. */
export interface TypedRange extends VhdlRange {
  type: VhdlType;
}

/** The type that an item is or is declared with. For a function it is that of the result. */
export const typeOfItem: (item: Item) => VhdlType = remembered((item) => {
  const { kind, node, place, enumeration } = item;
  if (enumeration) return typeOfItem(enumeration);
  if (node.details.type === 'record') {
    const fields = activeChildren(item).map((field) => ({ name: keyOf(field), type: typeOrOther(field) }));
    return { kind: 'record', base: node, fields };
  }
  const range = codeOf(item, node.typeSpan ?? unknown());
  if (kind !== 'type') return subtypeIn(range, place);
  if (node.children.length > 0) return enumerationOf(node, activeChildren(item).map(keyOf));
  const written = parsedType(range);
  if (written.keyword === 'array') return { ...arrayType(written, place), base: node };
  if (written.name || !written.range) return subtypeIn(range, place);
  const { type, ...bounds } = rangeOf(written.range, place);
  if (node.bodyStart === undefined) return { kind: type.kind, base: node, range: bounds };
  return { kind: 'physical', base: node, range: bounds, units: unitsOf(item, node.bodyStart) };
});

export function typeOrOther(item: Item): VhdlType {
  return item.place.effort.attempt(() => typeOfItem(item)) ?? OTHER;
}

function activeChildren({ node, reading, place }: Item): Item[] {
  const children = node.children.filter(({ declaration }) => !declaration?.inactive);
  return children.map((child) => ({ kind: child.kind, node: child, reading, place }));
}

/** A name or character as values hold it. */
export function keyOf({ node: { name }, place }: Item): string {
  return name[0] === "'" ? name : place.home.keyOf(name);
}

/** Reads `hz; khz = 1000 hz;`. */
function unitsOf(item: Item, start: number): Map<string, bigint> {
  const { code, first, last } = codeOf(item, { start, end: item.node.end });
  const units = new Map<string, bigint>();
  for (const part of code.split(';', first, last)) {
    if (code.kindAt(part.first) !== 'identifier') break;
    const times = part.last === part.first + 3 ? integerOf(literalValue(code.image(part.first + 2))) : 1n;
    units.set(
      code.name(part.first),
      part.first === part.last ? 1n : times * (units.get(code.name(part.last)) ?? unknown()),
    );
  }
  return units;
}

/** The subtype that a subtype indication gives. */
function subtypeIn(range: CodeRange, place: ExpressionPlace): VhdlType {
  return resolve(parsedType(range), place, range.last);
}

function resolve({ keyword, name, dimensions, range }: DataType, place: ExpressionPlace, last: number): VhdlType {
  if (keyword || !name) unknown();
  // The reader of types stops before the tick of `data'subtype`.
  const mark = name.code.kindAt(name.last + 1) === "'" ? parsed(name.code.expression(name.first, last)) : name;
  const type = typeNamedBy(mark, place) ?? unknown();
  if (!range) return constrain(type, dimensions, place);
  // Bounds that are not known leave the values usable.
  return { ...type, range: place.effort.attempt(() => rangeOf(range, place, type)) };
}

/** Applies index constraints, each to the next dimension that is open, or the constraints of a record's fields. */
function constrain(type: VhdlType, constraints: readonly Tree[], place: ExpressionPlace): VhdlType {
  if (constraints.length === 0) return type;
  if (type.fields) {
    const byField = new Map(constraints.map((one) => fieldConstraint(one, place)));
    const fields = type.fields.map(({ name, type: own }) => ({
      name,
      type: constrain(own, byField.get(name) ?? [], place),
    }));
    return { ...type, fields };
  }
  const [first, ...rest] = constraints;
  const isOpen = first.code.kindAt(first.first) === 'open';
  // In `pair_t(7 downto 0)`, where the array already has its bounds, tools disagree on what is constrained.
  if (!type.element || (type.range && !isOpen)) unknown();
  const range = isOpen ? type.range : rangeOf(first, place, type.index);
  return { ...type, range, element: constrain(type.element, rest, place) };
}

/** `data(7 downto 0)` or `lanes(0 to 3)(7 downto 0)` */
function fieldConstraint(tree: Tree, place: ExpressionPlace): [string, Tree[]] {
  const constraints: Tree[] = [];
  let name = tree;
  for (; name.kind === 'call'; name = name.of) constraints.unshift(...name.elements.map(({ value }) => value));
  return name.kind === 'name' ? [place.home.keyOf(name.name), constraints] : unknown();
}

function arrayType({ dimensions, element = unknown() }: DataType, place: ExpressionPlace): VhdlType {
  const inner = place.effort.attempt(() => resolve(element, place, element.name?.last ?? 0)) ?? OTHER;
  const isAttribute = element.name?.code.kindAt(element.name.last + 1) === "'";
  return dimensions.reduceRight(
    (row, tree): VhdlType => {
      if (tree.kind === 'binary' && tree.right.kind === 'name' && tree.right.name === '<>')
        return { kind: 'array', index: typeNamedBy(tree.left, place) ?? unknown(), element: row };
      const { type, ...range } = rangeOf(tree, place);
      return { kind: 'array', index: { ...type, range }, range, element: row };
    },
    isAttribute ? OTHER : inner,
  );
}

/** The type that a name stands for, if it is one. */
export function typeNamedBy(tree: Tree, place: ExpressionPlace): VhdlType | undefined {
  if (tree.kind === 'attribute') {
    const attribute = tree.name.toLowerCase();
    if (attribute !== 'subtype' && attribute !== 'element') return undefined;
    const type = typeOfPrefix(tree.of, place);
    return attribute === 'subtype' ? type : (type.element ?? unknown());
  }
  const meaning = place.meaningsOf(tree).at(0);
  if (!meaning) return STANDARD_TYPES.get(standardNameOf(tree, place));
  if (meaning.kind === 'type') return typeOfItem(meaning);
  if (meaning.kind !== 'alias' || meaning.node.typeSpan) return undefined;
  return place.effort.nested(() => typeNamedBy(defaultOf(meaning), meaning.place));
}

/** The name in lower case, where `name` or `ieee.package.name` is not declared in the project. Otherwise it is empty. */
export function standardNameOf(tree: Tree, place: ExpressionPlace): string {
  const isSelected = tree.kind === 'member' && place.meaningsOf(tree.of).at(0)?.kind === 'scope';
  return tree.kind === 'name' || isSelected ? tree.name.toLowerCase() : '';
}

/** The subtype of what stands before the tick of an attribute. */
export function typeOfPrefix(tree: Tree, place: ExpressionPlace): VhdlType {
  const named = typeNamedBy(tree, place);
  if (named) return named;
  const value = valueOf(tree, place);
  return value.type.kind === 'array' && !value.type.range ? { ...value.type, range: indexesOf(value) } : value.type;
}

/** Whether an index or choice is `7 downto 0`, `data'range`, `natural range 0 to 3` or the name of a subtype. */
export function isRange(tree: Tree, place: ExpressionPlace): boolean {
  if (tree.kind === 'range' || (tree.kind === 'binary' && tree.operator === 'range')) return true;
  const named = tree.kind === 'call' ? tree.of : tree;
  if (named.kind === 'attribute') return ['range', 'reverse_range'].includes(named.name.toLowerCase());
  return typeNamedBy(tree, place) !== undefined;
}

export function rangeOf(tree: Tree, place: ExpressionPlace, expected?: VhdlType): TypedRange {
  if (tree.kind === 'binary' && tree.operator === 'range')
    return rangeOf(tree.right, place, typeNamedBy(tree.left, place));
  if (tree.kind === 'range') {
    const [left, right] = [tree.left, tree.right].map((bound) => valueOf(bound, place, expected));
    const type = expected ?? (left.type.base === undefined ? right.type : left.type);
    return { left: positionOf(left, type), right: positionOf(right, type), isDown: tree.operator === 'downto', type };
  }
  if (!isRange(tree, place)) unknown();
  const named = tree.kind === 'call' ? tree.of : tree;
  if (named.kind !== 'attribute') return boundsOf(typeNamedBy(tree, place) ?? unknown());
  const range = boundsOf(
    typeOfPrefix(named.of, place),
    tree.kind === 'call' ? tree.elements[0]?.value : undefined,
    place,
  );
  if (named.name.toLowerCase() === 'range') return range;
  return { left: range.right, right: range.left, isDown: !range.isDown, type: range.type };
}

/** The values of a scalar subtype, or the indexes of one dimension of an array. */
export function boundsOf(type: VhdlType, dimension?: Tree, place?: ExpressionPlace): TypedRange {
  let row = type;
  for (let i = dimension && place ? integerOf(valueOf(dimension, place)) : 1n; i > 1n; i--)
    row = row.element ?? unknown();
  return { ...(row.range ?? unknown()), type: row.kind === 'array' ? (row.index ?? ANY_INTEGER) : row };
}
