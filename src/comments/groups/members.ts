// Decides how far each heading reaches.

import { conditionCountAt } from '../../outline/outline.js';
import type { CommentedFile } from '../places.js';
import { DEPTH, type GroupMark, type Heading, type Reach } from './heading.js';
import type { ListRow } from './rows.js';

/** A heading and the rows under it. */
export interface HeadedRows {
  heading: Heading;
  rows: ListRow[];
}

/** How many of a group's last members a further row is compared with. */
const RECENT_MEMBERS = 8;
/** Each group lists the members of those inside it, so braces that are never closed must not nest without end. */
const DEEPEST = 16;

/** The rows under each heading of one list, in source order. Headings over nothing are left out. */
export function membersUnder(rows: readonly ListRow[], file: CommentedFile): HeadedRows[] {
  const groups = new GroupStack();
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (groups.open.length > 0) groups.closeFirst((group) => endsBefore(row, rows[i + 1], group, file));
    if (row.marks.length > 0) groups.apply(row.marks);
    if (row.name !== '') for (const group of groups.open) group.rows.push(row);
  }
  return groups.all.filter((group) => group.rows.length > 0);
}

/** The groups that are open at a row, the outermost first. */
class GroupStack {
  readonly all: HeadedRows[] = [];
  readonly open: HeadedRows[] = [];
  /** For each `@{` that is not closed yet: how many groups were open before it, and how many with its own. */
  private readonly braces: { outside: number; inside: number }[] = [];

  apply(marks: readonly GroupMark[]): void {
    marks.forEach((mark, i) => {
      const isAfterHeading = typeof marks[i - 1] === 'object';
      const inside = this.open.length;
      if (mark === 'close') this.open.length = Math.min(inside, this.braces.pop()?.outside ?? 0);
      else if (mark !== 'open') this.start(mark);
      else if (inside < DEEPEST) this.braces.push({ outside: isAfterHeading ? inside - 1 : inside, inside });
    });
  }

  /** Closes the outermost group that `ends`, with all inside it. One in braces lasts until they close. */
  closeFirst(ends: (group: HeadedRows) => boolean): void {
    for (let i = this.braces.at(-1)?.inside ?? 0; i < this.open.length; i++) {
      if (ends(this.open[i])) this.open.length = i;
    }
  }

  private start(heading: Heading): void {
    this.closeFirst((group) => group.heading.depth >= heading.depth);
    const group = { heading, rows: [] };
    this.all.push(group);
    this.open.push(group);
  }
}

/** Whether a group stops before `row`, though no other heading stands there. */
function endsBefore(
  row: ListRow,
  next: ListRow | undefined,
  { heading, rows }: HeadedRows,
  file: CommentedFile,
): boolean {
  if (heading.depth === DEPTH.named) return false;
  if (leavesConditional(row, heading, file) && !sharesStem(row, rows)) return true;
  if (!heading.reach) return false;
  if (rows.length === 0 || !row.isLike(rows[0])) return true;
  if (row.followsEmptyLine) return endsAtEmptyLine(row, next, rows, heading.reach);
  if (!hasRivalComment(row, heading.reach) || sharesStem(row, rows)) return false;
  // Where headings follow empty lines, a comment without one is a lesser break, unless the names change with it.
  return !heading.reach.isSetApart || (rows.length > 2 && rows[0].stem === rows[rows.length - 1].stem);
}

function endsAtEmptyLine(row: ListRow, next: ListRow | undefined, members: readonly ListRow[], reach: Reach): boolean {
  if (reach.passesEmptyLines) return row.isClockOrReset && !members[0].isClockOrReset && !sharesStem(row, members);
  if (row.candidates.length > 0) return hasRivalComment(row, reach);
  if (sharesStem(row, members)) return false;
  // An interface may go on with a further paragraph of ports, but not with the unit's clock and reset.
  const isParagraph = next !== undefined && next.marks.length === 0 && !next.followsEmptyLine;
  const goesOn = reach.namesBundle && isParagraph && row.isPort && !row.isClockOrReset;
  return !goesOn || members.slice(0, RECENT_MEMBERS).every((member) => member.isClockOrReset);
}

/** Whether the row is outside an `ifdef` that the heading is in. */
function leavesConditional(row: ListRow, heading: Heading, { outline }: CommentedFile): boolean {
  if (outline.branches.length === 0) return false;
  return conditionCountAt(outline, row.start) < conditionCountAt(outline, heading.lines[0].offset);
}

function sharesStem(row: ListRow, members: readonly ListRow[]): boolean {
  return members.slice(-RECENT_MEMBERS).some((member) => member.stem === row.stem);
}

/** Whether a comment above the row is written as the heading is, and so takes over from it. */
function hasRivalComment({ candidates }: ListRow, { passesDescriptions }: Reach): boolean {
  return candidates.some(({ mayDescribe }) => !(mayDescribe && passesDescriptions));
}
