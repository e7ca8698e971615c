import type { Connection } from '../ast/declaration.js';
import type { Binding } from '../outline/facts.js';
import type { OutlineNode } from '../outline/outline.js';
import { foldName, type VhdlCursor } from './cursor.js';
import { readExpression, recover, skipExpression, skipParentheses } from './skip.js';

const UNIT_KEYWORDS = new Set(['entity', 'component', 'configuration']);

/** Whether an instance follows the label that ends before the token `first`. */
export function isInstance(cursor: VhdlCursor, first: number): boolean {
  if (cursor.kindAt(first) !== 'identifier') return UNIT_KEYWORDS.has(cursor.kindAt(first));
  let last = first;
  while (cursor.kindAt(last + 1) === '.') last += 2;
  const next = cursor.kindAt(last + 1);
  if (next === ';') return !cursor.procedureNames.has(foldName(cursor.image(last)));
  return next === 'generic' || next === 'port';
}

/** Reads what follows `label :`. */
export function readInstance(cursor: VhdlCursor, nodes: OutlineNode[], label: number): void {
  const unitFirst = cursor.at('identifier') ? cursor.index : cursor.index + 1;
  const { kind: unitKind, name: of, library, architecture, path } = readUnitName(cursor);
  const typeSpan = cursor.span(unitFirst);
  const table = cursor.connectionTable;
  const firstRow = table.count;
  const parameters: Connection[] = [];
  const connections: Connection[] = [];
  const isWhole = readMap(cursor, 'generic', parameters) && readMap(cursor, 'port', connections);
  if (!isWhole || (!cursor.expect(';', label) && cursor.peek() !== ':')) recover(cursor, label);
  const node = cursor.node('instance', label, label, { of, unitKind, library, architecture, parameters, connections });
  node.typeSpan = typeSpan;
  if (unitKind === 'component' && path.length > 1) node.componentPath = path;
  node.connectionRows = { table, parameters: firstRow, connections: firstRow + parameters.length };
  nodes.push(node);
}

/** Reads `entity lib.name(architecture)`, `configuration lib.name` or the name of a component. */
export function readUnitName(
  cursor: VhdlCursor,
): Binding & { kind: 'entity' | 'component' | 'configuration'; path: string[] } {
  const keyword = UNIT_KEYWORDS.has(cursor.kind) ? cursor.kindAt(cursor.advance()) : '';
  const kind = keyword === 'entity' || keyword === 'configuration' ? keyword : 'component';
  const path = readSelectedName(cursor);
  // A component lies in a package, so `parts.ram` names no library.
  const library = path.length > (kind === 'component' ? 2 : 1) ? path[0] : undefined;
  const architecture = cursor.at('(') && cursor.peek() === 'identifier' ? cursor.image(cursor.index + 1) : undefined;
  if (cursor.at('(')) skipParentheses(cursor);
  return { kind, library, name: path.at(-1) ?? '', architecture, path };
}

/** The parts of `library.package.name`, or none when it is broken. */
export function readSelectedName(cursor: VhdlCursor): string[] {
  const path: string[] = [];
  do {
    if (!cursor.expect('identifier', cursor.previous)) return [];
    path.push(cursor.image(cursor.previous));
  } while (cursor.accept('.'));
  return path;
}

function readMap(cursor: VhdlCursor, keyword: string, connections: Connection[]): boolean {
  const first = cursor.index;
  if (!cursor.accept(keyword)) return true;
  if (!cursor.expect('map', first) || !cursor.expect('(', first)) return false;
  for (;;) {
    const element = cursor.index;
    const connection = readConnection(cursor);
    if (connection) connections.push(connection);
    if (!connection || !(cursor.at(',') || cursor.at(')'))) {
      cursor.expected(connection ? "',' or ')'" : 'a complete association', element);
      while (cursor.accept('=>')) skipExpression(cursor);
    }
    if (!cursor.accept(',')) return cursor.accept(')');
  }
}

function readConnection(cursor: VhdlCursor): Connection | undefined {
  const { starts } = cursor.tokens;
  const first = cursor.index;
  const start = starts[first];
  let value = readExpression(cursor);
  const nameEnd = cursor.at('=>') ? cursor.offset : start;
  const name = value !== undefined && cursor.accept('=>') ? value : undefined;
  const valueStart = name === undefined ? start : starts[cursor.index];
  if (name !== undefined) value = readExpression(cursor);
  if (value === undefined) return undefined;
  if (cursor.kindAt(cursor.previous) === 'open') value = '';
  cursor.connectionTable.add(start, nameEnd, valueStart, cursor.offset);
  const connection: Connection = name === undefined ? { value } : { name, value };
  if (cursor.isInactive(first)) connection.inactive = true;
  return connection;
}
