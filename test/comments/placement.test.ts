import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { docsOf } from '../support/docs.js';

test.each([
  ['the first name under its keyword', 'localparam\n// One\nA = 0,\nB = 1;', { A: 'One' }],
  ['the generate keyword', '// Lanes\ngenerate genvar i;\nfor (;;) begin : g end endgenerate', { g: 'Lanes' }],
  ['the opening of a struct', 'typedef struct { // Pair\nbit a;\n} t;', { t: 'Pair' }],
  ['the opening of an instance', 'fifo u // Buffer\n(.a(a));', { u: 'Buffer' }],
  ['the opening of its connections', 'fifo u ( // Outputs\n.a(a));', {}],
  ['a connection', 'fifo u (.a(a), // Clock\n.b(b));', {}],
  ['the opening of a function', 'function f( // Inputs\nint a);\nendfunction', {}],
  ['the same, marked', 'function f( //! Doubles\nint a);\nendfunction', { f: 'Doubles' }],
  ['a banner under a marked comment', '//! Stale\n//=====\n// State\n//=====\nreg a; //! Own', { a: 'Own' }],
  ['a banner under a plain comment', '// Stale\n//=====\n// State\n//=====\nreg a;', {}],
  ['an underlined heading', '// Usage\n// -----\n//\n// Once.\ntask t; endtask', { t: 'Usage\n-----\n\nOnce.' }],
  ['a thematic break', '//! Before\n//!\n//! ---\n//!\n//! After\nreg a;', { a: 'Before\n\n---\n\nAfter' }],
  ['pragmas in words', '// synthesis attribute keep of a is true\n// lint_checking WIDTH off\nwire a;', {}],
])('a comment at %s', (_, body, docs) => {
  expect(docsOf(`module m;\n${body}\nendmodule`)).toEqual(docs);
});

test('a marked opening comment reaches the unit across a macro that it does not touch', () => {
  expect(docsOf('//! Unit\n\n//! Width\n`define W 8\nmodule m; endmodule')).toEqual({ m: 'Unit', W: 'Width' });
});

test('a port on the line of its entity keeps its comment', () => {
  expect(docsOf('entity e is port (a : in bit; -- First\nb : in bit);\nend;', { path: 'e.vhd' })).toEqual({
    a: 'First',
  });
});

test('four dashes a side make a section in VHDL', () => {
  const { sections } = parse('package p is\n---- Sizes ----\nconstant c : bit;\nend;', { path: 'p.vhd' });
  expect(sections.map(({ title }) => title)).toEqual(['Sizes']);
});

test("a label after an entity's heading does not hide the header's description field", () => {
  const source = '-- Author: A\n-- Description: Counts edges.\n\nlibrary ieee;\nentity e is -- counter\nend;';
  expect(docsOf(source, { path: 'e.vhd' })).toEqual({ e: 'Counts edges.\n\ncounter' });
});

test('a title drawn in large letters documents nothing', () => {
  expect(docsOf('module m;\n//  _  _\n// | || |\n// | __ |\n// |_||_|\nwire a;\nendmodule')).toEqual({});
});
