import type { State, StateMachine, Transition } from '../../ast/declaration.js';
import { bitsOf, valueOfBits } from '../../code/literal.js';
import type { Scope } from '../../semantic/scope.js';
import type { Span } from '../../source/span.js';
import { waysAround, type Behaviour, type Fork } from '../behaviour/behaviour.js';
import type { Constant } from '../behaviour/names.js';
import { leavesOf, termOfArm, type Term } from '../behaviour/terms.js';
import { TransitionFinder } from '../transitions/transitions.js';
import { comparisonWith, findCandidates, type RegisterCandidate } from './candidates.js';
import { isRegistered, traceFlow, type Stage, type Update } from './flow.js';
import { enumerationOf, partOf, typeOf } from './next-value.js';
import { isStateMachine } from './recognise.js';
import { findReset } from './reset.js';
import { StateTable } from './states.js';

export interface FoundMachine {
  machine: StateMachine;
  /** The processes and assignments that make it. */
  places: Span[];
}

/** A candidate whose value comes from a clocked register and decides its own next value. */
interface Flow {
  candidate: RegisterCandidate;
  stages: Stage[];
  /** Those of all stages. */
  updates: Update[];
  register: Stage;
  transitionCount: number;
}

/** The machines of a unit, in the order in which their registers are first tested. */
export function findMachines(behaviour: Behaviour): FoundMachine[] {
  // The next state may be tested too, and leads to the same register. The one that decides most is the state.
  const best = new Map<string, Flow>();
  for (const candidate of findCandidates(behaviour)) {
    const flow = flowOf(candidate, behaviour);
    if (!flow) continue;
    const { key } = flow.register.variable;
    if (flow.transitionCount > (best.get(key)?.transitionCount ?? 0)) best.set(key, flow);
  }
  return [...best.values()].flatMap((flow) => describe(flow, behaviour) ?? []);
}

function flowOf(candidate: RegisterCandidate, behaviour: Behaviour): Flow | undefined {
  const stages = traceFlow(candidate, behaviour);
  const updates: Update[] = [];
  for (const stage of stages) for (const update of stage.updates) updates.push(update);
  const transitionCount = updates.filter(isTransition).length;
  const register = transitionCount > 0 ? registerOf(stages) : undefined;
  return register && { candidate, stages, updates, register, transitionCount };
}

function isTransition({ next, dependsOnState }: Update): boolean {
  return dependsOnState && (next.kind === 'constant' || next.kind === 'stage' || next.kind === 'step');
}

/** The stage that a clock updates. Without one there is only a decoder. */
function registerOf(stages: Stage[]): Stage | undefined {
  return (
    stages.find(({ updates }) => updates.some(({ write }) => isRegistered(write))) ??
    stages.find(({ updates }) => updates.some(({ write }) => write.driver.timing === 'clocked'))
  );
}

function describe({ candidate, stages, updates, register }: Flow, behaviour: Behaviour): FoundMachine | undefined {
  const forks = new Set<Fork>();
  for (const { fork } of waysAround(updates)) forks.add(fork);
  const stateForks = [...forks].filter((fork) => candidate.forks.has(fork));
  const [{ scope }] = stateForks;
  const tested = testedIn(stateForks, candidate, behaviour);
  const initial = initialValueOf(register, scope, behaviour);
  const reset = findReset(updates, candidate, initial);
  const assigned = assignedIn(updates).concat(reset.constant ?? []);
  const enumeration = enumerationOf(register.variable);
  const table = new StateTable({ tested, assigned, enumeration }, scope, behaviour.names);

  if (!isStateMachine({ register: register.variable, stages, updates, stateForks, table, tested })) return undefined;
  const transitions = new TransitionFinder(candidate.subject, table, reset.outside, behaviour).find(stages[0], forks);
  if (transitions.every(({ from, to }) => from === to)) return undefined;
  const start = reset.constant && table.find(reset.constant);
  for (const state of otherEntries(updates, initial, table, transitions)) if (state !== start) state.otherEntry = true;
  return {
    machine: {
      register: register.variable.text,
      ...(start && { reset: start.name }),
      states: table.states,
      transitions,
      ...(updates.some((update) => namesNoState(update, table)) && { partial: true }),
    },
    places: [...new Set(updates.map(({ write }) => write.driver))],
  };
}

/** Whether an assignment gives a value that is not followed, so that it may lead to any state. */
function namesNoState({ next }: Update, table: StateTable): boolean {
  if (next.kind === 'constant') return !table.find(next.constant) && valueOfBits(bitsOf(next.constant.name)) !== 0n;
  if (next.kind === 'stored') return next.constants.length === 0 && !next.takesAny;
  return next.kind === 'data' || (next.kind === 'step' && !next.isInOrder);
}

/** The states that no transition enters, and that are assigned all the same: at the start, or to recover from a fault. */
function otherEntries(updates: Update[], initial: Constant | undefined, table: StateTable, all: Transition[]): State[] {
  const entered = new Set(all.flatMap(({ from, to }) => (from === to ? [] : to)));
  const assigned = updates.flatMap(({ next, stateLabels }) => {
    if (next.kind === 'stored') return next.initial.map((constant) => table.find(constant));
    const state = next.kind === 'constant' ? table.find(next.constant) : undefined;
    return stateLabels.some((label) => table.find(label) === state) ? undefined : state;
  });
  return [initial && table.find(initial), ...assigned].flatMap((one) => (one && !entered.has(one.name) ? one : []));
}

/** The constants that some choices compare the candidate with. */
function testedIn(forks: Fork[], { subject }: RegisterCandidate, { names }: Behaviour): Constant[] {
  const constants: Constant[] = [];
  for (const fork of forks) {
    const leaves: Term[] = [];
    for (const arm of fork.choice.arms) leavesOf(termOfArm(arm, fork, names), leaves);
    for (const leaf of leaves) {
      const comparison = comparisonWith(subject, leaf, fork.scope, names);
      if (comparison) constants.push(comparison.constant);
      if (comparison?.upTo) constants.push(comparison.upTo);
    }
  }
  return constants;
}

function assignedIn(updates: Update[]): Constant[] {
  const constants: Constant[] = [];
  for (const { next } of updates) {
    if (next.kind === 'constant') constants.push(next.constant);
    else if (next.kind === 'stored') for (const constant of next.constants) constants.push(constant);
  }
  return constants;
}

/** The register's first value: from an `initial` block, a flip-flop's parameter, or the declaration. */
function initialValueOf({ variable, updates }: Stage, scope: Scope, { names }: Behaviour): Constant | undefined {
  const value = names.defaultOf(variable.definition?.declaration);
  const type = value && variable.selectors.length > 0 ? typeOf({ ...variable, selectors: [] }) : undefined;
  const next =
    updates.findLast(({ write }) => write.driver.timing === 'initial')?.next ??
    (value && partOf(value, variable.selectors, type, scope, names));
  return next?.kind === 'constant' ? next.constant : undefined;
}
