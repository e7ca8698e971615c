// Where the type of a Verilog port is written, which is not always beside its name.
import { DIRECTIONS } from '../../verilog/keywords.js';
import type { Item } from '../place.js';

/** False for a port of a modport, for one that stands for an expression, and for one that only the heading names. */
export function hasOwnType(item: Item): boolean {
  const { node, place, reading } = item;
  if (node.details.expression !== undefined || isListedAgain(item)) return false;
  // The arguments of a checker take the types of what they are given.
  if (place.home.owner?.kind === 'checker') return node.typeSpan !== undefined;
  const { code, first } = place.workings.scopes.localsOf(reading).rangeOf(node);
  return node.typeSpan !== undefined || DIRECTIONS.has(code.kindAt(first));
}

function isListedAgain({ place }: Item): boolean {
  return place.home.owner?.kind === 'modport' || place.home.owner?.kind === 'clocking';
}

/** The signal that a port of a modport or clocking block stands for. */
export function signalOf(port: Item): Item | undefined {
  const { home, workings } = port.place;
  if (!isListedAgain(port) || port.node.details.expression !== undefined || port.node.defaultSpan) return undefined;
  const declaration = home.parent?.get(port.node.name)?.declaration;
  return declaration && ['port', 'signal'].includes(declaration.kind) ? workings.itemOf(declaration) : undefined;
}
