import {
  partitionPoint,
  type Declaration,
  type DeclarationKind,
  type Doc,
  type Group,
  type Section,
  type SourceFile,
} from '../../index.js';
import type { Located } from '../../project/index.js';
import { runsBy } from '../diagrams/collections.js';

/** A declaration that a page lists. */
export interface Member<T extends Declaration = Declaration> extends Located<T> {
  /** The headings that it stands under, outermost first. Members under one heading share the object. */
  headings: readonly MemberHeading[];
}

/** A group of the tree, or a section banner over declarations that no group holds. */
export interface MemberHeading {
  title: string;
  doc?: Doc;
  /** A banner, such as `---- Signals ----`, divides the file, and may say no more than the title of a table. */
  isBanner: boolean;
}

/** Their children are fields, enumeration members and the like, which are shown with them. */
const COMPOSITE_KINDS: ReadonlySet<DeclarationKind> = new Set([
  'type',
  'signal',
  'field',
  'constant',
  'covergroup',
  'view',
]);

/** No group holds these, so a banner heads them even after its group has ended. */
const STATEMENT_KINDS: ReadonlySet<DeclarationKind> = new Set([
  'process',
  'instance',
  'generate',
  'assignment',
  'assertion',
  'bind',
]);

const NO_HEADINGS: readonly MemberHeading[] = [];

/** What a unit, package or class declares, with what its generate blocks declare. */
export function membersOf({ declaration, file, ancestors }: Located): Member[] {
  return listMembers(declaration.children, file, [...ancestors, declaration]);
}

/** What a file declares at its top. */
export function membersOfFile(file: SourceFile): Member[] {
  return listMembers(file.declarations, file, []);
}

/** The children of a small declaration, such as a type or a function. Only groups head them. */
export function childrenOf({ declaration, file, ancestors }: Located): Member[] {
  const path = [...ancestors, declaration];
  const headingsOf = groupHeadings(declaration, file);
  return declaration.children.map((child) => ({
    declaration: child,
    file,
    ancestors: path,
    headings: headingsOf(child),
  }));
}

/** The fields, enumeration members or coverpoints of a declaration. */
export function partsOf(whole: Located): Member[] {
  const { kind, children } = whole.declaration;
  return children.length > 0 && COMPOSITE_KINDS.has(kind) ? childrenOf(whole) : [];
}

export function ofKind<Kind extends DeclarationKind>(
  members: readonly Member[],
  ...kinds: Kind[]
): Member<Declaration & { kind: Kind }>[] {
  return members.filter((member): member is Member<Declaration & { kind: Kind }> =>
    kinds.includes(member.declaration.kind as Kind),
  );
}

/**
 * Lays out members under their headings. `each` gives the content for a member, and `under` puts a heading over the content
 * of a run of members. `depth` counts the headings further out. A lone banner over them all is left out.
 */
export function underHeadings<M extends Member, Content>(
  members: readonly M[],
  each: (member: M, depth: number) => Content[],
  under: (heading: MemberHeading, content: () => Content[], depth: number) => Content[],
): Content[] {
  if (members.length === 0) return [];
  const first = members[0].headings.at(0);
  const skipped = first?.isBanner && !first.doc && members.every(({ headings }) => headings[0] === first) ? 1 : 0;
  const layOut = (list: readonly M[], depth: number): Content[] => {
    const content: Content[] = [];
    const add = (piece: Content): number => content.push(piece);
    for (const { key: heading, items: run } of runsBy(list, ({ headings }) => headings.at(skipped + depth))) {
      if (heading) under(heading, () => layOut(run, depth + 1), depth).forEach(add);
      else for (const member of run) each(member, depth).forEach(add);
    }
    return content;
  };
  return layOut(members, 0);
}

/** `outer` is the banner over the generate block that holds the declarations. */
function listMembers(
  declarations: Declaration[],
  file: SourceFile,
  ancestors: Declaration[],
  outer = NO_HEADINGS,
  members: Member[] = [],
): Member[] {
  const parent = ancestors.at(-1);
  const headingsOf = groupHeadings(parent, file);
  let banner = outer;
  let bannerIsGroup = false;
  let previous: Declaration | undefined;
  for (const declaration of declarations) {
    const { kind, range } = declaration;
    // A banner in the list of parameters or ports ends with the list.
    const wasInList = previous?.kind === 'parameter' || previous?.kind === 'port';
    if (wasInList && previous?.kind !== kind) banner = NO_HEADINGS;
    if (range.path === undefined) {
      const above = lastSectionBefore(file, range.start.offset);
      if (above && above.range.start.offset >= (previous?.range.end.offset ?? parent?.range.start.offset ?? 0)) {
        banner = [{ title: above.title, isBanner: true }];
        bannerIsGroup = parent?.groups?.some((group) => isSameComment(group, above)) ?? false;
      }
      previous = declaration;
    }
    const grouped = headingsOf(declaration);
    const headings = grouped.length > 0 || (bannerIsGroup && !STATEMENT_KINDS.has(kind)) ? grouped : banner;
    const isShown = declaration.doc !== undefined || (kind !== 'generate' && kind !== 'assignment');
    if (isShown) members.push({ declaration, file, ancestors, headings });
    if (kind === 'generate') listMembers(declaration.children, file, [...ancestors, declaration], banner, members);
  }
  return members;
}

/** Tells which of a declaration's groups each of its children is in. */
function groupHeadings(
  parent: Declaration | undefined,
  file: SourceFile,
): (child: Declaration) => readonly MemberHeading[] {
  if (!parent?.groups) return () => NO_HEADINGS;
  const byName = new Map<string, { group: Group; names: Set<string>; headings: MemberHeading[] }[]>();
  for (const group of parent.groups) {
    const { title, doc, members, range } = group;
    const outer = byName.get(members[0])?.findLast(({ names }) => members.every((name) => names.has(name)));
    const section = range.path === undefined ? lastSectionBefore(file, range.end.offset) : undefined;
    const heading = { title, doc, isBanner: section !== undefined && isSameComment(group, section) };
    const entry = { group, names: new Set(members), headings: [...(outer?.headings ?? []), heading] };
    for (const name of entry.names) byName.set(name, [...(byName.get(name) ?? []), entry]);
  }
  return ({ name, kind, range }) => {
    // Overloads share a name, so a heading below one is another's. Only a port may be named above its heading.
    const isAbove = ({ range: own }: Group): boolean =>
      kind === 'port' || own.path !== range.path || own.start.offset < range.end.offset;
    return byName.get(name)?.findLast(({ group }) => isAbove(group))?.headings ?? NO_HEADINGS;
  };
}

function lastSectionBefore({ sections }: SourceFile, offset: number): Section | undefined {
  return sections[partitionPoint(sections.length, (index) => sections[index].range.start.offset < offset) - 1];
}

function isSameComment({ range }: Group, section: Section): boolean {
  return (
    range.path === undefined &&
    range.start.offset < section.range.end.offset &&
    section.range.start.offset < range.end.offset
  );
}
