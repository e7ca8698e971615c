import type { Declaration, Port } from '../../index.js';
import type { Evaluation } from '../../project/index.js';

/** The unit that a table is about, and its numbers. */
export interface Checked {
  unit: Declaration;
  isVhdl: boolean;
  numbers: Evaluation;
}

const DIRECTIONS: Record<string, string[]> = {
  input: ['input', 'in', 'i'],
  output: ['output', 'out', 'o', 'buffer'],
  inout: ['inout', 'io', 'i/o', 'in/out', 'input/output', 'bidir', 'bidirectional'],
};

/** The types whose one range is their width. */
const VECTOR_TYPES = [
  ...['logic', 'wire', 'reg', 'bit', 'signed', 'unsigned'],
  ...['std_logic_vector', 'std_ulogic_vector', 'bit_vector'],
];

/** `in`, `I` or `input`, alone or before a type as in `input logic [1:0]`. */
export function directionIn(cell: string): string | undefined {
  const words = cell
    .toLowerCase()
    .replace(/\s*\/\s*/g, '/')
    .split(/\s+/);
  const isType = words.length === 1 || VECTOR_TYPES.includes(words[1]) || /[_[]/.test(words[1]);
  return isType ? Object.keys(DIRECTIONS).find((name) => DIRECTIONS[name].includes(words[0])) : undefined;
}

/** The port's direction, if the cell gives another. */
export function otherDirection(cell: string, port: Port): string | undefined {
  const [written, declared] = [directionIn(cell), directionIn(port.direction)];
  return written && declared && written !== declared ? port.direction : undefined;
}

/** The port's width, if a cell such as `8`, `8 bits`, `WIDTH/8` or `[7:0]` gives another. */
export function otherWidth(cell: string, port: Port, checked: Checked): string | undefined {
  const bits = checked.numbers.bitsOf(port);
  const [, left, right] = /^[[(]?(.+?)(?:(?<!:):(?!:)| downto )(.+?)[\])]?$/i.exec(cell) ?? [];
  const valueOf = (text: string): number => Number(readingsOf(text.trim(), checked)[0]);
  const width = left ? Math.abs(valueOf(left) - valueOf(right)) + 1 : valueOf(cell.replace(/[ -]?bits?$/i, ''));
  if (bits === undefined || !Number.isInteger(width) || width === bits) return undefined;
  // Of an array, a table may give the width of one element, or their number.
  return isArray(port, checked) && bits % width === 0 ? undefined : String(bits);
}

/** Whether a port has elements of several bits, as with `logic [3:0][7:0]` or `bytes(0 to 3)(7 downto 0)`. */
function isArray(port: Port, { numbers }: Checked): boolean {
  const type = port.type.replaceAll(' ', '');
  if (port.dimensions !== undefined || type.includes('][') || type.includes(')(')) return true;
  return numbers.typeOf(port)?.isArray === true;
}

/** The range in a type such as `input logic [7:0]` or `std_logic_vector(7 downto 0)`. */
export function rangeInType(cell: string): string | undefined {
  const [, words = '', range] = /^([\w\s]*)(\[[^[\]]*:[^[\]]*\]|\(.* downto .*\))$/i.exec(cell) ?? [];
  const last = words.trim().split(/\s+/).at(-1)?.toLowerCase();
  return !last || VECTOR_TYPES.includes(last) || directionIn(last) ? range : undefined;
}

/** The declaration's default, if the cell surely gives another. Prose such as `see above` gives none. */
export function otherDefault(cell: string, declaration: Declaration, checked: Checked): string | undefined {
  const source = 'default' in declaration ? declaration.default : undefined;
  const readings = readingsOf(cell, checked);
  if (source === undefined) {
    // Beside a Verilog port or an output, a table's default is advice on what to connect, or a value after reset.
    const isInput = checked.isVhdl && declaration.kind === 'port' && declaration.direction === 'input';
    return readings.length > 0 && (declaration.kind === 'parameter' || isInput) ? 'none' : undefined;
  }
  if (spelling(cell) === spelling(source)) return undefined;
  const values = [checked.numbers.valueOf(declaration) ?? [], readingsOf(source, checked)].flat();
  const [written, declared] = [readings, values].map((list) => list.map(spelling));
  if (written.some((value) => declared.includes(value))) return undefined;
  // A number is only compared with a number, and a text with a text.
  const isNumber = (value: string): boolean => numberIn(value) !== undefined;
  const areComparable = readings.some((reading) => values.some((value) => isNumber(value) === isNumber(reading)));
  return areComparable || (isSymbol(cell) && isSymbol(source) && values.length === 0) ? source : undefined;
}

/** A name that is no word of prose, such as `MODE_FAST`, `pkg::Fast` or `RegFileFF`. */
function isSymbol(text: string): boolean {
  return /^[a-z][\w:]*$/i.test(text) && /_|::|[a-z][A-Z]/.test(text);
}

/** A value without what two writers of it may differ in: package prefixes, quotes, spaces and letter case. */
function spelling(text: string): string {
  return text.replace(/\b\w+::|\b(?:[a-z]\w*\.)+(?=[a-z])|["\s]|^'(?=.'$)|(?<=^'.)'$/gi, '').toLowerCase();
}

/** The values that a text may stand for. `0101` may be binary, and prose stands for none. */
function readingsOf(text: string, { numbers, unit }: Checked): string[] {
  const bits = /^["']?([01]+)["']?$/.exec(text)?.[1];
  const value = numberIn(text) ?? (/^"[^"]*"$/.test(text) ? text : undefined);
  const readings = [
    value ?? (mayBeExpression(text) ? numbers.valueOfText(text, unit) : undefined),
    bits && `0b${bits}`,
  ];
  return readings.flatMap((reading) => (reading === undefined ? [] : (numberIn(reading) ?? reading)));
}

/** `1-32` and `8/16/32` list choices, `"auto` lacks a quote, and `'1` has the width of what it is given to. */
function mayBeExpression(text: string): boolean {
  return text !== '' && !/^\d+(?:\s*[-/|]\s*\d+)+$|^[^"]*"[^"]*$|^'1$/.test(text);
}

/** A number as documents write them, in decimal: `0x80`, `1_000`, `2.5e6`, `true`. */
function numberIn(text: string): string | undefined {
  const digits = text.toLowerCase().replace(/(?<=[\da-f])_|(?<=\d),(?=\d{3}\b)/g, '');
  if (digits === 'true' || digits === 'false') return digits === 'true' ? '1' : '0';
  if (/^(?:-?\d+|0x[\da-f]+|0b[01]+)$/.test(digits)) return BigInt(digits).toString();
  return /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/.test(digits) ? Number(digits).toString() : undefined;
}
