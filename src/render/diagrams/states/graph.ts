import type { State, StateMachine, Transition } from '../../../index.js';
import { groupBy, unique } from '../collections.js';
import { limit } from '../figure.js';

export interface Bubble extends State {
  kind: 'state' | 'initial' | 'reset' | 'any';
  /** When the state leads to itself; empty if always. */
  stays?: string;
}

export interface Arrow {
  from: Bubble;
  to: Bubble;
  /** Empty when it is always taken. */
  condition: string;
  /** It closes a cycle, and is drawn upwards. */
  isBack: boolean;
}

const MAX_STATES = 80;
const MAX_ARROWS = 200;
/** With fewer states, an arrow from each is clearer than one from "any other state". */
const MIN_STATES_FOR_ANY = 4;

export function graphOf({ states, transitions, reset }: StateMachine): { bubbles: Bubble[]; arrows: Arrow[] } {
  const byName = new Map<string, Bubble>();
  const bubbleOf = (name: string): Bubble => {
    const bubble = byName.get(name) ?? { name, kind: name === reset ? 'initial' : 'state' };
    byName.set(name, bubble);
    return bubble;
  };
  for (const state of states) Object.assign(bubbleOf(state.name), state);
  if (reset !== undefined) bubbleOf(reset);
  for (const { from, to } of transitions) [from, to].forEach(bubbleOf);
  limit(byName.size, MAX_STATES, 'states');

  const start: Bubble = { kind: 'reset', name: 'reset' };
  const anyState: Bubble = { kind: 'any', name: 'any other state' };
  const shared = sharedByAllStates(transitions, byName.size);
  const arrows: Arrow[] =
    reset === undefined ? [] : [{ from: start, to: bubbleOf(reset), condition: '', isBack: false }];
  for (const [from, leaving] of groupBy(transitions, (one) => (shared.has(one) ? anyState : bubbleOf(one.from)))) {
    for (const [to, parallel] of groupBy(leaving, (one) => bubbleOf(one.to))) {
      if (from === to) from.stays = anyOf(parallel);
      else arrows.push({ from, to, condition: anyOf(parallel), isBack: false });
    }
  }
  limit(arrows.length, MAX_ARROWS, 'transitions');
  const bubbles = [...(reset === undefined ? [] : [start]), ...byName.values(), ...(shared.size > 0 ? [anyState] : [])];
  markBackArrows(bubbles, arrows);
  return { bubbles, arrows };
}

function anyOf(transitions: readonly Transition[]): string {
  const conditions = unique(transitions.map(({ condition }) => condition ?? ''));
  if (conditions.includes('')) return '';
  return conditions.length === 1 ? conditions[0] : conditions.map((one) => `(${one})`).join(' or ');
}

/** Transitions such as an abort, which lead to one state from every other under the same condition. */
function sharedByAllStates(transitions: readonly Transition[], stateCount: number): Set<Transition> {
  if (stateCount < MIN_STATES_FOR_ANY) return new Set();
  const leaving = transitions.filter(({ from, to }) => from !== to);
  const alike = groupBy(leaving, ({ to, condition }) => JSON.stringify([to, condition]));
  const fromAll = (group: Transition[]): boolean => unique(group.map(({ from }) => from)).length >= stateCount - 1;
  return new Set([...alike.values()].filter(fromAll).flat());
}

/** Searches depth first from the reset, taking states in the order of their declaration, which tends to be that of use. */
function markBackArrows(bubbles: readonly Bubble[], arrows: readonly Arrow[]): void {
  const leaving = groupBy(
    arrows.toSorted((a, b) => bubbles.indexOf(a.to) - bubbles.indexOf(b.to)),
    ({ from }) => from,
  );
  const visits = new Map<Bubble, 'open' | 'done'>();
  const visit = (bubble: Bubble): void => {
    if (visits.has(bubble)) return;
    visits.set(bubble, 'open');
    for (const arrow of leaving.get(bubble) ?? []) {
      arrow.isBack = visits.get(arrow.to) === 'open';
      visit(arrow.to);
    }
    visits.set(bubble, 'done');
  };
  bubbles.forEach(visit);
}
