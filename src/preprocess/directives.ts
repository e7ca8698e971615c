import { wordList } from '../../grammar/words.js';
import type { Span } from '../source/span.js';
import { depthChange, type Tokens } from '../source/tokens.js';
import { LineReader, type Word } from './line-reader.js';

const CONDITIONALS = ['ifdef', 'ifndef', 'elsif', 'else', 'endif'] as const;
const FOLLOWED = [...CONDITIONALS, 'define', 'undef', 'undefineall', 'include'] as const;

/** A Verilog directive with its operands, or the use of a macro without its arguments. */
export interface Directive extends Span {
  kind: (typeof FOLLOWED)[number] | 'use' | 'other';
  /** The word after the backtick. */
  name: string;
  /** A macro's name, a condition, a file's name with its quotes, or whatever else the directive takes. */
  operand: string;
  operandStart: number;
  /** The index of the first code token at or after it. */
  at: number;
  /** How many tokens it has, with the comments on its lines. */
  tokenCount: number;
  /** The names and operators of a condition in parentheses. */
  terms?: string[];
  definition?: MacroDefinition;
  /** Set on the `` `ifndef `` and the `` `define `` of an include guard. */
  isGuard?: boolean;
  /** Set on an `` `include `` whose file's text stands beside it, so that it is no part of a type or value. */
  isSpliced?: boolean;
}

/** What follows the name in a `` `define ``. */
export interface MacroDefinition {
  /** Absent on a macro without parentheses. */
  parameters?: MacroParameter[];
  /** The body without comments, and with its white space collapsed. */
  body: string;
  /** The offset after the name and the parameters. */
  headEnd: number;
}

export interface MacroParameter extends Span {
  name: string;
  default?: string;
}

const TAKES_LINE = ['pragma', 'line', 'uselib'];
const TAKES_WORD = wordList(`undef begin_keywords default_nettype unconnected_drive default_decay_time
  default_trireg_strength`);
const TIMESCALE_KINDS = ['number', 'identifier', 'operator', 'macro'];

export function isConditional({ kind }: Directive): boolean {
  return (CONDITIONALS as readonly string[]).includes(kind);
}

export function opensConditional({ kind }: Directive): boolean {
  return kind === 'ifdef' || kind === 'ifndef';
}

/** Reads the macro name at `index`. `at` is its index among the code tokens. */
export function readMacroUse(text: string, { starts, ends }: Tokens, index: number, at: number): Directive {
  const start = starts[index];
  const end = ends[index];
  const name = text.slice(start + 1, end);
  return { kind: 'use', name, start, end, operand: name, operandStart: start + 1, at, tokenCount: 1 };
}

/** Reads the directive whose keyword is at `index`. `at` is the number of code tokens before it. */
export function readDirective(text: string, tokens: Tokens, index: number, at: number): Directive {
  const directive = readMacroUse(text, tokens, index, at);
  const line = new LineReader(text, tokens, index);
  directive.kind = FOLLOWED.find((kind) => kind === directive.name) ?? 'other';
  directive.operand = readOperand(directive, line, text);
  directive.operandStart = line.start;
  directive.end = line.end;
  directive.tokenCount = line.index - index;
  return directive;
}

function readOperand(directive: Directive, line: LineReader, text: string): string {
  const { name } = directive;
  if (name === 'ifdef' || name === 'ifndef' || name === 'elsif') return readCondition(directive, line);
  if (name === 'define') return readDefinition(directive, line, text);
  if (TAKES_WORD.includes(name) || (name === 'include' && line.peek() === 'quoted')) return line.take()?.text ?? '';
  if (name === 'include') return line.takeText((kind) => kind !== 'directive');
  if (name === 'timescale') return line.takeText((kind) => TIMESCALE_KINDS.includes(kind));
  return TAKES_LINE.includes(name) ? line.takeText() : '';
}

/** A condition is a name, or since IEEE 1800-2023 an expression in parentheses. */
function readCondition(directive: Directive, line: LineReader): string {
  if (line.peek() !== '(') return line.take()?.text ?? '';
  const terms: string[] = (directive.terms = []);
  let depth = 0;
  return line.takeText((kind) => {
    if (terms.length > 0 && depth === 0) return false;
    if (kind === '(') depth++;
    else if (kind === ')') depth--;
    terms.push(line.image());
    return true;
  });
}

function readDefinition(directive: Directive, line: LineReader, text: string): string {
  const name = line.take();
  if (!name) return '';
  const parameters = text[name.end] === '(' ? readParameters(line) : undefined;
  directive.definition = { parameters, headEnd: line.end, body: line.takeText() };
  return name.text;
}

function readParameters(line: LineReader): MacroParameter[] {
  const parameters: MacroParameter[] = [];
  line.take();
  for (let word = line.take(); word && word.kind !== ')'; word = line.take()) {
    if (word.kind !== ',') parameters.push(readParameter(word, line));
  }
  return parameters;
}

function readParameter({ text: name, start, end }: Word, line: LineReader): MacroParameter {
  if (line.peek() !== '=') return { name, start, end };
  line.take();
  let depth = 0;
  const value = line.takeText((kind) => {
    if (depth === 0 && (kind === ',' || kind === ')')) return false;
    depth += depthChange(kind);
    return true;
  });
  return { name, start, end: line.end, default: value };
}
