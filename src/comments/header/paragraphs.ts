import { indentOf } from '../../source/excerpt.js';
import { isText } from '../decoration.js';
import { holdsOnlyTags, isTagLine } from '../doc-comment.js';
import { sliceLine, type Line } from '../parsed-comment.js';
import { breaksOff, isAboutWholeFile, isMadeOfWords } from './descriptions.js';
import { kindOfLine, kindOfOpening, kindOfOpeningLine, type FreeText, type ParagraphKind } from './kinds.js';
import { withoutLeadingName } from './names.js';
import { isEditorHint } from './notices.js';

/** Lines of one kind. */
export interface Paragraph {
  kind: ParagraphKind;
  lines: Line[];
  /** The `fifo.v:` that was taken off its first line. */
  leadingName: Line | undefined;
  /** The empty lines and rulers under it. */
  gap: Line[];
}

/**
 * Splits text at empty lines, at rulers and around lines that stand alone, and decides what each paragraph is. The first
 * description has to prove itself. After it, whatever is not plainly something else is more of it.
 */
export function readParagraphs(text: FreeText): Paragraph[] {
  const { lines, name } = text;
  const paragraphs: Paragraph[] = [];
  let isOpening = true;
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    const previous = paragraphs.at(-1);
    if (!isText(lines[start])) {
      previous?.gap.push(lines[start]);
      continue;
    }
    isOpening &&= !(previous && opensDescription(previous));
    const first: Line = isOpening ? withoutLeadingName(lines[start], name) : lines[start];
    let kind: ParagraphKind | undefined = isTagLine(first) ? 'tags' : kindOfLine(text, start, previous?.kind);
    if (isOpening) kind ??= kindOfOpeningLine(text, start, first.text.trim());
    while (isText(lines.at(end)) && continues(kind, text, end)) end++;
    const own = lines.slice(start, end);
    own[0] = first;
    kind ??= isOpening ? kindOfOpening(own, previous?.kind, name) : 'description';
    const nameWidth = first.offset - lines[start].offset;
    const leadingName = nameWidth > 0 ? sliceLine(lines[start], 0, indentOf(first.text) + nameWidth) : undefined;
    paragraphs.push({ kind, lines: own, leadingName, gap: [] });
  }
  return paragraphs;
}

/** Whether a paragraph is a description, or a tag such as `@brief` that holds one. */
export function opensDescription({ kind, lines }: Paragraph): boolean {
  return kind === 'description' || (kind === 'tags' && !holdsOnlyTags(lines));
}

/** Whether a line is more of the paragraph above it. `kind` is absent while that may still be a description. */
function continues(kind: ParagraphKind | undefined, text: FreeText, index: number): boolean {
  const above = text.lines[index - 1].text;
  const line = text.lines[index].text;
  if (isTagLine(text.lines[index])) return false;
  if (kind === undefined) return kindOfLine(text, index) === undefined || breaksOff(above);
  if (kind === 'tags') return true;
  if (kind === 'generator') return !isAboutWholeFile(line);
  if (kind === 'history') return !/^ ?[A-Z]/.test(line);
  const mayWrap = kind === 'remark' || isEditorHint(above);
  return isMadeOfWords(above.trim()) && (breaksOff(above) || (mayWrap && /^\s*[a-z-]/.test(line)));
}

/** The lines of some paragraphs, each with the gap under it. */
export function linesOf(paragraphs: readonly Paragraph[]): Line[] {
  const all: Line[] = [];
  for (const { lines, gap } of paragraphs) {
    for (const line of lines) all.push(line);
    for (const line of gap) all.push(line);
  }
  return all;
}
