import type { DeclarationBase, Instance, Unit } from './declaration.js';

/** A SystemVerilog `checker`. It has ports and a body, as a module has. */
export interface Checker extends Omit<Unit, 'kind'> {
  /** Tells it from other declarations. */
  kind: 'checker';
}

/** A SystemVerilog `bind`, which puts an instance into another unit. */
export interface Bind extends Omit<Instance, 'kind'> {
  /** Tells it from other declarations. */
  kind: 'bind';
  /** The unit, or the path of the instance, that it is put into. */
  target: string;
  /** The instances of the target that it is limited to, as in `bind fifo : u_rx, u_tx …`. */
  instances?: string[];
}

/** A `covergroup`. Its children are its `coverpoint`s. */
export interface Covergroup extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'covergroup';
  /** The event that samples it, without its parentheses. */
  sensitivity?: string;
}

/** A `coverpoint` or a `cross`. Without a label it has the name of its variable, if it covers just one. */
export interface Coverpoint extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'coverpoint';
  /** Which of the two it is. */
  keyword: 'coverpoint' | 'cross';
  /** What it covers, or the list of what it crosses. */
  expression: string;
}

/** A `property` or a `sequence`, of SystemVerilog or PSL. Its children are its `argument`s. */
export interface Property extends DeclarationBase {
  /** Which of the two it is. */
  kind: 'property' | 'sequence';
}

/** An assertion outside any process. Only one with a label or a comment is in the tree. */
export interface Assertion extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'assertion';
  /** What it does with its property. */
  keyword: 'assert' | 'assume' | 'cover' | 'restrict';
}

/** A `constraint` of a class. A body whose class is in another file has its full name: `packet::small_c`. */
export interface Constraint extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'constraint';
  /** `static`, `extern`, `pure`. */
  qualifiers?: string[];
}

/** A `clocking` block. */
export interface Clocking extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'clocking';
  /** Its event, without the parentheses: `posedge clk`. */
  sensitivity?: string;
  /** `default` or `global`. */
  qualifiers?: string[];
}
