// Tells headings from descriptions by weighing their signs. In doubt a comment is a description.

import { setRole } from '../doc-comment.js';
import { gatherEvidence, type Evidence } from './evidence.js';
import { isPortRow, stemOf, type Layout } from './layout.js';
import { isListed, type Row } from './rows.js';
import { abbreviates, wordsOf } from './wording.js';

/** How the author comments the list as a whole. */
interface Habit {
  /** The comments that are headings by their own signs alone. */
  headings: Evidence[];
  /** Whether most declarations have a comment above them. */
  isMostlyDescribed: boolean;
}

/** A test, and the weight that it adds: above zero for a heading, below for a description. */
type Sign<Facts extends unknown[]> = readonly [weight: number, holds: (...facts: Facts) => boolean];

const OWN_SIGNS: readonly Sign<[Evidence]>[] = [
  [+2, ({ isRuled }) => isRuled],
  [+3, ({ wording }) => wording.number === 'collective'],
  [+2, ({ wording }) => wording.number === 'plural'],
  [+1, ({ lineCount }) => lineCount >= 2],
  [+2, ({ lineCount }) => lineCount >= 3],
  [+1, ({ members }) => members.length >= 2 && isPortRow(members[0])],
  [+1, ({ members }) => members.length >= 2 && members[0].hasInline && members[1].hasInline],
  [+2, ({ isAboveComment }) => isAboveComment],
  [+1, ({ candidate }) => candidate.isDetached || !candidate.mayDescribe],
  [+1, membersShareStem],
  [-2, ({ members }) => members.length === 1],
  [-2, ({ heading }) => /[.。]$/.test(heading.title)],
  [-2, isMarked],
  [-3, isOnlyCommentOfFirstMember],
  [-3, spellsFirstName],
  [-6, ({ wording }) => wording.isSentence],
];

const HABIT_SIGNS: readonly Sign<[Evidence, Habit]>[] = [
  [+2, isAmongHeadings],
  [+3, isLikeHeadingsOverOnePort],
  [-2, (evidence, { isMostlyDescribed }) => isMostlyDescribed && isInPlaceOfDescription(evidence)],
];

/** The weight that makes a heading. */
const THRESHOLD = 3;

/** Turns the candidates of one list that read as headings into marks, and takes their lines from the descriptions. */
export function takeHeadings(rows: readonly Row[], layout: Layout): void {
  const all = rows.flatMap((row, index) =>
    isListed(row) ? row.candidates.flatMap((candidate) => gatherEvidence(candidate, rows, index, layout) ?? []) : [],
  );
  const weights = all.map((evidence) => weigh(OWN_SIGNS, evidence));
  const headings = all.filter((_, i) => weights[i] > THRESHOLD);
  const described = rows.filter(({ candidates }) => candidates.at(-1)?.mayDescribe).length;
  const habit = { headings, isMostlyDescribed: described - headings.length >= 2 && described * 2 > rows.length };
  all.filter((evidence, i) => weights[i] + weigh(HABIT_SIGNS, evidence, habit) >= THRESHOLD).forEach(accept);
}

function weigh<Facts extends unknown[]>(signs: readonly Sign<Facts>[], ...facts: Facts): number {
  return signs.reduce((sum, [weight, holds]) => (holds(...facts) ? sum + weight : sum), 0);
}

/** `desc_valid`, `desc_ready`. */
function membersShareStem({ members }: Evidence): boolean {
  return members.length >= 2 && stemOf(members[0]) === stemOf(members[1]);
}

/** Every later member has a comment of its own, so this one is the first member's. */
function isOnlyCommentOfFirstMember(evidence: Evidence): boolean {
  const [first, ...others] = evidence.members;
  if (first.hasInline || evidence.isAboveComment || evidence.wording.number === 'collective') return false;
  const below = others.filter(({ node }) => node.start !== first.node.start);
  return below.length > 0 && below.every(({ hasInline, candidates }) => hasInline || candidates.length > 0);
}

/** "Write enable" over `wr_en` and `wr_data`: the words spell the first name, and no other. */
function spellsFirstName({ wording: { words, number }, members }: Evidence): boolean {
  const isSpelt = ({ node }: Row): boolean => {
    const parts = wordsOf(node.name).filter((part) => part.length > 1);
    return parts.length > 0 && parts.every((part) => words.some((word) => abbreviates(part, word)));
  };
  if (number === 'collective' || (words.length === 1 && members.length === 1)) return false;
  return isSpelt(members[0]) && !members.slice(1).some(isSpelt);
}

function isInPlaceOfDescription({ candidate, isRuled, isAboveComment }: Evidence): boolean {
  return candidate.mayDescribe && !isRuled && !isAboveComment;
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
function isLikeHeadingsOverOnePort(evidence: Evidence, habit: Habit): boolean {
  const { members, wording, followsEmptyLine } = evidence;
  if (members.length > 1 || !isPortRow(members[0]) || !isAmongHeadings(evidence, habit)) return false;
  const isSetApartAlike = followsEmptyLine !== false || !habit.headings.some((other) => other.followsEmptyLine);
  return isSetApartAlike && (wording.words.length <= 2 || members[0].hasInline);
}

function accept({ candidate, members: [row], heading }: Evidence): void {
  const { text, lines, mayDescribe } = candidate;
  row.marks.push(heading);
  row.candidates = row.candidates.filter((other) => other !== candidate);
  setRole(lines, 'section');
  const end = lines[lines.length - 1].offset;
  if (mayDescribe) text.lines = text.lines.filter(({ offset }) => offset > end);
  text.cuts = true;
}
