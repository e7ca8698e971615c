import { MOST_BITS, unknown } from '../effort.js';

/** A type of Verilog. An enum has that of its base. */
export interface VerilogType {
  kind: 'packed' | 'unpacked' | 'real' | 'string';
  /** What `$bits` gives. It is `NaN` for `string`, though each string's own type has its width. */
  width: number;
  isSigned: boolean;
  /** Whether a variable starts at 0, and not at `x`. */
  isTwoState?: boolean;
  /** Whether it is the type of a string literal, which is a number too. */
  isText?: boolean;
  /** Those of an array. Any other packed type is indexed as `[width-1:0]`. */
  bounds?: Bounds;
  element?: VerilogType;
  fields?: StructField[];
}

export interface Bounds {
  left: number;
  right: number;
}

export interface StructField {
  name: string;
  type: VerilogType;
  /** The position of its lowest bit. */
  offset: number;
}

/** Every value is a row of bits: unpacked ones too, with the first element highest, and reals as in `$realtobits`. */
export interface VerilogValue {
  type: VerilogType;
  bits: bigint;
  /** The bits that are `x`, `z` or not known. It is -1 for all of them, however many. */
  doubt: bigint;
}

export function vector(width: number, isSigned = false, isTwoState = false): VerilogType {
  return { kind: 'packed', width, isSigned, isTwoState };
}

export const BIT = vector(1);
export const INTEGER = vector(32, true);
export const REAL: VerilogType = { kind: 'real', width: 64, isSigned: true, isTwoState: true };
export const STRING: VerilogType = { kind: 'string', width: NaN, isSigned: false };

export function boundsOf({ bounds, kind, width }: VerilogType): Bounds {
  return bounds ?? (kind === 'packed' ? { left: width - 1, right: 0 } : unknown());
}

export function lengthOf({ left, right }: Bounds): number {
  return Math.abs(left - right) + 1;
}

/** The indexes from left to right. */
export function indexesOf(bounds: Bounds): number[] {
  const { left, right } = bounds;
  const length = lengthOf(bounds);
  return length > MOST_BITS ? unknown() : Array.from({ length }, (_, i) => (left < right ? left + i : left - i));
}

/** Drops the bits that the type has no room for. */
export function valueFrom(bits: bigint | boolean, type: VerilogType, doubt = 0n): VerilogValue {
  if (!(type.width <= MOST_BITS)) unknown();
  return { type, bits: BigInt.asUintN(type.width, BigInt(bits)), doubt: doubt && BigInt.asUintN(type.width, doubt) };
}

/** A value of which no bit is known. */
export function doubtful(type: VerilogType): VerilogValue {
  return { type, bits: 0n, doubt: -1n };
}

/** Gives up if any bit is in doubt. */
export function bitsIn({ bits, doubt }: VerilogValue): bigint {
  return doubt === 0n ? bits : unknown();
}

/** The whole number that a value is. A real is rounded, away from zero at a half. */
export function integerOf(value: VerilogValue): bigint {
  const { kind, isSigned, width } = value.type;
  if (kind === 'real') return BigInt(Math.sign(realOf(value)) * Math.round(Math.abs(realOf(value))));
  if (kind !== 'packed') unknown();
  return isSigned ? BigInt.asIntN(width, bitsIn(value)) : bitsIn(value);
}

const DOUBLE = new DataView(new ArrayBuffer(8));

export function realOf(value: VerilogValue): number {
  if (value.type.kind !== 'real') return Number(integerOf(value));
  DOUBLE.setBigUint64(0, bitsIn(value));
  return DOUBLE.getFloat64(0);
}

export function realFrom(real: number): VerilogValue {
  DOUBLE.setFloat64(0, Number.isFinite(real) ? real : unknown());
  return { type: REAL, bits: DOUBLE.getBigUint64(0), doubt: 0n };
}

export function textFrom(text: string, kind: VerilogType['kind'] = 'packed'): VerilogValue {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, '0'));
  const type: VerilogType = { kind, width: 8 * Math.max(1, bytes.length), isSigned: false, isText: true };
  return valueFrom(BigInt(`0x0${bytes.join('')}`), type);
}

export function textOf(value: VerilogValue): string {
  const bytes: number[] = [];
  for (let rest = bitsIn(value); rest > 0n; rest >>= 8n) bytes.push(Number(rest & 255n));
  return new TextDecoder().decode(Uint8Array.from(bytes.filter(Boolean).reverse()));
}

/** A value as another type. `isSigned` says how it is extended. */
export function convert(value: VerilogValue, type: VerilogType, isSigned = value.type.isSigned): VerilogValue {
  const { kind, width } = value.type;
  if (value.type === type) return value;
  if (value.doubt < 0n) return doubtful(type);
  if ((kind === 'unpacked' || type.kind === 'unpacked') && width !== type.width) unknown();
  if (type.kind === 'real') return realFrom(realOf(value));
  if (type.kind === 'string') return textFrom(textOf(value), 'string');
  if (kind === 'real') return valueFrom(integerOf(value), type);
  const bits = isSigned ? BigInt.asIntN(width, value.bits) : value.bits;
  return valueFrom(bits, type, value.doubt && BigInt.asIntN(width, value.doubt));
}

export function partOf({ bits, doubt }: VerilogValue, offset: number, type: VerilogType): VerilogValue {
  return doubt < 0n ? doubtful(type) : valueFrom(bits >> BigInt(offset), type, doubt >> BigInt(offset));
}

export function withPart(whole: VerilogValue, offset: number, part: VerilogValue): VerilogValue {
  if (part.type === whole.type || whole.type.kind === 'string') return part;
  if (!(whole.type.width <= MOST_BITS)) unknown();
  const mask = BigInt.asUintN(part.type.width, -1n) << BigInt(offset);
  const merge = (old: bigint, fresh: bigint): bigint => (old & ~mask) | ((fresh << BigInt(offset)) & mask);
  return valueFrom(merge(whole.bits, part.bits), whole.type, merge(whole.doubt, part.doubt));
}

/** The parts side by side, the first highest. */
export function joined(parts: readonly VerilogValue[], type: VerilogType): VerilogValue {
  if (!(type.width <= MOST_BITS) || parts.reduce((sum, part) => sum + part.type.width, 0) !== type.width) unknown();
  let [bits, doubt] = [0n, 0n];
  for (const part of parts) {
    const { width } = part.type;
    bits = (bits << BigInt(width)) | part.bits;
    doubt = (doubt << BigInt(width)) | BigInt.asUintN(width, part.doubt);
  }
  return { type, bits, doubt };
}
