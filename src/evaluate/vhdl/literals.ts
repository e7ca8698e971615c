import { basedLiteralOf } from '../../code/literal.js';
import { MOST_BITS, unknown } from '../effort.js';
import { realFrom } from './standard.js';
import { ANY_CHARACTER, ANY_INTEGER, ANY_STRING, charactersOf, type VhdlValue } from './values.js';

const BITS_PER_DIGIT = { b: 1, o: 3, x: 4, h: 4, d: 0 };
/** No number is worked out from a literal with more digits, or with an exponent of this size. */
const MOST_DIGITS = 1000;
const HUGE_EXPONENT = 64;

export function literalValue(text: string): VhdlValue {
  // Most literals are small numbers such as the bounds of `7 downto 0`.
  if (String(parseInt(text)) === text) return { type: ANY_INTEGER, data: BigInt(text) };
  if (text[0] === "'") return { type: ANY_CHARACTER, data: text };
  if (text[0] === '"' && (text.length < 2 || !text.endsWith('"'))) unknown();
  if (text[0] === '"') return { type: ANY_STRING, data: charactersOf(text.slice(1, -1).replaceAll('""', '"')) };
  if (text.endsWith('"')) return { type: ANY_STRING, data: charactersOf(bitString(text)) };
  return numberValue(text.toLowerCase().replaceAll('_', ''));
}

/** The characters that `x"F-"` or `12ux"F0"` stands for. */
function bitString(text: string): string {
  const { size, isSigned, base, digits } = basedLiteralOf(text) ?? unknown();
  const width = BITS_PER_DIGIT[base];
  const expand = (digit: string): string => {
    const value = parseInt(digit, 2 ** width);
    return Number.isNaN(value) ? digit.toUpperCase().repeat(width) : value.toString(2).padStart(width, '0');
  };
  const bits = base === 'd' ? wholeNumber(digits, 10).toString(2) : Array.from(digits, expand).join('');
  const length = size === '' ? bits.length : Number(size);
  return length > MOST_BITS || length === 0
    ? unknown()
    : bits.padStart(length, isSigned ? bits[0] : '0').slice(-length);
}

/** `12`, `1e3`, `2.5e-3` or `16#ff#e1` */
function numberValue(text: string): VhdlValue {
  const parts = text.split('#');
  const base = parts.length > 1 ? Number(parts[0]) : 10;
  const [digits, exponent = '0'] = parts.length > 1 ? [parts[1], parts[2].slice(1) || '0'] : text.split('e');
  if (digits.includes('.')) return realFrom(base === 10 ? Number(`${digits}e${exponent}`) : NaN);
  if (!(Number(exponent) >= 0 && Number(exponent) < HUGE_EXPONENT)) unknown();
  return { type: ANY_INTEGER, data: wholeNumber(digits, base) * BigInt(base) ** BigInt(Number(exponent)) };
}

function wholeNumber(digits: string, base: number): bigint {
  if (digits.length > MOST_DIGITS) unknown();
  const values = Array.from(digits, (digit) => parseInt(digit, base));
  return values.reduce((sum, value) => sum * BigInt(base) + (value >= 0 ? BigInt(value) : unknown()), 0n);
}
