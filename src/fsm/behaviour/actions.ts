import type { Expression } from '../../code/expression.js';
import type { Term } from './terms.js';

/** What a statement comes down to for a state machine. Blocks and loops leave only what is inside them. */
export type Action = AssignAction | Choice | CallAction | Return;

export interface AssignAction {
  kind: 'assignment';
  target: Expression;
  value: Expression;
  /** Whether the next statement sees the value: Verilog's `=` and VHDL's `:=`. */
  isImmediate: boolean;
}

/** An `if` chain, a `case`, or a conditional or selected value. The first arm that matches is taken. */
export interface Choice {
  kind: 'choice';
  /** What the labels are compared with. Without it, each label is a condition. */
  subject?: Expression;
  arms: Arm[];
  /** Whether the language promises that an arm matches. */
  isComplete?: boolean;
}

export interface Arm {
  /** None for `else`, `default` and `others`, which come last. */
  labels: Expression[];
  /** The `ifdef` conditions that the arm needs as well. */
  defines?: readonly string[];
  body: Action[];
  /** When it is taken. `termOfArm` fills it on first use. */
  term?: Term;
}

/** A call of a task, procedure or macro. */
export interface CallAction {
  kind: 'call';
  call: Expression;
}

export interface Return {
  kind: 'return';
  value: Expression;
}
