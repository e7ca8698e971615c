import type { State } from '../../ast/declaration.js';
import type { Expression } from '../../code/expression.js';
import { bitsOf } from '../../code/literal.js';
import { textOf } from '../../code/parse-expression.js';
import type { Arm } from '../behaviour/actions.js';
import type { Behaviour, Driver, Fork } from '../behaviour/behaviour.js';
import { hasEdge } from '../behaviour/edges.js';
import { bare, formOf } from '../behaviour/form.js';
import type { Variable } from '../behaviour/names.js';
import { termOfArm, type Term } from '../behaviour/terms.js';
import { comparisonWith } from '../machine/candidates.js';
import type { StateTable } from '../machine/states.js';
import { ALWAYS, NEVER, type Condition, type Logic } from './condition.js';

/** Something that depends on the current state. */
export interface ByState<T> {
  /** Outside these it has no effect. Absent when it may have one anywhere. */
  states?: ReadonlySet<State>;
  at(state: State): T;
}

/** When an arm is taken. What is left in a given state is a condition on other things. */
export interface Test extends ByState<Condition> {
  /** The condition, when it is the same in all states. */
  fixed?: Condition;
  /** Whether it always holds in its `states`. */
  isPure?: boolean;
}

export function fixedTest(condition: Condition): Test {
  return { fixed: condition, at: () => condition };
}

const OTHERWISE = fixedTest(ALWAYS);

/** The states in which any of the items has an effect, or nothing if one may have it anywhere. */
export function unionOfStates(items: readonly Pick<Test, 'states'>[]): ReadonlySet<State> | undefined {
  if (items.length === 1) return items[0].states;
  if (!items.every(({ states }) => states)) return undefined;
  const union = new Set<State>();
  for (const { states } of items) states?.forEach((state) => union.add(state));
  return union;
}

/** Separates what terms say about the state from the rest, which keeps its source text. */
export class TestCompiler {
  private readonly known = new Map<string, { driver: Driver; test: Test }>();
  /** Counts the conditions that read a variable of their own process, and so cannot be reused by their text. */
  private localTests = 0;

  constructor(
    private readonly subject: Variable,
    private readonly table: StateTable,
    private readonly behaviour: Behaviour,
    private readonly logic: Logic,
  ) {}

  /** The same condition comes back in many states, and is compiled once. */
  ofArm(arm: Arm, fork: Fork): Test {
    const { names } = this.behaviour;
    const [label] = arm.labels;
    if (!label && !arm.defines) return OTHERWISE;
    if (fork.choice.subject || arm.defines || arm.term) return this.compile(termOfArm(arm, fork, names), fork);
    const { source, tokens } = label.code;
    const text = source.text.slice(tokens.starts[label.first], tokens.ends[label.last]);
    const known = this.known.get(text);
    if (known?.driver === fork.driver) return known.test;
    const { localTests } = this;
    const test = this.compile(termOfArm(arm, fork, names), fork);
    if (localTests === this.localTests) this.known.set(text, { driver: fork.driver, test });
    return test;
  }

  private compile(term: Term, fork: Fork): Test {
    if (term.kind === 'defined') return fixedTest(this.defined(term.condition));
    if (term.kind === 'not') {
      const inner = this.compile(term.term, fork);
      if (!inner.fixed) return { at: (state) => this.logic.not(inner.at(state)) };
      const negation = this.logic.not(inner.fixed);
      if (!term.source || negation.text === '') return fixedTest(negation);
      return fixedTest({
        text: textOf(term.source),
        key: negation.key,
        binding: bindingOf(term.source),
        opposite: inner.fixed,
      });
    }
    if ('terms' in term) return this.compileList(term, fork);
    const comparison = comparisonWith(this.subject, term, fork.scope, this.behaviour.names);
    if (comparison) {
      const states = new Set(this.table.matching(comparison));
      if (comparison.isNegated) return { at: (state) => (states.has(state) ? NEVER : ALWAYS) };
      return pureTest(states);
    }
    if (term.kind === 'equal') return fixedTest(this.equality(term, fork));
    return fixedTest(hasEdge(term.source) ? ALWAYS : this.written(term.source, fork));
  }

  private compileList({ kind, terms, source }: Extract<Term, { terms: Term[] }>, fork: Fork): Test {
    const clock = source && hasEdge(source) ? terms.map(clockOf).find(Boolean) : undefined;
    const isClock = (term: Term): boolean =>
      clock === (term.kind === 'equal' ? textOf(term.left).toLowerCase() : clockOf(term));
    const tests = terms.map((term) => (clock && isClock(term) ? fixedTest(ALWAYS) : this.compile(term, fork)));
    const join = (conditions: Condition[]): Condition =>
      kind === 'all' ? this.logic.all(conditions) : this.logic.any(conditions);
    const fixed = tests.map((test) => test.fixed).filter((condition) => condition !== undefined);
    if (fixed.length === tests.length) {
      const joined = join(fixed);
      if (!source || fixed.includes(ALWAYS) || joined.text === '') return fixedTest(joined);
      const conjuncts = kind === 'all' && !isBitwise(source) ? joined.conjuncts : undefined;
      return fixedTest({ text: textOf(source), key: joined.key, binding: bindingOf(source), conjuncts });
    }
    const states = kind === 'any' ? unionOfStates(tests) : tests.find((test) => test.states)?.states;
    if (kind === 'any' && states && tests.every(({ isPure }) => isPure)) return pureTest(states);
    const at = (state: State): Condition => {
      this.behaviour.code.budget.spend(tests.length);
      return join(tests.map((test) => test.at(state)));
    };
    return { states, at };
  }

  private defined(condition: string): Condition {
    if (condition.startsWith('!')) return this.logic.not(this.defined(condition.slice(1)));
    const text = `\`${condition}`;
    return { text, key: this.logic.keyOf(text), binding: 'operand' };
  }

  private equality({ left, right, source }: Extract<Term, { kind: 'equal' }>, fork: Fork): Condition {
    const { spelling } = this.logic;
    const subject = this.written(left, fork);
    const value = this.written(right, fork);
    const form = formOf(right);
    const bits = form.kind === 'literal' ? bitsOf(form.text) : undefined;
    const isPattern = form.kind === 'range' || bits?.includes('?');
    const operand = ({ text, binding }: Condition): string => (binding === 'operand' ? text : `(${text})`);
    const relation = (): string =>
      form.kind === 'range'
        ? spelling.within(value.text)
        : `${isPattern ? spelling.matches : spelling.equal} ${operand(value)}`;
    const text = source ? textOf(source) : `${operand(subject)} ${relation()}`;
    const constant = isPattern ? undefined : this.behaviour.names.constant(right, fork.scope);
    const isDistinct = constant?.isLiteral || constant?.definition?.enumeration;
    return {
      text,
      key: this.logic.keyOf(`${subject.key} = ${value.key}`),
      binding: 'comparison',
      subject: isDistinct ? subject.key : undefined,
      bits: isDistinct && hasSize(value.text) ? bits : undefined,
    };
  }

  /** An expression as a condition that is not looked into. */
  private written(expression: Expression, { driver }: Fork): Condition {
    const { code, first, last } = expression;
    const text = textOf(expression);
    code.budget.spend(last - first);
    let description = `(${code.isVhdl ? text.toLowerCase() : text})`;
    // The same words may mean something else after an assignment in between.
    for (let i = first; i <= last; i++) {
      if (code.kindAt(i) !== 'identifier' || !this.behaviour.changesWithin(code.name(i), driver)) continue;
      description += first;
      this.localTests++;
    }
    return { text, key: this.logic.keyOf(description), binding: bindingOf(expression) };
  }
}

function pureTest(states: ReadonlySet<State>): Test {
  return { states, isPure: true, at: (state) => (states.has(state) ? ALWAYS : NEVER) };
}

/** `2'b01`, `"01"` and `'1'` say how wide what they are compared with is, and `1` does not. */
function hasSize(literal: string): boolean {
  return literal.indexOf("'") > 0 || (`"'`.includes(literal[0]) && literal.endsWith(literal[0]));
}

/** These bind less tightly than a comparison, and are neither `and` nor `or`. */
const LOOSE_OPERATORS = ['^', '~^', '^~', '->', '<->', 'xor', 'xnor', 'nand', 'nor'];

function bindingOf(expression: Expression): Condition['binding'] {
  const { kind } = formOf(expression);
  if (kind === 'and' || kind === 'or') return kind;
  const tree = bare(expression);
  if (tree.kind === 'binary') return LOOSE_OPERATORS.includes(tree.operator) ? 'looser' : 'comparison';
  if (tree.kind === 'conditional' || tree.kind === 'unknown') return 'looser';
  return tree.kind === 'range' && tree.code.isVhdl ? 'comparison' : 'operand';
}

/** `flags & MASK` is more than both being true. */
function isBitwise(expression: Expression): boolean {
  const tree = bare(expression);
  return tree.kind === 'binary' && tree.operator === '&';
}

/** The clock of `clk'event` or `not clk'stable`, whose level is no condition either. */
function clockOf(term: Term): string | undefined {
  const { source } = term.kind === 'not' ? term.term : term;
  const tree = source && bare(source);
  return tree?.kind === 'attribute' && hasEdge(tree) ? textOf(tree.of).toLowerCase() : undefined;
}
