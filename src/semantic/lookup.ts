import { wordList } from '../../grammar/words.js';
import { LIMITS } from '../limits.js';
import { MOST_NAMESAKES, searchOrderOf } from './links.js';
import { typeNameIn } from './name-path.js';
import type { Definition, NamePath, Scope } from './scope.js';

const DESIGN_UNITS = new Set(['module', 'interface', 'program', 'checker', 'package']);
/** The names after one of these and a dot are its own. Anything else has the members of its type. */
const OPENS_SCOPE = new Set([
  ...DESIGN_UNITS,
  ...wordList(`entity architecture component configuration context class generate process modport
    function task procedure property sequence covergroup clocking constraint`),
]);

export function opensScope(kind: string): boolean {
  return OPENS_SCOPE.has(kind);
}

/** What a name means in a scope: the innermost declaration or import of it, and failing that a design unit. */
export function findVisible(name: string, from: Scope): Definition | undefined {
  const key = from.keyOf(name);
  // These libraries need no clause.
  if (from.isVhdl && (key === 'work' || key === 'std')) return { name, scope: from, isLibrary: true };
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const found = findIn(scope, key, true);
    if (found) return found;
  }
  const sharedScope = from.isVhdl ? undefined : from.environment.sharedScope();
  const shared = sharedScope && searchOrderOf(sharedScope, true).findBeyond(key);
  // Of several units with one name, the nearest is meant and not the first.
  if (shared && !DESIGN_UNITS.has(shared.declaration?.kind ?? '')) return shared;
  return from.environment.findUnit(name, from);
}

/** Looks in one scope and in those that it takes names from, but not in those around it. */
function findIn(scope: Scope, key: string, isInside: boolean): Definition | undefined {
  return scope.names.get(key) ?? (hasLinks(scope) ? searchOrderOf(scope, isInside).findBeyond(key) : undefined);
}

/** Most scopes have only their own names. */
function hasLinks(scope: Scope): boolean {
  return scope.mayContinue || (scope.imports ?? scope.bases ?? scope.included ?? scope.aliases) !== undefined;
}

/** What a name means after `owner.` or `owner::`. */
export function memberOf(owner: Definition, name: string): Definition | undefined {
  if (owner.isLibrary) return owner.scope.environment.findUnit(name, owner.scope, owner.name);
  for (const scope of scopesOf(owner)) {
    const found = findIn(scope, scope.keyOf(name), false);
    if (found) return found;
  }
  return undefined;
}

export function followPath(path: NamePath, from: Scope): Definition | undefined {
  let found = findVisible(path[0], from);
  for (let i = 1; found && i < path.length; i++) found = memberOf(found, path[i]);
  return found;
}

const UNKNOWN: readonly Scope[] = [];
/** Bounds the recursion, which a long chain of types would drive. */
let depth = 0;

/** The scopes that have a definition's members: its own, or its type's. Several for namesakes, none when unknown. */
export function scopesOf(definition: Definition): readonly Scope[] {
  if (definition.memberScopes) return definition.memberScopes;
  if (depth > LIMITS.nesting) return UNKNOWN;
  // This stands while the type is followed, and so ends any cycle.
  definition.memberScopes = UNKNOWN;
  depth++;
  definition.memberScopes = findScopes(definition);
  depth--;
  return definition.memberScopes;
}

function findScopes(definition: Definition): readonly Scope[] {
  const { declaration, body, members, scope, namesakes = [] } = definition;
  if (members) return [members];
  if (body) return [scope.inside(body)];
  if (declaration && opensScope(declaration.kind))
    return [scope.inside(declaration), ...namesakes.slice(0, MOST_NAMESAKES).flatMap(scopesOf)];
  const { environment } = scope;
  let type: Definition | undefined;
  if (declaration?.kind === 'instance')
    type = scope.isVhdl ? findVisible(declaration.of, scope) : environment.findUnit(declaration.of, scope);
  else {
    const path = declaration
      ? environment.typeNameOf(declaration, scope)
      : definition.type && typeNameIn(definition.type);
    type = path && followPath(path, scope);
  }
  return type ? scopesOf(type) : UNKNOWN;
}
