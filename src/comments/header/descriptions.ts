// The signs that a text is about the design, as opposed to the file, its owners or its past.
import { wordSet } from '../../../grammar/words.js';
import { abbreviates, isEastAsian, partsOfName, wordsAsWritten, wordsOf } from '../words.js';

/** What a header calls the thing that it describes. */
const SUBJECTS = wordSet(`module entity package class interface block component unit core design circuit testbench
  bench test wrapper model architecture program`);

/** Words of the trade, in the singular. Names of people, companies and projects seldom have one. */
const HARDWARE_WORDS = wordSet(`adapter adder address agent alu arbiter array bench bit block branch bridge buffer bus
  byte cache cell channel check checker clock codec comparator constant control controller converter counter crc crossbar
  cycle data datapath debug decode decoder definition delay detector divider dma driver dual edge encoder engine entity
  environment execute fetch fifo filter flop frame fsm function gate generator handler input instruction
  interconnect interface interrupt latch level logic machine manager master memory model module monitor multiplexer
  multiplier mux output package packet phy pipeline pll port pulse queue ram read receiver register reset rom rx
  scoreboard sequence sequencer serial shift shifter signal simulation slave stage state stream switch synchronizer
  table test testbench timer top transaction transceiver transmitter tx type uart unit utility word wrapper write`);

/** Words that end in "s" and open a sentence without being its verb. */
const NOT_VERBS = wordSet(`this thanks copies users redistributions contributions questions changes portions parts
  terms conditions rights licensees modifications products sales works others notes`);

/** Whether a text opens as "This module…" or "Counts the…" do. */
export function opensAsDescription(text: string): boolean {
  const [first = '', second = '', third = ''] = wordsOf(text.trimStart().slice(0, 40));
  if (first === 'this') {
    const mayBeLegal = ['program', 'design', 'core'].includes(second);
    if (second === 'file') return third !== 'is' && isVerb(third);
    return second === 'is' ? ['a', 'an', 'the'].includes(third) : SUBJECTS.has(second) && !mayBeLegal;
  }
  const startsClause = ['are', 'may', 'must', 'of', 'shall', 'that', 'who', ''].includes(second);
  return /^\s*[A-Z][a-z]+ /.test(text) && isVerb(first) && !startsClause;
}

function isVerb(word: string): boolean {
  return /^[a-z]{2,}[^sui]s$/.test(word) && !NOT_VERBS.has(word);
}

/** Whether a text opens by saying that it is about the whole file or its unit: "This file holds…". */
export function isAboutWholeFile(text: string): boolean {
  const [first, second] = wordsOf(text.slice(0, 40));
  return first === 'this' && ['file', 'header', 'include', 'module', 'entity', 'package'].includes(second);
}

/** Whether a text has a word such as "register" or "FIFOs". */
export function hasHardwareWord(text: string): boolean {
  return wordsOf(text).some(
    (word) => HARDWARE_WORDS.has(word) || (word.endsWith('s') && HARDWARE_WORDS.has(word.slice(0, -1))),
  );
}

/** Whether a text has a word of the unit's name, perhaps spelt out: "Instruction decoder" for `cpu_instr_dec`. */
export function echoesName(text: string, name: string): boolean {
  const parts = partsOfName(name).filter((part) => part.length >= 3);
  const words = wordsOf(text);
  const initials = words.map((word) => word[0]).join('');
  const isEchoed = (part: string): boolean =>
    initials.includes(part) ||
    words.some((word) => abbreviates(part, word) || (word.length >= 4 && part.includes(word)));
  return parts.some(isEchoed);
}

/** The same, less the project's prefix: "Marble CPU" does not echo `marble_cache`, which "Marble cache" does. */
export function echoesOwnName(text: string, name: string): boolean {
  const [first = ''] = wordsOf(text);
  const hasPrefix = name.includes('_') && first.length >= 3 && name.toLowerCase().startsWith(first);
  return echoesName(text, hasPrefix ? name.slice(name.indexOf('_') + 1) : name);
}

/** Whether anything in a text ties it to the design. */
export function isAboutDesign(text: string, name: string): boolean {
  return opensAsDescription(text) || hasHardwareWord(text) || echoesName(text, name);
}

const SMALL_WORDS = wordSet('a an and at by de der di du for in of on the to van von');

/** Whether a text is written as a proper name is: "Open Tuner Kit", "University of Somewhere", "ACME (R&D)". */
export function isInTitleCase(text: string): boolean {
  const words = wordsAsWritten(text);
  return !isEastAsian(text) && words.length <= 10 && words.every((w) => w !== w.toLowerCase() || isSmallWord(w));
}

function isSmallWord(word: string): boolean {
  return SMALL_WORDS.has(word) || /^v?\d/.test(word);
}

/** Whether a trimmed line is made of words, as opposed to a drawing, a table or a formula. */
export function isMadeOfWords(text: string): boolean {
  if (/^[A-Za-z]{2,} [A-Za-z]{2}/.test(text)) return true;
  const words = wordsAsWritten(text).filter((word) => /\D/.test(word) && !/^(.)\1+$/.test(word));
  return words.join('').length * 2 > text.replace(/\s+/g, '').length;
}

const JOINING_WORDS = wordSet(`a an and are as at be between by for from if in into is its of on or than that the
  their to under using via when which with`);

/** Whether a line cannot be the end of its sentence, because it ends in a comma or a word such as "the". */
export function breaksOff(line: string): boolean {
  return JOINING_WORDS.has(line.slice(line.lastIndexOf(' ') + 1)) || /[,(/&，、]$|\w-$/.test(line.slice(-2));
}
