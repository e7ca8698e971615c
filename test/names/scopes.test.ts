import { expect, test } from 'vitest';
import { resolve } from './support.js';

const SHADES = `package shades is type shade is (dark, light); type mass is range 0 to 9 units g; kg = 1000 g; end units; end;`;

test.each([
  [
    'the alias of an enumeration',
    'package front is alias tone is work.shades.shade; end; use work.front.all;',
    'light',
  ],
  ['an enumeration that is used by name', 'use work.shades.shade;', 'dark'],
  ['a physical type that is used by name', 'use work.shades.mass;', '2 kg'],
])('%s brings its literals, and no others', (_, clauses, value) => {
  const text = `${SHADES} ${clauses} entity e is generic (a : boolean := ${value} = ghost); end;`;
  expect(resolve({ 'e.vhd': text }).undeclared).toEqual(['ghost']);
});

test('so does an alias in a subprogram', () => {
  const text = `${SHADES} package p is end; package body p is
    function f return boolean is alias tone is work.shades.shade; begin return dark = ghost; end; end;`;
  expect(resolve({ 'e.vhd': text }).undeclared).toEqual(['ghost']);
});

test('an expanded name may start with the name of an entity, architecture or process', () => {
  const { targets, undeclared } = resolve({
    'e.vhd': `entity e is port (p : bit); end; architecture a of e is signal s : bit;
      begin main : process variable v : bit; begin main.v := a.s and e.p; end process; end;`,
  });
  expect([undeclared, ['s', 'p', 'v'].flatMap(targets)]).toEqual([[], ['a.s', 'e.p', 'a.main.v']]);
});

test('an entity may be named context, or like a component', () => {
  const { targets, undeclared } = resolve({
    'p.vhd': 'package p is component context is port (x : bit); end component; end;',
    'e.vhd': `use work.p.all; entity context is port (x : bit); end context;
      architecture a of context is signal s : bit; begin s <= x; end;`,
  });
  expect([undeclared, ['x', 'context'].flatMap(targets)]).toEqual([[], ['context.x', 'context']]);
});

test('what only the body of a package declares hides nothing outside it', () => {
  const text = `package a is end; package body a is constant k : integer := 1; end;
    package b is constant k : integer := 2; end; use work.a.all, work.b.all; entity e is generic (g : integer := k); end;`;
  expect(resolve({ 'e.vhd': text }).targets('k')).toEqual(['b.k']);
});

test('a named argument is found in any overload', () => {
  const text = `package p is function f (a : bit) return bit; function f (b : integer) return bit;
    constant c : bit := f(b => 1); end;`;
  expect(resolve({ 'p.vhd': text }).targets('b')).toEqual(['p.f.b']);
});

test('of packages with one name, the nearest is meant', () => {
  const { resolver } = resolve({
    'one/p.sv': 'package p; localparam K = 1; endpackage',
    'two/p.sv': 'package p; localparam K = 2; endpackage',
    'two/m.sv': 'module m; import p::*; wire w = K; endmodule',
  });
  expect(resolver.identifiers('two/m.sv').at(-1)?.target?.file.path).toBe('two/p.sv');
});

test('the words of a line with a syntax error are not undeclared as well', () => {
  const text = '`include "x.vh"\n`ifndef TARGET\nchoose a target: now\n`endif\nmodule m; initial ghost = 1; endmodule';
  expect(resolve({ 'x.vh': '`define X', 'm.v': text }).undeclared).toEqual(['ghost']);
});

test('a class in an included file sees its package, and the locals of a named process are its members', () => {
  const { targets, undeclared } = resolve({
    'p.sv': 'package p; localparam K = 1;\n`include "c.svh"\nendpackage',
    'c.svh': 'class c; int n = K + ghost; endclass',
    'm.sv': 'module m; always @* begin : work\nint t; end initial work.t = 1; endmodule',
  });
  expect([undeclared, targets('K'), targets('t')]).toEqual([['ghost'], ['p.K'], [2]]);
});

test('the arguments of a macro that declares things are linked', () => {
  const text = '`define NET(n, v) wire n = v;\nmodule m (input a); `NET(b, a) endmodule';
  expect(resolve({ 'm.sv': text }).targets('a')).toEqual(['m.a']);
});

test('thousands of wildcard imports', () => {
  const each = (write) => Array.from({ length: 2000 }, (_, i) => write(i)).join('\n');
  const text = `${each((i) => `package p${i}; int v${i}, same; endpackage`)}
    module m; ${each((i) => `import p${i}::*;`)} initial begin ${each((i) => `v${i} = 0;`)} same = ghost; end endmodule`;
  const { targets, undeclared } = resolve({ 'm.sv': text });
  expect([undeclared, targets('v1999'), targets('same')]).toEqual([['ghost'], ['p1999.v1999'], ['p0.same']]);
});

test('undeclared gives those of the identifiers that are', () => {
  const { resolver } = resolve({
    'body.svh': 'assign y = lost;',
    'm.sv':
      'package p; int count; endpackage module m (output y);\n`include "body.svh"\ninitial y = p::cuont; endmodule',
  });
  expect(resolver.undeclared('m.sv')).toMatchObject([
    { name: 'cuont', suggestion: 'count', owner: { declaration: { name: 'p' } } },
  ]);
  for (const path of ['m.sv', 'body.svh'])
    expect(resolver.undeclared(path)).toEqual(resolver.identifiers(path).filter(({ undeclared }) => undeclared));
  expect(resolver.undeclared('body.svh')).toHaveLength(1);
});

test('a link to what a sphinx-vhdl directive declares is not broken', () => {
  const { link } = resolve({ 'e.vhd': '-- .. vhdl:enum:: Speed\nentity e is end;' });
  expect([link('SPEED', 'e'), link('pace', 'e')]).toEqual(['unsure', 'broken']);
});
