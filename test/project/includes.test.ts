import { expect, test } from 'vitest';
import { childNames, find, load, paths, problems } from './load.js';

const guarded = (name: string, text: string) => `\`ifndef ${name}\n\`define ${name}\n${text}\n\`endif\n`;

test('ports from an include are in their unit, with their comments and their place', () => {
  const project = load('m.sv +incdir+inc', {
    'm.sv': 'module m (\n  // The bus\n  `include "bus.svh" // all of it\n  output q // Result\n);\nendmodule',
    'inc/bus.svh':
      '// Copyright 2020 Example. Licensed under the MIT license.\n\ninput clk, // Clock\n// Data\ninput d,\n',
  });
  expect(find(project, 'm').children.map(({ name, doc }) => [name, doc?.text])).toEqual([
    ['clk', 'Clock'],
    ['d', 'Data'],
    ['q', 'Result'],
  ]);
  expect(find(project, 'm.d').nameRange).toMatchObject({ path: 'inc/bus.svh', start: { line: 5, column: 7 } });
  expect(find(project, 'm.d').doc?.parts[0].range).toMatchObject({ path: 'inc/bus.svh', start: { line: 4 } });
  expect(find(project, 'm.q').range).toEqual({
    start: { offset: 60, line: 4, column: 3 },
    end: { offset: 68, line: 4, column: 11 },
  });
  const [includer, included] = project.files;
  expect(includer.comments.map(({ raw }) => raw)).toEqual(['// The bus', '// all of it', '// Result']);
  expect(included.comments.map(({ role }) => role)).toEqual(['header', 'doc', 'doc']);
  expect(included.declarations).toEqual([]);
  expect(problems(project)).toEqual([]);
});

test('an include outside any unit is one file of the project', () => {
  const includer = (name: string) => `\`include "types.svh"\nmodule ${name}; endmodule`;
  const project = load('a.sv b.sv', { 'a.sv': includer('a'), 'b.sv': includer('b'), 'types.svh': 'typedef int id_t;' });
  expect(project.files.map(({ declarations }) => declarations.map(({ name }) => name))).toEqual([
    ['a'],
    ['b'],
    ['id_t'],
  ]);
});

test('a header of macros is not copied into the package that includes it', () => {
  const project = load('p.sv', { 'p.sv': 'package p;\n`include "m.svh"\nint x;\nendpackage', 'm.svh': '`define M 1' });
  expect(childNames(project, 'p')).toEqual(['x']);
  expect(find(project, 'M').kind).toBe('macro');
});

test('a folder needs no include paths, and lists each class once', () => {
  const project = load('.', {
    'base/all.svh': '`include "base/item.svh"',
    'base/item.svh': guarded('ITEM_SVH', '// An item.\nclass item; endclass'),
    'src/pkg.sv': 'package p;\n`include "all.svh"\nendpackage',
  });
  expect(project.files.map(({ declarations }) => declarations.length)).toEqual([0, 0, 1]);
  expect(find(project, 'p.item')).toMatchObject({ doc: { text: 'An item.' }, range: { path: 'base/item.svh' } });
});

test('a guarded file is taken once in each file', () => {
  const includer = (name: string) => `module ${name};\n\`include "p.vh"\n\`include "p.vh"\nendmodule`;
  const project = load('a.v b.v', { 'a.v': includer('a'), 'b.v': includer('b'), 'p.vh': guarded('P_VH', 'wire w;') });
  expect([childNames(project, 'a'), childNames(project, 'b')]).toEqual([['w'], ['w']]);
  expect(find(project, 'b.w')).not.toHaveProperty('inactive');
});

test('each file keeps its own comment convention', () => {
  const project = load('plain.sv marked.sv', {
    'plain.sv': '// Plain unit\nmodule plain (\n`include "marked.svh"\ninput b // Plain port\n);\nendmodule',
    'marked.svh': 'input a, //! Marked\ninput a2, // An aside\n',
    'marked.sv': '//! Marked unit\nmodule marked (\n`include "plain.svh"\ninput b // An aside\n);\nendmodule',
    'plain.svh': 'input a, // Plain\n',
  });
  const docs = (unit: string) => [find(project, unit), ...find(project, unit).children].map(({ doc }) => doc?.text);
  expect(docs('plain')).toEqual(['Plain unit', 'Marked', undefined, 'Plain port']);
  expect(docs('marked')).toEqual(['Marked unit', 'Plain', undefined]);
  expect(project.files.slice(0, 2).map(({ convention }) => convention)).toEqual(['dvt', 'teroshdl']);
});

test('the states of a marked file keep the plain comments of an included one', () => {
  const machine = 'reg s; always @(posedge c) case (s) OFF: s <= ON; ON: s <= OFF; endcase';
  const project = load('m.v', {
    'm.v': `//! Marked\nmodule m;\n\`include "s.vh"\n${machine}\nendmodule`,
    's.vh': 'localparam OFF = 0; // Dark\nlocalparam ON = 1; // Lit\n',
  });
  expect(find(project, 'm')).toMatchObject({
    stateMachines: [{ states: [{ doc: { text: 'Dark' } }, { doc: { text: 'Lit' } }] }],
  });
});

test('macros carry from includes and earlier files to later conditions', () => {
  const project = load('first.v m.v', {
    'first.v': '`define A',
    'b.vh': '`define B\n`undef A',
    'm.v':
      'module m;\n`ifdef A wire a1; `endif\n`ifdef B wire b1; `endif\n`include "b.vh"\n`ifdef A wire a2; `endif\n`ifdef (B && !A) wire b2; `endif\nendmodule',
  });
  expect(find(project, 'm').children.flatMap(({ name, inactive }) => (inactive ? [] : name))).toEqual(['a1', 'b2']);
  const text = project.textOf('m.v');
  expect(project.preprocessingOf('m.v').inactive.map(({ start, end }) => text?.slice(start, end).trim())).toEqual([
    'wire b1;',
    'wire a2;',
  ]);
});

test('an include that is switched off gives inactive declarations, no macros and no complaint', () => {
  const project = load('m.v', {
    'm.v': 'module m;\n`ifdef X\n`include "x.vh"\n`include "gone.vh"\n`endif\n`ifdef Y wire y; `endif\nendmodule',
    'x.vh': 'wire x;\n`define Y',
  });
  expect(find(project, 'm.x')).toMatchObject({ inactive: true, conditions: ['X'] });
  expect(find(project, 'm.y').inactive).toBe(true);
  expect(problems(project)).toEqual([]);
});

test('-g reads a file before all others', () => {
  const files = { 'm.v': 'module m (`P); endmodule', 'inc/g.v': '`define P input p' };
  expect(childNames(load('m.v inc/g.v -g g.v', files), 'm')).toEqual(['p']);
  expect(childNames(load('m.v +incdir+inc -g g.v', files), 'm')).toEqual(['p']);
  expect(() => load('m.v -g h.v', files)).toThrow('The global include file h.v is not');
});

test.each([
  ['a macro', '`define F "inc/w.vh"\n`include `F'],
  ['macros in a quotation', '`define D inc\n`define Q(x) `"x`"\n`include `Q(`D/w.vh)'],
  ['a Windows path', '`include "Inc\\W.VH"'],
])('the name may be %s', (_, text) => {
  expect(paths(load('m.v', { 'm.v': text, 'inc/w.vh': '' }))).toEqual(['m.v', 'inc/w.vh']);
});

test('the folder of the includer comes first, then the include paths in order', () => {
  const files = {
    'rtl/m.v': '`include "a.vh"\n`include "b.vh"',
    'rtl/a.vh': '',
    'x/a.vh': '',
    'x/b.vh': '',
    'y/b.vh': '',
  };
  expect(paths(load('rtl/m.v +incdir+y+x', files))).toEqual(['rtl/m.v', 'rtl/a.vh', 'y/b.vh']);
});

test('faults are reported in the file that has them', () => {
  const project = load('m.v', {
    'm.v': 'module m;\n`include "bad.vh"\nwire last;\nendmodule',
    'bad.vh': 'wire a;\nwire [;\n`include "gone.vh"\n',
  });
  expect(problems(project)).toEqual(['bad.vh:2 syntax-error', 'bad.vh:3 include-not-found']);
  expect(childNames(project, 'm')).toContain('last');
  expect(project.preprocessingOf('m.v').unknown).toEqual([{ start: 10, end: 27 }]);
});

test('a comment that is never closed ends with its file', () => {
  const project = load('m.v', { 'm.v': 'module m;\n`include "a.vh"\nwire b;\nendmodule', 'a.vh': 'wire a;\n/* open' });
  expect([childNames(project, 'm'), problems(project)]).toEqual([['a', 'b'], ['a.vh:2 unterminated-comment']]);
});

test('a cycle is an error unless guards end it', () => {
  const [a, b] = ['`include "b.vh"', '`include "a.vh"'];
  expect(problems(load('a.vh', { 'a.vh': a, 'b.vh': b }))).toEqual(['b.vh:1 include-cycle']);
  expect(problems(load('a.vh', { 'a.vh': guarded('A', a), 'b.vh': guarded('B', b) }))).toEqual([]);
});

test.each([
  ['too deep', 300, 1, ''],
  ['doubling', 60, 2, ''],
  ['doubling where they are switched off', 60, 2, '`ifdef X'],
])('includes that are %s end at a limit', (_, count, times, condition) => {
  const padding = ' '.repeat(8000);
  const chain = Array.from({ length: count }, (_, i) => [
    `${i}.vh`,
    `\`include "${i + 1}.vh"\n`.repeat(times) + padding,
  ]);
  const text = `module m;\n${condition}\n\`include "0.vh"\n${condition && '`endif'}\nwire last;\nendmodule`;
  const project = load('m.v', { 'm.v': text, ...Object.fromEntries(chain), [`${count}.vh`]: ';' });
  expect(new Set(project.diagnostics.map(({ code }) => code))).toEqual(new Set(['limit-exceeded']));
  expect(childNames(project, 'm')).toEqual(['last']);
});

test('a type whose members are included reads as if they were written in it', () => {
  const texts = {
    'm.sv':
      'module m;\n  typedef enum {\n`include "names.svh"\n  } name_t;\n  localparam P = 1 +\n`include "sum.svh"\n  + 3;\nendmodule',
    'names.svh': 'A,\n`include "more.svh"',
    'more.svh': 'B',
    'sum.svh': '2',
  };
  const project = load('m.sv', texts);
  expect(find(project, 'm.name_t')).toMatchObject({ type: 'enum { A, B }' });
  expect(find(project, 'm.P')).toMatchObject({ default: '1 + 2 + 3' });
});

test('a module lists the header that holds its extern declaration, and no other', () => {
  const project = load('m.sv', {
    'm.sv': '`include "m.svh"\nmodule m(.*); endmodule',
    'm.svh': 'extern module m(input a);',
  });
  expect(find(project, 'm')).toMatchObject({ includes: ['"m.svh"'] });
});

test('an include may be all of a named connection', () => {
  const project = load('m.sv', {
    'm.sv': 'module m; s u (.a(\n`include "v.svh"\n), .b()); endmodule',
    'v.svh': "8'd42",
  });
  expect(find(project, 'm.u')).toMatchObject({ connections: [{ value: '`include "v.svh"' }, { value: '' }] });
});

const INCLUDE_P = '\n`include "p.svh"\n';
const shown = (project, unit) =>
  find(project, unit)
    .children.filter(({ kind }) => kind !== 'macro')
    .map(({ name, inactive }) => (inactive ? `-${name}` : name));

test.each([
  ['after a branch that is off', `\`ifdef A ${INCLUDE_P} \`else ${INCLUDE_P} \`endif`, ['-p', 'p']],
  ['before a branch that is off', `\`ifndef A ${INCLUDE_P} \`else ${INCLUDE_P} \`endif`, ['p']],
  ['twice in a branch that is off', `\`ifdef A ${INCLUDE_P} ${INCLUDE_P} \`endif`, ['-p']],
])('a guarded file is included %s', (_, body, expected) => {
  expect(
    shown(load('m.sv', { 'm.sv': `module m; ${body} endmodule`, 'p.svh': guarded('P_SVH', 'wire p;') }), 'm'),
  ).toEqual(expected);
});

test.each([
  ['does not define its macro', '`ifndef NO_X\ninput x\n`endif', ''],
  ['has its guard undefined', guarded('P_SVH', 'input x'), '`undef P_SVH'],
])('a file in one conditional that %s is included again', (_, header, between) => {
  const text = `module a (${INCLUDE_P}); endmodule\n${between}\nmodule b (${INCLUDE_P}); endmodule`;
  const project = load('m.sv', { 'm.sv': text, 'p.svh': header });
  expect([shown(project, 'a'), shown(project, 'b')]).toEqual([['x'], ['x']]);
});

test('a guard also holds in an included file that another includer has read first', () => {
  const project = load('a.sv b.sv', {
    'a.sv': 'module a;\n`include "all.svh"\nendmodule',
    'b.sv': `module b; ${INCLUDE_P}\`include "all.svh"\nendmodule`,
    'all.svh': guarded('ALL_SVH', INCLUDE_P),
    'p.svh': guarded('P_SVH', 'wire p;'),
  });
  expect([shown(project, 'a'), shown(project, 'b')]).toEqual([['p'], ['p']]);
});

test('an include in dimensions stays there when the file has a conditional elsewhere', () => {
  const project = load('m.sv', {
    'm.sv': `module m; reg r [${INCLUDE_P}:0]; \`ifdef A wire z; \`endif endmodule`,
    'p.svh': '3',
  });
  expect(find(project, 'm.r')).toMatchObject({ dimensions: '[ `include "p.svh" :0]' });
});

test('what is included between fork and join stays local', () => {
  const text = `module m; initial fork int i; ${INCLUDE_P} join initial wait fork;\n\`include "q.svh"\nendmodule`;
  const project = load('m.sv', { 'm.sv': text, 'p.svh': 'localparam K = 1;', 'q.svh': 'wire q;' });
  expect(childNames(project, 'm').filter(Boolean)).toEqual(['q']);
});
