import type { Declaration } from './ast/declaration.js';
import type { Markup } from './ast/doc.js';
import type { Language } from './ast/file.js';

/** Whose rules say which comments are documentation. `auto` chooses for each file. */
export type Preset = 'auto' | 'dvt' | 'teroshdl';

/** The options of `parse`. An unknown or wrong one is a `TypeError`. */
export interface ParseOptions {
  /** Copied to the tree. Its extension picks the language. */
  path?: string;
  /** It wins over the extension. With neither, the language is guessed from the text. */
  language?: Language;
  /** A WHATWG label such as `gbk`, for bytes. Without it, the encoding is detected. */
  encoding?: string;
  /** Default: `auto`. */
  preset?: Preset;
  /** The character that marks a documentation comment. Default: `!`. */
  marker?: string;
  /** Take comments above a declaration. Default: true. */
  above?: boolean;
  /** The most empty lines between a comment and its declaration. Default: 1, or any number with markers. */
  maxEmptyLines?: number;
  /** Take comments after a declaration on its line. Default: true. */
  inline?: boolean;
  /** Give the file header's description to the first unit. The default depends on the preset. */
  header?: boolean;
  /** Take `//` and `--` comments. Default: true. */
  singleLine?: boolean;
  /** Take block comments that open with one star. Default: true. */
  multiLine?: boolean;
  /** Take block comments that open with two stars. Default: true. */
  docBlock?: boolean;
  /** Default: `auto`. */
  markup?: Markup | 'auto';
  /** Macros that are defined before the file, from name to body. */
  defines?: Readonly<Record<string, string>>;
  /** Packages, entities, types, constants and macros of other files, in which state machines find their states. */
  externals?: readonly Declaration[];
}

interface Check {
  expected: string;
  accepts(value: unknown): boolean;
}

const oneOf = (...values: string[]): Check => ({
  expected: `one of ${values.join(', ')}`,
  accepts: (value) => values.some((allowed) => allowed === value),
});

const BOOLEAN: Check = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };

const CHECKS: Record<keyof ParseOptions, Check> = {
  path: { expected: 'a string', accepts: (value) => typeof value === 'string' },
  language: oneOf('verilog', 'systemverilog', 'vhdl'),
  encoding: { expected: 'the name of an encoding, such as utf-8, gbk or windows-1252', accepts: isEncoding },
  preset: oneOf('auto', 'dvt', 'teroshdl'),
  marker: {
    expected: 'one character that is not white space',
    accepts: (value) => typeof value === 'string' && /^\S$/.test(value),
  },
  above: BOOLEAN,
  maxEmptyLines: {
    expected: 'a whole number, 0 or more',
    accepts: (value) => typeof value === 'number' && value >= 0 && Math.floor(value) === value,
  },
  inline: BOOLEAN,
  header: BOOLEAN,
  singleLine: BOOLEAN,
  multiLine: BOOLEAN,
  docBlock: BOOLEAN,
  markup: oneOf('auto', 'markdown', 'rst', 'naturaldocs', 'javadoc', 'none'),
  defines: {
    expected: 'an object from macro names to strings',
    accepts: (value) => isPlainObject(value) && Object.values(value).every((body) => typeof body === 'string'),
  },
  externals: {
    expected: 'an array of declarations',
    accepts: (value) => Array.isArray(value) && value.every(isDeclaration),
  },
};

/** Throws a `TypeError` that names the first unknown or wrong option. */
export function checkOptions(options: unknown): asserts options is ParseOptions {
  if (!isPlainObject(options)) throw new TypeError('The options must be an object.');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, name)) {
      throw new TypeError(`Unknown option '${name}'. The options are ${Object.keys(CHECKS).join(', ')}.`);
    }
    const { expected, accepts } = CHECKS[name as keyof ParseOptions];
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`Option '${name}' must be ${expected}${mentionOf(value)}.`);
    }
  }
}

/** The end of the message about a wrong value. An object is too long to show. */
function mentionOf(value: unknown): string {
  if (typeof value === 'object' && value !== null) return '';
  return typeof value === 'string' ? `, not '${value}'` : `, not ${String(value)}`;
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function isDeclaration(value: unknown): boolean {
  return isPlainObject(value) && typeof value.name === 'string' && Array.isArray(value.children);
}

function isEncoding(label: unknown): boolean {
  try {
    return typeof label === 'string' && new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}
