import { Conditionals } from '../outline/conditionals.js';
import { Branches } from '../preprocess/branches.js';
import type { Directive } from '../preprocess/directives.js';
import { LIMITS } from '../limits.js';
import type { LexedText } from '../source/lexed.js';
import type { Source } from '../source/source.js';
import { spanAround, type Span } from '../source/span.js';
import { lexVhdl } from './lex.js';

type Values = ReadonlyMap<string, string>;

const KINDS = new Map<string, Directive['kind']>([
  ['if', 'ifdef'],
  ['elsif', 'elsif'],
  ['else', 'else'],
  ['end', 'endif'],
]);

const RELATIONS = new Map<string, (left: string, right: string) => boolean>([
  ['=', (left, right) => left === right],
  ['/=', (left, right) => left !== right],
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
]);

const CONNECTIVES = new Map<string, (left: boolean, right: boolean) => boolean>([
  ['and', (left, right) => left && right],
  ['or', (left, right) => left || right],
  ['xor', (left, right) => left !== right],
  ['xnor', (left, right) => left === right],
]);

/**
 * Follows VHDL-2019's `` `if ``, `` `elsif ``, `` `else `` and `` `end ``. An identifier that `defines` does not give is
 * the empty string, except that `VHDL_VERSION` is `2019`.
 */
export function readConditionals(
  source: Source,
  lexed: LexedText,
  defines: Readonly<Record<string, string>> = {},
): Conditionals {
  const values = new Map([['vhdl_version', '2019']]);
  for (const [name, value] of Object.entries(defines)) values.set(name.toLowerCase(), unquoted(value));
  const branches = new Branches(new Set(), lexed.text.length);
  const directives: Directive[] = [];
  for (const code of lexed.intervening) {
    if (lexed.text[code.start] !== '`' || spanAround(lexed.encrypted, code.start)) continue;
    const read = readDirective(lexed, code);
    if (!read) continue;
    branches.follow(read.directive, holds(read.words, values));
    directives.push(read.directive);
  }
  return new Conditionals(source, directives, branches.inactiveSpans, { open: '`if', close: '`end' });
}

/** A conditional directive with the words of its condition. Its operand is the condition in parentheses. */
function readDirective(
  { text, code }: LexedText,
  { start, end }: Span,
): { directive: Directive; words: string[] } | undefined {
  const line = text.slice(start + 1, end);
  const { kinds, starts, ends, count } = lexVhdl(line);
  const kind = KINDS.get(kinds[0]);
  if (!kind) return undefined;
  const last = kinds.includes('then') ? kinds.indexOf('then') - 1 : count - 1;
  const words: string[] = [];
  for (let i = 1; i <= last; i++) words.push(line.slice(starts[i], ends[i]));
  const condition = last > 0 ? line.slice(starts[1], ends[last]) : '';
  const isWrapped = words[0] === '(' && words.indexOf(')') === words.length - 1;
  const operand = isWrapped ? condition : `(${condition})`;
  const at = code.indexAt(start);
  return { directive: { kind, name: kinds[0], start, end, operand, operandStart: start, at, tokenCount: -1 }, words };
}

/** Evaluates a condition such as `TOOL_TYPE = "SIMULATION" and not (DEBUG = "0")`. */
function holds(words: readonly string[], values: Values): boolean {
  let at = 0;
  const take = (): string => words[at++] ?? '';

  function relation(depth: number): boolean {
    const word = take().toLowerCase();
    if (depth > LIMITS.nesting) return false;
    if (word === 'not') return !relation(depth + 1);
    if (word !== '(') return RELATIONS.get(take())?.(values.get(word) ?? '', unquoted(take())) ?? false;
    const value = expression(depth + 1);
    at++;
    return value;
  }

  function expression(depth: number): boolean {
    let value = relation(depth);
    for (let connect; (connect = CONNECTIVES.get(words[at]?.toLowerCase()));) {
      at++;
      value = connect(value, relation(depth));
    }
    return value;
  }

  return expression(0);
}

function unquoted(text: string): string {
  return text.startsWith('"') ? text.slice(1, -1) : text;
}
