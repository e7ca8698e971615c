import type { OutlineNode } from '../outline/outline.js';
import type { VhdlCursor } from './cursor.js';
import { STARTS_ALTERNATIVE } from './keywords.js';
import { readRegion } from './region.js';
import { recover, skipEnd, skipExpression, skipParentheses } from './skip.js';

/** Reads a generate statement into one node, since its label names all its alternatives together. */
export function readGenerate(cursor: VhdlCursor, nodes: OutlineNode[], first: number, label: number): void {
  const headings = [readHeading(cursor)];
  if (!cursor.expect('generate', first)) return recover(cursor, first);
  const node = cursor.node('generate', first, label, {});
  node.bodyStart = cursor.offset;
  for (;;) {
    for (const child of readRegion(cursor, 'generate', node)) node.children.push(child);
    skipAlternativeEnd(cursor);
    if (!STARTS_ALTERNATIVE.has(cursor.kind)) break;
    const heading = cursor.index;
    (node.alternativeStarts ??= []).push(cursor.tokens.starts[heading]);
    headings.push(readHeading(cursor));
    cursor.expect(cursor.kindAt(heading) === 'when' ? '=>' : 'generate', heading);
  }
  node.details.scheme = headings.join(', ');

  if (cursor.peek() === 'generate') skipEnd(cursor, 'generate', first);
  else cursor.unbalanced("'end generate' is missing.", first);
  node.end = cursor.offset;
  nodes.push(node);
}

/** `for i in 0 to 3`, `elsif fast : SPEED > 1`, `when 1 | 2` */
function readHeading(cursor: VhdlCursor): string {
  const first = cursor.advance();
  if (cursor.peek() === ':') cursor.moveTo(cursor.index + 2);
  skipExpression(cursor);
  return cursor.text(first);
}

/** From VHDL-2008 on, each alternative may have an `end name;` of its own. */
function skipAlternativeEnd(cursor: VhdlCursor): void {
  const length = cursor.peek() === 'identifier' ? 3 : 2;
  if (!cursor.at('end') || cursor.peek(length - 1) !== ';') return;
  if (STARTS_ALTERNATIVE.has(cursor.peek(length)) || cursor.peek(length + 1) === 'generate')
    cursor.moveTo(cursor.index + length);
}

/** A block is a generate that is always there. Its ports are signals to what is inside. */
export function readBlock(cursor: VhdlCursor, first: number, label: number): OutlineNode {
  const keyword = cursor.advance();
  if (cursor.at('(')) skipParentheses(cursor);
  const node = cursor.node('generate', first, label, { scheme: cursor.text(keyword) });
  cursor.accept('is');
  node.bodyStart = cursor.offset;
  node.children = readRegion(cursor, 'concurrent', node);
  for (const child of node.children) {
    if (child.kind === 'parameter') child.kind = 'constant';
    else if (child.kind === 'port') Object.assign(child, { kind: 'signal', details: { type: child.details.type } });
  }
  skipEnd(cursor, 'block', first);
  node.end = cursor.offset;
  return node;
}
