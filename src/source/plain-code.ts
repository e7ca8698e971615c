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

const REST_OF_LINE = /[^\r\n]*/y;

const CLASSES: readonly [RegExp, number][] = [
  [/[ \t\r\n]/, SPACE],
  [/[a-zA-Z_]/, LETTER | JOINS_NUMBER],
  [/\d/, DIGIT],
  [/[$"]/, JOINS_WORD],
  [/['".#]/, JOINS_NUMBER],
  [/[:=#*>?|]/, JOINS_MARK],
];

/**
 * Reads stretches of white space, ASCII words, whole numbers, single marks and line comments, which are most tokens,
 * without an object for each. It stops wherever another token might match, and leaves that to chevrotain.
 */
export class PlainCode {
  readonly firstCharacters: string[] = [];
  private readonly classes = new Uint8Array(0x10000).fill(NOT_ASCII).fill(0, 0, 128);
  private readonly marks = new Array<string>(128).fill('');
  private readonly keywords: KeywordTable;
  private readonly lineComment: string;

  constructor({ tokenTypes, keywords, lineComment }: Vocabulary) {
    this.keywords = keywords;
    this.lineComment = lineComment;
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
    for (let at = from; ;) {
      const start = this.skip(text, at, SPACE);
      const first = this.classAt(text, start);
      if (first & LETTER) {
        at = this.skip(text, start + 1, LETTER | DIGIT);
        if (this.classAt(text, at) & JOINS_WORD) return start;
        tokens.add(this.keywords.find(text, start, at) ?? 'identifier', start, at);
      } else if (first & MARK) {
        at = start + 1;
        if (this.classAt(text, at) & JOINS_MARK) return start;
        tokens.add(this.marks[text.charCodeAt(start)], start, at);
      } else if (first & DIGIT) {
        at = this.skip(text, start + 1, DIGIT);
        if (this.classAt(text, at) & JOINS_NUMBER) return start;
        tokens.add('number', start, at);
      } else if (this.opensPlainComment(text, start)) {
        REST_OF_LINE.lastIndex = start;
        REST_OF_LINE.test(text);
        tokens.add('comment', start, (at = REST_OF_LINE.lastIndex));
      } else return start;
    }
  }

  /** A line comment, unless it starts with `p`: `// pragma protect` may open an encrypted region. */
  private opensPlainComment(text: string, at: number): boolean {
    const { lineComment } = this;
    const opens = at + 3 < text.length && text[at] === lineComment[0] && text[at + 1] === lineComment[1];
    return opens && text[at + 2] !== 'p' && text[at + 3] !== 'p';
  }

  /** The offset of the first character from `from` on that is of none of the classes. */
  private skip(text: string, from: number, wanted: number): number {
    const { classes } = this;
    let at = from;
    while (at < text.length && classes[text.charCodeAt(at)] & wanted) at++;
    return at;
  }

  private classAt(text: string, at: number): number {
    return at < text.length ? this.classes[text.charCodeAt(at)] : 0;
  }
}
