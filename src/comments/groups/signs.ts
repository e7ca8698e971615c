// Tells headings from descriptions by weighing their signs. In doubt a comment is a description.

import { hasText, setRole } from '../doc-comment.js';
import { gatherEvidence, type Evidence } from './evidence.js';
import { isPortRow, stemOf, type Layout } from './layout.js';
import { isListed, type Row } from './rows.js';
import { abbreviates, countWords, isCollective, wordsOf } from './wording.js';

/** How the author comments the list as a whole. */
interface Habit {
  /** The comments that are headings by their own signs alone. */
  headings: Evidence[];
  /** Whether those are most of its comments. */
  isMostlyHeaded: boolean;
  /** Whether most declarations have a comment above them. */
  isMostlyDescribed: boolean;
}

/** A test, and the weight that it adds: above zero for a heading, below for a description. */
type Sign<Facts extends unknown[]> = readonly [weight: number, holds: (...facts: Facts) => boolean];

const OWN_SIGNS: readonly Sign<[Evidence]>[] = [
  [+2, ({ isRuled }) => isRuled],
  [+2, ({ wording }) => wording.names !== 'one'],
  [+1, ({ wording }) => isCollective(wording.names)],
  [+1, ({ wording }) => wording.names === 'kind'],
  [+1, ({ members }) => !isListed(members[0])],
  [+1, ({ lineCount }) => lineCount >= 2],
  [+2, ({ lineCount }) => lineCount >= 3],
  [+1, ({ members }) => members.length >= 2 && isPortRow(members[0])],
  [+1, ({ members }) => members.length >= 2 && members[0].hasInline && members[1].hasInline],
  [+2, ({ isAboveComment }) => isAboveComment],
  [+1, ({ candidate }) => candidate.isDetached || !candidate.mayDescribe],
  [+1, membersShareStem],
  [-2, ({ members }) => members.length === 1],
  [-2, endsWithFullStop],
  [-3, isSentenceByShape],
  [-2, isMarked],
  [-2, ({ heading, wording, isRuled }) => hasText(heading.prose) && wording.names === 'one' && !isRuled],
  [-3, isOnlyCommentOfFirstMember],
  [-3, spellsFirstName],
  [-5, ({ wording }) => wording.isSentence],
];

const HABIT_SIGNS: readonly Sign<[Evidence, Habit]>[] = [
  [+2, isAmongHeadings],
  [+3, isLikeHeadingsOverOneRow],
  [-2, (evidence, { isMostlyDescribed }) => isMostlyDescribed && isInPlaceOfDescription(evidence)],
];

/** The weight that makes a heading. */
const THRESHOLD = 3;

/** Turns the candidates of one list that read as headings into marks, and takes their lines from the descriptions. */
export function takeHeadings(rows: readonly Row[], layout: Layout): void {
  const all = rows.flatMap((row, index) =>
    row.candidates.flatMap((candidate) => gatherEvidence(candidate, rows, index, layout) ?? []),
  );
  const weights = all.map((evidence) => weigh(OWN_SIGNS, evidence));
  const headings = all.filter(
    ({ wording }, i) => weights[i] > THRESHOLD || (wording.names === 'kind' && weights[i] >= THRESHOLD - 1),
  );
  const described = rows.filter(({ candidates }) => candidates.at(-1)?.mayDescribe).length;
  const habit = {
    headings,
    isMostlyHeaded: headings.length >= 2 && headings.length * 2 > all.length,
    isMostlyDescribed: described - headings.length >= 2 && described * 2 > rows.length,
  };
  all.filter((evidence, i) => weights[i] + weigh(HABIT_SIGNS, evidence, habit) >= THRESHOLD).forEach(accept);
}

function weigh<Facts extends unknown[]>(signs: readonly Sign<Facts>[], ...facts: Facts): number {
  return signs.reduce((sum, [weight, holds]) => (holds(...facts) ? sum + weight : sum), 0);
}

/** `desc_valid`, `desc_ready`. */
function membersShareStem({ members, lineCount }: Evidence): boolean {
  return lineCount >= 2 && stemOf(members[0]) === stemOf(members[1]);
}

/** Every later member has a comment of its own, so this one is the first member's. */
function isOnlyCommentOfFirstMember(evidence: Evidence): boolean {
  const [first, ...others] = evidence.members;
  if (first.hasInline || evidence.isAboveComment || isCollective(evidence.wording.names)) return false;
  const below = others.filter(({ node }) => node.start !== first.node.start);
  return below.length > 0 && below.every(({ hasInline, candidates }) => hasInline || candidates.length > 0);
}

/** "Write enable" over `wr_en` and `wr_data`: the words spell the first name, and no other. */
function spellsFirstName({ wording: { words, names }, members }: Evidence): boolean {
  const isSpelt = ({ node }: Row): boolean => {
    const parts = wordsOf(node.name).filter((part) => part.length > 1);
    return parts.length > 0 && parts.every((part) => words.some((word) => abbreviates(part, word)));
  };
  if (isCollective(names) || members[0].hasInline || (words.length === 1 && members.length === 1)) return false;
  return isSpelt(members[0]) && !members.slice(1).some(isSpelt);
}

function isInPlaceOfDescription({ candidate, isRuled, isAboveComment }: Evidence): boolean {
  return candidate.mayDescribe && !isRuled && !isAboveComment;
}

function endsWithFullStop({ heading }: Evidence): boolean {
  return /[.。]$/.test(heading.title);
}

/** "Goes high last.", or any line with a full stop that opens a paragraph. "Clock and reset." is neither. */
function isSentenceByShape(evidence: Evidence): boolean {
  const { heading, wording } = evidence;
  const opensParagraph = Boolean(heading.prose[0]?.text);
  return endsWithFullStop(evidence) && (opensParagraph || (wording.names === 'one' && wording.words.length >= 3));
}

function isMarked({ heading }: Evidence): boolean {
  return heading.lines[0].comment.mark !== 'none';
}

/** Plain headings say nothing about a marked comment in the same list. */
function isAmongHeadings(evidence: Evidence, { headings, isMostlyDescribed }: Habit): boolean {
  if (isMostlyDescribed && isInPlaceOfDescription(evidence)) return false;
  return headings.some((other) => other !== evidence && isMarked(other) === isMarked(evidence));
}

/** "Interrupt" over `irq` alone, where the headings of the list are laid out as it is. */
function isLikeHeadingsOverOneRow(evidence: Evidence, habit: Habit): boolean {
  const { members, heading, followsEmptyLine } = evidence;
  if (members.length > 1 || !isAmongHeadings(evidence, habit)) return false;
  const isSetApartAlike = followsEmptyLine !== false || !habit.headings.some((other) => other.followsEmptyLine);
  const isShort = countWords(heading.title) <= (habit.isMostlyHeaded ? 4 : 2);
  return isSetApartAlike && (members[0].hasInline || (isPortRow(members[0]) && isShort));
}

function accept(evidence: Evidence): void {
  const { candidate, heading, members } = evidence;
  if (endsInDescription(evidence)) {
    heading.lines = heading.lines.filter(({ offset }) => offset < heading.prose[0].offset);
    heading.prose = [];
    if (heading.reach) heading.reach.passesDescriptions = true;
  }
  members[0].marks.push(heading);
  setRole(heading.lines, 'section');
  const end = heading.lines[heading.lines.length - 1].offset;
  if (candidate.mayDescribe) candidate.text.lines = candidate.text.lines.filter(({ offset }) => offset > end);
  candidate.text.cuts = true;
}

/** The lines under a title describe the first member when the next one has a comment of its own too. */
function endsInDescription(evidence: Evidence): boolean {
  const { heading, members, candidate } = evidence;
  const startsOnOwnLine = hasText(heading.prose) && heading.lines.includes(heading.prose[0]);
  return startsOnOwnLine && members.length === 1 && !candidate.isDetached && isInPlaceOfDescription(evidence);
}
