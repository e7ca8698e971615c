import { describe, expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { docsOf } from '../support/docs.js';

/** Turns each line that is a bare name into a port. */
function ports(list) {
  const lines = list.split('\n').map((line) => line.replace(/^(\w+)/, 'input $1,'));
  return `module m (\n${lines.join('\n').replace(/,([^,]*)$/, '$1')}\n);\nendmodule`;
}

function groupsOf(source, options = {}) {
  const [unit] = parse(source, { path: 'a.sv', ...options }).declarations;
  return (unit.groups ?? []).map(({ title, members }) => `${title}: ${members.join(' ')}`);
}

describe('a plain comment over ports', () => {
  test.each([
    ['a collective noun', '// Host bus\nsel\nack', ['Host bus: sel ack']],
    ['three members', '// Flash\nsck\nmosi\nmiso', ['Flash: sck mosi miso']],
    ['a shared stem', '// Serial\nuart_tx\nuart_rx', ['Serial: uart_tx uart_rx']],
    ['members with comments of their own', '// Video\nh // Line\nv // Frame', ['Video: h v']],
    ['a label after the noun', '// Port B\nwe\nq', ['Port B: we q']],
    ['a remark in brackets', '// Audio port (2 = stereo)\nx\ny', ['Audio port (2 = stereo): x y']],
    ['two nouns', '// Clock and reset\nclk\narst', ['Clock and reset: clk arst']],
    ['a source', '// From the decoder\nop\nimm', ['From the decoder: op imm']],
    ['a sentence that points at several', '// These are tied off.\nx\ny\nz', ['These are tied off.: x y z']],
    ['ornaments and a colon', '// -- Pad signals:\nx\ny', ['Pad signals: x y']],
    ['another language', '// 存储器接口\nx\ny', ['存储器接口: x y']],
    ['one port among headings', '// Host bus\nx\ny\n// Wake-up\nz', ['Host bus: x y', 'Wake-up: z']],
  ])('is a heading with %s', (_, list, groups) => {
    expect(groupsOf(ports(list))).toEqual(groups);
    expect(Object.values(docsOf(ports(list)))).not.toContain(groups[0].split(':')[0]);
  });

  test.each([
    ['a sentence', '// High while the lane is up\nx\ny\nz', 'High while the lane is up'],
    ['a verb that looks like a plural', '// Tracks open requests\nx\ny\nz', 'Tracks open requests'],
    ['a formula', '// f(a) = a + 1\nx\ny\nz', 'f(a) = a + 1'],
    ['a marker and prose', '//! Host bus: it is slow\nx\ny\nz', 'Host bus: it is slow'],
    ['the words of the first name', '// Write enable\nwr_en\nwr_data', 'Write enable'],
    ['one port alone', '// Address bus\nx', 'Address bus'],
    ['comments on all the others', '// Lane mask\nx\ny // Go\nz // Stop', 'Lane mask'],
    ['a comment above most ports', '// Lanes\nx\ny\n// Go\nz\n// Stop\nw', 'Lanes'],
    ['a marker', '//! Byte strobes\nx\ny', 'Byte strobes'],
  ])('is a description with %s', (_, list, text) => {
    expect(groupsOf(ports(list))).toEqual([]);
    expect(Object.values(docsOf(ports(list)))[0]).toBe(text);
  });

  test('stays a description under the dvt preset', () => {
    expect(docsOf(ports('// Host bus\nx\ny'), { preset: 'dvt' })).toEqual({ x: 'Host bus' });
  });

  test('is neither where a template put it', () => {
    const source = ports('// Add your ports here\nx\ny\nz');
    expect([groupsOf(source), docsOf(source)]).toEqual([[], {}]);
  });
});

describe('a group', () => {
  test.each([
    ['ends at an empty line', '// Clock and reset\nclk\nrst\n\nx\ny', ['Clock and reset: clk rst']],
    ['follows a stem past one', '// Queue\nq1_a\nq1_b\n\nq1_c\n\nx', ['Queue: q1_a q1_b q1_c']],
    ['follows an interface past one', '// Host bus\nx\ny\n\nz\nu\n\nclk\nrst', ['Host bus: x y z u']],
    ['passes them all when one follows its heading', '// Lamps\n\nx\ny\n\nz', ['Lamps: x y z']],
    ['holds a described port', 'a\n\n// Host bus\nx\ny\n// It is never high.\nz', ['Host bus: x y z']],
    ['ends at a described port after an empty line', '// Host bus\nx\ny\n\n// It is low.\nz', ['Host bus: x y']],
    ['crosses conditionals', '// Host bus\n`ifdef A\nx\n`else\ny\n`endif\nz', ['Host bus: x y z']],
    ['ends with the conditional that it is in', '`ifdef A\n// Host bus\nx\ny\n`endif\nz', ['Host bus: x y']],
    [
      'holds those with lighter rulers',
      '//=====\n// All\n//=====\n//-----\n// One\n//-----\nx\n//----- Two -----\ny\n//=====\n// Rest\n//=====\nz',
      ['All: x y', 'One: x y', 'Two: y', 'Rest: z'],
    ],
    [
      'holds the plain headings under its own',
      '// Memory side\n\n// Read port\nx\ny\n// Write port\nz\nu',
      ['Memory side: x y z u', 'Read port: x y', 'Write port: z u'],
    ],
  ])('%s', (_, list, groups) => {
    expect(groupsOf(ports(list))).toEqual(groups);
  });

  test('ends with the list of parameters', () => {
    const source = 'module m #(\n//-----\n// Sizes\n//-----\nparameter A = 1\n) (input x);\nwire y;\nendmodule';
    expect(groupsOf(source)).toEqual(['Sizes: A']);
  });

  test('has the lines under its title as its doc', () => {
    const [{ groups }] = parse(ports('// Host bus\n// Runs at half speed.\nx\ny')).declarations;
    expect(groups).toMatchObject([{ title: 'Host bus', doc: { text: 'Runs at half speed.' } }]);
  });

  test('leaves those lines to its first member when the next one is described too', () => {
    const source = ports('// Pad signals\nx\ny\n\n// Host bus\n// Goes high first.\nz\n// Goes high last.\nu\nv\nw');
    expect(groupsOf(source)).toEqual(['Pad signals: x y', 'Host bus: z u v w']);
    expect(docsOf(source)).toEqual({ z: 'Goes high first.', u: 'Goes high last.' });
  });
});

describe('in a non-ANSI module', () => {
  const body = '// Host bus\ninput a;\noutput b;\nreg b;\n// Pad signals\ninput c;\ninput d;\nendmodule';

  test('the headings over the directions count, and those over the names do not repeat them', () => {
    expect(groupsOf(`module m (\n// Inputs\na, c, d,\n// Outputs\nb\n);\n${body}`)).toEqual([
      'Host bus: a b',
      'Pad signals: c d',
    ]);
  });

  test('the headings over the names count when they are the only ones', () => {
    expect(groupsOf('module m (\n// Host bus\na,\nb\n);\ninput b;\ninput a;\nendmodule')).toEqual(['Host bus: a b']);
  });
});

describe('Doxygen', () => {
  test.each([
    ['braces on the line of the name', '//! @name Keys @{\nx\n\ny\n//! @}\nz', ['Keys: x y']],
    ['the brace before the name', '//! @{\n//! \\name Keys\nx\n//! @}\nz', ['Keys: x']],
    ['a block with prose', '/** @name Keys\n * Debounced. */\n///@{\nx\n///@}\nz', ['Keys: x']],
    ['no braces', '//! @name A\n\nx\n//! @name B\n\ny\nz', ['A: x', 'B: y z']],
    ['nested braces', '//! @name A\n//! @{\nx\n//! @name B\n//! @{\ny\n//! @}\nz\n//! @}\nu', ['A: x y z', 'B: y']],
    ['a closing brace after a comment', '//! @name Keys\n//! @{\nx //!< Up @}\nz', ['Keys: x']],
    ['braces without a name', '//! @{\nx\ny\n//! @}\nz', []],
  ])('groups with %s', (_, list, groups) => {
    expect(groupsOf(ports(list))).toEqual(groups);
    expect(Object.values(docsOf(ports(list))).join()).not.toMatch(/[@{}]|Debounced/);
  });

  test('what follows the opening brace describes the first member', () => {
    expect(docsOf(ports('//! @name Keys\n//! @{\n//! Up\nx\n//! @}'))).toEqual({ x: 'Up' });
  });

  test('without braces, so does what stands between the name and a described list', () => {
    expect(docsOf(ports('//! @name Keys\n//! Up\nx\n//! Down\ny'))).toEqual({ x: 'Up', y: 'Down' });
  });
});

test('enum members, subprograms and the constants of a package body have groups', () => {
  const [{ groups, children }] = parse(
    `package p is
      type op_t is (
        -- Shifts
        op_sll,
        op_srl,
        -- Jumps
        op_jal,
        op_jalr);
      -- Conversion functions
      function f return bit;
      function g return bit;
    end;
    package body p is
      -- Field offsets
      constant f_lo : integer := 0;
      constant f_hi : integer := 1;
    end;`,
    { path: 'p.vhd' },
  ).declarations;
  expect(children[0].groups.map(({ members }) => members.join())).toEqual(['op_sll,op_srl', 'op_jal,op_jalr']);
  expect(groups.map(({ members }) => members.join())).toEqual(['f,g', 'f_lo,f_hi']);
});

test('headings outside any declaration are groups of the file', () => {
  const { groups } = parse('`define W 8\n\n// Opcodes\n`define OP_A 0\n`define OP_B 1\n', { path: 'a.svh' });
  expect(groups).toMatchObject([{ title: 'Opcodes', members: ['OP_A', 'OP_B'] }]);
});

test('enum members on one line count as several, because they would not share a description', () => {
  const source = 'typedef enum {\n// Normal states\nIDLE, RUN,\n// Error states\nLOST, LATE\n} state_t;';
  expect(groupsOf(source)).toEqual(['Normal states: IDLE RUN', 'Error states: LOST LATE']);
});
