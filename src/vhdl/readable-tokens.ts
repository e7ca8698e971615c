import type { Branch } from '../outline/outline.js';
import type { LexedText } from '../source/lexed.js';
import { spanAround } from '../source/span.js';
import { Tokens } from '../source/tokens.js';

/** What a declaration, a statement or an element of a list can come after. */
const BEFORE_ITEM = [';', ',', '(', 'is', 'begin', 'generate', 'record', 'then', 'else', 'loop'];
const SEPARATORS = [';', ','];
/** What only goes on with, or ends, something that started earlier. */
const CONTINUES_CONSTRUCT = ['end', 'begin', 'is', 'elsif', 'else', 'when'];
/** Bounds the search for the end of a conditional, which a generated file could make quadratic. */
const MOST_ALTERNATIVES = 32;

/**
 * The code of a text with conditionals, made fit to be read straight through. A branch that is switched off stays if it
 * holds whole items, and goes if it is only another spelling of part of one. Alternative last elements of a list get the
 * separator that they lack between them.
 */
export function readableTokens({ code, text }: LexedText, branches: readonly Branch[]): Tokens {
  if (!branches.some(({ inactive }) => inactive)) return code;
  const { kinds, starts, ends, count } = code;
  const readable = new Tokens(count + 1);
  let next = 0;
  const copyUpTo = (end: number): void => {
    for (; next < end; next++) readable.add(kinds[next], starts[next], ends[next]);
  };
  const addSeparator = (kind: string, offset: number): void => readable.add(kind, offset, offset);

  for (const branch of branches) {
    const [first, end] = [code.indexAt(branch.start), code.indexAt(branch.end)];
    if (!branch.inactive || first === end) continue;
    copyUpTo(first);
    const before = readable.count === 0 ? ';' : readable.kinds[readable.count - 1];
    const inBranch = kinds.slice(first, end);
    const separator = separatorOfLastElement(inBranch);
    const followsAlternative =
      branch.hasAlternative && first > 0 && spanAround(branches, starts[first - 1])?.hasAlternative;
    const startsItem = BEFORE_ITEM.includes(before) || SEPARATORS.includes(inBranch[0]);
    if (separator && (startsItem || followsAlternative) && endsList(code, branches, end)) {
      if (!startsItem) addSeparator(separator, branch.start);
      copyUpTo(end);
      if (kinds[end] !== ')' && !SEPARATORS.includes(kinds[end])) addSeparator(separator, ends[end - 1]);
    } else if (holdsWholeItems(inBranch) && startsItem) copyUpTo(end);
    next = end;
  }
  copyUpTo(count);
  readable.close(readable.count, text.length);
  return readable;
}

/** The code of a text without the branches that are switched off. */
export function activeTokens({ code, text }: LexedText, branches: readonly Branch[]): Tokens {
  const active = new Tokens(code.count + 1);
  for (let i = 0; i < code.count; i++) {
    if (!spanAround(branches, code.starts[i])?.inactive) active.add(code.kinds[i], code.starts[i], code.ends[i]);
  }
  active.close(active.count, text.length);
  return active;
}

function holdsWholeItems(kinds: readonly string[]): boolean {
  return isBalanced(kinds) && SEPARATORS.includes(kinds[kinds.length - 1]) && !CONTINUES_CONSTRUCT.includes(kinds[0]);
}

/** `;` when the tokens end with `name : type`, and `,` when they end with `name => value`, neither with a separator. */
function separatorOfLastElement(kinds: readonly string[]): string | undefined {
  if (!isBalanced(kinds) || SEPARATORS.includes(kinds[kinds.length - 1])) return undefined;
  if (kinds.includes(':')) return ';';
  return kinds.includes('=>') ? ',' : undefined;
}

/** Whether the list goes on or ends after the alternatives that start at the token `index`. */
function endsList(code: Tokens, branches: readonly Branch[], index: number): boolean {
  const isEnd = (): boolean => code.kinds[index] === ')' || SEPARATORS.includes(code.kinds[index]);
  for (let passed = 0; !isEnd() && passed < MOST_ALTERNATIVES; passed++) {
    const branch = spanAround(branches, code.starts[index]);
    if (!branch) return false;
    index = code.indexAt(branch.end);
  }
  return isEnd();
}

function isBalanced(kinds: readonly string[]): boolean {
  let depth = 0;
  for (const kind of kinds) {
    if (kind === '(') depth++;
    else if (kind === ')' && --depth < 0) return false;
  }
  return depth === 0;
}
