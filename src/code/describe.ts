// What other tools can ask about the types and values that the tree holds as text.
import type { Language } from '../ast/file.js';
import type { Span } from '../source/span.js';
import { expressionOfText, type Code } from './code.js';
import type { CodeRange, DataType, Tree } from './expression.js';
import { dataTypeOf } from './parse-type.js';

/** A name in a text. The span is that of the name, without its selectors. */
export interface NameInText extends Span {
  /** As it is written: `data`, `bus_pkg::WIDTH`, or a macro with its backtick. */
  name: string;
  /** The fields and indexes after it, in order. */
  selectors: Selector[];
  /** Whether it stands in the index of another name, or in Verilog's dimensions. In VHDL, arguments count too. */
  inIndex: boolean;
}

/** A `.field`, or an index or slice. */
export interface Selector {
  /** A slice counts as an index. */
  kind: 'field' | 'index';
  /** The name of a field, or an index that is one number. */
  text?: string;
}

/** The parts of a type. */
export interface TypeShape {
  /** The keyword or name, as written: `logic`, `bus_pkg::word_t`, `struct`, `record`. Empty for `wire [7:0]`. */
  base: string;
  /** The `master` of `axi_if.master`. */
  modport?: string;
  /** Verilog's `wire`, `signed`, `packed` and the like. */
  modifiers: string[];
  /** Verilog's packed dimensions or VHDL's index constraints. One that is no range, such as `x'range`, has only `left`. */
  ranges: { left: string; right?: string }[];
  /** What is between the brackets of an enumeration, struct or union. */
  body?: Span;
}

/** The names in a value or type such as `req.lanes[i]`, in order. The text need not be complete. */
export function namesIn(text: string, language: Language): NameInText[] {
  const { code } = expressionOfText(text, language);
  const { kinds, starts, ends, count } = code.tokens;
  const names: NameInText[] = [];
  let indexEnd = -1;
  for (let i = 0; i < count; i++) {
    if (kinds[i] === '[' && i > indexEnd) indexEnd = code.closer(i);
    if ((kinds[i] !== 'identifier' && kinds[i] !== 'macro') || kinds[i - 1] === '.' || kinds[i - 1] === "'") continue;
    const first = i;
    while (kinds[i + 1] === '::' && kinds[i + 2] === 'identifier') i += 2;
    const inIndex = first <= indexEnd;
    const { selectors, last } = selectorsAfter(code, i);
    names.push({ name: code.text(first, i), start: starts[first], end: ends[i], selectors, inIndex });
    indexEnd = Math.max(indexEnd, last);
  }
  return names;
}

function selectorsAfter(code: Code, name: number): { selectors: Selector[]; last: number } {
  const selectors: Selector[] = [];
  for (let last = name; ;) {
    const next = code.kindAt(last + 1);
    if (next === '.' && code.kindAt(last + 2) === 'identifier') {
      last += 2;
      selectors.push({ kind: 'field', text: code.image(last) });
    } else if (next === (code.isVhdl ? '(' : '[')) {
      const isNumber = code.kindAt(last + 2) === 'number' && code.closer(last + 1) === last + 3;
      selectors.push(isNumber ? { kind: 'index', text: code.image(last + 2) } : { kind: 'index' });
      last = code.closer(last + 1);
    } else return { selectors, last };
  }
}

/** Takes apart a declaration's `type`, such as `logic signed [W-1:0]` or `unsigned(7 downto 0)`. */
export function shapeOfType(text: string, language: Language): TypeShape {
  const range = expressionOfText(text, language);
  return range.code.budget.attempt(() => shapeOf(dataTypeOf(range))) ?? { base: text, modifiers: [], ranges: [] };
}

function shapeOf({ keyword, name, modifiers, dimensions, body }: DataType): TypeShape {
  const hasModport = name?.kind === 'member' && !name.code.isVhdl;
  return {
    base: keyword ?? (name ? written(hasModport ? name.of : name) : ''),
    ...(hasModport && { modport: name.name }),
    modifiers,
    ranges: dimensions.map(boundsOf),
    ...(body && {
      body: { start: body.code.tokens.ends[body.first - 1], end: body.code.tokens.starts[body.last + 1] },
    }),
  };
}

function boundsOf(range: Tree): TypeShape['ranges'][number] {
  return range.kind === 'range' ? { left: written(range.left), right: written(range.right) } : { left: written(range) };
}

function written({ code, first, last }: CodeRange): string {
  return code.text(first, last);
}
