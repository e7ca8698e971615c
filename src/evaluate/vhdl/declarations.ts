// The values of what VHDL declares.
import type { Tree } from '../../code/expression.js';
import { depthChange } from '../../source/tokens.js';
import { remembered, unknown } from '../effort.js';
import type { Item, Meaning, ExpressionPlace, RunningVariable } from '../place.js';
import { defaultOf } from '../written.js';
import { assigned, valueOf } from './expressions.js';
import { STANDARD_VALUES } from './standard.js';
import { keyOf, standardNameOf, typeOfItem } from './types.js';
import type { VhdlType, VhdlValue } from './values.js';

const CONSTANTS = ['parameter', 'constant'];

export const valueOfItem: (item: Item) => VhdlValue = remembered((item) => {
  const { kind, node, place } = item;
  if (kind === 'member') return { type: typeOfItem(item), data: keyOf(item) };
  if (kind === 'alias' && !node.typeSpan) return valueOf(defaultOf(item), place);
  if (kind !== 'alias' && (!CONSTANTS.includes(kind) || isGenericOfBlock(item))) unknown();
  if (kind === 'constant' && !node.defaultSpan) return valueOfItem(namesakesInBody(item).at(0) ?? unknown());
  return assigned(defaultOf(item), typeOfItem(item), place);
});

/** Matches the `n` of `b : block generic (n : natural := 1);`, which gets its value from the block's generic map. */
function isGenericOfBlock({ node, reading, place: { home, workings } }: Item): boolean {
  const block = home.owner?.kind === 'generate' ? workings.itemOf(home.owner) : undefined;
  if (!block) return false;
  const { code, first, last } = workings.scopes.localsOf(reading).rangeOf({ start: block.node.start, end: node.start });
  let depth = 0;
  for (let i = first; i <= last; i++) depth += depthChange(code.kindAt(i));
  return depth > 0;
}

/** What the body of an item's package declares under its name, where the body is in another file. */
export function namesakesInBody({ node, place: { workings, home } }: Item): Item[] {
  const first = workings.names.bodyOf(home)?.get(node.name);
  const all = first ? [first, ...(first.namesakes ?? [])] : [];
  return all.flatMap(({ declaration }) => (declaration && workings.itemOf(declaration)) ?? []);
}

/** The value of a name that is no function. */
export function namedValue(
  tree: Tree,
  meanings: readonly Meaning[],
  place: ExpressionPlace,
  expected?: VhdlType,
): VhdlValue {
  if (meanings.length === 0) return STANDARD_VALUES.get(standardNameOf(tree, place)) ?? unknown();
  const [meaning] = meanings;
  if (meaning.kind === 'variable') return (meaning as RunningVariable<VhdlValue>).value;
  if (meaning.kind === 'scope') return unitValue(meaning.definition.name, meaning.definition.scope, place);
  if (meaning.kind === 'member' || meaning.kind === 'function') return literalAmong(meanings, expected);
  if (!('node' in meaning) || meaning.kind === 'type') unknown();
  const mayHaveValue = meaning.kind === 'alias' || CONSTANTS.includes(meaning.kind);
  const value = mayHaveValue ? place.effort.attempt(() => valueOfItem(meaning)) : undefined;
  return value ?? { type: typeOfItem(meaning), data: undefined };
}

/** Several enumerations may have a literal of one name, and so may `boolean` or `severity_level`. */
function literalAmong(meanings: readonly Meaning[], expected: VhdlType | undefined): VhdlValue {
  const values = meanings.flatMap((one) => (one.kind === 'member' ? valueOfItem(one) : []));
  const { data, type } = values.at(0) ?? unknown();
  const standard = typeof data === 'string' ? STANDARD_VALUES.get(data) : undefined;
  if (values.length === 1 && !standard) return { type, data };
  const all = standard ? [...values, standard] : values;
  return all.find((one) => one.type.base === expected?.base) ?? { type: { kind: 'enum' }, data };
}

/** A unit of one of the project's physical types. */
function unitValue(name: string, scope: ExpressionPlace['home'], place: ExpressionPlace): VhdlValue {
  const owner = scope.declarations.find((one) => one.kind === 'type' && scope.get(one.name)?.members?.get(name));
  const type = typeOfItem((owner && place.workings.itemOf(owner)) ?? unknown());
  return { type, data: type.units?.get(scope.keyOf(name)) ?? unknown() };
}
