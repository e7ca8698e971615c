import { Code } from '../../code/code.js';
import type { CodeRange } from '../../code/expression.js';
import { LIMITS } from '../../limits.js';
import type { OutlineNode } from '../../outline/outline.js';
import { findVisible, memberOf } from '../../semantic/lookup.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import { inSourceOrder, type Span } from '../../source/span.js';
import type { Reading } from '../trees/reading.js';
import type { Locals } from './locals.js';
import { hasOwnScope, placesWithin, type Region, type WrittenPlace } from './regions.js';

/**
 * Where a name may be declared:
 * - `plain`: in the scopes around it.
 * - `call`, and `head` for the `a` of `a.b`: there, or in a module above.
 * - `member`: in its owner, as for the `b` of `a::b`.
 * - `other`: anywhere, so that it is never a fault.
 */
export type UseRole = 'plain' | 'call' | 'head' | 'member' | 'other';

/** One use of a name. The span is in the tokens that were walked. */
export interface Use extends Span {
  name: string;
  role: UseRole;
  scope: Scope;
  owner: Definition | undefined;
  found: Definition | undefined;
}

/** Something to be done in the scope that holds an offset. */
export interface Stop {
  offset: number;
  run(scope: Scope): void;
}

/** What a walk is for. */
export interface Walk {
  reading: Reading;
  locals: Locals;
  /** Without links, only the uses that were not found and may be faults are handed over. */
  wantsLinks: boolean;
  onUse(use: Use): void;
  /** Called for each macro that stands in a scope as it was written. */
  onMacro(call: CodeRange, scope: Scope): void;
}

/** What is going on inside one pair of brackets, or outside all. */
export class Level {
  /** What the last name stands for, to which a `.`, `::` or `(` would apply. */
  last: Definition | undefined = undefined;
  /** Whose ports, parameters or arguments are named here. */
  owner: Definition | undefined = undefined;
  /** Whether the brackets hold the connections of an instance. */
  isConnections = false;
  /** In Verilog: whether an undeclared name here is an implicit net. */
  makesNets = false;
  /** In Verilog: whether the brackets are those of an enum, struct or union, or of a `foreach`. */
  listsMembers = false;
  isForeach = false;
  /** In VHDL: whether a name before `=>` is a formal, and not the choice of an aggregate. */
  hasFormals = false;
  /** In VHDL: whether the brackets constrain a type, so that a name may be one of its fields. */
  isConstraint = false;

  readonly depth: number;

  constructor(
    readonly opener = '',
    readonly outer?: Level,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
  }
}

/**
 * Walks the tokens of a file and says what each name stands for. The outline and the locals give the scope and tell a
 * declaration from a use, so a name needs only its neighbours, and any syntax can be walked, also what no parser reads.
 */
export abstract class UseFinder {
  protected readonly kinds: readonly string[];
  protected index = 0;
  protected level = new Level();
  /** The innermost declaration around the token. */
  protected place: WrittenPlace | undefined;
  /** Up to this token, a name without a declaration is no fault. */
  private uncheckedUntil = -1;
  private stops: Stop[] = [];

  constructor(
    protected readonly walk: Walk,
    protected scope: Scope,
    protected readonly code = new Code(walk.reading.source, walk.reading.outline.tokens, walk.reading.file.language),
  ) {
    this.kinds = code.tokens.kinds;
  }

  walkFile(stops: Stop[]): void {
    const { reading, locals } = this.walk;
    const whole = { start: 0, end: Infinity };
    this.stops = stops.sort((a, b) => b.offset - a.offset);
    // Asking for the names finds the blocks.
    void this.scope.names;
    this.walkRegions(placesWithin(whole, reading.outline.nodes, this.scope), locals.blocks.get(undefined), whole.end);
  }

  /** Walks tokens that need not be whole or balanced, for their links only. */
  walkFragment({ start, end }: Span): void {
    this.index = this.code.tokens.indexAt(start);
    this.uncheck(Infinity);
    this.walkTokens(end);
  }

  /** Reads the name at `index`, which is not being declared. */
  protected abstract readName(): void;
  /** Reads any other token. It may move `index` on, to the last token that it has dealt with. */
  protected abstract readOther(kind: string): void;

  protected uncheck(until: number): void {
    this.uncheckedUntil = Math.max(this.uncheckedUntil, until);
  }

  protected get isUnchecked(): boolean {
    return this.index <= this.uncheckedUntil;
  }

  /** Nothing is checked in brackets that are nested too deeply, because looking ahead from each would take too long. */
  protected openLevel(opener: string): Level {
    this.level = new Level(opener, this.level);
    if (this.level.depth > LIMITS.nesting && !this.isUnchecked) this.uncheck(this.code.closer(this.index));
    return this.level;
  }

  /** The next token of a kind, or the end. */
  protected next(kind: string): number {
    const found = this.kinds.indexOf(kind, this.index);
    return found < 0 ? this.code.tokens.count : found;
  }

  /** Looks the name up in the scopes around it. */
  protected useVisible(role: UseRole): Definition | undefined {
    const name = this.code.image(this.index);
    return this.use(name, role, findVisible(name, this.scope));
  }

  protected useMember(role: UseRole, owner: Definition | undefined): Definition | undefined {
    if (role === 'other' && !this.walk.wantsLinks) return undefined;
    const name = this.code.image(this.index);
    return this.use(name, role, owner && memberOf(owner, name), owner);
  }

  protected use(
    name: string,
    role: UseRole,
    found: Definition | undefined,
    owner?: Definition,
  ): Definition | undefined {
    const { index, scope, walk } = this;
    const { starts, ends } = this.code.tokens;
    const finalRole = this.isUnchecked ? 'other' : role;
    if (walk.wantsLinks || (!found && finalRole !== 'other'))
      walk.onUse({ name, start: starts[index], end: ends[index], role: finalRole, scope, owner, found });
    return found;
  }

  private walkRegions(places: Region[], blocks: Region[] | undefined, end: number): void {
    const { scope, place } = this;
    for (const region of blocks ? inSourceOrder(places.concat(blocks)) : places) {
      this.walkTokens(region.start);
      if (region.node) this.walkPlace(region);
      else {
        this.scope = region.scope;
        this.walkRegions(region.blocks, undefined, region.end);
      }
      this.scope = scope;
      this.place = place;
    }
    this.walkTokens(end);
  }

  private walkPlace(place: WrittenPlace): void {
    const { node, original, outer } = place;
    const { locals } = this.walk;
    this.place = place;
    const isScope = hasOwnScope(original);
    if (!isScope && original.children.length === 0) return this.walkTokens(place.end);
    if (isScope) {
      this.scope = original.declaration ? outer.inside(original.declaration) : (locals.scopes.get(original) ?? outer);
      void this.scope.names;
    }
    const nodes = node.locals ? original.children.concat(node.locals) : original.children;
    this.walkRegions(placesWithin(place, nodes, this.scope), locals.blocks.get(node), place.end);
  }

  private walkTokens(end: number): void {
    const { stops } = this;
    while (stops.length > 0 && stops[stops.length - 1].offset < end) stops.pop()?.run(this.scope);
    const { kinds, starts, count } = this.code.tokens;
    const { declared } = this.walk.locals;
    const declaredHere = this.place?.node.name ? this.place.node.nameStart : -1;
    for (; this.index < count && starts[this.index] < end; this.index++) {
      const kind = kinds[this.index];
      if (kind !== 'identifier') this.readOther(kind);
      else if (starts[this.index] === declaredHere) this.readDeclaredName();
      else if (declared.has(starts[this.index])) this.level.last = undefined;
      else this.readName();
    }
  }

  /** The name of a body, or of a port in a list of names alone, leads to the declaration that it repeats. */
  private readDeclaredName(): void {
    this.level.last = undefined;
    if (!this.place) return;
    const { node, original, outer } = this.place;
    const { name, declaration } = original;
    const namesOuterThing =
      node.name.includes('::') || (node.kind === 'coverpoint' && this.kinds[this.index + 1] !== ':');
    const isLink = node.kind !== 'argument' && node.kind !== 'signal' && node !== original && declaration;
    if (isLink) this.use(this.code.image(this.index), 'other', { name, scope: outer, declaration });
    else if (namesOuterThing) this.useOuterName(node);
    else if (node.details.qualifiers?.includes('body')) this.use(name, 'other', findVisible(name, outer));
  }

  /** The name of a method whose class is in another file, or the variable that gives a coverpoint its name. */
  private useOuterName({ kind }: OutlineNode): void {
    const name = this.code.image(this.index);
    this.use(name, 'other', findVisible(name, (kind === 'coverpoint' && this.scope.parent) || this.scope));
  }
}
