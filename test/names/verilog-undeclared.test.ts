import { describe, expect, test } from 'vitest';
import { resolve } from './support.js';

const inModule = (body: string) => `module m (input logic clk, a, b, output logic y);\n${body}\nendmodule\n`;

// Each is valid, and is followed by one fault: the check must neither cry wolf nor fall silent.
const VALID: Record<string, string> = {
  'implicit nets':
    'assign n1 = a, {n2, n3} = {a, b}; sub u (.p(n4), .q({n5, n6})); and (n7, n1, n4), g (n8, n7); assign y = n7 & n6;',
  'a function that each branch ends':
    'function int f (input v); `ifdef A return v; endfunction `else return ~v; endfunction `endif',
  'unknown units':
    'vendor_pll #(.M(2)) u0 (.o(y)), u1 (.o()); my_udp (y, a, b); my_udp #1 (y, a); bus_if bus [2] (clk);',
  'paths upwards':
    'assign y = tb.dut.q | glbl.GSR | $root.top.x; defparam elsewhere.u.W = 2; initial $dumpvars(0, dut);',
  'loop variables': `int q [4][4]; initial begin for (int i = 0, j = 1; i < j; i++) y = i; foreach (q[r, c]) y = q[r][c];
    foreach (q[k]) begin y = k; end end for (genvar g = 0; g < 2; g++) begin : lane wire w = g; end genvar h;
    for (h = 0; h < 1; h = h + 1) assign y = lane[h].w;`,
  'locals and labels': `initial begin : outer automatic int n = 0, k; fork : both n++; join_any disable both; disable outer;
    step: k = n; wait fork; end : outer check: assert property (@(posedge clk) a |=> b) else $error("no");`,
  'structs and patterns': `typedef struct packed { logic v; struct packed { logic [1:0] lo, hi; } half; } s_t; s_t s;
    assign s = '{v: a ? b : a, half: '{lo: 0, default: 1}}; assign y = s.half.lo[0]; initial s = s_t'{v: 1, half: 0};`,
  enums: `typedef logic [2:0] base_t; typedef enum base_t { IDLE, RUN = IDLE + 1, S[3], T[2:3] } e_t; e_t e;
    struct { enum { ON, OFF } mode; } s; always_comb case (e) IDLE, RUN: e = S2; T3: s.mode = ON; default: e = e.next(); endcase`,
  'types as values':
    'localparam type S = struct packed { bit v, w; bit [1:0] x; }, E = enum { ON, OFF }; assign y = ON | OFF;',
  'a type as the parameter of an instance': 'sub #(.T(struct packed { logic p; union { bit q; } r; })) u ();',
  'an index for each bracket of a foreach': 'int q [2][2]; initial foreach (q[r][c]) y = q[r][c];',
  'a block that each branch opens': `initial begin int n;
\`ifdef X
 if (a) begin
\`else
 if (b) begin
\`endif
 n = 1; end y = n; end`,
  'named arguments': `function automatic int f(int left, right = 1, output bit done); f = left + right; done = 1; endfunction
    task t; input x; reg r; r = x; endtask initial begin y = f(.left(a), .right(), .done(y)); t(a); t; end`,
  attributes:
    '(* keep, ram_style = "block" *) logic r; always @(*) (* full_case *) case (a) 0: r = b; endcase always @* y = r;',
  'inactive branches': '`ifdef SIM\n logic probe; assign probe = nothing;\n`else\n assign y = a;\n`endif',
  'built-ins': `process p = process::self(); semaphore s = new(1); mailbox #(int) box; int q [$];
    initial begin void'(std::randomize(y) with { y > 0; }); q = q.find(x) with (x > 1); y = q.sum() with (item); #1ns; end`,
  'specify blocks':
    'specify specparam T = 1, PATHPULSE$ = 2; (a => y) = T; $setup(a, posedge clk, T, notifier); endspecify',
  bind: 'bind core core_checker #(.N(DEPTH)) u_check (.state(state_q), .*);',
  'properties and sequences': `sequence s(x, int n = 1); int v; (x, v = n) ##[1:2] b[*2] ##1 v; endsequence
    property p(sig); @(posedge clk) disable iff (a) s(sig) or sig until b; endproperty cover property (p(a));
    let both(l, r) = l && r; assign y = both(a, b);`,
  covergroups: `covergroup cg(int top) @(posedge clk); option.per_instance = 1; ca: coverpoint a { bins lo = {[0:top]}; }
    cb: coverpoint b; x: cross ca, cb { ignore_bins i = binsof(ca.lo); } endgroup cg inst = new(1);
    covergroup sampled with function sample(bit v); coverpoint v; endgroup`,
  clocking: `clocking cb @(posedge clk); default input #1step output #2; input a; output o = y; endclocking
    default clocking cb; initial @(cb) cb.o <= 1;`,
  classes: `typedef class later; class base #(type T = int, int N = 1); rand T v; later l; constraint c { v < N; soft v == 1; }
    extern constraint e; extern function new(T init); extern virtual task run(); endclass class later extends base #(bit);
    function void f(); v = 0; this.v = 1; super.run(); c.constraint_mode(0); void'(randomize()); endfunction endclass
    function base::new(T init); v = init; endfunction task base::run(); v++; endtask constraint base::e { v > 0; }`,
  'unknown bases': 'class drv extends uvm_driver #(bit); task run(); seq_item_port.get(req); stop(); endtask endclass',
  'virtual interfaces': 'virtual bus_if vif; virtual interface bus_if #(8).mp other; initial vif.x = other.x;',
  'imports from C': `import "DPI-C" context c_name = function int ext(input int n, string); function void cb(); endfunction
    export "DPI-C" sv_cb = function cb; initial y = ext(1, "");`,
  'tagged unions': `union tagged { void None; int Some; } u; initial begin u = tagged Some 1;
    case (u) matches tagged None: y = 0; tagged Some .n: y = n; endcase end`,
  'random sequences':
    'initial randsequence (main) main : one | two := 2; one : { y = 1; }; two : { y = 0; }; endsequence',
  'casts and types': `localparam type T = logic [1:0]; parameter W = $bits(T), V = W; var type(a) t; nettype real volt; volt v;
    assign y = T'(a) + W'(b) + int'(a) + signed'(V) + {<<byte{a}} + (a ? W : V) + a[W-1:0] + a[0+:W];`,
  'delays and events':
    'parameter D = 1; event go; wire #D w = a; initial begin #D y = 1; @go y <= #D w; -> go; ##D y = 0; end',
  'escaped names': 'wire \\a+b , \\plain ; assign y = \\a+b  & plain & \\a ;',
  'macros that declare': `\`define LOCAL(n) int n, n\`\`_q, spare;
\`define T logic [1:0]
    \`T typed, other; initial begin \`LOCAL(count) count = count_q + spare + typed + other; end`,
  'a macro that is switched off': '`define EXTRA wire spare;\n`ifdef X\n`EXTRA\n`endif\nassign y = spare;',
  'unknown macros as values': 'wire [`WIDTH-1:0] w = `INIT;',
  checkers: 'checker c(sig, logic ck); assert property (@(posedge ck) sig); endchecker c u (a, clk);',
};

describe('valid code', () => {
  test.each(Object.entries(VALID))('%s', (_, body) => {
    const { errors, undeclared } = resolve({ 'm.sv': inModule(`${body}\ninitial y = ghost;`) });
    expect({ errors, undeclared }).toEqual({ errors: [], undeclared: ['ghost'] });
  });

  test('primitives, configurations and old port lists', () => {
    const text = `primitive flop (q, d, c); output q; reg q; input d, c; table 0 r : ? : 0; b (01) : ? : -; endtable endprimitive
      module old (.pin(inner), {hi, lo}, int); input inner, hi, lo; output int; assign int = inner & hi & lo & ghost; endmodule
      config cfg; design lib.old; default liblist lib; instance old.u use other.cell; endconfig`;
    expect(resolve({ 'old.v': text }).undeclared).toEqual(['ghost']);
  });

  test('interfaces as ports, and modports', () => {
    const text = `interface i; logic v; task go(); endtask modport s (input v, output .alias_v(v), import go, import task t(int n));
      endinterface module m (i.s one, far_if two, far_if.s three [2], interface any); assign one.v = two.x | ghost; endmodule`;
    expect(resolve({ 'm.sv': text }).undeclared).toEqual(['ghost']);
  });

  test('a task of a module above', () => {
    const text = 'module tb; task log; endtask m u (); endmodule module m; initial begin log; lost(1); end endmodule';
    expect(resolve({ 'm.v': text }).undeclared).toEqual(['lost']);
  });

  test('what other files declare outside their units', () => {
    const texts = {
      'a.sv': 'package p; int n; endpackage import p::*; typedef int word_t;',
      'm.sv': inModule('word_t w = n;'),
    };
    expect(resolve(texts).undeclared).toEqual([]);
  });
});

describe('faults', () => {
  test.each([
    ['a selected net in a connection', 'sub u (.p(ghost[0]));'],
    ['a connection by name alone', 'sub u (.ghost);'],
    ['a parameter value', 'sub #(.W(ghost)) u ();'],
    ['a type', 'ghost x;'],
    ['a width', 'logic [ghost-1:0] x;'],
    ['an event', 'always @(posedge ghost) y <= a;'],
    ['a target', 'always_comb ghost = a;'],
    ['a case item', 'always_comb case (a) ghost: y = 1; endcase'],
    ['a branch of ?:', 'assign y = a ? ghost : b;'],
    ['the value in a pattern', "assign y = '{key: ghost};"],
    ['an argument of a system task', 'initial $display("%d", ghost);'],
    ['a local of another block', 'initial begin int ghost; end initial y = ghost;'],
    ['a local of a function', 'function f(int ghost); endfunction assign y = ghost;'],
    ['a field without its struct', 'struct { int ghost; } s; assign y = ghost;'],
    ['a property', 'property p; a |-> ghost; endproperty'],
  ])('%s', (_, body) => expect(resolve({ 'm.sv': inModule(body) }).undeclared).toEqual(['ghost']));

  test('there are no implicit nets under `default_nettype none', () => {
    const body = inModule('assign n1 = a; sub u (.p(n2));');
    expect(resolve({ 'm.sv': `\`default_nettype none\n${body}\`resetall\n${body}` }).undeclared).toEqual(['n1', 'n2']);
  });

  test('a name that a known package does not have, or that is not imported', () => {
    const text = `package p; int one, two; endpackage ${inModule('import p::one, p::three; assign y = one + two + p::four;')}`;
    expect(resolve({ 'm.sv': text }).undeclared).toEqual(['three', 'two', 'four']);
  });

  test('the head of a path, only when it is nearly a signal', () => {
    const { resolver } = resolve({ 'm.sv': inModule('struct { bit v; } request; assign y = reqeust.v | bench.v;') });
    const faults = resolver.identifiers('m.sv').filter(({ undeclared }) => undeclared);
    expect(faults).toMatchObject([{ name: 'reqeust', suggestion: 'request' }]);
  });

  test('a header of macros does not silence the file that includes it', () => {
    const texts = { 'defs.svh': '`define ONE 1', 'm.sv': `\`include "defs.svh"\n${inModule('assign y = ghost;')}` };
    expect(resolve(texts).undeclared).toEqual(['ghost']);
  });

  test('a file that is included in a unit is checked there', () => {
    const texts = { 'body.svh': 'assign y = a & ghost;', 'm.sv': inModule('`include "body.svh"') };
    expect(resolve(texts).undeclared).toEqual(['ghost']);
  });
});

describe('doubt', () => {
  test.each([
    ['an unknown import', 'import far::*;'],
    ['an unknown name that is imported', 'import far::ghost;'],
    ['an unknown include', '`include "far.svh"'],
    ['an unknown macro', '`DECLARE(x)'],
    ['a macro that imports', '`define USE import far::*;\n`USE'],
    ['a syntax error', 'logic [;'],
  ])('%s silences its unit, and no other', (_, cause) => {
    const text = `${inModule(`${cause}\nassign y = ghost;`)} module n; initial other = 1; endmodule`;
    expect(resolve({ 'm.sv': text }).undeclared).toEqual(['other']);
  });

  test('an unknown include or import before the units silences the file', () => {
    for (const cause of ['`include "far.svh"', 'import far::*;'])
      expect(resolve({ 'm.sv': `${cause}\n${inModule('assign y = ghost;')}` }).undeclared).toEqual([]);
  });

  test('a file that is meant to be included', () => {
    const texts = { 'item.svh': 'class item; int n = WIDTH; endclass', 'stimulus.v': 'initial done = 1;' };
    expect(resolve(texts).undeclared).toEqual([]);
  });
});
