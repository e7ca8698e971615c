import type { Code } from './code.js';
import type { Statement } from './statement.js';
import { VerilogStatements } from './verilog-statements.js';
import { VhdlStatements } from './vhdl-statements.js';

/** The statements in a stretch of tokens. */
export interface StatementList {
  statements: Statement[];
  /** False when a block is not closed or an `end` closes nothing, as where a macro holds the other half. */
  isBalanced: boolean;
}

/** Reads the tokens from `first` up to `end`. Throws `LimitExceeded` when they are nested too deeply. */
export function readStatements(code: Code, first: number, end: number): StatementList {
  code.moveTo(first);
  return (code.isVhdl ? new VhdlStatements(code, end) : new VerilogStatements(code, end)).readAll();
}
