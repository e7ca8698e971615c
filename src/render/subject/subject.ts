import type { Bus, Declaration, DeclarationKind, Doc, SourceFile } from '../../index.js';
import type { Located, Project } from '../../project/index.js';
import { sum } from '../diagrams/collections.js';
import { UniqueNames } from '../page/unique-names.js';
import { membersOf, membersOfFile, partsOf, type Member } from './members.js';

/** What one page documents: a unit, package or class, or what a file declares outside those. */
export interface Subject {
  name: string;
  file: SourceFile;
  /** Absent for a file. */
  owner?: Located;
  members: Member[];
  /** The architectures of an entity. */
  bodies: { owner: Located; members: Member[] }[];
  /** How many signals and instances are too many to list. */
  omitted: number;
  /** The anchor of everything that the page shows. */
  ids: Map<Declaration | Bus, string>;
}

export const UNIT_KINDS: ReadonlySet<DeclarationKind> = new Set([
  'module',
  'entity',
  'interface',
  'program',
  'checker',
]);

export const PAGE_KINDS: ReadonlySet<DeclarationKind> = new Set([
  ...UNIT_KINDS,
  'package',
  'class',
  'configuration',
  'context',
]);

/** No browser shows a netlist's million cells and nets in one page, and no reader wants them there. */
const MOST_WITHOUT_DOCS = 20_000;

export function subjectOf(project: Project, owner: Located): Subject {
  const { declaration, file } = owner;
  const counts = { signal: 0, instance: 0 };
  const isListed = ({ declaration: { kind, doc } }: Member): boolean =>
    doc !== undefined || (kind !== 'signal' && kind !== 'instance') || ++counts[kind] <= MOST_WITHOUT_DOCS;
  const members = membersOf(owner).filter(isListed);
  const architectures = declaration.kind === 'entity' ? project.architecturesOf(declaration) : [];
  const bodies = architectures.map((body) => ({ owner: body, members: membersOf(body).filter(isListed) }));
  const omitted = sum(Object.values(counts).map((count) => Math.max(0, count - MOST_WITHOUT_DOCS)));
  return withAnchors({ name: declaration.name, file, owner, members, bodies, omitted });
}

export function fileSubject(file: SourceFile): Subject {
  const members = membersOfFile(file).filter(
    ({ declaration: { kind } }) => !PAGE_KINDS.has(kind) && kind !== 'architecture',
  );
  return withAnchors({ name: file.path, file, members, bodies: [], omitted: 0 });
}

export function allMembers({ members, bodies }: Subject): Member[] {
  return members.concat(...bodies.map((body) => body.members));
}

/** Where a declaration's name is written. */
export function placeOf({ declaration: { nameRange }, file }: Located): { path: string; line: number } {
  return { path: nameRange.path ?? file.path, line: nameRange.start.line };
}

/** Whether a doc says a text already, white space aside. */
export function repeats(doc: Doc | undefined, text = ''): boolean {
  if (text === '' || doc?.text === text) return true;
  const squeeze = (words: string): string => words.replace(/\s+/g, '');
  return squeeze(doc?.text ?? '').includes(squeeze(text));
}

function withAnchors(contents: Omit<Subject, 'ids'>): Subject {
  const subject: Subject = { ...contents, ids: new Map() };
  const names = new UniqueNames();
  const claim = (kind: string, name: string): string => names.claim(`${kind}.${name.replace(/[^\w$]/g, '_')}`);
  const declaration = subject.owner?.declaration;
  const hiddenPorts = new Map<string, string>();
  for (const bus of declaration ? busesOf(declaration) : []) {
    const id = claim('bus', bus.name);
    subject.ids.set(bus, id);
    if (!listsPorts(bus)) for (const port of bus.ports) hiddenPorts.set(port, id);
  }
  const add = (member: Member): void => {
    const { kind, name } = member.declaration;
    subject.ids.set(member.declaration, (kind === 'port' && hiddenPorts.get(name)) || claim(kind, name));
    partsOf(member).forEach(add);
  };
  allMembers(subject).forEach(add);
  return subject;
}

export function busesOf(declaration: Declaration): readonly Bus[] {
  return 'buses' in declaration ? declaration.buses : [];
}

/** Whether the table of ports has a row for each port of the bus. */
export function listsPorts(bus: Bus): boolean {
  return bus.keepPorts || !bus.noTable;
}
