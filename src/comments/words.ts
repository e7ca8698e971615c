import { wordList } from '../../grammar/words.js';
import type { ExcerptLine } from '../source/excerpt.js';

/** The entries of a list that is written with commas between them. */
export function phrases(list: string): string[] {
  return list.trim().split(/,\s+/);
}

/** Letters and digits of any script. Ranges compile much faster than Unicode properties, and every command starts cold. */
const WORD = /[\dA-Za-z\u00c0-\u1fff\u3040-\ud7af]+/g;

/** The words of a text, as they are written. */
export function wordsAsWritten(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** The words of a text, in lower case. */
export function wordsOf(text: string): string[] {
  return wordsAsWritten(text.toLowerCase());
}

/** The lower-case parts of a name: `rxDataValid` and `rx_data_valid` give the same three. */
export function partsOfName(name: string): string[] {
  return wordsOf(/[a-z][A-Z]/.test(name) ? name.replace(/([a-z])([A-Z])/g, '$1 $2') : name);
}

/** `get` for `pool::get`. */
export function withoutScope(name: string): string {
  return name.includes(':') ? name.slice(name.lastIndexOf(':') + 1) : name;
}

/** Lines as one line. */
export function joined(lines: readonly ExcerptLine[]): string {
  return lines.map(({ text }) => text.trim()).join(' ');
}

/** A pattern that finds any phrase of a list, in any letter case and whatever parts its words. */
export function anyPhrase(list: string): RegExp {
  return new RegExp(alternatives(list), 'i');
}

/** A pattern for a text that starts with a phrase of a list, after any punctuation. */
export function anyOpening(list: string): RegExp {
  return new RegExp(`^[\\s!-/:-@[-\`]*(?:${alternatives(list)})(?!\\w)`, 'i');
}

/** A pattern that finds any whole word of a list that has white space between them, in any letter case. */
export function anyWord(list: string): RegExp {
  return new RegExp(`(?:^|[\\W_])(?:${wordList(list).join('|')})(?![a-z\\d])`, 'i');
}

function alternatives(list: string): string {
  const escaped = phrases(list).map((phrase) => phrase.replace(/[.()]/g, '\\$&'));
  return escaped.join('|').replaceAll(' ', '[\\s,-]+');
}

/** Whether a text has Chinese, Japanese or Korean in it, where neither spaces nor capitals tell anything. */
export function isEastAsian(text: string): boolean {
  return /[\u3040-\ud7af]/.test(text);
}

/** Whether a word is short for another, as "ctrl" is for "controller": the same first letter, and the others in order. */
export function abbreviates(short: string, word: string): boolean {
  if (short[0] !== word[0]) return false;
  let found = 0;
  for (let i = 0; i < word.length && found < short.length; i++) if (word[i] === short[found]) found++;
  return found === short.length;
}
