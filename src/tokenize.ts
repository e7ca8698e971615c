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
  return [...publicTokens(text, lexTokens(text, language), language)];
}

/** Makes an object of each token in the columns, one at a time. */
export function* publicTokens(text: string, tokens: Tokens, language: Language): Generator<Token> {
  const { kinds, starts, ends, count } = tokens;
  const keywords = contextualKeywordsIn(text, tokens, language === 'vhdl');
  for (let i = 0; i < count; i++) {
    const kind = keywords.has(i) ? 'keyword' : publicKind(kinds[i]);
    yield { kind, text: text.slice(starts[i], ends[i]), start: starts[i], end: ends[i] };
  }
}

/** The kinds that are not listed are keywords and marks, which are their own kind. */
function publicKind(kind: string): TokenKind {
  return KINDS.get(kind) ?? (kind[0] >= 'a' && kind[0] <= 'z' ? 'keyword' : 'punctuation');
}

/**
 * A word that older code may use as a name is a keyword, unless the text uses it where only a name can stand. The result
 * has the indexes of those that are keywords.
 */
function contextualKeywordsIn(text: string, { kinds, starts, ends, count }: Tokens, isVhdl: boolean): Set<number> {
  const contextual = isVhdl ? CONTEXTUAL_IN_VHDL : CONTEXTUAL_IN_VERILOG;
  const image = (i: number): string => (i >= 0 && i < count ? text.slice(starts[i], ends[i]) : '');
  const candidates: { index: number; word: string }[] = [];
  const names = new Set<string>();
  for (let index = 0; index < count; index++) {
    const word = kinds[index] === 'identifier' ? contextual.find(text, starts[index], ends[index]) : undefined;
    if (word === undefined) continue;
    const before = image(index - 1).toLowerCase();
    const after = image(index + 1);
    // VHDL's `end context;` and `q <= release;` have a keyword before the semicolon. Elsewhere a name stands there.
    const mayEndInKeyword = isVhdl && (before === 'end' || before === '<=' || before === 'is' || before === '(');
    const endsClause = after === ';' || after === ')';
    if (before === '.' || AFTER_NAME.includes(after) || (endsClause && !mayEndInKeyword)) names.add(word);
    else candidates.push({ index, word });
  }
  return new Set(candidates.filter(({ word }) => !names.has(word)).map(({ index }) => index));
}
