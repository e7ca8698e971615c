import type { KeywordTable } from '../../grammar/keywords.js';
import type { Vocabulary } from '../../grammar/vocabulary.js';
import type { Tokens } from './tokens.js';

// The classes of a character, as bits.
const SPACE = 1;
const LETTER = 2;
const DIGIT = 4;
const MARK = 8;
// These may make the token before them part of a longer one: the `$` of `a$b`, the `'` of `8'hff`, the `=` of `:=`.
const JOINS_WORD = 16;
const JOINS_NUMBER = 32;
const JOINS_MARK = 64;
const NOT_ASCII = JOINS_WORD | JOINS_NUMBER;

const CLASSES: readonly [RegExp, number][] = [
  [/[ \t\r\n]/, SPACE],
  [/[a-zA-Z_]/, LETTER | JOINS_NUMBER],
  [/\d/, DIGIT],
  [/[$"]/, JOINS_WORD],
  [/['".#]/, JOINS_NUMBER],
  [/[:=#*>?|]/, JOINS_MARK],
];

/**
 * Reads stretches of white space, ASCII words, whole numbers and single marks, which are five tokens in six, without an
 * object or a regular expression for each. It stops wherever another token might match, and leaves that to chevrotain.
 */
export class PlainCode {
  readonly firstCharacters: string[] = [];
  private readonly classes = new Uint8Array(128);
  private readonly marks = new Array<string>(128).fill('');
  private readonly keywords: KeywordTable;

  constructor({ tokenTypes, keywords }: Vocabulary) {
    this.keywords = keywords;
    for (let code = 0; code < 128; code++) {
      const character = String.fromCharCode(code);
      const isMark = character !== "'" && tokenTypes.some(({ name }) => name === character);
      for (const [pattern, flags] of CLASSES) if (pattern.test(character)) this.classes[code] |= flags;
      if (isMark) this.classes[code] |= MARK;
      if (this.classes[code] & (SPACE | LETTER | DIGIT | MARK)) this.firstCharacters.push(character);
      this.marks[code] = character;
    }
  }

  /** Adds the tokens from `from` on, and returns where it stopped. */
  read(text: string, from: number, tokens: Tokens): number {
    let at = from;
    let next = this.classAt(text, at);
    for (;;) {
      while (next & SPACE) next = this.classAt(text, ++at);
      const start = at;
      if (next & LETTER) {
        while (next & (LETTER | DIGIT)) next = this.classAt(text, ++at);
        if (next & JOINS_WORD) return start;
        tokens.add(this.keywords.find(text, start, at) ?? 'identifier', start, at);
      } else if (next & MARK) {
        next = this.classAt(text, ++at);
        if (next & JOINS_MARK) return start;
        tokens.add(this.marks[text.charCodeAt(start)], start, at);
      } else if (next & DIGIT) {
        while (next & DIGIT) next = this.classAt(text, ++at);
        if (next & JOINS_NUMBER) return start;
        tokens.add('number', start, at);
      } else return start;
    }
  }

  private classAt(text: string, at: number): number {
    if (at >= text.length) return 0;
    const code = text.charCodeAt(at);
    return code < 128 ? this.classes[code] : NOT_ASCII;
  }
}
