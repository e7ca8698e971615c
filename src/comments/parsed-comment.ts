import type { Comment } from '../ast/file.js';
import { indentOf, isBlankCode, type ExcerptLine } from '../source/excerpt.js';
import type { Source } from '../source/source.js';
import type { Span } from '../source/span.js';
import { rulerOf } from './decoration.js';

/** A comment, split into its lines. */
export interface ParsedComment extends Span {
  /** What the tree shows of it. Its role is set as it is associated. */
  node: Comment;
  /** Named after the option that switches it. */
  style: 'singleLine' | 'multiLine' | 'docBlock';
  /** `marker` for `//!`, `doc` for `///` and `/**`. */
  mark: 'none' | 'doc' | 'marker';
  /** `//!<` and its relatives. */
  pointsBack: boolean;
  lines: Line[];
}

/** A line of a comment without its delimiters and gutter. */
export interface Line extends ExcerptLine {
  comment: ParsedComment;
  /** The character that it repeats when it is a ruler, else empty. */
  ruler: string;
}

const NO_LINES: Line[] = [];
const LINE_END = /\r\n?|\n/g;
const SPACE = 32;
const STAR = 42;
const SLASH = 47;

/** Tells the style of the comment in a span, and takes its delimiters off. */
export function parseComment(source: Source, { start, end }: Span, marker: string): ParsedComment {
  const raw = source.text.slice(start, end);
  const delimiter = raw.charCodeAt(1);
  const third = raw.length > 2 ? raw.charCodeAt(2) : 0;
  const fourth = raw.length > 3 ? raw.charCodeAt(3) : 0;
  const isDoubled = third === delimiter && fourth !== delimiter && raw !== '/**/';
  const isMarked = third === marker.charCodeAt(0) && fourth !== third;
  let mark: ParsedComment['mark'] = 'none';
  if (isMarked) mark = 'marker';
  else if (isDoubled && raw.charCodeAt(0) === SLASH) mark = 'doc';
  // In `//!<b>Bold</b>` the `<` opens an HTML tag.
  const pointsBack = mark !== 'none' && raw.startsWith('<', 3) && !/^<\/?\w+[^<>]*>/.test(raw.slice(3, 80));
  const node: Comment = { raw, range: source.range(start, end), role: 'note' };
  const blockStyle = isDoubled ? 'docBlock' : 'multiLine';
  const comment: ParsedComment = {
    start,
    end,
    node,
    style: delimiter === STAR ? blockStyle : 'singleLine',
    mark,
    pointsBack,
    lines: NO_LINES,
  };
  // The third dash of `--- Text` marks nothing, but is not part of the text either.
  const hasThird = mark !== 'none' || (isDoubled && (fourth === SPACE || fourth === 0));
  const opener = 2 + (hasThird ? 1 : 0) + (pointsBack ? 1 : 0);
  comment.lines =
    delimiter === STAR ? blockLines(comment, opener) : [lineOf(comment, raw.slice(opener), start + opener)];
  return comment;
}

function lineOf(comment: ParsedComment, rawText: string, offset: number): Line {
  const last = rawText === '' ? 0 : rawText.charCodeAt(rawText.length - 1);
  const text = last > SPACE && last < 127 ? rawText : rawText.trimEnd();
  const { raw } = comment.node;
  const continuesDelimiter = text.length === 2 && offset === comment.start + 2 && text === raw[1] + raw[1];
  return { text, offset, comment, ruler: continuesDelimiter ? raw[1] : rulerOf(text) };
}

/** The same line from `start` to `end` of its text. */
export function sliceLine(line: Line, start: number, end?: number, ruler = ''): Line {
  return { text: line.text.slice(start, end).trimEnd(), offset: line.offset + start, comment: line.comment, ruler };
}

function blockLines(comment: ParsedComment, opener: number): Line[] {
  const { raw } = comment.node;
  let end = raw.length >= 4 && raw.endsWith('*/') ? raw.length - 2 : raw.length;
  if (raw[end - 1] === '*' && isBlankCode(raw.charCodeAt(end - 2))) end--;
  const body = raw.slice(opener, Math.max(opener, end));
  const lines: ExcerptLine[] = [];
  let from = 0;
  for (let lineEnd = LINE_END.exec(body); lineEnd; lineEnd = LINE_END.exec(body)) {
    lines.push({ text: body.slice(from, lineEnd.index).trimEnd(), offset: comment.start + opener + from });
    from = lineEnd.index + lineEnd[0].length;
  }
  if (lines.length === 0) return [lineOf(comment, body, comment.start + opener)];
  lines.push({ text: body.slice(from).trimEnd(), offset: comment.start + opener + from });
  const margins = marginsOf(lines, comment.node.range.start.column);
  return lines.map(({ text, offset }, i) => lineOf(comment, text.slice(margins[i]), offset + margins[i]));
}

/** How much to take off each line of a block comment: its gutter of stars, or else the shared indentation. */
function marginsOf(lines: readonly ExcerptLine[], starColumn: number): number[] {
  const filled = lines.filter(({ text }, i) => i > 0 && text !== '');
  const hasStar = ({ text }: ExcerptLine): boolean => {
    const indent = indentOf(text);
    return text[indent] === '*' && (indent === starColumn || /^\*+(?:\s|$)/.test(text.slice(indent)));
  };
  const starred = filled.filter(hasStar);
  if (filled.length > 0 && starred[0] === filled[0] && starred.length * 2 > filled.length) {
    const width = starred.every(({ text }) => text[indentOf(text) + 1] === '*') ? 2 : 1;
    return lines.map((line, i) => {
      if (i === 0) return 0;
      return hasStar(line) ? indentOf(line.text) + width : Math.min(indentOf(line.text), starColumn + 1);
    });
  }
  // Rulers and drawings may start further left than the words do.
  const worded = filled.length === 1 ? filled : filled.filter(({ text }) => /\w/.test(text));
  const shared = worded.reduce((least, { text }) => Math.min(least, indentOf(text)), Infinity);
  return lines.map(({ text }, i) => (i === 0 ? indentOf(text) : Math.min(shared, indentOf(text))));
}
