import type { Doc } from './doc.js';

/** A state machine that was found in the statements of a unit. */
export interface StateMachine {
  /** The signal that holds the state. */
  register: string;
  /** The state after a reset, where that is known. */
  reset?: string;
  /** Every state, also those that no transition reaches. */
  states: State[];
  /** The edges between the states. */
  transitions: Transition[];
  /** Present when the register also takes values that name no state, so that transitions may be missing. */
  partial?: true;
}

/** One state of a machine. */
export interface State {
  /** The constant or enum member that stands for it, or else its literal. */
  name: string;
  /** Its value as written, where that is known. */
  encoding?: string;
  /** The documentation of its constant or enum member. */
  doc?: Doc;
  /** Present when the register is given this state somewhere that no transition shows, such as a `default` arm. */
  otherEntry?: true;
}

/** One edge of a state machine. */
export interface Transition {
  /** The name of the state that it leaves. */
  from: string;
  /** The name of the state that it enters. */
  to: string;
  /** When it is taken, as source text. Absent when it always is. */
  condition?: string;
}
