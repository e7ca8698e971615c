import { posix } from 'node:path';
import { isUnit, type DeclarationKind, type Unit } from '../../index.js';
import type { Located } from '../../project/index.js';
import { drawSymbol } from '../diagrams/index.js';
import { facts, paragraph, plain } from '../page/build.js';
import type { Block, Page, Section } from '../page/page.js';
import { renderInstantiation } from '../template/index.js';
import { PageContext, type Surroundings } from './context.js';
import { marksOf, words } from './expressions.js';
import { instanceBlocks, instantiatedByTable } from './instances.js';
import { customSections, headerFacts, introduction } from './introduction.js';
import { items } from './items.js';
import { stateMachineSections } from './state-machines.js';
import { ofKind, placeOf, repeats, UNIT_KINDS, type Member, type Subject } from './subject.js';
import { modportTable, portTable, statementTable, summaryTable, valueTable } from './tables.js';

/** Describes the page of a unit, package, class or file, for either format. */
export async function subjectPage(subject: Subject, around: Surroundings): Promise<Page> {
  const context = new PageContext(subject, around);
  const page = subject.owner ? await declarationPage(context, subject.owner) : filePage(context);
  return { ...page, figures: context.figures.drawn };
}

function filePage(context: PageContext): Page {
  const { file, members } = context.subject;
  const description = file.header?.description;
  return {
    title: posix.basename(file.path),
    kind: 'file',
    source: { text: posix.basename(file.path), url: context.around.sourceUrl(file.path) },
    blocks: [
      ...(repeats(members[0].declaration.doc, description) ? [] : [paragraph(plain(description))]),
      ...facts(headerFacts(file.header)),
      ...declarationSections(context, members),
    ],
  };
}

async function declarationPage(context: PageContext, owner: Located): Promise<Page> {
  const { declaration, ancestors, file } = owner;
  const { members, omitted } = context.subject;
  const unit = isUnit(declaration) ? { ...owner, declaration } : undefined;
  const parameters = valueTable(context, ofKind(members, 'parameter'), 'Default');
  const { path, line } = placeOf(owner);
  return {
    title: declaration.name,
    kind: words(...(declaration.kind === 'class' ? (declaration.qualifiers ?? []) : []), declaration.kind),
    parents: ancestors.map((parent, depth) => ({
      text: parent.name,
      url: context.around.urlOf({ declaration: parent, file, ancestors: ancestors.slice(0, depth) }),
    })),
    subtitle: declaration.doc?.tags.find(({ name }) => name === 'title')?.text,
    source: { text: `${posix.basename(path)}:${line}`, url: context.sourceUrlOf(owner) },
    blocks: [
      ...introduction(context, owner),
      ...(omitted > 0 ? [paragraph(plain(`${omitted} more signals and instances are only in the source.`))] : []),
      ...customSections(context, owner, 'custom_section_begin'),
      ...(unit ? context.section('Symbol', symbol(context, unit)) : []),
      ...context.section(file.language === 'vhdl' ? 'Generics' : 'Parameters', parameters),
      ...(unit ? context.section('Ports', portTable(context, unit, ofKind(members, 'port'))) : []),
      ...(await interior(context, owner, members)),
      ...(await architectures(context)),
      ...(unit ? usage(context, unit) : []),
      ...customSections(context, owner, 'custom_section_end'),
    ],
  };
}

function symbol(context: PageContext, unit: Located<Unit>): Block[] {
  if (!unit.declaration.children.some(({ kind }) => kind === 'port')) return [];
  const { ids } = context.subject;
  const drawing = drawSymbol(unit.declaration, {
    urlOf: (target) => (context.around.inlineFigures && ids.has(target) ? `#${ids.get(target)}` : undefined),
  });
  return context.figure('symbol', drawing, unit);
}

/** An only architecture reads as a part of its entity; several get a section each. */
async function architectures(context: PageContext): Promise<Block[]> {
  const { bodies } = context.subject;
  const blocks: Block[] = [];
  for (const { owner, members } of bodies) {
    const title = `Architecture ${owner.declaration.name}`;
    const doc = context.doc(owner);
    const sections = await interior(context, owner, members);
    if (bodies.length === 1) blocks.push(...context.section(title, doc), ...sections);
    else blocks.push(...context.section(title, [...doc, ...sections]));
  }
  return blocks;
}

async function interior(context: PageContext, owner: Located, members: Member[]): Promise<Section[]> {
  return [
    ...context.section('Modports', modportTable(context, ofKind(members, 'modport'))),
    ...context.section('Instances', await instanceBlocks(context, owner, members)),
    ...(await stateMachineSections(context, owner)),
    ...declarationSections(context, members),
  ];
}

function declarationSections(context: PageContext, members: Member[]): Section[] {
  const { owner, file } = context.subject;
  const listed = (...kinds: DeclarationKind[]): Block[] => items(context, ofKind(members, ...kinds));
  const summaries = (...kinds: DeclarationKind[]): Block[] =>
    summaryTable(ofKind(members, ...kinds), (member) => ({
      ...marksOf(context, member),
      url: context.around.urlOf(member),
    }));
  const subroutines = file.language === 'vhdl' ? 'Subprograms' : 'Functions and tasks';
  const contents: [string, Block[]][] = [
    ['Units', summaries(...UNIT_KINDS, 'package')],
    ['Classes', summaries('class')],
    ['Types', listed('type')],
    ['Constants', valueTable(context, ofKind(members, 'constant'), 'Value')],
    ['Signals', valueTable(context, ofKind(members, 'signal'), 'Initial value')],
    ['Fields', valueTable(context, ofKind(members, 'field'), 'Initial value')],
    [owner?.declaration.kind === 'class' ? 'Methods' : subroutines, listed('function', 'task', 'procedure')],
    ['Components', listed('component')],
    ['Macros', listed('macro')],
    ['Processes', statementTable(context, ofKind(members, 'process'), 'Kind')],
    ['Assignments', statementTable(context, ofKind(members, 'assignment'), 'Target')],
    ['Generate blocks', statementTable(context, ofKind(members, 'generate'), 'Scheme')],
  ];
  return contents.flatMap(([title, blocks]) => context.section(title, blocks));
}

function usage(context: PageContext, { declaration, file }: Located<Unit>): Section[] {
  const { indentSize, tabsToSpaces, spaceInNamedConnection } = context.around.project.settings.vls;
  const code = renderInstantiation(declaration, {
    from: file.language,
    indentSize,
    tabsToSpaces,
    spaceInNamedConnection,
  });
  return [
    ...context.section('Instantiated by', instantiatedByTable(context, declaration)),
    ...context.section('Instantiation', [{ type: 'snippet', language: file.language, code: code.trimEnd() }]),
  ];
}
