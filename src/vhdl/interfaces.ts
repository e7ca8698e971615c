import type { OutlineNode } from '../outline/outline.js';
import type { VhdlCursor } from './cursor.js';
import { OUTSIDE_EXPRESSIONS, STARTS_SUBPROGRAM } from './keywords.js';
import { atNames, readObjects } from './objects.js';
import { readExpression, skipExpression, skipParentheses } from './skip.js';

type InterfaceElement = 'parameter' | 'port' | 'argument';

const OBJECT_CLASSES = new Set(['signal', 'constant', 'variable', 'file']);

/** Reads the `generic (…);` and `port (…);` clauses at the cursor, and steps over their maps. */
export function readInterfaceClauses(cursor: VhdlCursor, nodes: OutlineNode[]): void {
  while (cursor.at('generic') || cursor.at('port')) {
    const kind = cursor.at('port') ? 'port' : 'parameter';
    const first = cursor.advance();
    if (cursor.accept('map')) skipParentheses(cursor);
    else if (!readInterfaceList(cursor, nodes, kind)) continue;
    cursor.expect(';', Math.max(first, cursor.previous));
  }
}

/** Reads the list that opens at the cursor. A broken element costs only itself. Returns whether the list was closed. */
export function readInterfaceList(cursor: VhdlCursor, nodes: OutlineNode[], kind: InterfaceElement): boolean {
  cursor.expect('(', cursor.previous);
  for (let last = cursor.previous; ;) {
    const first = cursor.index;
    if (cursor.accept(')')) {
      if (!cursor.at(';') || cursor.peek() !== 'identifier' || cursor.peek(2) !== ':') return true;
      cursor.errorAt("This ')' closes the list too early.", cursor.tokens.starts[first], cursor.offset);
    } else if (cursor.at(';')) cursor.advance();
    else if (endsList(cursor, kind)) {
      if (last >= 0) cursor.expected("')'", last);
      return false;
    } else {
      const isRead = readElement(cursor, nodes, kind);
      const isClosed = cursor.at(';') || cursor.at(')');
      if (isRead && !isClosed) cursor.expected("';' or ')'", first);
      if (isRead) cursor.accept(',');
      if (!isRead || !(isClosed || atNames(cursor))) skipElement(cursor, first);
      last = isRead && isClosed ? first : -1;
    }
  }
}

function endsList({ kind }: VhdlCursor, element: InterfaceElement): boolean {
  if (kind === 'identifier' || OBJECT_CLASSES.has(kind)) return false;
  if (element === 'parameter' && (kind === 'type' || kind === 'package' || STARTS_SUBPROGRAM.has(kind))) return false;
  return kind === 'is' || kind === 'return' || OUTSIDE_EXPRESSIONS.has(kind);
}

function readElement(cursor: VhdlCursor, nodes: OutlineNode[], kind: InterfaceElement): boolean {
  const first = cursor.index;
  if (OBJECT_CLASSES.has(cursor.kind)) cursor.advance();
  else if (kind === 'parameter' && OUTSIDE_EXPRESSIONS.has(cursor.kind)) return readFormal(cursor, nodes);
  return readObjects(cursor, nodes, kind, first);
}

/** A generic type, subprogram or package. Its `type` is the declaration without the name. */
function readFormal(cursor: VhdlCursor, nodes: OutlineNode[]): boolean {
  const first = cursor.index;
  if (cursor.at('pure') || cursor.at('impure')) cursor.advance();
  const keyword = cursor.kindAt(cursor.advance());
  if (!cursor.accept('quoted') && !cursor.expect('identifier', first)) return false;
  const name = cursor.previous;
  cursor.acceptWord('parameter');
  if (cursor.at('(')) skipParentheses(cursor);
  if (cursor.at('return')) skipExpression(cursor);
  const hasDefault = keyword !== 'type' && keyword !== 'package';
  if (!hasDefault && cursor.accept('is')) skipTypeClass(cursor);
  const type = `${cursor.text(first, name - 1)} ${cursor.text(name + 1)}`.trimEnd();
  const value = cursor.accept('is') ? readExpression(cursor) : undefined;
  nodes.push(cursor.node('parameter', first, name, { type, default: value }));
  return true;
}

/** What follows the `is` of a generic package, or of a VHDL-2019 generic type such as `array (…) of type is private`. */
function skipTypeClass(cursor: VhdlCursor): void {
  while (!cursor.at(';') && !cursor.at(')')) {
    if (cursor.at('(')) skipParentheses(cursor);
    else if (cursor.at('type') || cursor.at('file') || !OUTSIDE_EXPRESSIONS.has(cursor.kind)) cursor.advance();
    else return;
  }
}

function skipElement(cursor: VhdlCursor, first: number): void {
  if (cursor.index === first) cursor.advance();
  while (!cursor.at(';') && !cursor.at(')') && !OUTSIDE_EXPRESSIONS.has(cursor.kind)) {
    const from = cursor.index;
    skipExpression(cursor);
    if (cursor.index === from) cursor.advance();
  }
}
