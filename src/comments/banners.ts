import { wordSet } from '../../grammar/words.js';
import { indentOf } from '../source/excerpt.js';
import { withoutScope, wordsOf } from './words.js';
import type { Line } from './parsed-comment.js';

/** A title of one line with rulers over, under or beside it. */
export interface Banner {
  title: string;
  level: 1 | 2;
  /** The title's line and those of its rulers. */
  lines: Line[];
}

/** `----- Title -----`; the delimiter may supply the left side. The groups are the left ruler, title and right ruler. */
const WITHIN_RULERS = /^([-=*#/~─═])\1+[ >]*([^-=*#/~|+<>─═\s](?:.*?[^-=*#/~─═\s])?)[ <]*(?:([-=*#/~─═])\3*)?$/;
/** `Title ------`. */
const BEFORE_RULER = /^(\w(?:.*?[^-=*#\s])?)\s+([-=*#])\2{4,}$/;
const LONGEST_TITLE = 200;

/** Level 1 for rulers of `=`, `*`, `#` and `/`, and level 2 for the lighter ones. */
export function levelOfRuler(character: string): 1 | 2 {
  return '-~_.─'.includes(character) ? 2 : 1;
}

/** Finds the banners among some lines. `rest` is what follows the last of them. */
export function splitBanners(lines: Line[]): { banners: Banner[]; rest: Line[] } {
  const banners: Banner[] = [];
  if (!lines.some(({ text, ruler }) => ruler !== '' || hasSideRuler(text))) return { banners, rest: lines };
  let restStart = 0;
  const add = (first: number, last: number, title: string, ruler: string): void => {
    banners.push({ title, level: levelOfRuler(ruler), lines: lines.slice(first, last + 1) });
    restStart = last + 1;
  };
  let stretch = stretchAfter(-1, '');
  for (let i = 0; i <= lines.length; i++) {
    const line: Line | undefined = lines[i];
    const { opening, textCount, lastText, closedWith } = stretch;
    if (line?.ruler === '') {
      // In the middle of prose, a line with rulers beside it is a heading of the text or part of a drawing.
      const within = textCount === 0 || i === lines.length - 1 ? titleWithinRulers(line.text) : undefined;
      if (within && !(opening >= 0 && lines[i + 1]?.ruler)) {
        add(opening >= 0 && textCount === 0 ? opening : i, i, within.title, within.ruler);
        stretch = stretchAfter(-1, '');
      } else if (line.text !== '') {
        stretch.textCount++;
        stretch.lastText = i;
      }
      continue;
    }
    const opensBanner = opening < 0 && closedWith === '' && opensFramedTitle(lines, i);
    if (textCount === 1 && !opensBanner && isTitleOf(stretch, lines, i)) {
      const title = titleWithinRulers(lines[lastText].text)?.title ?? lines[lastText].text.trim();
      add(opening >= 0 ? opening : lastText, line ? i : lastText, title, line?.ruler ?? lines[opening].ruler);
    }
    stretch = stretchAfter(textCount === 0 || opensBanner ? i : -1, textCount > 0 && line ? line.ruler : '');
  }
  return { banners, rest: restStart === 0 ? lines : lines.slice(restStart) };
}

/** The lines since the last ruler or banner. */
interface Stretch {
  /** The index of that ruler if it opens them, or -1 if there is none or it closes the text above it. */
  opening: number;
  /** The character of that ruler if it has text above it. */
  closedWith: string;
  textCount: number;
  /** The index of the last line that has text. */
  lastText: number;
}

function stretchAfter(opening: number, closedWith: string): Stretch {
  return { opening, closedWith, textCount: 0, lastText: -1 };
}

/** Whether the one line of a stretch that stops at `lines[end]` is a title: it has a ruler above or directly below. */
function isTitleOf({ opening, closedWith, lastText }: Stretch, lines: Line[], end: number): boolean {
  if (!mayBeTitle(lines[lastText])) return false;
  if (opening >= 0) return true;
  const isUnderlined = end < lines.length && lastText === end - 1 && lines[end].ruler !== closedWith;
  return isUnderlined && !isHeadingOfText(lines, lastText);
}

/** Whether the run ends with this ruler, one line, and the same ruler again. */
function opensFramedTitle(lines: Line[], ruler: number): boolean {
  return ruler === lines.length - 3 && lines[ruler].text === lines[ruler + 2].text && lines[ruler + 1].ruler === '';
}

/** A title that is underlined to its own length, with a paragraph below, is markup. */
function isHeadingOfText(lines: Line[], title: number): boolean {
  const [{ text }, ruler, gap, prose] = lines.slice(title, title + 4);
  return ruler.text.length === text.length && gap?.text === '' && Boolean(prose?.text) && !/^\s*[a-z_\d]+$/.test(text);
}

function mayBeTitle({ text }: Line): boolean {
  return text.length <= LONGEST_TITLE && wordsOf(text).length > 0 && !/^\s*[@\\]\w/.test(text);
}

/** A quick test that most lines fail: a ruler on either side repeats its character. */
function hasSideRuler(text: string): boolean {
  if (text.length < 5 || text.length > LONGEST_TITLE) return false;
  const indent = indentOf(text);
  return text[indent] === text[indent + 1] || text[text.length - 2] === text[text.length - 1];
}

/** The title of a line such as `==== Registers ====`, and the character of its rulers. */
export function titleWithinRulers(text: string): { title: string; ruler: string } | undefined {
  if (!hasSideRuler(text)) return undefined;
  const indent = indentOf(text);
  const content = text.slice(indent);
  const before = BEFORE_RULER.exec(content);
  if (before) return { title: before[1], ruler: before[2] };
  const match = WITHIN_RULERS.exec(content);
  const isDrawing = /[|+]-|-[|+>]/.test(content);
  if (!match || isDrawing || wordsOf(match[2]).every((word) => /^\d+$/.test(word))) return undefined;
  const [, left, title, right] = match;
  const continuesDelimiter = indent === 0 && '-/'.includes(left);
  // The `--` or `//` that opens the comment counts as part of a ruler that goes on from it.
  const leftWidth = content.length - content.replace(/^(.)\1*/, '').length + (continuesDelimiter ? 2 : 0);
  // Two or three of these are Markdown's emphasis and headings, except in `*** Title ***`.
  const isStarredTitle = left === '*' && right && leftWidth === 3 && content[3] === ' ';
  const isMarkup = '*#~'.includes(left) && leftWidth < 4 && !isStarredTitle;
  return !isMarkup && leftWidth >= (right ? 2 : 5) ? { title, ruler: left } : undefined;
}

const FILLER_WORDS = wordSet(`the of for main top entity architecture module package interface class body declaration
  declarations definition definitions implementation section begin start`);

/** Whether a title says nothing beyond the name and kind of what follows it: "Body of fifo". */
export function repeatsName(title: string, name: string): boolean {
  const ownName = withoutScope(name);
  if (ownName === '' || !title.includes(ownName)) return false;
  const words = title.split(/[^\w$\u0080-\uffff]+/).filter((word) => word !== '');
  return words.every((word) => word === ownName || FILLER_WORDS.has(word.toLowerCase()));
}
