const BITS_PER_DIGIT: Record<string, number | undefined> = { b: 1, o: 3, h: 4, x: 4 };
const LONGEST_DECIMAL = 40;
const WIDEST = 1024;

/** The parts of `8'shFF` or `12UX"F0"`, in lower case and without underscores. */
export interface BasedLiteral {
  /** Empty when the literal has none. */
  size: string;
  isSigned: boolean;
  base: 'b' | 'o' | 'd' | 'h' | 'x';
  digits: string;
}

/** The `letters` are the base, after any `s` or `u`. */
type LiteralParts = Record<'size' | 'letters' | 'digits', string>;

/** Gives nothing for a literal without a base. A VHDL string counts as binary. */
export function basedLiteralOf(literal: string): BasedLiteral | undefined {
  const text = withoutSeparators(literal.toLowerCase());
  const parts = text.includes('"') ? partsOfBitString(text) : partsOfVerilogNumber(text);
  if (!parts) return undefined;
  const { size, letters, digits } = parts;
  const base = letters[letters.length - 1];
  const isBase = base === 'b' || base === 'o' || base === 'd' || base === 'h' || base === 'x';
  return isBase && digits !== '' ? { size, isSigned: letters[0] === 's', base, digits } : undefined;
}

function partsOfBitString(text: string): LiteralParts {
  const quote = text.indexOf('"');
  const size = leadingDigits(text);
  return { size, letters: text.slice(size.length, quote) || 'b', digits: text.slice(quote + 1, -1) };
}

function partsOfVerilogNumber(text: string): LiteralParts | undefined {
  const tick = text.lastIndexOf("'");
  if (tick < 0 || tick === text.length - 1) return undefined;
  const digitsStart = tick + (text[tick + 1] === 's' ? 3 : 2);
  return { size: text.slice(0, tick), letters: text.slice(tick + 1, digitsStart), digits: text.slice(digitsStart) };
}

/** The bits of a number, character or string in either language, with `?` for each that is not 0 or 1. */
export function bitsOf(literal: string): string | undefined {
  // Verilog's `'0` and VHDL's `'0'`.
  if (literal[0] === "'" && (literal.length === 2 || literal[2] === "'")) {
    const digit = literal[1].toLowerCase();
    if ('01'.includes(digit)) return digit;
    return 'xz-'.includes(digit) ? '?' : undefined;
  }
  const based = basedLiteralOf(literal);
  if (!based) return decimalBits(withoutSeparators(literal));
  const perDigit = BITS_PER_DIGIT[based.base];
  const bits = perDigit ? digitBits(based.digits, perDigit) : decimalBits(based.digits);
  const width = Number(based.size);
  return bits && width > 0 && width <= WIDEST ? bits.padStart(width, bits[0] === '?' ? '?' : '0').slice(-width) : bits;
}

function withoutSeparators(text: string): string {
  return text.replaceAll('_', '').replaceAll(' ', '').replaceAll('\t', '');
}

function leadingDigits(text: string): string {
  let end = 0;
  while (text[end] >= '0' && text[end] <= '9') end++;
  return text.slice(0, end);
}

function decimalBits(digits: string): string | undefined {
  const isDecimal = digits !== '' && digits.length <= LONGEST_DECIMAL && leadingDigits(digits) === digits;
  return isDecimal ? BigInt(digits).toString(2) : undefined;
}

function digitBits(digits: string, width: number): string {
  let bits = '';
  for (const digit of digits) {
    const value = parseInt(digit, 2 ** width);
    bits += Number.isNaN(value) ? '?'.repeat(width) : value.toString(2).padStart(width, '0');
  }
  return bits;
}

export function valueOfBits(bits: string | undefined): bigint | undefined {
  return !bits || bits.includes('?') ? undefined : BigInt(`0b${bits}`);
}

/** Whether a value fits a pattern such as `1?0`, in which `?` is any bit. */
export function matchesBits(value: bigint, pattern: string): boolean {
  const bits = value.toString(2).padStart(pattern.length, '0');
  return bits.length === pattern.length && [...pattern].every((bit, i) => bit === '?' || bit === bits[i]);
}

/** `value << places`, unless that is wider than any register. */
export function shifted(value: bigint | undefined, places: bigint | undefined): bigint | undefined {
  return value === undefined || places === undefined || places < 0 || places > WIDEST ? undefined : value << places;
}
