import { canHoldStateMachines, walk } from '../../index.js';
import type { Architecture, Language, StateMachine, Unit } from '../../index.js';
import { namesIn, type Located, type Project } from '../../project/index.js';
import { addTo, memoize } from '../collections.js';
import type { Finding, Rule, RuleContext } from '../rule.js';
import { counted, MOST_LISTED } from '../wording.js';

type Owner = Located<Unit | Architecture>;

/** Reports a state that has an arm of its own, but that nothing assigns. */
export const unreachableState: Rule = {
  code: 'unreachable-state',
  summary: 'No path leads from the reset state to a state.',
  severity: 'warning',
  *check(context) {
    for (const located of context.declarations) {
      const { declaration } = located;
      if (!canHoldStateMachines(declaration) || declaration.inactive) continue;
      for (const machine of declaration.stateMachines) {
        if (machine.partial || isResetAnAlias(machine, context.file.language) || !context.isComplete(located)) continue;
        yield* checkMachine(machine, { ...located, declaration }, context);
      }
    }
  },
};

/**
 * Whether the reset value has no arm and is another name for a state: it has the same encoding, or is made of states as
 * in `localparam START = FAST ? RUN : WARM`. Then it is not known where the machine starts.
 */
function isResetAnAlias({ reset, states, transitions }: StateMachine, language: Language): boolean {
  const encoding = states.find(({ name }) => name === reset)?.encoding;
  if (encoding === undefined || transitions.some(({ from }) => from === reset)) return false;
  const parts = new Set(namesIn(encoding, language).map(({ name }) => name));
  return states.some((state) => state.name !== reset && (state.encoding === encoding || parts.has(state.name)));
}

function* checkMachine(machine: StateMachine, owner: Owner, context: RuleContext): Generator<Finding> {
  const { resolver, file } = context;
  let names = unreached(machine);
  if (names.length > 0 && hasSharedType(machine, names[0], owner, context)) {
    // The members that this machine has no use for are there for the others.
    const used = new Set(machine.transitions.flatMap(({ from, to }) => [from, to]));
    names = names.filter((name) => used.has(name));
  }
  for (const name of names.slice(0, MOST_LISTED)) {
    const state = resolver.reference(name, owner);
    const { nameRange } = state?.file === file ? state.declaration : owner.declaration;
    yield { message: `State '${name}' of '${machine.register}' is never reached.`, range: nameRange };
  }
  if (names.length <= MOST_LISTED) return;
  const message = `'${machine.register}' has ${counted(names.length - MOST_LISTED, 'more state')} that it never reaches.`;
  yield { message, range: owner.declaration.nameRange };
}

/** Without a reset, a machine starts in its first state. */
function unreached({ reset, states, transitions }: StateMachine): string[] {
  const successors = new Map<string, string[]>();
  for (const { from, to } of transitions) addTo(successors, from, to);
  const entries = states.filter(({ otherEntry }) => otherEntry).map(({ name }) => name);
  const reached = new Set([reset ?? states[0]?.name, ...entries]);
  for (const state of reached) for (const to of successors.get(state) ?? []) reached.add(to);
  return states.map(({ name }) => name).filter((name) => !reached.has(name) && !isLiteral(name));
}

/** A value such as `2'b11` or `"10"` is only listed because the register could hold it. */
function isLiteral(name: string): boolean {
  return `0123456789'`.includes(name[0]) || name.includes('"');
}

/** Whether another machine has the same states: one of this unit, or any if they are declared outside it. */
function hasSharedType(machine: StateMachine, state: string, owner: Owner, context: RuleContext): boolean {
  const { stateMachines } = owner.declaration;
  if (stateMachines.some((other) => other !== machine && keyOf(other) === keyOf(machine))) return true;
  if (context.resolver.reference(state, owner)?.ancestors.includes(owner.declaration)) return false;
  return (machinesByStates(context.project.files).get(keyOf(machine)) ?? 0) > 1;
}

const machinesByStates = memoize((files: Project['files']): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const file of files) {
    walk(file, (declaration) => {
      if (!canHoldStateMachines(declaration)) return false;
      for (const key of declaration.stateMachines.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
    });
  }
  return counts;
}, new WeakMap());

/** The ends and the length of a list of states are enough to know it again, however long it is. */
function keyOf({ states }: StateMachine): string {
  return `${states[0]?.name} ${states.at(-1)?.name} ${states.length}`;
}
