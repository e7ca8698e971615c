import { END } from '../source/tokens.js';

const set = (...lists: (string | ReadonlySet<string>)[]): ReadonlySet<string> =>
  new Set(lists.flatMap((list) => (typeof list === 'string' ? list.split(' ') : [...list])));

export const DIRECTIONS = set('input output inout ref');

export const NET_TYPES = set('wire uwire tri tri0 tri1 triand trior trireg wand wor supply0 supply1');

export const BUILT_IN_TYPES = set(
  'logic reg bit byte shortint int longint integer time real shortreal realtime string chandle event void',
);

export const PROCESSES = set('always always_comb always_ff always_latch initial final');

export const GATES = set(
  'and nand or nor xor xnor buf not bufif0 bufif1 notif0 notif1 pullup pulldown',
  'nmos pmos cmos rnmos rpmos rcmos tran rtran tranif0 tranif1 rtranif0 rtranif1',
);

export const STRENGTHS = set('supply0 supply1 strong0 strong1 pull0 pull1 weak0 weak1 highz0 highz1');

export const ASSERTIONS = set('assert assume cover restrict');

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
