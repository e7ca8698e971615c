import { basedLiteralOf, bitsOf } from '../../code/literal.js';
import { unknown } from '../effort.js';
import { BIT, realFrom, textFrom, valueFrom, vector, type VerilogValue } from './values.js';

const ESCAPES: Record<string, string | undefined> = { n: '\n', t: '\t', '\\': '\\', '"': '"' };

/** Matches `'0`, `'1`, `'x` and `'z`, which are as wide as what is around them. */
export function fills(text: string): boolean {
  return text.length === 2 && text[0] === "'";
}

/**
 * The value of a literal. One without a size has 32 bits, and tools disagree on one that needs more, so that is unknown
 * unless `mayGrow` is set.
 */
export function literalValue(text: string, mayGrow = false): VerilogValue {
  if (text[0] === '"')
    return text.length > 1 && text.endsWith('"') ? textFrom(unescaped(text.slice(1, -1))) : unknown();
  if (fills(text)) return valueFrom(text[1] === '1', BIT, '01'.includes(text[1]) ? 0n : 1n);
  const based = basedLiteralOf(text);
  const digits = bitsOf(based ? `'${based.base}${based.digits}` : text);
  if (digits === undefined) return realFrom(isReal(text) ? Number(text.replaceAll('_', '')) : NaN);
  const bits = BigInt(`0b${digits.replaceAll('?', '0')}`);
  // A leading `x` or `z` is repeated up to the size.
  const doubt = BigInt.asIntN(digits.length, BigInt(`0b${digits.replaceAll('1', '0').replaceAll('?', '1')}`));
  const isSigned = based?.isSigned ?? true;
  if (based?.size) return valueFrom(bits, vector(Number(based.size) || unknown(), isSigned), doubt);
  const needed = bits.toString(2).length + (isSigned ? 1 : 0);
  return needed > 32 && !mayGrow ? unknown() : valueFrom(bits, vector(Math.max(32, needed), isSigned), doubt);
}

/** Matches `1.5` and `2e3`, but not `10ns` or `0x1e`. */
function isReal(text: string): boolean {
  return [...text].every((character) => '0123456789_.eE+-'.includes(character));
}

function unescaped(text: string): string {
  let result = '';
  for (let i = 0; i < text.length; i++) result += text[i] === '\\' ? (ESCAPES[text[++i]] ?? unknown()) : text[i];
  return result;
}
