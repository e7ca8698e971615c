import { describe, expect, test } from 'vitest';
import { parse, unitsOf } from '../../src/index.js';
import { renderTestbench } from '../../src/render/index.js';
import { hdldoc } from '../support/cli.js';

const PACKAGE = `library ieee; use ieee.std_logic_1164.all;
  package shapes is
    type phase is (early, late);
    type words is array (natural range <>) of std_logic_vector;
    type plane is array (positive range <>, phase range <>) of bit;
    type pair is array (0 to 1) of std_logic_vector;
    subtype row is words(0 to 2);
    subtype octet is std_logic_vector(7 downto 0);
    type beat is record valid : bit; data : std_logic_vector; lanes : pair; end record;
    type link is record valid, ready : bit; end record;
    view sender of link is valid : out; ready : in; end view;
    alias receiver is sender'converse;
  end;`;

describe('a VHDL testbench', () => {
  const TYPES = [
    ['out sfixed', 'sfixed(7 downto -8)'],
    ['out ieee.numeric_std.u_unsigned', 'ieee.numeric_std.u_unsigned(7 downto 0)'],
    ['out float', 'float(8 downto -23)'],
    ['out string', 'string(1 to 8)'],
    ['out integer_vector', 'integer_vector(0 to 3)'],
    ['out words', 'words(0 to 3)(7 downto 0)'],
    ['out words(1 to 2)', 'words(1 to 2)(7 downto 0)'],
    ['out words(open)(3 downto 0)', 'words(0 to 3)(3 downto 0)'],
    ['out words(1 to 2)(3 downto 0)', 'words(1 to 2)(3 downto 0)'],
    ['out plane', "plane(1 to 4, phase'low to phase'low)"],
    ['out pair', 'pair(open)(7 downto 0)'],
    ['out row', 'row(open)(7 downto 0)'],
    ['out octet', 'octet'],
    ['out beat', 'beat(data(7 downto 0), lanes(open)(7 downto 0))'],
    ['out integer range 0 to 3', 'integer range 0 to 3'],
    ['view sender of link', 'link'],
    ['view sender', 'link'],
    ['view receiver', 'link'],
    ['view (sender) of links(0 to 1)', 'links(0 to 1)'],
  ];
  const testbench = (heading: string) =>
    hdldoc('template . --testbench', { 'p.vhd': PACKAGE, 'e.vhd': `use work.shapes.all; entity e is ${heading} end;` })
      .stdout;

  test('gives each port a type that a signal can have', () => {
    const text = testbench(`port (${TYPES.map(([type], at) => `p${at} : ${type}`).join('; ')});`);
    expect([...text.matchAll(/signal p\d+ : (.*);/g)].map(([, type]) => type)).toEqual(TYPES.map(([, type]) => type));
  });

  test('makes up a value for a generic of an unconstrained type', () => {
    expect(testbench('generic (TAPS : words);')).toContain('return words is variable v : words(0 to 3)(7 downto 0);');
  });

  test('asks for the signal of a view that it cannot find', () => {
    expect(testbench('port (far : view elsewhere);')).toContain('-- Declare the signal far here');
  });
});

test.each([
  ['m.sv', '`timescale 1ps/1ps\nimport bus::*;\nmodule m (input word_t a); endmodule', 'import bus::*;'],
  ['e.vhd', 'use work.bus_pkg.all; entity e is port (a : in word_t); end;', 'use work.bus_pkg.all;'],
])('a stored tree of %s without the fields for clauses gives the same testbench', (path, source, clause) => {
  const file = parse(source, { path });
  const omitted = ['imports', 'includes', 'timescale'];
  const stored = JSON.parse(JSON.stringify(file, (key, value) => (omitted.includes(key) ? undefined : value)));
  const [fresh, old] = [file, stored].map((tree) => renderTestbench(unitsOf(tree)[0], { from: file.language, source }));
  expect(old).toContain(clause);
  expect(old).toBe(fresh);
});

describe('with macros', () => {
  const WRAP = '`define WRAP(name) module name``_shell; if (0) name idle (); endmodule\n';

  test('the unit that a macro adds is not chosen', () => {
    const text = `${WRAP}module leaf; endmodule\n\`WRAP(leaf)\nmodule root; leaf u (); endmodule\n\`WRAP(root)`;
    expect(hdldoc('template a.sv', { 'a.sv': text }).stdout).toBe('root u_root ();\n');
  });

  test('a name that an unknown macro makes is left out, with a warning', () => {
    const { stdout, stderr } = hdldoc('template a.sv', {
      'a.sv': 'module m #(parameter `NEEDED(W), N = 1); endmodule',
    });
    expect([stdout, stderr]).toEqual([
      'm #(\n    .N(N)\n) u_m ();\n',
      expect.stringContaining('`NEEDED is not defined'),
    ]);
  });
});
