import type { OutlineNode } from '../outline/outline.js';
import type { VhdlCursor } from './cursor.js';
import { readExpression, recover } from './skip.js';

/** Reads `alias name : type is target [signature];`. The name may be an operator or a character. */
export function readAlias(cursor: VhdlCursor, nodes: OutlineNode[]): void {
  const first = cursor.advance();
  if (!cursor.accept('quoted') && !cursor.accept('character') && !cursor.expect('identifier', first))
    return recover(cursor, first);
  const name = cursor.previous;
  const type = cursor.accept(':') ? readExpression(cursor) : undefined;
  const typeSpan = cursor.span(name + 2);
  if (!cursor.expect('is', first)) return recover(cursor, first);
  const target = cursor.index;
  const of = readExpression(cursor, '[');
  if (of === undefined) {
    cursor.expected('what the alias stands for', first);
    return recover(cursor, first);
  }
  const defaultSpan = cursor.span(target);
  const signature = cursor.at('[') ? readExpression(cursor) : undefined;
  if (!cursor.expect(';', first)) recover(cursor, first);
  nodes.push({ ...cursor.node('alias', first, name, { of, type, signature }), typeSpan, defaultSpan });
}
