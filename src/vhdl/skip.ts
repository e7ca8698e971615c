import { END, mayBeKeyword } from '../source/tokens.js';
import type { VhdlCursor } from './cursor.js';
import { OUTSIDE_EXPRESSIONS } from './keywords.js';

/**
 * Steps over an expression or a subtype indication, up to what cannot be part of one or to `stop`. Returns whether there
 * was one, with its parentheses closed.
 */
export function skipExpression(cursor: VhdlCursor, stop = ''): boolean {
  const { kinds } = cursor.tokens;
  const first = cursor.index;
  let depth = 0;
  let i = first;
  for (; ; i++) {
    const kind = kinds[i];
    if (kind === 'identifier' || kind === 'number' || kind === 'operator') continue;
    if (depth === 0 && kind === stop) break;
    if (kind === '(' || kind === '[') depth++;
    else if (kind === ')' || kind === ']') {
      if (depth === 0) break;
      depth--;
    } else if (kind === '<<') i = externalNameEnd(kinds, i);
    else if (kind === ';' || kind === ':' || kind === ':=') break;
    else if (depth === 0 && (kind === ',' || kind === '=>' || kind === 'is')) break;
    else if (startsSomethingElse(kinds, i)) break;
  }
  if (i > first) cursor.moveTo(i);
  return i > first && depth === 0;
}

/** Whether the token cannot be part of an expression. In `x'subtype` the keyword is the name of an attribute. */
function startsSomethingElse(kinds: readonly string[], index: number): boolean {
  const kind = kinds[index];
  return mayBeKeyword(kind) && OUTSIDE_EXPRESSIONS.has(kind) && (kind !== 'subtype' || kinds[index - 1] !== "'");
}

/** Like `skipExpression`, but returns the text. */
export function readExpression(cursor: VhdlCursor, stop?: string): string | undefined {
  const first = cursor.index;
  return skipExpression(cursor, stop) ? cursor.text(first) : undefined;
}

/** The last token of an external name such as `<< signal .top.a : bit >>`, or `open` when it is not closed. */
function externalNameEnd(kinds: readonly string[], open: number): number {
  let i = open + 1;
  while (kinds[i] !== '>>' && kinds[i] !== '<<' && kinds[i] !== ';' && kinds[i] !== END) i++;
  return kinds[i] === '>>' ? i : open;
}

/** Steps over the parentheses at the cursor, which may hold declarations. */
export function skipParentheses(cursor: VhdlCursor): void {
  let depth = 0;
  do {
    if (cursor.at('(')) depth++;
    else if (cursor.at(')')) depth--;
    else if (cursor.at('begin') || cursor.at('end') || cursor.at(END)) return;
    cursor.advance();
  } while (depth > 0);
}

/** Steps over the parentheses at the cursor, if there are any, and returns the text between them. */
export function readParenthesized(cursor: VhdlCursor): string | undefined {
  const open = cursor.index;
  if (cursor.at('(')) skipParentheses(cursor);
  return cursor.text(open + 1, cursor.previous - 1) || undefined;
}

/** Steps over something that is not in the outline, up to and including its semicolon. */
export function skipItem(cursor: VhdlCursor, first = cursor.index): void {
  if (cursor.index === first) cursor.advance();
  if (!skipPastSemicolon(cursor, first)) cursor.expected("';'", first);
}

/** Moves to where reading can resume after an error in what starts at `first`. */
export function recover(cursor: VhdlCursor, first: number): void {
  if (cursor.index === first) cursor.advance();
  skipPastSemicolon(cursor, first);
}

/** Stops early, and returns false, at the start of something else. PSL has semicolons inside braces. */
function skipPastSemicolon(cursor: VhdlCursor, first: number): boolean {
  const { kinds } = cursor.tokens;
  // These name classes of things, as in `attribute keep of s : signal is true`, so such a keyword does not end them.
  const namesKinds = kinds[first] === 'attribute' || kinds[first] === 'group' || kinds[first] === 'for';
  let braces = 0;
  for (let i = cursor.index; ; i++) {
    const kind = kinds[i];
    if (kind === 'identifier') continue;
    if (kind === ';' && braces <= 0) {
      cursor.moveTo(i + 1);
      return true;
    }
    if (kind === '{') braces++;
    else if (kind === '}') braces--;
    else if (kind === '<<') i = externalNameEnd(kinds, i);
    else if (startsSomethingElse(kinds, i) && kinds[i + 1] !== 'map') {
      if (namesKinds && kind !== 'begin' && kind !== 'end' && kind !== END) continue;
      if (i > cursor.index) cursor.moveTo(i);
      return false;
    }
  }
}

/** Steps over `end keyword name;`, where the keyword and the name may be left out. Leaves the end of something else. */
export function skipEnd(cursor: VhdlCursor, keyword: string, first: number): void {
  const next = cursor.peek();
  if (!cursor.at('end') || !(next === keyword || ['identifier', 'quoted', ';', 'postponed', END].includes(next)))
    return cursor.unbalanced(`'end ${keyword}' is missing.`, first);
  const end = cursor.advance();
  cursor.accept('postponed');
  if (cursor.accept(keyword) || cursor.acceptWord(keyword)) cursor.accept('body');
  if (cursor.peek() !== ':' && !cursor.accept('identifier')) cursor.accept('quoted');
  cursor.expect(';', end);
}
