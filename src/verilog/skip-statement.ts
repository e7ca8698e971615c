import { mayBeKeyword } from '../source/tokens.js';
import type { VerilogCursor } from './cursor.js';
import { OUTSIDE_STATEMENTS } from './keywords.js';
import {
  macroEnd,
  skipEndLabel,
  skipMacro,
  skipParentheses,
  skipPastKeyword,
  skipPastSemicolon,
  skipTiming,
} from './skip.js';

const ENDS_SIMPLE_STATEMENT = new Set([
  ...OUTSIDE_STATEMENTS,
  'always',
  'begin',
  'end',
  'endcase',
  'wire',
  'localparam',
]);

/** What shows that a macro is only the start of its statement. */
const CONTINUES_MACRO = new Set(['=', '<=', '.', '[', '::', 'operator', ';']);

/**
 * Steps over one procedural statement or assertion, which is part of the item that starts at `first`. Its `begin`s and
 * `end`s may be spread over several conditionals, and only match along one choice of branches.
 */
export function skipStatement(cursor: VerilogCursor, first = cursor.index): void {
  const start = { index: cursor.index, previous: cursor.previous };
  cursor.alongOneChoice([first], () => skipChain(cursor));
  // A branch that is switched off may still hold the rest of the statement, such as an `else` or an `end`.
  for (;;) {
    const { index, previous } = cursor;
    const branch = cursor.branchAt(index);
    if (!branch?.inactive || branch === cursor.branchAt(previous) || !cursor.mayReread(first)) return;
    cursor.moveTo(start.index, start.previous);
    cursor.alongOneChoice([first, index], () => skipChain(cursor));
    if (cursor.branchAt(cursor.previous) !== branch) return cursor.moveTo(index, previous);
  }
}

/** A loop and not a recursion, for long `else if` chains. */
function skipChain(cursor: VerilogCursor): void {
  let openIfs = 0;
  for (;;) {
    const step = skipPrefix(cursor);
    if (step === 'if') openIfs++;
    if (step === 'none') skipBody(cursor);
    else if (step === 'prefix' || !cursor.at('else')) continue;
    if (openIfs === 0 || !cursor.accept('else')) return;
    openIfs--;
  }
}

/** Steps over something that a statement follows. After `if`, an `else` may come too. */
function skipPrefix(cursor: VerilogCursor): 'if' | 'prefix' | 'none' {
  switch (cursor.kind) {
    case '@':
    case '#':
    case '##':
      skipTiming(cursor);
      return 'prefix';
    case 'wait':
    case 'for':
    case 'foreach':
    case 'while':
    case 'repeat':
    case 'forever':
    case 'unique':
    case 'unique0':
    case 'priority':
      if (cursor.peek() === 'fork' && cursor.at('wait')) return 'none';
      cursor.advance();
      skipParentheses(cursor);
      return 'prefix';
    case 'if':
    case 'assert':
    case 'assume':
    case 'cover':
    case 'expect':
    case 'wait_order': {
      const isIf = cursor.kindAt(cursor.advance()) === 'if';
      if (cursor.at('#')) skipTiming(cursor);
      else if (cursor.at('property') || cursor.at('sequence') || cursor.at('final') || cursor.at('macro'))
        cursor.advance();
      skipParentheses(cursor);
      // After `assert (a);` an `else` belongs to an `if` around it.
      return isIf || !cursor.at(';') ? 'if' : 'prefix';
    }
    case 'identifier':
      if (cursor.peek() !== ':') return 'none';
      cursor.advance();
      cursor.advance();
      return 'prefix';
    default:
      return 'none';
  }
}

function skipBody(cursor: VerilogCursor): void {
  const first = cursor.index;
  switch (cursor.kind) {
    case 'begin':
    case 'fork':
    case 'case':
    case 'casex':
    case 'casez':
    case 'randcase':
      return skipBlock(cursor);
    case 'randsequence':
      return skipPastKeyword(cursor, 'endsequence');
    case 'do':
      cursor.advance();
      cursor.nested(() => skipChain(cursor));
      break;
    case 'macro':
      skipMacro(cursor);
      if (cursor.at('begin')) return skipBlock(cursor);
      if (!CONTINUES_MACRO.has(cursor.kind)) return;
  }
  if (!skipPastSemicolon(cursor, ENDS_SIMPLE_STATEMENT)) cursor.missing("';'", first);
}

const CASES = new Set(['case', 'casex', 'casez', 'randcase']);

/** The keyword that closes a block. */
type Family = 'end' | 'join' | 'endcase';

/** Counts only the keywords of the block's own family, so that a fault in another does not spread. */
function skipBlock(cursor: VerilogCursor): void {
  const { kinds } = cursor.tokens;
  const first = cursor.index;
  const family: Family = cursor.at('begin') ? 'end' : cursor.at('fork') ? 'join' : 'endcase';
  let depth = 0;
  for (let i = first; ; i = cursor.after(i)) {
    const kind = kinds[i];
    if (!mayBeKeyword(kind)) continue;
    if (kind === 'macro') i = macroEnd(cursor, i);
    else if (OUTSIDE_STATEMENTS.has(kind) || (kind === 'always' && kinds[i + 1] === '@')) {
      cursor.moveTo(i);
      if (!kinds.slice(first, i).includes('macro')) cursor.missing(`'${family}' to close this block`, first);
      return;
    } else if ((depth += depthChange(family, kind, kinds[i - 1])) === 0) {
      cursor.advanceThrough(i);
      return skipEndLabel(cursor);
    }
  }
}

/** 1 for a keyword that opens a block of the family, -1 for one that closes it, and else 0. */
function depthChange(family: Family, kind: string, previous: string): number {
  if (family === 'end') return kind === 'begin' ? 1 : kind === 'end' ? -1 : 0;
  if (family === 'endcase') return CASES.has(kind) ? 1 : kind === 'endcase' ? -1 : 0;
  if (kind === 'fork') return previous === 'wait' || previous === 'disable' ? 0 : 1;
  return kind === 'join' || kind === 'join_any' || kind === 'join_none' ? -1 : 0;
}
