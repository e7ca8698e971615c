// The types, constants and functions of the libraries `std` and `ieee`.
import { wordList } from '../../../grammar/words.js';
import { unknown } from '../effort.js';
import { ANY_REAL, charactersOf, convert, downFrom, integerOf, numberIn, partsOf, positionOf } from './values.js';
import { realOf, vectorOf, type VhdlType, type VhdlValue } from './values.js';

export function enumerationOf(base: VhdlType['base'], literals: string[], isBit = false): VhdlType {
  const range = { left: 0n, right: BigInt(literals.length - 1), isDown: false };
  return { kind: 'enum', base, literals, isBit, range };
}

function integers(left: bigint, right = 2n ** 31n - 1n): VhdlType {
  return { kind: 'integer', base: 'integer', range: { left, right, isDown: false } };
}

function arrayOf(base: string, element: VhdlType, more?: Partial<VhdlType>): VhdlType {
  return { kind: 'array', base, index: NATURAL, element, ...more };
}

export const INTEGER = integers(-(2n ** 31n));
const NATURAL = integers(0n);
const POSITIVE = integers(1n);
const REAL: VhdlType = { kind: 'real', base: 'real' };
const BOOLEAN = enumerationOf('boolean', ['false', 'true'], true);
const BIT = enumerationOf('bit', charactersOf('01'), true);
const LOGIC = enumerationOf('logic', charactersOf('UX01ZWLH-'), true);
const CHARACTER = enumerationOf('character', charactersOf(String.fromCharCode(...Array(256).keys())));
const SEVERITY = enumerationOf('severity', ['note', 'warning', 'error', 'failure']);
const SECOND = 10n ** 15n;
const TIME: VhdlType = {
  kind: 'physical',
  base: 'time',
  units: new Map([
    ...['fs', 'ps', 'ns', 'us', 'ms', 'sec'].map((unit, i) => [unit, 1000n ** BigInt(i)] as const),
    ['min', 60n * SECOND],
    ['hr', 3600n * SECOND],
  ]),
};
export const STRING = arrayOf('string', CHARACTER, { index: POSITIVE });
const LOGIC_VECTOR = arrayOf('logic vector', LOGIC);
const BIT_VECTOR = arrayOf('bit vector', BIT);
const UNSIGNED = arrayOf('unsigned', LOGIC, { isSigned: false });
const SIGNED = arrayOf('signed', LOGIC, { isSigned: true });

function byName<T>(entries: [names: string, value: T][]): ReadonlyMap<string, T> {
  return new Map(entries.flatMap(([names, value]) => wordList(names).map((name) => [name, value] as const)));
}

export const STANDARD_TYPES = byName<VhdlType>([
  ['integer', INTEGER],
  ['natural', NATURAL],
  ['positive', POSITIVE],
  ['real', REAL],
  ['boolean', BOOLEAN],
  ['bit', BIT],
  ['character', CHARACTER],
  ['severity_level', SEVERITY],
  ['time delay_length', TIME],
  ['string', STRING],
  ['bit_vector', BIT_VECTOR],
  ['boolean_vector', arrayOf('boolean vector', BOOLEAN)],
  ['integer_vector', arrayOf('integer vector', INTEGER)],
  ['real_vector', arrayOf('real vector', REAL)],
  ['time_vector', arrayOf('time vector', TIME)],
  ['std_logic std_ulogic', LOGIC],
  ['x01 x01z ux01 ux01z', { ...LOGIC, range: undefined }],
  ['std_logic_vector std_ulogic_vector', LOGIC_VECTOR],
  ['unsigned u_unsigned unresolved_unsigned', UNSIGNED],
  ['signed u_signed unresolved_signed', SIGNED],
  ['ufixed u_ufixed unresolved_ufixed', arrayOf('ufixed', LOGIC, { index: INTEGER })],
  ['sfixed u_sfixed unresolved_sfixed', arrayOf('sfixed', LOGIC, { index: INTEGER })],
  ['float u_float unresolved_float', arrayOf('float', LOGIC, { index: INTEGER })],
  ['float32', arrayOf('float', LOGIC, { index: INTEGER, range: { left: 8n, right: -23n, isDown: true } })],
  ['float64', arrayOf('float', LOGIC, { index: INTEGER, range: { left: 11n, right: -52n, isDown: true } })],
]);

const CONTROLS = { nul: '\0', ht: '\t', lf: '\n', cr: '\r' };
const REALS = {
  math_pi: Math.PI,
  math_2_pi: 2 * Math.PI,
  math_pi_over_2: Math.PI / 2,
  math_e: Math.E,
  math_log_of_2: Math.LN2,
  math_sqrt_2: Math.SQRT2,
};

export const STANDARD_VALUES = byName<VhdlValue>([
  ...[BOOLEAN, SEVERITY].flatMap((type) =>
    (type.literals ?? []).map((data): [string, VhdlValue] => [data, { type, data }]),
  ),
  ...[...(TIME.units ?? [])].map(([unit, data]): [string, VhdlValue] => [unit, { type: TIME, data }]),
  ...Object.entries(REALS).map(([name, data]): [string, VhdlValue] => [name, { type: REAL, data }]),
  ...Object.entries(CONTROLS).map(([name, one]): [string, VhdlValue] => [name, { type: CHARACTER, data: `'${one}'` }]),
]);

export function truth(isTrue: boolean): VhdlValue {
  return { type: BOOLEAN, data: String(isTrue) };
}

export function realFrom(data: number, type = ANY_REAL): VhdlValue {
  return Number.isFinite(data) ? { type, data } : unknown();
}

/** To the nearest whole number, and away from zero at a half. */
export function rounded(real: number): number {
  return Math.sign(real) * Math.round(Math.abs(real));
}

type StandardFunction = (...inputs: VhdlValue[]) => VhdlValue;

function ofReals(compute: (...reals: number[]) => number): StandardFunction {
  return (...inputs) => realFrom(inputs.length === compute.length ? compute(...inputs.map(realOf)) : NaN, REAL);
}

function logarithm(value: VhdlValue, base?: VhdlValue): VhdlValue {
  return realFrom(Math.log(realOf(value)) / (base ? Math.log(realOf(base)) : 1), REAL);
}

function toInteger(value: VhdlValue): VhdlValue {
  return convert({ type: INTEGER, data: numberIn(value, signOf(value)) }, INTEGER);
}

function toVector(type: VhdlType): StandardFunction {
  return (value, size) => {
    const number = value.type.kind === 'array' ? numberIn(value, signOf(value)) : integerOf(value);
    const length = size.type.kind === 'array' ? partsOf(size.data).length : Number(integerOf(size));
    return vectorOf(number, length, type);
  };
}

/** A `std_logic_vector` is signed or unsigned by the package in use, which only matters if its first bit is set. */
function signOf({ type, data }: VhdlValue): boolean {
  return type.isSigned ?? (partsOf(data)[0] === "'0'" ? false : unknown());
}

function retyped(type: VhdlType): StandardFunction {
  return (value) =>
    convert(
      { type: { ...type, base: undefined, range: downFrom(partsOf(value.data).length) }, data: value.data },
      type,
    );
}

function resize(value: VhdlValue, size: VhdlValue): VhdlValue {
  const length = Number(integerOf(size));
  const number = numberIn(value, value.type.isSigned ?? unknown());
  // A signed number keeps its sign when it is cut.
  const kept = value.type.isSigned && length > 0 ? BigInt.asUintN(length - 1, number) : number;
  return vectorOf(number < 0n ? kept | (-1n << BigInt(length - 1)) : kept, length, value.type);
}

function shift(direction: bigint): StandardFunction {
  return (value, count) => {
    const { length } = partsOf(value.data);
    const places = integerOf(count) < 0n || value.type.isSigned === undefined ? unknown() : integerOf(count);
    return vectorOf(numberIn(value) << (direction * (places > length ? BigInt(length) : places)), length, value.type);
  };
}

function ofBits(test: (ones: number, length: number) => boolean): StandardFunction {
  return (value) => {
    const ones = numberIn(value, false).toString(2).replaceAll('0', '').length;
    return { type: LOGIC, data: `'${Number(test(ones, partsOf(value.data).length))}'` };
  };
}

function extreme(isLeast: boolean): StandardFunction {
  return (...inputs) => {
    const [{ type, data }] = inputs;
    const all = inputs.length > 1 ? inputs : partsOf(data).map((one) => ({ type: type.element ?? type, data: one }));
    const best = (a: VhdlValue, b: VhdlValue): VhdlValue => (positionOf(a) < positionOf(b) === isLeast ? a : b);
    return all.reduce(best, all.at(0) ?? unknown());
  };
}

type FunctionRow = [names: string, argumentCounts: number[], compute: StandardFunction];

const FUNCTIONS: FunctionRow[] = [
  ...(['ceil', 'floor', 'trunc', 'sqrt', 'cbrt', 'exp', 'log2', 'log10', 'sin', 'cos', 'tan', 'sign'] as const).map(
    (name): FunctionRow => [name, [1], ofReals(Math[name])],
  ),
  ['round', [1], ofReals(rounded)],
  ['arctan', [1], ofReals(Math.atan)],
  ['log', [1, 2], logarithm],
  ['realmax', [2], ofReals(Math.max)],
  ['realmin', [2], ofReals(Math.min)],
  ['minimum', [1, 2], extreme(true)],
  ['maximum', [1, 2], extreme(false)],
  ['to_unsigned conv_unsigned', [2], toVector(UNSIGNED)],
  ['to_signed conv_signed', [2], toVector(SIGNED)],
  ['conv_std_logic_vector', [2], toVector(LOGIC_VECTOR)],
  ['to_integer conv_integer', [1], toInteger],
  ['to_stdlogicvector to_stdulogicvector to_std_logic_vector to_slv', [1], retyped(LOGIC_VECTOR)],
  ['to_bitvector to_bit_vector', [1], retyped(BIT_VECTOR)],
  ['to_bit', [1], ({ data }) => convert({ type: BIT, data }, BIT)],
  ['to_stdulogic', [1], ({ data }) => convert({ type: LOGIC, data }, LOGIC)],
  ['or_reduce', [1], ofBits((ones) => ones > 0)],
  ['and_reduce', [1], ofBits((ones, length) => ones === length)],
  ['xor_reduce', [1], ofBits((ones) => ones % 2 === 1)],
  ['resize', [2], resize],
  ['shift_left', [2], shift(1n)],
  ['shift_right', [2], shift(-1n)],
];

export const STANDARD_FUNCTIONS = byName(FUNCTIONS.map(([names, counts, compute]) => [names, { counts, compute }]));
