import { childrenOf, type Declaration } from '../../index.js';
import type { TemplateOptions } from './options.js';
import { baseNameOf, splitAtWord, splitType } from './type-text.js';

type FindType = TemplateOptions['findType'];

const withUnresolved = (...names: string[]): string[] =>
  names.flatMap((name) => [name, `u_${name}`, `unresolved_${name}`]);

/** The types of one wire. `sl` and `slv` are common short names for `std_logic` and its vector. */
export const BITS = ['std_logic', 'std_ulogic', 'bit', 'sl'];

/** The vectors of bits that hold a whole number. */
export const VECTORS = [
  ...['std_logic_vector', 'std_ulogic_vector', 'bit_vector', 'slv'],
  ...withUnresolved('signed', 'unsigned'),
];

/** The types for whole numbers. */
export const INTEGERS = ['integer', 'natural', 'positive'];

const FIXED = withUnresolved('sfixed', 'ufixed');
const FLOATS = withUnresolved('float');

/** The standard arrays that have no range, and the range that a testbench gives each. */
const SAMPLE_RANGES: readonly (readonly [types: string[], range: string])[] = [
  [VECTORS, '7 downto 0'],
  [FIXED, '7 downto -8'],
  [FLOATS, '8 downto -23'],
  [['string'], '1 to 8'],
  [['boolean_vector', 'integer_vector', 'real_vector', 'time_vector'], '0 to 3'],
];

/** Types that refer to each other in a circle are followed only this far. */
const DEEPEST = 8;

/** Whether `(others => '0')` is a value of a type. */
export function isBitArray(type: string): boolean {
  return [VECTORS, FIXED, FLOATS].some((names) => names.includes(baseNameOf(type)));
}

/** The type with a sample range wherever it has none, as a signal needs: `grid(0 to 1)` gives `grid(0 to 1)(7 downto 0)`. */
export function constrained(type: string, findType: FindType): string {
  const { name, groups } = splitType(type);
  const missing = missingRanges(type, findType, 0);
  const length = missing.findLastIndex((range) => range !== undefined) + 1;
  if (length === 0) return type;
  const levels = Array.from(
    { length: Math.max(length, groups.length) },
    (_, at) => missing[at] ?? groups[at] ?? 'open',
  );
  return `${name}${levels.map((level) => `(${level})`).join('')}`;
}

/** For an array, then its element and so on inwards: a sample constraint, or nothing where there is one already. */
function missingRanges(type: string, findType: FindType, depth: number): (string | undefined)[] {
  if (depth > DEEPEST) return [];
  const { name, groups, rest } = splitType(type);
  if (name.toLowerCase() === 'array') {
    const indexes = groups[0]?.includes('<>') ? groups[0].split(',').map(sampleIndexRange).join(', ') : undefined;
    return [indexes, ...missingRanges(splitAtWord(rest, 'of')?.[1] ?? '', findType, depth + 1)];
  }
  const declared = name === '' ? undefined : findType?.(name);
  const standard = SAMPLE_RANGES.find(([names]) => names.includes(baseNameOf(type)))?.[1];
  const ranges = (declared && missingRangesOf(declared, findType, depth + 1)) ?? [standard];
  return ranges.map((range, at) => ((groups[at]?.toLowerCase() ?? 'open') === 'open' ? range : undefined));
}

function missingRangesOf(type: Declaration, findType: FindType, depth: number): (string | undefined)[] | undefined {
  if (type.kind === 'alias') return missingRanges(type.of, findType, depth);
  if (type.kind !== 'type') return undefined;
  const fields = childrenOf(type, 'field');
  if (fields.length === 0) return missingRanges(type.type ?? '', findType, depth);
  const constraints = fields.flatMap(({ name, type = '' }) => {
    const ranges = missingRanges(type, findType, depth);
    const needed = ranges.slice(0, ranges.findLastIndex((range) => range !== undefined) + 1);
    return needed.length > 0 ? `${name}${needed.map((range) => `(${range ?? 'open'})`).join('')}` : [];
  });
  return [constraints.join(', ') || undefined];
}

/** `natural range <>` gives `0 to 3`. Of another index type, only the lowest value is certain to exist. */
function sampleIndexRange(index: string): string {
  const { name } = splitType(index.trim());
  if (!INTEGERS.includes(baseNameOf(name))) return `${name}'low to ${name}'low`;
  return baseNameOf(name) === 'positive' ? '1 to 4' : '0 to 3';
}

/** The type of the signal for a port. For `view sender of link_t` it is `link_t`, which the view knows too. */
export function signalTypeOf(type: string, findType: FindType): string | undefined {
  const { name, groups, rest } = splitType(type);
  if (name.toLowerCase() !== 'view') return type;
  const written = splitAtWord(rest, 'of')?.[1];
  return written ?? (groups.length === 0 ? recordOfView(rest, findType, 0) : undefined);
}

/** A view may be reversed by `'converse`, also through an alias. */
function recordOfView(name: string, findType: FindType, depth: number): string | undefined {
  const view = depth > DEEPEST ? undefined : findType?.(name.split("'")[0].trim());
  if (view?.kind === 'alias') return recordOfView(view.of, findType, depth + 1);
  return view?.kind === 'view' ? view.type : undefined;
}
