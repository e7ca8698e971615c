import type { Declaration, DeclarationKind } from '../ast/declaration.js';
import type { Tree, Unread } from '../code/expression.js';
import { getOrMake } from '../collections.js';
import type { OutlineNode } from '../outline/outline.js';
import { nodeOf } from '../project/internals.js';
import type { ProjectScopes } from '../project/names/project-scopes.js';
import type { Project } from '../project/project.js';
import type { Reading } from '../project/trees/reading.js';
import { opensScope } from '../semantic/lookup.js';
import type { Definition, Scope } from '../semantic/scope.js';
import type { Span } from '../source/span.js';
import { activeScopesOf } from './active-scopes.js';
import { Effort, unknown } from './effort.js';
import { StrictLookup } from './strict-lookup.js';

/** A declaration with all that is needed to read it. */
export interface Item {
  kind: DeclarationKind;
  node: OutlineNode;
  reading: Reading;
  /** Where the names in its type and value are looked up. */
  place: ExpressionPlace;
  /** Absent for what a VHDL subprogram declares. */
  declaration?: Declaration;
  /** For a member, what has the enumeration as its type. */
  enumeration?: Item;
}

/** An argument or variable of a function that is running. Each language has its own kind of value. */
export interface RunningVariable<Value = unknown> {
  kind: 'variable' | 'local type';
  value: Value;
  isConstant?: boolean;
}

/** What a name stands for. A `scope` is a package, library or class, which only leads to other names. */
export type Meaning = Item | RunningVariable | { kind: 'scope'; definition: Definition };

interface Local extends Definition {
  meaning: Meaning;
}

/** What all expressions of one evaluation share: its scopes, its limits, and what has been read so far. */
export class Workings {
  readonly effort = new Effort();
  readonly scopes: ProjectScopes;
  readonly names: StrictLookup;
  /** The text that stands in for the default of a top's parameter. */
  readonly overrides = new Map<Declaration | undefined, string>();
  /** The parts of declarations that have been read. */
  readonly parts = new Map<Span, Unread>();
  private readonly items = new Map<Declaration, Item | undefined>();

  constructor(readonly project: Project) {
    this.scopes = activeScopesOf(project);
    this.names = new StrictLookup(this.scopes);
  }

  /** Gives nothing for a declaration that is switched off or not the project's. */
  itemOf(declaration: Declaration): Item | undefined {
    return getOrMake(this.items, declaration, () => this.findItem(declaration));
  }

  private findItem(declaration: Declaration): Item | undefined {
    const located = this.project.locate(declaration);
    if (!located || declaration.inactive || located.ancestors.some(({ inactive }) => inactive)) return undefined;
    const site = nodeOf(this.project, declaration);
    let scope = this.scopes.scopeAround(located);
    // The fields of a struct or record hide no name.
    while (scope?.owner && !opensScope(scope.owner.kind) && !isProtected(scope.owner)) scope = scope.parent;
    if (!site || !scope) return undefined;
    const parent = declaration.kind === 'member' ? located.ancestors.at(-1) : undefined;
    const place = new ExpressionPlace(this, scope, scope, declaration);
    const { node, reading } = site;
    return { kind: declaration.kind, node, reading, place, declaration, enumeration: parent && this.itemOf(parent) };
  }
}

function isProtected(declaration: Declaration): boolean {
  return declaration.kind === 'type' && declaration.type === 'protected';
}

/** Where an expression stands: a scope of the project, and inside it the blocks of a function that is running. */
export class ExpressionPlace {
  readonly effort: Effort;

  constructor(
    readonly workings: Workings,
    readonly home: Scope,
    private readonly innermost = home,
    /** The declaration that the expression is part of. */
    private readonly user?: Declaration,
  ) {
    this.effort = workings.effort;
  }

  /** The place inside a unit or subprogram that is declared here, with room for variables. */
  inside(declaration: Declaration | undefined): ExpressionPlace {
    return (declaration ? new ExpressionPlace(this.workings, this.home.inside(declaration)) : this).block();
  }

  /** The place inside a block of the running function. */
  block(): ExpressionPlace {
    return new ExpressionPlace(this.workings, this.home, this.innermost.block());
  }

  define<T extends Meaning>(name: string, meaning: T): T {
    const local: Local = { name, scope: this.innermost, meaning };
    this.innermost.names.set(this.home.keyOf(name), local);
    return meaning;
  }

  /** What a name such as `a`, `pkg::a` or `work.pkg.a` stands for: several if overloaded, none if it is no such name. */
  meaningsOf(tree: Tree): Meaning[] {
    if (tree.kind === 'name') return this.find(tree.name);
    if (tree.kind !== (this.home.isVhdl ? 'member' : 'scoped')) return [];
    const owner = this.effort.nested(() => this.meaningsOf(tree.of).at(0));
    if (owner?.kind !== 'scope') return [];
    return this.workings.names.membersOf(owner.definition, tree.name, this.home).map((one) => this.meaningOf(one));
  }

  find(name: string): Meaning[] {
    const key = this.home.keyOf(name);
    for (let scope: Scope | undefined = this.innermost; scope && scope !== this.home; scope = scope.parent) {
      const local = scope.names.get(key) as Local | undefined;
      if (local) return [local.meaning];
    }
    return this.findDeclared(name);
  }

  /** As `find`, without the variables of the running function. */
  findDeclared(name: string): Meaning[] {
    return this.workings.names.visible(name, this.home, this.user).map((one) => this.meaningOf(one));
  }

  private meaningOf(definition: Definition): Meaning {
    const { declaration } = definition;
    // Genvars and the like have no declaration, and no value either.
    if (!declaration || declaration.kind === 'package' || declaration.kind === 'class')
      return { kind: 'scope', definition };
    return this.workings.itemOf(declaration) ?? unknown();
  }
}
