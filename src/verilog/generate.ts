import { blockHeading } from './behaviour.js';
import type { VerilogCursor } from './cursor.js';
import { hasNextItem, readItem, readItems } from './items.js';
import { closesScope, openScope, type OpenScope } from './scope.js';
import { recover, skipEndLabel, skipExpression, skipParentheses } from './skip.js';

/** Reads a generate loop, `if`, `case` or bare block into one node for each branch. */
export function readGenerate(cursor: VerilogCursor, scope: OpenScope): void {
  noteOpener(cursor);
  if (cursor.at('case')) return readCase(cursor, scope);
  const isIf = cursor.at('if') || cursor.at('else');
  do {
    const first = cursor.index;
    cursor.accept('else');
    const hasHeading = cursor.accept('if') || (cursor.index === first && cursor.accept('for'));
    if (hasHeading) skipParentheses(cursor);
    readBlock(cursor, scope, first, cursor.index === first ? undefined : cursor.text(first));
    if (!hasHeading) return;
    // An `else` that each branch of an `ifdef` has of its own is left to the list of items, which visits all branches.
  } while (isIf && cursor.at('else') && cursor.alternativesOf(cursor.index).length === 0);
}

/** `generate`, with any `genvar i;` after it, does not come between a comment and the construct. */
function noteOpener(cursor: VerilogCursor): void {
  const last = cursor.index - 1;
  const first = cursor.kindAt(last - 2) === 'genvar' ? last - 3 : last;
  const { starts, ends } = cursor.tokens;
  if (cursor.kindAt(first) === 'generate')
    cursor.openers.push({ kind: 'attribute', start: starts[first], end: ends[last] });
}

function readCase(cursor: VerilogCursor, scope: OpenScope): void {
  const first = cursor.advance();
  skipParentheses(cursor);
  const heading = cursor.text(first);
  const arms = openScope('generate', scope.nodes, 'endcase', scope);
  const waiting: number[] = [];
  while (hasNextItem(cursor, arms, waiting)) {
    const armFirst = cursor.index;
    const isDefault = cursor.accept('default');
    if (!isDefault) while (skipExpression(cursor, ':') && cursor.accept(','));
    const choices = cursor.text(armFirst);
    if (cursor.accept(':') || isDefault) readBlock(cursor, arms, armFirst, `${heading} ${choices}`);
    else {
      cursor.missing("':'", armFirst);
      recover(cursor, armFirst);
    }
  }
  if (!cursor.accept('endcase')) cursor.missing("'endcase'", first);
}

function readBlock(cursor: VerilogCursor, scope: OpenScope, first: number, scheme: string | undefined): void {
  const { label, last } = blockHeading(cursor);
  const isBlock = last !== cursor.previous;
  if (isBlock) cursor.advanceThrough(last);
  const node = cursor.node('generate', first, label, { scheme });
  node.bodyStart = cursor.offset;
  const inner = openScope('generate', node.children, isBlock ? 'end' : scope.closer, scope);
  inner.owner = node;
  cursor.nested(() => {
    if (isBlock) readItems(cursor, inner);
    else if (!closesScope(inner, cursor.kind)) readItem(cursor, inner);
  });
  if (!isBlock) scope.afterMacro ||= inner.afterMacro;
  if (isBlock && cursor.accept('end')) skipEndLabel(cursor);
  else if (isBlock && !inner.afterMacro) cursor.missing("'end' to close this block", first);
  node.end = cursor.offset;
  scope.nodes.push(node);
}
