import type { OutlineNode } from '../outline/outline.js';
import { foldName, type VhdlCursor } from './cursor.js';
import { readInterfaceList } from './interfaces.js';
import { readRegion } from './region.js';
import { skipSequentialStatements } from './sequential.js';
import { readExpression, recover, skipEnd, skipItem, skipParentheses } from './skip.js';

/** Reads a function or procedure: its declaration, its body, or an instance of a generic one. */
export function readSubprogram(cursor: VhdlCursor, nodes: OutlineNode[]): void {
  const first = cursor.index;
  const qualifiers = cursor.at('pure') || cursor.at('impure') ? [cursor.kindAt(cursor.advance())] : undefined;
  const kind = cursor.at('procedure') ? 'procedure' : 'function';
  if (!cursor.expect(kind, first)) return recover(cursor, first);
  const hasName = cursor.accept('quoted') || cursor.expect('identifier', first);
  const node = cursor.node(kind, first, hasName ? cursor.previous : -1, { type: undefined, qualifiers });
  if (kind === 'procedure') cursor.procedureNames.add(foldName(node.name));
  readSignature(cursor, node);
  if (cursor.at('is') && cursor.peek() === 'new') skipItem(cursor, first);
  else if (!cursor.accept(';')) readBody(cursor, node, first);
  node.end = cursor.offset;
  if (hasName) nodes.push(node);
}

function readSignature(cursor: VhdlCursor, node: OutlineNode): void {
  while (cursor.accept('generic')) {
    if (cursor.accept('map')) skipParentheses(cursor);
    else readInterfaceList(cursor, node.children, 'parameter');
  }
  cursor.acceptWord('parameter');
  if (cursor.at('(')) readInterfaceList(cursor, node.children, 'argument');
  if (!cursor.accept('return')) return;
  // VHDL-2019 can name the result: `return r of t`.
  if (cursor.peek() === 'of') cursor.moveTo(cursor.index + 2);
  const result = cursor.index;
  node.details.type = readExpression(cursor);
  node.typeSpan = cursor.span(result);
}

/** What a body declares is its own business, and is left out of the tree. */
function readBody(cursor: VhdlCursor, node: OutlineNode, first: number): void {
  if (!cursor.accept('is')) {
    cursor.expected("';' or 'is'", first);
    if (!cursor.at('begin') && !cursor.at('variable')) return recover(cursor, first);
  }
  node.bodyStart = cursor.offset;
  node.locals = readRegion(cursor, 'sequential', node);
  cursor.expect('begin', first);
  node.statements = skipSequentialStatements(cursor);
  skipEnd(cursor, node.kind, first);
}
