import type { VerilogCursor } from './cursor.js';
import { OUTSIDE_EXPRESSIONS, STARTS_ITEM, UNIT_ENDS } from './keywords.js';

/** Whether a kind is an opening bracket of any shape. */
export function isOpener(kind: string): boolean {
  return kind === '(' || kind === '[' || kind === '{';
}

function isCloser(kind: string): boolean {
  return kind === ')' || kind === ']' || kind === '}';
}

/**
 * The index of the bracket that closes the one at `open`. When it is missing the result is negative: it is minus the index
 * of the token that shows this, such as a `;`.
 */
export function groupEnd(cursor: VerilogCursor, open: number): number {
  const { kinds } = cursor.tokens;
  const expected: string[] = [];
  let braces = 0;
  for (let i = open; ; i = cursor.after(i)) {
    const kind = kinds[i];
    switch (kind) {
      case 'identifier':
      case 'number':
      case 'operator':
      case ':':
      case ',':
      case '.':
        break;
      case '(':
        expected.push(')');
        break;
      case '[':
        expected.push(']');
        break;
      case '{':
        expected.push('}');
        braces++;
        break;
      case ')':
      case ']':
      case '}':
        if (expected.pop() !== kind) return -i;
        if (expected.length === 0) return i;
        if (kind === '}') braces--;
        break;
      case ';':
        if (braces === 0) return -i;
        break;
      case 'macro':
        i = macroEnd(cursor, i);
        break;
      default:
        if (OUTSIDE_EXPRESSIONS.has(kind)) return -i;
    }
  }
}

/** The last token of the macro call at `index`. */
export function macroEnd(cursor: VerilogCursor, index: number): number {
  const open = cursor.after(index);
  return cursor.kindAt(open) === '(' ? parenthesesEnd(cursor, open) : index;
}

/** Like `groupEnd` for parentheses that may hold anything. Unclosed, they end with the unit. */
function parenthesesEnd(cursor: VerilogCursor, open: number): number {
  const { kinds } = cursor.tokens;
  let depth = 1;
  for (let last = open; ;) {
    const next = cursor.after(last);
    const kind = kinds[next];
    if (kind === '(') depth++;
    else if (kind === ')' && --depth === 0) return next;
    else if (UNIT_ENDS.has(kind)) return last;
    last = next;
  }
}

/** Steps over the macro at the cursor, with its arguments. */
export function skipMacro(cursor: VerilogCursor): void {
  cursor.advanceThrough(macroEnd(cursor, cursor.index));
}

/**
 * Steps over a name that a list in parentheses may follow. A macro takes the parentheses as its arguments when it is
 * defined with some, or when what follows shows that they are not that list: `` `VENDOR(timer) #( ``.
 */
export function skipName(cursor: VerilogCursor): void {
  if (!cursor.at('macro')) return void cursor.advance();
  const next = cursor.kindAt(cursor.after(macroEnd(cursor, cursor.index)));
  if (['(', '#', '[', 'import'].includes(next) || cursor.takesArguments(cursor.index)) skipMacro(cursor);
  else cursor.advance();
}

/** Steps over the parentheses at the cursor, if there are any, whatever they hold. */
export function skipParentheses(cursor: VerilogCursor): void {
  if (cursor.at('(')) cursor.advanceThrough(parenthesesEnd(cursor, cursor.index));
}

/** Steps over the brackets that open at the cursor. When they are not closed, stops where that shows. */
export function skipGroup(cursor: VerilogCursor): boolean {
  const end = groupEnd(cursor, cursor.index);
  if (end > 0) cursor.advanceThrough(end);
  else cursor.moveTo(-end);
  return end > 0;
}

/** Steps over any `[…]` at the cursor. Returns false when one is not closed. */
export function skipDimensions(cursor: VerilogCursor): boolean {
  while (cursor.at('[')) if (!skipGroup(cursor)) return false;
  return true;
}

/** Stops at a comma, semicolon or closing bracket of the enclosing level, or at `stop`. */
export function skipExpression(cursor: VerilogCursor, stop = ','): boolean {
  const first = cursor.index;
  for (;;) {
    const { kind } = cursor;
    if (kind === ',' || kind === ';' || kind === stop || isCloser(kind)) return true;
    if (isOpener(kind)) {
      if (!skipGroup(cursor)) return false;
    } else if (kind === 'macro') skipMacro(cursor);
    else if (cursor.index > first && startsNextDeclaration(cursor)) return true;
    else if (OUTSIDE_EXPRESSIONS.has(kind)) return true;
    else cursor.advance();
  }
}

/** Matches the `b` of `a = 1` with `b = 2` on the next line, where a separator is missing or a directive stands for it. */
function startsNextDeclaration(cursor: VerilogCursor): boolean {
  const previous = cursor.kindAt(cursor.previous);
  if (previous !== 'identifier' && previous !== 'number' && previous !== 'quoted') return false;
  if (cursor.kind === 'identifier') return !cursor.onSameLine(cursor.previous, cursor.index);
  return STARTS_ITEM.has(cursor.kind);
}

/** Steps over a delay or event: `#5`, `#(1, 2)`, `#pkg::T`, `@clk`, `@(posedge clk)`, `@*`. */
export function skipTiming(cursor: VerilogCursor): void {
  cursor.advance();
  if (cursor.at('(')) return skipParentheses(cursor);
  if (cursor.at('[')) return void skipGroup(cursor);
  if (OUTSIDE_EXPRESSIONS.has(cursor.kind)) return;
  cursor.advance();
  while (cursor.accept('::') || cursor.accept('.')) cursor.advance();
}

/** Steps past the next semicolon outside brackets. Stops before the end of an enclosing block. */
export function skipPastSemicolon(cursor: VerilogCursor, barriers: ReadonlySet<string> = UNIT_ENDS): boolean {
  for (;;) {
    const { kind } = cursor;
    if (kind === '(') skipParentheses(cursor);
    else if (kind === '{') skipGroup(cursor);
    else if (barriers.has(kind)) return false;
    else if (cursor.kindAt(cursor.advance()) === ';') return true;
  }
}

/** Steps past `keyword` and its label, which end what starts at `first`. */
export function skipPastKeyword(cursor: VerilogCursor, keyword: string, first = cursor.index): void {
  while (!cursor.at(keyword) && !UNIT_ENDS.has(cursor.kind)) cursor.advance();
  if (cursor.accept(keyword)) skipEndLabel(cursor);
  else cursor.missing(`'${keyword}'`, first);
}

/** Steps over the `: name` that may follow an end keyword. */
export function skipEndLabel(cursor: VerilogCursor): void {
  if (!cursor.at(':')) return;
  const label = cursor.peek();
  if (label !== 'identifier' && label !== 'new' && label !== 'macro') return;
  cursor.advance();
  if (label === 'macro') skipMacro(cursor);
  else cursor.advance();
}

/** After an error in the item that starts at `first`: moves to where the next one may start. */
export function recover(cursor: VerilogCursor, first: number): void {
  if (cursor.index === first && cursor.kindAt(cursor.advance()) === ';') return;
  while (!STARTS_ITEM.has(cursor.kind) && !cursor.hasDirectiveSince(cursor.previous)) {
    if (cursor.kindAt(cursor.advance()) === ';') return;
  }
}

/** Ends the item that starts at `first`. */
export function expectSemicolon(cursor: VerilogCursor, first: number): void {
  if (cursor.accept(';')) return;
  cursor.missing("';'", first);
  if (cursor.index === first || cursor.onSameLine(cursor.previous, cursor.index)) recover(cursor, first);
}
