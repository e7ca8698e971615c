import { wordSet } from '../../grammar/words.js';
import type { Nodes, RootContent } from 'mdast';
import { breaksOff, opensAsDescription } from '../comments/header/descriptions.js';
import { isNote } from '../comments/header/notices.js';
import { isEastAsian } from '../comments/words.js';
import { plainText } from './markup/nodes.js';

const SENTENCE_END = /[.!?](?<![\s.!].)["')]?(?=\s)|[。！？]/g;
const UNEVEN_SPACE = /[^\S ]| {2}/;

/** What is left of a frame, as in `== Adder ==`, or of a label, as in `Adder :`. */
const ORNAMENTS = /^(?:[/!=*#-]{2,8} |#(?=[A-Z]))| (?:[/!=*#-]{2,8}|:)$/g;
/** Few writers wrap their lines before this column. */
const USUAL_WIDTH = 65;

/** The full stop after these never ends a sentence. */
const ABBREVIATIONS = wordSet('e.g i.e eg ie cf vs w.r.t a.k.a aka resp incl excl approx z.b nb n.b');
/** The full stop after these ends a sentence only if a capital follows. */
const CLOSING_ABBREVIATIONS = wordSet('etc max min no nr num fig sec sect ch chap rev ver ref eq p pp');
/** With a capital, these start a sentence. Any other word may be a name in the middle of one. */
const SENTENCE_OPENERS = wordSet(`The This These That It Its A An If When In For All Each Only There We You See Use Used
  Can No Not Note NOTE TODO Based Also To Both Please`);

/** The first sentence of the first paragraph, or else of a heading or a formula. A note counts only if there is nothing else. */
export function summarize(blocks: readonly RootContent[]): string {
  const first = blocks.length > 1 && isNoteBlock(blocks[0]) ? blocks.find(isMainParagraph) : undefined;
  const text = firstText(first ? [first] : blocks, 'paragraph') ?? firstText(blocks, 'heading') ?? formulaOf(blocks);
  return firstSentence(text).replace(ORNAMENTS, '');
}

function firstSentence(text: string): string {
  const sentence = text.slice(0, endOfSentence(text));
  if (!UNEVEN_SPACE.test(sentence)) return sentence;
  const lines = sentence.split('\n').map((line) => line.trim());
  const next = lines.findIndex((line, i) => i > 0 && startsAfresh(lines[i - 1], line, text));
  const line = lines.slice(0, next < 0 ? undefined : next).join(' ');
  return UNEVEN_SPACE.test(line) ? line.replace(/\s+/g, ' ').trim() : line.trim();
}

function formulaOf(blocks: readonly RootContent[]): string {
  return blocks[0]?.type === 'math' ? blocks[0].value : '';
}

/** An admonition, or a paragraph such as "NOTE: Bursts are not supported". */
function isNoteBlock(node: RootContent): boolean {
  const opening = node.type === 'paragraph' ? node.children.slice(0, 2) : undefined;
  return opening ? isNote(plainText(opening).split('\n', 1)[0]) : node.type === 'admonition';
}

function isMainParagraph(node: RootContent): boolean {
  return node.type === 'paragraph' && !isNoteBlock(node) && firstText([node], 'paragraph') !== undefined;
}

function firstText(nodes: readonly Nodes[], type: 'paragraph' | 'heading'): string | undefined {
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    const holdsOnlyImage = node.type === 'paragraph' && node.children.length === 1 && node.children[0].type === 'image';
    if (node.type === 'table' || holdsOnlyImage) continue;
    const text = node.type === type ? plainText(node.children) : 'children' in node && firstText(node.children, type);
    if (text) return i > 0 && nodes[i - 1].type === 'defListTerm' ? `${plainText([nodes[i - 1]])}: ${text}` : text;
  }
  return undefined;
}

function endOfSentence(text: string): number {
  SENTENCE_END.lastIndex = 0;
  for (let match = SENTENCE_END.exec(text); match; match = SENTENCE_END.exec(text)) {
    const end = match.index + match[0].length;
    if (match[0] !== '.') return end;
    const before = text.slice(Math.max(0, match.index - 12), match.index).toLowerCase();
    const word = /[^\s(]*$/.exec(before)?.[0] ?? '';
    const isListNumber = /^\d+$/.test(before);
    if (ABBREVIATIONS.has(word) || isListNumber) continue;
    const mayGoOn = CLOSING_ABBREVIATIONS.has(word) || /^(?:\w\.)+\w$/.test(word);
    if (!mayGoOn || /^\s+[A-Z][a-z ]/.test(text.slice(end, end + 8))) return end;
  }
  return text.length;
}

/** Whether a sentence without a full stop ends above `line`. Both lines are in `paragraph`. */
function startsAfresh(above: string, line: string, paragraph: string): boolean {
  if (/^[a-z]+ [a-z]/.test(line)) return false;
  if (above.endsWith(':') && LIST_MARK.test(line)) return true;
  if (above === '' || breaksOff(above) || /[:：=+]$/.test(above)) return false;
  if (isEntry(line) || !/[\dA-Za-z\u00c0-\ud7af]/.test(line)) return true;
  const [word] = line.split(' ', 1);
  if (SENTENCE_OPENERS.has(word) || (/^[A-Z]/.test(word) && opensAsDescription(line))) return true;
  // A writer who breaks a line although the next word would fit has ended a thought.
  if (isEastAsian(above)) return isEastAsian(line) && above.length * 1.5 < widthOf(paragraph);
  const isCapital = word.charAt(0) !== word.charAt(0).toLowerCase();
  return isEastAsian(word) || (isCapital && above.length + word.length + 10 < widthOf(paragraph));
}

/** The column at which a paragraph wraps. One without a full stop is mostly phrases, none of which reaches it. */
function widthOf(paragraph: string): number {
  const start = paragraph.slice(0, 1000);
  const longest = Math.max(...start.split('\n').map((line) => line.length));
  if (/[.。]/.test(start)) return longest;
  return Math.max(longest, isEastAsian(start) ? USUAL_WIDTH / 2 : USUAL_WIDTH);
}

const LIST_MARK = /^(?:[-*+•] |\d+[.)](?: |$))/;

/** A line of a list or a table: `- first`, `start = 1`, `0: idle`, `Inputs:`, or an address. */
function isEntry(line: string): boolean {
  return LIST_MARK.test(line) || /^(?:[\w'[\]]+ *(?:<?=|->)|(?:[A-Z\d][\w']* )?[\w']+ *:(?!:))/.test(line);
}
