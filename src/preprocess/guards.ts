import type { LexedText } from '../source/lexed.js';
import { opensConditional, type Directive } from './directives.js';

/** The ends of names such as `FIFO_SVH` and `__DEFS_INCLUDED__`. */
const GUARD_SUFFIXES = ['sv', 'svh', 'v', 'vh', 'h', 'inc', 'included', 'guard'];

const UNIT_STARTS = new Set(['module', 'package', 'program']);
const UNIT_ENDS = new Set(['endmodule', 'endpackage', 'endprogram']);

/**
 * Marks the include guards of a text. A guard only keeps a file from being read twice, so what it holds is documented
 * as if there were no condition.
 */
export function markGuards({ directives, code: { kinds, count } }: LexedText): void {
  const open: Directive[] = [];
  let seen = 0;
  let isInUnit = false;
  // Inside a unit or a list, `ifndef X` with `define X` selects code and guards no file. `at` never goes back.
  const isAmongItems = (at: number): boolean => {
    for (; seen < at; seen++) isInUnit = isInUnit ? !UNIT_ENDS.has(kinds[seen]) : UNIT_STARTS.has(kinds[seen]);
    return isInUnit || kinds[at - 1] === ',' || kinds[at - 1] === '(';
  };
  directives.forEach((directive, index) => {
    const { kind, at } = directive;
    if (kind === 'ifndef') {
      const before: Directive | undefined = directives[index - 1];
      const opensFile = at === 0 || (before?.kind === 'include' && before.at === at);
      const define = ownDefine(directives, index);
      directive.isGuard = hasGuardName(directive)
        ? (at === 0 && open.length === 0) || define !== undefined
        : guardsSomething(define, directives[index + 2], count, opensFile) && (opensFile || !isAmongItems(at));
    }
    if (opensConditional(directive)) open.push(directive);
    else if (kind === 'endif') open.pop();
    else if (kind === 'define' && open.at(-1)?.operand === directive.operand) directive.isGuard = open.at(-1)?.isGuard;
  });
}

/** The macro of the `` `ifndef `` that holds all of a text, which need not be read while that macro is defined. */
export function wholeTextGuard({ directives, code }: LexedText): string | undefined {
  const first = directives.findIndex(({ kind }) => kind !== 'other');
  if (directives[first]?.kind !== 'ifndef' || directives[first].at > 0) return undefined;
  const last = directives.findLastIndex(({ kind }) => kind !== 'other');
  const isWhole = directives[last].at === code.count && branchEnd(directives, first) === last;
  return isWhole ? directives[first].operand : undefined;
}

function hasGuardName({ operand }: Directive): boolean {
  const words = operand.toLowerCase().split('_');
  const last = words.findLastIndex((word) => word !== '');
  return last > 0 && GUARD_SUFFIXES.includes(words[last]);
}

/** The `` `define X `` or `` `define X 1 `` that directly follows `` `ifndef X ``. */
function ownDefine(directives: readonly Directive[], index: number): Directive | undefined {
  const { operand, at } = directives[index];
  const next: Directive | undefined = directives[index + 1];
  const isFlag = !next?.definition?.parameters && ['', '1'].includes(next?.definition?.body ?? 'none');
  return isFlag && next.operand === operand && next.at === at ? next : undefined;
}

/** `` `ifndef FAST `define FAST `endif `` only gives a default, and so does a value of 1 after the start of a file. */
function guardsSomething(
  define: Directive | undefined,
  next: Directive | undefined,
  codeLength: number,
  opensFile: boolean,
): boolean {
  if (!define || (define.definition?.body === '1' && !opensFile)) return false;
  if (!next) return define.at < codeLength;
  return next.at > define.at || (next.kind !== 'endif' && next.kind !== 'else');
}

/** The index of the directive that ends the branch which opens at `first`. */
function branchEnd(directives: readonly Directive[], first: number): number {
  let depth = 0;
  for (let i = first + 1; i < directives.length; i++) {
    const { kind } = directives[i];
    if (opensConditional(directives[i])) depth++;
    else if (depth === 0 && (kind === 'endif' || kind === 'else' || kind === 'elsif')) return i;
    else if (kind === 'endif') depth--;
  }
  return -1;
}
