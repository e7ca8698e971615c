// Simulators spell the same few settings in many ways. This file knows the spellings; simulator.ts acts on them.
import { CAPITALISED } from './foreign-options.js';

/** What the value of a simulator's option is to us. */
export type OptionMeaning =
  'define' | 'undefine' | 'includePath' | 'libraryPath' | 'libraryExtension' | 'libraryFile' | 'globalInclude' | 'top';

/** `-define NAME`, and for those with two dashes also `--top-module=NAME`. */
const BEFORE_VALUE = new Map<string, OptionMeaning>([
  ['-D', 'define'],
  ['-define', 'define'],
  ['--define', 'define'],
  ['-U', 'undefine'],
  ['-I', 'includePath'],
  ['-incdir', 'includePath'],
  ['--include', 'includePath'],
  ['-y', 'libraryPath'],
  ['-ydir', 'libraryPath'],
  ['-libext', 'libraryExtension'],
  ['-Y', 'libraryExtension'],
  ['-v', 'libraryFile'],
  ['-g', 'globalInclude'],
  ['-FI', 'globalInclude'],
  ['--top-module', 'top'],
  ['-top-module', 'top'],
  ['-top', 'top'],
]);

/** `-DNAME` */
const JOINED_TO_VALUE = new Map<string, OptionMeaning>([
  ['-D', 'define'],
  ['-U', 'undefine'],
  ['-I', 'includePath'],
  ['-y', 'libraryPath'],
  ['-Y', 'libraryExtension'],
]);

/** `+incdir+FIRST+SECOND` */
const PLUS_OPTIONS = new Map<string, OptionMeaning>([
  ['define', 'define'],
  ['incdir', 'includePath'],
  ['libdir', 'libraryPath'],
  ['libdir-nocase', 'libraryPath'],
  ['libext', 'libraryExtension'],
]);

/** A plus sign that no name follows belongs to the body: `+define+N=4+1`. */
const BETWEEN_DEFINES = /\+(?=[A-Za-z_][\w$]*(?:[=+(]|$)|\+|$)/;

/** An option that we follow. */
export interface OptionSpelling {
  meaning: OptionMeaning;
  /** The option without its values, for messages. */
  name: string;
  /** Absent where the value is the next word. */
  values?: string[];
}

/** What a word that starts with `-` or `+` means, if it is an option that we follow. */
export function spellingOf(word: string): OptionSpelling | undefined {
  if (word.startsWith('+')) {
    const [, name, rest] = /^\+([\w-]+)\+(.*)$/s.exec(word) ?? [];
    const meaning = PLUS_OPTIONS.get(name?.toLowerCase());
    const values = rest?.split(meaning === 'define' ? BETWEEN_DEFINES : '+').filter(Boolean);
    return meaning && { meaning, name: `+${name}+`, values };
  }
  const whole = BEFORE_VALUE.get(word.length > 3 ? word.toLowerCase() : word);
  if (whole) return { meaning: whole, name: word };
  const [, name, value] = /^(--[\w-]+(?==)|-incdir(?=[=+])|-\w)=?(.+)$/s.exec(word) ?? [];
  if (name === undefined || CAPITALISED.has(word)) return undefined;
  const meaning = (name.length > 2 ? BEFORE_VALUE : JOINED_TO_VALUE).get(name);
  return meaning && { meaning, name, values: [name === '-incdir' ? value.replace(/^\+/, '') : value] };
}
