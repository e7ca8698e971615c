import { hasText } from '../doc-comment.js';
import type { Line } from '../parsed-comment.js';
import { echoesName, isInTitleCase } from './descriptions.js';
import { takeApart, valueOf, type Field } from './fields.js';
import { withoutFrames } from './frames.js';
import type { Meaning } from './labels.js';
import { linesOf, readParagraphs, type Kind, type Paragraph } from './paragraphs.js';
import { joined, wordsOf } from './words.js';

/** One run of comments in a header or above a unit, with each of its parts decided. Any list of lines may be empty. */
export interface Block {
  licence: Line[];
  fields: Field[];
  /** The text outside the licence and the fields. */
  paragraphs: Paragraph[];
  /** What a field such as `Description:` says. */
  labelled: Line[];
  /** What a field such as `Title:` says, or else a title over the licence. */
  title: Line[];
}

/** `name` is that of the unit which the comment may be about. */
export function readBlock(lines: readonly Line[], name: string): Block {
  const { licence, fields, rest } = takeApart(withoutFrames(lines), name);
  const stretches = rest.map((text) => readParagraphs(text.lines, { name, isLetterhead: text.below !== undefined }));
  const title = rest[0]?.below === 'licence' ? findTitle(stretches[0], name) : undefined;
  if (title) title.kind = 'title';
  const sureFirst = [...fields.filter(({ label }) => label.isSure), ...fields.filter(({ label }) => !label.isSure)];
  return {
    licence,
    fields,
    paragraphs: stretches.flat(),
    labelled: firstDescription(sureFirst, 'description', name) ?? [],
    title: firstDescription(fields, 'title', name) ?? title?.lines ?? firstDescription(fields, 'remark', name) ?? [],
  };
}

/** A lone line such as "Serial Debug Interface" over a licence may name the unit, but may as well name the project. */
function findTitle(paragraphs: readonly Paragraph[], name: string): Paragraph | undefined {
  const described = paragraphs.filter(({ kind }) => kind === 'description');
  const text = described.length === 1 && described[0].lines.length === 1 ? joined(described[0].lines) : '';
  const isTitle = text !== '' && isInTitleCase(text) && !text.endsWith('.') && !echoesName(text, name);
  return isTitle && described[0].lines[0].comment.mark !== 'marker' ? described[0] : undefined;
}

/** The value of the first field with this meaning that reads as a description. */
function firstDescription(fields: readonly Field[], meaning: Meaning, name: string): Line[] | undefined {
  for (const field of fields) {
    if (field.label.meaning !== meaning || !hasText(field.lines)) continue;
    const paragraphs = readParagraphs(valueOf(field), { name, isLetterhead: false });
    // One word after "Module:" is a name, even if it is not that of the unit.
    const isName = meaning !== 'description' && wordsOf(joined(field.lines)).length < 2;
    if (describes(paragraphs) && !isName)
      return [...(field.lines[0].text === '' ? [field.lines[0]] : []), ...linesOf(documenting(paragraphs, true))];
  }
  return undefined;
}

/** Whether a description is among some paragraphs. */
export function describes(paragraphs: readonly Paragraph[]): boolean {
  return paragraphs.some(({ kind }) => kind === 'description');
}

/** The paragraphs that go into a doc. Supplements do only if `hasDescription`, which may stand elsewhere. */
export function documenting(paragraphs: readonly Paragraph[], hasDescription: boolean): Paragraph[] {
  const kinds: Kind[] = hasDescription ? ['description', 'tags', 'supplement'] : ['tags'];
  return paragraphs.filter(({ kind }) => kinds.includes(kind));
}

/** Whether a block has neither licence nor fields. */
export function isInformal({ licence, fields }: Block): boolean {
  return licence.length === 0 && fields.length === 0;
}
