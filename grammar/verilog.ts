import { KeywordTable } from './keywords.js';
import { DIRECTIVES, SYSTEMVERILOG_KEYWORDS, VERILOG_KEYWORDS } from './verilog-keywords.js';
import {
  blockComment,
  conflict,
  punctuation,
  scannedToken,
  token,
  unknown,
  whiteSpace,
  type Vocabulary,
} from './vocabulary.js';

const KEYWORDS = new KeywordTable([...VERILOG_KEYWORDS, ...SYSTEMVERILOG_KEYWORDS]);

const IDENTIFIER = /[a-zA-Z_][\w$]*/;
const WHOLE_IDENTIFIER = new RegExp(`^${IDENTIFIER.source}$`);

/** Whether a name can be written without a backslash. */
export function isPlainName(name: string): boolean {
  return WHOLE_IDENTIFIER.test(name) && KEYWORDS.find(name) === undefined;
}

const ENCRYPTED_START = /(?:`|\/\/ ?)pragma[ \t]+protect[ \t]+begin_protected|`protect(?:ed\d*|128)\b/y;
const ENCRYPTED_END = /pragma[ \t]+protect[ \t]+end_protected|`endprotect(?:ed\d*|128)\b/g;

function encryptedEnd(text: string, start: number): number {
  if (text[start + 1] !== 'p' && text[start + 2] !== 'p' && text[start + 3] !== 'p') return -1;
  ENCRYPTED_START.lastIndex = start;
  if (!ENCRYPTED_START.test(text)) return -1;
  ENCRYPTED_END.lastIndex = start;
  return ENCRYPTED_END.test(text) ? ENCRYPTED_END.lastIndex : text.length;
}

/** A string that is never closed ends with its line. */
function stringEnd(text: string, start: number): number {
  const triple = text.startsWith('"""', start);
  for (let at = start + (triple ? 3 : 1); at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at += text.startsWith('\r\n', at + 1) ? 2 : 1;
    else if (triple ? text.startsWith('"""', at) : character === '"') return at + (triple ? 3 : 1);
    else if (!triple && (character === '\n' || character === '\r')) return at;
  }
  return text.length;
}

/** The tokens of Verilog and SystemVerilog. The first type that matches wins. */
export const verilogVocabulary: Vocabulary = {
  keywords: KEYWORDS,
  lineComment: '//',
  tokenTypes: [
    whiteSpace,
    token('identifier', IDENTIFIER),
    scannedToken('encrypted', '`/', encryptedEnd),
    token('comment', /\/\/[^\r\n]*/),
    blockComment,
    conflict,
    scannedToken('quoted', '"', stringEnd),
    // Inside a macro's body: `"quoted`", `\`" and the pasting operator.
    token('quoted', /`"(?:`\\`"|[^\r\n"])*`"/),
    token('operator', /`(?:`|"|\\`")/),
    token('directive', new RegExp(`\`(?:${DIRECTIVES.join('|')})(?![\\w$])`)),
    token('macro', /`(?:[a-zA-Z_][\w$]*|\\[!-~]+)/),
    token('continuation', /\\(?=[ \t]*[\r\n])/),
    token('identifier', /\\[!-~]+/),
    token('system', /\$[\w$]*/),
    token('number', /\d[\d_]*(?:'[sS]?[bodhBODH][ \t]*[\w?]+|(?:\.\d+)?(?:[eE][+-]\d)?\w*)/),
    token('number', /'(?:[sS]?[bodhBODH][ \t]*[\w?]+|[01xXzZ](?!\w))/),
    token(
      'operator',
      /<<<?=?|>>>?=?|[=!]=[=?]?|<->|->>?|\|[-=]>|&&&?|\|\||\+\+|--|\*\*|[-+*/%&|^>]=|[-+]:|=>|~[&|^]|\^~/,
    ),
    ...punctuation('::', '<=', '##', '(', ')', '[', ']', '{', '}', ',', ';', ':', '.', '#', '@', '=', '?', "'", '*'),
    token('operator', /[-+/%&|^~!<>]/),
    unknown,
  ],
};
