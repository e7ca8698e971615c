import { TomlError, parse as parseToml } from 'smol-toml';
import { ConfigurationError } from './error.js';

/** What a value must be, in words for a message and as a test. */
export interface Check<T> {
  expected: string;
  accepts(value: unknown): value is T;
}

export const BOOLEAN: Check<boolean> = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };

export const STRING: Check<string> = { expected: 'a string', accepts: (value) => typeof value === 'string' };

export const STRINGS: Check<string[]> = {
  expected: 'an array of strings',
  accepts: (value): value is string[] => Array.isArray(value) && value.every((item) => typeof item === 'string'),
};

export const wholeNumber = (least: number, most = Infinity): Check<number> => ({
  expected: `a whole number${most < Infinity ? ` from ${least} to ${most}` : `, ${least} or more`}`,
  accepts: (value): value is number => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
});

const TABLE: Check<Record<string, unknown>> = {
  expected: 'a table',
  accepts: (value): value is Record<string, unknown> =>
    typeof value === 'object' && !Array.isArray(value) && !(value instanceof Date),
};

/** Of the unknown keys in one table, this many are reported. */
const MOST_UNKNOWN_KEYS = 100;

/** The top table of a TOML text. `name` is its file's, for messages. */
export function openToml(name: string, text: string): TomlTable {
  try {
    return new TomlTable({ name, text }, parseToml(text));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n', 1)[0].replace('Invalid TOML document: ', '');
    throw new ConfigurationError(`${name}:${error.line}:${error.column}: This is not valid TOML: ${cause}.`);
  }
}

/** Takes checked values out of one table of a TOML file. Keys match in any letter case. */
export class TomlTable {
  private readonly values: Map<string, unknown>;
  private readonly asked = new Set<string>();

  constructor(
    private readonly file: { name: string; text: string },
    values: Record<string, unknown>,
    private readonly path: readonly string[] = [],
  ) {
    this.values = new Map(Object.entries(values).map(([key, value]) => [key.toLowerCase(), value]));
  }

  get keys(): string[] {
    return [...this.values.keys()];
  }

  /** The value as it is, for a caller that checks it. */
  raw(key: string): unknown {
    this.asked.add(key);
    return this.values.get(key);
  }

  get<T>(key: string, { accepts, expected }: Check<T>): T | undefined {
    const value = this.raw(key);
    if (value === undefined || accepts(value)) return value;
    throw this.wrong(key, expected, value);
  }

  table(key: string): TomlTable {
    return new TomlTable(this.file, this.get(key, TABLE) ?? {}, [...this.path, key]);
  }

  wrong(key: string, expected: string, value: unknown): ConfigurationError {
    const shown = JSON.stringify(value, (_, item) => (typeof item === 'number' && !isFinite(item) ? `${item}` : item));
    return new ConfigurationError(
      `${this.originOf(key)}: ${this.nameOf(key)} must be ${expected}, not ${shown.slice(0, 80)}.`,
    );
  }

  /** A message for each key that nothing has asked for. */
  unknown(): string[] {
    const known = [...this.asked].join(', ');
    return this.keys
      .filter((key) => !this.asked.has(key))
      .slice(0, MOST_UNKNOWN_KEYS)
      .map((key) => `${this.originOf(key)}: Unknown key ${this.nameOf(key)}. The keys here are ${known}.`);
  }

  private nameOf(key: string): string {
    return [...this.path, key].join('.');
  }

  /** A key's `file:line`. The TOML reader keeps no positions, so the parts of the key are looked for in turn. */
  originOf(key: string): string {
    const lines = this.file.text.toLowerCase().split('\n');
    const namesIn = (text: string): string[] => text.split(/[#=]/, 1)[0].split(/[\s"'.[\]]+/);
    let line = 0;
    for (const part of [...this.path, key]) {
      const found = lines.findIndex((text, index) => index >= line && namesIn(text).includes(part));
      if (found >= 0) line = found;
    }
    return `${this.file.name}:${line + 1}`;
  }
}
