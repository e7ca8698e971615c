import type { OutlineNode } from '../outline/outline.js';
import { END } from '../source/tokens.js';
import type { VerilogCursor } from './cursor.js';
import { skipStatement } from './skip-statement.js';
import { expectSemicolon, recover, skipExpression, skipGroup, skipTiming } from './skip.js';

/** Reads `always`, `initial` or `final`. Its name is the label of its block. */
export function readProcess(cursor: VerilogCursor, nodes: OutlineNode[]): void {
  const first = cursor.advance();
  const start = cursor.offset;
  let heading = { label: -1, last: first };
  let sensitivity: string | undefined;
  cursor.alongOneChoice([first], () => {
    sensitivity = readEvent(cursor);
    heading = blockHeading(cursor);
  });
  skipStatement(cursor, first);
  const node = cursor.node('process', first, heading.label, { keyword: cursor.kindAt(first), sensitivity });
  node.bodyStart = cursor.tokens.ends[heading.last];
  node.statements = { start, end: node.end };
  nodes.push(node);
}

/** Reads `@(posedge clk)`, if that is at the cursor, and returns it without `@` and parentheses. */
export function readEvent(cursor: VerilogCursor): string | undefined {
  if (!cursor.at('@') || cursor.peek() === '@') return undefined;
  const event = cursor.after(cursor.index);
  skipTiming(cursor);
  return cursor.kindAt(event) === '(' ? cursor.text(event + 1, cursor.previous - 1) : cursor.text(event);
}

/** Looks at `begin : label` or `label : begin` at the cursor. Without a block, `last` is the previous token. */
export function blockHeading(cursor: VerilogCursor): { label: number; last: number } {
  const second = cursor.after(cursor.index);
  const third = cursor.after(second);
  const opens = (index: number): boolean => cursor.kindAt(index) === 'begin' || cursor.kindAt(index) === 'fork';
  const hasLabel = cursor.kindAt(second) === ':' && cursor.kindAt(third) !== END;
  if (opens(cursor.index)) return hasLabel ? { label: third, last: third } : { label: -1, last: cursor.index };
  return hasLabel && opens(third) ? { label: cursor.index, last: third } : { label: -1, last: cursor.previous };
}

/** Reads `assign a = x, b = y;` into one node a target. */
export function readAssignments(cursor: VerilogCursor, nodes: OutlineNode[]): void {
  const first = cursor.advance();
  if (cursor.at('(')) skipGroup(cursor);
  if (cursor.at('#')) skipTiming(cursor);
  for (let ownFirst = first; ; ownFirst = cursor.index) {
    const targetFirst = cursor.index;
    const hasTarget = skipExpression(cursor, '=') && cursor.index !== targetFirst;
    const target = cursor.text(targetFirst);
    if (!hasTarget || !cursor.accept('=') || !skipExpression(cursor)) {
      cursor.missing('a complete assignment', first);
      return recover(cursor, first);
    }
    const isLast = !cursor.at(',');
    if (isLast) expectSemicolon(cursor, first);
    nodes.push(cursor.node('assignment', first, -1, { target }, ownFirst));
    if (isLast) return;
    cursor.advance();
  }
}
