// What the words of a comment say about whether it is a heading or a description.
import { wordSet } from '../../../grammar/words.js';
import type { OutlineNode } from '../../outline/outline.js';
import { isEastAsian, partsOfName, wordsOf } from '../words.js';

/** Words that a noun phrase hardly ever holds. */
const SENTENCE_WORDS = wordSet(`is are was were be been must should shall may can cannot will would has have does when
  whenever while whether unless until because so that which this these those we it they you there each not`);

/** The first words of descriptions: "Number of lanes", "Indicates an error", "Set to 1 for parity". */
const DESCRIPTION_OPENERS = wordSet(`a an the number width size length depth amount maximum max minimum indicates
  indicate specifies specify defines determines enables selects sets holds contains stores allows returns use set true
  high asserted how tracks counts keeps goes gives provides tells shows marks drives disables`);
const ARTICLES = wordSet('a an the');

/** Nouns for a bundle of wires that belong together. */
const BUNDLE_NOUNS = wordSet('interface if intf itf ifc iface io bus port channel side master slave');

/** "Interface", "bus" and "channel" in other languages, in some of which no space parts them from the words around. */
const FOREIGN_BUNDLE_NOUNS = ['interfaz', 'schnittstelle', 'интерфейс', '接口', '总线', '通道', 'インターフェース'];
const FOREIGN_BUNDLE_NOUN = new RegExp(FOREIGN_BUNDLE_NOUNS.join('|'), 'i');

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

const SUBROUTINE_NOUNS = wordSet('functions procedures tasks methods operators subprograms');

/** More words than this make a sentence. */
const LONGEST_PHRASE = 8;

/** What the words of a title tell. */
export interface Wording {
  /** The words that carry it: "slave ports" in "slave ports (inputs), connect masters here". */
  words: string[];
  /** What it names: "Control signals", "Register interface", "Clocking", "Transmit flags", or else one thing. */
  names: 'kind' | 'bundle' | 'collective' | 'plural' | 'one';
  /** "High while the output should run", "Number of lanes". */
  isSentence: boolean;
}

/** Reads the words of a title, leaving out what is in brackets or after a pause. */
export function readWording(title: string): Wording {
  const unbracketed = title.includes('(') ? title.replace(/(?<=\S)\s+\([^()]*\)?/g, '') : title;
  const end = unbracketed.search(/[,;:.]\s|\s--?\s|\s\*\w|[，。：（]/);
  const lead = end > 0 ? unbracketed.slice(0, end) : unbracketed;
  const words = partsOfName(lead.includes('/') ? lead.replace(/\b(i)\/([of])\b/i, '$1$2') : lead);
  if (pointsAtSeveral(words)) return { words, names: 'collective', isSentence: false };
  const names = FOREIGN_BUNDLE_NOUN.test(lead) ? 'bundle' : whatIsNamed(words);
  const isSentence =
    countWords(lead) > LONGEST_PHRASE ||
    words.some(isSentenceWord) ||
    (!isCollective(names) && opensSentence(lead, words));
  return { words, names, isSentence };
}

/** "Number of lanes", "Tracks open requests", "Drives the pin". */
function opensSentence(text: string, [first, second]: readonly string[]): boolean {
  return /^\w+ /.test(text) && (DESCRIPTION_OPENERS.has(first) || (isPlural(first) && ARTICLES.has(second)));
}

/** Chinese and Japanese have no spaces, and about three characters to a word. */
export function countWords(text: string): number {
  return isEastAsian(text) ? text.length / 3 : text.split(/\s+/).length;
}

/** Whether a title names several things by more than a plural ending. */
export function isCollective(names: Wording['names']): boolean {
  return names !== 'one' && names !== 'plural';
}

/** "These are tied off in simulation", "The following pins come from the pads". */
function pointsAtSeveral(words: readonly string[]): boolean {
  const following = words.slice(0, 2).indexOf('following');
  if (following < 0) return words[0] === 'these' || words[0] === 'those';
  return words.slice(following + 1, following + 3).some((word) => word === 'are' || isPlural(word));
}

/** At the end of a title, "IF" is short for "interface". */
function isSentenceWord(word: string, index: number, words: readonly string[]): boolean {
  return SENTENCE_WORDS.has(word) || (word === 'if' && index < words.length - 3);
}

function whatIsNamed(words: readonly string[]): Wording['names'] {
  if (words[0] === 'to' || words[0] === 'from') return 'bundle';
  const qualifier = words.findIndex((word) => PREPOSITIONS.has(word));
  const phrase = qualifier < 0 ? words : words.slice(0, qualifier);
  // A short label may follow the noun, as in "Port A" and "Read port R1".
  const noun = phrase.findLast((word) => (word.length > 2 && !/\d/.test(word)) || word === 'io' || word === 'if') ?? '';
  if (KIND_NOUNS.has(noun) || (KIND_NOUNS.has(phrase[0]) && KIND_NOUNS.has(`${noun}s`))) return 'kind';
  const singular = noun.endsWith('s') ? noun.slice(0, -1) : noun;
  if (BUNDLE_NOUNS.has(noun) || BUNDLE_NOUNS.has(singular)) return 'bundle';
  if (COLLECTIVE_NOUNS.has(noun) || COLLECTIVE_NOUNS.has(singular)) return 'collective';
  // In "Counts to ten" the first word only looks like a plural.
  if (qualifier === 1) return 'one';
  return isPlural(noun) || phrase.includes('and') ? 'plural' : 'one';
}

function isPlural(word: string): boolean {
  return word.endsWith('s') && !word.endsWith('ss') && !word.endsWith('us') && !NOT_PLURAL.has(word);
}

/** Whether a line opens with a short title for several of a kind: "Conversion functions", "Types", "Component declarations". */
export function namesSeveralOf({ kind, children }: OutlineNode, text: string): boolean {
  const lead = /^[^,(]{1,50}?s[ :-]*(?=$|[,(])/i.exec(text)?.[0];
  if (lead === undefined) return false;
  const words = wordsOf(lead);
  const last = words[words.length - 1];
  if (words.length > 4 || !KIND_NOUNS.has(last)) return false;
  // "Packet types" describes the enum below it.
  if (last === 'types' && words.length > 1 && children[0]?.kind === 'member') return false;
  if (SUBROUTINE_NOUNS.has(`${kind}s`) && SUBROUTINE_NOUNS.has(last)) return true;
  return last === 'declarations' || last === 'definitions' || last.startsWith(kind.slice(0, 4));
}
