import { waysOf, type Behaviour, type TargetedWrite } from '../behaviour/behaviour.js';
import { isSame, type Constant, type Variable } from '../behaviour/names.js';
import { isChosenBy, type RegisterCandidate } from './candidates.js';
import { nextValueOf, type NextValue } from './next-value.js';

/** A variable that the next state passes through, with all that is assigned to it. */
export interface Stage {
  variable: Variable;
  updates: Update[];
}

export interface Update {
  write: TargetedWrite;
  /** A `stage` is the value of another variable, and `enable` switches a write enable on. */
  next: Exclude<NextValue, { kind: 'copy' }> | { kind: 'stage'; stage: Stage } | Stored | { kind: 'enable' };
  /** Whether it happens in some states only. */
  dependsOnState: boolean;
  /** The labels of the arm of the state's `case` that it is in. */
  stateLabels: Constant[];
}

/** A register that remembers a state to return to. */
export interface Stored {
  kind: 'stored';
  variable: Variable;
  constants: Constant[];
  /** What it is given whatever the state, as by a reset. That is usually overwritten before it is read. */
  initial: Constant[];
  /** Whether the current state is put there whatever it is. */
  takesAny: boolean;
}

/** A value is followed back through no more variables than this. */
const LONGEST_CHAIN = 16;

/** Follows a candidate's value back through copies. The first stage is the candidate's own. */
export function traceFlow(candidate: RegisterCandidate, behaviour: Behaviour): Stage[] {
  const stages = new Map<string, Stage>();
  /** The variables that are being traced, from the candidate to the current one. */
  const open: Variable[] = [];
  /** Those of them that hold the state whatever it is, unlike a target that some states look up. */
  const carriers = new Set<string>();

  /** `isInState` says that the variable is read in some states only. */
  function trace(variable: Variable, isInState: boolean): Stage {
    const stage: Stage = { variable, updates: [] };
    stages.set(variable.key, stage);
    open.push(variable);
    if (!isInState) carriers.add(variable.key);
    for (const write of behaviour.writesTo(variable)) {
      const dependsOnState = isChosenByState(write);
      const next = nextValueOf(write, variable, behaviour.names);
      // `next = next` leaves what earlier statements did, where `next = state` undoes it.
      if (next.kind === 'copy' && write.assignment.isImmediate && isSame(next.variable, variable)) continue;
      const isInStateHere = isInState || dependsOnState;
      stage.updates.push({
        write,
        dependsOnState,
        stateLabels: dependsOnState ? labelsAround(write) : [],
        next: next.kind === 'copy' ? follow(next.variable, isInStateHere) : next,
      });
    }
    open.pop();
    return stage;
  }

  function isChosenByState({ way }: TargetedWrite): boolean {
    for (let outer = way; outer; outer = outer.fork.way) if (isChosenBy(candidate, outer)) return true;
    return false;
  }

  function follow(variable: Variable, isInState: boolean): Update['next'] {
    if (open.some((other) => isSame(other, variable))) return { kind: 'hold' };
    const writes = behaviour.writesTo(variable);
    if (writes.length === 0 || open.length > LONGEST_CHAIN) return { kind: 'data' };
    if (isInState && writes.some(isRegistered)) return storedIn(variable);
    return { kind: 'stage', stage: stages.get(variable.key) ?? trace(variable, isInState) };
  }

  /** The constants that may be in a variable. Where the state itself is stored, those are the states that do it. */
  function storedIn(register: Variable): Stored {
    let takesAny = false;
    const constants: Constant[] = [];
    const initial: Constant[] = [];
    const sources = new Map([[register.key, register]]);
    for (const variable of sources.values()) {
      for (const write of behaviour.writesTo(variable)) {
        const next = nextValueOf(write, variable, behaviour.names);
        const isOwn =
          next.kind === 'copy' && open.some((other) => carriers.has(other.key) && isSame(other, next.variable));
        if (next.kind === 'constant') (isChosenByState(write) ? constants : initial).push(next.constant);
        else if (isOwn && !isChosenByState(write)) takesAny = true;
        else if (isOwn) for (const label of labelsAround(write)) constants.push(label);
        else if (next.kind === 'copy' && sources.size <= LONGEST_CHAIN) sources.set(next.variable.key, next.variable);
      }
    }
    return {
      kind: 'stored',
      variable: register,
      constants: constants.length > 0 ? constants : initial,
      initial,
      takesAny,
    };
  }

  function labelsAround({ way, scope }: TargetedWrite): Constant[] {
    const inState = waysOf(way).find((outer) => isChosenBy(candidate, outer));
    const labels = inState?.fork.choice.arms[inState.arm].labels ?? [];
    behaviour.code.budget.spend(labels.length);
    return labels.flatMap((label) => behaviour.names.constant(label, scope) ?? []);
  }

  trace(candidate.subject, false);
  return [...stages.values()];
}

/** Whether the value appears only after a clock edge. */
export function isRegistered({ driver, assignment }: TargetedWrite): boolean {
  return driver.timing === 'clocked' && !assignment.isImmediate;
}
