import type { VerilogCursor } from './cursor.js';
import { skipStatement } from './skip-statement.js';
import { skipPastKeyword, skipPastSemicolon } from './skip.js';

const BLOCKS = new Set(['specify', 'table', 'config']);
const SINGLE_TOKENS = new Set([';', 'generate', 'endgenerate']);
const UP_TO_SEMICOLON = new Set([
  'default',
  'genvar',
  'defparam',
  'specparam',
  'alias',
  'timeunit',
  'timeprecision',
  'let',
  'nettype',
]);

/** Steps over an item that the tree has no kind for. Returns false when its first word starts no such item. */
export function skipOtherItem(cursor: VerilogCursor, word: string): boolean {
  if (BLOCKS.has(word)) skipPastKeyword(cursor, `end${word}`);
  else if (SINGLE_TOKENS.has(word)) cursor.advance();
  else if (UP_TO_SEMICOLON.has(word)) skipPastSemicolon(cursor);
  else if (word === 'system') skipStatement(cursor);
  else return false;
  return true;
}

/** The kind of the token at the cursor, or the word itself where what follows shows that an identifier is a keyword. */
export function keywordAt(cursor: VerilogCursor): string {
  if (!cursor.at('identifier')) return cursor.kind;
  const word = cursor.image();
  return isKeywordHere(cursor, word) ? word : cursor.kind;
}

function isKeywordHere(cursor: VerilogCursor, word: string): boolean {
  switch (word) {
    case 'global':
      return cursor.peek() === 'clocking';
    case 'restrict':
      return cursor.peek() === 'property';
    case 'checker':
    case 'config':
      // `checker u_checker (.a(b));` is an instance of a module with that name.
      return cursor.has(`end${word}`) && cursor.peek() !== '#' && cursor.peek(3) !== '.';
    case 'let':
    case 'nettype':
      return cursor.peek() !== '#' && cursor.peek(3) !== '.';
    default:
      return false;
  }
}
