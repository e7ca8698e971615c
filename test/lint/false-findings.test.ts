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
