import type { Declaration } from '../ast/declaration.js';

/** What `evaluate` can be told. */
export interface EvaluateOptions {
  /**
   * Values for the parameters and generics of the tops, as source text by name: `{ WIDTH: '12' }`. A name that no top
   * has, or a value that cannot be worked out, is a `RangeError`.
   */
  parameters?: Readonly<Record<string, string>>;
}

/** A struct, union, record or enum, as something has it for its type. */
export interface StructuredType {
  /** Its children are the fields or members. It is a `type`, or the port, signal or field that has the type written in place. */
  declaration: Declaration;
  /** What sort of type it is. A VHDL enumeration is an `enum`. */
  kind: 'struct' | 'union' | 'record' | 'enum';
  /** Whether it is a packed struct or union of SystemVerilog, whose first field has the highest bits. */
  isPacked: boolean;
  /** Whether what was asked about is an array of it. */
  isArray: boolean;
}

/** The numbers of a project, with each unit under its default parameters. What cannot be known is `undefined`. */
export interface Evaluation {
  /** The width of a port, signal, field or type: SystemVerilog's `$bits`, or in VHDL the bits in an array or record. */
  bitsOf(declaration: Declaration): number | undefined;
  /** The value of a parameter, constant or enum member: in decimal for anything integral, and else as a literal. */
  valueOf(declaration: Declaration): string | undefined;
  /** The struct, union, record or enum that a declaration has, through other types, type parameters and arrays. */
  typeOf(declaration: Declaration): StructuredType | undefined;
  /** The value of an expression such as `32'h80`, `x"FF"` or `2*WIDTH` inside a unit or package, written as by `valueOf`. */
  valueOfText(text: string, unit: Declaration): string | undefined;
}
