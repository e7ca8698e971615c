import type { Nodes, RootContent } from 'mdast';
import { breaksOff, isMadeOfWords, opensAsDescription } from '../comments/header/descriptions.js';
import { isNote } from '../comments/header/notices.js';
import { isEastAsian, wordSet } from '../comments/header/words.js';
import { plainText } from './markup/nodes.js';

const SENTENCE_END = /[.!?](?<![\s.].)["')]?(?=\s)|[。！？]/g;
const UNEVEN_SPACE = /[^\S ]| {2}/;

const USUAL_WIDTH = 65;

/** The full stop after these never ends a sentence. */
const ABBREVIATIONS = wordSet('e.g i.e eg ie cf vs w.r.t a.k.a aka resp incl excl approx z.b nb n.b');
/** The full stop after these ends a sentence only if a capital follows. */
const CLOSING_ABBREVIATIONS = wordSet('etc max min no nr num fig sec sect ch chap rev ver ref eq p pp');
/** With a capital, these start a sentence. Any other word may be a name in the middle of one. */
const SENTENCE_OPENERS = wordSet(`The This These That It Its A An If When In For All Each Only There We You See Use Used
  Can No Not Note NOTE TODO Based Also To Both Please`);

/** The first sentence of the first paragraph, or else of a heading. A note counts only if there is nothing else. */
export function summarize(blocks: readonly RootContent[]): string {
  const first = blocks.length > 1 && isSetOff(blocks[0]) ? blocks.find(isMainParagraph) : undefined;
  const text = firstText(first ? [first] : blocks, 'paragraph') ?? firstText(blocks, 'heading') ?? '';
  const sentence = text.slice(0, endOfSentence(text));
  if (!UNEVEN_SPACE.test(sentence)) return sentence;
  const lines = text.split('\n', 20).map((line) => line.trim());
  const length = sentence.split('\n').length;
  // Text without a full stop is mostly a list of phrases, and seldom wraps before this column.
  const width = Math.max(text.includes('.') ? 0 : USUAL_WIDTH, ...lines.map((line) => line.length));
  const next = lines.findIndex((line, i) => i > 0 && i < length && startsAfresh(lines[i - 1], line, width));
  return (next < 0 ? sentence : lines.slice(0, next).join(' ')).replace(/\s+/g, ' ').trim();
}

function isSetOff(node: RootContent): boolean {
  return node.type === 'admonition' || (node.type === 'paragraph' && isNote(plainText(node.children)));
}

function isMainParagraph(node: RootContent): boolean {
  return node.type === 'paragraph' && !isSetOff(node) && firstText([node], 'paragraph') !== undefined;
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
    const word = before.split(/[\s(]/).pop() ?? '';
    const isListNumber = /^\d+$/.test(before);
    if (ABBREVIATIONS.has(word) || isListNumber) continue;
    const mayGoOn = CLOSING_ABBREVIATIONS.has(word) || /^(?:\w\.)+\w$/.test(word);
    if (!mayGoOn || /^\s+[A-Z][a-z ]/.test(text.slice(end, end + 8))) return end;
  }
  return text.length;
}

/** Whether a sentence without a full stop ends above `line`, in a paragraph whose longest line has this `width`. */
function startsAfresh(above: string, line: string, width: number): boolean {
  if (above === '' || breaksOff(above) || /[:：=+]$/.test(above)) return false;
  if (isEntry(line) || !isMadeOfWords(line.slice(0, 200) + 'word')) return true;
  const [word] = line.split(' ', 1);
  if (SENTENCE_OPENERS.has(word) || (/^[A-Z]/.test(word) && opensAsDescription(line))) return true;
  // A writer who breaks a line although the next word would fit has ended a thought.
  if (isEastAsian(above)) return isEastAsian(line) && above.length * 1.5 < width;
  const isCapital = word.charAt(0) !== word.charAt(0).toLowerCase();
  return isEastAsian(word) || (isCapital && above.length + word.length + 10 < width);
}

/** A line of a list or a table: `start = 1`, `0: idle`, `Inputs:`, `- first`, or an address. */
function isEntry(line: string): boolean {
  return /^(?:[\w'[\]]+ *(?:<?=|->|=>)|(?:[A-Z\d][\w']* )?[\w']+ *:(?!:)|[-*+•] |\d+[.)] )/.test(line);
}
