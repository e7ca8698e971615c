import type { Outline, OutlineNode } from '../../outline/outline.js';
import type { Source } from '../../source/source.js';
import type { Span } from '../../source/span.js';
import type { Attachments } from '../attachments.js';
import { docCommentOf, hasText, type DocComment } from '../doc-comment.js';
import type { Gap } from '../gaps.js';
import type { Places } from '../places.js';
import type { Rules } from '../rules.js';
import { Layout } from './layout.js';
import { membersUnder, type HeadedNames } from './members.js';
import { rowsOf } from './rows.js';
import { takeHeadings } from './signs.js';

/** A group before its prose is read. The span is that of its heading. */
export interface GroupOutline extends Span {
  title: string;
  members: string[];
  prose: DocComment | undefined;
}

/** The groups of a file, by the declaration whose children they hold. Those outside any are under `undefined`. */
export type GroupOutlines = Map<OutlineNode | undefined, GroupOutline[]>;

/** What finding groups reads. */
export interface GroupInput {
  source: Source;
  outline: Outline;
  places: Places;
  rules: Rules;
  /** It must hold the inline comments already. */
  attachments: Attachments;
}

/** Finds the headings in `gaps`, takes their lines out so that they describe nothing, and lists their members. */
export function findGroups(gaps: readonly Gap[], input: GroupInput): GroupOutlines {
  const { source, outline, places, rules, attachments } = input;
  const groups: GroupOutlines = new Map();
  for (const [place, gapsWithin] of byEnclosingPlace(gaps, places)) {
    const parent = place && places.declarationOf(place);
    const rows = rowsOf(
      parent?.children ?? outline.nodes,
      place ?? { start: 0, end: Infinity },
      gapsWithin,
      attachments,
    );
    const layout = new Layout(source, outline, place);
    const lists = layout.listsOf(rows).map((list) => {
      if (rules.findsPlainHeadings) takeHeadings(list, layout);
      return membersUnder(list, layout).map(outlineOf);
    });
    const found = withoutRepeatedPorts(lists.flat(), place);
    if (found.length > 0) groups.set(parent, [...(groups.get(parent) ?? []), ...found]);
  }
  return groups;
}

function outlineOf({ heading: { title, lines, prose }, members }: HeadedNames): GroupOutline {
  const [start, end] = [lines[0].comment.start, lines[lines.length - 1].comment.end];
  return { start, end, title, members, prose: hasText(prose) ? docCommentOf('above', [prose]) : undefined };
}

/** A non-ANSI module may head its ports both where it names them and where it declares them. The finer division stays. */
function withoutRepeatedPorts(groups: GroupOutline[], place: OutlineNode | undefined): GroupOutline[] {
  const bodyStart = place?.bodyStart ?? 0;
  if (groups.length < 2 || groups[0].start > bodyStart) return groups;
  const ports = new Set(place?.children.filter(({ kind }) => kind === 'port').map(({ name }) => name));
  const ofPorts = groups.filter(({ members }) => ports.has(members[0]));
  const named = ofPorts.filter(({ start }) => start < bodyStart);
  const declared = ofPorts.filter(({ start }) => start >= bodyStart);
  if (!place?.children.some(({ kind, repeats }) => kind === 'port' && repeats)) return groups;
  const dropped = new Set(named.length > declared.length ? declared : named);
  return groups.filter((group) => !dropped.has(group));
}

function byEnclosingPlace(gaps: readonly Gap[], places: Places): Map<OutlineNode | undefined, Gap[]> {
  const byPlace = new Map<OutlineNode | undefined, Gap[]>();
  for (const gap of gaps) {
    if (!gap.target && !gap.steps.some(({ text }) => text?.marks.length)) continue;
    const place = places.enclosing(gap.target?.ownStart ?? gap.start);
    const known = byPlace.get(place);
    if (known) known.push(gap);
    else byPlace.set(place, [gap]);
  }
  return byPlace;
}
