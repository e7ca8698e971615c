import { describe, expect, test } from 'vitest';
import { items, names, read } from './support.js';

const ON = { defines: { A: '' } };

describe('a conditional inside a type', () => {
  test.each([
    ['input `ifdef A [15:0] `else [7:0] `endif p', '[7:0]', '[15:0]'],
    ['input logic `ifdef A signed `endif [3:0] p', 'logic [3:0]', 'logic signed [3:0]'],
    ['input `ifdef A signed `endif p', '', 'signed'],
    ['output `ifdef A reg `endif `ifndef A wire `endif p', 'wire', 'reg'],
  ])('%s', (port, off, on) => {
    const typeOf = (options) => read(`module m (${port}); endmodule`, options)[0].children.map(({ type }) => type);
    expect([typeOf(), typeOf(ON)]).toEqual([[off], [on]]);
  });

  test('of a result, and around old-style arguments', () => {
    const [f] = items('function `ifdef A int `else byte `endif f; `ifdef A input a; `else input b; `endif endfunction');
    expect([f.type, names(f.children)]).toEqual(['byte', '-a b']);
  });
});

test.each([
  ['= 1 `ifdef A + 2 `endif ;', '1'],
  ['= `ifdef A 1 + `endif 2;', '2'],
  ['= `ifdef A 1; `else 2; `endif', '2'],
  ['= `ifdef A 1; `endif `ifndef A 2; `endif', '2'],
  ['= `ifdef A 1 `else 2 `endif ;', '`ifdef A 1 `else 2 `endif'],
])('a value never has half a conditional: %s', (value, expected) => {
  expect(items(`wire w ${value}`).map((one) => one.default)).toEqual([expected]);
});

test.each([
  ['`ifdef A = 1024 `else = 16 `endif ;', '= 16', '= 1024'],
  ['`ifdef A = 1024; `else = 16; `endif', '= 16', '= 1024'],
  ['`ifdef A = 1 `endif ;', '', '= 1'],
  ['`ifdef A [4] `else = 2 `endif ;', '= 2', '[4]'],
  ['[3] `ifdef A [4] = 1 `else [2] = 0 `endif ;', '[3] [2] = 0', '[3] [4] = 1'],
])('the dimensions and the value are those of the branch that is on: %s', (rest, off, on) => {
  const partsOf = (options) =>
    items(`logic w ${rest}`, options).map((one) =>
      [one.dimensions ?? [], one.default ? `= ${one.default}` : []].flat().join(' '),
    );
  expect([partsOf(), partsOf(ON)]).toEqual([[off], [on]]);
});

test.each([
  ['// Both.\n`ifdef A\ninput [15:0]\n`else\ninput [7:0]\n`endif\nd', ['Both.', 'Both.']],
  ['`ifdef A\ninput [15:0]\n`else\ninput [7:0]\n`endif\nd // Both.', ['Both.', 'Both.']],
  ['`ifdef A\n// Wide.\ninput [15:0]\n`else\ninput [7:0]\n`endif\nd', ['Wide.', undefined]],
])('a comment outside the branches that start a port is about each: %j', (port, expected) => {
  expect(read(`module m (\n${port}\n); endmodule`)[0].children.map(({ doc }) => doc?.text)).toEqual(expected);
});

test.each([
  ['wire `ifdef A a `else b `endif ;', '-a b'],
  ['wire `ifdef A a; `elsif B b; `else c; `endif', '-a -b c'],
  ['wire x, `ifdef A a `else b `endif ;', 'x -a b'],
  ['wire x = `ifdef A 1; wire a; `else 2; wire b; `endif', 'x -a b'],
  ['ram `ifdef A a `else b `endif (.d(d));', '-a b'],
  ['if (X) `ifdef A begin : a `else begin : b `endif end', '-a b'],
  ['if (X) begin : x end `ifdef A else begin : a end `else else begin : b end `endif wire y;', 'x -a b y'],
  ['`ifdef A wire `else reg `endif a, b;', '-a -b a b'],
  ['`ifdef A parameter integer `else parameter `endif P = 1, Q = 2;', '-P -Q P Q'],
  ['`ifdef A localparam int `else localparam `endif P = 1, Q = 2;', '-P -Q P Q'],
])('each branch keeps its declarations: %s', (body, expected) => {
  expect(names(items(`${body}\nwire last;`))).toBe(`${expected} last`);
});

test.each([
  ['(input `ifdef A a `else b `endif , input c);', '-a b c'],
  ['(input `ifdef A a, `else b, `endif input c);', '-a b c'],
  ['`ifdef A (a); input a; `else (b); input b; `endif', '-a b'],
  ['(input `ifdef A [3:0] a `else [1:0] b `endif );', '-a b'],
  ['#(parameter `ifdef A X = 1 `else Y = 2 `endif );', '-X Y'],
  ['(a, b); `ifdef A input [15:0] `else input [7:0] `endif a, b;', '-a a -b b'],
  ['`ifdef A #(X = 1) `else #(Y = 1) `endif (input c);', '-X Y c'],
])('each branch of a heading keeps its ports: %s', (heading, expected) => {
  expect(names(read(`module m ${heading} endmodule`)[0].children)).toBe(expected);
});

test.each([
  ['`ifdef A #(X = 1) (input a); `else #(Y = 1) (input b); `endif', 'Y b', 'X a'],
  ['(input `ifdef A a, c `else b, d `endif );', 'b d', 'a c'],
  ['(c, `ifdef A a); input a; wire x; `else b); input b; wire y; `endif input c;', 'c b y', 'c a x'],
])('what is switched on is never lost: %s', (heading, off, on) => {
  const active = (options) =>
    names(read(`module m ${heading} endmodule`, options)[0].children.filter(({ inactive }) => !inactive));
  expect([active(), active(ON)]).toEqual([off, on]);
});

test('a bare name takes nothing from an element that is switched off', () => {
  const source = 'module m #(P, `ifdef A localparam L = 1, `endif Q) (input a, `ifdef A output x, `endif b); endmodule';
  const [, , q, , , b] = read(source)[0].children;
  expect([q.kind, b.direction]).toEqual(['parameter', 'input']);
});

test('a reg after a conditional completes the port of each branch', () => {
  const [{ children }] = read('module m (q); `ifdef A output [3:0] q; `else output [1:0] q; `endif reg q; endmodule');
  expect(children.map(({ type }) => type)).toEqual(['reg [3:0]', 'reg [1:0]']);
});

test('each branch may have its own list of connections', () => {
  const [u] = items('ram `ifdef A #(.W(1)) `else #(.D(2)) `endif u `ifdef A (.a(x)); `else (.b(y)); `endif');
  expect([names(u.parameters), names(u.connections)]).toEqual(['-W D', '-a b']);
});

describe.each([{}, ON])('blocks that are spread over conditionals, with %j', (options) => {
  test.each([
    'always @* begin `ifdef A if (a) begin `else if (b) begin if (a) begin `endif x = 1; end `ifndef A end `endif end',
    'always @* begin `ifndef A if (b) begin `endif x = 1; `ifdef A y = 1; `else end `endif end',
    'always @* `ifdef A begin `endif x = 1; `ifdef A y = 1; end `endif',
    'always @* if (a) x = 1; `ifdef A else x = 2; `endif',
    'always @(posedge c `ifdef A or negedge r `endif) `ifdef A if (!r) q <= 0; else `endif q <= d;',
    '`ifdef A `define B\n`endif initial begin `ifdef A begin `endif x = 1; `ifdef B end `endif end',
  ])('%s', (body) => {
    const kinds = items(`${body}\nwire last;`, options).map(({ kind }) => kind);
    expect(kinds.filter((kind) => kind !== 'macro')).toEqual(['process', 'signal']);
  });
});

test('a message to the tool is stepped over', () => {
  expect(names(items('`ifndef A\n`error "Define A first"\n`endif\nwire last;'))).toBe('last');
});

describe.each([
  [{}, 'y'],
  [ON, 'x'],
])('each branch may end a part in its own way, with %j', (options, name) => {
  test('the parameters of a class with a base', () => {
    const [c] = read('class c `ifdef A #(type T = int) `else #(type T = bit) `endif extends b; endclass', options);
    expect(c.extends).toBe('b');
  });

  test('an import', () => {
    const [m] = read('import `ifdef A x::*; `else y::*; `endif module m (input a); endmodule', options);
    expect(m.imports).toEqual([`import ${name}::*;`]);
  });

  test('a connection', () => {
    const [u] = items('s u (.a( `ifdef A x)); `else y)); `endif', options);
    expect(u.connections).toEqual([{ name: 'a', value: name }]);
  });
});
