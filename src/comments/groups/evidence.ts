import { levelOfRuler } from '../banners.js';
import { isTagLine } from '../doc-comment.js';
import type { Line } from '../parsed-comment.js';
import { isListed, type HeadingCandidate } from './candidates.js';
import { DEPTH, type Heading } from './heading.js';
import type { ListRow } from './rows.js';
import { splitTitle } from './title.js';
import { readWording, type Wording } from './wording.js';

/** A candidate, with the facts that its signs are read from. */
export interface HeadingEvidence {
  candidate: HeadingCandidate;
  /** The heading that it would be. */
  heading: Heading;
  wording: Wording;
  /** The first few rows under it, up to an empty line or the next comment of its sort. */
  members: ListRow[];
  /** How many those are when `logic rd, wr;` counts once. */
  entryCount: number;
  isRuled: boolean;
  /** Whether another comment stands between it and its first member. */
  isAboveComment: boolean;
  /** Whether it is written as the first member's description would be. */
  isInPlaceOfDescription: boolean;
}

/** More members than this are no further evidence. */
const ENOUGH_MEMBERS = 6;
/** Directly above a single declaration, a longer line is its description whatever it says. */
const LONGEST_TITLE_OVER_ONE = 50;

/**
 * The evidence on a candidate above `rows[index]`, or nothing if it cannot be a heading. `isFullyDescribed` tells that
 * nearly every row has a comment above it, so that the words of one over a single row need not be read.
 */
export function gatherEvidence(
  candidate: HeadingCandidate,
  rows: readonly ListRow[],
  index: number,
  isFullyDescribed: boolean,
): HeadingEvidence | undefined {
  const { lines, isDetached, mayDescribe } = candidate;
  const row = rows[index];
  const isRuled = lines[0].ruler !== '';
  const isAboveComment = candidate !== row.candidates.at(-1);
  const isInPlaceOfDescription = mayDescribe && !isRuled && !isAboveComment;
  const members = firstMembers(rows, index, isRuled || isDetached, !isInPlaceOfDescription);
  const isAboveOne = members.length === 1 && isInPlaceOfDescription;
  if (isAboveOne && (isFullyDescribed || lines[0].text.length > LONGEST_TITLE_OVER_ONE)) return undefined;
  const split = splitTitle(lines);
  if (!split || split.prose.some(isTagLine)) return undefined;
  const wording = readWording(split.title);
  const reach = {
    passesEmptyLines: isDetached || !isListed(row.node),
    passesDescriptions: !isInPlaceOfDescription || !isListed(row.node),
    isSetApart: row.followsEmptyLine,
    namesBundle: wording.names === 'bundle' || wording.names === 'kind',
  };
  const depth = depthOf(lines[0], isAboveComment);
  const heading = { title: split.title, prose: split.prose, lines, depth, reach: isRuled ? undefined : reach };
  const entryCount = members.filter((member) => member === row || member.isSeparate).length;
  return { candidate, heading, wording, members, entryCount, isRuled, isAboveComment, isInPlaceOfDescription };
}

function firstMembers(
  rows: readonly ListRow[],
  index: number,
  passesEmptyLines: boolean,
  passesDescriptions: boolean,
): ListRow[] {
  const members = [rows[index]];
  for (let i = index + 1; i < rows.length && members.length < ENOUGH_MEMBERS; i++) {
    const row = rows[i];
    const hasRival = passesDescriptions ? hasOuterComment(row) : row.candidates.length > 0;
    if (hasRival || row.marks.length > 0 || !row.isLike(members[0])) break;
    if (!passesEmptyLines && row.followsEmptyLine) break;
    members.push(row);
  }
  return members;
}

/** Whether a row has a comment above it other than its own description. */
function hasOuterComment({ candidates }: ListRow): boolean {
  return candidates.length > 1 || candidates.some(({ mayDescribe, lines }) => !mayDescribe || lines[0].ruler !== '');
}

function depthOf({ ruler, text }: Line, isAboveComment: boolean): number {
  if (ruler !== '') return levelOfRuler(ruler);
  if (/^\s*[-=*#]{3}/.test(text)) return DEPTH.sideRulers;
  return isAboveComment ? DEPTH.plainAboveComment : DEPTH.plain;
}
