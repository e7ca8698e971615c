import { tokenize, type Language, type TokenKind } from '../../index.js';
import { concat, element, escapeHtml, type Html } from './markup.js';

const LANGUAGES = new Map<string, Language>([
  ['verilog', 'verilog'],
  ['v', 'verilog'],
  ['systemverilog', 'systemverilog'],
  ['sv', 'systemverilog'],
  ['vhdl', 'vhdl'],
  ['vhd', 'vhdl'],
]);

const COLOURED: ReadonlySet<TokenKind> = new Set(['keyword', 'comment']);

/** A block of code. In a hardware language, its keywords and comments are marked. */
export function codeBlock(code: string, languageName: string | null | undefined): Html {
  const language = LANGUAGES.get(languageName?.toLowerCase() ?? '');
  const pieces: Html[] = [];
  let written = 0;
  for (const { kind, text, start, end } of language ? tokenize(code, { language }) : []) {
    if (!COLOURED.has(kind)) continue;
    pieces.push(escapeHtml(code.slice(written, start)), element('span', { class: kind }, escapeHtml(text)));
    written = end;
  }
  const rest = escapeHtml(code.slice(written));
  const className = languageName ? `language-${languageName}` : undefined;
  return element('pre', {}, element('code', { class: className }, concat(pieces), rest));
}
