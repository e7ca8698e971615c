import type { DeclarationKind } from '../../ast/declaration.js';
import type { OutlineNode } from '../../outline/outline.js';
import { hasText, isTagLine } from '../doc-comment.js';
import type { Gap } from '../gaps.js';
import type { Line } from '../parsed-comment.js';
import type { Rules } from '../rules.js';
import type { RunText } from '../run-reader.js';
import type { GroupMark } from './heading.js';
import { namesSeveralOf } from './wording.js';

/** A comment that is either a heading or a description. */
export interface HeadingCandidate {
  /** The run that it is part of. */
  text: RunText;
  lines: Line[];
  /** False for a plain comment in a file with markers, which can be a heading but no description. */
  mayDescribe: boolean;
  /** Whether an empty line follows it. */
  isDetached: boolean;
}

/** What a gap holds that matters to groups. */
export interface CommentsAbove {
  /** The start of the declaration below, or of the gap if there is none. */
  offset: number;
  marks: GroupMark[];
  /** The nearest last. */
  candidates: HeadingCandidate[];
}

const LISTED_KINDS = new Set<DeclarationKind>([
  'port',
  'argument',
  'parameter',
  'constant',
  'signal',
  'field',
  'member',
  'macro',
]);

/** A plain comment further above than this heads nothing. */
const MOST_EMPTY_LINES = 2;

/** Whether it is of a kind that people declare in lists, and put headings over. */
export function isListed({ kind }: OutlineNode): boolean {
  return LISTED_KINDS.has(kind);
}

/** The marks and candidates of a gap, or nothing if it has neither. */
export function commentsAbove(gap: Gap, rules: Rules): CommentsAbove | undefined {
  const { start, steps, target } = gap;
  const marks: GroupMark[] = [];
  let hasProse = false;
  for (const { text } of steps) {
    if (!text) continue;
    for (const mark of text.marks) marks.push(mark);
    hasProse ||= text.lines.length > 0 || text.unmarked.length > 0;
  }
  const candidates = hasProse && target && rules.findsPlainHeadings ? candidatesIn(gap, target) : [];
  if (marks.length === 0 && candidates.length === 0) return undefined;
  return { offset: target?.ownStart ?? start, marks, candidates };
}

/** The last two comments of a gap, as far as no directive or certain heading stands below them. */
function candidatesIn({ steps }: Gap, target: OutlineNode): HeadingCandidate[] {
  let candidates: HeadingCandidate[] = [];
  for (const { text, code, emptyLines } of steps) {
    if (code?.kind === 'directive' || text?.cutsOff) candidates = [];
    if (text) {
      const { lines, unmarked } = text;
      // A plain comment under a marked one is a remark on it.
      const isPlainFirst = lines.length === 0 || unmarked[0]?.offset < lines[0].offset;
      if (isPlainFirst && mayHead(unmarked, target) && !candidates.some(({ mayDescribe }) => mayDescribe))
        candidates.push({ text, lines: unmarked, mayDescribe: false, isDetached: emptyLines > 0 && !hasText(lines) });
      for (const part of splitAfterBox(lines))
        if (mayHead(part, target))
          candidates.push({ text, lines: part, mayDescribe: true, isDetached: emptyLines > 0 });
    }
    if (emptyLines > MOST_EMPTY_LINES) candidates = [];
  }
  return candidates.slice(-2);
}

/** Above a function or a type, only a title such as "Conversion functions" or "Types" can be a heading. */
function mayHead(lines: readonly Line[], target: OutlineNode): boolean {
  if (!isListed(target)) return lines.length === 1 && namesSeveralOf(target, lines[0].text);
  return hasText(lines) && !isTagLine(lines[0]);
}

/** Text between two rulers, and what follows it, are two comments. */
function splitAfterBox(lines: Line[]): Line[][] {
  const end = lines.length >= 4 && lines[0].ruler ? lines.findLastIndex(({ text }) => text === lines[0].text) + 1 : 0;
  return end > 1 ? [lines.slice(0, end), lines.slice(end)] : [lines];
}
