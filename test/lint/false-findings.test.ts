import { describe, expect, test } from 'vitest';
import { findings, lines, run } from './support.js';

test.each([
  '// MODULE: vendor_pll\n// This file was automatically generated.',
  '// Clock wizard: %PLL%\n// MODULE: vendor_pll',
])('the header %j of a generated file may name anything', (header) => {
  expect(findings('header-name-mismatch', { 'pll.v': `${header}\n\nmodule board_pll; endmodule` })).toEqual([]);
});

test('a name from a generate block is a warning outside it only if the block has no label', () => {
  const text = lines(
    'module m #(ON = 1); if (ON) begin wire loose; end if (ON) begin : kept wire tight; end',
    'initial $display(loose, tight); endmodule',
    'module other; initial $display(loose); endmodule',
  );
  const { diagnostics } = run({ 'm.sv': text }, { rules: { 'missing-doc': 'off' } });
  expect(diagnostics.map(({ severity, message }) => `${severity} ${message.slice(0, 24)}`)).toEqual([
    "warning 'loose' is declared only",
    "error 'tight' is not declared.",
    "error 'loose' is not declared.",
  ]);
});

test('an entity that has none of the ports of a Verilog instance is not its unit', () => {
  const texts = {
    'a/tb.sv': 'module tb; dut u (.vout(1)); endmodule',
    'b/dut.vhd': 'entity dut is port (q : out bit); end;',
  };
  expect(run(texts, { rules: { 'missing-doc': 'off' } }).diagnostics).toEqual([]);
});

test.each([
  ['models/SHIFT16.v', 'SHIFT16', 'warning'],
  ['rtl/SHIFT16.v', 'SHIFT16', 'error'],
  ['models/shift16.v', 'shift16', 'error'],
])('a parameter that %s lacks is rated by whether it models a cell', (path, name, severity) => {
  const texts = { [path]: `module ${name}; endmodule`, 'top.v': `module top; ${name} #(.INVERT(1)) u (); endmodule` };
  expect(run(texts, { rules: { 'missing-doc': 'off' } }).diagnostics).toMatchObject([{ severity }]);
});

describe('an enum in a package', () => {
  const machine = (name: string, arms: string) =>
    `module ${name} import p::*; (input clk, rst, go); e state;
      always_ff @(posedge clk) if (rst) state <= S0; else case (state) ${arms} endcase endmodule`;
  const enumOf = (size: number) =>
    `package p; typedef enum {${Array.from({ length: size }, (_, at) => `S${at}`)}} e; endpackage`;
  const first = machine('first', 'S0: if (go) state <= S1; S1: state <= S0;');
  const states = (texts: Record<string, string>) =>
    findings('unreachable-state', texts).map((line) => line.replace(/^\S+ /, ''));

  test('that several machines share has members for the others', () => {
    const second = machine('second', 'S0: if (go) state <= S2; S2: state <= S0; S3: state <= S2;');
    expect(states({ 'p.sv': enumOf(5), 'a.sv': first, 'b.sv': second })).toEqual([
      "State 'S3' of 'state' is never reached.",
    ]);
  });

  test('that one machine has is checked whole, and counted past fifty', () => {
    const found = states({ 'p.sv': enumOf(60), 'a.sv': first });
    expect([found.length, found[0], found.at(-1)]).toEqual([
      51,
      "State 'S2' of 'state' is never reached.",
      "'state' has 8 more states that it never reaches.",
    ]);
  });
});

test('a reset value that only stands for a state leaves the start unknown', () => {
  const text = `module m #(FAST = 0) (input clk, rst, go); localparam WARM = 0, RUN = 1, DONE = 2;
    localparam START = FAST ? RUN : WARM; reg [1:0] state;
    always @(posedge clk) if (rst) state <= START; else case (state)
      WARM: state <= RUN; RUN: if (go) state <= DONE; DONE: state <= START; endcase endmodule`;
  expect(findings('unreachable-state', { 'm.v': text })).toEqual([]);
});

test('a machine that never leaves its reset state is reported', () => {
  const text = `module m (input clk, rst, go); localparam IDLE = 0, RUN = 1, DONE = 2; reg [1:0] state;
    always @(posedge clk) if (rst) state <= IDLE; else case (state)
      IDLE: ; RUN: if (go) state <= DONE; DONE: state <= IDLE; endcase endmodule`;
  expect(findings('unreachable-state', { 'm.v': text })).toHaveLength(2);
});

test('two machines of one unit may each use a part of one enum', () => {
  const machine = (name: string, busy: string) => `always_ff @(posedge clk) if (rst) ${name} <= IDLE;
    else case (${name}) IDLE: if (go) ${name} <= ${busy}; ${busy}: ${name} <= IDLE; endcase`;
  const text = `module m (input clk, rst, go); typedef enum {IDLE, SEND, TAKE} e; e tx_state, rx_state;
    ${machine('tx_state', 'SEND')} ${machine('rx_state', 'TAKE')} endmodule`;
  expect(findings('unreachable-state', { 'm.sv': text })).toEqual([]);
});

test.each([
  ['other/core_pkg.vhd', ['raedy']],
  ['purchased/core_pkg.vhd', ['beat_t', 'raedy']],
  ['rtl/core_pkg.vhd', ['beat_t', 'raedy']],
])('%s is trusted as the package of a library only if its place says so', (path, names) => {
  const texts = {
    [path]: 'package core_pkg is end;',
    'rtl/e.vhd': `library purchased; use purchased.core_pkg.all; entity e is port (b : beat_t); end;
      architecture a of e is signal ready : bit; begin assert raedy = '1'; end;`,
  };
  expect(findings('undeclared-identifier', texts).map((line) => line.split("'")[1])).toEqual(names);
});

describe('a heading', () => {
  const texts = {
    'm.sv': lines(
      '//! M.',
      'module m (',
      '  //! Read channel',
      '  input rd_valid,',
      '  output rd_ready,',
      '  input rd_last',
      ');',
      'endmodule',
    ),
  };

  test('is no orphan and no description', () => {
    expect(run(texts).diagnostics.map(({ code }) => code)).toEqual(Array(3).fill('missing-doc'));
  });

  test('documents its members on request', () => {
    expect(run(texts, { groupDocs: true })).toMatchObject({ diagnostics: [], coverage: { documented: 4, total: 4 } });
    expect(run(texts, {}, { lint: { groupDocs: true } }).passed).toBe(true);
    expect(run(texts, { groupDocs: false }, { lint: { groupDocs: true } }).passed).toBe(false);
  });
});

test('checkers, properties, views and aliases count towards the coverage only on request', () => {
  const texts = {
    'c.sv': 'checker watch (logic a); property held(x); x; endproperty endchecker',
    'p.vhd': 'package p is type r is record a : bit; end record; view v of r is a : in; end view; alias s is r; end;',
  };
  expect(run(texts).coverage.total).toBe(0);
  expect(run(texts, { requireDocs: ['property', 'view', 'alias', 'port'] }).coverage.total).toBe(3);
});
