import { lex } from '../lex.js';
import { LIMITS } from '../limits.js';
import type { LexedText } from '../source/lexed.js';
import { Source } from '../source/source.js';
import { closingParenthesis, depthChange } from '../source/tokens.js';
import type { Directive } from './directives.js';
import { USE_LIMIT, type BoundMacro } from './macro-table.js';
import type { Macro } from './macro.js';

/** What an included file or an expansion counts for beside its text, so that a flood of empty ones ends too. */
export const COST_OF_A_TEXT = 128;

/** A macro's name in a text, and what it stands for there. */
export interface MacroName {
  directive: Directive;
  macro: BoundMacro | undefined;
}

/** The use of a macro with its arguments. */
export interface MacroCall extends MacroName {
  /** The offset after the arguments, with any that it hands on to the macro that it ends in. */
  end: number;
  /** The offset after its own arguments. */
  ownEnd: number;
  /** The index of the code token after the arguments. */
  nextCode: number;
  /** False when the macro is unknown, or its arguments are missing or never closed. */
  isComplete: boolean;
  /** The directives and macros among the arguments. */
  inArguments: MacroName[];
}

/** Reads the use that is the directive at `index`. */
export function readCall(
  { directives, code }: LexedText,
  index: number,
  bind: (name: string) => BoundMacro | undefined,
): MacroCall {
  const directive = directives[index];
  const macro = bind(directive.operand);
  const ownLast = macro?.macro.parameters ? closingParenthesis(code.kinds, directive.at + 1) : directive.at;
  const handsOn = macro && ownLast >= 0 && code.kinds[ownLast + 1] === '(' && passesArgumentsOn(macro);
  const last = handsOn ? closingParenthesis(code.kinds, ownLast + 1) : ownLast;
  const ownEnd = code.ends[Math.max(ownLast, directive.at)];
  const nextCode = Math.max(last, directive.at) + 1;
  const end = code.ends[nextCode - 1];
  const inArguments: MacroName[] = [];
  for (let i = index + 1; i < directives.length && directives[i].start < end; i++) {
    const inner = directives[i];
    inArguments.push({ directive: inner, macro: inner.kind === 'use' ? bind(inner.operand) : undefined });
  }
  return { directive, macro, end, ownEnd, nextCode, isComplete: macro !== undefined && last >= 0, inArguments };
}

/** Matches `` `define CHECK `ASSERT ``, where `ASSERT` takes arguments. */
function passesArgumentsOn({ macro, uses }: BoundMacro): boolean {
  const last = uses.get(macro.contents.lastUse ?? '');
  return last !== undefined && (last.macro.parameters !== undefined || passesArgumentsOn(last));
}

/** Whether the expansion can be put off: it holds no directive, and neither does any macro that it leads to. */
export function isPlainCall({ macro, inArguments }: MacroCall): boolean {
  return !!macro?.isPlain && inArguments.every((one) => one.directive.kind === 'use' && (one.macro?.isPlain ?? true));
}

/** The text of each argument, without comments. */
function argumentsOf({ directive, ownEnd: end }: MacroCall, lexed: LexedText): string[] {
  const { text } = lexed;
  const { kinds, starts, ends, count } = lexed.tokensIn({ start: directive.end, end });
  const values: string[] = [];
  let value = '';
  for (let i = 0, depth = 0; i < count; i++) {
    const kind = kinds[i];
    if (kind === 'comment' || kind === 'continuation') continue;
    if (depthChange(kind) > 0) depth++;
    if ((depth === 1 && kind === ',') || ends[i] === end) {
      values.push(value);
      value = '';
    } else if (depth > 1 || (depth === 1 && kind !== '(')) {
      if (value !== '') value += kinds[i - 1] === 'comment' ? ' ' : text.slice(ends[i - 1], starts[i]);
      // An escaped name needs its space.
      value += text.slice(starts[i], ends[i]) + (text[starts[i]] === '\\' ? ' ' : '');
    }
    if (depthChange(kind) < 0 && depth > 1) depth--;
  }
  return values;
}

/** Thrown when one use of a macro passes a limit. */
export class RunawayMacro extends Error {}

/** Expands one use and the uses in its body, within the limits of one use. */
export class Expander {
  /** The characters that the expansions came to. */
  spent = 0;
  private readonly open: Macro[] = [];

  /** Hands the expansion to `follow`, which may expand the macros in it. */
  expand<T>(call: MacroCall, { macro, uses }: BoundMacro, from: LexedText, follow: (body: LexedText) => T): T {
    const { open } = this;
    if (open.length === LIMITS.macroDepth) {
      const cause = new Set(open).size < open.length ? 'a macro uses itself, or ' : '';
      throw new RunawayMacro(`${cause}macros are nested more than ${LIMITS.macroDepth} deep`);
    }
    const find = (name: string): Macro | undefined =>
      (uses.get(name) ?? call.inArguments.find(({ directive }) => directive.operand === name)?.macro)?.macro;
    const hasMacros = uses.size > 0 || call.inArguments.length > 0;
    const text = macro.substitute(argumentsOf(call, from), USE_LIMIT - this.spent, hasMacros ? find : undefined);
    const passedOn = from.text.slice(call.ownEnd, call.end);
    this.spent += (text?.length ?? USE_LIMIT) + passedOn.length + (open.length > 0 ? COST_OF_A_TEXT : 0);
    if (text === undefined || this.spent > USE_LIMIT)
      throw new RunawayMacro(`it grows past ${USE_LIMIT / 2 ** 20} MiB`);
    open.push(macro);
    const result = follow(lex(new Source(text + passedOn), from.language));
    open.pop();
    return result;
  }
}
