import { END } from '../source/tokens.js';

const set = (...lists: (string | ReadonlySet<string>)[]): ReadonlySet<string> =>
  new Set(lists.flatMap((list) => (typeof list === 'string' ? list.split(' ') : [...list])));

/** The directions of ports and arguments. */
export const DIRECTIONS = set('input output inout ref');

/** The keywords that declare a net. */
export const NET_TYPES = set('wire uwire tri tri0 tri1 triand trior trireg wand wor supply0 supply1');

/** The data types that are one keyword. */
export const BUILT_IN_TYPES = set(
  'logic reg bit byte shortint int longint integer time real shortreal realtime string chandle event void',
);

/** The keywords that start a process. */
export const PROCESSES = set('always always_comb always_ff always_latch initial final');

/** The built-in primitives, which are instantiated as modules are. */
export const GATES = set(
  'and nand or nor xor xnor buf not bufif0 bufif1 notif0 notif1 pullup pulldown',
  'nmos pmos cmos rnmos rpmos rcmos tran rtran tranif0 tranif1 rtranif0 rtranif1',
);

/** The drive strengths, which can stand in parentheses after the keyword of a gate. */
export const STRENGTHS = set('supply0 supply1 strong0 strong1 pull0 pull1 weak0 weak1 highz0 highz1');

/** The keywords that start an assertion. */
export const ASSERTIONS = set('assert assume cover restrict');

/** What ends a unit. Nothing that is stepped over goes past one. */
export const UNIT_ENDS = set(
  'endmodule endinterface endprogram endpackage endclass endprimitive endchecker',
  new Set([END]),
);

/** Never inside a statement, so a block that reaches one has lost its end. */
export const OUTSIDE_STATEMENTS = set(
  UNIT_ENDS,
  'module macromodule package generate endgenerate function endfunction task endtask',
  'always_comb always_ff always_latch initial',
);

/** Never inside brackets or an expression. */
export const OUTSIDE_EXPRESSIONS = set(
  OUTSIDE_STATEMENTS,
  DIRECTIONS,
  'parameter localparam typedef assign wire begin end endcase',
);

/** Where reading resumes after an error. */
export const STARTS_ITEM = set(OUTSIDE_EXPRESSIONS, PROCESSES, NET_TYPES, 'logic reg integer class modport genvar');
