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
  const mark = isMarked ? 'marker' : isDoubled && raw.charCodeAt(0) === SLASH ? 'doc' : 'none';
  const pointsBack = mark !== 'none' && raw.startsWith('<', 3) && !/^<\/?\w+[^<>]*>/.test(raw.slice(3, 80));
  const node: Comment = { raw, range: source.range(start, end), role: 'note' };
  const comment: ParsedComment = {
    start,
    end,
    node,
    style: delimiter !== STAR ? 'singleLine' : isDoubled ? 'docBlock' : 'multiLine',
    mark,
    pointsBack,
    lines: NO_LINES,
  };
  const opener = pointsBack ? 4 : mark !== 'none' || (isDoubled && (fourth === 32 || fourth === 0)) ? 3 : 2;
  comment.lines =
    delimiter === STAR ? blockLines(comment, opener) : [lineOf(comment, raw.slice(opener), start + opener)];
  return comment;
}

function lineOf(comment: ParsedComment, rawText: string, offset: number): Line {
  const last = rawText === '' ? 0 : rawText.charCodeAt(rawText.length - 1);
  const text = last > 32 && last < 127 ? rawText : rawText.trimEnd();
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
  const lines: Line[] = [];
  let from = 0;
  for (let lineEnd = LINE_END.exec(body); lineEnd; lineEnd = LINE_END.exec(body)) {
    lines.push(lineOf(comment, body.slice(from, lineEnd.index), comment.start + opener + from));
    from = lineEnd.index + lineEnd[0].length;
  }
  lines.push(lineOf(comment, body.slice(from), comment.start + opener + from));
  return lines.length === 1 ? lines : alignWithFirst(lines);
}

/** Takes off the gutter, or else the indentation, of the lines after the first. */
function alignWithFirst([first, ...rest]: Line[]): Line[] {
  const filled = rest.filter((line) => line.text !== '');
  const starColumn = first.comment.node.range.start.column;
  const hasStar = ({ text }: Line): boolean => {
    const indent = indentOf(text);
    return text[indent] === '*' && (indent === starColumn || /^\*+(?:\s|$)/.test(text.slice(indent)));
  };
  const starred = filled.filter(hasStar);
  if (filled.length > 0 && starred[0] === filled[0] && starred.length * 2 > filled.length) {
    const width = starred.every(({ text }) => text[indentOf(text) + 1] === '*') ? 2 : 1;
    return [
      first,
      ...rest.map((line) =>
        hasStar(line)
          ? cut(line, indentOf(line.text) + width)
          : cut(line, Math.min(indentOf(line.text), starColumn + 1)),
      ),
    ];
  }
  const indent = filled.reduce(
    (least, line) => (/\w/.test(line.text) || filled.length === 1 ? Math.min(least, indentOf(line.text)) : least),
    Infinity,
  );
  return [cut(first, indentOf(first.text)), ...rest.map((line) => cut(line, Math.min(indent, indentOf(line.text))))];
}

function cut({ comment, text, offset }: Line, width: number): Line {
  return lineOf(comment, text.slice(width), offset + width);
}
