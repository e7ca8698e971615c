import type { Direction } from '../ast/declaration.js';
import { joinRepeat, type OutlineNode } from '../outline/outline.js';
import { firstSpanFrom } from '../source/span.js';
import type { VerilogCursor } from './cursor.js';
import { BUILT_IN_TYPES, DIRECTIONS, NET_TYPES } from './keywords.js';
import { readList, skipMacroElements, type ListSyntax } from './list.js';
import { skipGroup } from './skip.js';
import { plainDeclarator, readDeclarator, readType, withSpans, type DataType } from './types.js';

const PORT_STARTERS = new Set([...DIRECTIONS, 'wire']);
const PORTS: ListSyntax = { element: 'a complete port', closer: ')', starters: PORT_STARTERS };
const ARGUMENTS: ListSyntax = { element: 'a complete argument', closer: ')', starters: PORT_STARTERS };
const PARAMETERS: ListSyntax = {
  element: 'a complete parameter',
  closer: ')',
  starters: new Set(['parameter', 'localparam']),
};

/** The ports that a header only names, each with the name that the body declares it by. */
export type NamedPorts = Map<OutlineNode, string>;

/** Reads the parentheses of `#( … )`. */
export function readParameterList(cursor: VerilogCursor, nodes: OutlineNode[]): boolean {
  let kind: 'parameter' | 'constant' = 'parameter';
  let statement: { first: number; type: DataType } | undefined;
  return readList(cursor, PARAMETERS, () => {
    if (skipMacroElements(cursor)) return true;
    const first = cursor.index;
    if (cursor.at('parameter') || cursor.at('localparam'))
      kind = cursor.kindAt(cursor.advance()) === 'parameter' ? 'parameter' : 'constant';
    const type = readType(cursor);
    const declarator = type && readDeclarator(cursor);
    if (!declarator) return false;
    if (declarator.name !== first || !statement) statement = { first, type };
    const details = {
      type: statement.type.text || undefined,
      dimensions: declarator.dimensions,
      default: declarator.default,
    };
    const node = cursor.node(kind, statement.first, declarator.name, details, first);
    node.children = type.children;
    if (statement.type.text === 'type') cursor.typeNames.add(node.name);
    nodes.push(withSpans(node, statement.type, declarator));
    return true;
  });
}

/** Reads the port list of a unit. The ports that it only names go into `named` too. */
export function readUnitPorts(cursor: VerilogCursor, unit: OutlineNode, named: NamedPorts): boolean {
  return readPortList(cursor, unit.children, 'port', unit.kind === 'checker' ? undefined : named);
}

/** Reads the arguments of a subroutine or property, or with `named` the ports of a module. */
export function readPortList(
  cursor: VerilogCursor,
  nodes: OutlineNode[],
  kind: 'port' | 'argument',
  named?: NamedPorts,
): boolean {
  let direction: Direction = named ? 'inout' : 'input';
  let statement: { first: number; type: DataType; direction: Direction } | undefined;
  const addEmptyPlace = (): void => {
    if (!named || statement || cursor.hasDirectiveSince(cursor.previous)) return;
    const place = cursor.node('port', cursor.index, -1, {});
    named.set(place, '');
    nodes.push(place);
  };
  const readPort = (): boolean => {
    if (skipMacroElements(cursor)) return true;
    const first = cursor.index;
    if (cursor.at('{') && named) return readConcatenatedNames(cursor, nodes, named);
    if (cursor.at('const') && cursor.peek() === 'ref') cursor.advance();
    cursor.accept('local');
    const hasDirection = DIRECTIONS.has(cursor.kind);
    if (hasDirection) direction = cursor.kindAt(cursor.advance()) as Direction;
    cursor.accept('static');
    const type = readType(cursor);
    const isExplicit = cursor.accept('.');
    const isUnnamed = kind === 'argument' && (cursor.at(',') || cursor.at(')'));
    const declarator = type && (isUnnamed ? plainDeclarator(-1) : readDeclarator(cursor));
    if (!declarator) return false;
    const inner = isExplicit && cursor.at('(') ? cursor.after(cursor.index) : declarator.name;
    if (isExplicit && cursor.at('(') && !skipGroup(cursor)) return false;
    if (hasDirection || type.text !== '') {
      const isInterface = named && !hasDirection && namesInterface(cursor, type.text);
      statement = { first, type, direction: isInterface ? 'interface' : direction };
    }
    const { dimensions } = declarator;
    const details = {
      direction: statement?.direction ?? direction,
      type: statement?.type.text ?? '',
      dimensions,
      default: declarator.default,
    };
    const node = cursor.node(kind, statement?.first ?? first, declarator.name, details, first);
    node.children = type.children;
    if (!statement) named?.set(node, cursor.image(inner));
    nodes.push(withSpans(node, statement?.type, declarator));
    return true;
  };
  return readList(cursor, kind === 'port' ? PORTS : ARGUMENTS, readPort, addEmptyPlace);
}

/** Without a direction, a type that is not known as one is an interface. */
function namesInterface(cursor: VerilogCursor, type: string): boolean {
  if (/^interface\b|^[^[]*\./.test(type)) return true;
  return /^[\w`]+$/.test(type) && !isKeyword(type) && !cursor.typeNames.has(type) && !/_[tesu]$/.test(type);
}

function isKeyword(word: string): boolean {
  return (
    BUILT_IN_TYPES.has(word) || NET_TYPES.has(word) || ['var', 'signed', 'unsigned', 'interconnect'].includes(word)
  );
}

function readConcatenatedNames(cursor: VerilogCursor, nodes: OutlineNode[], named: NamedPorts): boolean {
  return readList(cursor, { element: 'a port name', closer: '}' }, () => {
    const name = readDeclarator(cursor)?.name;
    if (name === undefined) return false;
    const node = cursor.node('port', name, name, { direction: 'inout', type: '' });
    named.set(node, node.name);
    nodes.push(node);
    return true;
  });
}

/** Makes one port of its name in the header, its direction in the body and its `reg` or `wire`, in header order. */
export function joinPorts(unit: OutlineNode, named: NamedPorts): void {
  let ports = 0;
  unit.children = withJoinedPorts(unit.children, named).filter((node) => {
    const isEmptyPlace = named.get(node) === '';
    if (isEmptyPlace) (unit.details.emptyPlaces ??= []).push(ports);
    else if (node.kind === 'port') ports++;
    return !isEmptyPlace;
  });
}

function withJoinedPorts(children: OutlineNode[], named: NamedPorts): OutlineNode[] {
  const declared = new Map<string, OutlineNode[]>();
  for (const node of children) {
    if (node.kind !== 'port' || named.has(node)) continue;
    const ports = declared.get(node.name);
    if (ports) ports.push(node);
    else declared.set(node.name, [node]);
  }
  const inHeader = new Set(named.values());
  const placed = new Set<OutlineNode>();
  return children.flatMap((node) => {
    const innerName = named.get(node);
    const ports = declared.get(innerName ?? node.name);
    if (!ports) return node;
    if (innerName !== undefined) {
      if (placed.has(ports[0])) return [];
      placed.add(ports[0]);
      for (const port of ports) joinRepeat(port, { ...node });
      return node.name === innerName ? ports : ports.map((port) => ({ ...port, name: node.name }));
    }
    if (node.kind !== 'signal') return node.kind === 'port' && inHeader.has(node.name) ? [] : node;
    // Under `ifdef` there may be several: the nearest one before is in the same branch.
    const port = ports[Math.max(0, firstSpanFrom(ports, node.start) - 1)];
    completePort(port, node);
    return [];
  });
}

function completePort(port: OutlineNode, signal: OutlineNode): void {
  const { type = '', dimensions, default: initial } = signal.details;
  const portType = port.details.type ?? '';
  const range = /^(?:signed|\[)/.test(portType) && !type.includes('[') && !/int|time/.test(type) ? ` ${portType}` : '';
  port.details = {
    ...port.details,
    type: type + range,
    dimensions: dimensions ?? port.details.dimensions,
    default: initial,
  };
  if (range === '') port.typeSpan = signal.typeSpan ?? port.typeSpan;
  port.dimensionsSpan = signal.dimensionsSpan ?? port.dimensionsSpan;
  port.defaultSpan = signal.defaultSpan;
  port.children = signal.children;
  joinRepeat(port, { ...signal, children: [] });
}
