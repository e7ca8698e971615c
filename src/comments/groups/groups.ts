import { addTo } from '../../collections.js';
import type { OutlineNode } from '../../outline/outline.js';
import type { Span } from '../../source/span.js';
import type { Attachments } from '../attachments.js';
import { docCommentOf, hasText, type DocComment } from '../doc-comment.js';
import type { Gap } from '../gaps.js';
import type { CommentedFile } from '../places.js';
import { commentsAbove, type CommentsAbove } from './candidates.js';
import { membersUnder, type HeadedRows } from './members.js';
import { listsOf } from './rows.js';
import { takeHeadings } from './signs.js';

/** A group before its prose is read. The span is that of its heading. */
export interface GroupOutline extends Span {
  title: string;
  members: string[];
  prose: DocComment | undefined;
}

/** The groups of a file, by the declaration whose children they hold. Those outside any are under `undefined`. */
export type GroupOutlines = Map<OutlineNode | undefined, GroupOutline[]>;

/**
 * Finds the headings in `gaps`, takes their lines out so that they describe nothing, and lists their members.
 * `attachments` must hold the inline comments already.
 */
export function findGroups(gaps: readonly Gap[], file: CommentedFile, attachments: Attachments): GroupOutlines {
  const groups: GroupOutlines = new Map();
  for (const [place, comments] of byEnclosingPlace(gaps, file)) {
    const found: GroupOutline[] = [];
    for (const rows of listsOf(place, comments, file, attachments)) {
      takeHeadings(rows);
      for (const headed of membersUnder(rows, file)) found.push(outlineOf(headed));
    }
    if (found.length === 0) continue;
    const parent = place && file.places.declarationOf(place);
    groups.set(parent, (groups.get(parent) ?? []).concat(place ? withoutRepeatedPorts(found, place) : found));
  }
  return groups;
}

function byEnclosingPlace(gaps: readonly Gap[], file: CommentedFile): Map<OutlineNode | undefined, CommentsAbove[]> {
  const byPlace = new Map<OutlineNode | undefined, CommentsAbove[]>();
  for (const gap of gaps) {
    const comments = commentsAbove(gap, file.rules);
    if (comments) addTo(byPlace, file.places.enclosing(comments.offset), comments);
  }
  return byPlace;
}

function outlineOf({ heading: { title, lines, prose }, rows }: HeadedRows): GroupOutline {
  return {
    start: lines[0].comment.start,
    end: lines[lines.length - 1].comment.end,
    title,
    members: [...new Set(rows.map(({ name }) => name))],
    prose: hasText(prose) ? docCommentOf('above', [prose]) : undefined,
  };
}

/** A non-ANSI module may head its ports both where it names them and where it declares them. The finer set stays. */
function withoutRepeatedPorts(groups: GroupOutline[], { children, bodyStart = 0 }: OutlineNode): GroupOutline[] {
  const repeated = children.filter(({ kind, repeats }) => kind === 'port' && repeats);
  if (repeated.length === 0) return groups;
  const names = new Set(repeated.map(({ name }) => name));
  const ofPorts = groups.filter(({ members }) => names.has(members[0]));
  const named = ofPorts.filter(({ start }) => start < bodyStart);
  const declared = ofPorts.filter(({ start }) => start >= bodyStart);
  const dropped = new Set(named.length > declared.length ? declared : named);
  return groups.filter((group) => !dropped.has(group));
}
