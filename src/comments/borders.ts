import { indentOf } from '../source/excerpt.js';
import { titleWithinRulers } from './banners.js';
import type { Line } from './parsed-comment.js';

const BOX_EDGE = /^\s?\+[-=]{8,}\+$/;
/** The top or bottom of a box that has slanted corners, or that an editor has broken in two. */
const UNEVEN_EDGE = /^\s*\\?([*/])\1{15,}(?:\\| [ */]{1,8})?$/;

/** Takes the left and right borders off boxed text, and empties the lines that only fill it. */
export function stripBorders(lines: Line[]): Line[] {
  const last = lines.length - 1;
  if (last === 0 && titleWithinRulers(lines[0].text)) return lines;
  if (last >= 2 && BOX_EDGE.test(lines[0].text) && BOX_EDGE.test(lines[last].text) && lines.every(isInBox)) {
    for (const line of lines) if (BOX_EDGE.test(line.text)) line.ruler = '-';
  }
  if (last >= 2) for (const line of lines) line.ruler ||= UNEVEN_EDGE.exec(line.text)?.[1] ?? '';
  // A box may be only the start of a run.
  const boxEnd = last >= 2 && lines[0].ruler !== '' ? lines.findLastIndex(({ ruler }) => ruler !== '') + 1 : 0;
  if (boxEnd < 3) stripFrom(lines, '');
  else if (boxEnd === lines.length) stripFrom(lines, lines[0].ruler);
  else if (leftBorder(lines, '') !== '') stripFrom(lines, lines[0].ruler);
  else {
    stripFrom(lines.slice(0, boxEnd), lines[0].ruler);
    stripFrom(lines.slice(boxEnd), '');
  }
  return lines;
}

/** `frame` is the character of the rulers around the lines, if they have any. */
function stripFrom(lines: Line[], frame: string): void {
  const left = leftBorder(lines, frame);
  for (const line of lines) {
    if (line.ruler !== '' || line.text === '') continue;
    if (left !== '' && line.text.startsWith(left, indentOf(line.text))) shift(line, indentOf(line.text) + left.length);
    stripRightBorder(line, left, frame !== '');
    if (line.text.endsWith('*') && line.text.trimStart() === '*') line.text = '';
  }
}

/** A box around the whole comment, and not a table or a drawing. */
function isInBox({ text }: Line): boolean {
  return BOX_EDGE.test(text) || /^\s?\|[^|]*\|$/.test(text);
}

function shift(line: Line, width: number): void {
  line.text = line.text.slice(width);
  line.offset += width;
}

/** A mark that starts every line: straight after the delimiter, or anywhere inside a frame. */
function leftBorder(lines: Line[], frame: string): string {
  const isFramed = frame !== '';
  let border: string | undefined;
  let isTight = true;
  let isClosed = true;
  for (const { text, ruler } of lines) {
    if (ruler !== '' || text === '') continue;
    const indent = indentOf(text);
    // In a frame, a line that has lost its left border still shows the right one.
    if (border === frame && text.endsWith(frame) && text[indent] !== frame) continue;
    if (!'*#|-/=!'.includes(text[indent])) return '';
    const mark = /^(?:\*{1,2}|#{1,2}|\/\/|--|==?|\||!)(?=\s|$)/.exec(text.slice(indent, indent + 4))?.[0];
    if (mark === undefined || mark !== (border ??= mark)) return '';
    isTight &&= indent === 0;
    isClosed &&= text.endsWith(mark) && (mark !== '|' || text.split('|').length <= 3);
  }
  if (border === undefined) return '';
  if (border === '|') return isFramed && (isTight || isClosed) ? border : '';
  return (isTight && lines[0].comment.style === 'singleLine' && lines[0].comment.mark === 'none') ||
    (isFramed && (isClosed || (border[0] === frame && (frame !== '-' || border === '--'))))
    ? border
    : '';
}

function stripRightBorder(line: Line, left: string, isFramed: boolean): void {
  const { text, comment } = line;
  const last = text[text.length - 1];
  const delimiter = comment.node.raw[1];
  if (last !== delimiter && last !== left[0] && !(isFramed && (last === '*' || last === '#'))) return;
  let start = text.length - 1;
  while (start > 0 && text[start - 1] === last) start--;
  const width = text.length - start;
  const standsAlone = start === 0 || indentOf(text[start - 1]) === 1;
  const isBorder = last === left[0] || (last === '*' || last === '#' ? isFramed : width >= 2);
  if (standsAlone && isBorder && width <= 4 && (left !== '' || !text.trimStart().startsWith(last.repeat(3))))
    line.text = text.slice(0, start).trimEnd();
}
