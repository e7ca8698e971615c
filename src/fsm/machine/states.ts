import type { Declaration, State } from '../../ast/declaration.js';
import { bitsOf, matchesBits, shifted, valueOfBits } from '../../code/literal.js';
import type { Scope } from '../../semantic/scope.js';
import { formOf } from '../behaviour/form.js';
import type { Constant, UnitNames } from '../behaviour/names.js';
import { bitsIn } from '../behaviour/terms.js';
import type { Comparison } from './candidates.js';

/** A member such as `S[5000]` is not spelt out as states. */
const LONGEST_SERIES = 1000;
/** With more states than this, a bit that is some state's whole value is taken to be set in no other. */
const MOST_SEARCHED_FOR_BIT = 64;

/** The constants that a register is compared with and given. */
export interface Mentions {
  tested: Constant[];
  assigned: Constant[];
  /** The register's type, where that is an enumeration. */
  enumeration: Declaration | undefined;
}

/** The states of one machine, and which of them a constant stands for. */
export class StateTable {
  /** In the order of declaration. */
  readonly states: State[] = [];
  readonly enumeration: Declaration | undefined;
  /** Whether the states are the numbers of a one-hot register's bits. */
  readonly isIndexed: boolean;
  /** Whether no state has a name. */
  readonly isNumbered: boolean;
  private readonly byName = new Map<string, State>();
  private readonly byValue = new Map<bigint, State>();
  private readonly values = new Map<State, bigint>();
  private readonly positions = new Map<State, number>();

  constructor(
    { tested, assigned, enumeration }: Mentions,
    private readonly scope: Scope,
    private readonly names: UnitNames,
  ) {
    const isNamedBit = ({ isBit, isLiteral }: Constant): boolean => isBit === true && !isLiteral;
    const hasWholeNames = assigned.some(({ isBit, isLiteral }) => !isBit && !isLiteral);
    this.isIndexed = tested.some(({ isBit }) => isBit) && (assigned.some(isNamedBit) || !hasWholeNames);
    const own = [...tested, ...assigned].filter(({ isBit = false }) => isBit === this.isIndexed);
    const named = own.filter(({ isLiteral }) => !isLiteral);
    this.enumeration = enumeration ?? named.find(({ definition }) => definition?.enumeration)?.definition?.enumeration;
    const mentioned = new Set(named.map(({ definition }) => definition?.declaration));
    for (const member of this.enumeration?.children ?? [])
      if (!member.inactive || mentioned.has(member)) this.addMember(member);
    const testedNames = new Set(tested.map(({ name }) => scope.keyOf(name)));
    const others = named.filter(
      (constant) => !this.byName.has(scope.keyOf(constant.name)) && !this.isAlias(constant, testedNames),
    );
    for (const constant of inDeclarationOrder(others)) this.add(constant);
    this.isNumbered = this.states.length === 0;
    if (this.enumeration) return;
    const literals = (this.isNumbered ? own : tested).filter(
      ({ isLiteral, isBit = false }) => isLiteral && isBit === this.isIndexed,
    );
    for (const literal of this.inOrderOfValue(literals)) if (!this.find(literal)) this.add(literal);
  }

  find(constant: Constant): State | undefined {
    const isOwn = !constant.isLiteral && (constant.isBit ?? false) === this.isIndexed;
    const named = isOwn ? this.byName.get(this.scope.keyOf(constant.name)) : undefined;
    if (named) return named;
    const alias = this.aliased(constant);
    const value = this.valueOf(constant);
    return (
      (alias && this.byName.get(this.scope.keyOf(alias.name))) ??
      (value === undefined ? undefined : this.byValue.get(value))
    );
  }

  /** The states in which a comparison holds. */
  matching({ constant, upTo }: Comparison): State[] {
    if (upTo) {
      const [from, to] = [this.find(constant), this.find(upTo)].map((state) => state && this.positions.get(state));
      if (from !== undefined && to !== undefined) return this.states.slice(Math.min(from, to), Math.max(from, to) + 1);
      // Where neither bound has a known value, the range is empty.
      const [low = 1n, high = 0n] = [constant, upTo].map((bound) => this.valueOf(bound));
      return this.withValue((value) => low <= value && value <= high);
    }
    if (constant.isBit && !this.isIndexed) {
      const mask = this.valueOf(constant) ?? 0n;
      const only = this.byValue.get(mask);
      if (only && this.states.length > MOST_SEARCHED_FOR_BIT) return [only];
      return this.withValue((value) => (value & mask) !== 0n);
    }
    const pattern = constant.isLiteral ? bitsOf(constant.name) : undefined;
    if (pattern?.includes('?')) return this.withValue((value) => matchesBits(value, pattern));
    const state = this.find(constant);
    return state ? [state] : [];
  }

  /** The state whose value is one more or less. */
  neighbour(state: State, by: 1 | -1, isInOrder = false): State | undefined {
    const value = isInOrder ? undefined : this.values.get(state);
    const next = value === undefined ? undefined : this.byValue.get(value + BigInt(by));
    const position = (this.positions.get(state) ?? 0) + by;
    return next ?? (this.enumeration ? this.states.at(position % this.states.length) : undefined);
  }

  private withValue(accepts: (value: bigint) => boolean): State[] {
    this.names.budget.spend(this.values.size);
    return [...this.values].flatMap(([state, value]) => (accepts(value) ? [state] : []));
  }

  /** `S[3]` and `S[1:3]` stand for numbered members. */
  private addMember(declaration: Declaration): void {
    const series = declaration.kind === 'member' && declaration.dimensions && this.seriesOf(declaration.dimensions);
    if (series) {
      const [from, to] = series;
      for (let i = 0; i <= Math.abs(to - from); i++) {
        const name = declaration.name + (from + i * Math.sign(to - from));
        this.add({ kind: 'constant', name, isLiteral: false, definition: undefined });
      }
      return;
    }
    const definition = { name: declaration.name, declaration, enumeration: this.enumeration, scope: this.scope };
    this.add({ kind: 'constant', name: declaration.name, isLiteral: false, definition, isBit: this.isIndexed });
  }

  /** The first and last number of a series. */
  private seriesOf(dimensions: string): number[] | undefined {
    const expression = this.names.read(dimensions);
    const form = formOf(expression);
    const bounds = (form.kind === 'range' ? form.operands : [expression]).map((one) =>
      Number(valueOfBits(bitsIn(one))),
    );
    if (!bounds.every((bound) => bound < LONGEST_SERIES)) return undefined;
    return bounds.length === 2 ? bounds : [0, bounds[0] - 1];
  }

  private add(constant: Constant): void {
    const { name, isLiteral, definition } = constant;
    if (this.byName.has(this.scope.keyOf(name))) return;
    const declaration = definition?.declaration;
    const encoding = isLiteral ? name : declaration && 'default' in declaration ? declaration.default : undefined;
    const state: State = { name };
    if (encoding !== undefined) state.encoding = encoding;
    if (declaration?.doc) state.doc = declaration.doc;
    this.positions.set(state, this.states.push(state) - 1);
    this.byName.set(this.scope.keyOf(name), state);
    const value = this.valueOf(constant);
    if (value === undefined) return;
    this.values.set(state, value);
    if (!this.byValue.has(value)) this.byValue.set(value, state);
  }

  /** What the register holds in a constant's state: for the number of a bit, that bit alone. */
  private valueOf(constant: Constant): bigint | undefined {
    const value = this.names.valueOf(constant);
    return constant.isBit ? shifted(1n, value) : value;
  }

  /** Matches the `RESET_STATE` of `RESET_STATE = IDLE`, which is no state of its own if `IDLE` is a member or is tested. */
  private isAlias(constant: Constant, testedNames: ReadonlySet<string>): boolean {
    const isTested = ({ name }: Constant): boolean => testedNames.has(this.scope.keyOf(name));
    if (isTested(constant) && !this.enumeration) return false;
    const other = this.aliased(constant);
    return other !== undefined && (other.definition?.enumeration !== undefined || isTested(other));
  }

  /** The constant that `RESET_STATE = IDLE` is another name for. */
  private aliased({ definition }: Constant): Constant | undefined {
    const value = definition?.enumeration ? undefined : this.names.defaultOf(definition?.declaration);
    return value && definition && formOf(value).kind === 'path'
      ? this.names.constant(value, definition.scope)
      : undefined;
  }

  private inOrderOfValue(literals: Constant[]): Constant[] {
    return literals
      .flatMap((literal) => {
        const value = this.valueOf(literal);
        return value === undefined ? [] : [{ literal, value }];
      })
      .sort((a, b) => Number(a.value - b.value))
      .map(({ literal }) => literal);
  }
}

/** Those that are declared elsewhere come last, in the order of their use. */
function inDeclarationOrder(constants: Constant[]): Constant[] {
  const place = ({ definition }: Constant): number =>
    definition?.declaration?.nameRange.start.offset ?? Number.MAX_SAFE_INTEGER;
  return constants.sort((a, b) => place(a) - place(b));
}
