import { wordList } from '../../../grammar/words.js';
import { closerOfArguments } from '../../code/verilog-statements.js';
import type { Directive } from '../../preprocess/directives.js';
import { baseOf, continuedBy } from '../../semantic/links.js';
import { findVisible } from '../../semantic/lookup.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import { partitionPoint } from '../../source/span.js';
import type { WrittenPlace } from './regions.js';
import { UseFinder, type UseRole } from './uses.js';

/** Where a name may mean something that only that construct knows, with the token that ends each. */
const UNCHECKED_UP_TO = new Map([
  ['specify', 'endspecify'],
  ['table', 'endtable'],
  ['randsequence', 'endsequence'],
  ['covergroup', 'endgroup'],
  ['bind', ';'],
  ['modport', ';'],
  ['defparam', '='],
]);
/** The same for the keywords that older code has as names. They start a construct only where a name follows. */
const CONTEXTUAL_UNCHECKED_UP_TO = new Map([
  ['config', 'endconfig'],
  ['let', ';'],
]);
/** The system tasks that have one of these in their names take instances, which may lie anywhere above. */
const TAKES_SCOPES = wordList('dump assert annotate scope timescale probe vcd fsdb cover toggle show list record wlf');
const ENDS_OPERAND = new Set(['identifier', 'system', 'macro', 'quoted', ']', ')', '}', 'this', 'super']);
const BEFORE_STATEMENT = new Set([';', ')', ':', 'begin', 'end', 'else', 'fork', 'initial', 'identifier', 'macro']);
const AFTER_DECLARED_NAME = new Set(['=', ';', ',', ')']);
const AFTER_MEMBER = new Set(['=', ';', ',', '}']);
/** These cannot stand before `::`, so there a package of the same name is meant. */
const NO_SCOPE_KINDS = new Set(['signal', 'port', 'field', 'argument', 'instance']);

/** Finds the uses of names in Verilog and SystemVerilog. */
export class VerilogUses extends UseFinder {
  /** Whether the next brace opens an enum, struct or union. */
  private expectsMembers = false;
  /** The last token of the latest macro and its arguments. */
  private macroEnd = -1;
  /** The declaration that holds the latest `=`. */
  private placeOfLastEquals: WrittenPlace | undefined;
  private netTypes: Directive[] | undefined;

  protected readName(): void {
    const { kinds, index, level } = this;
    const before = kinds[index - 1];
    if (before === '::') level.last = this.useMember('member', level.last);
    else if (before === '.') this.readAfterDot();
    else if (before === 'tagged' || (before === ':' && isEnd(kinds[index - 2]))) level.last = undefined;
    else if (this.namesUnit()) {
      const name = this.code.image(index);
      level.last = this.use(name, 'other', this.scope.environment.findUnit(name, this.scope));
    } else level.last = this.readAlone();
  }

  /** Whether the name is the unit of an instance, or the interface of a virtual one. */
  private namesUnit(): boolean {
    const before = this.kinds[this.index - 1];
    if (before === 'virtual' || before === 'interface') return true;
    const node = this.place?.node;
    const isInstance = node?.kind === 'instance' || node?.kind === 'bind';
    return isInstance && node.typeSpan?.start === this.code.tokens.starts[this.index];
  }

  private readAfterDot(): void {
    const { kinds, index, level } = this;
    const isFormal = kinds[index + 1] === '(' && (level.isConnections || !ENDS_OPERAND.has(kinds[index - 2]));
    if (isFormal) {
      this.useMember('other', level.owner);
      level.last = undefined;
    } else if (ENDS_OPERAND.has(kinds[index - 2]) && kinds[index - 3] !== 'tagged') {
      level.last = this.useMember('other', level.last);
    } else if (level.isConnections) this.useVisible('plain');
    // What is left is the variable of a pattern: `tagged Valid .n`.
    else this.scope.mention(this.code.image(index));
  }

  /** Reads a name with no `.` or `::` before it. */
  private readAlone(): Definition | undefined {
    const { kinds, index, scope } = this;
    const name = this.code.image(index);
    const found = findVisible(name, scope);
    if (found && kinds[index + 1] === '::' && NO_SCOPE_KINDS.has(found.declaration?.kind ?? ''))
      return this.use(name, 'other', scope.environment.findUnit(name, scope));
    if (found) return this.use(name, 'plain', found);
    const end = kinds[index + 1] === 'identifier' ? CONTEXTUAL_UNCHECKED_UP_TO.get(name) : undefined;
    if (end && !this.isUnchecked) this.uncheck(this.next(end));
    if (this.mayBeDeclaredHere()) scope.mention(name);
    return this.use(name, this.isUnchecked ? 'other' : this.roleOfMissing(), undefined);
  }

  /**
   * An implicit net, a variable whose type is a macro, an argument that a body names unlike its prototype, or a member of
   * a type that is written as a value: `parameter type T = struct { bit valid; }`.
   */
  private mayBeDeclaredHere(): boolean {
    const { kinds, index, place } = this;
    const after = kinds[index + 1];
    if (kinds[index - 1] === 'macro' && AFTER_DECLARED_NAME.has(after)) return true;
    if (place && place.node !== place.original && this.isInHeading()) return true;
    if (this.level.listsMembers && !this.isUnchecked)
      return AFTER_MEMBER.has(kinds[this.code.afterDimensions(index + 1)]);
    // Some simulators take `foreach (a[i][j])` for `foreach (a[i, j])`.
    if (this.level.outer?.isForeach && after === ']' && kinds[index + 2] === '[') return true;
    const mayBeNet =
      (this.level.outer ? this.level.makesNets : this.isInTarget) && after !== '[' && after !== '(' && after !== '.';
    return mayBeNet && this.allowsImplicitNets();
  }

  /** Whether the token is before the `=` of an `assign`. */
  private get isInTarget(): boolean {
    return this.place?.node.kind === 'assignment' && this.place !== this.placeOfLastEquals;
  }

  private isInHeading(): boolean {
    return this.code.tokens.starts[this.index] < (this.place?.node.bodyStart ?? 0);
  }

  private allowsImplicitNets(): boolean {
    const { directives } = this.walk.reading.parsed.lexed;
    const all = (this.netTypes ??= directives.filter(({ name }) => name === 'default_nettype' || name === 'resetall'));
    const start = this.code.tokens.starts[this.index];
    const latest: Directive | undefined = all[partitionPoint(all.length, (i) => all[i].start < start) - 1];
    return latest?.operand !== 'none';
  }

  /** The head of `a.b` may be an instance above, and that of `a::b` a package that the project does not have. */
  private roleOfMissing(): UseRole {
    const { kinds, index, code, place, level } = this;
    const before = kinds[index - 1];
    const end = kinds[index + 1] === '#' ? code.closer(index + 2) + 1 : code.afterDimensions(index + 1);
    const startsDeclaration = code.tokens.starts[index] === place?.node.ownStart;
    const isPatternKey = level.opener === '{' && kinds[index + 1] === ':' && (before === '{' || before === ',');
    const mayBeInterface = startsDeclaration && place.node.kind === 'port';
    const isBase = place?.node.kind === 'class' && !level.outer && this.isInHeading();
    const isInPortList = this.isInHeading() && level.outer !== undefined && this.scope.owner?.kind === 'module';
    const isNameInC = kinds[end] === '=' && (kinds[end + 1] === 'function' || kinds[end + 1] === 'task');
    if (kinds[end] === '::' || isNameInC || isPatternKey || mayBeInterface || isBase || this.isPasted()) return 'other';
    if (isInPortList && (before === '(' || before === '{' || before === ',')) return 'other';
    if (kinds[end] === '.') return startsDeclaration || place?.node.kind === 'port' ? 'other' : 'head';
    return kinds[end] === '(' || (kinds[end] === ';' && BEFORE_STATEMENT.has(before)) ? 'call' : 'plain';
  }

  /** Whether a macro touches the name, so that the two make another name together. */
  private isPasted(): boolean {
    const { kinds, index, code } = this;
    const { starts, ends } = code.tokens;
    const pastes = (other: number): boolean => kinds[other] === 'macro' || code.image(other) === '``';
    return (
      (starts[index + 1] === ends[index] && pastes(index + 1)) ||
      (ends[index - 1] === starts[index] && pastes(index - 1))
    );
  }

  protected readOther(kind: string): void {
    const { level } = this;
    if (kind === '.' || kind === '::' || kind === '#') return;
    if (kind === '(' || kind === '[' || kind === '{') return this.openBracket(kind);
    if (kind === ')' || kind === ']' || kind === '}') this.level = level.outer ?? level;
    else {
      level.last = undefined;
      if (kind === ';') this.endStatement();
      else if (kind === '=') this.placeOfLastEquals = this.place;
      else if (kind.length > 2 && kind !== 'number' && kind !== 'operator') this.readWord(kind);
    }
  }

  /** This also forgets any bracket that a switched-off branch left open. */
  private endStatement(): void {
    this.expectsMembers = false;
    while (this.level.outer && !this.level.listsMembers) this.level = this.level.outer;
  }

  private readWord(kind: string): void {
    const { kinds, index, code } = this;
    if (kind === 'macro') this.readMacro();
    else if (kind === 'this' || kind === 'super') this.level.last = classAround(this.scope, kind);
    else if (kind === 'enum' || kind === 'struct' || kind === 'union') this.expectsMembers = true;
    else if (kind === 'unknown') this.scope.isOpen = true;
    else if (kind === 'system' && !this.isUnchecked) {
      const name = code.image(index).toLowerCase();
      if (TAKES_SCOPES.some((word) => name.includes(word))) this.uncheck(code.closer(index + 1));
    } else if (kind === 'with' && kinds[index + 1] !== '[' && !this.isUnchecked) this.uncheckWith();
    else if (!this.isUnchecked) {
      const end = kind === 'module' && kinds[index - 1] === 'extern' ? ';' : UNCHECKED_UP_TO.get(kind);
      if (end) this.uncheck(this.next(end));
    }
  }

  /** The names in `with (…) {…}` may be an iterator, or members of the object that is randomized. */
  private uncheckWith(): void {
    const { kinds, index, code } = this;
    const after = code.closer(index + 1) + 1;
    this.uncheck(kinds[after] === '{' ? code.closer(after) : after - 1);
    // `find(x) with (x > 0)` declares its iterator.
    if (kinds[index - 1] === ')' && kinds[index - 3] === '(') this.scope.mention(code.image(index - 2));
  }

  /** The arguments of a macro need not be code. */
  private readMacro(): void {
    const { index, code } = this;
    // A macro among the arguments of another is part of that call.
    if (index <= this.macroEnd) return;
    this.macroEnd = this.kinds[index + 1] === '(' ? closerOfArguments(code, index + 1) : index;
    this.uncheck(this.macroEnd);
    this.walk.onMacro({ code, first: index, last: this.macroEnd }, this.scope);
  }

  private openBracket(opener: string): void {
    const { kinds, index, level: outer, place } = this;
    const level = this.openLevel(opener);
    if (opener === '{') {
      level.makesNets = outer.outer ? outer.makesNets : this.isInTarget;
      level.listsMembers = this.expectsMembers;
      this.expectsMembers = false;
    }
    if (opener !== '(') return;
    const before = kinds[index - 1];
    const node = place?.node;
    level.isForeach = before === 'foreach';
    level.isConnections = !outer.outer && (node?.kind === 'instance' || node?.kind === 'bind');
    const isCall = before === 'identifier' && kinds[index - 2] !== '.';
    level.makesNets = before !== '#' && (level.isConnections || (outer.makesNets && !isCall));
    if (!level.isConnections) level.owner = outer.last;
    else if (this.walk.wantsLinks) level.owner = this.scope.environment.findUnit(node?.details.of ?? '', this.scope);
  }
}

/** Whether a label after this token only repeats the name of what it ends. */
function isEnd(kind: string | undefined): boolean {
  return kind !== undefined && (kind.startsWith('end') || kind.startsWith('join'));
}

function classAround(from: Scope, keyword: 'this' | 'super'): Definition | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const own = scope.owner?.kind === 'class' ? scope : scope.owner && continuedBy(scope);
    const members = own && keyword === 'super' ? baseOf(own) : own;
    if (own) return members && { name: keyword, scope, members };
  }
  return undefined;
}
