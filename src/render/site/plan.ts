import { posix } from 'node:path';
import { walk, type Declaration, type DeclarationKind, type SourceFile } from '../../index.js';
import type { Located, Project, ProjectDiagnostic } from '../../project/index.js';
import { FileNames, urlBetween } from '../files/file-names.js';
import { hostedSources, type SourceUrl } from '../files/hosted-sources.js';
import { sortedBy } from '../page/build.js';
import { EXTENSIONS } from '../page/formats.js';
import { fileSubject, PAGE_KINDS, placeOf, subjectOf, type Subject } from '../subject/subject.js';
import { tellNamesakesApart } from './namesakes.js';
import { isHtml, linesPerPage, type AnySiteOptions, type OverviewName } from './options.js';
import { publishedSources } from './published-sources.js';

/** A page, from the root of the output, and an anchor in it. */
export interface Address {
  path: string;
  id?: string;
}

/** A site has the index `verification` only if it has something to list there. */
export type OverviewPage = OverviewName | 'verification';

/** The kinds that the index `verification` lists, each with the title of its section. */
export const VERIFICATION_KINDS: [DeclarationKind, string][] = [
  ['assertion', 'Assertions'],
  ['property', 'Properties'],
  ['sequence', 'Sequences'],
  ['covergroup', 'Covergroups'],
  ['constraint', 'Constraints'],
  ['clocking', 'Clocking blocks'],
  ['bind', 'Binds'],
];

const OVERVIEWS: readonly OverviewName[] = ['front', 'units', 'files', 'signals', 'tasks', 'functions'];

/** Which pages a site has and where everything stands, decided before any page is written so that no link is dead. */
export class SitePlan {
  readonly overviews = new Map<OverviewPage, string>();
  readonly subjects = new Map<Subject, string>();
  /** The declarations that have a page, sorted by name. */
  readonly owners: Located[];
  /** Those of them that are not in a library, which the front page lists. */
  readonly listedOwners: Located[];
  /** For each owner that shares its name with another, the library or folder that tells it apart. */
  readonly origins: Map<Declaration, string>;
  /** The pages of each source file, by its path. Only HTML has any. */
  readonly sources = new Map<string, string[]>();
  /** The subjects that are written in each file, by its path. */
  readonly subjectsByFile = new Map<string, Subject[]>();
  /** What the names of pages end in. */
  readonly ending: string;
  /** One for each source file that gets no page. */
  readonly warnings: ProjectDiagnostic[] = [];
  /** Where a file is hosted. One that is gets no source page. */
  readonly hostedUrl: SourceUrl;
  private readonly addresses = new Map<Declaration, Address>();
  private readonly outerFolder: string;
  private readonly names = new FileNames();

  constructor(
    readonly project: Project,
    readonly options: AnySiteOptions,
  ) {
    this.hostedUrl = hostedSources(options.sourceUrl);
    const compression = options.compress ? '.gz' : '';
    const extension = EXTENSIONS[options.format ?? 'html'];
    this.ending = extension + compression;
    for (const name of OVERVIEWS) {
      const file = options.pages?.[name] ?? (name === 'front' ? 'index' : name) + extension;
      if (file) this.overviews.set(name, file + compression);
    }
    const shared = sharedFolder(project.files.map(({ path }) => path));
    this.outerFolder = shared.startsWith('../') ? shared : '';
    for (const { path } of project.files) this.subjectsByFile.set(path, []);
    const owners = pageOwners(project);
    this.owners = sortedBy(owners, ({ declaration }) => declaration.name);
    this.listedOwners = this.owners.filter(({ file }) => !project.isLibrary(file.path));
    this.origins = tellNamesakesApart(
      project,
      owners.filter((owner) => !isPackageBody(owner)),
    );
    for (const owner of owners) this.add(subjectOf(project, owner), 'units', placeOf(owner).path);
    for (const subject of project.files.map(fileSubject)) {
      if (subject.members.length > 0) this.add(subject, 'files', subject.file.path);
    }
    const verification = `verification${this.ending}`;
    const hasRoom = this.overviews.has('units') && ![...this.overviews.values()].includes(verification);
    if (hasRoom && hasVerification(this.addresses.keys())) this.overviews.set('verification', verification);
    if (isHtml(options)) {
      const { files, warnings } = publishedSources(project);
      const isHere = ({ path }: { path: string }): boolean => this.hostedUrl(path) === undefined;
      this.addSources(files.filter(isHere));
      this.warnings = warnings.filter(isHere);
    }
  }

  pageOf(subject: Subject): string {
    const path = this.subjects.get(subject);
    if (path === undefined) throw new RangeError(`"${subject.name}" has no page.`);
    return path;
  }

  /** As in `top (boards/a/)`, where the name alone would not tell which one is meant. */
  distinctName(declaration: Declaration): string {
    const origin = this.origins.get(declaration);
    return origin === undefined ? declaration.name : `${declaration.name} (${origin})`;
  }

  /** What has no anchor of its own, such as an argument, is shown with what holds it. */
  addressOf({ declaration, ancestors }: Located): Address | undefined {
    let address = this.addresses.get(declaration);
    for (let depth = ancestors.length - 1; !address && depth >= 0; depth--)
      address = this.addresses.get(ancestors[depth]);
    return address;
  }

  sourceAddress(path: string, line?: number): Address | undefined {
    const page = this.sources.get(path)?.[Math.floor(((line ?? 1) - 1) / linesPerPage(this.options))];
    return page === undefined ? undefined : { path: page, id: line === undefined ? undefined : `L${line}` };
  }

  /** The way to sources outside the working folder says nothing to a reader. */
  shownPath(path: string): string {
    return path.slice(this.outerFolder.length);
  }

  private add(subject: Subject, folder: string, writtenIn: string): void {
    const name = subject.owner ? subject.name.replaceAll('.', '_') : posix.basename(subject.name);
    const path = this.names.claim(folder, name, this.ending);
    this.subjects.set(subject, path);
    (this.subjectsByFile.get(writtenIn) ?? this.subjectsByFile.get(subject.file.path))?.push(subject);
    // A class has a row in its package too, but its own page is the better address.
    for (const [shown, id] of subject.ids) {
      if ('kind' in shown && !PAGE_KINDS.has(shown.kind)) this.addresses.set(shown, { path, id });
    }
    for (const { owner } of [subject, ...subject.bodies]) if (owner) this.addresses.set(owner.declaration, { path });
    const origin = subject.owner && this.origins.get(subject.owner.declaration);
    if (origin) for (const { owner } of subject.bodies) this.origins.set(owner.declaration, origin);
  }

  private addSources(files: readonly SourceFile[]): void {
    for (const { path } of files) {
      const text = this.project.textOf(path);
      if (text === undefined) continue;
      const end = Math.max(0, text.length - (text.endsWith('\r\n') ? 2 : 1));
      const lastLine = this.project.rangeOf(path, { start: end, end }).start.line;
      const length = Math.ceil(lastLine / linesPerPage(this.options));
      const pages = Array.from({ length }, (_, index) =>
        this.names.claimPath('source', this.shownPath(path), (index > 0 ? `.p${index + 1}` : '') + this.ending),
      );
      this.sources.set(path, pages);
    }
  }
}

/** The way from a page to an address. */
export function urlIn(page: string, address: Address | undefined): string | undefined {
  if (!address) return undefined;
  const { path, id } = address;
  if (id === undefined) return urlBetween(page, path);
  return `${path === page ? '' : urlBetween(page, path)}#${id}`;
}

function hasVerification(declarations: Iterable<Declaration>): boolean {
  const kinds = new Set(VERIFICATION_KINDS.map(([kind]) => kind));
  for (const { kind, name } of declarations) if (name !== '' && kinds.has(kind)) return true;
  return false;
}

/** The unit that instances of a name stand for comes before its namesakes, so that it gets the plain file name. */
function pageOwners(project: Project): Located[] {
  const owners: Located[] = [];
  const architectures: Located[] = [];
  for (const file of project.files) {
    walk(file, (declaration, ancestors) => {
      const hasPage = PAGE_KINDS.has(declaration.kind);
      if (!hasPage && declaration.kind !== 'architecture') return;
      (hasPage ? owners : architectures).push({ declaration, file, ancestors: [...ancestors] });
    });
  }
  const bodies = new Set<Declaration>(
    owners
      .flatMap(({ declaration }) => (declaration.kind === 'entity' ? project.architecturesOf(declaration) : []))
      .map(({ declaration }) => declaration),
  );
  const isChosen = ({ declaration }: Located): boolean =>
    project.findUnit(declaration.name)?.declaration === declaration;
  const chosen = new Set(owners.filter(isChosen));
  const others = owners.filter((owner) => !chosen.has(owner));
  const withoutEntity = architectures.filter(({ declaration }) => !bodies.has(declaration));
  return [
    ...chosen,
    ...others.filter((owner) => !isPackageBody(owner)),
    ...others.filter(isPackageBody),
    ...withoutEntity,
  ];
}

function isPackageBody({ declaration }: Located): boolean {
  return declaration.kind === 'package' && declaration.qualifiers !== undefined;
}

/** The folder that all paths start with, with its `/`. */
export function sharedFolder(paths: readonly string[]): string {
  let shared = paths[0]?.slice(0, paths[0].lastIndexOf('/') + 1) ?? '';
  for (const path of paths) while (!path.startsWith(shared)) shared = shared.replace(/[^/]*\/$/, '');
  return shared;
}
