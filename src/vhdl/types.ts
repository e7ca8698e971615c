import type { OutlineNode } from '../outline/outline.js';
import type { VhdlCursor } from './cursor.js';
import { OUTSIDE_EXPRESSIONS } from './keywords.js';
import { readObjectDeclaration } from './objects.js';
import { readRegion } from './region.js';
import { recover, skipEnd, skipExpression, skipItem } from './skip.js';

/** Reads a `type` or `subtype`. An incomplete type is not a declaration. */
export function readType(cursor: VhdlCursor, nodes: OutlineNode[]): void {
  const first = cursor.advance();
  const name = cursor.index;
  if (!cursor.expect('identifier', first)) return recover(cursor, first);
  if (cursor.accept(';')) return;
  if (!cursor.expect('is', first)) return recover(cursor, first);
  const node = cursor.node('type', first, name, {});
  const isProtected = cursor.word() === 'protected' && cursor.peek() !== ';' && cursor.peek() !== '(';
  if (cursor.at('record')) readRecord(cursor, node, first);
  else if (isProtected) readProtected(cursor, node, first);
  else if (!readDefinition(cursor, node, first)) return recover(cursor, first);
  node.end = cursor.offset;
  nodes.push(node);
}

function readDefinition(cursor: VhdlCursor, node: OutlineNode, first: number): boolean {
  const definition = cursor.index;
  const isEnumeration = cursor.at('(') && cursor.kindAt(first) === 'type';
  cursor.accept('file');
  if (isEnumeration) readMembers(cursor, node.children);
  else if (!skipExpression(cursor, 'units')) {
    cursor.expected('a complete type', first);
    return false;
  }
  node.details.type = cursor.text(definition);
  node.typeSpan = cursor.span(definition);
  if (cursor.accept('units')) {
    node.bodyStart = cursor.offset;
    while (cursor.at('identifier')) skipItem(cursor);
    skipEnd(cursor, 'units', first);
  } else if (!cursor.expect(';', first)) recover(cursor, first);
  return true;
}

function readMembers(cursor: VhdlCursor, members: OutlineNode[]): void {
  let last = cursor.advance();
  while (!cursor.at(')') && !cursor.at(';') && !OUTSIDE_EXPRESSIONS.has(cursor.kind)) {
    if (!cursor.at('identifier') && !cursor.at('character')) {
      cursor.expected('an enumeration literal');
      cursor.advance();
    } else {
      last = cursor.advance();
      members.push(cursor.node('member', last, last, {}));
      if (!cursor.at(',') && !cursor.at(')')) cursor.expected("',' or ')'", last);
    }
    cursor.accept(',');
  }
  cursor.expect(')', last);
}

function readRecord(cursor: VhdlCursor, node: OutlineNode, first: number): void {
  cursor.advance();
  node.details.type = 'record';
  node.bodyStart = cursor.offset;
  while (!OUTSIDE_EXPRESSIONS.has(cursor.kind)) readObjectDeclaration(cursor, node.children, 'field', cursor.index);
  skipEnd(cursor, 'record', first);
}

function readProtected(cursor: VhdlCursor, node: OutlineNode, first: number): void {
  cursor.advance();
  node.details.type = 'protected';
  if (cursor.accept('body')) node.details.qualifiers = ['body'];
  node.bodyStart = cursor.offset;
  node.children = readRegion(cursor, 'protected', node);
  skipEnd(cursor, 'protected', first);
}
