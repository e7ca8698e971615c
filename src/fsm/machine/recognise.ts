// Counters, flags, pointers and settings are also compared with constants and given others. These rules tell them apart.
import { waysOf, type Fork } from '../behaviour/behaviour.js';
import { formOf } from '../behaviour/form.js';
import { isSame, type Constant, type Variable } from '../behaviour/names.js';
import { isNamedLikeCounter, isNamedLikeState } from '../behaviour/state-names.js';
import type { Stage, Update } from './flow.js';
import type { StateTable } from './states.js';

/** What is known of a register that is clocked, and whose next value depends on its current one. */
export interface MachineEvidence {
  register: Variable;
  stages: Stage[];
  /** Those of all stages. */
  updates: Update[];
  /** The choices that test the register and lead to its assignments. */
  stateForks: Fork[];
  table: StateTable;
  tested: Constant[];
}

export function isStateMachine(evidence: MachineEvidence): boolean {
  const { register, table } = evidence;
  if (table.states.length < 2 || onlyKeepsItsValue(evidence)) return false;
  if (isNamedLikeState(register.text)) return bearsOutItsName(evidence);
  if (table.isNumbered) return isSequencer(evidence);
  if (countsBetweenLimits(evidence)) return false;
  return takesData(evidence) ? jumpsAmongStates(evidence) : movesAmongNames(evidence);
}

/** `case (lane) 0: lane <= 0; 1: lane <= 1; endcase`: a setting, which only something else changes. */
function onlyKeepsItsValue({ updates, table }: MachineEvidence): boolean {
  const staysPut = ({ next, stateLabels }: Update): boolean =>
    next.kind === 'hold' ||
    (next.kind === 'constant' && stateLabels.length === 1 && table.find(stateLabels[0]) === table.find(next.constant));
  return updates.every((update) => !update.dependsOnState || staysPut(update));
}

/** A `state` needs little more than its name. One that only `if (state == 2)` tests may still be a status word. */
function bearsOutItsName(evidence: MachineEvidence): boolean {
  if (hasCase(evidence) || !evidence.table.isNumbered) return true;
  return testsSeveralStates(evidence) && !takesData(evidence);
}

/** `case (step) 0: step <= 1; 1: step <= step + 1; … endcase`: states that have only numbers. */
function isSequencer(evidence: MachineEvidence): boolean {
  const { register, stateForks } = evidence;
  const hasOwnCase = stateForks.some(({ choice: { subject } }) => subject && formOf(subject).kind !== 'concatenate');
  if (!hasOwnCase || isNamedLikeCounter(register.text)) return false;
  return testsSeveralStates(evidence) && !takesData(evidence) && stepsOf(evidence).every(isInLabelledArm);
}

/** `case (column) LAST: column <= 0; default: column <= column + 1; endcase`: most of its values have no name. */
function countsBetweenLimits(evidence: MachineEvidence): boolean {
  return (
    !evidence.table.enumeration && !stepsOf(evidence).every((step) => !step.dependsOnState || isInLabelledArm(step))
  );
}

/** `case (mode) … endcase` leads to three states or more, although `mode` can also be loaded from outside. */
function jumpsAmongStates(evidence: MachineEvidence): boolean {
  const targets = evidence.updates.flatMap(({ next, dependsOnState }) =>
    dependsOnState && next.kind === 'constant' ? [next.constant.name] : [],
  );
  return hasCase(evidence) && new Set(targets).size > 2;
}

/** `if (phase == LOAD) phase <= SEND;` is a machine, and `if (n == LAST) n <= FIRST; else n <= n + 1;` is not. */
function movesAmongNames(evidence: MachineEvidence): boolean {
  if (hasCase(evidence) || evidence.table.enumeration) return true;
  return stepsOf(evidence).length === 0 && testsSeveralStates(evidence);
}

function hasCase({ stateForks }: MachineEvidence): boolean {
  return stateForks.some(({ choice }) => choice.subject !== undefined);
}

function testsSeveralStates({ tested, table }: MachineEvidence): boolean {
  return new Set(tested.flatMap((constant) => table.find(constant) ?? [])).size > 1;
}

/** `mode <= bus_data;` or `mode <= other + 1;` */
function takesData({ stages, updates }: MachineEvidence): boolean {
  const isOwn = (variable: Variable): boolean => stages.some((stage) => isSame(stage.variable, variable));
  return updates.some(({ next }) => next.kind === 'data' || (next.kind === 'step' && !isOwn(next.variable)));
}

/** The assignments that add or subtract one. */
function stepsOf({ updates }: MachineEvidence): Update[] {
  return updates.filter(({ next }) => next.kind === 'step');
}

/** A counter steps in `default`, or wherever it is; a sequencer in the arms of its steps. */
function isInLabelledArm({ write, dependsOnState }: Update): boolean {
  const isLabelled = (fork: Fork, arm: number): boolean =>
    !fork.choice.subject || fork.choice.arms[arm].labels.length > 0;
  return dependsOnState && waysOf(write.way).every(({ fork, arm }) => isLabelled(fork, arm));
}
