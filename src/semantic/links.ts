import { LIMITS } from '../limits.js';
import { followPath, memberOf, scopesOf } from './lookup.js';
import { isBody, Scope, type Definition, type NamePath } from './scope.js';

/** Other scopes that a scope takes names from. */
interface LinkedScopes {
  scopes: Scope[];
  /** Whether the project lacks one of them. */
  isIncomplete: boolean;
  /** Whether the list is still being made. Its own names may be looked up through it meanwhile. */
  isPending: boolean;
}

/** What the clauses and the heading of a scope lead to. Each part is worked out on first use. */
export interface ScopeLinks {
  continued?: LinkedScopes;
  inherited?: LinkedScopes;
  imported?: LinkedScopes;
  fromInside?: SearchOrder;
  fromOutside?: SearchOrder;
}

/** Past this many scopes, one table of all their names is faster than asking each. */
const MOST_SEARCHED_IN_TURN = 24;
/** With more units of one name than this, nothing is sure about their members. */
export const MOST_NAMESAKES = 16;

/** The scopes in which a name is looked for, in order: a scope, then all that it takes names from. */
export class SearchOrder {
  readonly scopes: Scope[] = [];
  /** Whether a name may also come from something that the project does not have. */
  isIncomplete = false;
  /** Whether it was made while one of its lists was still pending, so that it must not be kept. */
  isProvisional = false;
  private merged: Map<string, Definition> | undefined;

  /** Looks a name up in the scopes after the first. `key` comes from `Scope.keyOf`. */
  findBeyond(key: string): Definition | undefined {
    const { scopes } = this;
    if (scopes.length > MOST_SEARCHED_IN_TURN && !this.isProvisional) return (this.merged ??= merge(scopes)).get(key);
    for (let i = 1; i < scopes.length; i++) {
      const found = scopes[i].names.get(key);
      if (found && !isPrivate(found)) return found;
    }
    return undefined;
  }
}

/** The tree lists what only the body of a VHDL package declares among the children of the package. */
export function isPrivate({ declaration, scope }: Definition): boolean {
  return scope.isVhdl && !!declaration && 'qualifiers' in declaration && declaration.qualifiers?.[0] === 'local';
}

function merge(scopes: readonly Scope[]): Map<string, Definition> {
  const merged = new Map<string, Definition>();
  for (const scope of scopes.slice(1).reverse()) {
    for (const [key, found] of scope.names) if (!isPrivate(found)) merged.set(key, found);
  }
  return merged;
}

/** Code inside a scope also sees what the scope imports. From outside, only a package that exports passes that on. */
export function searchOrderOf(scope: Scope, isInside: boolean): SearchOrder {
  const known = isInside ? scope.links?.fromInside : scope.links?.fromOutside;
  if (known) return known;
  const order = new SearchOrder();
  // Each scope, with whether its imports count. A map visits what is added to it meanwhile, and ends any cycle.
  const queue = new Map([[scope, isInside]]);
  const follow = ({ scopes, isIncomplete, isPending }: LinkedScopes, withImports: boolean): void => {
    order.isIncomplete ||= isIncomplete;
    order.isProvisional ||= isPending;
    for (const one of scopes) if (!queue.has(one)) queue.set(one, withImports || one.owner?.kind === 'context');
  };
  let generations = 0;
  for (const [current, withImports] of queue) {
    order.scopes.push(current);
    follow(linkedScopesOf(current, 'continued'), withImports);
    if (current.bases && ++generations > LIMITS.nesting) order.isIncomplete = true;
    else follow(linkedScopesOf(current, 'inherited'), false);
    for (const one of current.included ?? []) if (!queue.has(one)) queue.set(one, withImports);
    if (current.imports && (withImports || current.imports.some(({ kind }) => kind === 'export')))
      follow(linkedScopesOf(current, 'imported'), false);
  }
  if (!order.isProvisional) (scope.links ??= {})[isInside ? 'fromInside' : 'fromOutside'] = order;
  return order;
}

/** What a body belongs to: the entity of an architecture, or the package or class that is declared apart from it. */
export function continuedBy(scope: Scope): Scope | undefined {
  return linkedScopesOf(scope, 'continued').scopes.at(0);
}

/** The first of a class's bases. */
export function baseOf(scope: Scope): Scope | undefined {
  return linkedScopesOf(scope, 'inherited').scopes.at(0);
}

const NONE: LinkedScopes = { scopes: [], isIncomplete: false, isPending: false };
const TOO_DEEP: LinkedScopes = { scopes: [], isIncomplete: true, isPending: true };
/** Bounds the recursion, which a long chain of packages or aliases would drive. */
let depth = 0;

const LINK_FINDERS = { continued: addContinued, inherited: addInherited, imported: addImported };

/** One part of a scope's links, which is worked out the first time. */
function linkedScopesOf(scope: Scope, part: keyof typeof LINK_FINDERS): LinkedScopes {
  // Asking for the names completes the scope.
  if (scope.names.size === 0 && !scope.owner && !scope.imports) return NONE;
  const links = (scope.links ??= {});
  const known = links[part];
  if (known) return known;
  if (depth > LIMITS.nesting) return TOO_DEEP;
  const linked: LinkedScopes = (links[part] = { scopes: [], isIncomplete: false, isPending: true });
  depth++;
  LINK_FINDERS[part](scope, linked);
  depth--;
  linked.isPending = false;
  return linked;
}

function addMembersOf(definition: Definition | undefined, linked: LinkedScopes): void {
  const scopes = definition ? scopesOf(definition) : [];
  linked.isIncomplete ||= scopes.length === 0 || (definition?.namesakes?.length ?? 0) > MOST_NAMESAKES;
  linked.scopes.push(...scopes);
}

function addContinued({ owner, parent, environment }: Scope, linked: LinkedScopes): void {
  if (!owner || !parent) return;
  if (owner.kind === 'architecture' || owner.kind === 'configuration')
    addMembersOf(environment.findUnit(owner.of, parent, 'work'), linked);
  else if (isBody(owner) && !parent.owner) addMembersOf(environment.findUnit(owner.name, parent, 'work'), linked);
  else if (isBody(owner)) addMembersOf(followPath([owner.name], parent), linked);
  else if (!parent.isVhdl && owner.name.includes('::')) {
    const path = owner.name.split('::').map((part) => part.trim());
    addMembersOf(followPath(path.slice(0, -1), parent), linked);
  }
}

/** Base classes, the generic package of an instance, and the literals that the alias of a VHDL type brings along. */
function addInherited(scope: Scope, linked: LinkedScopes): void {
  const { owner, parent } = scope;
  // A class may extend its own type parameter, of which nothing is known.
  for (const path of scope.bases ?? []) addMembersOf(scope.get(path[0]) ?? followPath(path, parent ?? scope), linked);
  if (owner?.kind === 'package' && owner.of && parent) addMembersOf(followPath([owner.of], parent), linked);
  for (const alias of scope.aliases ?? []) linked.scopes.push(...literalsOf(alias));
}

/** The scopes with the literals of an enumeration or the units of a physical type. */
function literalsOf(type: Definition): Scope[] {
  const kind = type.declaration?.kind ?? 'alias';
  if (kind !== 'type' && kind !== 'alias') return [];
  return scopesOf(type).filter(
    ({ owner, declarations }) => owner?.kind === 'type' && declarations.every((one) => one.kind === 'member'),
  );
}

/** What is imported by name comes first, and so wins over a wildcard. */
function addImported(scope: Scope, linked: LinkedScopes): void {
  const named = new Scope(scope.environment, scope.isVhdl);
  linked.scopes.push(named);
  for (const { kind, path } of scope.imports ?? []) {
    const name = path[path.length - 1];
    if (kind === 'library' || path[0] === '*') continue;
    if (kind === 'context') addMembersOf(packageAt(path, scope), linked);
    else if (path.length < 2) continue;
    else if (isWildcard(name, scope)) addMembersOf(packageAt(path.slice(0, -1), scope), linked);
    else addNamed(path, scope, named, linked);
  }
}

/** Matches the end of `import p::*` and of `use work.p.all`. */
function isWildcard(name: string, scope: Scope): boolean {
  return name === '*' || scope.keyOf(name) === (scope.isVhdl ? 'all' : '*');
}

function addNamed(path: NamePath, scope: Scope, named: Scope, linked: LinkedScopes): void {
  const name = path[path.length - 1];
  const from = packageAt(path.slice(0, -1), scope);
  const found = from && memberOf(from, name);
  if (found) named.add(found, named.keyOf(name));
  else named.mention(name);
  if (!scope.isVhdl) return;
  if (found) linked.scopes.push(...literalsOf(found));
  // An unknown type may bring any literal.
  else linked.isIncomplete ||= !from;
}

/** Verilog's imports name a package, whatever else has that name. */
function packageAt(path: NamePath, scope: Scope): Definition | undefined {
  return scope.isVhdl ? followPath(path, scope) : scope.environment.findUnit(path[0], scope);
}
