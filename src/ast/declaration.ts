import type { Doc } from './doc.js';
import type { Range } from './range.js';
import type { StateMachine } from './state-machine.js';
import type {
  Assertion,
  Bind,
  Checker,
  Clocking,
  Constraint,
  Covergroup,
  Coverpoint,
  Property,
} from './verification.js';
import type { Alias, Attribute, Context, FileObject, View, VhdlConfiguration } from './vhdl.js';

export type * from './state-machine.js';
export type * from './verification.js';
export type * from './vhdl.js';

/** What declarations of every kind have. */
export interface DeclarationBase {
  /** Empty when the construct has no label. */
  name: string;
  /** The whole declaration, without its comments. */
  range: Range;
  /** Without a name, an empty range at the start. */
  nameRange: Range;
  /** What it declares in turn. */
  children: Declaration[];
  /** What its comments say. */
  doc?: Doc;
  /** The `ifdef` (in VHDL, `if`) branches around it, outermost first: `["A", "!B"]`. */
  conditions?: string[];
  /** Present where the defines switch it off. */
  inactive?: true;
  /** The headings among its children, in source order, an outer one before those inside it. Absent without any. */
  groups?: Group[];
}

/** Declarations that stand under one heading, such as the ports under `// Memory interface`. */
export interface Group {
  /** The heading's text, without rulers. */
  title: string;
  /** The names of the children under the heading. */
  members: string[];
  /** The prose under the title. */
  doc?: Doc;
  /** Where the heading's comment is. */
  range: Range;
}

/** Something with ports that can be instantiated. A Verilog `primitive` is a `module`. */
export interface Unit extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'module' | 'interface' | 'program' | 'entity' | 'component';
  /** The ports that its comments put together with `@virtualbus`. */
  buses: Bus[];
  /** Those of a VHDL entity are on its architectures. */
  stateMachines: StateMachine[];
  /** For each empty place of a port list such as `(a, , b)`, how many of the `port` children stand before it. */
  emptyPlaces?: number[];
  /** The `library`, `use`, `context` and `import` clauses that its ports can see, each as written and with its `;`. */
  imports?: string[];
  /** The operand of the last `` `timescale `` before it: `1ns / 1ps`. */
  timescale?: string;
  /** The operands of the `` `include ``s that stand before it and outside other units, with their quotes. */
  includes?: string[];
}

/** A VHDL architecture. */
export interface Architecture extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'architecture';
  /** The entity. */
  of: string;
  /** Those that its processes describe. */
  stateMachines: StateMachine[];
}

/** A package of either language. */
export interface Package extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'package';
  /** The generic package that a VHDL package instantiates. */
  of?: string;
  /** `body` on a VHDL package body whose package is in another file. */
  qualifiers?: string[];
}

/** A SystemVerilog class. */
export interface Class extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'class';
  /** The base class as written, with its parameters. */
  extends?: string;
  /** The interface classes, as written. */
  implements?: string[];
  /** `virtual`, `interface`. */
  qualifiers?: string[];
}

/** A `modport` of an interface. Its children are the `port`s that it lists. */
export interface Modport extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'modport';
}

/** One generate loop, branch or block. */
export interface Generate extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'generate';
  /** What repeats or selects it: `for (genvar i = 0; i < N; i++)`, `if (FAST)`, `else`. */
  scheme?: string;
}

/** A VHDL process, or an `always`, `initial` or `final` block. Its name is its label. */
export interface Process extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'process';
  /** `always_ff`, `initial`, `process` and so on. */
  keyword: string;
  /** Without its parentheses: `posedge clk or negedge rst_n`. */
  sensitivity?: string;
}

/** A continuous assignment, or a concurrent one of VHDL that has a label. */
export interface Assignment extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'assignment';
  /** The left-hand side. */
  target: string;
}

/** Which way a port or argument goes. `interface` is a SystemVerilog interface port or a VHDL view. */
export type Direction = 'input' | 'output' | 'inout' | 'ref' | 'buffer' | 'interface';

/** A port of a unit, or an argument of a subroutine, property or macro. */
export interface Port extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'port' | 'argument';
  /** As written, or as the language supplies it. */
  direction: Direction;
  /** Empty when the source gives none. */
  type: string;
  /** Unpacked dimensions. */
  dimensions?: string;
  /** The value that it has when nothing is connected, or its initial value. */
  default?: string;
  /** What a Verilog port stands for inside its module, where that is more than a name: `{upper, lower}`, `word[7:4]`. */
  expression?: string;
  /** Its width under the default parameters. Only `hdldoc json --evaluate` writes it. */
  bits?: number;
}

/** A named value, type or macro. The members of an enum and the fields of a struct or record are its children. */
export interface Value extends DeclarationBase {
  /** A `parameter` can be set by an instance and a `constant` cannot. A `member` belongs to an enum. */
  kind: 'parameter' | 'constant' | 'signal' | 'field' | 'member' | 'type' | 'macro';
  /** As written. For a `type` it is the definition. */
  type?: string;
  /** Unpacked dimensions. */
  dimensions?: string;
  /** The initial value, or a macro's body. */
  default?: string;
  /** `rand`, `static`, `local` and so on. */
  qualifiers?: string[];
  /** The width of a signal, field or type under the default parameters. Only `hdldoc json --evaluate` writes it. */
  bits?: number;
  /** The value of a parameter, constant or member: decimal if integral, else a literal. Only `--evaluate` writes it. */
  value?: string;
}

/** A function, task or procedure. Its children are its `argument`s. */
export interface Subroutine extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'function' | 'task' | 'procedure';
  /** The result. */
  type?: string;
  /** `virtual`, `static`, `extern` and so on. */
  qualifiers?: string[];
}

/** An instance of a unit or of a gate. */
export interface Instance extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'instance';
  /** The unit, without a library prefix. */
  of: string;
  /** The range of an array of instances. */
  dimensions?: string;
  /** The values of its parameters or generics, in all `ifdef` branches. */
  parameters: Connection[];
  /** What its ports are connected to, in all `ifdef` branches. */
  connections: Connection[];
  /** Only in VHDL: what `of` names. */
  unitKind?: 'entity' | 'configuration' | 'component';
  /** The VHDL library that stands before the unit's name, as written. */
  library?: string;
  /** The VHDL architecture that it asks for. */
  architecture?: string;
}

/** What an instance gives one port or parameter. `.*` has `*` for both name and value. */
export interface Connection {
  /** Absent when it is made by position. */
  name?: string;
  /** Empty when it is left open. */
  value: string;
  /** Present where the defines switch it off. */
  inactive?: true;
}

/** Any node of the tree. Later releases may add kinds, so a `switch` on `kind` needs a default. */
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
  | Instance
  | Alias
  | VhdlConfiguration
  | Context
  | View
  | Attribute
  | FileObject
  | Checker
  | Bind
  | Covergroup
  | Coverpoint
  | Property
  | Assertion
  | Constraint
  | Clocking;

/** Every value that `kind` can have. */
export type DeclarationKind = Declaration['kind'];

/** The ports between `@virtualbus` and `@end`. */
export interface Bus {
  /** The word after `@virtualbus`. */
  name: string;
  /** What `@dir` says. */
  direction: 'in' | 'out' | 'inout';
  /** Whether `@keepports` asks to show its ports one by one as well. */
  keepPorts: boolean;
  /** Whether `@notable` asks to leave out its table. */
  noTable: boolean;
  /** The names of its ports. */
  ports: string[];
  /** The prose after the tags. */
  doc?: Doc;
  /** Where it is declared. */
  range: Range;
}
