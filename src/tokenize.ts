import { KeywordTable } from '../grammar/keywords.js';
import { CONTEXTUAL_KEYWORDS } from '../grammar/verilog-keywords.js';
import { VHDL_CONTEXTUAL_KEYWORDS } from '../grammar/vhdl-keywords.js';
import type { Language } from './ast/file.js';
import type { Token, TokenKind } from './ast/token.js';
import { guessLanguage, languageOf } from './language.js';
import { lexTokens } from './lex.js';
import { checkOptions, type ParseOptions } from './options.js';
import type { Tokens } from './source/tokens.js';

const KINDS = new Map<string, TokenKind>([
  ['identifier', 'identifier'],
  ['system', 'system'],
  ['number', 'number'],
  ['quoted', 'string'],
  ['character', 'string'],
  ['comment', 'comment'],
  ['directive', 'directive'],
  ['macro', 'macro'],
  ['operator', 'punctuation'],
  ['continuation', 'punctuation'],
  ['encrypted', 'other'],
  ['conflict', 'other'],
  ['unknown', 'other'],
]);

const AFTER_NAME = [',', ':', '.', '=', '<=', ':=', '=>'];

const CONTEXTUAL_IN_VERILOG = new KeywordTable(CONTEXTUAL_KEYWORDS);
const CONTEXTUAL_IN_VHDL = new KeywordTable(VHDL_CONTEXTUAL_KEYWORDS, { ignoreCase: true });

/** Every token of a text, for highlighting and for tools that look inside statements. White space is left out. */
export function tokenize(text: string, options: Pick<ParseOptions, 'path' | 'language'> = {}): Token[] {
  checkOptions(options);
  const language = options.language ?? languageOf(options.path ?? '') ?? guessLanguage(text);
  return publicTokens(text, lexTokens(text, language), language);
}

/** Makes an object of each token in the columns. */
export function publicTokens(text: string, { kinds, starts, ends, count }: Tokens, language: Language): Token[] {
  const tokens: Token[] = [];
  for (let i = 0; i < count; i++) {
    const kind = KINDS.get(kinds[i]) ?? (kinds[i][0] >= 'a' && kinds[i][0] <= 'z' ? 'keyword' : 'punctuation');
    tokens.push({ kind, text: text.slice(starts[i], ends[i]), start: starts[i], end: ends[i] });
  }
  markContextualKeywords(tokens, language === 'vhdl');
  return tokens;
}

/** A word that older code may use as a name is a keyword, unless the text uses it where only a name can stand. */
function markContextualKeywords(tokens: Token[], isVhdl: boolean): void {
  const contextual = isVhdl ? CONTEXTUAL_IN_VHDL : CONTEXTUAL_IN_VERILOG;
  const candidates: Token[] = [];
  const names = new Set<string | undefined>();
  tokens.forEach((token, i) => {
    const word = token.kind === 'identifier' ? contextual.find(token.text) : undefined;
    if (word === undefined) return;
    const before = tokens[i - 1]?.text.toLowerCase() ?? '';
    const after = tokens[i + 1]?.text ?? '';
    // VHDL's `end context;` and `q <= release;` have a keyword before the semicolon. Elsewhere a name stands there.
    const mayEndInKeyword = isVhdl && (before === 'end' || before === '<=' || before === 'is' || before === '(');
    const endsClause = after === ';' || after === ')';
    if (before === '.' || AFTER_NAME.includes(after) || (endsClause && !mayEndInKeyword)) names.add(word);
    else candidates.push(token);
  });
  for (const token of candidates) if (!names.has(contextual.find(token.text))) token.kind = 'keyword';
}
