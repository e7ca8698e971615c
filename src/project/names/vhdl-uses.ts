import { LIMITS } from '../../limits.js';
import { findVisible } from '../../semantic/lookup.js';
import type { Definition } from '../../semantic/scope.js';
import { spanAround } from '../../source/span.js';
import { UseFinder } from './uses.js';

/** After one of these, a name is a type, and parentheses after that name constrain it. */
const BEFORE_TYPE = new Set([':', 'is', 'of', 'in', 'out', 'inout', 'buffer', 'new']);
/** In these, a name may mean something that only that construct knows. */
const UNCHECKED_KINDS = new Set(['configuration', 'property', 'sequence', 'view']);
const UNITS_OF_ENTITIES = ['architecture', 'configuration'];
/** In tokens. A longer list of names is taken for arguments or an aggregate without looking for its colon. */
const LONGEST_LIST = 200;
/** How far back, in tokens, the start of a selected name such as `work.pkg.word` is looked for. */
const LONGEST_SELECTED_NAME = 8;
const VERIFICATION_UNITS = ['vunit', 'vmode', 'vprop', 'vpkg'];

/** Finds the uses of names in VHDL. */
export class VhdlUses extends UseFinder {
  /** What a `generic map` or `port map` would apply to: the last name outside parentheses. */
  private mapped: Definition | undefined;
  /** The `=>` of the current element of a list, or -1. */
  private arrow = -1;

  protected readName(): void {
    const { kinds, index, level } = this;
    const before = kinds[index - 1];
    if (before === "'") level.last = undefined;
    else if (before === '.') level.last = this.useMember(this.namesUnit() ? 'other' : 'member', level.last);
    else if (index < this.arrow && level.hasFormals && (before === '(' || before === ','))
      level.last = this.useMember('other', level.owner);
    else level.last = this.readAlone();
    if (!level.outer) this.mapped = level.last;
  }

  private readAlone(): Definition | undefined {
    const { kinds, index, level, scope, place } = this;
    const name = this.code.image(index);
    // A component may have the same name as the entity.
    const isEntity =
      kinds[index + 1] !== '.' &&
      (kinds[index - 1] === 'entity' || (kinds[index - 1] === 'of' && UNITS_OF_ENTITIES.includes(kinds[index - 3])));
    const found = isEntity ? scope.environment.findUnit(name, scope, 'work') : findVisible(name, scope);
    if (found) return this.use(name, 'plain', found);
    if (this.declaresName()) return void scope.mention(name);
    const before = kinds[index - 1];
    // PSL has a syntax of its own, and its keywords are lexed as names.
    const word = kinds[index + 1] === 'identifier' && !this.isUnchecked ? name.toLowerCase() : '';
    if (word === 'default' || word === 'context') this.uncheck(this.next(';'));
    else if (VERIFICATION_UNITS.includes(word)) this.uncheck(this.next('}'));
    const mayBeField = level.isConstraint && (before === '(' || before === ',') && kinds[index + 1] === '(';
    const isUnchecked = !place || mayBeField || this.namesUnit() || UNCHECKED_KINDS.has(place.node.kind);
    return this.use(name, isUnchecked || this.isInClause() ? 'other' : 'plain', undefined);
  }

  /** A label, a group, a generic subprogram's argument, or the `r` of `return r of t`: the outline has none of these. */
  private declaresName(): boolean {
    const { kinds, index } = this;
    if (kinds[index - 1] === 'group' || (kinds[index - 1] === 'return' && kinds[index + 1] === 'of')) return true;
    let after = index + 1;
    while (kinds[after] === ',' && kinds[after + 1] === 'identifier' && after < index + LONGEST_LIST) after += 2;
    return kinds[after] === ':' && !this.isUnchecked;
  }

  /** The unit of an instance, an architecture or a generic package need not be in the project. */
  private namesUnit(): boolean {
    const node = this.place?.node;
    if (!node || this.level.outer) return false;
    const isInHeading = this.code.tokens.starts[this.index] < (node.bodyStart ?? node.end);
    return (
      node.kind === 'instance' ||
      (isInHeading && (node.kind === 'architecture' || node.kind === 'package') && !this.isInClause())
    );
  }

  /** Whether the name is in a `library`, `use` or `context` clause. */
  private isInClause(): boolean {
    const start = this.code.tokens.starts[this.index];
    return spanAround(this.place?.node.imports ?? [], start) !== undefined;
  }

  protected readOther(kind: string): void {
    const { level } = this;
    if (kind === '.') return;
    if (kind === '(') return this.openParentheses();
    if (kind === ')') this.level = level.outer ?? level;
    else {
      level.last = undefined;
      if (kind === ',' && level.outer) this.startElement();
      else if (kind === ';') while (this.level.outer) this.level = this.level.outer;
      // An external name is a path through the elaborated design.
      else if (kind === '<<') this.skipTo('>>');
      else if (kind.length > 2 && this.kinds[this.index - 1] !== "'") this.readWord(kind);
    }
  }

  private readWord(kind: string): void {
    const { kinds, index } = this;
    // What follows an `end` only repeats what it ends.
    if (kind === 'end' || kind === 'library') this.skipTo(';');
    else if (kind === 'unknown') this.scope.isOpen = true;
    else if (this.isUnchecked) return;
    // Specifications name what is declared elsewhere.
    else if (kind === 'for' && (kinds[index + 2] === ':' || kinds[index + 2] === ',')) this.uncheck(this.next(';'));
    else if (kind === 'disconnect' || (kind === 'attribute' && kinds[index + 2] === 'of')) this.uncheck(this.next(':'));
  }

  /** Stops before the token, or before the next semicolon if that is missing. */
  private skipTo(kind: string): void {
    const { kinds } = this;
    const { count } = this.code.tokens;
    while (this.index + 1 < count && kinds[this.index + 1] !== kind && kinds[this.index + 1] !== ';') this.index++;
  }

  private openParentheses(): void {
    const { kinds, index, level: outer } = this;
    let typeFirst = index - 1;
    while (kinds[typeFirst - 1] === '.' && typeFirst > index - LONGEST_SELECTED_NAME) typeFirst -= 2;
    // The architecture in `entity work.core(rtl)`.
    if (kinds[typeFirst - 1] === 'entity' && kinds[index + 2] === ')') return void (this.index += 2);
    const level = this.openLevel('(');
    level.owner = kinds[index - 1] === 'map' ? this.mapped : outer.last;
    level.hasFormals = kinds[index - 1] === 'map' || kinds[index - 1] === 'identifier';
    level.isConstraint = outer.isConstraint || kinds[index - 1] === ')' || BEFORE_TYPE.has(kinds[typeFirst - 1]);
    this.startElement();
  }

  /** What stands before `=>` is a formal or a choice, and may be a field of a type that is not known here. */
  private startElement(): void {
    const { kinds, code } = this;
    if (this.level.depth > LIMITS.nesting) return;
    let at = this.index + 1;
    for (; at < code.tokens.count; at++) {
      const kind = kinds[at];
      if (kind === '(') at = code.closer(at);
      else if (kind === '=>' || kind === ',' || kind === ')' || kind === ';') break;
    }
    if (kinds[at] === '=>') this.uncheck((this.arrow = at));
  }
}
