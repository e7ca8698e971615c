import type { State, Transition } from '../../ast/declaration.js';
import { addTo } from '../../collections.js';
import type { Arm } from '../behaviour/actions.js';
import type { Behaviour, Fork } from '../behaviour/behaviour.js';
import { formOf } from '../behaviour/form.js';
import type { Variable } from '../behaviour/names.js';
import type { Stage, Stored, Update } from '../machine/flow.js';
import type { StateTable } from '../machine/states.js';
import { ALWAYS, Logic, NEVER, SPELLINGS } from './condition.js';
import { canHoldTogether, writeEnableOf } from './enable.js';
import { coversAllMembers, coversAllValues, hasDistinctLabels } from './labels.js';
import { ASSIGNED, firstOf, NOTHING, unionOf, type Option, type Outcome } from './outcome.js';
import { slicesOf, type Slice, type SlicedFork } from './slice.js';
import { fixedTest, TestCompiler, unionOfStates, type ByState, type Test } from './tests.js';

type OutcomeRule = ByState<Outcome>;

/** What the budget is charged for working out one arm or statement in one state. */
const STEPS_PER_ITEM = 4;

/** The outcome of an assignment that leads to no state that is known. */
const KEEPS: Outcome = new Map([[ASSIGNED, ALWAYS]]);

/** Stands in an outcome for a write enable being on. */
const ENABLED: State = { name: '' };

/** Works out, for each state, where the logic leads and when. */
export class TransitionFinder {
  private readonly logic: Logic;
  private readonly tests: TestCompiler;
  private readonly rules = new Map<Stage, OutcomeRule>();
  /** The keys of the conditions that never hold outside reset. */
  private readonly resetKeys = new Set<number>();

  constructor(
    private readonly subject: Variable,
    private readonly table: StateTable,
    private readonly outsideReset: ReadonlyMap<Arm, boolean>,
    private readonly behaviour: Behaviour,
  ) {
    this.logic = new Logic(SPELLINGS[behaviour.code.isVhdl ? 'vhdl' : 'verilog'], behaviour.code.budget);
    this.tests = new TestCompiler(subject, table, behaviour, this.logic);
  }

  /** `stage` is the subject's own, and `forks` are those around the updates of all stages. */
  find(stage: Stage, forks: Iterable<Fork>): Transition[] {
    this.noteResets(forks);
    const rule = this.ruleOfStage(stage);
    const transitions: Transition[] = [];
    for (const state of this.table.states) {
      const from = state.name;
      rule.at(state).forEach(({ text }, target) => {
        if (target !== ASSIGNED)
          transitions.push(text === '' ? { from, to: target.name } : { from, to: target.name, condition: text });
      });
    }
    return transitions;
  }

  /** The test of the reset may be repeated anywhere, and means the same there. */
  private noteResets(forks: Iterable<Fork>): void {
    for (const fork of forks) {
      const [arm] = fork.choice.arms;
      const isTaken = fork.choice.subject ? undefined : this.outsideReset.get(arm);
      const key = isTaken === undefined ? undefined : this.tests.ofArm(arm, fork).fixed?.key;
      if (key !== undefined && Math.abs(key) !== ALWAYS.key) this.resetKeys.add(isTaken ? -key : key);
    }
  }

  private ruleOfStage(stage: Stage): OutcomeRule {
    const known = this.rules.get(stage);
    if (known) return known;
    const returns = stage.updates.some(({ write }) => write.isFinal);
    const drivers = this.indexed(slicesOf(stage).map((slice) => this.ruleOfSlice(slice, returns)));
    let last: { state: State; outcome: Outcome } | undefined;
    const at = (state: State): Outcome => {
      if (last?.state === state) return last.outcome;
      const outcomes = drivers(state).map((rule) => rule.at(state));
      last = { state, outcome: unionOf(outcomes, this.logic) };
      return last.outcome;
    };
    this.rules.set(stage, { at });
    return { at };
  }

  /** A later assignment overrides an earlier one, unless that was a `return`. */
  private ruleOfSlice(slice: Slice, returns: boolean): OutcomeRule {
    const rules = slice.map((item) =>
      'fork' in item
        ? this.behaviour.code.budget.nested(() => this.ruleOfFork(item, returns))
        : this.ruleOfUpdate(item),
    );
    if (rules.length === 1) return rules[0];
    const inState = this.indexed(rules);

    const at = (state: State): Outcome => {
      const outcomes = inState(state).map((rule) => rule.at(state));
      if (this.table.isIndexed) return unionOf(outcomes, this.logic);
      const options: Option[] = [];
      for (const outcome of returns ? outcomes : outcomes.toReversed()) {
        const applies = outcome.get(ASSIGNED);
        if (applies) options.push({ applies, guard: ALWAYS, outcome });
        if (applies === ALWAYS) break;
      }
      const outcome = firstOf(options, 'statements', this.logic);
      return options.length > 1 ? inOrderOf(outcomes, outcome) : outcome;
    };
    return { states: unionOfStates(rules), at };
  }

  private ruleOfFork({ fork, arms: slices }: SlicedFork, returns: boolean): OutcomeRule {
    const { choice } = fork;
    const testsState = choice.subject && this.behaviour.names.resolve(choice.subject, fork.scope) === this.subject;
    const isFull = !testsState && coversAllMembers(fork, this.behaviour.names);
    const arms = choice.arms.map((arm, i) => {
      // A VHDL enumeration has no other values, but a Verilog one has spare codes.
      const test = isFull && choice.isComplete && arm.labels.length === 0 ? fixedTest(NEVER) : this.testOf(arm, fork);
      const slice = slices.get(i);
      return {
        test,
        states: test.states,
        rule: slice && this.whereEnabled(this.ruleOfSlice(slice, returns), arm, fork, slice),
      };
    });
    const inState = this.indexed(arms);
    const isExclusive = hasDistinctLabels(choice);
    const isComplete = isExclusive && (isFull || choice.isComplete);
    const isConcatenated = choice.subject !== undefined && formOf(choice.subject).kind === 'concatenate';
    const isCovered = (options: Option[]): boolean =>
      coversAllValues(
        options.map(({ applies }) => applies),
        this.behaviour.code.budget,
      );
    const possible = arms.filter(({ test }) => test.fixed !== NEVER).length;
    const at = (state: State): Outcome => {
      const options: Option[] = [];
      for (const { test, rule } of inState(state)) {
        const applies = test.at(state);
        // `default` does not stand for a state whose arms have every value of the other parts.
        if (applies === ALWAYS && isConcatenated && isCovered(options)) break;
        if (applies !== NEVER) options.push({ applies, guard: applies, outcome: rule?.at(state) ?? NOTHING });
        if (applies === ALWAYS) break;
      }
      const outcome = firstOf(options, isExclusive ? 'arms' : 'branches', this.logic);
      // A `case` without `default` still assigns for sure, if its arms have every value and each of them assigns.
      const isAssigned =
        choice.subject &&
        outcome.get(ASSIGNED) !== ALWAYS &&
        options.every((option) => option.outcome.get(ASSIGNED) === ALWAYS) &&
        ((isComplete && options.length === possible) || isCovered(options));
      return isAssigned ? alwaysAssigned(outcome) : outcome;
    };
    const active = arms.filter(({ rule }) => rule).map(({ states, rule }) => ({ states: states ?? rule?.states }));
    return { states: unionOfStates(active), at };
  }

  private testOf(arm: Arm, fork: Fork): Test {
    const isTaken = this.outsideReset.get(arm);
    if (isTaken !== undefined) return fixedTest(isTaken ? ALWAYS : NEVER);
    const test = this.tests.ofArm(arm, fork);
    const key = test.fixed?.key ?? 0;
    if (this.resetKeys.has(key)) return fixedTest(NEVER);
    return this.resetKeys.has(-key) ? fixedTest(ALWAYS) : test;
  }

  /** Under a write enable, a next state counts only where the logic that chooses it can also switch the enable on. */
  private whereEnabled(rule: OutcomeRule, arm: Arm, fork: Fork, slice: Slice): OutcomeRule {
    const storesNext = slice.some((item) => 'next' in item && item.next.kind === 'stage');
    const stage = storesNext ? writeEnableOf(arm, fork, this.behaviour) : undefined;
    if (!stage) return rule;
    const enable = this.ruleOfStage(stage);
    const at = (state: State): Outcome => {
      const outcome = enable.at(state);
      const isOn = this.logic.any([outcome.get(ENABLED) ?? NEVER, this.logic.not(outcome.get(ASSIGNED) ?? NEVER)]);
      return new Map([...rule.at(state)].filter(([to, when]) => to === ASSIGNED || canHoldTogether(isOn, when)));
    };
    return { states: rule.states, at };
  }

  private ruleOfUpdate({ next }: Update): OutcomeRule {
    if (next.kind === 'step') return { at: (state) => leadsTo(this.table.neighbour(state, next.by, next.isInOrder)) };
    if (next.kind === 'enable') return { at: () => leadsTo(ENABLED) };
    if (next.kind === 'stage') {
      const rule = this.ruleOfStage(next.stage);
      return { at: (state) => alwaysAssigned(rule.at(state)) };
    }
    const outcome =
      next.kind === 'stored'
        ? this.recalled(next)
        : leadsTo(next.kind === 'constant' ? this.table.find(next.constant) : undefined);
    return { at: () => outcome };
  }

  /** `state <= saved;` leads to each state that `saved` may hold, on the condition that it does. */
  private recalled({ variable, constants, takesAny }: Stored): Outcome {
    const outcome = new Map(KEEPS);
    const states = takesAny ? this.table.states : constants.flatMap((constant) => this.table.find(constant) ?? []);
    for (const state of states) {
      const text = `${variable.text} ${this.logic.spelling.equal} ${state.name}`;
      outcome.set(state, { text, key: this.logic.keyOf(text), binding: 'comparison' });
    }
    return outcome;
  }

  /** Gives the items that matter in a state, in their order, without going through the others. */
  private indexed<T extends Pick<Test, 'states'>>(items: T[]): (state: State) => T[] {
    const { budget } = this.behaviour.code;
    if (items.every(({ states }) => !states)) {
      return () => {
        budget.spend(STEPS_PER_ITEM * items.length);
        return items;
      };
    }
    const everywhere: number[] = [];
    const byState = new Map<State, number[]>();
    items.forEach(({ states }, i) => {
      if (!states) everywhere.push(i);
      budget.spend(states?.size ?? 0);
      for (const state of states ?? []) addTo(byState, state, i);
    });
    return (state) => {
      const own = byState.get(state);
      const found = own && everywhere.length > 0 ? everywhere.concat(own).sort((a, b) => a - b) : (own ?? everywhere);
      budget.spend(STEPS_PER_ITEM * found.length);
      return found.map((i) => items[i]);
    };
  }
}

function leadsTo(state: State | undefined): Outcome {
  return state ? new Map().set(ASSIGNED, ALWAYS).set(state, ALWAYS) : KEEPS;
}

function alwaysAssigned(outcome: Outcome): Outcome {
  return outcome.get(ASSIGNED) === ALWAYS ? outcome : new Map(outcome).set(ASSIGNED, ALWAYS);
}

/** Keeps the targets in the order of the source, although the last statement was looked at first. */
function inOrderOf(outcomes: Outcome[], result: Outcome): Outcome {
  // `ASSIGNED` and one state have no order to keep.
  if (result.size < 3) return result;
  const targets = outcomes.flatMap((outcome) => [...outcome.keys()]).filter((target) => result.has(target));
  return new Map(targets.map((target) => [target, result.get(target) ?? NEVER]));
}
