import { expect, test } from 'vitest';
import { isUnit, parse, portsOf } from '../../src/index.js';
import { briefType, languageOfUnit } from '../../src/render/diagrams/ports.js';
import { readPins } from '../../src/render/diagrams/schematic/pins.js';

function pinsIn(source: string) {
  const { declarations } = parse(source);
  const units = declarations.filter(isUnit);
  const body = declarations.find((found) => found.kind === 'architecture') ?? units[0];
  const { pins } = readPins(units[0], body, ({ of }) => units.find(({ name }) => name === of));
  return pins.map(({ name, direction }) => `${direction} ${name}`);
}

test('a connection that the defines switch off is not drawn', () => {
  expect(pinsIn('module m (input a, b); n u (\n`ifdef X\n.d_i(a)\n`else\n.d_i(b)\n`endif\n); endmodule')).toEqual([
    'in b',
  ]);
});

test('an empty place in a port list takes a connection', () => {
  const source =
    'module m (input a, b, output c); n u (a, b, c); endmodule module n (x, , y); input x; output y; endmodule';
  expect(pinsIn(source)).toEqual(['in a', 'unknown b', 'out c']);
});

test("in VHDL a conversion's argument is a net, and an index is none", () => {
  const source = `entity e is port (count, lanes, pick : in bit); end;
    architecture a of e is begin u : entity work.n port map (x_i(0) => unsigned(count), y_i => lanes(pick).valid); end;`;
  expect(pinsIn(source)).toEqual(['in count', 'in lanes.valid']);
});

test.each([
  [
    'module m (input wire a, input logic signed [W - 1:0] b, input p::word_t c [2], bus.master d); endmodule',
    ['', 'signed[W-1:0]', 'word_t[2]', 'bus.master'],
  ],
  [
    'entity e is port (a : in STD_LOGIC; b : in slv(N - 1 downto 0); c : in unsigned(3 downto 0)); end;',
    ['', '[N-1:0]', 'unsigned(3 downto 0)'],
  ],
])('the types beside the pins of %s', (source, expected) => {
  const [unit] = parse(source).declarations.filter(isUnit);
  expect(portsOf(unit).map((port) => briefType(port, languageOfUnit(unit)))).toEqual(expected);
});
