import { INLINE_COMMANDS, PARAGRAPH_TAGS, PROSE_TAGS, TAG_START } from '../../grammar/doc-tags.js';
import type { Placement } from '../ast/doc.js';
import type { CommentRole } from '../ast/file.js';
import { indentOf, type ExcerptLine } from '../source/excerpt.js';
import type { Span } from '../source/span.js';
import { excerptOf, isText } from './decoration.js';
import type { Line } from './parsed-comment.js';

/** Clean comment text that documents something. */
export interface DocComment extends Span {
  placement: Placement;
  excerpt: ExcerptLine[];
}

/** Whether a line starts with a tag such as `@param`. */
export function isTagLine({ text }: ExcerptLine): boolean {
  return startsWithTagMark(text) && TAG_START.test(text);
}

/** Whether a line starts with Doxygen's `@file`, which says that its comment is about the whole file. */
export function isFileTag({ text }: ExcerptLine): boolean {
  return /^\s*[@\\]file\b/.test(text);
}

/** Whether a text has an `@` or a backslash anywhere. Most have neither, and so hold no tag. */
export function hasTagMark(text: string): boolean {
  return text.includes('@') || text.includes('\\');
}

/** Whether one of the two is the first character after the indentation. */
export function startsWithTagMark(text: string): boolean {
  const indent = indentOf(text);
  return indent < text.length && (text[indent] === '@' || text[indent] === '\\');
}

/** Whether any line is neither empty nor a ruler. */
export function hasText(lines: readonly Line[]): boolean {
  return lines.some(isText);
}

const OPENS_PROSE = new Set([...PROSE_TAGS, ...INLINE_COMMANDS, 'WAVEDROM_START', 'code', 'virtualbus']);

/** Whether every line is part of a tag, and none of the tags holds the description. */
export function holdsOnlyTags(lines: readonly (ExcerptLine & { ruler?: string })[]): boolean {
  /** A line indented deeper than this goes on with the last tag. */
  let margin = Infinity;
  for (const { text, ruler } of lines) {
    const name = startsWithTagMark(text) ? TAG_START.exec(text)?.[1] : undefined;
    if (text === '' || ruler) margin = Infinity;
    else if (name !== undefined) {
      if (OPENS_PROSE.has(name)) return false;
      margin = PARAGRAPH_TAGS.has(name) ? -1 : indentOf(text);
    } else if (indentOf(text) <= margin) return false;
  }
  return true;
}

/** Gives the comments of the lines a role. */
export function setRole(lines: readonly Line[], role: CommentRole): void {
  for (const line of lines) line.comment.node.role = role;
}

/** Joins groups of lines, each with some text, into paragraphs of one doc comment. */
export function docCommentOf(placement: Placement, groups: readonly (readonly Line[])[]): DocComment {
  const excerpt = excerptOf(groups[0]);
  for (let i = 1; i < groups.length; i++) {
    excerpt.push({ text: '', offset: groups[i][0].offset });
    for (const line of excerptOf(groups[i])) excerpt.push(line);
  }
  const last = groups[groups.length - 1];
  return { placement, start: groups[0][0].comment.start, end: last[last.length - 1].comment.end, excerpt };
}
