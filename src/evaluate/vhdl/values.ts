import type { OutlineNode } from '../../outline/outline.js';
import { MOST_BITS, unknown } from '../effort.js';

/** A type or subtype of VHDL. An array of several dimensions is an array of arrays. `other` is any that is not followed. */
export interface VhdlType {
  kind: 'integer' | 'real' | 'physical' | 'enum' | 'array' | 'record' | 'other';
  /** The same for a type and all its subtypes. A literal or aggregate that fits several types has none. */
  base?: string | OutlineNode;
  /** The values of a scalar or the indexes of an array, if they are constrained. */
  range?: VhdlRange;
  /** Those of an enumeration: names in lower case, and characters with their quotes. */
  literals?: readonly string[];
  /** Those of a physical type, smallest first. */
  units?: ReadonlyMap<string, bigint>;
  index?: VhdlType;
  element?: VhdlType;
  fields?: readonly { name: string; type: VhdlType }[];
  /** Whether it is `std_logic`, `bit` or `boolean`. No other scalar has a width that the language settles. */
  isBit?: boolean;
  /** On the vectors that are numbers. */
  isSigned?: boolean;
}

/** The bounds of an enumeration are positions. */
export interface VhdlRange {
  left: bigint | number;
  right: bigint | number;
  isDown: boolean;
}

/** An integer or physical value, a real, an enumeration literal, or the parts of an array or record. */
export type Data = bigint | number | string | readonly Data[] | undefined;

/** A signal has a type and no data, and so has a constant whose value is not known. */
export interface VhdlValue {
  type: VhdlType;
  data: Data;
}

export const OTHER: VhdlType = { kind: 'other' };
/** Stands for an expression that could not be worked out. */
export const NO_VALUE: VhdlValue = { type: OTHER, data: undefined };
// The types of literals, which fit any type of their kind.
export const ANY_INTEGER: VhdlType = { kind: 'integer' };
export const ANY_REAL: VhdlType = { kind: 'real' };
export const ANY_CHARACTER: VhdlType = { kind: 'enum' };
export const ANY_STRING: VhdlType = { kind: 'array', element: ANY_CHARACTER };

export function lengthOf({ left, right, isDown }: VhdlRange): number {
  return Math.max(0, Number(isDown ? BigInt(left) - BigInt(right) : BigInt(right) - BigInt(left)) + 1);
}

export function contains({ left, right, isDown }: VhdlRange, position: bigint | number): boolean {
  return isDown ? position <= left && position >= right : position >= left && position <= right;
}

export function integerOf({ data }: VhdlValue): bigint {
  return typeof data === 'bigint' ? data : unknown();
}

export function realOf({ data }: VhdlValue): number {
  return typeof data === 'number' ? data : unknown();
}

export function partsOf(data: Data): readonly Data[] {
  return typeof data === 'object' ? data : unknown();
}

/** A scalar as a number. */
export function positionOf({ type, data }: VhdlValue, { literals } = type): bigint | number {
  if (typeof data === 'bigint' || typeof data === 'number') return data;
  const position = typeof data === 'string' && literals ? literals.indexOf(data) : -1;
  return position < 0 ? unknown() : BigInt(position);
}

export function valueAt(position: bigint | number, type: VhdlType): VhdlValue {
  return { type, data: type.kind === 'enum' ? (type.literals?.[Number(position)] ?? unknown()) : position };
}

/** The indexes of an array value. Without a constraint, they start where those of its type do. */
export function indexesOf({ type, data }: VhdlValue): VhdlRange {
  if (type.kind !== 'array') unknown();
  if (type.range) return type.range;
  const { left, isDown } = type.index?.range ?? unknown();
  const span = BigInt(partsOf(data).length - 1);
  return { left, right: BigInt(left) + (isDown ? -span : span), isDown };
}

/** How many elements stand to the left of an index. */
export function offsetOf(range: VhdlRange, index: bigint | number): number {
  return contains(range, index) ? Math.abs(Number(index) - Number(range.left)) : unknown();
}

export function filled(length: number, data: Data): Data[] {
  return length > MOST_BITS ? unknown() : Array<Data>(length).fill(data);
}

/** Whether a value could be of a type. Where either is not known, it could. */
export function fits({ type: own, data }: VhdlValue, type: VhdlType): boolean {
  if (own.kind === 'other' || type.kind === 'other') return true;
  if (own.kind !== type.kind) return false;
  if (own.base !== undefined) return type.base === undefined || own.base === type.base;
  if (own.kind === 'enum') return typeof data !== 'string' || (type.literals?.includes(data) ?? true);
  const { element = OTHER } = own;
  return typeof data !== 'object' || data.every((one) => fits({ type: element, data: one }, type.element ?? OTHER));
}

/** The value that an object of a type has once it is given another. Where the type has no bounds, it keeps its own. */
export function convert(value: VhdlValue, type: VhdlType): VhdlValue {
  const { data } = value;
  if (value.type === type && type.kind === 'record') return value;
  if (type.kind === 'other' || value.type.kind === 'other') return { type, data: undefined };
  if (!fits(value, type)) unknown();
  if (type.kind === 'array' || type.kind === 'record') return { type: constrained(type, value), data };
  if (data !== undefined && type.range && !contains(type.range, positionOf(value, type))) unknown();
  return { type, data };
}

function constrained(type: VhdlType, { type: own, data }: VhdlValue): VhdlType {
  const parts = typeof data === 'object' ? data : undefined;
  if (type.fields && !isConstrained(type)) {
    const fields = type.fields.map(({ name, type: one }, i) => ({
      name,
      type: constrained(one, { type: own.fields?.[i].type ?? OTHER, data: parts?.[i] }),
    }));
    return { ...type, fields };
  }
  if (!type.element) return type;
  if (type.range && parts && parts.length !== lengthOf(type.range)) unknown();
  const range = type.range ?? own.range ?? (parts && type.index?.range && indexesOf({ type, data }));
  const element = constrained(type.element, { type: own.element ?? OTHER, data: parts?.[0] });
  return range === type.range && element === type.element ? type : { ...type, range, element };
}

function isConstrained({ element, range, fields = [] }: VhdlType): boolean {
  return element ? !!range && isConstrained(element) : fields.every(({ type }) => isConstrained(type));
}

/** What a variable starts with. */
export function initialData(type: VhdlType): Data {
  const { range, element, fields } = type;
  if (fields) return fields.map((field) => initialData(field.type));
  return range && (element ? filled(lengthOf(range), initialData(element)) : valueAt(range.left, type).data);
}

/** It is `NaN` for a type that has none, such as `integer`. */
export function widthOf({ isBit, range, element, fields }: VhdlType): number {
  if (fields) return fields.reduce((sum, { type }) => sum + widthOf(type), 0);
  if (isBit) return 1;
  return element && range ? lengthOf(range) * widthOf(element) : NaN;
}

/** The number that a vector of `'0'` and `'1'` is. */
export function numberIn({ type, data }: VhdlValue, isSigned = type.isSigned): bigint {
  const digits = partsOf(data).map((bit) => (bit === "'0'" ? 0 : bit === "'1'" ? 1 : unknown()));
  const number = digits.length > 0 ? BigInt(`0b${digits.join('')}`) : unknown();
  return isSigned ? BigInt.asIntN(digits.length, number) : number;
}

/** A vector `length - 1 downto 0` with the lowest bits of a number. */
export function vectorOf(number: bigint, length: number, type: VhdlType): VhdlValue {
  if (length < 0 || length > MOST_BITS) unknown();
  const digits = length === 0 ? '' : BigInt.asUintN(length, number).toString(2).padStart(length, '0');
  return { type: { ...type, range: downFrom(length) }, data: charactersOf(digits) };
}

export function downFrom(length: number): VhdlRange {
  return { left: BigInt(length - 1), right: 0n, isDown: true };
}

export function charactersOf(text: string): string[] {
  return Array.from(text, (character) => `'${character}'`);
}
