import type { Doc, Markup, Placement } from '../ast/doc.js';
import type { DocComment } from '../comments/doc-comment.js';
import { excerptText, type Excerpt } from '../source/excerpt.js';
import type { Source } from '../source/source.js';
import { markVerbatimBlocks, mayOpenBlockOrTag } from './verbatim-blocks.js';
import { lineEnd } from './lines.js';
import { readPlainLine } from './markup/plain.js';
import { readBlocks } from './markup/read-blocks.js';
import { listedParameters, readParamTag, type NamedDescription } from './parameters.js';
import { splitTags, type SplitComment, type WrittenTag } from './split-tags.js';
import { summarize } from './summary.js';
import { readTag } from './tags.js';

/** What `@param`, a `Parameters:` list or `:param x:` says about one name. */
export interface ParameterDoc {
  name: string;
  comment: DocComment;
}

/** A doc, and what it says about the children of its declaration. */
export interface DocWithParameters {
  doc: Doc | undefined;
  parameters: readonly ParameterDoc[];
}

/** What one or more comments say. */
interface Content extends Pick<Doc, 'text' | 'blocks' | 'tags' | 'parts'> {
  brief: Excerpt | undefined;
  parameters: ParameterDoc[];
}

/** Reads the comments of one declaration. Each is read alone: what one leaves open does not reach into the next. */
export function readDoc(comments: readonly DocComment[], markup: Markup, source: Source): DocWithParameters {
  let whole: Content | undefined;
  for (const comment of comments) {
    const content = readPlainComment(comment, source) ?? readComment(comment, markup, source);
    if (whole && content) append(whole, content);
    else whole ??= content;
  }
  if (!whole) return { doc: undefined, parameters: [] };
  const { text, brief, blocks, tags, parts, parameters } = whole;
  const summary = summarize(brief ? readBlocks(brief, markup, source) : blocks);
  return { doc: { text, summary, markup, blocks, tags, parts }, parameters };
}

/** The commonest comment by far is one line of plain words. */
function readPlainComment({ placement, excerpt, start, end }: DocComment, source: Source): Content | undefined {
  const blocks = readPlainLine(excerpt);
  if (!blocks) return undefined;
  const { text } = excerpt[0];
  const parts = [{ placement, text, range: source.range(start, end) }];
  return { text, blocks, tags: [], parts, brief: undefined, parameters: [] };
}

function readComment(
  { placement, excerpt, start, end }: DocComment,
  markup: Markup,
  source: Source,
): Content | undefined {
  const { text, prose, tags: written } = split(excerpt, markup, source);
  if (text === '' && written.length === 0) return undefined;
  const parts = [{ placement, text, range: source.range(start, end) }];
  const hasProse = prose.some((line) => line.text !== '');
  const blocks = hasProse ? readBlocks(prose, markup, source, prose === excerpt ? text : undefined) : [];
  const described = listedParameters(prose);
  const tags = written.map((tag) => {
    const param = readParamTag(tag);
    if (param) described.push(param);
    return readTag(tag, param, markup, source);
  });
  return { text, blocks, tags, parts, brief: briefOf(written), parameters: parameterDocs(described, placement) };
}

/** After `@file`, the first `@brief` is about the file, and a second one is the unit's own. */
function briefOf(tags: readonly WrittenTag[]): Excerpt | undefined {
  const briefs = tags.filter(({ name, lines }) => name === 'brief' && lines.length > 0);
  return briefs.at(briefs.length > 1 && tags.some(({ name }) => name === 'file') ? 1 : 0)?.lines;
}

function append(whole: Content, next: Content): void {
  if (next.text !== '') whole.text = whole.text === '' ? next.text : `${whole.text}\n\n${next.text}`;
  whole.brief ??= next.brief;
  for (const block of next.blocks) whole.blocks.push(block);
  for (const tag of next.tags) whole.tags.push(tag);
  for (const part of next.parts) whole.parts.push(part);
  for (const parameter of next.parameters) whole.parameters.push(parameter);
}

function split(excerpt: Excerpt, markup: Markup, source: Source): SplitComment {
  if (excerpt.some(mayOpenBlockOrTag)) return splitTags(markVerbatimBlocks(excerpt, markup, source));
  return { text: excerptText(excerpt), prose: excerpt, tags: [] };
}

function parameterDocs(described: readonly NamedDescription[], placement: Placement): ParameterDoc[] {
  const parameters: ParameterDoc[] = [];
  for (const { name, description: excerpt } of described) {
    if (excerpt.length === 0) continue;
    const end = lineEnd(excerpt[excerpt.length - 1]);
    const comment = { placement, excerpt, start: excerpt[0].offset, end };
    for (const one of name.split(',')) parameters.push({ name: one, comment });
  }
  return parameters;
}
