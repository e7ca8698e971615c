import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { items, names, read } from './support.js';

const portsOf = ({ children }) =>
  children
    .filter(({ kind }) => kind === 'port')
    .map(({ direction, type, name }) => [direction, type, name].filter(Boolean).join(' '));

test.each([
  ['(.word({a, b})); input a, b;', ['input word']],
  [
    '(q); output [3:0] q; `ifdef WIDE reg [7:0] q; `else reg [3:0] q; `endif `ifdef X integer q; `endif',
    ['output reg [3:0] q'],
  ],
  ['({a, b}, c); input a; output b, c;', ['inout {a, b}', 'output c']],
  ['(.hi(a[7:4]), .lo(a[3:0])); output [7:0] a;', ['output [7:4] hi', 'output [3:0] lo']],
  ['(a[1], a[0]); input [1:0] a;', ['input a[1]', 'input a[0]']],
  ['(a[3:0]); input [3:0] a;', ['input [3:0] a']],
  ['(.spare(), .clock(c)); input c;', ['inout spare', 'input clock']],
  ['(.x(a), .y(a)); input [1:0] a;', ['input [1:0] x', 'input [1:0] y']],
  ['(up, down); lane_if.sink up; lane_if down;', ['interface lane_if.sink up', 'interface lane_if down']],
])('module m %s', (rest, expected) => {
  expect(portsOf(read(`module m ${rest} endmodule`)[0])).toEqual(expected);
});

test('the parts of a port are signals, and keep their comments', () => {
  const [{ children }] = read('module m (.word({a, b}));\n  input [3:0] a; // Upper\n  input b;\nendmodule');
  expect(children.map(({ kind, name }) => `${kind} ${name}`)).toEqual(['port word', 'signal a', 'signal b']);
  expect(children[0].expression).toBe('{a, b}');
  expect(children[1]).toMatchObject({ type: '[3:0]', doc: { text: 'Upper' } });
});

test.each([
  ['(a, , b)', [1]],
  ['(, a, b, )', [0, 2]],
  ['(a, a, b)', [1]],
  ['(a, b)', undefined],
])('the empty places of %s', (list, expected) => {
  expect(read(`module m ${list}; input a, b; endmodule`)[0].emptyPlaces).toEqual(expected);
});

test('a backslash that a name does not need is left out', () => {
  const [unit] = read('module \\m (input \\a , input \\b+c , input \\wire ); \\sub \\u (.\\p (\\a )); endmodule');
  expect([unit.name, names(unit.children)]).toEqual(['m', 'a \\b+c \\wire u']);
  expect(unit.children[3]).toMatchObject({ of: 'sub', connections: [{ name: 'p', value: 'a' }] });
});

test('a module takes the heading and the comment of its extern declaration', () => {
  const units = read('// Adds up.\nextern module m #(W = 1) (a, b);\n\nmodule m (.*); input a; output b; endmodule');
  expect(units.map(({ doc, children }) => [doc.text, names(children)])).toEqual([['Adds up.', 'W a b']]);
  expect(portsOf(units[0])).toEqual(['input a', 'output b']);
});

test('an extern declaration alone is not in the tree, and its comment is no stray one', () => {
  const { declarations, comments } = parse('wire w;\n//! Elsewhere.\nextern module m (input a);', { path: 'a.sv' });
  expect([names(declarations), comments[0].role]).toEqual(['w', 'doc']);
});

test.each([
  ['module `N(x) (input a); endmodule', '`N(x)', 'a'],
  ['module `N(x) #(P = 1); endmodule', '`N(x)', 'P'],
  ['`define N(n) n\nmodule `N(x); endmodule', '`N(x)', ''],
  ['module `N(input a); endmodule', '`N', 'a'],
  ['class `N(x) extends base; int a; endclass', '`N(x)', 'a'],
])('a unit that a macro names: %s', (source, name, children) => {
  const unit = read(source).at(-1);
  expect([unit.name, names(unit.children)]).toEqual([name, children]);
});

test('a constructor may take the default arguments', () => {
  const [{ children }] = items('class c extends b(default); function new(int n, default); endfunction endclass');
  expect(names(children[0].children)).toBe('n');
});

test('a unit knows what its ports can see', () => {
  const source = `\`timescale 1ns / 1ps
\`include "a.svh"
import a::*;
module first; \`include "inside.svh"
endmodule
module second import b::t, b::u; (input t p); import late::*; endmodule`;
  expect(read(source)[1]).toMatchObject({
    timescale: '1ns / 1ps',
    includes: ['"a.svh"'],
    imports: ['import a::*;', 'import b::t, b::u;'],
  });
});
