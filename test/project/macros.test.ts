import { expect, test } from 'vitest';
import { loadProject } from '../../src/project/index.js';
import { childNames, find, problems } from './load.js';

const read = (...lines: string[]) => loadProject({ texts: { 'm.sv': lines.join('\n') }, config: false });

test('a declaration from a macro has the comments and the place of the use', () => {
  const project = read(
    '`define IN(n, w = 1) input [w-1:0] n // not this',
    'module m (',
    '  // Above',
    '  `IN(a, 8),',
    '  `IN(b) // Inline',
    ');',
    'endmodule',
  );
  expect(find(project, 'm.a')).toMatchObject({
    type: '[8-1:0]',
    doc: { text: 'Above' },
    range: { start: { line: 4, column: 3 }, end: { line: 4, column: 12 } },
    nameRange: { start: { line: 4, column: 7 }, end: { line: 4, column: 8 } },
  });
  expect(find(project, 'm.b')).toMatchObject({ type: '[1-1:0]', doc: { text: 'Inline' } });
});

test('the comments in a body document what it declares', () => {
  const project = read(
    '`define BUS(p) \\',
    '  input p``_valid, /* Offered */ \\',
    '  // Taken \\',
    '  output p``_ready',
    'module m (',
    '`BUS(rx /* side */)',
    '); endmodule',
  );
  expect(find(project, 'm').children.map(({ name, doc }) => [name, doc?.text])).toEqual([
    ['rx_valid', 'Offered'],
    ['rx_ready', 'Taken'],
  ]);
  expect(project.files[0].comments.map(({ range }) => range.start.line)).toEqual([2, 3, 6]);
});

test('types, values and connections stay as they were written', () => {
  const project = read(
    '`define W 8\n`define T logic [7:0]\n`define PAIR a, b\n`define NET clk\n`define REG(n) reg [`W-1:0] n = `W;',
    'module m #(parameter P = `W) (input `T d, output [`W-1:0] q);',
    '  `REG(r)\n  `T t;\n  localparam C = {`PAIR};\n  leaf #(`W) u (.c(`NET));',
    'endmodule',
  );
  expect(find(project, 'm').children).toMatchObject([
    { default: '`W' },
    { type: '`T' },
    { type: '[`W-1:0]' },
    { name: 'r', type: 'reg [`W-1:0]', default: '`W' },
    { type: '`T' },
    { default: '{`PAIR}' },
    { parameters: [{ value: '`W' }], connections: [{ value: '`NET' }] },
  ]);
});

test.each([
  ['a name', '`define N(x) x``_q', 'logic `N(a), b;', ['a_q', 'b']],
  ['a name pasted to a macro', '`define P acme\n`define N(x) `P``_``x', 'logic `N(a);', ['acme_a']],
  ['a name pasted to a macro in an argument', '`define P acme\n`define J(a, b) a``b', 'logic `J(`P, _q);', ['acme_q']],
  ['a macro with a computed name', '`define MAKE_w wire w;\n`define MAKE(k) `MAKE_``k', '`MAKE(w)', ['w']],
  ['a list of names', '`define L a, b', 'wire `L;', ['a', 'b']],
  ['a declaration without its semicolon', '`define D(n) word_t n', '`D(a);', ['a']],
  ['an argument that declares', '`define ONLY(x) x', '`ONLY(wire a;)', ['a']],
  ['other macros', '`define ONE(n) wire n;\n`define TWO(n) `ONE(n``1) `ONE(n``2)', '`TWO(w)', ['w1', 'w2']],
  ['a macro that defines one', '`define MAKE(n) `define n wire made;', '`MAKE(X)\n`X', ['X', 'made']],
  ['brackets and strings in arguments', '`define P(n, v) localparam n = v;', '`P(a, {1, f(2, ")")})', ['a']],
  [
    'a function in two halves',
    '`define B function f; begin\n`define S x = 1;\n`define E end endfunction',
    '`B `S `E wire a;',
    ['f', 'a'],
  ],
])('a macro may stand for %s', (_, defines, use, names) => {
  const project = read(defines, 'module m;', use, 'endmodule');
  expect(childNames(project, 'm')).toEqual(names);
  expect(problems(project)).toEqual([]);
});

test('a macro may name a unit, connect ports or list members', () => {
  const project = read(
    '`define TOP chip\n`define RAM ram_28nm\n`define CLOCKS .clk(c), .rst(r)\n`define STATES IDLE, RUN',
    'module `TOP; enum {`STATES} s; `RAM u (`CLOCKS, .d(d)); endmodule',
  );
  expect(childNames(project, 'chip.s')).toEqual(['IDLE', 'RUN']);
  expect(find(project, 'chip.u')).toMatchObject({
    of: 'ram_28nm',
    connections: [{ name: 'clk' }, { name: 'rst' }, { name: 'd' }],
  });
});

test('conditions in a body are followed', () => {
  const project = read(
    '`define V \\\n`ifdef BIG \\\nint v; \\\n`else \\\nbyte v; \\\n`endif',
    'module m; `V endmodule',
  );
  expect(find(project, 'm').children.map(({ inactive }) => inactive)).toEqual([true, undefined]);
});

test('a setting may define a macro with arguments', () => {
  const texts = { 'm.sv': 'module m (`OUT(q)); endmodule' };
  expect(childNames(loadProject({ texts, config: false, defines: { 'OUT(n)': 'output n' } }), 'm')).toEqual(['q']);
});

test('tells which uses are known and where their macros are defined', () => {
  const { macroUses, unknown } = read('`define A(x) x `HIDDEN', '`A(`B) // `C', '`undef A', '`A').preprocessingOf(
    'm.sv',
  );
  expect(macroUses).toEqual([
    { name: 'A', start: 23, end: 25, known: true, definition: { path: 'm.sv', offset: 8 } },
    { name: 'B', start: 26, end: 28, known: false },
    { name: 'A', start: 45, end: 47, known: false },
  ]);
  expect(unknown.map(({ start }) => start)).toEqual([23, 45]);
});

test('a macro in its own argument is no recursion', () => {
  expect(problems(read('`define MAX(a, b) (a > b ? a : b)', 'localparam X = `MAX(`MAX(1, 2), 3);'))).toEqual([]);
});

test.each([
  ['itself', '`define M0 `M0 `M0'],
  ['a growing argument', '`define G(x) `G(x x)\n`define M0 `G(a)'],
  ['doubling', Array.from({ length: 50 }, (_, i) => `\`define M${i} \`M${i + 1} \`M${i + 1}`).join('\n')],
])('a macro that runs away by %s costs only its uses', (_, defines) => {
  const project = read(defines, '`define W wire kept;', 'module m;', '`M0', '`M0', '`W', 'endmodule');
  expect(project.diagnostics).toMatchObject([{ code: 'limit-exceeded', message: expect.stringContaining('`M0') }]);
  expect(childNames(project, 'm')).toEqual(['kept']);
});

test.each([
  ['a long comment', `\n${'// and so on\n'.repeat(60)}, parameter B = 1`],
  ['a comma from another macro', ' `MORE'],
])('a name from a macro may be followed by %s', (_, after) => {
  const project = read(
    '`define NAME(n) n\n`define MORE , parameter B = 1',
    `module m #(parameter \`NAME(A)${after}); endmodule`,
  );
  expect(childNames(project, 'm')).toEqual(['A', 'B']);
});

test('a conditional in a unit that defines its own macro is no include guard', () => {
  const texts = { 'm.v': 'module m (\n`ifndef BARE\n`define BARE\ninput probe,\n`endif\ninput a); endmodule' };
  const project = loadProject({ texts, config: false, defines: { BARE: '' } });
  expect(find(project, 'm.probe')).toMatchObject({ conditions: ['!BARE'], inactive: true });
});

test('an argument that doubles through macros without directives costs only its use', () => {
  const chain = Array.from({ length: 40 }, (_, i) => `\`define M${i}(x) \`M${i + 1}(x x)`).join('\n');
  const project = read(chain, 'module m;', '`M0(a)', 'wire kept;', 'endmodule');
  expect(project.diagnostics).toMatchObject([{ code: 'limit-exceeded', message: expect.stringContaining('`M0') }]);
  expect(childNames(project, 'm')).toEqual(['kept']);
});

test('a macro that ends in another hands its arguments on', () => {
  const project = read(
    '`define DECLARE(t, n) t n;',
    '`define SAME `DECLARE',
    '`define SAME_AGAIN `SAME // Of the old name',
    'module m; `SAME(logic, p) `SAME_AGAIN(bit, q) endmodule',
  );
  expect(find(project, 'm').children).toMatchObject([
    { name: 'p', type: 'logic' },
    { name: 'q', type: 'bit' },
  ]);
});

test('a quotation in a macro may hold escaped quotes and a web address', () => {
  const project = read(
    '`define LINK(x) localparam string L = `"`\\`"x`\\`" at http://example.org`";',
    'module m; `LINK(home) endmodule',
  );
  expect(find(project, 'm.L')).toMatchObject({ default: '"\\"home\\" at http://example.org"' });
});

test('a macro inside another may name the unit of an instance whose connections follow both', () => {
  const project = read('`define UNIT leaf\n`define LEAF(n) `UNIT n', 'module m; `LEAF(u) (.clk(c)); endmodule');
  expect(find(project, 'm.u')).toMatchObject({ of: 'leaf', connections: [{ name: 'clk' }] });
});

test('a macro with arguments of its own hands further ones on', () => {
  const project = read(
    '`define DECLARE(n) logic n;\n`define PICK(k) `DECLARE',
    'module m; `PICK(1)(d) wire e; endmodule',
  );
  expect([childNames(project, 'm'), problems(project)]).toEqual([['d', 'e'], []]);
});
