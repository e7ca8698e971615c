// Decides how far each heading reaches.

import { DEPTH, type GroupMark, type Heading } from './heading.js';
import { isClockOrReset, isPortRow, stemOf, type Layout } from './layout.js';
import { continuesList, type Row } from './rows.js';

/** A heading and the names under it. */
export interface HeadedNames {
  heading: Heading;
  members: string[];
}

/** A heading and the rows that it has collected. */
interface OpenGroup {
  heading: Heading;
  rows: Row[];
  /** Whether it lasts until Doxygen's `@}`, whatever comes between. */
  isBraced: boolean;
}

/** How many of a group's last members a further row is compared with. */
const RECENT_MEMBERS = 8;

/** The names under each heading of one list, in source order. Headings over nothing are left out. */
export function membersUnder(rows: readonly Row[], layout: Layout): HeadedNames[] {
  const groups = new GroupStack();
  rows.forEach((row, i) => {
    if (i > 0) groups.closeFirst((group) => endsBefore(rows, i, group, layout));
    groups.apply(row.marks);
    if (row.name !== '') for (const group of groups.open) group.rows.push(row);
  });
  return groups.all
    .filter((group) => group.rows.length > 0)
    .map(({ heading, rows: members }) => ({ heading, members: [...new Set(members.map(({ name }) => name))] }));
}

/** The groups that are open at a row, the outermost first. */
class GroupStack {
  readonly all: OpenGroup[] = [];
  readonly open: OpenGroup[] = [];
  /** For each `@{` that is not closed yet, how many groups stay open at its `@}`. */
  private readonly braces: number[] = [];

  apply(marks: readonly GroupMark[]): void {
    marks.forEach((mark, i) => {
      if (mark === 'close') this.open.length = Math.min(this.open.length, this.braces.pop() ?? 0);
      else if (mark !== 'open') this.start(mark, marks[i + 1] === 'open' || (i === 1 && marks[0] === 'open'));
      else this.braces.push(this.open.length - (typeof marks[i - 1] === 'object' ? 1 : 0));
    });
  }

  /** Closes the outermost group that `ends`, with all inside it. */
  closeFirst(ends: (group: OpenGroup) => boolean): void {
    const firstUnbraced = this.open.findLastIndex(({ isBraced }) => isBraced) + 1;
    const index = this.open.findIndex((group, i) => i >= firstUnbraced && ends(group));
    if (index >= 0) this.open.length = index;
  }

  private start(heading: Heading, isBraced: boolean): void {
    this.closeFirst((group) => group.heading.depth >= heading.depth);
    const group = { heading, rows: [], isBraced };
    this.all.push(group);
    this.open.push(group);
  }
}

/** Whether a group stops before `rows[index]`, though no other heading stands there. */
function endsBefore(
  rows: readonly Row[],
  index: number,
  { heading, rows: members }: OpenGroup,
  layout: Layout,
): boolean {
  if (heading.depth === DEPTH.named) return false;
  const { reach } = heading;
  const row = rows[index];
  const sharesStem = (): boolean => members.slice(-RECENT_MEMBERS).some((member) => stemOf(member) === stemOf(row));
  const leavesConditional = layout.conditionDepth(row.start) < layout.conditionDepth(heading.lines[0].offset);
  if (leavesConditional && !sharesStem()) return true;
  if (!reach) return false;
  if (members.length === 0 || !continuesList(members[0], row)) return true;
  const hasOwnComment = row.candidates.some(({ mayDescribe }) => !(mayDescribe && reach.passesDescriptions));
  if (!layout.hasEmptyLineBetween(rows[index - 1], row)) return hasOwnComment && !reach.isSetApart && !sharesStem();
  if (reach.passesEmptyLines) return isClockOrReset(row) && !members.some(isClockOrReset);
  if (hasOwnComment) return true;
  if (reach.passesDescriptions && row.candidates.length > 0) return false;
  if (sharesStem()) return false;
  return !reach.namesBundle || members.every(isClockOrReset) || !goesOnWithBundle(rows, index, layout);
}

/** A further paragraph of an interface has several ports, and is not the unit's clock and reset. */
function goesOnWithBundle(rows: readonly Row[], index: number, layout: Layout): boolean {
  const [row, next] = rows.slice(index, index + 2);
  return isPortRow(row) && !isClockOrReset(row) && next?.marks.length === 0 && !layout.hasEmptyLineBetween(row, next);
}
