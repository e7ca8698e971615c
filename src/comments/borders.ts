import { indentOf } from '../source/excerpt.js';
import { titleWithinRulers } from './banners.js';
import type { Line } from './parsed-comment.js';

/** The top or bottom of a box that is drawn with `+`, `-` and `|`. */
const BOX_EDGE = /^\s?\+[-=]{8,}\+$/;
/** The top or bottom of a box that has slanted corners, or that an editor has broken in two. */
const UNEVEN_EDGE = /^\s*\\?([*/])\1{15,}(?:\\| [ */]{1,8})?$/;
/** What a left border is made of. */
const BORDER = /^(?:\*{1,2}|#{1,2}|\/\/|--|==?|\||!)(?=\s|$)/;
const BORDER_CHARACTERS = '*#|-/=!';

/** Takes the left and right borders off boxed text, and empties the lines that only fill it. */
export function stripBorders(lines: Line[]): Line[] {
  if (!lines.some(mayHaveBorder) || (lines.length === 1 && titleWithinRulers(lines[0].text))) return lines;
  if (lines.length >= 3) markEdgesAsRulers(lines);
  const frame = lines[0].ruler;
  const boxEnd = frame === '' ? 0 : lines.findLastIndex(({ ruler }) => ruler !== '') + 1;
  if (boxEnd < 3) stripFrom(lines, '');
  else if (boxEnd === lines.length || leftBorder(lines, '') !== '') stripFrom(lines, frame);
  else {
    // The box is only the start of the run.
    stripFrom(lines.slice(0, boxEnd), frame);
    stripFrom(lines.slice(boxEnd), '');
  }
  return lines;
}

/** Most comments have no line that starts or ends as a border does. */
function mayHaveBorder({ text, ruler }: Line): boolean {
  if (text === '' || ruler !== '') return false;
  return BORDER_CHARACTERS.includes(text[indentOf(text)]) || BORDER_CHARACTERS.includes(text[text.length - 1]);
}

function markEdgesAsRulers(lines: Line[]): void {
  const isBox = BOX_EDGE.test(lines[0].text) && BOX_EDGE.test(lines[lines.length - 1].text) && lines.every(isInBox);
  for (const line of lines) {
    if (isBox && BOX_EDGE.test(line.text)) line.ruler = '-';
    else line.ruler ||= UNEVEN_EDGE.exec(line.text)?.[1] ?? '';
  }
}

/** A line of a box has a bar at each end and none between them, unlike one of a table or a drawing. */
function isInBox({ text }: Line): boolean {
  return BOX_EDGE.test(text) || /^\s?\|[^|]*\|$/.test(text);
}

/** `frame` is the character of the rulers around the lines, if they have any. */
function stripFrom(lines: Line[], frame: string): void {
  const left = leftBorder(lines, frame);
  for (const line of lines) {
    if (line.ruler !== '' || line.text === '') continue;
    const indent = indentOf(line.text);
    if (left !== '' && line.text.startsWith(left, indent)) {
      line.text = line.text.slice(indent + left.length);
      line.offset += indent + left.length;
    }
    stripRightBorder(line, left, frame !== '');
    if (line.text.endsWith('*') && line.text.trimStart() === '*') line.text = '';
  }
}

/** The mark that starts every line, if it is a border and not the bullet of a list or the bar of a table. */
function leftBorder(lines: Line[], frame: string): string {
  let border: string | undefined;
  /** Whether the mark always stands straight after the comment's delimiter. */
  let isTight = true;
  /** Whether each line also ends in it. */
  let isClosed = true;
  for (const { text, ruler } of lines) {
    if (ruler !== '' || text === '') continue;
    const indent = indentOf(text);
    // In a frame, a line that has lost its left border still shows the right one.
    if (border === frame && text.endsWith(frame) && text[indent] !== frame) continue;
    const mark = BORDER.exec(text.slice(indent, indent + 4))?.[0];
    if (mark === undefined || mark !== (border ??= mark)) return '';
    isTight &&= indent === 0;
    isClosed &&= text.endsWith(mark) && (mark !== '|' || text.split('|').length <= 3);
  }
  if (border === undefined) return '';
  if (border === '|') return frame !== '' && (isTight || isClosed) ? border : '';
  const { style, mark } = lines[0].comment;
  const extendsDelimiter = isTight && style === 'singleLine' && mark === 'none';
  const matchesFrame = border[0] === frame && border !== '-';
  return extendsDelimiter || matchesFrame || (frame !== '' && isClosed) ? border : '';
}

/** A right border repeats the left one, the comment's delimiter, or the `*` or `#` of a frame. */
function stripRightBorder(line: Line, left: string, isFramed: boolean): void {
  const { text, comment } = line;
  const last = text[text.length - 1];
  const isFrameMark = last === '*' || last === '#';
  if (last !== comment.node.raw[1] && last !== left[0] && !(isFramed && isFrameMark)) return;
  let start = text.length - 1;
  while (start > 0 && text[start - 1] === last) start--;
  const width = text.length - start;
  const standsAlone = start === 0 || indentOf(text[start - 1]) === 1;
  const isBorder = last === left[0] || (isFrameMark ? isFramed : width >= 2);
  // In `*** Title ***` the marks are the rulers of a banner.
  const isBanner = left === '' && text.trimStart().startsWith(last.repeat(3));
  if (standsAlone && isBorder && width <= 4 && !isBanner) line.text = text.slice(0, start).trimEnd();
}
