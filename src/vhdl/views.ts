import type { OutlineNode } from '../outline/outline.js';
import type { VhdlCursor } from './cursor.js';
import { readMode } from './objects.js';
import { readExpression, recover, skipEnd } from './skip.js';

/** Reads a VHDL-2019 mode view. Its elements are ports, as those of a modport are. */
export function readView(cursor: VhdlCursor): OutlineNode {
  const first = cursor.advance();
  const node = cursor.node('view', first, cursor.advance(), { type: '' });
  if (cursor.expect('of', first)) {
    const typeFirst = cursor.index;
    node.details.type = readExpression(cursor) ?? '';
    node.typeSpan = cursor.span(typeFirst);
  }
  cursor.expect('is', first);
  node.bodyStart = cursor.offset;
  while (cursor.at('identifier')) readElements(cursor, node.children);
  skipEnd(cursor, 'view', first);
  node.end = cursor.offset;
  return node;
}

/** Reads `valid, data : out;` or `lane : view sender;`. */
function readElements(cursor: VhdlCursor, ports: OutlineNode[]): void {
  const first = cursor.index;
  const names: number[] = [];
  do names.push(cursor.advance());
  while (cursor.accept(',') && cursor.at('identifier'));
  if (!cursor.expect(':', first)) return recover(cursor, first);
  const details = { direction: readMode(cursor), type: readExpression(cursor) ?? '' };
  if (!cursor.expect(';', first)) recover(cursor, first);
  for (const name of names) {
    const port = cursor.node('port', first, name, details, name);
    if (name !== names.at(-1)) port.end = port.nameEnd;
    ports.push(port);
  }
}
