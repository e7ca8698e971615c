import { indentOf } from '../source/excerpt.js';
import type { Line } from './parsed-comment.js';

export interface Banner {
  title: string;
  level: 1 | 2;
  lines: Line[];
}

/** `----- Title -----`; the delimiter may supply the left side. */
const WITHIN_RULERS = /^([-=*#/~─═])\1+[ >]*([^-=*#/~|+<>─═\s](?:.*?[^-=*#/~─═\s])?)[ <]*(?:([-=*#/~─═])\3*)?$/;
const BEFORE_RULER = /^(\w(?:.*?[^-=*#\s])?)\s+([-=*#])\2{4,}$/;
const LONGEST_TITLE = 200;

/** Finds the one-line titles over, under, between or within rulers. `rest` is what follows the last of them. */
export function splitBanners(lines: Line[]): { banners: Banner[]; rest: Line[] } {
  if (lines.length === 1 && !titleWithinRulers(lines[0].text)) return { banners: [], rest: lines };
  const banners: Banner[] = [];
  let restStart = 0;
  /** The ruler that opens the text being read, unless it has closed other text. */
  let opening = -1;
  let closedWith = '';
  let count = 0;
  let title = -1;
  const add = (first: number, last: number, text: string, ruler: string): void => {
    banners.push({ title: text, level: '-~_.─'.includes(ruler) ? 2 : 1, lines: lines.slice(first, last + 1) });
    restStart = last + 1;
  };
  for (let i = 0; i <= lines.length; i++) {
    const line: Line | undefined = lines[i];
    const within = line && line.ruler === '' && isAtEdge(lines, i, count) ? titleWithinRulers(line.text) : undefined;
    if (within && !(opening >= 0 && lines[i + 1]?.ruler)) {
      add(opening >= 0 && count === 0 ? opening : i, i, within.title, within.ruler);
      [opening, count, closedWith] = [-1, 0, ''];
    } else if (line && line.ruler === '') {
      if (line.text !== '') [count, title] = [count + 1, i];
    } else {
      const opensBanner = opening < 0 && closedWith === '' && isFramedTitle(lines, i);
      const isTitle =
        count === 1 &&
        !opensBanner &&
        isShort(lines[title]) &&
        (opening >= 0 || (line && line.ruler !== closedWith && title === i - 1 && !isHeading(lines, title)));
      if (isTitle) {
        const text = titleWithinRulers(lines[title].text)?.title ?? lines[title].text.trim();
        add(opening >= 0 ? opening : title, line ? i : title, text, line?.ruler ?? lines[opening].ruler);
      }
      closedWith = count > 0 && line ? line.ruler : '';
      opening = count === 0 || opensBanner ? i : -1;
      count = 0;
    }
  }
  return { banners, rest: restStart === 0 ? lines : lines.slice(restStart) };
}

/** In the middle of prose, such a line is a heading or part of a drawing. */
function isAtEdge(lines: Line[], index: number, linesBefore: number): boolean {
  return linesBefore === 0 || index === lines.length - 1;
}

/** One line between two equal rulers, at the end of the run. */
function isFramedTitle(lines: Line[], ruler: number): boolean {
  return ruler === lines.length - 3 && lines[ruler].text === lines[ruler + 2].text && lines[ruler + 1].ruler === '';
}

/** A title that is underlined to its own length, with a paragraph below. */
function isHeading(lines: Line[], title: number): boolean {
  const [{ text }, ruler, gap, prose] = lines.slice(title, title + 4);
  return ruler.text.length === text.length && gap?.text === '' && Boolean(prose?.text) && !/^\s*[a-z_\d]+$/.test(text);
}

function isShort({ text }: Line): boolean {
  return text.length <= LONGEST_TITLE && /[\p{L}\p{N}]/u.test(text) && !/^\s*[@\\]\w/.test(text);
}

export function titleWithinRulers(text: string): { title: string; ruler: string } | undefined {
  if (text.length < 5 || text.length > LONGEST_TITLE) return undefined;
  const indent = indentOf(text);
  // A ruler on either side repeats its character.
  const isDoubled = (index: number): boolean => text.charCodeAt(index) === text.charCodeAt(index + 1);
  if (!(indent + 1 < text.length && isDoubled(indent)) && !isDoubled(text.length - 2)) return undefined;
  const content = text.slice(indent);
  const before = BEFORE_RULER.exec(content);
  if (before) return { title: before[1], ruler: before[2] };
  const match = WITHIN_RULERS.exec(content);
  if (!match || !/\p{L}/u.test(match[2]) || /[|+]-|-[|+>]/.test(content)) return undefined;
  const [, left, title, right] = match;
  const leftWidth =
    content.length - content.replace(/^(.)\1*/, '').length + (indent === 0 && '-/'.includes(left) ? 2 : 0);
  // Two or three of these are Markdown's emphasis and headings.
  const isMarkup =
    '*#~'.includes(left) && leftWidth < 4 && !(left === '*' && right && leftWidth === 3 && content[3] === ' ');
  return !isMarkup && leftWidth >= (right ? 2 : 5) ? { title, ruler: left } : undefined;
}

const FILLER =
  /^(?:the|of|for|main|top|entity|architecture|module|package|interface|class|body|declarations?|definitions?|implementation|section|begin|start)$/;

/** Whether a title says nothing beyond the name and kind of what follows it. */
export function onlyNames(title: string, name: string): boolean {
  const ownName = name.slice(name.lastIndexOf(':') + 1).toLowerCase();
  return (title.toLowerCase().match(/[\p{L}\p{N}_$]+/gu) ?? []).every((word) => word === ownName || FILLER.test(word));
}
