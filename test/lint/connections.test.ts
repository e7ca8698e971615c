import { describe, expect, test } from 'vitest';
import { findings, lines, run } from './support.js';

const QUIET = { rules: { 'missing-doc': 'off', 'include-not-found': 'off', 'duplicate-unit': 'off' } } as const;
const messages = (texts: Record<string, string>, settings = {}) =>
  run(texts, QUIET, settings).diagnostics.map(({ code, message }) => `${code}: ${message}`);

describe('Verilog', () => {
  const LEAF = 'module leaf #(W = 1) (input a, input en = 1, output y\n`ifdef SCAN\n, input scan\n`endif\n); endmodule';
  const design = (instance: string) => ({
    'leaf.sv': LEAF,
    'top.sv': lines('module top; wire a, y;', instance, 'endmodule'),
  });

  test.each([
    'leaf u (.a, .y());',
    'leaf u (.*);',
    'leaf #(2) u (a, , y);',
    'leaf u (.a(a), .y(y), .scan());',
    'leaf u (`MORE_PORTS);',
    'leaf u (.a(a),\n`include "far.svh"\n);',
    'leaf u (.y(y),\n`ifdef X\n.a(), .old(a)\n`else\n.a(a)\n`endif\n);',
    '`ifdef X\nleaf u ();\n`endif',
    'far u (.a());',
    'leaf u (.p(a), .q(a), .r(a));',
  ])('accepts %j', (instance) => expect(messages(design(instance))).toEqual([]));

  test.each([
    ['leaf u (.a(a));', "missing-port: Instance 'u' of 'leaf' does not list output port 'y'."],
    ['leaf u (a, a);', "missing-port: Instance 'u' of 'leaf' does not list output port 'y'."],
    ['leaf u (, a, y);', "unconnected-port: Input 'a' of instance 'u' of 'leaf' is not connected."],
    ['leaf u (.en(), .*);', "unconnected-port: Input 'en' of instance 'u' of 'leaf' is not connected."],
    ['leaf #(.W()) u (.*);', "unassigned-parameter: Parameter 'W' of instance 'u' of 'leaf' is given no value."],
    ['leaf #(.w(1)) u (.*);', "unknown-connection: Module 'leaf' has no parameter 'w'."],
    ['leaf u (a, a, y, a, y);', "unknown-connection: Module 'leaf' has 3 ports, and this instance connects more."],
    ['leaf u (.a, .y, .z(a));', "unknown-connection: Module 'leaf' has no port 'z'."],
  ])('reports %j', (instance, message) => expect(messages(design(instance))).toEqual([message]));

  test('points at the connection', () => {
    expect(findings('unconnected-port', design('leaf u (.y(s.a),\n  .a());'))[0]).toMatch(/^3:4 /);
  });

  test('follows the switches of vl.toml', () => {
    const diagnostics = {
      missingParameters: true,
      missingPorts: false,
      unconnectedPorts: false,
      undeclaredIdentifiers: false,
    };
    expect(messages(design('leaf u (.a(), .en(ghost[0]));'), { diagnostics })).toEqual([
      "missing-parameter: Instance 'u' of 'leaf' does not list parameter 'W'.",
    ]);
  });

  test('is silent when two different units have the name', () => {
    expect(messages({ ...design('leaf u ();'), 'other.sv': 'module leaf (input b); endmodule' })).toEqual([]);
  });

  test('counts what one instance leaves out past fifty', () => {
    const ports = Array.from({ length: 60 }, (_, i) => `p${i}`).join(', ');
    const found = messages({ 'm.v': `module wide (input ${ports}); endmodule module top; wide u (); endmodule` });
    expect([found.length, found.at(-1)]).toEqual([
      51,
      "missing-port: Instance 'u' of 'wide' does not list 10 more ports.",
    ]);
  });
});

describe('VHDL', () => {
  const design = (instance: string) => ({
    'd.vhd': `entity leaf is generic (N : integer := 1); port (A : bit_vector; en : bit := '1'; y : out bit); end;
      entity top is end; architecture rtl of top is signal s : bit;
        component leaf is port (a : bit_vector); end component;
      begin ${instance} end;`,
  });

  test.each([
    'u : entity work.LEAF generic map (n => open) port map (a(0) => s, a(1) => s, EN => open, y => open);',
    'u : entity work.leaf port map ("0", s, to_bit(y) => s);',
    'u : leaf port map (a => "0");',
  ])('accepts %j', (instance) => expect(messages(design(instance))).toEqual([]));

  test('names the outputs that an instance leaves out in one finding', () => {
    const text = `entity leaf is port (a : bit; x, y : out bit); end;
      entity top is end; architecture rtl of top is begin u : entity work.leaf; end;`;
    expect(messages({ 'd.vhd': text })).toEqual([
      "missing-port: Instance 'u' of 'leaf' does not list input port 'a'.",
      "missing-port: Instance 'u' of 'leaf' does not list output ports 'x', 'y'.",
    ]);
  });

  test('reports inputs that are open or left out', () => {
    expect(messages(design('u : entity work.leaf port map (a => open, y => s); v : leaf;'))).toEqual([
      "unconnected-port: Input 'A' of instance 'u' of 'leaf' is not connected.",
      "missing-port: Instance 'v' of 'leaf' does not list input port 'a'.",
    ]);
  });
});

test('undeclared-identifier says where it looked, and what may be meant', () => {
  const text = 'package p; int depth; endpackage\nmodule m; wire ready; initial $display(raedy, p::dept, x); endmodule';
  expect(findings('undeclared-identifier', { 'm.sv': text })).toEqual([
    "2:40 'raedy' is not declared. Did you mean 'ready'?",
    "2:50 'dept' is not declared in package 'p'. Did you mean 'depth'?",
    "2:56 'x' is not declared.",
  ]);
});

describe('a generate branch', () => {
  const verilog = (body: string) =>
    messages({ 'm.sv': `module leaf (input a); endmodule module top; ${body} endmodule` });

  test.each([
    'if (0) leaf u ();',
    "if (1'B0) begin : off if (1) leaf u (.b(1)); end",
    'if (1) begin end else if (1) leaf u (); else leaf v ();',
    'if (0) begin initial $display(ghost); end',
  ])('that a literal rules out is not checked: %s', (body) => expect(verilog(body)).toEqual([]));

  test.each([
    'if (0) begin end else leaf u ();',
    'if (1) begin end if (1) leaf u ();',
    'localparam ON = 0; if (0 || ON) leaf u ();',
  ])('that may be elaborated is checked: %s', (body) => expect(verilog(body)).toHaveLength(1));

  test('under `if false` in VHDL is not checked', () => {
    const text = `entity leaf is port (a : bit); end; entity top is end;
      architecture rtl of top is begin off : if false generate u : entity work.leaf; end generate; end;`;
    expect(messages({ 'd.vhd': text })).toEqual([]);
  });
});

test('what VHDL lets an instance leave out is a note, whatever the level of the rule', () => {
  const text = `entity leaf is port (a : bit; q : out bit; pad : inout bit); end;
    entity top is end; architecture rtl of top is begin u : entity work.leaf; end;`;
  const { diagnostics } = run({ 'd.vhd': text }, { rules: { 'missing-doc': 'off', 'missing-port': 'error' } });
  expect(diagnostics.map(({ severity, message }) => `${severity} ${message.split('list ')[1]}`)).toEqual([
    "error input port 'a'.",
    "info output port 'q'.",
    "info inout port 'pad'.",
  ]);
});

test.each([
  ['an empty place', 'module leaf (a, , b); input a, b; endmodule', 'leaf u (w, , w);'],
  ['an escaped name', 'module leaf (input \\a , input b); endmodule', 'leaf u (.a(w), .\\b (w));'],
  ['a list in each branch', 'module leaf (input a); endmodule', 'leaf u\n`ifdef X\n(.p(w));\n`else\n(.a(w));\n`endif'],
  ['ordered branches', 'module leaf (input a, b); endmodule', 'leaf u (w,\n`ifdef X\nw, w\n`else\nw\n`endif\n);'],
])('connections are matched across %s', (_, leaf, instance) => {
  expect(messages({ 'm.v': lines(leaf, 'module top; wire w;', instance, 'endmodule') })).toEqual([]);
});

test('a connection that only a switched-off branch makes is missing', () => {
  const text = 'module leaf (input a, b); endmodule module top; leaf u (.a(1)\n`ifdef X\n, .b(1)\n`endif\n); endmodule';
  expect(messages({ 'm.v': text })).toEqual(["missing-port: Instance 'u' of 'leaf' does not list input port 'b'."]);
});

test('of namesakes, an instance is checked against the one in its own folder', () => {
  const texts = {
    'one/phy.v': 'module phy (input tx); endmodule',
    'two/phy.v': 'module phy (input rx); endmodule',
    'two/top.v': 'module top; phy u (.rx(1), .tx(1)); endmodule',
  };
  expect(messages(texts)).toEqual(["unknown-connection: Module 'phy' has no port 'tx'."]);
});

describe('a VHDL instance is not held against a namesake of its component', () => {
  const component = (port) => `component c is port (${port} : in bit); end component;`;
  const unit = (body) => `entity t is end; architecture r of t is begin ${body} end;`;

  test('when it names the package', () => {
    const packages = `package p1 is ${component('a')} end; package p2 is ${component('b')} end; use work.p2.all;`;
    const design = (port) => ({ 't.vhd': packages + unit(`u : work.p1.c port map (${port} => '0');`) });
    expect(messages(design('a'))).toEqual([]);
    expect(messages(design('b'))).toContain("unknown-connection: Component 'c' has no port 'b'.");
  });

  test('in another alternative of a generate statement', () => {
    const [first, second] = ['a', 'b'].map((port) => `${component(port)} begin u : c port map (${port} => '0');`);
    expect(messages({ 't.vhd': unit(`g : if false generate ${first} else generate ${second} end generate;`) })).toEqual(
      [],
    );
  });
});
