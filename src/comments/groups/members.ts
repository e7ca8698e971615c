// Decides how far each heading reaches.

import { DEPTH, type GroupMark, type Heading } from './heading.js';
import { isPortRow, stemOf, type Layout } from './layout.js';
import { isListed, type Row } from './rows.js';

/** A heading and the rows that it has collected. */
interface OpenGroup {
  heading: Heading;
  rows: Row[];
  /** Whether it lasts until Doxygen's `@}`, whatever comes between. */
  isBraced: boolean;
}

/** The names under each heading of one list, in source order. Headings over nothing are left out. */
export function membersUnder(rows: readonly Row[], layout: Layout): { heading: Heading; members: string[] }[] {
  const groups = new GroupStack();
  rows.forEach((row, i) => {
    if (i > 0) groups.closeFirst((group) => endsBefore(row, rows[i - 1], group, layout));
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

/** Whether a group stops before `row`, though no other heading stands there. */
function endsBefore(row: Row, above: Row, { heading, rows }: OpenGroup, layout: Layout): boolean {
  if (layout.endsList(above, row)) return true;
  if (heading.depth === DEPTH.named) return false;
  const sharesStem = (): boolean => rows.slice(-8).some((member) => stemOf(member) === stemOf(row));
  const leavesConditional = layout.conditionDepth(row.start) < layout.conditionDepth(heading.lines[0].offset);
  if (leavesConditional && !sharesStem()) return true;
  if (heading.depth < DEPTH.plainAboveComment) return false;
  if (!isListed(row)) return true;
  if (!layout.hasEmptyLineBetween(above, row) || heading.isDetached) return false;
  return row.candidates.length > 0 || !isPortRow(row) || !sharesStem();
}
