import { SYSTEMVERILOG_KEYWORDS } from '../../grammar/verilog-keywords.js';
import { verilogVocabulary } from '../../grammar/verilog.js';
import type { Language } from '../ast/file.js';
import { createLexer } from '../source/lexer.js';
import { mayBeKeyword, type Tokens } from '../source/tokens.js';

/** The tokens of a text with the keywords of the newest standard. */
export const lexNewestVerilog = createLexer(verilogVocabulary);

const NEWER_KEYWORDS = new Set(SYSTEMVERILOG_KEYWORDS);

/** No Verilog source uses these as names. */
const SURE_SIGNS = new Set([
  'always_ff',
  'always_comb',
  'always_latch',
  'typedef',
  'endinterface',
  'endpackage',
  'endclass',
  'endprogram',
  'endproperty',
]);

/** After these a word is the name of a macro, a block, a port or an event. */
const BEFORE_NAME = ['directive', ':', '.', '@', '#'];
const AFTER_TYPE = ['identifier', 'signed', 'unsigned'];
/** In tokens. It bounds the search for a `]` that is missing. */
const LONGEST_RANGE = 40;

/** All tokens of a Verilog or SystemVerilog text, with the keywords of the standard that it is written in. */
export function lexVerilog(text: string, language: Language): Tokens {
  return withKeywordsOfStandard(lexNewestVerilog(text), text, language);
}

/** Makes names of the keywords that came after the standard which a text is written in. */
export function withKeywordsOfStandard(tokens: Tokens, text: string, language: Language): Tokens {
  if (language === 'verilog' && !showsSystemVerilog(tokens, text)) demoteNewerKeywords(tokens, 0, tokens.count);
  else if (text.includes('`begin_keywords')) applyKeywordDirectives(tokens, text);
  return tokens;
}

/** Whether a `.v` file is really SystemVerilog, as many are. */
function showsSystemVerilog(tokens: Tokens, text: string): boolean {
  const { kinds, count } = tokens;
  for (let i = 0; i < count; i++) {
    const kind = kinds[i];
    if (!mayBeKeyword(kind) || !NEWER_KEYWORDS.has(kind)) continue;
    if (SURE_SIGNS.has(kind) || (kind === 'assert' && kinds[i + 1] === 'property')) return true;
    if (!BEFORE_NAME.includes(kinds[i - 1]) && startsDeclaration(tokens, text, i)) return true;
  }
  return false;
}

/** Matches `logic [7:0] a`, `int unsigned` and `enum {` on one line. A name is never followed by another name. */
function startsDeclaration({ kinds, starts, ends, count }: Tokens, text: string, word: number): boolean {
  let next = word + 1;
  if (kinds[next] === '[') {
    while (next < count && next < word + LONGEST_RANGE && kinds[next] !== ']') next++;
    next++;
  }
  if (next >= count) return false;
  const gap = text.slice(ends[next - 1], starts[next]);
  if (gap.includes('\n') || gap.includes('\r')) return false;
  const kind = kinds[next];
  return AFTER_TYPE.includes(kind) || NEWER_KEYWORDS.has(kind) || (kinds[word] === 'enum' && kind === '{');
}

/** Follows `` `begin_keywords "1364-2005" ``, under which the keywords of SystemVerilog are names. */
function applyKeywordDirectives(tokens: Tokens, text: string): void {
  const isOlder: boolean[] = [];
  for (let i = 0; i < tokens.count; i++) {
    if (tokens.kinds[i] !== 'directive') {
      if (isOlder.at(-1)) demoteNewerKeywords(tokens, i, i + 1);
    } else if (text.startsWith('`begin_keywords', tokens.starts[i])) {
      isOlder.push(text.startsWith('"1364', tokens.starts[i + 1]));
    } else if (text.startsWith('`end_keywords', tokens.starts[i])) isOlder.pop();
  }
}

function demoteNewerKeywords({ kinds }: Tokens, from: number, to: number): void {
  for (let i = from; i < to; i++) {
    const kind = kinds[i];
    if (mayBeKeyword(kind) && NEWER_KEYWORDS.has(kind)) kinds[i] = 'identifier';
  }
}
