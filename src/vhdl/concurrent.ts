import type { OutlineNode } from '../outline/outline.js';
import type { VhdlCursor } from './cursor.js';
import { readBlock, readGenerate } from './generate.js';
import { isInstance, readInstance } from './instances.js';
import { assertionKeyword } from './psl.js';
import { readRegion } from './region.js';
import { skipSequentialStatements } from './sequential.js';
import { readParenthesized, recover, skipEnd, skipExpression, skipItem } from './skip.js';

const STARTS_GENERATE = new Set(['for', 'if', 'case']);
const STARTS_OTHER = new Set(['identifier', 'with', 'assert', '(', '<<']);

/** Reads one concurrent statement. Procedure calls, and assignments without a label, give no node. */
export function readConcurrentStatement(cursor: VhdlCursor, nodes: OutlineNode[]): void {
  const first = cursor.index;
  const label = cursor.at('identifier') && cursor.peek() === ':' ? first : -1;
  if (label >= 0) cursor.moveTo(first + 2);
  cursor.accept('postponed');
  if (cursor.at('process')) nodes.push(readProcess(cursor, first, label));
  else if (cursor.at('block')) nodes.push(readBlock(cursor, first, label));
  else if (STARTS_GENERATE.has(cursor.kind)) readGenerate(cursor, nodes, first, label);
  else if (label >= 0 && isInstance(cursor, cursor.index)) readInstance(cursor, nodes, label);
  else if (!STARTS_OTHER.has(cursor.kind)) {
    cursor.expected('a statement', first);
    if (!cursor.accept(';')) recover(cursor, first);
  } else {
    const keyword = assertionKeyword(cursor);
    const target = keyword ? undefined : readTarget(cursor);
    skipRest(cursor, first, target !== undefined);
    if (label >= 0 && target !== undefined) nodes.push(cursor.node('assignment', first, label, { target }));
    else if (keyword && (label >= 0 || cursor.hasCommentAround(first)))
      nodes.push(cursor.node('assertion', first, label, { keyword }));
  }
}

/** Whether the cursor is at something that can only be a concurrent statement. */
export function startsBlockOrInstance(cursor: VhdlCursor): boolean {
  if (cursor.peek() !== ':') return cursor.at('process');
  const kind = cursor.peek(2);
  if (kind === 'process' || kind === 'block' || STARTS_GENERATE.has(kind)) return true;
  return cursor.peek(3) !== ';' && isInstance(cursor, cursor.index + 2);
}

/** Moves past the `<=` of an assignment and returns its target. */
function readTarget(cursor: VhdlCursor): string | undefined {
  if (cursor.accept('with')) {
    skipExpression(cursor, 'select');
    if (cursor.accept('select') && cursor.image() === '?') cursor.advance();
  }
  const first = cursor.index;
  // PSL's `fairness a <= b` starts with two names.
  if (cursor.at('identifier') && ['identifier', '{'].includes(cursor.peek())) return undefined;
  if (skipExpression(cursor, '<=') && cursor.accept('<=')) return cursor.text(first, cursor.previous - 1);
  if (cursor.index > first) cursor.moveTo(first);
  return undefined;
}

/** Where an assignment has lost its semicolon, the label after it is left for its own statement. */
function skipRest(cursor: VhdlCursor, first: number, isAssignment: boolean): void {
  if (isAssignment) while (skipExpression(cursor) && cursor.accept(','));
  if (!cursor.at(':')) return skipItem(cursor, first);
  cursor.moveTo(cursor.previous);
  cursor.expected("';'", first);
}

function readProcess(cursor: VhdlCursor, first: number, label: number): OutlineNode {
  cursor.advance();
  const sensitivity = readParenthesized(cursor);
  cursor.accept('is');
  const node = cursor.node('process', first, label, { keyword: 'process', sensitivity });
  const { source, tokens } = cursor;
  const beginsHere = cursor.at('begin') && source.lineAt(tokens.starts[cursor.index]) === source.lineAt(cursor.offset);
  node.bodyStart = beginsHere ? tokens.ends[cursor.index] : cursor.offset;
  node.children = readRegion(cursor, 'sequential', node);
  cursor.expect('begin', first);
  node.statements = skipSequentialStatements(cursor);
  if (cursor.peek() === 'process' || cursor.peek() === 'postponed') skipEnd(cursor, 'process', first);
  else cursor.unbalanced("'end process' is missing.", first);
  node.end = cursor.offset;
  return node;
}
