import type { BlockContent, RootContent } from 'mdast';
import type { Declaration, Doc, Tag } from '../../index.js';
import { nameList, paragraph, strong, text } from './build.js';
import { capitalize } from './prose.js';

const CALLOUTS = new Set(['note', 'warning', 'deprecated', 'todo', 'attention', 'bug', 'important', 'tip']);

/** Their text or image is in the prose already, or they name a file to include. */
const NOT_SHOWN = new Set(['brief', 'details', 'image', 'custom_section_begin', 'custom_section_end']);

/** On a unit, these stand beside the fields of the file's header. */
export const FACT_TAGS: ReadonlySet<string> = new Set(['author', 'version', 'project', 'copyright', 'date', 'file']);

const LABELS = new Map([
  ['return', 'Returns'],
  ['see', 'See also'],
  ['sa', 'See also'],
  ['param', 'Parameter'],
  ['returns', 'Returns'],
  ...[...FACT_TAGS, 'title'].map((name) => [name, capitalize(name)] as const),
]);

/** A doc's prose, then its tags. A `@param` that became the doc of one of `children` is shown there instead. */
export function blocksWithTags(doc: Doc, children: readonly Declaration[] = []): RootContent[] {
  if (doc.tags.length === 0) return doc.blocks;
  const texts = new Map(children.map((child) => [child.name.toLowerCase(), child.doc?.text]));
  const isShownByChild = ({ parameter, text }: Tag): boolean => {
    const childText = parameter && texts.get(parameter.toLowerCase());
    return !!childText && text.endsWith(childText);
  };
  const shown = doc.tags.filter((tag) => !NOT_SHOWN.has(tag.name) && !isShownByChild(tag));
  return [...doc.blocks, ...shown.flatMap(tagBlocks)];
}

function tagBlocks({ name, parameter, blocks = [] }: Tag): RootContent[] {
  if (CALLOUTS.has(name)) return [{ type: 'admonition', kind: name, children: blocks as BlockContent[] }];
  const title = LABELS.get(name);
  const subject = parameter ? [text(' '), ...nameList([{ text: parameter }])] : [];
  const label = strong(title ? [text(title), ...subject, text(':')] : [text(`@${name}`)]);
  const opening = blocks[0]?.type === 'paragraph' ? [text(' '), ...blocks[0].children] : [];
  const line = {
    ...paragraph([label, ...opening]),
    data: { hProperties: { className: [title ? 'tag' : 'tag-unknown'] } },
  };
  return [line, ...blocks.slice(opening.length > 0 ? 1 : 0)];
}
