import { expect, test } from 'vitest';
import { numbersOf } from './support.js';

const inModule = (body) => numbersOf({ 'm.sv': `module m; ${body} endmodule` });
const _ = undefined;

test.each([
  ["X = 4'hF + 4'h1", '0'],
  ["X = 4'hF + 1", '16'],
  ["[4:0] X = 4'hF + 4'h1", '16'],
  ["[7:0] X = {4'hF + 4'h1}", '0'],
  ["[7:0] X = 4'shF", '255'],
  ["[7:0] X = 4'shF + 4'h0", '15'],
  ["signed X = 4'hE", '-2'],
  ["X = -1 < 1'b1", '0'],
  ['X = -9 % 4', '-1'],
  ['X = -8 >>> 1', '-4'],
  ["X = 8'h80 >>> 1", '64'],
  ['X = 1 << 40', '0'],
  ['longint X = 1 << 40', '1099511627776'],
  ['[31:0] X = 2**32 - 1', '4294967295'],
  ['[99:0] X = 2**100 - 1', String(2n ** 100n - 1n)],
  ['X = 2 ** -1', '0'],
  ["[11:0] X = '1", '4095'],
  ['int unsigned X = 4000000000', '4000000000'],
  ['int X = -2147483648', '-2147483648'],
  ["X = 8 'h f_f", '255'],
  ["X = {2'b11, {0{1'b1}}}", '3'],
  ["X = 3'(13)", '-3'],
  ["X = signed'(2'b10)", '-2'],
  ["X = int'(2.5)", '3'],
  ['X = 1 / 2 + 0.25', '0.25'],
  ['X = 2.50', '2.50'],
  ['X = -(2.0 * 3)', '-6.0'],
  ['int X = $ceil($ln(1000) / $ln(2))', '10'],
  ['X = $rtoi(7.9) + $clog2(1) + $clog2(1025)', '18'],
  ["X = $countones(8'hF1) + $bits(logic [2:0][3:0]) + $size(byte)", '25'],
  ['X = 5 inside {1, [4:6]}', '1'],
  ["X = 4'b1010 ==? 4'b1?1?", '1'],
  ['X = 0 && missing', '0'],
  ['X = 1 ? 7 : 1 / 0', '7'],
  ['X = "fast"', '"fast"'],
  ['X = 1 ? "on" : "off"', '"on"'],
  ['string X = {"a", "b"}', '"ab"'],
  ['[15:0] X = "ab"', '24930'],
  ['X = "ab" == "abc"', '0'],
  ["X = 4'b10x1", _],
  ["int X = 'z", _],
  ['X = 10ns', '10ns'],
  ['time X = 10ns', _],
  ['X = 2 * 10ns', _],
  ['X = 10000000000', _],
  ['X = 2**2**40', _],
  ["X = {1000000{1'b1}}", _],
  ['X = $random', _],
  ["X = 1 ? 4'shF : missing", _],
])('localparam %s is %s', (text, value) => {
  expect(inModule(`localparam ${text};`).values('X')).toEqual([value]);
});

test('the widths of arrays, structs, unions and enums', () => {
  const { bits } = inModule(`
    typedef enum {A, B} plain_e;
    typedef struct packed { logic [3:0] a, b; enum logic [1:0] {C, D} e; } pair_t;
    typedef union packed { pair_t p; logic [9:0] raw; } either_t;
    typedef struct { int n; pair_t list [3]; } loose_t;
    localparam type row_t = pair_t [1:0];
    row_t rows [2:5];
    var type(rows) again;
    wire signed [0:6] w;
    logic [63:0] memory [2**20][2**12];
    string text; int queue [$]; byte open []; int table_ [string];`);
  expect(bits('plain_e pair_t pair_t.b either_t loose_t rows again w')).toEqual([32, 10, 4, 10, 62, 80, 80, 7]);
  expect(bits('memory text queue open table_')).toEqual([2 ** 38, _, _, _, _]);
});

test('ports in both styles, in a modport, and those that stand for expressions', () => {
  const { bits } = numbersOf({
    'm.sv': `module old (a, q, n, .low(w[1:0]), ghost);
        parameter W = 3; input a; output [W:0] q; reg q; output n; integer n; input [7:0] w;
      endmodule
      module ansi #(int unsigned N = 0) (input [4:0] b, c, input d, output [N-1:0] e, bus.sink up);
        localparam WIDE = up.W;
      endmodule
      interface bus #(W = 6); logic [W-1:0] data; modport sink (input data); endinterface`,
  });
  expect(bits('a q n low ghost b c d e up sink.data')).toEqual([1, 4, 32, _, _, 5, 5, 1, 2, _, 6]);
});

test('a port takes nothing from a variable that is switched off', () => {
  const { bits } = numbersOf({
    'm.v': `module m (p, q, r, s, t);
        output [7:0] p, q; output r; output [2:0] s; output [4:0] t;
        \`ifdef NO reg [1:0] t; \`endif
        \`ifndef NO wire q; reg [3:0] r; reg t; \`else reg [7:0] q; reg [5:0] r; reg [2:0] s; \`endif
      endmodule`,
  });
  expect(bits('q r s t')).toEqual([8, 4, 3, 5]);
});

test('enum members count on from the last value', () => {
  const { values } = inModule(`
    typedef enum logic [3:0] {A, B = A + 5, S[3], C, \`ifdef NO GONE, \`endif D, E = 'x, F} e_t;
    enum bit {ZERO, ONE, TWO} small_e;`);
  expect(values('A B C GONE D E F ONE TWO')).toEqual(['0', '5', '9', _, '10', _, _, '1', _]);
});

test('patterns and selections, with an unknown field beside known ones', () => {
  const { values } = inModule(`
    typedef struct packed { int unsigned width; logic [1:0][3:0] ids; bit on; } config_t;
    localparam config_t C = '{width: 24, ids: '{4'd1, 4'd2}, default: '1}, PART = '{width: 9, default: 0, on: missing};
    localparam int SIZES [3] = '{10, 20, 30}, SAME [2] = '{2{7}};
    localparam [0:7] UP = 8'b1100_0000;
    localparam A = C.width + C.ids[1] + C.on, B = SIZES[0] + SAME[1], D = UP[0 +: 3], E = PART.width;
    localparam F = PART.on, G = SIZES[3], H = $bits(C.ids) + $high(SIZES);`);
  expect(values('A B D E F G H PART SIZES')).toEqual(['26', '17', '6', '9', _, _, '10', _, _]);
});

test('functions with loops, recursion, defaults and variables that are filled bit by bit', () => {
  const { values } = inModule(`
    function integer log2; input value; integer value;
      for (log2 = 0; value > 1; log2 = log2 + 1) value = value >> 1;
    endfunction
    function automatic int factorial(int n); return n < 2 ? 1 : n * factorial(n - 1); endfunction
    function automatic logic [7:0] mirror(logic [7:0] x, int count = 8);
      logic [7:0] r;
      for (int i = 0; i < count; i++) r[7 - i] = x[i];
      return r;
    endfunction
    function automatic int sum(int list [3]);
      int total;
      foreach (list[i]) begin if (i == 1) continue; total += list[i]; end
      repeat (2) total++;
      do total *= 2; while (0);
      forever break;
      return total;
    endfunction
    function automatic int pick(logic [2:0] x);
      $display("picking");
      unique casez (x) 3'b0??: return 1; 3'b10?, 3'b110: return 2; default: return 3; endcase
    endfunction
    localparam A = log2(64), B = factorial(10), C = mirror(.x(8'h03)), D = mirror(8'h03, 4);
    localparam E = sum('{1, 10, 100}), F = pick(5) * 10 + pick(7);`);
  expect(values('A B C D E F')).toEqual(['6', '3628800', '192', _, '206', '23']);
});

test('a function whose effects cannot be followed is unknown', () => {
  const { values } = inModule(`
    int counter;
    function automatic void bump(inout int n); n++; endfunction
    function automatic int calls(int n); bump(n); return n; endfunction
    function automatic int inner(int n); int m = n++; return n; endfunction
    function automatic int reads(int n); return n + counter; endfunction
    function automatic int endless(int n); return endless(n + 1); endfunction
    function automatic int branches(int n); return n == 0 ? 1 : branches(n - 1) + branches(n - 1); endfunction
    localparam A = calls(1), B = inner(1), C = reads(1), D = endless(0), E = branches(60), F = branches(3);`);
  expect(values('A B C D E F')).toEqual([_, _, _, _, _, '8']);
});

test('macros are expanded as text, as they are defined at that point', () => {
  const { bits, values } = numbersOf({
    'defs.svh': '`define SUM 1 + 2\n`define W 4\n`define RANGE `W-1:0\n`define MAX(a, b) ((a) > (b) ? (a) : (b))\n',
    'm.sv': `\`include "defs.svh"
      \`define DECLARE(name) logic [\`MAX(\`W, 6)-1:0] name;
      module m (input [\`RANGE] a);
        localparam P = \`SUM * 3, Q = \`W'hFF;
        \`DECLARE(b)
        \`undef W
        \`define W 9
        wire [\`RANGE] c;
        localparam R = \`ifdef NO 1 \`else 2 \`endif;
        typedef struct packed { logic x; \`ifdef NO logic y; \`endif } s_t;
        typedef struct packed { logic x; \`MORE_FIELDS } t_t;
        typedef struct packed { logic x;
          \`include "missing.svh"
        } u_t;
        \`ifdef NO wire [3:0] off; \`endif
      endmodule`,
  });
  expect(bits('m.a m.b c s_t t_t u_t off')).toEqual([4, 6, 9, 1, _, _, _]);
  expect(values('P Q R')).toEqual(['7', '15', '2']);
});

test('a file that two modules include takes the macros and parameters of each', () => {
  const { bits } = numbersOf({
    'local.vh': 'localparam TOTAL = N * `SCALE;',
    'a.v': '`define SCALE 2\nmodule a #(N = 3) ();\n`include "local.vh"\nwire [TOTAL-1:0] x; endmodule',
    'b.v': '`define SCALE 5\nmodule b #(N = 4) ();\n`include "local.vh"\nwire [TOTAL-1:0] y; endmodule',
  });
  expect(bits('x y')).toEqual([6, 20]);
});

test('a name is never taken for another', () => {
  const { bits } = numbersOf({
    'm.sv': `package p; localparam W = 8, i = 3, LATE = 2; endpackage
      package q; localparam W = 16; endpackage
      class base #(int N = 4); logic [N-1:0] own; endclass
      class child extends base #(12); logic [N-1:0] inherited; endclass
      module m; import p::*;
        typedef struct packed { logic [W-1:0] W; } s_t;
        for (genvar i = 0; i < 2; i++) begin : lanes wire [i:0] lane; end
        if (1) begin : inner localparam W = 2; wire [W-1:0] hidden; end
        wire [LATE:0] early;
        localparam LATE = 5;
      endmodule
      module n;
        \`ifdef NO import p::*; \`else import q::*; \`endif
        wire [W-1:0] chosen;
      endmodule`,
  });
  expect(bits('own inherited s_t lane hidden early chosen')).toEqual([4, _, 8, _, 2, _, 16]);
});

test('of packages with one name the nearest counts, and none if two are as near', () => {
  const { bits } = numbersOf({
    'a/p.sv': 'package p; localparam W = 2; endpackage',
    'b/p.sv': 'package p; localparam W = 3; endpackage',
    'b/near.sv': 'module near (input [p::W-1:0] x); endmodule',
    'between.sv': 'module between import p::W; (input [p::W-1:0] y, input [W-1:0] z); endmodule',
  });
  expect(bits('x y z')).toEqual([3, _, _]);
});

test('long chains and deep nesting end without an error', () => {
  const chain = Array.from({ length: 3000 }, (_, i) => `localparam P${i + 1} = P${i} + P${i} - P${i} + 1;`).join('\n');
  const { values, find, numbers } = inModule(`localparam P0 = 0; ${chain}
    localparam DEEP = ${'('.repeat(5000)}1${')'.repeat(5000)}, LONG = ${'1 + '.repeat(20000)}1;`);
  expect(values('P3000 DEEP LONG')).toEqual([_, _, _]);
  expect(find('m').children.map(numbers.valueOf)[3000]).toBe('3000');
});

test('dimensions and values in conditionals are those of the branch that is on', () => {
  const { bits, values } = inModule(`localparam DEPTH \`ifdef BIG = 1024 \`else = 16 \`endif ;
    logic [7:0] either \`ifdef BIG [4] \`else [2] \`endif , single \`ifdef BIG [4] \`endif ;`);
  expect([values('DEPTH'), bits('either single')]).toEqual([['16'], [16, 8]]);
});
