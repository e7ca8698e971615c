import type { Connection } from '../ast/declaration.js';
import type { OutlineNode } from '../outline/outline.js';
import type { VerilogCursor } from './cursor.js';
import { STRENGTHS } from './keywords.js';
import { readList, type ListSyntax } from './list.js';
import {
  expectSemicolon,
  groupEnd,
  recover,
  skipDimensions,
  skipExpression,
  skipGroup,
  skipMacro,
  skipName,
} from './skip.js';
import { namedTypeEnd } from './types.js';

const CONNECTIONS: ListSyntax = { element: 'a complete connection', closer: ')' };

/** Whether `unit #(…) name […] (` starts at the cursor, and not the declaration of a variable. */
export function isInstance(cursor: VerilogCursor): boolean {
  const last = namedTypeEnd(cursor, cursor.index);
  if (last < 0) {
    // Parameters with an error in them, or a primitive without a name.
    return cursor.peek() === '#' || (cursor.peek() === '(' && cursor.at('identifier'));
  }
  let next = cursor.after(cursor.after(last));
  while (cursor.kindAt(next) === '[') {
    const end = groupEnd(cursor, next);
    if (end < 0) return false;
    next = cursor.after(end);
  }
  return cursor.kindAt(next) === '(';
}

/** Reads instances of a module, interface, primitive or gate. */
export function readInstances(cursor: VerilogCursor, nodes: OutlineNode[]): void {
  const first = cursor.index;
  if (cursor.at('macro')) skipMacro(cursor);
  else cursor.advance();
  let of = cursor.shared(cursor.text(first));
  while (cursor.accept('::') || cursor.accept('.')) of = cursor.image(cursor.advance());
  const typeSpan = cursor.span(first);
  if (cursor.at('(') && STRENGTHS.has(cursor.peek())) skipGroup(cursor);
  const table = cursor.connectionTable;
  const parameterRow = table.count;
  const parameters: Connection[] = [];
  if (cursor.accept('#')) {
    if (!cursor.at('(')) parameters.push(connectionAt(cursor, -1, cursor.advance(), cursor.previous));
    else if (!readConnections(cursor, parameters)) return recover(cursor, first);
  }
  for (let ownFirst = first; ; ownFirst = cursor.index) {
    const name = cursor.at('identifier') || cursor.at('macro') ? cursor.index : -1;
    if (name >= 0) skipName(cursor);
    const dimensionsFirst = cursor.index;
    if (!skipDimensions(cursor) || !cursor.at('(')) {
      cursor.missing("an instance's name and connections", first);
      return recover(cursor, first);
    }
    const dimensions = cursor.index === dimensionsFirst ? undefined : cursor.text(dimensionsFirst);
    const dimensionsSpan = dimensions === undefined ? undefined : cursor.span(dimensionsFirst);
    const connectionRows = { table, parameters: parameterRow, connections: table.count };
    const connections: Connection[] = [];
    const closed = readConnections(cursor, connections);
    const isLast = !closed || !cursor.at(',');
    if (!closed) cursor.accept(';');
    else if (isLast) expectSemicolon(cursor, first);
    // A copy has no spare room, which a list that grew has.
    const details = { of, dimensions, parameters, connections: connections.slice() };
    const node = cursor.node('instance', first, name, details, ownFirst);
    node.typeSpan = typeSpan;
    node.dimensionsSpan = dimensionsSpan;
    node.connectionRows = connectionRows;
    nodes.push(node);
    if (isLast) return;
    cursor.advance();
  }
}

function readConnections(cursor: VerilogCursor, connections: Connection[]): boolean {
  const readOne = (): boolean => {
    const connection = readConnection(cursor);
    if (connection) connections.push(connection);
    return connection !== undefined;
  };
  return readList(cursor, CONNECTIONS, readOne, () => {
    if (connections.at(-1)?.name === undefined)
      connections.push(connectionAt(cursor, -1, cursor.index, cursor.index - 1));
  });
}

function readConnection(cursor: VerilogCursor): Connection | undefined {
  const first = cursor.index;
  if (!cursor.accept('.')) {
    if (cursor.at('macro') && cursor.peek() === '.' && !cursor.onSameLine(first, cursor.after(first))) cursor.advance();
    else if (!skipExpression(cursor) || cursor.index === first) return undefined;
    return connectionAt(cursor, -1, first, cursor.previous);
  }
  if (cursor.at(')') || cursor.at(',') || cursor.at(';')) return undefined;
  const name = cursor.advance();
  if (!cursor.at('(')) return connectionAt(cursor, name, name, name);
  const open = cursor.index;
  return skipGroup(cursor)
    ? connectionAt(cursor, name, open + 1, cursor.previous - 1, innerText(cursor, open))
    : undefined;
}

/** Makes a connection whose value is the tokens `first` to `last`, and records its place. By position, `name` is -1. */
function connectionAt(
  cursor: VerilogCursor,
  name: number,
  first: number,
  last: number,
  text = cursor.text(first, last),
): Connection {
  const { starts, ends } = cursor.tokens;
  const end = last < first ? starts[first] : ends[last];
  cursor.connectionTable.add(name < 0 ? 0 : starts[name], name < 0 ? 0 : ends[name], starts[first], end);
  const value = cursor.shared(text);
  const connection: Connection = name < 0 ? { value } : { name: cursor.shared(cursor.image(name)), value };
  if (cursor.isInactive(name < 0 ? first : name)) connection.inactive = true;
  return connection;
}

/** Reads `bind target unit name (…);`, and `bind target : u1, u2 unit name (…);`. */
export function readBind(cursor: VerilogCursor, nodes: OutlineNode[]): void {
  const first = cursor.advance();
  const target = readInstancePath(cursor);
  let instances: string[] | undefined;
  if (cursor.accept(':'))
    do (instances ??= []).push(readInstancePath(cursor));
    while (cursor.accept(','));
  const bound: OutlineNode[] = [];
  if (cursor.at('identifier') || cursor.at('macro')) readInstances(cursor, bound);
  else {
    cursor.missing('the unit to bind', first);
    recover(cursor, first);
  }
  const start = cursor.tokens.starts[first];
  for (const node of bound) {
    const ownStart = node === bound[0] ? start : node.ownStart;
    nodes.push({ ...node, kind: 'bind', start, ownStart, details: { ...node.details, target, instances } });
  }
}

/** Reads `top.lanes[0].core`. */
function readInstancePath(cursor: VerilogCursor): string {
  const first = cursor.index;
  do {
    if (cursor.at('macro')) skipMacro(cursor);
    else if (!cursor.accept('identifier')) cursor.accept('system');
    skipDimensions(cursor);
  } while (cursor.accept('.'));
  return cursor.text(first);
}

/** A conditional directly inside the parentheses is part of the value, and an include may be all of it. */
function innerText(cursor: VerilogCursor, open: number): string {
  if (cursor.isInactive(cursor.previous) && !cursor.isInactive(open)) return activeInnerText(cursor, open);
  const { starts } = cursor.tokens;
  const hasDirective =
    cursor.previous > open + 1
      ? cursor.hasDirectiveSince(open)
      : cursor.directivesBetween(starts[open], starts[cursor.previous]).some(({ kind }) => kind === 'include');
  return hasDirective ? cursor.text(open).slice(1, -1).trim() : cursor.text(open + 1, cursor.previous - 1);
}

/** Where each branch closes the parentheses, the one that is switched on has the value. */
function activeInnerText(cursor: VerilogCursor, open: number): string {
  let text = '';
  cursor.rereadAlongOneChoice([open - 1], open - 1, () => {
    if (skipGroup(cursor)) text = cursor.chosenText(open + 1, cursor.previous - 1, [open]);
  });
  return text;
}
