import { INLINE_COMMANDS, COMMON_TAGS, PARAGRAPH_TAGS, PROSE_TAGS, TAG_START } from '../../grammar/doc-tags.js';
import { startsWithTagMark } from '../comments/doc-comment.js';
import { excerptText, indentOf, tidy, type ExcerptLine } from '../source/excerpt.js';
import type { Span } from '../source/span.js';
import {
  dedent,
  endOfIndented,
  lineEnd,
  lineFrom,
  skipWhile,
  unindented,
  type DocLine,
  type VerbatimBlock,
  type Lines,
} from './lines.js';
import { endOfWrappedFormula } from './markup/formulas.js';
import { imageCommandAt } from './markup/inline-tags.js';
import { paragraph } from './markup/nodes.js';

/** A tag whose text is still lines. */
export interface WrittenTag extends Span {
  name: string;
  direction: string | undefined;
  lines: ExcerptLine[];
}

/** A comment with its tags taken out of its prose. */
export interface SplitComment {
  /** What goes into `doc.text`. */
  text: string;
  /** What a markup reads. Unlike in `text`, each tag leaves an empty line here, and `@image` leaves its image. */
  prose: Lines;
  tags: WrittenTag[];
}

const DIAGRAM_MARK = /^\s*[@\\]WAVEDROM_(?:START|END)$/i;
const OPENS_LITERAL_BLOCK = /^\s*\.\. (?:code|sourcecode|parsed-literal|math)[\w-]*::|^(?!\s*\.\. ).*::$/;
const LICENCE_TAGS = ['copyright', 'licence', 'license'];
const LICENCE_WORDS = /licen[cs]e|\brights\b|copyright|free software|warranty|\(c\)|©/i;
const CODE_INDENT = 4;

/** Separates the tags of a comment from its prose. */
export function splitTags(lines: Lines): SplitComment {
  const kept: ExcerptLine[] = [];
  const prose: DocLine[] = [];
  const tags: WrittenTag[] = [];
  let followsTag = false;
  // The marks around a diagram are left out of the text, and a tag that is taken out leaves no second empty line.
  const keep = (line: DocLine): void => {
    if (startsWithTagMark(line.text) && DIAGRAM_MARK.test(line.text)) followsTag = true;
    else if (line.text !== '' || !followsTag || kept.at(-1)?.text !== '') {
      kept.push(line);
      followsTag = false;
    }
  };
  for (let i = 0; i < lines.length;) {
    const opening = tagAt(lines, i);
    if (!opening) {
      const end = Math.min(endOfCode(lines, i), lines.length);
      const { verbatim } = lines[i];
      if (verbatim) for (const line of withBlockAlone(lines.slice(i, end), verbatim)) prose.push(line);
      for (; i < end; i++) {
        keep(lines[i]);
        if (!verbatim) prose.push(lines[i]);
      }
      continue;
    }
    const end = endOfTag(lines, i, opening[1]);
    const tag = writtenTagOf(lines.slice(i, end), opening);
    tags.push(tag);
    prose.push({ text: '', offset: tag.start });
    if (PROSE_TAGS.has(tag.name)) {
      tag.lines.forEach(keep);
      for (const line of tag.lines) prose.push(line);
    }
    const picture = tag.name === 'image' ? imageLine(lines[i]) : undefined;
    if (picture) prose.push(picture);
    followsTag = true;
    i = end;
  }
  return { text: excerptText(tidy(kept)), prose, tags };
}

/** The line of an `@image`, as a block that shows the image and its caption. */
function imageLine(line: DocLine): DocLine | undefined {
  const { text, offset } = unindented(line);
  const [picture] = imageCommandAt(text, 0)?.nodes ?? [];
  if (picture?.type !== 'image') return undefined;
  const caption = picture.alt
    ? [paragraph([{ type: 'emphasis', children: [{ type: 'text', value: picture.alt }] }])]
    : [];
  return { text, offset, verbatim: { kind: 'figure', length: 1, read: () => [paragraph([picture]), ...caption] } };
}

/** Moves the prose that shares a line with a verbatim block to a line of its own. */
function withBlockAlone(lines: DocLine[], verbatim: VerbatimBlock): DocLine[] {
  const last = lines[lines.length - 1];
  const before = lineFrom(lines[0], 0, verbatim.from ?? 0);
  const after = unindented(lineFrom(last, verbatim.to ?? last.text.length));
  const own = [...lines.slice(0, -1), { ...last, text: last.text.slice(0, verbatim.to) }];
  if (before.text !== '') own[0] = { ...lineFrom(own[0], verbatim.from ?? 0), verbatim };
  return [...(before.text === '' ? [] : [before]), ...own, ...(after.text === '' ? [] : [after])];
}

function tagAt(lines: Lines, index: number): RegExpExecArray | undefined {
  const { text, verbatim } = lines[index];
  if (!startsWithTagMark(text) || verbatim || startsIndentedCode(lines, index)) return undefined;
  const match = TAG_START.exec(text);
  return match && !INLINE_COMMANDS.has(match[1]) ? match : undefined;
}

function startsIndentedCode(lines: Lines, index: number): boolean {
  const { text } = lines[index];
  return (
    index > 0 && lines[index - 1].text === '' && text !== '' && (text[0] === '\t' || indentOf(text) >= CODE_INDENT)
  );
}

/** Steps over one line, or over the whole of a code block or formula, in which nothing is a tag. */
function endOfCode(lines: Lines, index: number): number {
  const { text, verbatim } = lines[index];
  if (verbatim) return index + verbatim.length;
  if (startsIndentedCode(lines, index)) return endOfIndented(lines, index + 1, text[0] === '\t' ? 0 : CODE_INDENT - 1);
  const opensLiteral = text.includes('::') && OPENS_LITERAL_BLOCK.test(text);
  return opensLiteral ? endOfIndented(lines, index + 1, indentOf(text)) : endOfWrappedFormula(lines, index);
}

/** People start the description right under `@title` or `@author`, so only some tags take the whole paragraph. */
function endOfTag(lines: Lines, start: number, name: string): number {
  if (name === 'image') return start + 1;
  let end = endOfWrappedFormula(lines, start);
  while (end < lines.length && lines[end].text !== '' && !lines[end].verbatim && !tagAt(lines, end)) {
    end = endOfWrappedFormula(lines, end);
  }
  if (end === start + 1 || PARAGRAPH_TAGS.has(name)) return end;
  if (LICENCE_TAGS.includes(name) && LICENCE_WORDS.test(excerptText(lines.slice(start + 1, end)))) return end;
  if (!COMMON_TAGS.has(name) && /^\s*[a-z]/.test(lines[start + 1].text)) return end;
  const indent = indentOf(lines[start].text);
  return skipWhile(lines, start + 1, ({ text }, i) => i < end && indentOf(text) > indent);
}

function writtenTagOf(written: Lines, { 0: opening, 1: name, 2: direction }: RegExpExecArray): WrittenTag {
  const first = lineFrom(written[0], opening.length);
  const own = first.text === '' ? [] : [first];
  const lines = written.length === 1 ? own : own.concat(dedent(written.slice(1)));
  return { name, direction, lines, start: unindented(written[0]).offset, end: lineEnd(written[written.length - 1]) };
}
