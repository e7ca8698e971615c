import { holdsOnlyTags, isTagLine } from '../doc-comment.js';
import type { Line } from '../parsed-comment.js';
import { breaksOff, isAboutDesign, isAboutWholeFile, isInTitleCase, isMadeOfWords } from './descriptions.js';
import { isCaption, isFileName, isOnlyName, withoutLeadingName } from './names.js';
import * as notices from './notices.js';
import { joined } from './words.js';

/** What a paragraph of a header is, once the licence and the fields are out. */
export type Kind =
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
  | 'project'
  | 'authorship'
  | 'history'
  | 'generator';

/** Lines of one kind. */
export interface Paragraph {
  kind: Kind;
  lines: Line[];
  /** The empty lines and rulers under it. */
  gap: Line[];
}

/** What the kinds depend on besides the text. */
export interface Surroundings {
  /** The name of the unit. */
  name: string;
  /** Whether the text heads a licence or a template, where a proper name is mostly that of a project or a person. */
  isLetterhead: boolean;
}

/** Splits text at empty lines, at rulers and around lines that stand alone, and decides what each paragraph is. */
export function readParagraphs(lines: readonly Line[], around: Surroundings): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let isOpening = true;
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    const previous = paragraphs.at(-1);
    if (!isText(lines[start])) {
      previous?.gap.push(lines[start]);
      continue;
    }
    isOpening &&= !(previous && opensDescription(previous));
    const first: Line = isOpening ? withoutLeadingName(lines[start], around.name) : lines[start];
    let kind: Kind | undefined = isTagLine(first) ? 'tags' : kindOfLine(lines, start, previous?.kind, around);
    if (isOpening) kind ??= kindOfOpeningLine(first, lines[start - 1], lines.at(end), around);
    while (isText(lines.at(end)) && continues(kind, lines, end, around)) end++;
    const own = [first, ...lines.slice(start + 1, end)];
    kind ??= isOpening
      ? kindOfOpening(own, previous?.kind, around)
      : previous?.kind === 'history'
        ? 'history'
        : 'description';
    paragraphs.push({ kind, lines: own, gap: [] });
  }
  return paragraphs;
}

function opensDescription({ kind, lines }: Paragraph): boolean {
  return kind === 'description' || (kind === 'tags' && !holdsOnlyTags(lines));
}

function isText(line: Line | undefined): line is Line {
  return line !== undefined && line.text !== '' && line.ruler === '';
}

/** Whoever marks a comment with `//!` means all of it as documentation. */
function isMarked(line: Line): boolean {
  return line.comment.mark === 'marker';
}

/** A line that is longer than this does not stand alone. */
const LONGEST_LINE = 200;

/** The kind of a line that is no part of a description, wherever it stands. */
function kindOfLine(
  lines: readonly Line[],
  index: number,
  above: Kind | undefined,
  around: Surroundings,
): Kind | undefined {
  const { name, isLetterhead } = around;
  const text = lines[index].text.trim();
  if (isMarked(lines[index]) || text.length > LONGEST_LINE) return undefined;
  if (notices.isSignature(text, name)) return 'authorship';
  const touchesLicence = isLetterhead && index === lines.length - 1;
  if ((touchesLicence || above === 'authorship') && notices.isAddress(text, name)) return 'project';
  // "Details from version control:" announces the fields under it.
  if ((isLetterhead || index === 0) && text.endsWith(':') && !lines.slice(index + 1, index + 4).some(isText))
    return 'filler';
  return isLetterhead && notices.isImprint(text) ? 'project' : undefined;
}

/** The kind of a line that stands alone above the description. */
function kindOfOpeningLine(
  line: Line,
  above: Line | undefined,
  next: Line | undefined,
  around: Surroundings,
): Kind | undefined {
  const { name, isLetterhead } = around;
  const text = line.text.trim();
  if (text.length > LONGEST_LINE) return undefined;
  if (isFileName(text)) return 'filler';
  if (isMarked(line)) return undefined;
  if (notices.isGeneratorNotice(text)) return 'generator';
  if (notices.isHistoryEntry(text)) return 'history';
  if (notices.isPlaceholder(text)) return 'filler';
  if (notices.isEditorHint(text)) return 'caption';
  if (notices.isRemark(text) || notices.isAboutTools(text, name)) return 'remark';
  if (isText(next) && (breaksOff(text) || /^\s*(?:is|are|has|[a-z]+[^s]s) /.test(next.text))) return undefined;
  // "Arbiter module" describes `arbiter`, if barely. Between rulers it only marks where the code starts.
  const isRuled = Boolean(above?.ruler && next?.ruler);
  if (isCaption(text, isRuled || name.includes('_') ? name : '')) return 'caption';
  if (isOnlyName(text, name)) return 'filler';
  if (notices.isAddress(text, name) || notices.namesOwnerOrProject(text, name)) return 'project';
  if (!isLetterhead) return undefined;
  if (!/[A-Za-z\u00c0-\u1fff\u3040-\ud7af]/.test(text)) return 'remark';
  const isProperName = isInTitleCase(text) && !isAboutDesign(text, name) && isMadeOfWords(text) && !text.endsWith('.');
  const isWordOverTitle = isText(next) && !text.includes(' ') && /^\s*[A-Z]/.test(next.text);
  return isProperName || isWordOverTitle ? 'project' : undefined;
}

/** Whether a line is more of the paragraph above it, whose kind may be open still. */
function continues(kind: Kind | undefined, lines: readonly Line[], index: number, around: Surroundings): boolean {
  const [above, line] = [lines[index - 1], lines[index]];
  if (isTagLine(line)) return false;
  if (kind === 'tags') return true;
  if (kind === 'generator' || kind === 'history') return !isAboutWholeFile(line.text);
  if (breaksOff(above.text) && isMadeOfWords(above.text.trim())) return true;
  if (kind === 'remark' || notices.isEditorHint(above.text))
    return /^\s*[a-z-]/.test(line.text) && isMadeOfWords(above.text.trim());
  return kind === undefined && kindOfLine(lines, index, kind, around) === undefined;
}

/** The kind of a paragraph that has no description above it, and whose first line did not settle it. */
function kindOfOpening(lines: Line[], above: Kind | undefined, { name }: Surroundings): Kind {
  if (isMarked(lines[0])) return 'description';
  const text = joined(lines.slice(0, 10));
  if (above === 'generator' && !isAboutDesign(text, name)) return 'generator';
  if (notices.isPlaceholder(text)) return 'filler';
  // A diagram has words in it, and a logo has none.
  if (!isMadeOfWords(joined(lines.slice(0, 1)))) return /^[^&$%].*[a-z]{3}|^\$\$/i.test(text) ? 'supplement' : 'remark';
  const opening = lines[0].text.trim();
  const headsList =
    opening.endsWith(':') && opening.split(' ').length <= 3 && isInTitleCase(opening.replace('(s)', ''));
  return notices.isNote(opening) || headsList ? 'supplement' : 'description';
}

/** The lines of some paragraphs, each with the gap under it. */
export function linesOf(paragraphs: readonly Paragraph[]): Line[] {
  return paragraphs.flatMap(({ lines, gap }) => [...lines, ...gap]);
}
