import type { Language } from './ast/file.js';
import { checkLastComment, checkString } from './outline/unterminated.js';
import { readDirective, readMacroUse } from './preprocess/directives.js';
import { markGuards } from './preprocess/guards.js';
import { reportConflicts } from './source/conflicts.js';
import { LexedText } from './source/lexed.js';
import type { Source } from './source/source.js';
import type { Tokens } from './source/tokens.js';
import { lexVerilog } from './verilog/lex.js';
import { lexVhdl } from './vhdl/lex.js';

/** Lexes a text and separates its code from its comments, attributes and directives. Nothing is expanded. */
export function lex(source: Source, language: Language): LexedText {
  const isVerilog = language !== 'vhdl';
  const tokens = isVerilog ? lexVerilog(source.text, language) : lexVhdl(source.text);
  const lexed = new LexedText(source, language, tokens);
  const { kinds, starts, ends, count } = tokens;
  // The code tokens move down over the others, in place.
  let kept = 0;
  for (let i = 0; i < count;) {
    const kind = kinds[i];
    let next = i + 1;
    if (kind === 'directive' && isVerilog) {
      const directive = readDirective(source.text, tokens, i, kept);
      const opens = directive.kind === 'ifdef' || directive.kind === 'ifndef';
      lexed.directives.push(directive);
      lexed.intervening.push({ kind: opens ? 'condition' : 'directive', start: directive.start, end: directive.end });
      next = directive.nextToken;
    } else if (kind === 'directive' || kind === 'encrypted') {
      lexed.intervening.push({ kind: 'directive', start: starts[i], end: ends[i] });
      if (kind === 'encrypted') lexed.encrypted.push({ start: starts[i], end: ends[i] });
    } else if (kind === 'conflict') {
      lexed.intervening.push({ kind: 'condition', start: starts[i], end: ends[i] });
      lexed.conflicts.push({ start: starts[i], end: ends[i] });
    } else if (kind === '(' && kinds[i + 1] === '*' && isVerilog && attributeEnd(tokens, i) > 0) {
      next = attributeEnd(tokens, i) + 1;
      lexed.intervening.push({ kind: 'attribute', start: starts[i], end: ends[next - 1] });
    } else if (kind !== 'comment' && kind !== 'continuation') {
      if (kind === 'quoted') checkString(source, starts[i], ends[i]);
      else if (kind === 'macro') lexed.directives.push(readMacroUse(source.text, tokens, i, kept));
      tokens.put(kept++, kind, starts[i], ends[i++]);
      continue;
    }
    for (; i < next; i++) {
      lexed.others.add(kinds[i], starts[i], ends[i]);
      if (kinds[i] === 'comment') lexed.comments.push({ start: starts[i], end: ends[i] });
    }
  }
  tokens.close(kept, source.text.length);
  lexed.others.close(lexed.others.count, source.text.length);
  markGuards(lexed);
  checkLastComment(source, lexed.comments);
  reportConflicts(lexed);
  return lexed;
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
