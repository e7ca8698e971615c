import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { hdldoc } from '../support/cli.js';
import { numbersOf } from './support.js';

const DESIGN = {
  'top.sv': `module top #(W = 4, parameter type T = bit, localparam L = W + 1) (input T [W-1:0] a); leaf u (); endmodule
    module leaf #(W = 2) (input [W-1:0] b); endmodule`,
  'e.vhd': 'entity e is generic (w : positive; mode : string := "a"); port (c : bit_vector(1 to w)); end;',
};

test('parameters are set in the tops alone', () => {
  const { bits, values } = numbersOf(DESIGN, { parameters: { W: '2 * 5', T: 'byte', MODE: '"b"' } });
  expect(bits('a b c')).toEqual([80, 2, 10]);
  expect(values('L mode')).toEqual(['11', '"b"']);
});

test.each([
  [{ DEPTH: '1' }, 'No top has a parameter DEPTH'],
  [{ L: '1' }, 'No top has a parameter L'],
  [{ W: '1 +' }, "cannot be set to '1 +'"],
  [{ w: '0' }, "cannot be set to '0'"],
])('the parameters %o are refused', (parameters, message) => {
  expect(() => numbersOf(DESIGN, { parameters })).toThrow(message);
});

test('the command writes the numbers, and names a bad parameter', () => {
  const [top] = JSON.parse(hdldoc('json top.sv --parameter W=3', DESIGN).stdout).files[0].declarations;
  expect(top.children.map(({ bits, value }) => bits ?? value)).toEqual(['3', undefined, '4', 3, undefined]);
  expect(hdldoc('json top.sv', DESIGN).stdout).not.toContain('"bits"');
  expect(hdldoc('json top.sv --parameter W', DESIGN)).toMatchObject({
    status: 2,
    stderr: "error: --parameter takes NAME=VALUE, not 'W'.\n",
  });
});

test('the trees stay as they are, and a declaration from elsewhere has no numbers', () => {
  const { project, numbers, bits } = numbersOf(DESIGN);
  const before = JSON.stringify(project.files);
  expect(bits('a')).toEqual([4]);
  expect(JSON.stringify(project.files)).toBe(before);
  const [port] = parse('module m (input a); endmodule', { path: 'm.v' }).declarations[0].children;
  expect(numbers.bitsOf(port)).toBeUndefined();
});

test('typeOf follows names, parameters and arrays, also where the width is unknown', () => {
  const { numbers, find } = numbersOf({
    'm.sv': `package p;
        typedef enum {A, B} op_e;
        typedef struct packed { op_e op; logic [missing:0] data; } word_t;
        typedef word_t words_t [2];
      endpackage
      module m #(type T = p::word_t) (input T a, input T [1:0] b, input p::words_t c, input logic [3:0] d);
        union { int x; } first, second;
      endmodule`,
    'e.vhd': `package q is
        type state_t is (idle, busy);
        type beat_t is record state : state_t; data : bit_vector; end record;
        subtype byte_beat_t is beat_t(data(7 downto 0));
        type beats_t is array (natural range <>) of byte_beat_t;
      end;
      use work.q.all;
      entity e is port (f : byte_beat_t; g : beats_t(0 to 1); h : bit_vector(0 to 1)); end;`,
  });
  const describe = (path) => {
    const type = numbers.typeOf(find(path));
    return (
      type &&
      [type.declaration.name, type.kind, type.isPacked && 'packed', type.isArray && 'array'].filter(Boolean).join(' ')
    );
  };
  expect('a b c d op second f g h state'.split(' ').map(describe)).toEqual([
    'word_t struct packed',
    'word_t struct packed array',
    'word_t struct packed array',
    undefined,
    'op_e enum',
    'first union',
    'beat_t record',
    'beat_t record array',
    undefined,
    'state_t enum',
  ]);
});

test('valueOfText reads an expression inside a unit', () => {
  const { numbers, find } = numbersOf(DESIGN, { parameters: { w: '7' } });
  const inUnit = (unit, texts) => texts.map((text) => numbers.valueOfText(text, find(unit)));
  expect(inUnit('top', ["32'h80", '2*W', '4294967295', '$bits(a)'])).toEqual(['128', '8', '4294967295', '4']);
  expect(inUnit('e', ['x"FF"', '2*W', 'TRUE', "c'length"])).toEqual(['255', '14', 'true', '7']);
  for (const unit of ['top', 'e'])
    expect(inUnit(unit, ['', 'see below', '(', '`W', '"', "'"]).filter(Boolean)).toEqual([]);
});
