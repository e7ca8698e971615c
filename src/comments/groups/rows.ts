import type { DeclarationKind } from '../../ast/declaration.js';
import type { OutlineNode } from '../../outline/outline.js';
import { firstSpanFrom, type Span } from '../../source/span.js';
import type { Attachments } from '../attachments.js';
import { hasText, isTagLine } from '../doc-comment.js';
import type { Gap } from '../gaps.js';
import type { Line } from '../parsed-comment.js';
import type { Sifted } from '../sift.js';
import type { GroupMark } from './heading.js';

/** One place in a list of declarations, with the comments above it. A non-ANSI port has two rows. */
export interface Row extends Span {
  node: OutlineNode;
  /** The name in the tree, or empty where the row adds no member to a group. */
  name: string;
  hasInline: boolean;
  /** What starts or ends a group for certain since the row before. */
  marks: GroupMark[];
  /** The comments above it that are either headings or descriptions, the nearest last. */
  candidates: Candidate[];
}

/** A comment that may be a heading. */
export interface Candidate {
  /** The run that it is part of. */
  text: Sifted;
  lines: Line[];
  /** False for a plain comment in a file with markers, which can be a heading but no description. */
  mayDescribe: boolean;
  /** Whether an empty line follows it. */
  isDetached: boolean;
}

/** What is declared in lists. */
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

/** These are statements rather than entries of a list. */
const STATEMENTS = new Set<DeclarationKind>(['process', 'assignment', 'instance', 'generate']);

/** A comment further above than this heads nothing. */
const MOST_EMPTY_LINES = 2;

/** Whether a plain comment above the row may be a heading. Above a function or a type, it is a description. */
export function isListed({ node }: Row): boolean {
  return LISTED_KINDS.has(node.kind);
}

/** Whether `next` can be under the plain heading that `first` is under. */
export function continuesList(first: Row, next: Row): boolean {
  return isListed(first) ? isListed(next) : next.node.kind === first.node.kind;
}

/** The rows of the `children` that are written within `scope`, with the comments of the `gaps` between them. */
export function rowsOf(
  children: readonly OutlineNode[],
  scope: Span,
  gaps: readonly Gap[],
  attachments: Attachments,
): Row[] {
  const rows: Row[] = [];
  const add = (node: OutlineNode, name: string): void => {
    if (node.ownStart >= scope.start && node.end <= scope.end)
      rows.push({
        start: node.ownStart,
        end: node.end,
        node,
        name,
        hasInline: attachments.hasInline(node),
        marks: [],
        candidates: [],
      });
  };
  for (const child of children) {
    add(child, STATEMENTS.has(child.kind) ? '' : child.name);
    // The `reg q;` after `output q;` does not put the port under a second heading.
    for (const repeat of child.repeats ?? []) add(repeat, repeat.kind === 'port' ? child.name : '');
  }
  rows.sort((a, b) => a.start - b.start);
  for (const gap of gaps) {
    const row: Row | undefined = rows[firstSpanFrom(rows, gap.target?.ownStart ?? gap.start)];
    if (!row) continue;
    for (const { text } of gap.steps) for (const mark of text?.marks ?? []) row.marks.push(mark);
    if (gap.target?.ownStart === row.start) row.candidates = candidatesIn(gap);
  }
  return rows;
}

/** The last two comments of a gap, as far as no directive or certain heading stands below them. */
function candidatesIn({ steps }: Gap): Candidate[] {
  let candidates: Candidate[] = [];
  for (const step of steps) {
    const { text, aside, emptyLines } = step;
    if (aside?.kind === 'directive' || text?.cuts) candidates = [];
    const add = (lines: Line[], mayDescribe: boolean): void => {
      if (!text || !hasText(lines) || isTagLine(lines[0])) return;
      candidates.push({
        text,
        lines,
        mayDescribe,
        isDetached: emptyLines > 0 && (mayDescribe || text.lines.length === 0),
      });
    };
    if (text) {
      const isFirst = text.lines.length === 0 || text.unmarked[0]?.offset < text.lines[0].offset;
      if (isFirst && !candidates.some(({ mayDescribe }) => mayDescribe)) add(text.unmarked, false);
      const end = boxEnd(text.lines);
      if (end > 0) add(text.lines.slice(0, end), true);
      add(end > 0 ? text.lines.slice(end) : text.lines, true);
    }
    if (emptyLines > MOST_EMPTY_LINES) candidates = [];
  }
  return candidates.length > 2 ? candidates.slice(-2) : candidates;
}

/** Where the lines open with text between two rulers, the index after the second. Otherwise 0. */
function boxEnd(lines: readonly Line[]): number {
  if (lines.length < 4 || lines[0].ruler === '') return 0;
  return lines.findLastIndex(({ text }) => text === lines[0].text) + 1;
}
