import type { Declaration } from '../ast/declaration.js';
import { keyOf } from '../code/code.js';
import type { CodeRange } from '../code/expression.js';
import type { Import } from '../outline/facts.js';
import type { ScopeLinks } from './links.js';

/** The parts of `a::b` or `a.b.c`, as they are written. */
export type NamePath = readonly string[];

/** What a name stands for: a declaration of the tree, or a local, label or the like that only the code shows. */
export interface Definition {
  name: string;
  /** The scope that it is declared in. */
  scope: Scope;
  declaration?: Declaration;
  /** What holds the fields or members that its type lists. In `enum {…} a, b;` that is `a` for both. */
  body?: Declaration;
  /** What it is a member of, when that is an enumeration. */
  enumeration?: Declaration;
  /** Where the name of a local is written. */
  place?: { path: string; offset: number };
  /** Where a local's type is written. */
  type?: CodeRange;
  /** The scope that a local opens. */
  members?: Scope;
  /** The other design units or overloaded subprograms that the name could stand for. */
  namesakes?: Definition[];
  /** The scopes that have its members, once `scopesOf` has followed its type. */
  memberScopes?: readonly Scope[];
  isLibrary?: boolean;
  isInactive?: boolean;
  /** Whether it is a member of an enum that stands for a numbered series: `S[3]` declares `S0`, `S1` and `S2`. */
  isSeries?: boolean;
}

/** What scopes need to know beyond the tree. A project and a single file answer differently. */
export interface Environment {
  /** Adds to a scope what its declarations do not say: its imports, base classes and locals. Called once, on first use. */
  complete(scope: Scope): void;
  /** The design unit or package of a name, as a scope sees it. Every look-up of one goes through here. */
  findUnit(name: string, from: Scope, library?: string): Definition | undefined;
  /** The name of a declaration's type, or of the element of an array. */
  typeNameOf(declaration: Declaration, from: Scope): NamePath | undefined;
  /** What Verilog files declare and import outside their units, which simulators share between them. */
  sharedScope(): Scope | undefined;
}

/** The children of these may be, or hold, the members of an enum, which belong to the scope around them. */
const HAS_TYPE = new Set(['type', 'signal', 'port', 'field', 'constant', 'parameter']);
const CONTINUING_KINDS = new Set(['architecture', 'configuration', 'package', 'type']);

/** The names of a file, unit, package, class, subroutine, block or record. Nothing is built until a name is asked for. */
export class Scope {
  /** Its `import`, `export`, `library`, `use` and `context` clauses. */
  imports: Pick<Import, 'kind' | 'path'>[] | undefined;
  /** The names of its base classes. */
  bases: NamePath[] | undefined;
  /** Its VHDL aliases that may stand for a type, whose literals they then bring along. */
  aliases: Definition[] | undefined;
  /** The outermost scopes of the files that it includes and that have trees of their own. */
  included: Scope[] | undefined;
  /** The names that it may declare, though no declaration shows: implicit nets, or the arguments of macros. */
  mentions: Set<string> | undefined;
  /** Whether something unknown may declare any name here. */
  isOpen = false;
  /** Filled and read by `links.ts`. */
  links: ScopeLinks | undefined;
  /** Whether its owner may go on from something that is declared elsewhere, as a body does. */
  readonly mayContinue: boolean;
  private table: Map<string, Definition> | undefined;
  private inner: Map<Declaration, Scope> | undefined;

  constructor(
    readonly environment: Environment,
    readonly isVhdl: boolean,
    readonly declarations: readonly Declaration[] = [],
    readonly parent?: Scope,
    /** The declaration that opens it. */
    readonly owner?: Declaration,
  ) {
    this.mayContinue = owner !== undefined && (CONTINUING_KINDS.has(owner.kind) || owner.name.includes('::'));
  }

  /** By `keyOf` their names. A macro's name has its backtick. */
  get names(): Map<string, Definition> {
    if (this.table) return this.table;
    this.table = new Map();
    this.addDeclarations();
    this.environment.complete(this);
    return this.table;
  }

  keyOf(name: string): string {
    return keyOf(name, this.isVhdl);
  }

  /** What the scope itself declares under a name. */
  get(name: string): Definition | undefined {
    return this.names.get(this.keyOf(name));
  }

  /** Of two definitions of a name, the active one stays, then the one in the tree, then the first. */
  add(definition: Definition, key = this.keyOf(definition.name)): void {
    const rival = this.names.get(key);
    if (!rival || rankOf(definition) > rankOf(rival)) this.names.set(key, definition);
    else if (isSubprogram(rival) && isSubprogram(definition)) (rival.namesakes ??= []).push(definition);
  }

  mention(name: string): void {
    (this.mentions ??= new Set()).add(this.keyOf(name));
  }

  /** The scope that one of its declarations opens. */
  inside(declaration: Declaration): Scope {
    let scope = (this.inner ??= new Map<Declaration, Scope>()).get(declaration);
    if (!scope) {
      scope = new Scope(this.environment, this.isVhdl, declaration.children, this, declaration);
      this.inner.set(declaration, scope);
    }
    return scope;
  }

  /** A scope within it that the tree does not have, such as that of a block. */
  block(): Scope {
    return new Scope(this.environment, this.isVhdl, [], this);
  }

  private addDeclarations(): void {
    let body: Declaration | undefined;
    for (const declaration of this.declarations) {
      const { kind, name, children, inactive } = declaration;
      if (children.length > 0) body = HAS_TYPE.has(kind) ? declaration : undefined;
      else if (body && !listsSameMembers(declaration, body)) body = undefined;
      if (body === declaration) this.addMembers(declaration);
      if (!givesName(declaration)) continue;
      const key = kind === 'macro' ? `\`${name}` : this.keyOf(name);
      const definition: Definition = { name, scope: this, declaration, body, isInactive: inactive };
      this.add(definition, key);
      if (kind === 'alias' && !declaration.type && !declaration.signature) (this.aliases ??= []).push(definition);
    }
  }

  private addMembers(enumeration: Declaration): void {
    for (const declaration of enumeration.children) {
      const { kind, name, inactive } = declaration;
      if (kind === 'member') {
        const isSeries = declaration.dimensions !== undefined;
        this.add({ name, scope: this, declaration, enumeration, isInactive: inactive, isSeries });
      } else if (kind === 'field') this.addMembers(declaration);
    }
  }
}

function isSubprogram({ declaration }: Definition): boolean {
  return declaration?.kind === 'function' || declaration?.kind === 'procedure';
}

function rankOf({ isInactive, declaration }: Definition): number {
  return (isInactive ? 0 : 2) + (declaration ? 1 : 0);
}

/** An architecture and a package body only continue what has the name, and a `bind` declares it somewhere else. */
function givesName(declaration: Declaration): boolean {
  const { kind, name } = declaration;
  return name !== '' && kind !== 'architecture' && kind !== 'bind' && !isBody(declaration);
}

/** Whether it is the body of a VHDL package or protected type that is declared elsewhere. */
export function isBody(declaration: Declaration): boolean {
  return (declaration.kind === 'package' || declaration.kind === 'type') && !!declaration.qualifiers?.includes('body');
}

/** The `b` of `enum {…} a, b;` has the text of the type, but only `a` has the members. */
function listsSameMembers(later: Declaration, first: Declaration): boolean {
  return 'type' in later && 'type' in first && later.type === first.type && later.type?.includes('{') === true;
}
