// Tells headings from descriptions by weighing their signs. In doubt a comment is a description.

import { hasText, setRole } from '../doc-comment.js';
import { abbreviates, partsOfName } from '../words.js';
import { isListed } from './candidates.js';
import { gatherEvidence, type HeadingEvidence } from './evidence.js';
import type { ListRow } from './rows.js';
import { countWords, isCollective } from './wording.js';

/** How the author comments the list as a whole. */
interface Habit {
  /** The comments that are headings by their own signs alone. */
  headings: ReadonlySet<HeadingEvidence>;
  markedCount: number;
  /** Whether those have empty lines above them. */
  areSetApart: boolean;
  /** Whether those are most of its comments. */
  isMostlyHeaded: boolean;
  /** Whether most declarations have a comment above them. */
  isMostlyDescribed: boolean;
}

/** The weight that makes a heading. */
const THRESHOLD = 3;

/** Turns the candidates of one list that read as headings into marks, and takes their lines from the descriptions. */
export function takeHeadings(rows: readonly ListRow[]): void {
  const commented = rows.filter(({ candidates }) => candidates.length > 0);
  if (commented.length === 0) return;
  const described = commented.filter(({ candidates }) => candidates[candidates.length - 1].mayDescribe).length;
  const isFullyDescribed = described >= 4 && described * 4 > rows.length * 3;
  const all: HeadingEvidence[] = [];
  for (let i = 0; i < rows.length; i++) {
    for (const candidate of rows[i].candidates) {
      const evidence = gatherEvidence(candidate, rows, i, isFullyDescribed);
      if (evidence) all.push(evidence);
    }
  }
  if (all.length === 0) return;
  const weights = all.map((evidence) => weightOfWording(evidence) + weightOfMembers(evidence) + weightOfForm(evidence));
  const headings = all.filter(({ wording }, i) => weights[i] > (wording.names === 'kind' ? THRESHOLD - 2 : THRESHOLD));
  const habit: Habit = {
    headings: new Set(headings),
    markedCount: headings.filter(isMarked).length,
    areSetApart: headings.some(({ members }) => members[0].followsEmptyLine),
    isMostlyHeaded: headings.length >= 2 && headings.length * 2 > commented.length,
    isMostlyDescribed: described - headings.length >= 2 && described * 2 > rows.length,
  };
  all.filter((evidence, i) => weights[i] + weightOfHabit(evidence, habit) >= THRESHOLD).forEach(accept);
}

// Each weight is above zero for a heading, and below zero for a description.

const WEIGHT_OF_NOUN = { kind: 4, bundle: 3, collective: 3, plural: 2, one: 0 };
/** For one entry under the comment, for two, and for more. */
const WEIGHT_OF_ENTRIES = [-2, 1, 3];

function weightOfWording(evidence: HeadingEvidence): number {
  const { wording, heading, isRuled } = evidence;
  let weight = WEIGHT_OF_NOUN[wording.names];
  if (wording.isSentence) weight -= 5;
  if (heading.title.endsWith('.') || heading.title.endsWith('。')) weight -= isSentenceByShape(evidence) ? 5 : 2;
  if (wording.names === 'one' && countWords(heading.title) >= 4) weight -= 1;
  if (wording.names === 'one' && !isRuled && hasText(heading.prose)) weight -= 2;
  return weight;
}

function weightOfMembers(evidence: HeadingEvidence): number {
  const { members, entryCount } = evidence;
  const first = members[0];
  const second = members.at(1);
  let weight = WEIGHT_OF_ENTRIES[Math.min(entryCount, WEIGHT_OF_ENTRIES.length) - 1];
  if (second && first.isPort) weight += 1;
  if (second && first.hasInline && second.hasInline) weight += 1;
  if (entryCount > 1 && first.stem === second?.stem) weight += 1;
  if (!isListed(first.node)) weight += 1;
  if (isOnlyCommentOfFirstMember(evidence)) weight -= 3;
  if (spellsFirstName(evidence)) weight -= 3;
  return weight;
}

function weightOfForm(evidence: HeadingEvidence): number {
  const { candidate, isRuled, isAboveComment } = evidence;
  let weight = 0;
  if (isRuled) weight += 2;
  if (isAboveComment) weight += 2;
  if (candidate.isDetached || !candidate.mayDescribe) weight += 1;
  if (isMarked(evidence)) weight -= evidence.isInPlaceOfDescription && hasText(evidence.heading.prose) ? 5 : 2;
  return weight;
}

function weightOfHabit(evidence: HeadingEvidence, habit: Habit): number {
  if (habit.isMostlyDescribed && evidence.isInPlaceOfDescription) return -2;
  // Plain headings say nothing about a marked comment in the same list.
  const alike = isMarked(evidence) ? habit.markedCount : habit.headings.size - habit.markedCount;
  if (alike === (habit.headings.has(evidence) ? 1 : 0)) return 0;
  return isLikeHeadingsOverOneRow(evidence, habit) ? 5 : 2;
}

/** Every later member has a comment of its own, so this one is the first member's. */
function isOnlyCommentOfFirstMember(evidence: HeadingEvidence): boolean {
  const first = evidence.members[0];
  const isBareTitle = isCollective(evidence.wording.names) && !hasText(evidence.heading.prose);
  if (first.hasInline || evidence.isAboveComment || isBareTitle) return false;
  const below = evidence.members.filter(({ node }) => node.start !== first.node.start);
  return below.length > 0 && below.every(({ hasInline, candidates }) => hasInline || candidates.length > 0);
}

/** "Write enable" over `wr_en` and `wr_data`: the words spell the first name, and no other. */
function spellsFirstName({ wording: { words, names }, members }: HeadingEvidence): boolean {
  const isSpelt = ({ node }: ListRow): boolean => {
    const parts = partsOfName(node.name).filter((part) => part.length > 1);
    return parts.length > 0 && parts.every((part) => words.some((word) => abbreviates(part, word)));
  };
  const namesSeveral = isCollective(names) || words.includes('and');
  const isWordOverOne = words.length === 1 && members.length === 1;
  if (namesSeveral || isWordOverOne || members[0].hasInline) return false;
  return isSpelt(members[0]) && !members.slice(1).some(isSpelt);
}

/** For a title with a full stop: "Goes high last.", or any that opens a paragraph. "Clock and reset." is neither. */
function isSentenceByShape({ heading, wording }: HeadingEvidence): boolean {
  return Boolean(heading.prose[0]?.text) || (wording.names === 'one' && wording.words.length >= 3);
}

function isMarked({ heading }: HeadingEvidence): boolean {
  return heading.lines[0].comment.mark !== 'none';
}

/** "Interrupt" over `irq` alone, where the headings of the list are laid out as it is. */
function isLikeHeadingsOverOneRow({ members: [row], entryCount, heading }: HeadingEvidence, habit: Habit): boolean {
  if (entryCount > 1 || (habit.areSetApart && row.previous && !row.followsEmptyLine)) return false;
  return row.hasInline || (row.isPort && countWords(heading.title) <= (habit.isMostlyHeaded ? 4 : 2));
}

function accept(evidence: HeadingEvidence): void {
  const { candidate, heading, members } = evidence;
  if (endsInDescription(evidence)) {
    heading.lines = heading.lines.filter(({ offset }) => offset < heading.prose[0].offset);
    heading.prose = [];
    if (heading.reach) heading.reach.passesDescriptions = true;
  }
  members[0].marks = [...members[0].marks, heading];
  setRole(heading.lines, 'section');
  const end = heading.lines[heading.lines.length - 1].offset;
  if (candidate.mayDescribe) candidate.text.lines = candidate.text.lines.filter(({ offset }) => offset > end);
  candidate.text.cutsOff = true;
}

/** The lines under a title describe the first member when the next one has a comment of its own too. */
function endsInDescription(evidence: HeadingEvidence): boolean {
  const { heading, members, candidate } = evidence;
  const startsOnOwnLine = hasText(heading.prose) && heading.lines.includes(heading.prose[0]);
  return startsOnOwnLine && members.length === 1 && !candidate.isDetached && evidence.isInPlaceOfDescription;
}
