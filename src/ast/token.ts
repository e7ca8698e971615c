/** What a token is, as far as highlighting needs to know. The markers of a merge conflict, and its later sides, are `other`. */
export type TokenKind =
  | 'keyword'
  | 'identifier'
  /** `$display` */
  | 'system'
  | 'number'
  | 'string'
  | 'comment'
  /** `` `ifdef ``, `` `define ``, `` `include `` and the other directives of the standard */
  | 'directive'
  /** The use of a macro, with its backtick */
  | 'macro'
  | 'punctuation'
  /** An encrypted region, or a character that the language does not have */
  | 'other';

/** One word, mark, literal or comment of a text. */
export interface Token {
  /** What it is. */
  kind: TokenKind;
  /** As written. */
  text: string;
  /** An offset, as in a `Position`. */
  start: number;
  /** The offset after its last character. */
  end: number;
}
