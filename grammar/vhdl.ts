import { KeywordTable } from './keywords.js';
import { VHDL_KEYWORDS } from './vhdl-keywords.js';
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

const KEYWORDS = new KeywordTable(VHDL_KEYWORDS, { ignoreCase: true });
/** More than the longest keyword and some spaces. */
const LOOK_BACK = 32;

const ENCRYPTED_START = /(?:`|-- ?pragma[ \t]+)protect[ \t]+begin_protected/iy;
const ENCRYPTED_END = /protect[ \t]+end_protected/gi;

function encryptedEnd(text: string, start: number): number {
  if (text[start] === '-' && text[start + 2] !== 'p' && text[start + 3] !== 'p') return -1;
  ENCRYPTED_START.lastIndex = start;
  if (!ENCRYPTED_START.test(text)) return -1;
  ENCRYPTED_END.lastIndex = start;
  return ENCRYPTED_END.test(text) ? ENCRYPTED_END.lastIndex : text.length;
}

const DIRECTIVE_END = /--|[\r\n]/g;

/** A tool directive takes its line, up to any comment. */
function directiveEnd(text: string, start: number): number {
  DIRECTIVE_END.lastIndex = start;
  let end = DIRECTIVE_END.exec(text)?.index ?? text.length;
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
  return end;
}

/** In `bit'('1')` the first three characters after the name only look like a literal. */
function characterEnd(text: string, start: number): number {
  if (text[start + 2] !== "'" || text[start + 1] === '\n' || text[start + 1] === '\r') return -1;
  if (text[start + 1] !== '(' || text[start + 4] !== "'") return start + 3;
  const before = /(\w+)[ \t]*$/.exec(text.slice(Math.max(0, start - LOOK_BACK), start));
  return before && !KEYWORDS.find(before[1]) ? -1 : start + 3;
}

/** A delimiter is doubled to stand for itself. What is never closed ends with its line. */
function delimitedEnd(text: string, start: number): number {
  const delimiter = text[start];
  for (let at = start + 1; at < text.length; at++) {
    const character = text[at];
    if (character === '\n' || character === '\r') return at;
    if (character === delimiter && text[++at] !== delimiter) return at;
  }
  return text.length;
}

/** The tokens of VHDL. The first type that matches wins. */
export const vhdlVocabulary: Vocabulary = {
  keywords: KEYWORDS,
  lineComment: '--',
  tokenTypes: [
    whiteSpace,
    token('number', /\d*(?:[usUS]?[boxBOX]|[dD])"[^"\r\n]*"/),
    token('identifier', /[a-zA-Z_\xc0-\u1fff][\w\xc0-\u1fff]*/),
    scannedToken('encrypted', '`-', encryptedEnd),
    token('comment', /--[^\r\n]*/),
    blockComment,
    conflict,
    scannedToken('quoted', '"', delimitedEnd),
    scannedToken('identifier', '\\', delimitedEnd),
    scannedToken('character', "'", characterEnd),
    scannedToken('directive', '`', directiveEnd),
    token('number', /\d[\d_]*(?:#[\w.]+#|\.[\d_]+)?(?:[eE][+-]?\d+)?/),
    ...punctuation(':=', '=>', '<=', '<<', '>>', '(', ')', '[', ']', '{', '}', ',', ';', ':', '.', '=', "'", '|'),
    token('operator', /\?(?:\?|\/=|=|[<>]=?)?|\*\*|[/>]=|<>|[-+*/&<>@^!]/),
    unknown,
  ],
};

const UNIT_OPENINGS = [
  /library\s+\w+\s*;/,
  /(?:entity|context|package|package\s+body)\s+\w+\s+is\b/,
  /(?:architecture|configuration)\s+\w+\s+of\b/,
];
const UNIT_OPENING = new RegExp(`^[ \\t]*(?:${UNIT_OPENINGS.map(({ source }) => source).join('|')})`, 'im');

/** Whether a line of the text starts as only a VHDL design unit does: `library ieee;`, `entity fifo is`. */
export function looksLikeVhdl(text: string): boolean {
  return UNIT_OPENING.test(text);
}
