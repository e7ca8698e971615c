import type { Declaration } from '../ast/declaration.js';
import { addTo, cached, getOrMake } from '../collections.js';
import { nearestFirst } from '../project/files/nearest.js';
import type { ProjectScopes } from '../project/names/project-scopes.js';
import { continuedBy, isPrivate, searchOrderOf } from '../semantic/links.js';
import { findVisible, memberOf, scopesOf } from '../semantic/lookup.js';
import { isBody, type Definition, type Scope } from '../semantic/scope.js';
import { unknown } from './effort.js';

/**
 * Looks names up more strictly than a link needs: it finds every overload, and gives up where a name could mean two
 * things, or means something whose parameters are set elsewhere.
 */
export class StrictLookup {
  private readonly known = new Map<Scope, Map<string, Definition[]>>();
  private bodies: Map<Scope | undefined, Scope[]> | undefined;

  constructor(private readonly scopes: ProjectScopes) {}

  /** What a name means in a part of the declaration `user`. */
  visible(name: string, from: Scope, user: Declaration | undefined): Definition[] {
    const byName = getOrMake(this.known, from, () => new Map<string, Definition[]>());
    const found = getOrMake(byName, name, () => this.search(name, from));
    if (user && found.some((one) => this.scopes.isInOtherAlternative(one, user))) return unknown();
    if (found.length !== 1 || !isDeclaredAfter(found[0], user, from)) return found;
    // Up to its declaration, the name still has any meaning from further out. Verilog's tools disagree on that.
    const earlier = this.search(name, from, found[0]);
    if (earlier.length === 0) return found;
    return from.isVhdl ? earlier : unknown();
  }

  membersOf(owner: Definition, name: string, from: Scope): Definition[] {
    if (owner.isLibrary) return [memberOf(owner, name) ?? unknown()];
    const holders = scopesOf(owner).flatMap((scope) => searchOrderOf(scope, false).scopes);
    const found = this.choose(holders, name, from);
    return found.length > 0 || owner.members?.mentions ? found : unknown();
  }

  /** The scope of the body of a VHDL package, where that is in another file. */
  bodyOf(scope: Scope): Scope | undefined {
    if (!this.bodies) {
      this.bodies = new Map();
      for (const { path, declarations } of this.scopes.project.files) {
        for (const declaration of declarations.filter(isBody)) {
          const body = this.scopes.scopeOfFile(path)?.inside(declaration);
          if (body) addTo(this.bodies, continuedBy(body), body);
        }
      }
    }
    const bodies = this.bodies.get(scope);
    return bodies?.length === 1 ? bodies[0] : undefined;
  }

  private search(name: string, from: Scope, except?: Definition): Definition[] {
    const found: Definition[] = [];
    for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
      const more = this.choose(searchOrderOf(scope, true).scopes, name, from, except);
      if (!more.every(isOverloadable)) return found.length > 0 ? found : more;
      found.push(...more);
    }
    const outermost = found.length > 0 || except ? undefined : findVisible(name, from);
    if (!outermost) return found;
    if (outermost.isLibrary || outermost.declaration?.kind === 'package') return [outermost];
    return this.choose(searchOrderOf(this.scopes.sharedScope(), true).scopes, name, from);
  }

  /** What a name means in `holders`, which are a scope and then all that it imports, inherits or includes. */
  private choose(holders: readonly Scope[], name: string, from: Scope, except?: Definition): Definition[] {
    const key = from.keyOf(name);
    const found: Definition[] = [];
    for (const holder of holders) {
      const one = holder.names.get(key);
      if (!one || one === except || found.includes(one)) continue;
      const isOwn = encloses(one.scope, from);
      if (!isOwn && (one.isInactive || isPrivate(one) || !this.isMeant(one.scope, from))) continue;
      if (!isOwn && hasParameters(one.scope, from)) unknown();
      if (isOverloadable(one)) found.push(one, ...(one.namesakes ?? []));
      else if (found.length > 0 && !found.every(isOverloadable)) unknown();
      // What is declared here or imported by name hides the rest.
      else if (found.length === 0 && (isOwn || one.scope !== holder)) return [one];
      else if (found.length === 0) found.push(one);
    }
    return found;
  }

  /** Of several packages with one name, the nearest by folder is meant. If two differ and are as near, none is known to be. */
  private isMeant({ owner, parent }: Scope, from: Scope): boolean {
    if (owner?.kind !== 'package' || !parent || parent.owner) return true;
    // Where the libraries of both files are stated, a clause has chosen the library.
    const library = this.libraryOf(from) && this.libraryOf(parent);
    const nearest = this.scopes.findUnit(owner.name, from, library);
    const rivals = nearest?.namesakes ?? [];
    if (nearest?.declaration !== owner) return !rivals.some(({ declaration }) => declaration === owner);
    const [user, own] = [from, parent].map((scope) => this.scopes.memberOf(scope)?.input ?? unknown());
    for (const { scope } of rivals) {
      const rival = this.scopes.memberOf(scope)?.input ?? unknown();
      if (nearestFirst(user.path, [rival, own], ({ path }) => path)[0] === rival && rival.text !== own.text) unknown();
    }
    return true;
  }

  private libraryOf(scope: Scope): string | undefined {
    const member = scope.isVhdl ? this.scopes.memberOf(scope) : undefined;
    return member && this.scopes.snapshot.design.factsOf(member.file).library;
  }
}

function isOverloadable({ scope, declaration }: Definition): boolean {
  return scope.isVhdl && ['function', 'procedure', 'member'].includes(declaration?.kind ?? '');
}

function encloses(outer: Scope, inner: Scope | undefined): boolean {
  return !!inner && (inner === outer || continuedBy(inner) === outer || encloses(outer, inner.parent));
}

/** A package may have thousands of declarations, and this is asked for each name that is taken from it. */
const declaresParameters = cached(({ declarations }: Scope) => declarations.some(({ kind }) => kind === 'parameter'));

/** Whether a scope is in a base class or generic package, whose parameters need not have their defaults at `from`. */
function hasParameters(scope: Scope | undefined, from: Scope): boolean {
  if (!scope?.owner || encloses(scope, from)) return false;
  const mayHave = scope.isVhdl || scope.owner.kind !== 'package';
  return (mayHave && declaresParameters(scope)) || hasParameters(scope.parent, from);
}

function isDeclaredAfter({ declaration, scope }: Definition, user: Declaration | undefined, from: Scope): boolean {
  if (!declaration || !user || declaration.kind === 'function' || declaration.range.path !== user.range.path)
    return false;
  if (declaration.nameRange.start.offset < user.range.end.offset) return false;
  let around: Scope | undefined = from;
  while (around && around !== scope) around = around.parent;
  return around !== undefined;
}
