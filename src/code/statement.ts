import type { CodeRange, Expression } from './expression.js';

/** A statement of any of the three languages. Names are given as the indexes of their tokens. */
export type Statement =
  BlockStatement | Variables | AssignmentStatement | If | Case | Loop | Jump | CallStatement | Imports | Other;

interface StatementBase {
  first: number;
  last: number;
  /** The name before the statement's colon or after its `begin`, or -1. */
  label: number;
}

/** `begin … end` or `fork … join`. */
export interface BlockStatement extends StatementBase {
  kind: 'block';
  body: Statement[];
}

/** Declares variables, constants or a type. */
export interface Variables extends StatementBase {
  kind: 'variables';
  /** The word that it starts with, such as `typedef`, `localparam` or `variable`; `identifier` for the name of a type. */
  keyword: string;
  /** For `dataTypeOf`. */
  type: CodeRange;
  declarators: VariableDeclarator[];
}

export interface VariableDeclarator {
  name: number;
  /** Verilog's unpacked dimensions, with their brackets. */
  dimensions: CodeRange | undefined;
  value: Expression | undefined;
}

export interface AssignmentStatement extends StatementBase {
  kind: 'assignment';
  target: Expression;
  /** `=`, `<=`, `:=`, `+=`, `++` and so on. */
  operator: string;
  /** Without any delay. It is empty after `++` and `--`. */
  value: Expression;
}

export interface If extends StatementBase {
  kind: 'if';
  /** The one label of an arm is its condition. */
  arms: StatementArm[];
}

/** A `case`, or VHDL's `with … select`. */
export interface Case extends StatementBase {
  kind: 'case';
  /** `case`, `casez`, `casex`, `randcase`, `inside` or VHDL's `case?`. */
  keyword: string;
  subject: Expression;
  arms: StatementArm[];
}

export interface StatementArm {
  first: number;
  /** None for `else`, `default` and `others`. */
  labels: Expression[];
  /** In Verilog it is one statement, or one for each branch of an `ifdef`. */
  body: Statement[];
}

export interface Loop extends StatementBase {
  kind: 'loop';
  /** `for`, `foreach`, `while`, `do`, `repeat`, `forever` or `loop`. */
  keyword: string;
  /** The condition, the count of a `repeat`, the array of a `foreach`, or the range of VHDL's `for`. */
  control: Expression | undefined;
  /** The variables of a `foreach` or of VHDL's `for`. */
  variables: number[];
  /** What Verilog's `for` does first, and after each round. */
  start: Statement[];
  step: Statement[];
  body: Statement[];
}

/** VHDL's `exit` is a `break`, and its `next` a `continue`. */
export interface Jump extends StatementBase {
  kind: 'return' | 'break' | 'continue';
  /** What is returned, or the label of the loop. */
  value: Expression | undefined;
  /** What follows VHDL's `when`. */
  condition: Expression | undefined;
}

/** Of a task, procedure, function or macro. */
export interface CallStatement extends StatementBase {
  kind: 'call';
  call: Expression;
}

/** SystemVerilog's `import a::*, b::c;` */
export interface Imports extends StatementBase {
  kind: 'imports';
  packages: number[];
}

/** What changes no value, such as an assertion or a `wait`, and what could not be read. */
export interface Other extends StatementBase {
  kind: 'other';
  /** What an assertion does when it passes or fails. */
  body: Statement[];
}
