import type { Coverpoint } from '../../index.js';
import type { Located } from '../../project/index.js';
import { nameList, paragraph, plain, text } from '../page/build.js';
import type { Block, Column, PageItem } from '../page/page.js';
import { overrideBlocks } from './classes.js';
import { expression, marksOf } from './expressions.js';
import { childrenOf, ofKind, underHeadings, type Member } from './members.js';
import { typeLayout } from './numbers.js';
import type { PageBuilder } from './page-builder.js';
import { signatureOf } from './signatures.js';
import { repeats } from './subject.js';
import { memberTable, valueTable } from './tables.js';

const COVERPOINT_COLUMNS: Column[] = [
  { title: 'Kind', role: 'word' },
  { title: 'Covers', role: 'code' },
];

/** Subroutines, types, macros and the like, each with its signature, in a subsection for each heading. */
export function items(builder: PageBuilder, members: readonly Member[]): Block[] {
  return underHeadings<Member, Block>(
    members,
    (member) => [item(builder, member)],
    (heading, content) => builder.section(heading.title, [...builder.headingProse(heading, members[0]), ...content()]),
  );
}

function item(builder: PageBuilder, member: Located): PageItem {
  const { id = '', guards, inactive } = marksOf(builder, member);
  return {
    type: 'item',
    id,
    guards,
    inactive,
    title: member.declaration.name,
    signature: signatureOf(builder, member),
    language: member.file.language,
    sourceUrl: builder.sourceUrlOf(member),
    blocks: [...builder.doc(member), ...overrideBlocks(builder, member), ...details(builder, member)],
  };
}

function details(builder: PageBuilder, member: Located): Block[] {
  const { kind, name, groups } = member.declaration;
  const children = childrenOf(member);
  if (kind === 'type') return [...typeLayout(builder, member), ...valueTable(builder, children, 'Value')];
  if (kind === 'view') return valueTable(builder, children, 'Value');
  if (kind === 'covergroup') return coverpointTable(builder, ofKind(children, 'coverpoint'));
  if (kind === 'component') {
    const unit = builder.around.project.findUnit(name);
    const hasComments = groups !== undefined || children.some(({ declaration }) => declaration.doc);
    const isAmbiguous = unit && builder.around.originOf(unit.declaration) !== undefined;
    if (!unit || isAmbiguous || hasComments) return valueTable(builder, children, 'Default');
    return [paragraph([text('See '), ...nameList([{ text: name, url: builder.around.urlOf(unit) }]), text('.')])];
  }
  // An argument without a comment is in the signature, and one in a Natural Docs list is in the doc.
  const list = ofKind(children, 'argument');
  const addsToDoc = list.some(
    ({ declaration: { name, doc }, headings }) =>
      headings.length > 0 || (doc && !repeats(member.declaration.doc, `${name} - ${doc.text}`)),
  );
  return addsToDoc ? valueTable(builder, list, 'Default') : [];
}

function coverpointTable(builder: PageBuilder, points: readonly Member<Coverpoint>[]): Block[] {
  return memberTable(builder, points, COVERPOINT_COLUMNS, (point) => [
    plain(point.declaration.keyword),
    expression(builder, point.declaration.expression, point),
  ]);
}
