import { addTo } from '../collections.js';
import { oppositeOf } from '../outline/conditionals.js';
import { joinRepeat, type OutlineNode } from '../outline/outline.js';
import { firstSpanFrom, spanAround } from '../source/span.js';
import type { VerilogCursor } from './cursor.js';
import { namesInterface, type NamedPorts } from './ports.js';

/** Types with a width of their own, which take no range from a port's declaration. */
const SIZED_TYPES = ['integer', 'int', 'shortint', 'longint', 'byte', 'time', 'real', 'realtime'];
/** Bounds the work on a generated file that declares one port thousands of times. */
const MOST_ALTERNATIVES = 8;

/**
 * For a unit whose header only names its ports: makes one port of the name in the header, the direction in the body and
 * its `reg` or `wire`, in header order.
 */
export function joinPorts(cursor: VerilogCursor, unit: OutlineNode, named: NamedPorts): void {
  const declared = portsInBody(cursor, unit, named);
  const uses = new Map<string, number>();
  for (const names of named.values()) for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  const placed = new Set<OutlineNode>();
  const children: OutlineNode[] = [];
  let portCount = 0;
  const addPort = (port: OutlineNode): void => {
    children.push(port);
    portCount++;
  };

  for (const node of unit.children) {
    const names = named.get(node);
    const ports = declared.get(names?.[0] ?? node.name) ?? [];
    if (!names) {
      if (placed.has(node)) continue;
      if (node.kind === 'signal' && ports.length > 0)
        for (const port of portsOfSignal(cursor, ports, node)) completePort(cursor, port, node);
      else if (node.kind !== 'port') children.push(node);
      else if (!uses.has(node.name)) addPort(node);
      else children.push(asSignal(node));
      continue;
    }
    const isWhole =
      node.details.expression === undefined && (node.details.dimensions === undefined || uses.get(names[0]) === 1);
    if (node.name === '') (unit.details.emptyPlaces ??= []).push(portCount);
    else if (!isWhole) addPort(asPartialPort(node, names, declared));
    else if (ports.length === 0) addPort(node);
    else if (!placed.has(ports[0])) for (const port of ports) addPort(placeInHeader(port, node, placed));
    else if (node.name !== names[0]) addPort(Object.assign(node, { details: { ...ports[0].details } }));
    // `(a, a)` has two places for one port. Under a conditional, the branches each name it once.
    else if (!cursor.branchAt(cursor.tokens.indexAt(node.start))) (unit.details.emptyPlaces ??= []).push(portCount);
  }
  unit.children = children;
}

/** The declarations with a direction, by name. An interface has none, and is declared like a signal: `lane_if.sink up;`. */
function portsInBody(cursor: VerilogCursor, { children }: OutlineNode, named: NamedPorts): Map<string, OutlineNode[]> {
  const declared = new Map<string, OutlineNode[]>();
  for (const node of children) if (node.kind === 'port' && !named.has(node)) addTo(declared, node.name, node);
  const undeclared = new Set([...named.values()].flat().filter((name) => !declared.has(name)));
  for (const node of undeclared.size > 0 ? children : []) {
    if (node.kind !== 'signal' || !undeclared.has(node.name)) continue;
    const { type = '', dimensions, default: initial } = node.details;
    const direction = namesInterface(cursor, { text: type, span: node.typeSpan }) ? 'interface' : 'inout';
    node.kind = 'port';
    node.details = { direction, type, dimensions, default: initial };
    addTo(declared, node.name, node);
  }
  return declared;
}

/** Under `ifdef` a port may be declared once in each branch. A `reg` in another branch is not its own. */
function portsOfSignal(cursor: VerilogCursor, ports: OutlineNode[], signal: OutlineNode): OutlineNode[] {
  if (ports.length === 1) return ports;
  const conditionsOf = ({ nameStart }: OutlineNode): string[] =>
    spanAround(cursor.branches, nameStart)?.conditions ?? [];
  const excluded = new Set(conditionsOf(signal).map(oppositeOf));
  const first = Math.max(0, firstSpanFrom(ports, signal.start) - MOST_ALTERNATIVES);
  return ports
    .slice(first, first + 2 * MOST_ALTERNATIVES)
    .filter((port) => !conditionsOf(port).some((condition) => excluded.has(condition)));
}

/** `.clock(ck)` gives the port `ck` its outer name. */
function placeInHeader(port: OutlineNode, inHeader: OutlineNode, placed: Set<OutlineNode>): OutlineNode {
  placed.add(port);
  joinRepeat(port, { ...inHeader });
  port.name = inHeader.name;
  return port;
}

/** A port that is `{upper, lower}` or `word[7:4]` inside has the direction of its parts, and a slice has its range. */
function asPartialPort(node: OutlineNode, names: readonly string[], declared: Map<string, OutlineNode[]>): OutlineNode {
  const parts = names.flatMap((name) => declared.get(name) ?? []);
  const { dimensions, expression = `${node.name}${dimensions}` } = node.details;
  const [direction = 'inout', other] = new Set(parts.map(({ details }) => details.direction));
  const range =
    expression.startsWith('{') || !expression.includes(':') ? '' : expression.slice(expression.indexOf('['));
  if (dimensions !== undefined) node.name = expression;
  node.details = { direction: other ? 'inout' : direction, type: range, expression };
  node.dimensionsSpan = undefined;
  return node;
}

/** What is only a part of a port, or cut up into several, is a signal of the module. */
function asSignal(port: OutlineNode): OutlineNode {
  const { type, dimensions, default: initial } = port.details;
  return Object.assign(port, { kind: 'signal', details: { type: type || undefined, dimensions, default: initial } });
}

/** Adds `reg q = 0;` to `output [3:0] q;`. One that is switched off gives an active port only its comments. */
function completePort(cursor: VerilogCursor, port: OutlineNode, signal: OutlineNode): void {
  joinRepeat(port, { ...signal, children: [] });
  const isInactive = ({ nameStart }: OutlineNode): boolean => cursor.isInactive(cursor.tokens.indexAt(nameStart));
  if (isInactive(signal) && !isInactive(port)) return;
  const { type = '', dimensions, default: initial } = signal.details;
  const portType = port.details.type ?? '';
  const hasRange = portType.startsWith('[') || portType.startsWith('signed');
  const keepsRange = hasRange && !type.includes('[') && !type.split(' ').some((word) => SIZED_TYPES.includes(word));
  port.details = {
    ...port.details,
    type: keepsRange ? `${type} ${portType}` : type,
    dimensions: dimensions ?? port.details.dimensions,
    default: initial,
  };
  if (!keepsRange) port.typeSpan = signal.typeSpan;
  port.dimensionsSpan = signal.dimensionsSpan ?? port.dimensionsSpan;
  port.defaultSpan = signal.defaultSpan;
  port.children = signal.children;
}
