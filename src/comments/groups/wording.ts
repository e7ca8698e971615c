// What the words of a comment say about whether it is a heading or a description.

import { indentOf } from '../../source/excerpt.js';
import { sliceLine, type Line } from '../parsed-comment.js';

const wordSet = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Words that a noun phrase hardly ever holds. */
const SENTENCE_WORDS = wordSet(`is are was were be been must should shall may can cannot will would has have does when
  whenever while whether unless until because so that which this these those we it they you there each not`);

/** The first words of descriptions: "Number of lanes", "Indicates an error", "Set to 1 for parity". */
const DESCRIPTION_OPENERS = wordSet(`a an the number width size length depth amount maximum max minimum indicates
  indicate specifies specify defines determines enables selects sets holds contains stores allows returns use set true
  high asserted how`);

/** Nouns for a bundle of wires that belong together. */
const BUNDLE_NOUNS = wordSet('interface if intf itf ifc iface i/f io i/o bus port channel side master slave');

/** "Interface", "bus" and "channel" in other languages, in some of which no space parts them from the words around. */
const FOREIGN_BUNDLE_NOUNS = ['interfaz', 'schnittstelle', 'интерфейс', '接口', '总线', '通道', 'インターフェース'];

/** Other nouns that stand for several declarations even in the singular. */
const COLLECTIVE_NOUNS = wordSet(`domain group section common global general misc miscellaneous other system
  clocking debug control status configuration config handshake handshaking logic stage pipeline fsm machine map`);

/** The plural of a kind of declaration. A title that ends in one is hardly ever about a single one. */
const KIND_NOUNS = wordSet(`signals ports inputs outputs pins parameters params generics constants wires regs variables
  fields members defines macros types typedefs functions procedures tasks methods operators subprograms components
  instances instantiations assignments processes aliases attributes assertions properties constraints declarations
  definitions`);

/** Words that end in "s" and are no plural, or are the unit of one number. */
const NOT_PLURAL = wordSet('status bus axis its as plus minus always alias bytes cycles seconds ns us ms ps');

/** The words after one of these only qualify the phrase: "Signals | from the decoder". */
const PREPOSITIONS = wordSet('of for from to in on with by at per into towards toward between via');

/** Notes to the author, and comments that close a stretch of code. */
const NOTE_OPENERS = wordSet('todo fixme xxx hack checkme note nb warning end see');

const LONGEST_PHRASE = 8;

/** What stands around the words in `--- Misc ---` and `## Outputs:`. */
const ORNAMENT_BEFORE = /^\s*(?:[-=*#~>/]+\s+|[-=#~/]{2,})?/;
const ORNAMENT_AFTER = /(?: ?[:：]| [-=*#~</]{1,80})$/;

/** The lower-case words of a text or of a name: `rxDataValid` and `rx_data_valid` give the same three. */
export function wordsOf(text: string): string[] {
  return (
    text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/i\/[of]\b|[\p{L}\p{N}]+/gu) ?? []
  );
}

/** What the words of a title tell. */
export interface Wording {
  /** The words that carry it: "slave ports" in "slave ports (inputs), connect masters here". */
  words: string[];
  /** What it names: "Control signals", "Register interface", "Clocking", "Transmit flags", or else one thing. */
  names: 'kind' | 'bundle' | 'collective' | 'plural' | 'one';
  /** "High while the output should run", "Number of lanes". */
  isSentence: boolean;
}

export function readWording(title: string): Wording {
  const unbracketed = title.replace(/(?<=\S)\s+\([^()]*\)?/g, '');
  const end = unbracketed.search(/[,;:.]\s|\s--?\s|[，。：（]/);
  const lead = end > 0 ? unbracketed.slice(0, end) : unbracketed;
  const words = wordsOf(lead);
  if (pointsAtSeveral(words)) return { words, names: 'collective', isSentence: false };
  const names = whatIsNamed(words);
  const opensAsDescription = /^\w+ /.test(lead) && DESCRIPTION_OPENERS.has(words[0]) && !isCollective(names);
  const isSentence = opensAsDescription || countWords(lead) > LONGEST_PHRASE || words.some(isSentenceWord);
  return { words, names, isSentence };
}

/** Chinese and Japanese have no spaces, and about two characters to a word. */
export function countWords(text: string): number {
  return text.split(/\s+/).length + (text.match(/[\u3040-\u9fff]/g)?.length ?? 0) / 2;
}

/** Whether a title names several things by more than a plural ending. */
export function isCollective(names: Wording['names']): boolean {
  return names !== 'one' && names !== 'plural';
}

/** "These are tied off in simulation", "The following come from the pads". */
function pointsAtSeveral([first, second]: readonly string[]): boolean {
  return first === 'these' || first === 'those' || first === 'following' || second === 'following';
}

/** At the end of a title, "IF" is short for "interface". */
function isSentenceWord(word: string, index: number, words: readonly string[]): boolean {
  return SENTENCE_WORDS.has(word) || (word === 'if' && index < words.length - 3);
}

function whatIsNamed(words: readonly string[]): Wording['names'] {
  if (words[0] === 'to' || words[0] === 'from') return 'bundle';
  if (FOREIGN_BUNDLE_NOUNS.some((noun) => words.some((word) => word.includes(noun)))) return 'bundle';
  const qualifier = words.findIndex((word) => PREPOSITIONS.has(word));
  const phrase = qualifier < 0 ? words : words.slice(0, qualifier);
  // A short label may follow the noun, as in "Port A" and "Read port R1".
  const noun = phrase.findLast((word) => (word.length > 2 && !/\d/.test(word)) || word === 'io' || word === 'if') ?? '';
  if (KIND_NOUNS.has(noun)) return 'kind';
  const singular = noun.replace(/s$/, '');
  if (BUNDLE_NOUNS.has(noun) || BUNDLE_NOUNS.has(singular)) return 'bundle';
  if (COLLECTIVE_NOUNS.has(noun) || COLLECTIVE_NOUNS.has(singular)) return 'collective';
  return isPlural(noun) || phrase.includes('and') ? 'plural' : 'one';
}

function isPlural(word: string): boolean {
  return word.endsWith('s') && !word.endsWith('ss') && !word.endsWith('us') && !NOT_PLURAL.has(word);
}

/** Whether `short` is `word` with letters left out: `clk` for "clock", `en` for "enable". */
export function abbreviates(short: string, word: string): boolean {
  let next = 0;
  for (const letter of word) if (letter === short[next]) next++;
  return short[0] === word[0] && next === short.length;
}

/** "TODO: widen", "End of the ports", "@note Unused", "x = y + 1" and a line without letters. */
export function cannotBeTitle(title: string): boolean {
  return !/\p{L}/u.test(title) || /^[@\\|+!]|\s=\s|;$/.test(title) || NOTE_OPENERS.has(wordsOf(title)[0]);
}

/**
 * Splits a comment into what would be its title and the prose under that. The title is the first line, or its start
 * where a sentence follows on that line: "JTAG signals -- they are clocked by TCK."
 */
export function splitTitle([first, ...rest]: readonly Line[]): { title: string; prose: Line[] } {
  const indent = ORNAMENT_BEFORE.exec(first.text)?.[0].length ?? 0;
  const text = first.text.slice(indent);
  const runsOn = rest.length > 0 && continuesSentence(text, rest[0].text);
  const pause = /(?<=\S{2})(?:[.:;]|\s--?)\s+(?=\S)/.exec(text);
  if (pause) {
    const tail = sliceLine(first, indent + pause.index + pause[0].length);
    const isProse = runsOn || tail.text.endsWith('.') || readWording(tail.text).isSentence;
    if (isProse) return { title: text.slice(0, pause.index), prose: [tail, ...rest.map(withoutIndent)] };
  }
  if (!runsOn) return { title: text.replace(ORNAMENT_AFTER, ''), prose: rest };
  const end = rest.findIndex((line, i) => i > 0 && !continuesSentence(rest[i - 1].text, line.text));
  const title = [first, ...(end < 0 ? rest : rest.slice(0, end))].map((line) => line.text.trim()).join(' ');
  return { title, prose: end < 0 ? [] : rest.slice(end) };
}

function withoutIndent(line: Line): Line {
  return line.ruler === '' ? sliceLine(line, indentOf(line.text)) : line;
}

/** A line that was wrapped is long, or stops in the middle of a phrase. */
function continuesSentence(line: string, next: string): boolean {
  if (!/^\s*[\p{L}\p{N}(`"]/u.test(next) || /[.:]$/.test(line)) return false;
  return line.length > (/^\s*[a-z]+ /.test(next) ? 40 : 60) || /(?:,|\s(?:the|a|of|to|and|for|from))$/.test(line);
}
