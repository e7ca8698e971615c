// Follows a type by its names alone, so that a struct is found even where its width is not known.
import type { DataType, Tree } from '../code/expression.js';
import { unknown } from './effort.js';
import type { StructuredType } from './evaluation.js';
import type { Item } from './place.js';
import { isType } from './verilog/declarations.js';
import { signalOf } from './verilog/ports.js';
import { codeOf, defaultOf, parsedType } from './written.js';

const TYPED = ['port', 'signal', 'field', 'type', 'parameter', 'constant', 'argument', 'alias'];

/** Gives nothing for any other type, which is too common to give up with an exception. */
export function structureOf(item: Item, isInArray = false): StructuredType | undefined {
  const { kind, node, place, declaration = unknown() } = item;
  if (!TYPED.includes(kind)) return undefined;
  const isArray = isInArray || node.dimensionsSpan !== undefined;
  if (node.details.type === 'record') return { declaration, kind: 'record', isPacked: false, isArray };
  const signal = signalOf(item);
  if (signal) return structureOf(signal, isArray);
  const standsForType = kind === 'alias' ? !node.typeSpan : kind !== 'type' && !place.home.isVhdl && isType(item);
  if (standsForType) return namedStructure(defaultOf(item), item, isArray);
  const span = node.typeSpan;
  if (!span) return undefined;
  // A macro that is not known may stand in a dimension, and does not matter here.
  const range =
    place.effort.attempt(() => codeOf(item, span)) ?? place.workings.scopes.localsOf(item.reading).rangeOf(span);
  return writtenStructure(parsedType(range), item, isArray);
}

function writtenStructure(type: DataType, item: Item, isInArray: boolean): StructuredType | undefined {
  const { keyword: kind, name, element, modifiers, dimensions } = type;
  const isArray = isInArray || kind === 'array' || (dimensions.length > 0 && !item.place.home.isVhdl);
  if (kind === 'array' && element) return writtenStructure(element, item, isArray);
  if (kind !== 'enum' && kind !== 'struct' && kind !== 'union') return name && namedStructure(name, item, isArray);
  // In `enum {…} a, b;` only the first name has the members.
  const { node, declaration: own, place } = item;
  const declaration = node.children.length > 0 ? own : place.home.get(node.name)?.body;
  return declaration && { declaration, kind, isPacked: modifiers.includes('packed'), isArray };
}

function namedStructure(tree: Tree, user: Item, isArray: boolean): StructuredType | undefined {
  return user.place.effort.nested(() => {
    if (tree.kind === 'select') return namedStructure(tree.of, user, true);
    if (tree.kind === 'type') return writtenStructure(tree.type, user, isArray);
    const meaning = user.place.meaningsOf(tree).at(0);
    return meaning && 'node' in meaning ? structureOf(meaning, isArray) : undefined;
  });
}
