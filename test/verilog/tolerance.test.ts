import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';

function read(body, options = {}) {
  const file = parse(`module m;\n${body}\nwire last;\nendmodule`, { path: 'm.sv', ...options });
  return {
    last: file.declarations[0].children.at(-1).name,
    findings: file.diagnostics.map(({ severity, code }) => `${severity} ${code}`),
  };
}

test.each([
  ['a labelled assertion in a .v file', 'ok: assert property (@(posedge c) a) else $fatal("x");', { path: 'm.v' }],
  ['macros that stand for generate ifs', 'if (A) `RAM(1) else `RAM(2) else begin end', {}],
  [
    'one heading for each of two conditionals',
    '`ifdef A\nalways @(a)\n`endif\n`ifndef A\nalways @(b)\n`endif\nx = 1;',
    {},
  ],
  ['a macro for the keyword of an assertion', '`ASSUME property (@(posedge c) a |-> b);', {}],
  ['a covergroup that a macro opens', '`GROUP(g)\np: coverpoint a { bins b = {1}; }\n`END_GROUP', {}],
  [
    'a branch that contradicts itself',
    '`ifdef A\n`ifndef A\ninitial for (i = 0; i < 2; i++) m[i] = 0;\n`endif\n`endif',
    {},
  ],
  ['a triple-quoted string', 'string s = """a "b"\nendmodule""";', {}],
  ['an expression after `ifdef', '`ifdef (A && !B)\nwire a;\n`endif', {}],
])('%s gives no diagnostic', (_, body, options) => {
  expect(read(body, options)).toEqual({ last: 'last', findings: [] });
});

test.each([
  ['switched off', '`ifdef OLD\n!!! not supported !!!\n`endif', 'info'],
  ['that an include may switch off', '`include "a.svh"\n`ifndef NEW\n!!! not supported !!!\n`endif', 'warning'],
  ['switched on', '`ifndef NEW\n!!! not supported !!!\n`endif', 'error'],
])('prose in a branch %s', (_, body, severity) => {
  expect(read(body)).toEqual({ last: 'last', findings: [`${severity} syntax-error`] });
});

test.each([
  ['`endif', 'unbalanced-conditional'],
  ['`ifdef A', 'unbalanced-conditional'],
  ['string s = "open\n;', 'unterminated-string'],
])('%j is reported as %s', (body, code) => {
  expect(read(body)).toEqual({ last: 'last', findings: [`error ${code}`] });
});
