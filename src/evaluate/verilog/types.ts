import type { CodeRange, DataType, Tree } from '../../code/expression.js';
import { ExpressionParser } from '../../code/parse-expression.js';
import { readVariables } from '../../code/verilog-simple-statements.js';
import { unknown } from '../effort.js';
import type { ExpressionPlace } from '../place.js';
import { parsedType } from '../written.js';
import { typeNamedBy } from './declarations.js';
import { indexOf, operandOf } from './expressions.js';
import {
  BIT,
  INTEGER,
  lengthOf,
  REAL,
  STRING,
  vector,
  type Bounds,
  type StructField,
  type VerilogType,
} from './values.js';

const INT = vector(32, true, true);
const BUILT_IN: Record<string, VerilogType | undefined> = {
  logic: BIT,
  reg: BIT,
  bit: vector(1, false, true),
  byte: vector(8, true, true),
  shortint: vector(16, true, true),
  int: INT,
  longint: vector(64, true, true),
  integer: INTEGER,
  time: vector(64),
  real: REAL,
  realtime: REAL,
  // It has a width, but its values are not followed.
  shortreal: { kind: 'unpacked', width: 32, isSigned: true },
  string: STRING,
};

/** Whether nothing but perhaps a sign is written, so that a parameter takes the width of its value. */
export function isImplicit({ keyword, name, dimensions }: DataType): boolean {
  return !keyword && !name && dimensions.length === 0;
}

export function resolveType(written: DataType, place: ExpressionPlace): VerilogType {
  const { dimensions, modifiers } = written;
  const base = place.effort.nested(() => baseOf(written, place));
  if (dimensions.length > 0 && base.kind !== 'packed') unknown();
  const type = dimensions.reduceRight((element, one) => arrayOf(element, 'packed', rangeOf(one, place)), base);
  const isSigned = modifiers.includes('signed');
  return isSigned || modifiers.includes('unsigned') ? { ...type, isSigned } : type;
}

/** Adds the unpacked dimensions that follow a name. */
export function withDimensions(type: VerilogType, range: CodeRange | undefined, place: ExpressionPlace): VerilogType {
  if (!range) return type;
  const parser = new ExpressionParser(range);
  const dimensions: Bounds[] = [];
  while (parser.kind === '[') {
    const index = range.code.budget.attempt(() => parser.readIndex()) ?? unknown();
    const length = index.kind === 'range' ? undefined : indexOf(index, place);
    if (length === undefined) dimensions.push(rangeOf(index, place));
    else dimensions.push(length > 0 ? { left: 0, right: length - 1 } : unknown());
  }
  return dimensions.reduceRight((element, bounds) => arrayOf(element, 'unpacked', bounds), type);
}

function rangeOf(tree: Tree, place: ExpressionPlace): Bounds {
  if (tree.kind !== 'range' || tree.operator !== ':') unknown();
  return { left: indexOf(tree.left, place), right: indexOf(tree.right, place) };
}

function arrayOf(element: VerilogType, kind: VerilogType['kind'], bounds: Bounds): VerilogType {
  const { width, isTwoState } = element;
  return { kind, width: width * lengthOf(bounds), isSigned: false, isTwoState, bounds, element };
}

function baseOf(written: DataType, place: ExpressionPlace): VerilogType {
  const { keyword, name, element } = written;
  if (keyword === 'enum') return element ? resolveType(element, place) : INT;
  if (keyword === 'struct' || keyword === 'union') return structOf(written, place);
  if (name) return typeNamedBy(name, place) ?? (keyword === 'type' ? operandOf(name, place).type : unknown());
  return BUILT_IN[keyword ?? 'logic'] ?? unknown();
}

function structOf({ keyword, modifiers, body }: DataType, place: ExpressionPlace): VerilogType {
  const isPacked = modifiers.includes('packed');
  const isUnion = keyword === 'union';
  if (!body || modifiers.includes('tagged') || (isUnion && !isPacked)) unknown();
  const { code } = body;
  const fields: StructField[] = [];
  for (const { first, last } of code.split(';', body.first, body.last)) {
    if (first > last) continue;
    const { type: written, declarators } = readVariables(code, first, last);
    const type = declarators.length > 0 ? resolveType(parsedType(written), place) : unknown();
    for (const { name, dimensions } of declarators)
      fields.push({ name: code.image(name), type: withDimensions(type, dimensions, place), offset: 0 });
  }
  let width = 0;
  for (const field of fields.toReversed()) {
    field.offset = isUnion ? 0 : width;
    width = Math.max(width, field.offset + field.type.width);
  }
  const isTwoState = fields.every(({ type }) => type.isTwoState);
  return { kind: isPacked ? 'packed' : 'unpacked', width, isSigned: false, isTwoState, fields };
}
