import type { Code } from './code.js';

/** The tokens `first` to `last` of some code. It is empty when `last` is before `first`. */
export interface CodeRange {
  code: Code;
  first: number;
  last: number;
}

/** An expression of any of the three languages. `treeOf` looks into one that is still unread. */
export type Expression = Unread | Tree;

/** Statements hold these, because most expressions are never looked into. */
export interface Unread extends CodeRange {
  kind: 'unread';
  tree: Tree | undefined;
}

/** A parsed expression. Operators are in lower case, and names are as they are written. */
export type Tree = CodeRange & Construct;

export type Construct =
  /** A number, string or character. A Verilog size may stand apart (`` `W'h0 ``), and a VHDL unit follow (`10 ns`). */
  | { kind: 'literal'; text: string; size?: Tree; unit?: string }
  /** Also a macro with its backtick, `$clog2`, and the keywords that stand for names: `this`, `default`, `others`, `<>`. */
  | { kind: 'name'; name: string }
  /** `of::name` */
  | { kind: 'scoped'; of: Tree; name: string }
  /** `of.name` */
  | { kind: 'member'; of: Tree; name: string }
  /** VHDL's `of'name`. With an argument, it is what a call calls. */
  | { kind: 'attribute'; of: Tree; name: string }
  /** Verilog's `of[index]`, where the index may be a range. */
  | { kind: 'select'; of: Tree; index: Tree }
  /** `of(…)`. In VHDL only the declaration of `of` tells a call from an index, a slice and a conversion. */
  | { kind: 'call'; of: Tree; elements: ListElement[] }
  /** `of#(…)`: a class or interface with its parameters. */
  | { kind: 'specialization'; of: Tree; elements: ListElement[] }
  /** `type'(value)` and `type'{…}`. In Verilog the type may be a width or `signed`. */
  | { kind: 'cast'; type: Tree; value: Tree }
  | { kind: 'parentheses'; inner: Tree }
  | { kind: 'unary'; operator: string; operand: Tree }
  /** The right side of `inside` is a concatenation, and that of VHDL's `range` a range. */
  | { kind: 'binary'; operator: string; left: Tree; right: Tree }
  /** The operator is `:`, `+:`, `-:`, `to` or `downto`. In a set or a label the range has its own brackets. */
  | { kind: 'range'; operator: string; left: Tree; right: Tree }
  /** A chain of `?:` or of `when … else`. VHDL may leave out the last value. */
  | { kind: 'conditional'; arms: { condition: Tree; value: Tree }[]; otherwise: Tree | undefined }
  /** Verilog's `{a, b}`, or with a count `{4{a, b}}`. VHDL's `&` is a binary operator. */
  | { kind: 'concatenation'; count: Tree | undefined; parts: Tree[] }
  /** Verilog's assignment pattern `'{…}`, which may have a count, and VHDL's aggregate. */
  | { kind: 'aggregate'; count: Tree | undefined; elements: ListElement[] }
  /** A type where a value could stand, as in `$bits(logic [3:0])`. One that is only a name is read as a name. */
  | { kind: 'type'; type: DataType }
  /** Nothing, or what is no expression, such as a sequence or a stream. */
  | { kind: 'unknown' };

/** An argument, or a part of an aggregate: `x`, `.a(x)`, `a: x` or `a | b => x`. */
export interface ListElement {
  /** None when it is given by position. */
  choices: Tree[];
  value: Tree;
}

/** A Verilog data type, or a VHDL subtype indication or type definition. */
export interface DataType {
  /** What kind of type it is, when a keyword says so: `logic`, `int`, `struct`, `record`, `array`, and `enum` for both. */
  keyword?: string;
  /** The type that it names: `bus_pkg::word_t`, `unsigned`. */
  name?: Tree;
  /** In Verilog: `signed`, `unsigned`, `packed`, `virtual`, `var`, the net type and the like. */
  modifiers: string[];
  /** Verilog's packed dimensions, or VHDL's index constraints, the outermost first. */
  dimensions: Tree[];
  /** What follows VHDL's `range`. */
  range?: Tree;
  /** The base type of an enum, or the element of a VHDL array, access or file type. */
  element?: DataType;
  /** What is between the brackets of an enumeration, struct or union. */
  body?: CodeRange;
}
