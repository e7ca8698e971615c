import { describe, expect, test } from 'vitest';
import { names, read as readAny } from '../verilog/support.js';

const read = (source) => readAny(source, { path: 'a.vhd' });
const inside = (declarations, statements = '') =>
  read(`architecture a of e is\n${declarations}\nbegin\n${statements}\nend;`)[0].children;

test.each([
  [
    'alias "and" is p."and" [bit, bit return bit];',
    { kind: 'alias', of: 'p."and"', signature: '[bit, bit return bit]' },
  ],
  ['alias hi : nibble is word(7 downto 4);', { name: 'hi', of: 'word(7 downto 4)', type: 'nibble' }],
  ['alias probe is << signal .top.x : bit >>;', { of: '<< signal .top.x : bit >>' }],
  ['file log : text open write_mode is "log";', { kind: 'file', name: 'log', type: 'text' }],
  ['file log : text is out "log";', { kind: 'file', type: 'text' }],
  ['attribute keep : boolean;', { kind: 'attribute', type: 'boolean' }],
  [
    'view v of r is a, b : out; c : view w; end view;',
    { type: 'r', children: ['output', 'output', 'interface'].map((direction) => ({ direction })) },
  ],
  ['property p (boolean a; const n) is always a;', { kind: 'property', children: [{ name: 'a' }, { name: 'n' }] }],
])('%s', (text, expected) => expect(inside(text)).toMatchObject([expected]));

test('an assertion is listed when it has a label or a comment', () => {
  const listed = inside('', "c1 : cover {a; b};\nassert a;\n-- Never both.\nassert not (a and b);\ncover <= '1';");
  expect(listed.map(({ name, keyword }) => `${keyword} ${name}`)).toEqual(['cover c1', 'assert ']);
});

test.each([
  ['entity -- why\n vendor.ram(fast)', ['entity', 'vendor', 'ram', 'fast']],
  ['configuration work.ram_cfg', ['configuration', 'work', 'ram_cfg', undefined]],
  ['component parts.ram', ['component', undefined, 'ram', undefined]],
  ['vendor.parts.ram', ['component', 'vendor', 'ram', undefined]],
])('an instance of %s', (unit, expected) => {
  const [{ unitKind, library, of, architecture }] = inside('', `u : ${unit} port map (a);`);
  expect([unitKind, library, of, architecture]).toEqual(expected);
});

describe('conditional analysis', () => {
  const either = (off, on) => `\n\`if DEBUG = "1" then\n${off}\n\`else\n${on}\n\`end if\n`;

  test('gives conditions, and switches branches off', () => {
    const ports = `\`if TOOL = "A" then\nt : out bit\n\`elsif VHDL_VERSION >= "2008" and not (X = "1") then\nu : out bit\n\`else\nv : out bit\n\`end`;
    const [{ children }] = read(`entity e is port (c : in bit;\n${ports}\n); end;`);
    expect(names(children)).toBe('c -t u -v');
    expect(children[2].conditions).toEqual(['!(TOOL = "A")', '(VHDL_VERSION >= "2008" and not (X = "1"))']);
  });

  test('takes part of a declaration or statement from the branch that is on', () => {
    const [signal, process] = inside(
      `signal s : ${either('bit', 'boolean')};`,
      `${either('process (c) begin', 'process (all) begin')} end process;`,
    );
    expect([signal.type, process.sensitivity]).toEqual(['boolean', 'all']);
  });

  test('reads only what is switched on where the branches do not fit together', () => {
    const [record] = inside(`type r is record ${either('a : bit; end record;', 'b : bit; end record;')}`);
    expect(names(record.children)).toBe('b');
  });

  test('keeps the last connection of each branch', () => {
    const [{ connections }] = inside('', `u : c port map (a => x, ${either('b => y', 'c => z')});`);
    expect(names(connections)).toBe('a -b c');
  });
});

test('a unit may start, begin or end inside an encrypted region', () => {
  const hidden = '\n`protect begin_protected\nQUJD\n`protect end_protected\n';
  const source = `architecture a of e is${hidden}package p is end; architecture b of e is${hidden}x <= y; end;${hidden}end architecture;`;
  expect(names(read(source))).toBe('a p b');
});
