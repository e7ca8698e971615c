// The operators that VHDL and its standard packages define.
import { MOST_BITS, unknown } from '../effort.js';
import { realFrom, rounded, truth } from './standard.js';
import { ANY_INTEGER, downFrom, fits, integerOf, numberIn, partsOf, positionOf, vectorOf } from './values.js';
import type { Data, VhdlType, VhdlValue } from './values.js';

const LOGICAL: Record<string, ((a: boolean, b: boolean) => boolean) | undefined> = {
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  xor: (a, b) => a !== b,
  nand: (a, b) => !(a && b),
  nor: (a, b) => !(a || b),
  xnor: (a, b) => a === b,
};

export const COMPARISONS = ['=', '/=', '<', '<=', '>', '>='];

export function isTrue({ data }: Pick<VhdlValue, 'data'>): boolean {
  if (data === 'true' || data === "'1'") return true;
  return data === 'false' || data === "'0'" ? false : unknown();
}

/** A truth value in the form of another: a `boolean` or a bit. */
function like(data: Data, result: boolean): string {
  return data === 'true' || data === 'false' ? String(result) : `'${Number(result)}'`;
}

export function applyUnary(operator: string, value: VhdlValue): VhdlValue {
  const { type, data } = value;
  if (operator === '??') return truth(isTrue(value));
  if (operator === 'not') return applyBinary('nand', value, value);
  if (operator === 'and' || operator === 'or' || operator === 'xor') {
    const bits = partsOf(data).map((one) => ({ type: type.element ?? unknown(), data: one }));
    return bits.reduce((a, b) => applyBinary(operator, a, b), bits.at(0) ?? unknown());
  }
  if (LOGICAL[operator] || type.kind === 'enum') unknown();
  const number = type.isSigned ? numberIn(value) : positionOf(value);
  const result = operator === '-' || (operator === 'abs' && number < 0) ? -number : number;
  return type.isSigned ? vectorOf(BigInt(result), partsOf(data).length, type) : { type, data: result };
}

export function applyBinary(operator: string, left: VhdlValue, right: VhdlValue): VhdlValue {
  if (left.data === undefined || right.data === undefined) unknown();
  if (operator === '&') return concatenate(left, right);
  if (COMPARISONS.includes(operator)) return truth(compare(operator, left, right));
  const type = left.type.base === undefined && right.type.kind === left.type.kind ? right.type : left.type;
  const logical = LOGICAL[operator];
  if (logical) {
    const apply = (a: Data, b: Data): Data => like(a, logical(isTrue({ data: a }), isTrue({ data: b })));
    if (left.type.kind !== 'array') return { type, data: apply(left.data, right.data) };
    const [a, b] = [partsOf(left.data), partsOf(right.data)];
    if (a.length !== b.length) unknown();
    return { type: withResultRange(type, a.length), data: a.map((one, i) => apply(one, b[i])) };
  }
  if (left.type.kind === 'array' || right.type.kind === 'array') return calculateVectors(operator, left, right);
  if (left.type.kind === 'physical' || right.type.kind === 'physical') return calculatePhysical(operator, left, right);
  const [a, b] = [left.data, right.data];
  if (typeof a === 'bigint' && typeof b === 'bigint') return { type, data: checked(calculate(operator, a, b)) };
  return realFrom(calculateReal(operator, a, b), left.type.kind === 'real' ? type : right.type);
}

/** Each package numbers the result of a logical operator in its own way. */
function withResultRange(type: VhdlType, length: number): VhdlType {
  if (type.isSigned !== undefined) return { ...type, range: downFrom(length) };
  return type.base === 'logic vector' ? { ...type, range: { left: 1n, right: BigInt(length), isDown: false } } : type;
}

function concatenate(left: VhdlValue, right: VhdlValue): VhdlValue {
  const isElement = (one: VhdlValue, { type: { element } }: VhdlValue): boolean =>
    one.type.kind !== 'array' ||
    (element?.kind === 'array' && one.type.element?.kind !== 'array' && fits(one, element));
  const [isFirstElement, isSecondElement] = [isElement(left, right), isElement(right, left)];
  const arrays = [...(isFirstElement ? [] : [left.type]), ...(isSecondElement ? [] : [right.type])];
  const type = arrays.find(({ base }) => base !== undefined) ?? arrays.at(0) ?? { kind: 'array', element: left.type };
  const data = [
    ...(isFirstElement ? [left.data] : partsOf(left.data)),
    ...(isSecondElement ? [right.data] : partsOf(right.data)),
  ];
  return data.length > MOST_BITS ? unknown() : { type: { ...type, range: undefined }, data };
}

export function compare(operator: string, left: VhdlValue, right: VhdlValue): boolean {
  if (operator === '/=') return !compare('=', left, right);
  let a: bigint | number, b: bigint | number;
  if (left.type.isSigned !== undefined || right.type.isSigned !== undefined) [a, b] = numbersIn(left, right);
  else if (left.type.kind !== right.type.kind) return unknown();
  else if (operator === '=') {
    // Whether vectors of different lengths are compared as numbers depends on the packages in use.
    const isLogic = left.type.base === 'logic vector' || right.type.base === 'logic vector';
    if (isLogic && partsOf(left.data).length !== partsOf(right.data).length) unknown();
    return areEqual(left.data, right.data);
  } else [a, b] = [left, right].map((one) => positionOf(one, left.type.literals ? left.type : right.type));
  return { '=': a <= b && a >= b, '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b }[operator] ?? unknown();
}

function areEqual(a: Data, b: Data): boolean {
  if (a === undefined || b === undefined) unknown();
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.length === b.length && a.every((one, i) => areEqual(one, b[i]));
}

function numbersIn(left: VhdlValue, right: VhdlValue): bigint[] {
  const isSigned = left.type.isSigned ?? right.type.isSigned;
  return [left, right].map((one) =>
    typeof one.data === 'bigint' ? one.data : numberIn(one, one.type.isSigned ?? isSigned),
  );
}

function calculateVectors(operator: string, left: VhdlValue, right: VhdlValue): VhdlValue {
  const { type } = [left, right].find((one) => one.type.isSigned !== undefined) ?? {};
  if (!type) return addPlainVectors(operator, left, right);
  // One operand is `signed` and the other `unsigned`.
  if (right.type.isSigned !== undefined && left.type.isSigned === !right.type.isSigned) unknown();
  const [a, b] = numbersIn(left, right);
  const [first, second] = [left, right].map(({ data }) => (typeof data === 'object' ? data.length : undefined));
  if (operator === '+' || operator === '-')
    return vectorOf(calculate(operator, a, b), Math.max(first ?? 0, second ?? 0), type);
  if (first === undefined) unknown();
  if (operator === '*' && second !== undefined) return vectorOf(a * b, first + second, type);
  if (operator === '/') return vectorOf(calculate(operator, a, b), first, type);
  if (operator !== 'sll' && (operator !== 'srl' || a < 0n)) unknown();
  return b < 0n || b > MOST_BITS ? unknown() : vectorOf(operator === 'sll' ? a << b : a >> b, first, type);
}

/** Several packages add `std_logic_vector`s, as signed or as unsigned. The sum is the same unless one has to be extended. */
function addPlainVectors(operator: string, left: VhdlValue, right: VhdlValue): VhdlValue {
  const { type } = [left, right].find((one) => one.type.base === 'logic vector') ?? unknown();
  const length = Math.max(...[left, right].map(({ data }) => (typeof data === 'object' ? data.length : 0)));
  const [a, b] = [left, right].map((one) => {
    if (one.type.kind === 'integer') return integerOf(one);
    const bits = partsOf(one.data);
    return bits.length === length || bits[0] === "'0'" ? numberIn(one) : unknown();
  });
  return operator === '+' || operator === '-' ? vectorOf(calculate(operator, a, b), length, type) : unknown();
}

function calculatePhysical(operator: string, left: VhdlValue, right: VhdlValue): VhdlValue {
  const [a, b] = [positionOf(left), positionOf(right)];
  const isRatio = operator === '/' && right.type.kind === 'physical';
  const physical = left.type.kind === 'physical' ? left.type : right.type;
  const type = isRatio ? ANY_INTEGER : physical;
  if (typeof a === 'bigint' && typeof b === 'bigint') return { type, data: checked(calculate(operator, a, b)) };
  return { type, data: checked(BigInt(rounded(calculateReal(operator, Number(a), Number(b))))) };
}

/** Tools work in 64 bits. Whether a result fits its type is checked where it is given to an object. */
function checked(number: bigint): bigint {
  return BigInt.asIntN(64, number) === number ? number : unknown();
}

function calculate(operator: string, a: bigint, b: bigint): bigint {
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  if (operator === '*') return a * b;
  if (operator === '**') return b < 0n || b > 64n ? unknown() : a ** b;
  if (b === 0n) unknown();
  if (operator === '/') return a / b;
  if (operator === 'rem') return a % b;
  return operator === 'mod' ? ((a % b) + b) % b : unknown();
}

function calculateReal(operator: string, left: Data, right: Data): number {
  const [a, b] = [left, right].map((one) => (typeof one === 'number' || typeof one === 'bigint' ? Number(one) : NaN));
  const result = { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '**': a ** b }[operator] ?? NaN;
  return Number.isFinite(result) ? result : unknown();
}
