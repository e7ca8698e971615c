import { getOrMake } from '../../collections.js';
import type { Declaration, SourceFile } from '../../index.js';
import type { OutlineNode } from '../../outline/outline.js';
import { opensScope } from '../../semantic/lookup.js';
import { typeNameIn } from '../../semantic/name-path.js';
import { Scope, type Definition, type Environment, type NamePath } from '../../semantic/scope.js';
import { standardPackage } from '../../semantic/standard.js';
import { countBelow } from '../../source/span.js';
import { UnitIndex } from '../design/unit-index.js';
import { nodeOf, snapshotOf, type Snapshot } from '../internals.js';
import type { Located, Project } from '../project.js';
import type { ProjectMember } from '../trees/compilation.js';
import type { Reading } from '../trees/reading.js';
import { Locals } from './locals.js';
import { hasOwnScope } from './regions.js';

/** A file that is no part of another, with its outermost scope. */
interface Root {
  member: ProjectMember;
  scope: Scope;
  /** The answers of `findUnit`, by library and name. */
  units: Map<string, Definition | undefined>;
}

const scopesBySnapshot = new WeakMap<Snapshot, ProjectScopes>();

/** Resolvers and evaluations share one set of scopes until the project is updated. */
export function scopesOfProject(project: Project): ProjectScopes {
  const scopes = scopesBySnapshot.get(snapshotOf(project)) ?? new ProjectScopes(project);
  scopesBySnapshot.set(scopes.snapshot, scopes);
  return scopes;
}

/** The scopes of a project. They are made from its trees when asked for, and completed from its outlines. */
export class ProjectScopes implements Environment {
  readonly snapshot: Snapshot;
  /** Each root is here twice: by its tree and by its scope. */
  private readonly roots = new Map<SourceFile | Scope, Root>();
  private readonly locals = new Map<Reading, Locals>();
  private hosts: Map<Reading, Scope> | undefined;
  private shared: Scope | undefined;

  constructor(readonly project: Project) {
    this.snapshot = snapshotOf(project);
    for (const member of this.snapshot.members.values()) {
      if (member.isFragment) continue;
      const scope = new Scope(this, member.file.language === 'vhdl', member.file.declarations);
      const root: Root = { member, scope, units: new Map() };
      this.roots.set(member.file, root).set(scope, root);
    }
  }

  /** The scope at the top level of a file. For an included file, that is the scope which includes it. */
  scopeOfFile(path: string): Scope | undefined {
    const member = this.snapshot.members.get(path);
    return member && this.scopeOfReading(member.reading);
  }

  scopeOfReading(reading: Reading): Scope | undefined {
    if (reading.isAttached) return (this.hosts ??= this.findHosts()).get(reading);
    return this.roots.get(reading.tree)?.scope;
  }

  /** The scope that a declaration is in. */
  scopeAround({ file, ancestors }: Located): Scope | undefined {
    return ancestors.reduce((scope, one) => scope?.inside(one), this.roots.get(file)?.scope);
  }

  /** The scope that a declaration opens, or else the innermost one around it that code can be in. */
  scopeAt(located: Located): Scope | undefined {
    let scope = this.scopeAround(located)?.inside(located.declaration);
    while (scope?.owner && !holdsCode(scope.owner)) scope = scope.parent;
    return scope;
  }

  definitionOf(located: Located): Definition | undefined {
    const scope = this.scopeAround(located);
    const { declaration } = located;
    const known = scope?.get(declaration.name);
    return known?.declaration === declaration ? known : scope && { name: declaration.name, scope, declaration };
  }

  /** The alternatives of a VHDL generate statement share one scope, though none can see what another declares. */
  isInOtherAlternative({ scope, declaration }: Definition, user: Declaration): boolean {
    if (!scope.isVhdl || scope.owner?.kind !== 'generate' || !declaration) return false;
    const starts = this.siteOf(scope.owner, scope)?.node.alternativeStarts ?? [];
    return countBelow(starts, declaration.range.start.offset) !== countBelow(starts, user.range.start.offset);
  }

  /** The file whose tree a scope is in. */
  memberOf(scope: Scope): ProjectMember | undefined {
    return this.rootOf(scope)?.member;
  }

  localsOf(reading: Reading): Locals {
    return getOrMake(this.locals, reading, () => new Locals(reading));
  }

  complete(scope: Scope): void {
    const { owner } = scope;
    const root = this.roots.get(scope);
    if (root) {
      const paths = root.member.preprocessed.steps.flatMap(({ include, isInactive }) =>
        isInactive ? [] : (include?.path ?? []),
      );
      const files = paths.flatMap((path) => this.snapshot.members.get(path)?.file ?? []);
      if (files.length > 0) scope.included = files.flatMap((file) => this.roots.get(file)?.scope ?? []);
      this.addTopLevel(root.member.reading, scope);
    }
    const site = owner && holdsCode(owner) ? this.siteOf(owner, scope) : undefined;
    if (!owner || !site || !hasOwnScope(site.node)) return;
    this.localsOf(site.reading).addInside(site.node, scope);
    for (const { node, reading } of site.reading.attached) if (node === site.node) this.addTopLevel(reading, scope);
    // An expanded name may start with the name of the architecture that it stands in.
    if (owner.kind === 'architecture' && !scope.get(owner.name))
      scope.add({ name: owner.name, scope, declaration: owner, members: scope });
  }

  findUnit(name: string, from: Scope, library?: string): Definition | undefined {
    const root = this.rootOf(from);
    if (!root) return undefined;
    const key = library === undefined ? name : `${library} ${name}`;
    return getOrMake(root.units, key, () => this.searchUnit(name, root.member.file, library));
  }

  typeNameOf(declaration: Declaration, from: Scope): NamePath | undefined {
    const site = this.siteOf(declaration, from);
    if (!site) return undefined;
    const { node, reading } = site;
    // The type of a port may be in the declaration of its variable.
    const span = node.repeats?.findLast(({ kind }) => kind === 'signal')?.typeSpan ?? node.typeSpan;
    const written = span ?? (node.kind === 'alias' ? node.defaultSpan : undefined);
    return written && typeNameIn(this.localsOf(reading).rangeOf(written));
  }

  sharedScope(): Scope {
    if (this.shared) return this.shared;
    this.shared = new Scope(this, false);
    const scopes = new Set(Array.from(this.roots.values(), ({ scope }) => scope));
    this.shared.included = [...scopes].filter(({ isVhdl }) => !isVhdl);
    return this.shared;
  }

  private searchUnit(name: string, from: SourceFile, library: string | undefined): Definition | undefined {
    const standard = library === undefined ? undefined : standardPackage(library, name);
    if (standard) return standard;
    const { units, packages, configurations } = this.snapshot.design;
    for (const index of [units, packages, configurations]) {
      const candidates: Located[] = index.candidates({ name, from, library });
      const nearest = UnitIndex.nearest(candidates, from);
      const scope = nearest && this.scopeAround(nearest);
      if (!scope) continue;
      const namesakes = candidates.flatMap((one) => (one === nearest ? [] : (this.definitionOf(one) ?? [])));
      return { name: nearest.declaration.name, scope, declaration: nearest.declaration, namesakes };
    }
    return undefined;
  }

  private rootOf(scope: Scope): Root | undefined {
    let outermost = scope;
    while (outermost.parent) outermost = outermost.parent;
    return this.roots.get(outermost);
  }

  private siteOf(declaration: Declaration, scope: Scope): { node: OutlineNode; reading: Reading } | undefined {
    const { path } = declaration.range;
    const reading = (path === undefined ? this.memberOf(scope) : this.snapshot.members.get(path))?.reading;
    const node = reading?.nodeOf(declaration);
    // A file that is included in several places has a reading for each, and only the first is its member's.
    return reading && node ? { node, reading } : nodeOf(this.project, declaration);
  }

  private addTopLevel(reading: Reading, scope: Scope): void {
    this.localsOf(reading).addTopLevel(scope);
    for (const one of reading.attached) if (!one.node) this.addTopLevel(one.reading, scope);
  }

  /** The scope that each attached file is first included in. */
  private findHosts(): Map<Reading, Scope> {
    const hosts = new Map<Reading, Scope>();
    const add = ({ attached }: Reading, topLevel: Scope): void => {
      for (const { node, reading } of attached) {
        const located = node?.declaration && this.project.locate(node.declaration);
        const scope = (located && this.scopeAt(located)) ?? topLevel;
        if (!hosts.has(reading)) hosts.set(reading, scope);
        add(reading, scope);
      }
    };
    for (const [key, { member, scope }] of this.roots) if (key === scope) add(member.reading, scope);
    return hosts;
  }
}

function holdsCode(declaration: Declaration): boolean {
  return opensScope(declaration.kind) || (declaration.kind === 'type' && declaration.type === 'protected');
}
