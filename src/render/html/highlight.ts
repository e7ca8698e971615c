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
  const tokens = language ? tokenize(code, { language }).filter(({ kind }) => COLOURED.has(kind)) : [];
  const pieces = tokens.flatMap(({ kind, text, start }, index) => [
    escapeHtml(code.slice(tokens[index - 1]?.end ?? 0, start)),
    element('span', { class: kind }, escapeHtml(text)),
  ]);
  const rest = escapeHtml(code.slice(tokens.at(-1)?.end ?? 0));
  const className = languageName ? `language-${languageName}` : undefined;
  return element('pre', {}, element('code', { class: className }, concat(pieces), rest));
}
