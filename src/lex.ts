import type { Language } from './ast/file.js';
import { checkLastComment, checkString } from './outline/unterminated.js';
import { opensConditional, readDirective, readMacroUse } from './preprocess/directives.js';
import { markGuards } from './preprocess/guards.js';
import { reportConflicts } from './source/conflicts.js';
import { LexedText } from './source/lexed.js';
import type { Source } from './source/source.js';
import type { Tokens } from './source/tokens.js';
import { lexVerilog } from './verilog/lex.js';
import { lexVhdl } from './vhdl/lex.js';

/** Lexes a text and separates its code from its comments, attributes and directives. Nothing is expanded. */
export function lex(source: Source, language: Language): LexedText {
  return separate(source, language, lexTokens(source.text, language));
}

/** All the tokens of a text, comments and directives included. */
export function lexTokens(text: string, language: Language): Tokens {
  return language === 'vhdl' ? lexVhdl(text) : lexVerilog(text, language);
}

/** The second half of `lex`, for tokens that are at hand. Their columns become the result's `code`. */
export function separate(source: Source, language: Language, tokens: Tokens): LexedText {
  const lexed = new LexedText(source, language, tokens);
  // The code tokens move down over the others, in place.
  let kept = 0;
  for (let i = 0; i < tokens.count;) {
    const special = nextSpecial(tokens, i);
    tokens.move(i, special, kept);
    kept += special - i;
    if (special === tokens.count) break;
    i = noteSpecial(lexed, special, kept);
    if (i === special) tokens.move(i, ++i, kept++);
    else setAside(lexed, special, i);
  }
  tokens.close(kept, source.text.length);
  lexed.others.close(lexed.others.count, source.text.length);
  markGuards(lexed);
  checkLastComment(source, lexed.comments);
  reportConflicts(lexed);
  return lexed;
}

/** The first token from `from` on that may be no code, or that has to be noted. */
function nextSpecial({ kinds, count }: Tokens, from: number): number {
  for (let i = from; i < count; i++) {
    switch (kinds[i]) {
      case 'comment':
      case 'directive':
      case 'macro':
      case 'quoted':
      case 'continuation':
      case 'encrypted':
      case 'conflict':
        return i;
      case '(':
        if (kinds[i + 1] === '*') return i;
    }
  }
  return count;
}

/**
 * Records the directive, attribute or the like that starts at `index`, after `kept` tokens of code. Returns the index
 * after it, or `index` itself if the token is code and stays.
 */
function noteSpecial(lexed: LexedText, index: number, kept: number): number {
  const { source, code: tokens, directives, intervening } = lexed;
  const isVerilog = lexed.language !== 'vhdl';
  const kind = tokens.kinds[index];
  const start = tokens.starts[index];
  const end = tokens.ends[index];
  if (kind === 'comment' || kind === 'continuation') return index + 1;
  if (kind === 'directive' && isVerilog) {
    const directive = readDirective(source.text, tokens, index, kept);
    const opens = opensConditional(directive);
    directives.push(directive);
    intervening.push({ kind: opens ? 'condition' : 'directive', start: directive.start, end: directive.end });
    return index + directive.tokenCount;
  }
  if (kind === 'directive' || kind === 'encrypted' || kind === 'conflict') {
    intervening.push({ kind: kind === 'conflict' ? 'condition' : 'directive', start, end });
    if (kind !== 'directive') (kind === 'conflict' ? lexed.conflicts : lexed.encrypted).push({ start, end });
    return index + 1;
  }
  if (kind === 'quoted') checkString(source, start, end);
  else if (kind === 'macro') directives.push(readMacroUse(source.text, tokens, index, kept));
  const closer = kind === '(' && isVerilog ? attributeEnd(tokens, index) : -1;
  if (closer < 0) return index;
  intervening.push({ kind: 'attribute', start, end: tokens.ends[closer] });
  return closer + 1;
}

function setAside({ code: { kinds, starts, ends }, others, comments }: LexedText, first: number, end: number): void {
  for (let i = first; i < end; i++) {
    others.add(kinds[i], starts[i], ends[i]);
    if (kinds[i] === 'comment') comments.push({ start: starts[i], end: ends[i] });
  }
}

/** The index of the parenthesis that closes a `(* … *)`, or -1 when this is no attribute, as in `@(*)`. */
function attributeEnd({ kinds, starts, count }: Tokens, open: number): number {
  if (starts[open + 1] !== starts[open] + 1 || kinds[open + 2] === ')') return -1;
  for (let i = open + 2; i < count && kinds[i] !== ';' && kinds[i] !== 'directive'; i++) {
    if (kinds[i] === '(' && kinds[i + 1] === '*') break;
    if (kinds[i] === '*' && kinds[i + 1] === ')') return i + 1;
  }
  return -1;
}
