import type { PhrasingContent, RootContent } from 'mdast';
import { PROSE_TAGS } from '../../grammar/doc-tags.js';
import type { Markup, Tag } from '../ast/doc.js';
import { excerptText, type Excerpt } from '../source/excerpt.js';
import type { Source } from '../source/source.js';
import { lineFrom } from './lines.js';
import { readPlainLine } from './markup/plain.js';
import { readBlocks } from './markup/read-blocks.js';
import { appendNode, paragraph, text } from './markup/nodes.js';
import { apiTarget, looksLikeCode, reference } from './markup/references.js';
import type { NamedDescription } from './parameters.js';
import type { WrittenTag } from './split-tags.js';

/** Makes the public form of a tag, with its text read as markup. `described` is what a `@param` says. */
export function readTag(
  written: WrittenTag,
  described: NamedDescription | undefined,
  markup: Markup,
  source: Source,
): Tag {
  const { name, lines, direction, start, end } = written;
  const body = described?.description ?? lines;
  const blocks = body.length === 0 || PROSE_TAGS.has(name) ? [] : readBody(name, body, markup, source);
  const tag: Partial<Tag> = { name, text: excerptText(lines) };
  if (described) tag.parameter = described.name;
  if (direction) tag.direction = direction;
  if (blocks.length > 0) tag.blocks = blocks;
  tag.range = source.range(start, end);
  return tag as Tag;
}

function readBody(name: string, lines: Excerpt, markup: Markup, source: Source): RootContent[] {
  const named = (name === 'see' || name === 'sa') && markup !== 'none' ? leadingNames(lines, source) : undefined;
  if (!named) return readPlainLine(lines) ?? readBlocks(lines, markup, source);
  const { nodes, length } = named;
  const rest = lineFrom(lines[0], length);
  const blocks = readBlocks([rest, ...lines.slice(1)], markup, source);
  if (blocks[0]?.type !== 'paragraph') return [paragraph(nodes), ...blocks];
  // The paragraph has lost the white space that parted it from the names.
  if (rest.text === '') appendNode(nodes, text('\n'));
  else if (rest.text[0] === ' ') appendNode(nodes, text(' '));
  for (const node of blocks[0].children) appendNode(nodes, node);
  return [paragraph(nodes), ...blocks.slice(1)];
}

const NAME_IN_LIST = /(,\s*|^)((?:[\w$`#]|\.(?=\w)|::)+(?:\([^()]*\))?)(?=[,.;]?(?:\s|$))/gy;

/** The declarations that `@see a, b` starts with. Before other words, as in `@see the manual`, a name must look like one. */
function leadingNames([line]: Excerpt, source: Source): { nodes: PhrasingContent[]; length: number } | undefined {
  const nodes: PhrasingContent[] = [];
  let length = 0;
  for (const { 0: whole, 1: comma, 2: name, index } of line.text.matchAll(NAME_IN_LIST)) {
    const end = index + whole.length;
    const written = name.replace(/^`(.*)`$/, '$1');
    const target = apiTarget(written);
    const standsAlone = /^(?:\.?$|,)/.test(line.text.slice(end, end + 2));
    if (target === undefined || !(standsAlone || looksLikeCode(written))) break;
    appendNode(nodes, text(comma));
    nodes.push(reference(target, [text(written)], source.range(line.offset + end - name.length, line.offset + end)));
    length = end;
  }
  return length > 0 ? { nodes, length } : undefined;
}
