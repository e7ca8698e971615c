import { posix } from 'node:path';
import type { DeclarationKind } from '../../index.js';
import type { Located } from '../../project/index.js';
import { groupBy } from '../diagrams/collections.js';
import { code, nameList, paragraph, plain, section, sortedBy, table } from '../page/build.js';
import type { Block, Column, Page, Row } from '../page/page.js';
import { UniqueNames } from '../page/unique-names.js';
import type { Member } from '../subject/members.js';
import { allMembers, type Subject } from '../subject/subject.js';
import { DESCRIPTION, NAME } from '../subject/tables.js';
import { urlIn, VERIFICATION_KINDS, type OverviewPage } from './plan.js';
import type { Site } from './site.js';

export const TITLES: Record<OverviewPage, string> = {
  front: 'Overview',
  units: 'Units',
  files: 'Files',
  signals: 'Signals',
  tasks: 'Tasks',
  functions: 'Functions',
  verification: 'Verification',
};

export const UNIT_GROUPS: [DeclarationKind, string][] = [
  ['module', 'Modules'],
  ['entity', 'Entities'],
  ['architecture', 'Architectures'],
  ['interface', 'Interfaces'],
  ['program', 'Programs'],
  ['checker', 'Checkers'],
  ['package', 'Packages'],
  ['class', 'Classes'],
  ['configuration', 'Configurations'],
  ['context', 'Contexts'],
];

const INDEXED_KINDS: Record<'signals' | 'tasks' | 'functions', DeclarationKind[]> = {
  signals: ['port', 'signal', 'file'],
  tasks: ['task', 'procedure'],
  functions: ['function'],
};

/** A member, and the subject on whose page it stands. */
interface IndexEntry {
  subject: Subject;
  member: Member;
}

/** A shorter index is not cut up by first letter. */
const ROWS_WITHOUT_LETTERS = 60;

export function indexPage(site: Site, name: Exclude<OverviewPage, 'front'>, page: string): Page {
  const blocks = indexBlocks(site, name, page);
  return { title: TITLES[name], blocks: blocks.length > 0 ? blocks : [paragraph(plain(`There are no ${name}.`))] };
}

function indexBlocks(site: Site, name: Exclude<OverviewPage, 'front'>, page: string): Block[] {
  if (name === 'units') return unitIndex(site, page);
  if (name === 'files') return fileIndex(site, page);
  if (name === 'verification') {
    const entries = entriesOf(
      site,
      VERIFICATION_KINDS.map(([kind]) => kind),
    );
    const byKind = groupBy(entries, ({ member }) => indexedKind(site, member));
    return VERIFICATION_KINDS.flatMap(([kind, title]) =>
      section(title, memberIndex(site, page, byKind.get(kind) ?? [], Infinity)),
    );
  }
  return memberIndex(site, page, entriesOf(site, INDEXED_KINDS[name]), ROWS_WITHOUT_LETTERS);
}

/** The page of what a file declares outside units, or else its source. */
export function fileUrl(site: Site, page: string, path: string): string | undefined {
  const subject = site.plan.subjectsByFile.get(path)?.find(({ owner }) => !owner);
  return subject ? site.subjectLabel(page, subject).url : site.sourceUrl(page, path);
}

function unitIndex({ plan }: Site, page: string): Block[] {
  const byKind = groupBy(plan.owners, ({ declaration }) => declaration.kind);
  const rowOf = (owner: Located): Row => {
    const { declaration } = owner;
    const name = code(declaration.name, urlIn(page, plan.addressOf(owner)));
    return { cells: [name, code(plan.origins.get(declaration)), plain(declaration.doc?.summary)] };
  };
  const columns: Column[] = [NAME, { title: 'In', role: 'code' }, DESCRIPTION];
  return UNIT_GROUPS.flatMap(([kind, title]) => section(title, table(columns, (byKind.get(kind) ?? []).map(rowOf))));
}

function fileIndex(site: Site, page: string): Block[] {
  const files = sortedBy(site.project.files, ({ path }) => path);
  const folders = groupBy(files, ({ path }) => posix.dirname(site.plan.shownPath(path)));
  const anchors = new UniqueNames();
  return [...folders].flatMap(([folder, list]): Block[] => {
    const rows = list.map(({ path }) => {
      const labels = (site.plan.subjectsByFile.get(path) ?? []).map((subject) => site.subjectLabel(page, subject));
      return { cells: [code(posix.basename(path), site.sourceUrl(page, path)), nameList(labels)] };
    });
    const blocks = table([NAME, { title: 'Documentation', role: 'prose' }], rows);
    return folders.size > 1 ? section(`${folder}/`, blocks, anchors.claim(folder.replace(/\W/g, '-'))) : blocks;
  });
}

/** The named members of these kinds, in the order of their subjects' names. */
function entriesOf(site: Site, kinds: readonly DeclarationKind[]): IndexEntry[] {
  const entries: IndexEntry[] = [];
  for (const subject of sortedBy(site.plan.subjects.keys(), ({ name }) => name)) {
    for (const member of allMembers(subject)) {
      if (member.declaration.name !== '' && kinds.includes(indexedKind(site, member)))
        entries.push({ subject, member });
    }
  }
  return entries;
}

/** One row for each name, with every place that declares it. */
function memberIndex(site: Site, page: string, entries: IndexEntry[], mostWithoutLetters: number): Block[] {
  const byName = groupBy(entries, ({ member }) => member.declaration.name);
  const names = sortedBy(byName, ([name]) => name);
  const columns: Column[] = [NAME, { title: 'Declared in', role: 'prose' }, DESCRIPTION];
  const tableOf = (list: typeof names): Block[] =>
    table(
      columns,
      list.map(([name, namesakes]) => indexRow(site, page, name, namesakes)),
    );
  if (names.length <= mostWithoutLetters) return tableOf(names);
  const letters = groupBy(names, ([name]) => (/^[a-z]/i.test(name) ? name[0].toUpperCase() : 'Other'));
  return [...letters].flatMap(([letter, list]) => section(letter, tableOf(list)));
}

/** An alias is listed with what it stands for. */
function indexedKind({ resolver }: Site, member: Member): DeclarationKind {
  const { declaration } = member;
  return (
    (declaration.kind === 'alias' && resolver.reference(declaration.of, member)?.declaration.kind) || declaration.kind
  );
}

function indexRow(site: Site, page: string, name: string, entries: IndexEntry[]): Row {
  const firstInEach = entries.filter(({ subject }, index) => index === 0 || subject !== entries[index - 1].subject);
  const labels = firstInEach.map(({ subject, member }) => ({
    text: subject.owner ? site.plan.distinctName(subject.owner.declaration) : posix.basename(subject.name),
    url: urlIn(page, site.plan.addressOf(member)),
  }));
  // Namesakes in different units may have nothing in common, so only a description that they agree on is given.
  const summaries = new Set(entries.map(({ member }) => member.declaration.doc?.summary).filter(Boolean));
  return { cells: [code(name), nameList(labels), plain(summaries.size === 1 ? [...summaries][0] : undefined)] };
}
