import { placeOf, type Argument } from './arguments.js';
import type { ParseSettings } from './configuration.js';
import { ConfigurationError } from './error.js';

const PREFIX = '+dvt_extract_comment_';

const OPTIONS = new Map<string, keyof ParseSettings>([
  ['above', 'above'],
  ['above_max_empty_lines', 'maxEmptyLines'],
  ['inline', 'inline'],
  ['header', 'header'],
  ['sl', 'singleLine'],
  ['ml', 'multiLine'],
  ['bcd', 'docBlock'],
]);

export function isDvtDirective(word: string): boolean {
  return word.toLowerCase().startsWith(PREFIX);
}

/** The option of `parse` that a word such as `+dvt_extract_comment_inline+false` sets. */
export function readDvtDirective(word: Argument): ParseSettings {
  const wrong = (expected: string): Error => new ConfigurationError(`${placeOf(word)}Expected ${expected}.`);
  const [name, value = ''] = word.text.slice(PREFIX.length).toLowerCase().split(/[+=]/);
  const option = OPTIONS.get(name);
  if (!option) throw wrong(`one of ${[...OPTIONS.keys()].join(', ')} after ${PREFIX}, not '${name}'`);
  const isNumber = option === 'maxEmptyLines';
  if (!(isNumber ? /^\d{1,15}$/ : /^(?:true|false)$/).test(value)) {
    throw wrong(`${isNumber ? 'a whole number' : 'true or false'} after ${PREFIX}${name}+, not '${value}'`);
  }
  return { [option]: isNumber ? Number(value) : value === 'true' };
}
