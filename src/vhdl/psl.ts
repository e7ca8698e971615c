import type { OutlineNode } from '../outline/outline.js';
import type { VhdlCursor } from './cursor.js';
import { skipItem } from './skip.js';

const DIRECTIVES = ['assume', 'cover', 'restrict'];
const CONTINUES_NAME = ['<=', '.', ';', "'", '('];

/** Reads `property name (boolean a, b; const n) is …;`, or a `sequence`. */
export function readPslDeclaration(cursor: VhdlCursor, kind: 'property' | 'sequence'): OutlineNode {
  const first = cursor.advance();
  const node = cursor.node(kind, first, cursor.advance(), {});
  if (cursor.accept('('))
    do readArguments(cursor, node.children);
    while (cursor.accept(';'));
  skipItem(cursor, first);
  node.end = cursor.offset;
  return node;
}

/** Reads `boolean a, b`. */
function readArguments(cursor: VhdlCursor, nodes: OutlineNode[]): void {
  const first = cursor.index;
  while (cursor.at('identifier') && cursor.peek() === 'identifier') cursor.advance();
  const type = cursor.text(first);
  for (let ownFirst = first; cursor.at('identifier'); ownFirst = cursor.index) {
    nodes.push(cursor.node('argument', first, cursor.advance(), { direction: 'input', type }, ownFirst));
    cursor.accept(',');
  }
}

/** The keyword of the assertion or PSL directive at the cursor. In `cover <= '1';` the word is only a name. */
export function assertionKeyword(cursor: VhdlCursor): string | undefined {
  if (cursor.at('assert')) return 'assert';
  const word = cursor.word();
  if (!DIRECTIVES.includes(word)) return undefined;
  return CONTINUES_NAME.includes(cursor.peek()) ? undefined : word;
}
