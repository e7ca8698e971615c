// The operators, on operands that already have the type which the rules of sizing give them.
import { unknown } from '../effort.js';
import {
  bitsIn,
  integerOf,
  realFrom,
  realOf,
  valueFrom,
  vector,
  REAL,
  type VerilogType,
  type VerilogValue,
} from './values.js';

/** Powers up to `2**64` wrap as the language says, since `2**N - 1` is the usual mask. */
const WIDEST_WRAPPING_POWER = 64;

/** The type that two operands are brought to. */
export function commonType(a: VerilogType, b: VerilogType): VerilogType {
  if (a === b) return a;
  if (a.kind === 'real' || b.kind === 'real') return REAL;
  if (a.kind === 'string' || a.kind === 'unpacked') return a;
  if (b.kind !== 'packed') return b;
  return { ...vector(Math.max(a.width, b.width), a.isSigned && b.isSigned), isText: a.isText && b.isText };
}

/** The type of the result of arithmetic, which is a number even if an operand was a text or a struct. */
export function numeric(type: VerilogType): VerilogType {
  if (type.kind === 'real') return type;
  return type.kind === 'packed' ? vector(type.width, type.isSigned) : unknown();
}

export function isTrue(value: VerilogValue): boolean {
  return value.type.kind === 'real' ? realOf(value) !== 0 : bitsIn(value) !== 0n;
}

/** The result has the type of the left operand. */
export function calculate(operator: string, left: VerilogValue, right: VerilogValue): VerilogValue {
  const { type } = left;
  if (type.kind === 'real') return realFrom(calculateReal(operator, realOf(left), realOf(right)));
  const [a, b] = [integerOf(left), integerOf(right)];
  const places = (): bigint => (bitsIn(right) > type.width ? BigInt(type.width) : bitsIn(right));
  const result = (bits: bigint): VerilogValue => valueFrom(bits, type);
  if (operator === '+') return result(a + b);
  if (operator === '-') return result(a - b);
  if (operator === '*') return result(a * b);
  if (operator === '/') return result(a / (b || unknown()));
  if (operator === '%') return result(a % (b || unknown()));
  if (operator === '**') return result(power(a, b, type.width));
  if (operator === '&') return result(a & b);
  if (operator === '|') return result(a | b);
  if (operator === '^') return result(a ^ b);
  if (operator === '~^' || operator === '^~') return result(~(a ^ b));
  if (operator === '<<' || operator === '<<<') return result(a << places());
  if (operator === '>>') return result(left.bits >> places());
  return operator === '>>>' ? result(a >> places()) : unknown();
}

function calculateReal(operator: string, a: number, b: number): number {
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '**': a ** b }[operator] ?? unknown();
}

function power(base: bigint, exponent: bigint, width: number): bigint {
  if (base === 0n) return exponent < 0n ? unknown() : BigInt(exponent === 0n);
  if (base === 1n || base === -1n) return exponent % 2n === 0n ? 1n : base;
  if (exponent < 0n) return 0n;
  const bits = Math.log2(Math.abs(Number(base))) * Number(exponent);
  return bits > Math.max(width, WIDEST_WRAPPING_POWER) ? unknown() : base ** exponent;
}

/** For `==?`, the doubtful bits on the right match anything. */
export function compare(operator: string, left: VerilogValue, right: VerilogValue): boolean {
  const { kind } = left.type;
  if (operator === '==?' && kind === 'packed') return ((bitsIn(left) ^ right.bits) & ~right.doubt) === 0n;
  if (operator[0] === '!') return !compare(`=${operator.slice(1)}`, left, right);
  if (operator[0] === '=') return kind === 'real' ? realOf(left) === realOf(right) : bitsIn(left) === bitsIn(right);
  const [a, b] = kind === 'real' ? [realOf(left), realOf(right)] : [integerOf(left), integerOf(right)];
  return { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b }[operator] ?? unknown();
}

export function countOnes(value: VerilogValue): number {
  return bitsIn(value).toString(2).replaceAll('0', '').length;
}

/** `!` and the operators that reduce a vector to one bit. */
export function reduce(operator: string, value: VerilogValue): boolean {
  if (operator === '!') return !isTrue(value);
  if (operator.length > 1) return !reduce(operator.replace('~', ''), value);
  const ones = countOnes(value);
  return { '&': ones === value.type.width, '|': ones > 0, '^': ones % 2 === 1 }[operator] ?? unknown();
}
