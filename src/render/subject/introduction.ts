import type { RootContent } from 'mdast';
import { parseDoc, type Doc, type Header } from '../../index.js';
import type { Located } from '../../project/index.js';
import { code, facts, nameList, plain } from '../page/build.js';
import type { Block, Facts } from '../page/page.js';
import { capitalize } from '../page/prose.js';
import { FACT_TAGS } from '../page/tags.js';
import { placeAt, type PageBuilder } from './page-builder.js';
import { ancestorChain } from './classes.js';
import { directivesFor, expression } from './expressions.js';
import { placeOf, repeats } from './subject.js';

const DESCRIPTION_FIELDS = ['description', 'purpose'];

/** A longer one is the text of a licence, not its name. */
const LICENCE_LENGTH = 100;

/** What opens a page: the description, then the facts from tags, from the file's header and from the declaration. */
export function introduction(builder: PageBuilder, owner: Located): Block[] {
  const { doc } = owner.declaration;
  const { path } = placeOf(owner);
  const header =
    owner.ancestors.length === 0 || path !== owner.file.path ? builder.around.project.fileAt(path)?.header : undefined;
  const isFirst = owner.file.declarations.find(({ kind }) => kind !== 'macro') === owner.declaration;
  const tagged = doc ? tagFacts(builder, owner, doc) : [];
  const taken = new Set(tagged.map(({ name }) => name.toLowerCase()));
  const otherTags = doc?.tags.filter(({ name }) => !FACT_TAGS.has(name) && name !== 'title') ?? [];
  const fromHeader = headerFacts(header, isFirst && !repeats(doc, header?.description));
  return [
    ...builder.doc(owner, doc && { ...doc, tags: otherTags }),
    ...facts([
      ...declarationFacts(builder, owner),
      ...tagged,
      ...fromHeader.filter(({ name }) => !taken.has(name.toLowerCase())),
    ]),
  ];
}

/** The description is left to the doc, unless the first unit has one of its own that lacks it. */
export function headerFacts(header: Header | undefined, withDescription = false): Facts['facts'] {
  const fields =
    header?.fields.filter(({ name }) => withDescription || !DESCRIPTION_FIELDS.includes(name.toLowerCase())) ?? [];
  const { license = '' } = header ?? {};
  if (license.length <= LICENCE_LENGTH && !fields.some(({ name }) => /^licen[cs]e/i.test(name))) {
    fields.push({ name: 'License', value: license.replace('SPDX-License-Identifier: ', '') });
  }
  return fields.map(({ name, value }) => ({
    name,
    value: value.split('\n').flatMap((line, index) => (index > 0 ? [{ type: 'break' }, ...plain(line)] : plain(line))),
  }));
}

function tagFacts(builder: PageBuilder, owner: Located, doc: Doc): Facts['facts'] {
  return doc.tags
    .filter(({ name }) => FACT_TAGS.has(name))
    .map((tag) => ({
      name: capitalize(tag.name),
      value: builder.prose(tag.blocks ?? [], owner, placeAt(tag.range, owner.file)),
    }));
}

function declarationFacts(builder: PageBuilder, owner: Located): Facts['facts'] {
  const { declaration } = owner;
  const conditions = { name: 'Condition', value: code(directivesFor(declaration.conditions).join(', ')) };
  if (declaration.kind === 'package') return [conditions, { name: 'Instance of', value: code(declaration.of) }];
  if (declaration.kind === 'configuration') {
    return [
      conditions,
      { name: 'Entity', value: code(declaration.of, builder.urlOfName(declaration.of, owner)) },
      { name: 'Architecture', value: code(declaration.architecture) },
    ];
  }
  if (declaration.kind !== 'class') return [conditions];
  const subclasses = builder.around
    .subclassesOf(owner)
    .map((found) => ({ text: found.declaration.name, url: builder.around.urlOf(found) }));
  return [
    conditions,
    { name: 'Extends', value: expression(builder, declaration.extends, owner) },
    { name: 'Ancestors', value: ancestorChain(builder) },
    { name: 'Implements', value: expression(builder, declaration.implements?.join(', '), owner) },
    { name: 'Extended by', value: nameList(subclasses) },
  ];
}

/** The Markdown and reStructuredText files that a unit's comment names with one of the two tags. */
export function customSections(
  builder: PageBuilder,
  owner: Located,
  tagName: 'custom_section_begin' | 'custom_section_end',
): RootContent[] {
  const tags = owner.declaration.doc?.tags.filter(({ name }) => name === tagName) ?? [];
  return tags.flatMap((tag) => {
    const origin = placeAt(tag.range, owner.file);
    const name = tag.text
      .split('\n')[0]
      .trim()
      .replace(/^(["'])(.*)\1$/, '$2');
    const found = builder.around.attachments.document(name, origin.path);
    if ('fault' in found) {
      builder.warn('section-not-found', `The custom section "${name}" ${found.fault}.`, origin);
      return [];
    }
    const { blocks } = parseDoc(found.text, { markup: found.markup });
    return builder.prose(blocks, owner, origin, found.path);
  });
}
