import { createToken, Lexer, type CustomPatternMatcherFunc, type TokenType } from 'chevrotain';
import type { KeywordTable } from './keywords.js';

/**
 * The tokens of one language. A token's *kind* is the name of its type, except that a keyword's kind is the keyword
 * in lower case. Every language has the kinds `identifier`, `number`, `quoted` (a string) and `comment`.
 */
export interface Vocabulary {
  /** Must match every character, so that the lexer never stops. */
  tokenTypes: TokenType[];
  /** The `identifier` tokens that are keywords. */
  keywords: KeywordTable;
  /** The two characters that open a comment up to the end of its line. */
  lineComment: string;
}

/** A token type whose name is the kind of its tokens. */
export function token(name: string, pattern: RegExp | string): TokenType {
  return createToken({ name, pattern, line_breaks: false });
}

/** For what a regular expression cannot match, or only by backtracking. `end` returns -1 when there is no match. */
export function scannedToken(
  name: string,
  firstCharacters: string,
  end: (text: string, start: number) => number,
): TokenType {
  const pattern: CustomPatternMatcherFunc = (text, start) => {
    const stop = end(text, start);
    return stop < 0 ? null : [text.slice(start, stop)];
  };
  return createToken({ name, pattern, line_breaks: false, start_chars_hint: [...firstCharacters] });
}

/** A token type for each mark, which is also its kind. */
export function punctuation(...marks: string[]): TokenType[] {
  return marks.map((mark) => token(mark, mark));
}

/** Control characters, no-break and zero-width spaces and stray byte-order marks are white space too. */
export const whiteSpace = createToken({
  name: 'space',
  // eslint-disable-next-line no-control-regex
  pattern: /[\x00-\x20\x7f\xa0\u2000-\u200f\u2028\u2029\u202f\u3000\ufeff]+/,
  group: Lexer.SKIPPED,
  line_breaks: true,
});

/** Runs to the end of the text when it is never closed. */
export const blockComment = scannedToken('comment', '/', (text, start) => {
  if (text[start + 1] !== '*') return -1;
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
});

const CONFLICT_MARKER = String.raw`(?<![^\r\n\ufeff])(?:(?:<{7}|>{7}|\|{7})(?: [^\r\n]*)?|={7}[ \t]*)(?![^\r\n])`;
const THIS_MARKER = new RegExp(CONFLICT_MARKER, 'y');
const NEXT_MARKER = new RegExp(CONFLICT_MARKER, 'g');

/**
 * A marker line of a merge conflict. The markers between the sides also take the side that follows them, so that only
 * the first side is left as code.
 */
export const conflict = scannedToken('conflict', '<|=>', (text, start) => {
  if (text[start + 1] !== text[start] || text[start + 2] !== text[start]) return -1;
  THIS_MARKER.lastIndex = start;
  if (!THIS_MARKER.test(text)) return -1;
  const lineEnd = THIS_MARKER.lastIndex;
  if (text[start] === '<' || text[start] === '>') return lineEnd;
  NEXT_MARKER.lastIndex = lineEnd;
  const next = NEXT_MARKER.exec(text);
  return next && !next[0].startsWith('<') ? next.index : lineEnd;
});

/** Goes last: any character that no other token takes. */
export const unknown = token('unknown', /[!-~\x80-\uffff]/);
