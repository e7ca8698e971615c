import { hasText, isFileTag } from '../doc-comment.js';
import type { Line } from '../parsed-comment.js';
import { echoesOwnName, isInTitleCase } from './descriptions.js';
import { takeApart, valueOf, type TemplateField } from './fields.js';
import { withoutFrames } from './frames.js';
import type { FieldMeaning } from './labels.js';
import { linesOf, opensDescription, readParagraphs, type Paragraph } from './paragraphs.js';
import { joined } from '../words.js';

/** One run of comments in a header or above a unit, with each of its parts decided. Any list of lines may be empty. */
export interface HeaderBlock {
  licence: Line[];
  fields: TemplateField[];
  /** The text outside the licence and the fields. */
  paragraphs: Paragraph[];
  /** What a field such as `Description:` says. */
  labelled: Line[];
  /** What a field such as `Title:` says, or else a title over the licence. Empty where `labelled` is not. */
  title: Line[];
}

/** `name` is that of the unit which the comment may be about. */
export function readBlock(lines: readonly Line[], name: string): HeaderBlock {
  const { licence, fields, rest } = takeApart(withoutFrames(lines), name);
  const stretches = rest.map((text) =>
    readParagraphs({ lines: text.lines, name, isLetterhead: text.below !== undefined }),
  );
  const overLicence = rest[0]?.below === 'licence' ? findTitle(stretches[0], name) : undefined;
  if (overLicence) overLicence.kind = 'title';
  const sureFirst = fields.toSorted((a, b) => Number(b.label.isSure) - Number(a.label.isSure));
  const labelled = firstDescription(sureFirst, 'description', name);
  const title = labelled
    ? undefined
    : (firstDescription(fields, 'title', name) ?? overLicence?.lines ?? firstDescription(fields, 'remark', name));
  const paragraphs = stretches.length === 1 ? stretches[0] : stretches.flat();
  return { licence, fields, paragraphs, labelled: labelled ?? [], title: title ?? [] };
}

/** A lone line such as "Serial Debug Interface" over a licence may name the unit, but may as well name the project. */
function findTitle(paragraphs: readonly Paragraph[], name: string): Paragraph | undefined {
  const described = paragraphs.filter(({ kind }) => kind === 'description');
  const text = described.length === 1 && described[0].lines.length === 1 ? joined(described[0].lines) : '';
  const isTitle = text !== '' && isInTitleCase(text) && !text.endsWith('.') && !echoesOwnName(text, name);
  return isTitle && described[0].lines[0].comment.mark !== 'marker' ? described[0] : undefined;
}

/** After "Module:", `fifo` and `fifo - Behavioral` are names, even if they are not that of the unit. */
const NAME_AND_ARCHITECTURE = /^[!-~]+(?: +- +\w+| *\(\w+\))?$/;

/** The value of the first field with this meaning that reads as a description. */
function firstDescription(fields: readonly TemplateField[], meaning: FieldMeaning, name: string): Line[] | undefined {
  for (const field of fields) {
    if (field.label.meaning !== meaning || !hasText(field.lines)) continue;
    if (meaning !== 'description' && NAME_AND_ARCHITECTURE.test(joined(field.lines).trim())) continue;
    const paragraphs = readParagraphs({ lines: valueOf(field), name, isLetterhead: false });
    if (!describes(paragraphs)) continue;
    const lines = linesOf(documenting(paragraphs, true));
    // Where the value starts under its label, the doc's range still starts at the label.
    return field.lines[0].text === '' ? [field.lines[0], ...lines] : lines;
  }
  return undefined;
}

/** Whether a description is among some paragraphs. */
export function describes(paragraphs: readonly Paragraph[]): boolean {
  return paragraphs.some(({ kind }) => kind === 'description');
}

/** The paragraphs that go into a doc. Supplements do only if there is a description, which may stand elsewhere. */
export function documenting(paragraphs: readonly Paragraph[], isDescribed: boolean): Paragraph[] {
  return paragraphs.filter(
    ({ kind }) => kind === 'tags' || (isDescribed && (kind === 'description' || kind === 'supplement')),
  );
}

/** Whether a block has neither licence nor fields. */
export function isInformal({ licence, fields }: HeaderBlock): boolean {
  return licence.length === 0 && fields.length === 0;
}

/** Whether a block has a description: in a field, in a tag or as prose. */
export function hasDescription({ labelled, paragraphs }: HeaderBlock): boolean {
  return labelled.length > 0 || paragraphs.some(opensDescription);
}

/** Whether a block has Doxygen's `@file`. */
export function hasFileTag({ paragraphs }: HeaderBlock): boolean {
  return paragraphs.some(({ kind, lines }) => kind === 'tags' && isFileTag(lines[0]));
}
