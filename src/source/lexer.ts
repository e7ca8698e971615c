import { createToken, Lexer, type IToken } from 'chevrotain';
import type { Vocabulary } from '../../grammar/vocabulary.js';
import { PlainCode } from './plain-code.js';
import { Tokens } from './tokens.js';

/** The tokens to expect for each character. Columns that have to grow leave copies behind, too large for a netlist. */
const USUAL_DENSITY = 0.16;
const NETLIST_DENSITY = 0.4;
const NETLIST_SIZE = 2_000_000;

/** How many tokens to make room for in a text of this length. */
export function expectedTokens(length: number): number {
  return 16 + Math.ceil(length * (length > NETLIST_SIZE ? NETLIST_DENSITY : USUAL_DENSITY));
}

/** Returns a function from text to all its tokens, comments included. The lexer is built on first use. */
export function createLexer(vocabulary: Vocabulary): (text: string) => Tokens {
  let lexer: ColumnLexer | undefined;
  return (text) => (lexer ??= new ColumnLexer(vocabulary)).lex(text);
}

/** A chevrotain lexer whose tokens go into columns as it runs, so that their objects die young. */
class ColumnLexer {
  private readonly lexer: Lexer;
  /** Texts are lexed into these columns and copied out, so that none keeps room to spare. A netlist gets its own. */
  private readonly shared = new Tokens(0);
  private tokens = this.shared;

  constructor(private readonly vocabulary: Vocabulary) {
    const plainCode = new PlainCode(vocabulary);
    const plainRun = createToken({
      name: 'plain code',
      group: Lexer.SKIPPED,
      line_breaks: true,
      start_chars_hint: plainCode.firstCharacters,
      pattern: (text, start, matched) => {
        this.drain(matched);
        const end = plainCode.read(text, start, this.tokens);
        return end === start ? null : [text.slice(start, end)];
      },
    });
    this.lexer = new Lexer([plainRun, ...vocabulary.tokenTypes], {
      positionTracking: 'onlyOffset',
      ensureOptimizations: true,
      skipValidations: true,
    });
  }

  lex(text: string): Tokens {
    const { shared } = this;
    shared.count = 0;
    this.tokens = text.length > NETLIST_SIZE ? new Tokens(expectedTokens(text.length)) : shared;
    this.drain(this.lexer.tokenize(text).tokens);
    const tokens = this.tokens === shared ? shared.copy() : this.tokens;
    this.tokens = shared;
    tokens.close(tokens.count, text.length);
    return tokens;
  }

  private drain(matched: IToken[]): void {
    for (let i = 0; i < matched.length; i++) {
      const { image, startOffset, tokenType } = matched[i];
      const keyword = tokenType.name === 'identifier' ? this.vocabulary.keywords.find(image) : undefined;
      this.tokens.add(keyword ?? tokenType.name, startOffset, startOffset + image.length);
    }
    // Setting the length would also give up the list's storage.
    while (matched.length > 0) matched.pop();
  }
}
