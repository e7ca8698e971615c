import { posix } from 'node:path';
import { isUnit, type DeclarationKind, type DeclarationOf, type Unit } from '../../index.js';
import type { Located } from '../../project/index.js';
import { facts, paragraph, plain } from '../page/build.js';
import type { Block, Label, Page, PageSection } from '../page/page.js';
import { renderInstantiation } from '../template/index.js';
import { PageBuilder, type Surroundings } from './page-builder.js';
import { inheritedSections } from './classes.js';
import { words } from './expressions.js';
import type { Graphs } from './graphs.js';
import { withInsidesFolded } from './insides.js';
import { instanceBlocks, instantiatedByTable } from './instances.js';
import { customSections, headerFacts, introduction } from './introduction.js';
import { items } from './items.js';
import { stateMachineSections } from './state-machines.js';
import { ofKind, type Member } from './members.js';
import { placeOf, repeats, UNIT_KINDS, type Subject } from './subject.js';
import { symbolBlocks } from './symbols.js';
import {
  aliasTable,
  type ListedStatement,
  bindTable,
  modportTable,
  portTable,
  statementTable,
  summaryTable,
  valueTable,
} from './tables.js';

/** Describes the page of a unit, package, class or file, for any format. */
export function subjectPage(subject: Subject, around: Surroundings, graphs: Graphs): Page {
  const builder = new PageBuilder(subject, around, graphs);
  const page = subject.owner ? declarationPage(builder, subject.owner) : filePage(builder);
  return { ...page, figures: builder.figures.drawn };
}

function filePage(builder: PageBuilder): Page {
  const { file, members } = builder.subject;
  const description = file.header?.description;
  return {
    title: posix.basename(file.path),
    kind: 'file',
    source: { text: posix.basename(file.path), url: builder.around.sourceUrl(file.path) },
    blocks: [
      ...(repeats(members[0].declaration.doc, description) ? [] : [paragraph(plain(description))]),
      ...facts(headerFacts(file.header)),
      ...declarationSections(builder, members),
    ],
  };
}

function declarationPage(builder: PageBuilder, owner: Located): Page {
  const { declaration, file } = owner;
  const { members, omitted } = builder.subject;
  const unit = isUnit(declaration) ? { ...owner, declaration } : undefined;
  const parameters = valueTable(builder, ofKind(members, 'parameter'), 'Default');
  const { path, line } = placeOf(owner);
  return {
    title: declaration.name,
    kind: words(...(declaration.kind === 'class' ? (declaration.qualifiers ?? []) : []), declaration.kind),
    parents: parentLabels(builder, owner),
    subtitle: declaration.doc?.tags.find(({ name }) => name === 'title')?.text,
    source: { text: `${posix.basename(path)}:${line}`, url: builder.sourceUrlOf(owner) },
    neighbours: builder.around.neighboursOf?.(owner),
    blocks: [
      ...introduction(builder, owner),
      ...(omitted > 0 ? [paragraph(plain(`${omitted} more signals and instances are only in the source.`))] : []),
      ...customSections(builder, owner, 'custom_section_begin'),
      ...(unit ? builder.section('Symbol', symbolBlocks(builder, unit)) : []),
      ...builder.section(file.language === 'vhdl' ? 'Generics' : 'Parameters', parameters, 'parameters'),
      ...builder.section('Ports', portTable(builder, owner, ofKind(members, 'port'))),
      ...interior(builder, owner, members),
      ...architectures(builder),
      ...inheritedSections(builder),
      ...(unit ? usage(builder, unit) : []),
      ...customSections(builder, owner, 'custom_section_end'),
    ],
  };
}

/** What holds a declaration. One at the top of its file that has namesakes gets its library or folder instead. */
function parentLabels({ around }: PageBuilder, { declaration, file, ancestors }: Located): Label[] {
  const origin = around.originOf(declaration);
  if (ancestors.length === 0 && origin !== undefined) return [{ text: origin }];
  return ancestors.map((parent, depth) => ({
    text: parent.name,
    url: around.urlOf({ declaration: parent, file, ancestors: ancestors.slice(0, depth) }),
  }));
}

/** An only architecture reads as a part of its entity; several get a section each. */
function architectures(builder: PageBuilder): Block[] {
  const { bodies } = builder.subject;
  const blocks: Block[] = [];
  for (const { owner, members } of bodies) {
    const title = `Architecture ${owner.declaration.name}`;
    const doc = builder.doc(owner);
    const sections = interior(builder, owner, members);
    if (bodies.length === 1) blocks.push(...builder.section(title, doc, 'architecture'), ...sections);
    else blocks.push(...builder.section(title, [...doc, ...sections], 'architecture'));
  }
  return blocks;
}

function interior(builder: PageBuilder, owner: Located, members: Member[]): PageSection[] {
  return [
    ...builder.section('Modports', modportTable(builder, ofKind(members, 'modport'))),
    ...builder.section('Instances', instanceBlocks(builder, owner, members)),
    ...stateMachineSections(builder, owner),
    ...declarationSections(builder, members),
  ];
}

function declarationSections(builder: PageBuilder, members: Member[]): PageSection[] {
  if (members.length === 0) return [];
  const { owner, file } = builder.subject;
  // Most pages have only a few of the kinds below, so the members are not searched for the others.
  const present = new Set(members.map(({ declaration }) => declaration.kind));
  const hasAny = (kinds: DeclarationKind[]): boolean => kinds.some((kind) => present.has(kind));
  const folded = <Kind extends DeclarationKind>(
    kinds: Kind[],
    list: (members: readonly Member<DeclarationOf<Kind>>[], isFolded: boolean) => Block[],
  ): Block[] => (hasAny(kinds) ? withInsidesFolded(builder, ofKind(members, ...kinds), list) : []);
  const listed = (...kinds: DeclarationKind[]): Block[] => folded(kinds, (list) => items(builder, list));
  // Most of a project's signals and constants are folded, and to evaluate them all would slow a build for few readers.
  const values = (kind: DeclarationKind, title: string): Block[] =>
    folded([kind], (list, isFolded) => valueTable(builder, list, title, !isFolded));
  const statements = (kind: ListedStatement['kind'], title: string): Block[] =>
    folded([kind], (list) => statementTable(builder, list, title));
  const summaries = (...kinds: DeclarationKind[]): Block[] =>
    hasAny(kinds) ? summaryTable(builder, ofKind(members, ...kinds)) : [];
  const subroutines = file.language === 'vhdl' ? 'Subprograms' : 'Functions and tasks';
  const contents: [title: string, blocks: Block[], name?: string][] = [
    ['Units', summaries(...UNIT_KINDS, 'package')],
    ['Classes', summaries('class')],
    ['Types', listed('type')],
    ['Views', listed('view')],
    ['Constants', values('constant', 'Value')],
    ['Signals', values('signal', 'Initial value')],
    ['Fields', values('field', 'Initial value')],
    ['Files', values('file', 'Value')],
    ['Aliases', folded(['alias'], (list) => aliasTable(builder, list))],
    ['Attributes', values('attribute', 'Value')],
    ['Constraints', statements('constraint', 'Qualifiers')],
    [
      owner?.declaration.kind === 'class' ? 'Methods' : subroutines,
      listed('function', 'task', 'procedure'),
      'functions',
    ],
    ['Components', listed('component')],
    ['Macros', listed('macro')],
    ['Clocking blocks', statements('clocking', 'Event')],
    ['Sequences', listed('sequence')],
    ['Properties', listed('property')],
    ['Assertions', statements('assertion', 'Kind')],
    ['Covergroups', listed('covergroup')],
    ['Binds', bindTable(builder, ofKind(members, 'bind'))],
    ['Processes', statements('process', 'Kind')],
    ['Assignments', statements('assignment', 'Target')],
    ['Generate blocks', statements('generate', 'Scheme')],
  ];
  return contents.flatMap(([title, blocks, name]) => builder.section(title, blocks, name));
}

function usage(builder: PageBuilder, { declaration, file }: Located<Unit>): PageSection[] {
  const { indentSize, tabsToSpaces, spaceInNamedConnection } = builder.around.project.settings.vls;
  const code = renderInstantiation(declaration, {
    from: file.language,
    indentSize,
    tabsToSpaces,
    spaceInNamedConnection,
  });
  return [
    ...builder.section('Instantiated by', instantiatedByTable(builder, declaration)),
    ...builder.section('Instantiation', [{ type: 'snippet', language: file.language, code: code.trimEnd() }]),
  ];
}
