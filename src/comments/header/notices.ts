// What headers say besides a description, outside their fields and their licence. Each test gets trimmed text.
import { wordSet } from '../../../grammar/words.js';
import {
  echoesName,
  echoesOwnName,
  hasHardwareWord,
  isAboutDesign,
  isInTitleCase,
  opensAsDescription,
} from './descriptions.js';
import { anyOpening, anyPhrase, phrases, wordsAsWritten, wordsOf } from '../words.js';

const EMAIL = /<?\b[\w.+-]{1,40}(?:@| ?[[(]at[\])] ?)[\w-]+\.[\w.-]+>?/g;
const WEB_ADDRESS = /(?:https?:\/\/|www\.)\S+|\b[\w-]{1,40}\.(?:com|org|net|edu)\b\S*/gi;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}';
const DATE = new RegExp(
  [
    String.raw`\b(?:19|20)\d\d[-/.](?:\d\d?|${MONTH})[-/.]\d\d?\b`,
    String.raw`\b\d\d?[-/.](?:\d\d?|${MONTH})[-/.](?:19\d|20\d|[0-29])\d\b`,
    String.raw`\b\d\d?/(?:19|20)\d\d\b`,
    String.raw`\b${MONTH}\.? (?:\d\d?(?:st|nd|rd|th)?,? )?(?:19|20)\d\d\b`,
    String.raw`\b(?:19[89]|20[0-3])\d(?:$|年)`,
  ].join('|'),
  'i',
);

const CREDITS = anyOpening(`author, authors, created on, modified on, original author, last modified, last updated,
  thanks to, special thanks, contact`);
/** The verbs of a credit, which has "by" and a name after them. */
const DEEDS = anyOpening(`written, rewritten, created, designed, developed, coded, implemented, modified, modifications,
  updated, edited, maintained, contributed, ported, reworked, adapted, fixed, improved, originally, by`);

/** "Written by Someone", "Some One <one@example.org>", "JQR 4/12/2019" and a date alone. */
export function isSignature(text: string, name: string): boolean {
  if (isCredit(text)) return true;
  const mayHaveMailOrDate = /@|at[\])]|\d\d/.test(text);
  // A field, a formula or a row of a table may have a date too.
  if (!mayHaveMailOrDate || /[:=|]\s/.test(text)) return false;
  const rest = text.replace(EMAIL, '').replace(DATE, '');
  if (rest === text) return false;
  const signer = rest.replace(WEB_ADDRESS, '');
  const isNames = wordsOf(signer).filter((word) => /\D/.test(word)).length <= 2 || isInTitleCase(signer);
  return isNames && !hasHardwareWord(signer) && !echoesName(signer, name);
}

/** "Ported to VHDL by Someone" and "Thanks to Someone", but not "Written by the DMA engine". */
function isCredit(text: string): boolean {
  if (CREDITS.test(text)) return /^[^a-z]/.test(text) && !hasHardwareWord(text);
  const doer = DEEDS.test(text) ? /\b[Bb]y:? +((?:[A-Z]|\w+$)\S* ?\S*)/.exec(text)?.[1] : undefined;
  return doer !== undefined && !hasHardwareWord(doer) && !/^(?:(?:soft|hard|firm)ware|cpu)/i.test(doer);
}

/** "2030-01-02 Someone: first version". */
export function isDatedEntry(text: string): boolean {
  return /^\W{0,3}\d[\d./-]{7}/.test(text) && /^\W{0,3}$/.test(text.slice(0, DATE.exec(text)?.index ?? text.length));
}

const VERSION = /^\W{0,3}(?:v|ver|version|rev|revision|release)[. ]{0,2}\d[\w.]*/i;

/** "V0.1" and "Rev 2: fixed the reset". */
export function isHistoryEntry(text: string): boolean {
  return VERSION.test(text) && /^(?:$|\s*[:(-]|\s+[\dA-Z])/.test(text.replace(VERSION, ''));
}

/** "V0.1" or "Example-Works.com" on a line of its own. */
export function isImprint(text: string): boolean {
  return text.replace(VERSION, '') === '' || /^[\w.-]+\.(?:com|org|net)$/i.test(text);
}

const ORGANISATIONS = wordSet(`inc llc ltd gmbh corp corporation company co university universitat universität
  universidad université institute laboratory laboratories labs department dept faculty college school technologies
  foundation`);
const PROJECTS = wordSet('project kit toolkit library framework suite platform collection repository');

/** "Example Works, Inc." and "University of Somewhere". */
export function namesOwner(text: string): boolean {
  const title = text.replace(WEB_ADDRESS, '');
  return isInTitleCase(title) && wordsOf(title).some((word) => ORGANISATIONS.has(word)) && !hasHardwareWord(title);
}

/** "General parts library" and "OTK - Open Tuner Kit", unless the unit is named after it. */
export function namesProject(text: string, name: string): boolean {
  const title = text.replace(WEB_ADDRESS, '');
  const words = wordsOf(title);
  const isProper = isInTitleCase(title);
  // "Part of a test suite" and "Adder for the platform" are not names.
  const isNounPhrase = words.length <= 5 && !words.some((word) => ['of', 'for', 'a', 'in', 'to'].includes(word));
  const endsAsProject = (isProper || isNounPhrase) && PROJECTS.has(words[words.length - 1]);
  return (endsAsProject || (isProper && spellsOutInitials(title))) && !echoesOwnName(title, name);
}

/** "Marble -- the platform for fast computing": a name, a dash, and nothing about the unit. */
export function isTagline(text: string, name: string): boolean {
  return /^\w+(?: [A-Z]\w+){0,2} +--? +\S/.test(text) && !hasHardwareWord(text) && !echoesOwnName(text, name);
}

function spellsOutInitials(title: string): boolean {
  const [initials, ...words] = wordsAsWritten(title);
  return /^\w{3,} +- /.test(title) && words.map((word) => word[0]).join('') === initials && !hasHardwareWord(title);
}

/** A web address with at most a few words that present it: "Project page: https://example.org". */
export function isAddress(text: string, name: string): boolean {
  const rest = text.replace(WEB_ADDRESS, '');
  return rest !== text && wordsOf(rest).length <= 6 && !isAboutDesign(rest, name);
}

const GENERATOR_PHRASES = anyPhrase(`do not edit, do not modify, don't edit, not be edited, not be modified,
  will be overwritten, changes will be lost, wizard:, wizard-generated, 自动生成`);
const GENERATED = wordSet('generated autogenerated created produced converted translated');
/** The words that a notice has in front of "generated". A description has others: "Parity decoder generated by…". */
const OUTPUT_WORDS =
  wordSet(`this the following file code source rtl hdl vhdl verilog netlist testbench module is was has been an
  a auto automatically machine tool warning note`);

/** "RTL generated by Synth 7.1" and "Do not edit". */
export function isGeneratorNotice(text: string): boolean {
  // Warnings are also spaced out, as in "D O   N O T   E D I T".
  if (GENERATOR_PHRASES.test(text) || (/(?:[A-Z] ){4}/.test(text) && /G E N E R|E D I T/.test(text))) return true;
  if (!/ed\b/i.test(text)) return false;
  const words = wordsOf(text.slice(0, 100));
  const verb = words.findIndex((word) => !OUTPUT_WORDS.has(word));
  if (!GENERATED.has(words[verb])) return false;
  const next = words.at(verb + 1);
  return verb > 0 || next === undefined || ['by', 'from', 'with', 'using', 'on', 'file', 'code'].includes(next);
}

const PLACEHOLDERS = new Set(
  phrases(`todo, tbd, tba, fixme, none, n a, na, xxx, description, describe, describe file, not tested, untested, empty,
    work in progress, wip, see above, see below`),
);
const PLACEHOLDER_PHRASES = anyPhrase(`no documentation, no description, description here, description goes here,
  add description, add a description, insert description, enter description, specification document.`);

/** What a template has until someone fills it in: "TODO", "<description here>". */
export function isPlaceholder(text: string): boolean {
  if (/^(?:add|insert|include|put|enter|write) (?:\w+ ){1,4}here\W*$/i.test(text)) return true;
  const words = wordsOf(text).join(' ');
  return PLACEHOLDERS.has(words) || /^<[\w ]+>$/.test(text) || (text.length < 160 && PLACEHOLDER_PHRASES.test(text));
}

const NOTE_LABELS = anyOpening(`note, notes, nb, warning, caution, important, attention, usage, example, examples,
  input, output, inputs, outputs, parameters, generics, ports, limitations, assumptions, assumption, references,
  entrada, entradas, salida, salidas, nota, hinweis, примечание, 注意, 注, 输入, 输出`);
const NOTE_OPENINGS = anyOpening(`note that, see, refer to, please, for more, for details, for detailed, for further,
  for documentation, documentation, instantiation template, example usage, usage example`);

const POINTERS = anyPhrase('readme, additional information, more information, further information, is documented in');

/** "NOTE: Bursts are not supported", "Inputs:" and "See the manual". They add to a description, and are none. */
export function isNote(text: string): boolean {
  const length = text.endsWith(':') ? text.split(' ').length : Infinity;
  const headsList = length <= 2 || (length === 3 && isInTitleCase(text.replace('(s)', '')));
  if (headsList || POINTERS.test(text)) return true;
  return NOTE_OPENINGS.test(text) || (NOTE_LABELS.test(text) && /^\W*[^\s:：.!]*\s*(?:[:：!.]|- |$)/.test(text));
}

/** A field that is in none of our lists: "Host: build7", "Reviewer: Some One", `resources = 4`. */
export function isStrayField(text: string, name: string): boolean {
  const value = /^[\w ()]{2,24}(?::\s+|\s(?="[^"]*"$))(\S.*)|^\w+ = \w+(?: \d+)?$/.exec(text);
  if (!value) return false;
  return value[1] === undefined || (!isAboutDesign(text, name) && (!value[1].includes(' ') || isInTitleCase(value[1])));
}

const REMARKS = anyOpening(`todo, to do, fixme, xxx, including, formerly, based on, adapted from, derived from,
  taken from, copied from, ported from, modified from, modified based, modified for, report bugs, inspired by,
  originally, original code, published as, part of, this file is based, this file was, this file has been,
  this code is based, this code was`);

/** "Based on an older core" and "TODO: pipeline this", which are about the code's past or future. */
export function isRemark(text: string): boolean {
  return REMARKS.test(text);
}

const EDITOR_HINTS = anyOpening('uncomment, comment out, turn off superfluous');

/** "Uncomment the following line if you need signed numbers", as an editor's template has it. */
export function isEditorHint(text: string): boolean {
  return EDITOR_HINTS.test(text);
}

const TOOL_WORDS = wordSet('directive directives pragma pragmas lint linter waiver waivers tab tabs');

/** "Lint waivers" and "runner: all_in_one", which speak of or to a tool. */
export function isAboutTools(text: string, name: string): boolean {
  if (/^[a-z_]+: ?[a-z]+_\w+$/.test(text)) return true;
  const words = wordsOf(text.slice(0, 100)).slice(0, 4);
  return words.some((word) => TOOL_WORDS.has(word)) && !opensAsDescription(text) && !echoesName(text, name);
}

/** `&Begin; @23` and `mode=fast`, which a preprocessor has left behind. */
export function isToolCommand(text: string): boolean {
  return /^[&$%]\w|^\w+=\S+$|^\$\$ ?[a-z_]{4,}=/.test(text);
}

const PREAMBLE_WORDS = wordSet(`include includes import imports library libraries package packages timescale header
  headers macros define defines nettype guard context contexts types`);

/** "Register macros" and "Standard library", when they stand over a directive or a `use` clause. */
export function isAboutPreamble(text: string): boolean {
  const isSubject = /^(?:an? |the )?package\b/i.test(text) || opensAsDescription(text);
  return !isSubject && wordsOf(text).some((word) => PREAMBLE_WORDS.has(word));
}
