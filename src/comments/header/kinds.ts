import { isText } from '../decoration.js';
import type { Line } from '../parsed-comment.js';
import {
  breaksOff,
  echoesOwnName,
  hasHardwareWord,
  isAboutDesign,
  isInTitleCase,
  isMadeOfWords,
} from './descriptions.js';
import { isCaption, isFileName, isOnlyName } from './names.js';
import * as notices from './notices.js';
import { joined, wordsAsWritten } from '../words.js';

/** What a paragraph of a header is, once the licence and the fields are out. */
export type ParagraphKind =
  | 'description'
  /** Lines such as `@author Someone`, which the doc reads for itself. */
  | 'tags'
  /** A note, a pointer, an example or a drawing. It goes with a description, and is none by itself. */
  | 'supplement'
  /** A line over a licence, which describes a unit that has nothing better. */
  | 'title'
  /** A word on the code's origin, a word to a tool, or a logo. */
  | 'remark'
  /** The name of the file or the unit, or a placeholder. */
  | 'filler'
  /** What editors put over the parts of a file, such as "Entity declaration" and "Uncomment the next line". */
  | 'caption'
  /** The name or the address of a project or its owner. */
  | 'project'
  | 'authorship'
  | 'history'
  | 'generator';

/** Text that is neither licence nor label, with what its kinds depend on. */
export interface FreeText {
  lines: readonly Line[];
  /** The name of the unit. */
  name: string;
  /** Whether it heads a licence or a template, where a proper name is mostly that of a project or a person. */
  isLetterhead: boolean;
}

/** A line that is longer than this does not stand alone. */
const LONGEST_LINE = 200;

/** The notices that may open a header. The first that matches a line gives its kind. */
const OPENING_NOTICES: readonly [ParagraphKind, (text: string, name: string) => boolean][] = [
  ['generator', notices.isGeneratorNotice],
  ['history', notices.isHistoryEntry],
  ['filler', notices.isPlaceholder],
  ['caption', notices.isEditorHint],
  ['remark', notices.isRemark],
  ['remark', notices.isAboutTools],
];

/** Whoever marks a comment with `//!` means all of it as documentation. */
function isMarked(line: Line): boolean {
  return line.comment.mark === 'marker';
}

/** The kind of a line that is no part of a description, wherever it stands. `above` is that of the last paragraph. */
export function kindOfLine(
  { lines, name, isLetterhead }: FreeText,
  index: number,
  above?: ParagraphKind,
): ParagraphKind | undefined {
  const text = lines[index].text.trim();
  if (isMarked(lines[index]) || text.length > LONGEST_LINE) return undefined;
  if (notices.isSignature(text, name)) return 'authorship';
  if (notices.isDatedEntry(text)) return 'history';
  const endsLetterhead = isLetterhead && index === lines.length - 1;
  if ((endsLetterhead || above === 'authorship') && notices.isAddress(text, name)) return 'project';
  // "Details from version control:" announces fields or directives, and not text of its own.
  const mayAnnounce = (isLetterhead || index === 0) && text.endsWith(':');
  if (mayAnnounce && !lines.slice(index + 1, index + 4).some(isText)) return 'filler';
  return isLetterhead && notices.isImprint(text) ? 'project' : undefined;
}

/** The kind of a line that stands alone above the description. `text` is the line without any leading name. */
export function kindOfOpeningLine(free: FreeText, index: number, text: string): ParagraphKind | undefined {
  const { lines, name, isLetterhead } = free;
  if (text.length > LONGEST_LINE) return undefined;
  if (isFileName(text)) return 'filler';
  if (isMarked(lines[index])) return undefined;
  const notice = OPENING_NOTICES.find(([, matches]) => matches(text, name));
  if (notice) return notice[0];
  // What followed `fifo.v:` is about this file, however it is worded.
  if (text !== lines[index].text.trim()) return isOnlyName(text, name) ? 'filler' : undefined;
  const isLogo = isLetterhead && wordsAsWritten(text).length === 0;
  if (isLogo) return 'remark';
  const next = lines.at(index + 1);
  if (isText(next) && (breaksOff(text) || startsWithVerb(next.text))) return undefined;
  // "Arbiter module" describes `arbiter`, if barely. Between rulers it only marks where the code starts.
  const isRuled = index > 0 && lines[index - 1].ruler !== '' && Boolean(next?.ruler);
  if (isCaption(text, isRuled || name.includes('_') ? name : '')) return 'caption';
  if (isOnlyName(text, name)) return 'filler';
  if (notices.isAddress(text, name) || notices.namesOwner(text)) return 'project';
  return isLetterhead ? kindInLetterhead(text, next, name) : undefined;
}

/** "is a…" or "counts the…", which makes the line above the subject of a sentence. */
function startsWithVerb(text: string): boolean {
  return /^\s*(?:is|are|has|[a-z]+[^s]s) /.test(text);
}

/** A letterhead has names that nothing ties to the design: "Open Tuner", or one word over the title. */
function kindInLetterhead(text: string, next: Line | undefined, name: string): ParagraphKind | undefined {
  const isTied = hasHardwareWord(text) || echoesOwnName(text, name);
  const isProperName = isInTitleCase(text) && !isTied && isMadeOfWords(text) && !text.endsWith('.');
  const isWordOverTitle = isText(next) && !text.includes(' ') && /^\s*[A-Z]/.test(next.text);
  const isBanner = notices.namesProject(text, name) || notices.isTagline(text, name);
  return isProperName || isWordOverTitle || isBanner ? 'project' : undefined;
}

/** The kind of a paragraph that has no description above it, and whose first line did not settle it. */
export function kindOfOpening(lines: readonly Line[], above: ParagraphKind | undefined, name: string): ParagraphKind {
  if (isMarked(lines[0])) return 'description';
  const text = joined(lines.slice(0, 4));
  const opening = lines[0].text.trim();
  if (above === 'generator' && !isAboutDesign(text, name)) return 'generator';
  if (lines.length > 1 && notices.isPlaceholder(text)) return 'filler';
  const isLogo = lines.length >= 3 && wordsAsWritten(text).length === 0;
  if (isLogo || notices.isToolCommand(opening)) return 'remark';
  if (!isMadeOfWords(opening)) return 'supplement';
  return notices.isNote(opening) || notices.isStrayField(opening, name) ? 'supplement' : 'description';
}
