import { BUILT_IN_TYPES, NET_TYPES } from '../verilog/keywords.js';
import type { CodeRange, DataType } from './expression.js';
import { ExpressionParser } from './parse-expression.js';

const LEADING_MODIFIERS = new Set([...NET_TYPES, 'var', 'const', 'virtual', 'interface', 'vectored', 'scalared']);
const TRAILING_MODIFIERS = new Set(['signed', 'unsigned', 'packed', 'tagged']);

/** Parses the type that a range starts with. An implicit type has neither a keyword nor a name. */
export function dataTypeOf(range: CodeRange): DataType {
  const parser = new ExpressionParser(range);
  return range.code.isVhdl ? readVhdlType(parser) : readVerilogType(parser);
}

/** `wire logic signed [7:0]`, `bus_pkg::word_t [1:0]`, `enum bit {…}` or `struct packed {…}` */
export function readVerilogType(parser: ExpressionParser): DataType {
  const type: DataType = { modifiers: [], dimensions: [] };
  readModifiers(parser, LEADING_MODIFIERS, type);
  const { kind, code } = parser;
  if (kind === 'identifier' || kind === 'macro' || kind === 'system') type.name = parser.readTypeName();
  else if (BUILT_IN_TYPES.has(kind) || kind === 'enum' || kind === 'struct' || kind === 'union' || kind === 'type') {
    type.keyword = kind;
    parser.index++;
  }
  if (kind === 'type' && parser.kind === '(') type.name = parser.readElements().at(0)?.value;
  if (kind === 'enum' && parser.kind !== '{') type.element = code.budget.nested(() => readVerilogType(parser));
  readModifiers(parser, TRAILING_MODIFIERS, type);
  if (parser.kind === '{' && (kind === 'enum' || kind === 'struct' || kind === 'union')) type.body = skipBody(parser);
  while (parser.kind === '[') type.dimensions.push(parser.readIndex());
  return type;
}

function readModifiers(parser: ExpressionParser, modifiers: ReadonlySet<string>, type: DataType): void {
  for (; modifiers.has(parser.kind); parser.index++) type.modifiers.push(parser.kind);
}

function skipBody(parser: ExpressionParser): CodeRange {
  const { code, index: open } = parser;
  parser.index = code.closer(open) + 1;
  return { code, first: open + 1, last: parser.index - 2 };
}

/** `unsigned(7 downto 0)`, `natural range 0 to 3`, `array (natural range <>) of bit` or `(idle, busy)` */
function readVhdlType(parser: ExpressionParser): DataType {
  const { kind, code } = parser;
  const type: DataType = { modifiers: [], dimensions: [] };
  if (kind === '(') {
    const body = skipBody(parser);
    // Before a name, the parentheses hold the function that resolves the elements.
    if (parser.kind !== 'identifier') return { ...type, keyword: 'enum', body };
  } else if (kind === 'array' || kind === 'access' || kind === 'file' || kind === 'record') {
    type.keyword = kind;
    parser.index++;
  }
  // Of two names, the first is a resolution function.
  while (!type.keyword && parser.kind === 'identifier') type.name = parser.readTypeName();
  while (parser.kind === '(') for (const { value } of parser.readElements()) type.dimensions.push(value);
  if (parser.accept('range')) type.range = parser.readExpression();
  if (parser.accept('of') || kind === 'access') type.element = code.budget.nested(() => readVhdlType(parser));
  return type;
}
