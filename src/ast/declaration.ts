import type { Doc } from './doc.js';
import type { Range } from './range.js';

export interface DeclarationBase {
  /** Empty when the construct has no label. */
  name: string;
  range: Range;
  nameRange: Range;
  children: Declaration[];
  doc?: Doc;
  /** The `ifdef` branches around it, outermost first: `["A", "!B"]`. */
  conditions?: string[];
  /** Present where the defines switch it off. */
  inactive?: true;
  /** The headings among its children, in source order, an outer one before those inside it. Absent without any. */
  groups?: Group[];
}

/** Declarations that stand under one heading, such as the ports under `// Memory interface`. */
export interface Group {
  title: string;
  /** The names of the children under the heading. */
  members: string[];
  /** The prose under the title. */
  doc?: Doc;
  /** Where the heading's comment is. */
  range: Range;
}

export interface Unit extends DeclarationBase {
  kind: 'module' | 'interface' | 'program' | 'entity' | 'component';
  buses: Bus[];
  stateMachines: StateMachine[];
}

export interface Architecture extends DeclarationBase {
  kind: 'architecture';
  /** The entity. */
  of: string;
  stateMachines: StateMachine[];
}

export interface Package extends DeclarationBase {
  kind: 'package';
  /** The generic package that a VHDL package instantiates. */
  of?: string;
  /** `body` on a VHDL package body whose package is in another file. */
  qualifiers?: string[];
}

export interface Class extends DeclarationBase {
  kind: 'class';
  extends?: string;
  implements?: string[];
  /** `virtual`, `interface`. */
  qualifiers?: string[];
}

/** Its children are the `port`s that it lists. */
export interface Modport extends DeclarationBase {
  kind: 'modport';
}

/** One generate loop, branch or block. */
export interface Generate extends DeclarationBase {
  kind: 'generate';
  /** What repeats or selects it: `for (genvar i = 0; i < N; i++)`, `if (FAST)`, `else`. */
  scheme?: string;
}

export interface Process extends DeclarationBase {
  kind: 'process';
  /** `always_ff`, `initial`, `process` and so on. */
  keyword: string;
  /** Without its parentheses: `posedge clk or negedge rst_n`. */
  sensitivity?: string;
}

export interface Assignment extends DeclarationBase {
  kind: 'assignment';
  /** The left-hand side. */
  target: string;
}

export type Direction = 'input' | 'output' | 'inout' | 'ref' | 'buffer' | 'interface';

export interface Port extends DeclarationBase {
  kind: 'port' | 'argument';
  direction: Direction;
  /** Empty when the source gives none. */
  type: string;
  /** Unpacked dimensions. */
  dimensions?: string;
  default?: string;
}

export interface Value extends DeclarationBase {
  kind: 'parameter' | 'constant' | 'signal' | 'field' | 'member' | 'type' | 'macro';
  type?: string;
  /** Unpacked dimensions. */
  dimensions?: string;
  /** The initial value, or a macro's body. */
  default?: string;
  /** `rand`, `static`, `local` and so on. */
  qualifiers?: string[];
}

export interface Subroutine extends DeclarationBase {
  kind: 'function' | 'task' | 'procedure';
  /** The result. */
  type?: string;
  /** `virtual`, `static`, `extern` and so on. */
  qualifiers?: string[];
}

export interface Instance extends DeclarationBase {
  kind: 'instance';
  /** The unit, without a library prefix. */
  of: string;
  /** The range of an array of instances. */
  dimensions?: string;
  parameters: Connection[];
  connections: Connection[];
}

/** `name` is absent when it is made by position; `value` is empty when it is left open. `.*` has `*` for both. */
export interface Connection {
  name?: string;
  value: string;
}

export type Declaration =
  | Unit
  | Architecture
  | Package
  | Class
  | Modport
  | Generate
  | Process
  | Assignment
  | Port
  | Value
  | Subroutine
  | Instance;

export type DeclarationKind = Declaration['kind'];

/** The ports between `@virtualbus` and `@end`. */
export interface Bus {
  name: string;
  direction: 'in' | 'out' | 'inout';
  keepPorts: boolean;
  noTable: boolean;
  ports: string[];
  doc?: Doc;
  range: Range;
}

export interface StateMachine {
  register: string;
  reset?: string;
  states: State[];
  transitions: Transition[];
}

export interface State {
  name: string;
  encoding?: string;
  doc?: Doc;
}

export interface Transition {
  from: string;
  to: string;
  condition?: string;
}
