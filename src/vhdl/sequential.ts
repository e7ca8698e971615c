import type { Span } from '../source/span.js';
import { mayBeKeyword } from '../source/tokens.js';
import type { VhdlCursor } from './cursor.js';
import { ENDS_STATEMENT, OUTSIDE_EXPRESSIONS, OUTSIDE_STATEMENTS } from './keywords.js';

/** Moves to the `end` of a process or subprogram, or to what shows that it is missing. Returns what it stepped over. */
export function skipSequentialStatements(cursor: VhdlCursor): Span {
  const start = cursor.offset;
  const { kinds } = cursor.tokens;
  // VHDL-2019 has blocks among the statements, which may end without their keyword.
  let blocks = 0;
  const open: number[] = [];
  let i = cursor.index;
  for (; ; i++) {
    const kind = kinds[i];
    if (!mayBeKeyword(kind)) continue;
    if (kind === 'end') {
      if (ENDS_STATEMENT.has(kinds[i + 1])) closeStatement(cursor, open, i++);
      else if (kinds[i + 1] === ';' && open.length > 0 && blocks === 0 && goesOn(kinds, i + 2))
        closeStatement(cursor, open, i);
      else if (blocks-- === 0 || kinds[i + 1] === 'process') break;
    } else if (kind === 'if' || kind === 'case' || kind === 'loop') open.push(i);
    else if (kind === 'block') blocks += kinds[i - 1] === 'end' ? 0 : 1;
    else if (OUTSIDE_STATEMENTS.has(kind) && (blocks === 0 || kind !== 'begin')) break;
  }
  if (kinds[i] === 'process' && kinds[i - 1] === ':') i -= 2;
  if (open.length > 0 && kinds[i] === 'end') reportUnclosed(cursor, open[open.length - 1]);
  if (i > cursor.index) cursor.moveTo(i);
  return { start, end: cursor.offset };
}

/** Whether statements go on after a bare `end;`, which has then lost its keyword and does not close the body. */
function goesOn(kinds: readonly string[], index: number): boolean {
  if (kinds[index] === 'end') return ENDS_STATEMENT.has(kinds[index + 1]) || kinds[index + 1] === 'process';
  return !OUTSIDE_EXPRESSIONS.has(kinds[index]);
}

function closeStatement(cursor: VhdlCursor, open: number[], end: number): void {
  const innermost = open.pop();
  const keyword = cursor.kindAt(end + 1);
  if (innermost === undefined) return cursor.unbalanced(`This 'end ${keyword}' closes nothing.`, end);
  if (cursor.kindAt(innermost) === keyword) return;
  reportUnclosed(cursor, innermost);
  if (cursor.kindAt(open.at(-1) ?? -1) === keyword) open.pop();
}

function reportUnclosed(cursor: VhdlCursor, keyword: number): void {
  cursor.unbalanced(`'end ${cursor.kindAt(keyword)}' is missing.`, keyword);
}
