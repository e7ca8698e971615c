import { isTagLine } from '../doc-comment.js';
import type { Line } from '../parsed-comment.js';
import { DEPTH, depthOfRuler, type Heading } from './heading.js';
import type { Layout } from './layout.js';
import { continuesList, isListed, type Candidate, type Row } from './rows.js';
import { cannotBeTitle, readWording, splitTitle, type Wording } from './wording.js';

/** A candidate, with the facts that its signs are read from. */
export interface Evidence {
  candidate: Candidate;
  /** The heading that it would be. */
  heading: Heading;
  wording: Wording;
  /** The first few rows under it, up to an empty line or the next comment of its sort. */
  members: Row[];
  /** How many lines those take, so that `rd, wr` counts once. */
  lineCount: number;
  isRuled: boolean;
  /** Whether another comment stands between it and its first member. */
  isAboveComment: boolean;
  /** Whether an empty line parts it from the row before. Undefined at the top of a list. */
  followsEmptyLine: boolean | undefined;
}

const SUBROUTINES = ['function', 'task', 'procedure'];
const SUBROUTINE_NOUNS = [...SUBROUTINES, 'method', 'operator', 'subprogram'];

/** More members than this are no further evidence. */
const ENOUGH_MEMBERS = 6;

/** The evidence on a candidate above `rows[index]`, or nothing if its text cannot be a heading. */
export function gatherEvidence(
  candidate: Candidate,
  rows: readonly Row[],
  index: number,
  layout: Layout,
): Evidence | undefined {
  const { lines, isDetached, mayDescribe } = candidate;
  if (!isListed(rows[index]) && lines.length > 1) return undefined;
  const unruled = lines.filter(({ ruler }) => ruler === '');
  const { title, prose } = splitTitle(unruled.slice(unruled.findIndex(({ text }) => text !== '')));
  if (cannotBeTitle(title) || prose.some(isTagLine)) return undefined;
  const row = rows[index];
  const wording = readWording(title);
  if (!isListed(row) && !namesKindOf(row, wording)) return undefined;
  const isRuled = lines[0].ruler !== '';
  const isAboveComment = candidate !== row.candidates.at(-1);
  const depth = depthOf(lines[0], isAboveComment);
  const passesDescriptions = isRuled || isAboveComment || !mayDescribe;
  const members = [row];
  let lineCount = 1;
  for (let i = index + 1; i < rows.length && members.length < ENOUGH_MEMBERS; i++) {
    const [above, next] = [rows[i - 1], rows[i]];
    const hasRival = passesDescriptions ? hasOuterComment(next) : next.candidates.length > 0;
    if (hasRival || next.marks.length > 0 || !continuesList(row, next)) break;
    if (!isRuled && !isDetached && layout.hasEmptyLineBetween(above, next)) break;
    members.push(next);
    if (!layout.onOneLine(above, next) && next.node.name !== above.node.name) lineCount++;
  }
  const followsEmptyLine = index === 0 ? undefined : layout.hasEmptyLineBetween(rows[index - 1], row);
  const reach = {
    passesEmptyLines: isDetached || !isListed(row),
    passesDescriptions: passesDescriptions || !isListed(row),
    isSetApart: followsEmptyLine === true,
    namesBundle: wording.names === 'bundle' || wording.names === 'kind',
  };
  return {
    candidate,
    heading: { title, prose, lines, depth, reach: isRuled ? undefined : reach },
    wording,
    members,
    lineCount,
    isRuled,
    isAboveComment,
    followsEmptyLine,
  };
}

function depthOf({ ruler, text }: Line, isAboveComment: boolean): number {
  if (ruler !== '') return depthOfRuler(ruler);
  if (/^\s*[-=*#]{3}/.test(text)) return DEPTH.sideRulers;
  return isAboveComment ? DEPTH.plainAboveComment : DEPTH.plain;
}

/** "Conversion functions" above a function, "Types" above a type, "Component declarations". */
function namesKindOf({ node }: Row, { words, names }: Wording): boolean {
  if (names !== 'kind' || words.length > 4) return false;
  const nouns = SUBROUTINES.includes(node.kind) ? SUBROUTINE_NOUNS : [node.kind.slice(0, 4)];
  return [...nouns, 'declarations', 'definitions'].some((noun) => words[words.length - 1].startsWith(noun));
}

/** Whether a row has a comment above it other than its own description. */
function hasOuterComment({ candidates }: Row): boolean {
  return candidates.length > 1 || candidates.some(({ mayDescribe, lines }) => !mayDescribe || lines[0].ruler !== '');
}
