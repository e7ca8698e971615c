/** How tightly each binary operator binds, by its text in lower case. A higher level binds more tightly. */
export type Precedence = ReadonlyMap<string, number>;

function precedenceOf(levels: string[][]): Precedence {
  return new Map(levels.flatMap((operators, i) => operators.map((operator) => [operator, i + 1] as const)));
}

/** The conditional operator binds less tightly than all of these, and a unary operator more tightly. */
export const VERILOG_PRECEDENCE = precedenceOf([
  ['||'],
  ['&&'],
  ['|'],
  ['^', '~^', '^~'],
  ['&'],
  ['==', '!=', '===', '!==', '==?', '!=?'],
  ['<', '<=', '>', '>=', 'inside'],
  ['<<', '>>', '<<<', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
]);

export const VERILOG_UNARY = new Set(['+', '-', '!', '~', '&', '~&', '|', '~|', '^', '~^', '^~', '++', '--']);

export const VHDL_PRECEDENCE = precedenceOf([
  ['range'],
  ['to', 'downto'],
  ['and', 'or', 'nand', 'nor', 'xor', 'xnor'],
  ['=', '/=', '<', '<=', '>', '>=', '?=', '?/=', '?<', '?<=', '?>', '?>='],
  ['sll', 'srl', 'sla', 'sra', 'rol', 'ror'],
  ['+', '-', '&'],
  ['*', '/', 'mod', 'rem'],
  ['**'],
]);

export const VHDL_UNARY = new Set(['+', '-', 'abs', 'not', 'and', 'or', 'nand', 'nor', 'xor', 'xnor', '??']);
