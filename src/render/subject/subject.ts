import {
  isUnit,
  type Bus,
  type Declaration,
  type DeclarationKind,
  type Doc,
  type Section,
  type SourceFile,
} from '../../index.js';
import type { Located, Project } from '../../project/index.js';
import { sum } from '../diagrams/collections.js';
import { UniqueNames } from '../page/unique-names.js';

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

/** A declaration in a subject, or in one of its generate blocks. */
export interface Member<T extends Declaration = Declaration> extends Located<T> {
  /** The title of the section banner that it stands under. */
  banner?: string;
}

export const UNIT_KINDS: ReadonlySet<DeclarationKind> = new Set(['module', 'entity', 'interface', 'program']);

export const PAGE_KINDS: ReadonlySet<DeclarationKind> = new Set([...UNIT_KINDS, 'package', 'class']);

/** Their children are fields and enumeration members, which are shown too. */
const COMPOSITE_KINDS: ReadonlySet<DeclarationKind> = new Set(['type', 'signal', 'field', 'constant']);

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
  const members = listMembers(file.declarations, file, []).filter(
    ({ declaration: { kind } }) => !PAGE_KINDS.has(kind) && kind !== 'architecture',
  );
  return withAnchors({ name: file.path, file, members, bodies: [], omitted: 0 });
}

export function allMembers({ members, bodies }: Subject): Member[] {
  return [members, ...bodies.map((body) => body.members)].flat();
}

export function ofKind<Kind extends DeclarationKind>(
  members: readonly Member[],
  ...kinds: Kind[]
): Member<Declaration & { kind: Kind }>[] {
  return members.filter((member): member is Member<Declaration & { kind: Kind }> =>
    kinds.includes(member.declaration.kind as Kind),
  );
}

export function childrenOf({ declaration, file, ancestors }: Located): Located[] {
  const path = [...ancestors, declaration];
  return declaration.children.map((child) => ({ declaration: child, file, ancestors: path }));
}

/** The fields or enumeration members of a declaration, at any depth. */
export function partsOf(whole: Located): Located[] {
  if (!COMPOSITE_KINDS.has(whole.declaration.kind)) return [];
  return childrenOf(whole).flatMap((part) => [part, ...partsOf(part)]);
}

/** Where a declaration's name is written. */
export function placeOf({ declaration: { nameRange }, file }: Located): { path: string; line: number } {
  return { path: nameRange.path ?? file.path, line: nameRange.start.line };
}

/** Whether a doc says a text already, white space aside. */
export function repeats(doc: Doc | undefined, text = ''): boolean {
  const squeeze = (words: string): string => words.replace(/\s+/g, '');
  return squeeze(doc?.text ?? '').includes(squeeze(text));
}

function membersOf({ declaration, file, ancestors }: Located): Member[] {
  return listMembers(declaration.children, file, [...ancestors, declaration]);
}

function listMembers(
  declarations: Declaration[],
  file: SourceFile,
  ancestors: Declaration[],
  outer?: string,
): Member[] {
  const parent = ancestors.at(-1);
  let banner = outer;
  let previous: Declaration | undefined;
  return declarations.flatMap((declaration) => {
    const { kind, range } = declaration;
    // A banner in the list of parameters or ports ends with the list.
    if (previous && previous.kind !== kind && ['parameter', 'port'].includes(previous.kind)) banner = undefined;
    const above = range.path === undefined ? lastBefore(file.sections, range.start.offset) : undefined;
    const gapStart = previous?.range.end.offset ?? parent?.range.start.offset ?? 0;
    if (above && above.range.start.offset >= gapStart) banner = above.title;
    if (range.path === undefined) previous = declaration;

    const member = { declaration, file, ancestors, banner };
    const inner =
      kind === 'generate' ? listMembers(declaration.children, file, [...ancestors, declaration], banner) : [];
    const isShown = declaration.doc !== undefined || (kind !== 'generate' && kind !== 'assignment');
    return isShown ? [member, ...inner] : inner;
  });
}

function lastBefore(sections: readonly Section[], offset: number): Section | undefined {
  let [low, high] = [0, sections.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sections[middle].range.start.offset < offset) low = middle + 1;
    else high = middle;
  }
  return sections[low - 1];
}

function withAnchors(contents: Omit<Subject, 'ids'>): Subject {
  const subject: Subject = { ...contents, ids: new Map() };
  const names = new UniqueNames();
  const claim = (kind: string, name: string): string => names.claim(`${kind}.${name.replace(/[^\w$]/g, '_')}`);
  const declaration = subject.owner?.declaration;
  const hiddenPorts = new Map<string, string>();
  for (const bus of declaration && isUnit(declaration) ? declaration.buses : []) {
    const id = claim('bus', bus.name);
    subject.ids.set(bus, id);
    if (!listsPorts(bus)) for (const port of bus.ports) hiddenPorts.set(port, id);
  }
  for (const member of allMembers(subject)) {
    for (const { declaration } of [member, ...partsOf(member)]) {
      const { kind, name } = declaration;
      subject.ids.set(declaration, (kind === 'port' && hiddenPorts.get(name)) || claim(kind, name));
    }
  }
  return subject;
}

export function listsPorts(bus: Bus): boolean {
  return bus.keepPorts || !bus.noTable;
}
