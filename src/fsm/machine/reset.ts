import type { Expression } from '../../code/expression.js';
import type { Scope } from '../../semantic/scope.js';
import type { Arm } from '../behaviour/actions.js';
import { waysAround, waysOf, type Way } from '../behaviour/behaviour.js';
import { hasEdge } from '../behaviour/edges.js';
import { formOf } from '../behaviour/form.js';
import { findName, isVariable, type Constant } from '../behaviour/names.js';
import type { RegisterCandidate } from './candidates.js';
import type { Update } from './flow.js';
import { hintsAtReset, isResetName } from './reset-names.js';

export interface Reset {
  /** What it sets, where that is known. */
  constant: Constant | undefined;
  /** The arms that test for reset, each with whether it is taken outside reset. */
  outside: Map<Arm, boolean>;
}

/** How sure it is that an arm is a reset, from least to most. */
const FIRST_IN_PROCESS = 1;
const HINTED = 2;
const NAMED = 3;
const ASYNCHRONOUS = 4;

/** In VHDL, the clock's edge is looked for in this many arms after that of an asynchronous reset. */
const ARMS_BEFORE_EDGE = 3;
/** A test of more tokens than this is more than a reset. */
const LONGEST_RESET_TEST = 8;

/** An arm that sets one state whatever the state was, and so may be a reset. */
interface ResetArm {
  way: Way;
  certainty: number;
  constant: Constant | undefined;
}

/** Finds the arms that set a state whatever the state was, because of a reset. `initial` is the register's first value. */
export function findReset(all: Update[], candidate: RegisterCandidate, initial: Constant | undefined): Reset {
  const updates = all.filter(({ write }) => write.driver.timing !== 'initial');
  const logic = updates.filter(({ dependsOnState, next }) => dependsOnState || next.kind === 'stage');
  const workingWays = waysAround(logic);
  // The arms that hold the machine's own logic, of which none is a reset.
  const working = new Set(Array.from(workingWays, armOf));
  const resetArms = updates
    .filter(({ dependsOnState }) => !dependsOnState)
    .flatMap((update) => resetArmsOf(update, working));
  const fallback = resetArms.length === 0 ? overriddenReset(updates) : undefined;
  if (fallback) return fallback;
  const shared = resetArms.length === 0 ? takeSharedReset(updates) : undefined;
  const first = likeliestOf(resetArms, initial ? HINTED : FIRST_IN_PROCESS);
  // A one-hot register is cleared before its bit is set.
  const constant = first && (resetArms.findLast(({ way }) => way === first.way) ?? first).constant;
  const outside = new Map<Arm, boolean>();
  for (const resetArm of resetArms) {
    const setsSame =
      !constant || !resetArm.constant || resetArm.constant.name.toLowerCase() === constant.name.toLowerCase();
    if (resetArm.way !== first?.way && resetArm.certainty < (setsSame ? NAMED : ASYNCHRONOUS)) continue;
    const { arms, subject } = resetArm.way.fork.choice;
    const isElse = arms[resetArm.way.arm].labels.length === 0;
    if (subject) for (const arm of arms) outside.set(arm, working.has(arm));
    else outside.set(arms[isElse ? 0 : resetArm.way.arm], isElse);
  }
  for (const way of workingWays) addResetOfOthers(way, candidate, working, outside);
  return { constant: constant ?? shared ?? initial, outside };
}

/** The arm that is surest to be the reset, if any is at least as sure as `least`. */
function likeliestOf(resetArms: ResetArm[], least: number): ResetArm | undefined {
  const best = resetArms.reduce((most, { certainty }) => Math.max(most, certainty), least);
  const likeliest = resetArms.filter(({ certainty }) => certainty === best);
  // Where the next state is computed, the reset comes last so that it overrides the rest.
  return likeliest.find(({ way }) => way.fork.driver.timing === 'clocked') ?? likeliest.at(-1);
}

/** `state <= IDLE; if (rst_n) state <= next;` */
function overriddenReset([first, second]: (Update | undefined)[]): Reset | undefined {
  if (first?.next.kind !== 'constant' || first.dependsOnState || first.write.driver.timing !== 'clocked')
    return undefined;
  const way = waysOf(second?.write.way).find(({ fork }) => fork.way === first.write.way);
  if (!way || way.fork.choice.arms.length > 1 || certaintyOf(way) < HINTED) return undefined;
  return { constant: first.next.constant, outside: new Map([[armOf(way), true]]) };
}

/** In `if (rst || state == DONE) state <= IDLE;` only a part of the condition is the reset. That part is taken out. */
function takeSharedReset(updates: Update[]): Constant | undefined {
  for (const { write, next } of updates) {
    const arm = write.way && armOf(write.way);
    if (next.kind !== 'constant' || arm?.term?.kind !== 'any' || write.way?.fork.choice.subject) continue;
    const terms = arm.term.terms.filter(({ source }) => !source || !isResetAlone(source));
    if (terms.length === arm.term.terms.length) continue;
    arm.term = { kind: 'any', terms };
    return next.constant;
  }
  return undefined;
}

/** Matches `!rst_n` and `reset = '1'`. */
function isResetAlone(test: Expression): boolean {
  const words = test.last - test.first < LONGEST_RESET_TEST ? wordsOf(test) : [];
  return words.length === 1 && isResetName(words[0]);
}

function armOf({ fork, arm }: Way): Arm {
  return fork.choice.arms[arm];
}

function resetArmsOf({ write, next }: Update, working: Set<Arm>): ResetArm[] {
  if (next.kind !== 'constant' && next.kind !== 'opaque') return [];
  const constant = next.kind === 'constant' ? next.constant : undefined;
  const ways = waysOf(write.way).filter((way) => !working.has(armOf(way)));
  return ways.map((way) => ({ way, certainty: certaintyOf(way), constant }));
}

function certaintyOf({ fork, arm }: Way): number {
  const { arms, subject } = fork.choice;
  const isElse = arms[arm].labels.length === 0;
  const test = isElse && arms.length === 2 ? arms[0].labels.at(0) : arms[arm].labels.at(0);
  if (!test) return 0;
  const words = wordsOf(subject ?? test);
  const isClocked = fork.driver.timing === 'clocked';
  if (words.some((word) => fork.driver.edges.includes(word))) return ASYNCHRONOUS;
  if (isClocked && arms.slice(arm + 1, arm + 1 + ARMS_BEFORE_EDGE).some(waitsForEdge)) return ASYNCHRONOUS;
  if (waitsForEdge(arms[arm])) return 0;
  if (words.some((word) => isResetName(word)) && (isElse || !isGated(test, fork.scope))) return NAMED;
  if (isClocked && words.some((word) => hintsAtReset(word))) return HINTED;
  const isOutermost = waysOf(fork.way).every((way) => waitsForEdge(armOf(way)));
  return isClocked && isOutermost && !subject && (arm === 0 || isElse) && words.length === 1 ? FIRST_IN_PROCESS : 0;
}

/** `!idle && peer_reset` needs another signal as well, so it is an abort. A parameter beside a reset changes nothing. */
function isGated(test: Expression, scope: Scope): boolean {
  const form = formOf(test);
  const isSignal = (word: string): boolean => {
    const definition = findName(word, scope);
    return definition !== undefined && isVariable(definition);
  };
  const isOther = (words: string[]): boolean => !words.some(isResetName) && words.some(isSignal);
  return form.kind === 'and' && form.operands.map(wordsOf).some(isOther);
}

/** A reset that leaves the state alone, around the logic that changes it, is no condition of that logic either. */
function addResetOfOthers(way: Way, candidate: RegisterCandidate, working: Set<Arm>, outside: Map<Arm, boolean>): void {
  const { arms, subject } = way.fork.choice;
  const [first] = arms;
  if (subject || first.labels.length === 0 || outside.has(first)) return;
  if (way.arm > 0 ? working.has(first) : arms.length > 1) return;
  for (let outer: Way | undefined = way; outer; outer = outer.fork.way)
    if (candidate.forks.get(outer.fork) === 0) return;
  if (isResetAlone(first.labels[0])) outside.set(first, way.arm === 0);
}

function waitsForEdge({ labels }: Arm): boolean {
  return labels.some(hasEdge);
}

/** The names in an expression; of `a.b`, only `b`. */
function wordsOf({ code, first, last }: Expression): string[] {
  const words: string[] = [];
  code.budget.spend(last - first);
  for (let i = first; i <= last; i++) {
    if ((code.kindAt(i) === 'identifier' || code.kindAt(i) === 'macro') && code.kindAt(i + 1) !== '.')
      words.push(code.image(i));
  }
  return words;
}
