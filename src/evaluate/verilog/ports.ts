// Where the type of a Verilog port is written, which is not always beside its name.
import { readVariables } from '../../code/verilog-simple-statements.js';
import type { OutlineNode } from '../../outline/outline.js';
import { spanAround, type Span } from '../../source/span.js';
import { DIRECTIONS } from '../../verilog/keywords.js';
import type { Item } from '../place.js';
import { codeOf, parsedType } from '../written.js';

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

/**
 * The outline completes `output [7:0] q;` with the last `reg` or `wire` of that name. If one of those is switched off,
 * the type is that of the active one, or where that has no width, the port's own.
 */
export function typeSpanOfPort(port: Item): Span | undefined {
  const { node, reading, place } = port;
  const signals = node.repeats?.filter(({ kind }) => kind === 'signal') ?? [];
  const isActive = ({ nameStart }: OutlineNode): boolean => !spanAround(reading.outline.branches, nameStart)?.inactive;
  if (signals.every(isActive)) return node.typeSpan;
  const span = signals.findLast(isActive)?.typeSpan;
  if (span) {
    const { keyword = 'reg', name, dimensions } = parsedType(codeOf(port, span));
    if (name || dimensions.length > 0 || !['reg', 'logic'].includes(keyword)) return span;
  }
  const { code, first, last } = place.workings.scopes
    .localsOf(reading)
    .rangeOf({ start: node.start, end: node.nameEnd });
  const { type } = readVariables(code, first, last);
  return code.span(type.first, type.last);
}
