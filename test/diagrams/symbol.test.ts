import { expect, test } from 'vitest';
import { parse, type Unit } from '../../src/index.js';
import { drawSymbol } from '../../src/render/diagrams/index.js';
import { isActiveLow, roleOf } from '../../src/render/diagrams/ports.js';
import { read } from './svg.js';

const unitOf = (source: string, path = 'a.sv') => parse(source, { path }).declarations[0] as Unit;

const withBus = (flags: string) =>
  unitOf(`module spi (
    input clk,
    //! @virtualbus line @dir out ${flags} To the pads
    output sck,
    input miso
    //! @end
  ); endmodule`);

test('inputs are on the left and outputs on the right, with their widths and the parameters', () => {
  const symbol = read(drawSymbol(unitOf('module m #(W = 4) (input logic [W - 1:0] d, output reg q); endmodule')));
  expect(symbol.texts).toEqual(['m', 'W = 4', 'd', '[W-1:0]', 'q']);
  expect(symbol.at('d').x).toBeLessThan(symbol.at('q').x);
  expect(symbol.title).toBe('Ports of m');
});

test('a VHDL vector shows its range, and other types their name', () => {
  const source = 'entity e is port (a : in std_logic_vector(7 downto 0); b : in std_logic; c : out word_t); end;';
  expect(read(drawSymbol(unitOf(source, 'e.vhd'))).texts).toEqual(['e', 'a', '[7:0]', 'b', 'c', 'word_t']);
});

test('a bus is one pin, unless it keeps its ports', () => {
  expect(read(drawSymbol(withBus(''))).texts).toEqual(['spi', 'clk', 'line', '2 ports']);
  expect(read(drawSymbol(withBus('@keepports'))).texts).toEqual(['spi', 'clk', 'miso', 'sck']);
});

test('pins become links, and then the figure is a group', () => {
  const symbol = read(drawSymbol(withBus(''), { urlOf: ({ name }) => `#"${name}` }));
  expect(symbol.named('a').map(({ attribs }) => attribs.href)).toEqual(['#"clk', '#"line']);
  expect(symbol.named('svg')[0].attribs.role).toBe('group');
});

test('source text stays text, and characters that XML forbids are replaced', () => {
  const symbol = read(drawSymbol(unitOf('module m #(S = "<b>&\x01") (input \\<i> ); endmodule')));
  expect(symbol.texts).toEqual(['m', 'S = "<b>&\ufffd"', '\\<i>']);
});

test('every colour has a dark counterpart, in rules that match only inside figures', () => {
  const { all, svg } = read(drawSymbol(withBus('')));
  const rules = /<style>(.*)<\/style>/.exec(svg)![1];
  for (const { attribs } of all.filter((node) => node.attribs.fill?.startsWith('#'))) {
    expect(rules).toContain(`fill:light-dark(${attribs.fill},`);
  }
  expect(rules.split('}').filter((rule) => rule && !rule.startsWith('.hdl-'))).toEqual([]);
});

test('a unit with too many ports is refused', () => {
  const ports = Array.from({ length: 601 }, (_, i) => `input p${i}`).join();
  expect(drawSymbol(unitOf(`module m (${ports}); endmodule`))).toEqual({
    reason: 'it has 601 ports, and at most 600 are drawn',
    tooLarge: true,
  });
});

test.each([
  ['clock', 'clk clk_i s_axi_aclk axilClk Clock PCLK clk125 sysclk'],
  ['reset', 'rst rst_ni aresetn axilRst Reset PRESETn nreset clk_rst'],
  [undefined, 'clk_en burst awburst first rst_done clk_div block preset_value'],
])('names with the role %s', (role, names) => {
  for (const name of names.split(' ')) expect([name, roleOf(name)]).toEqual([name, role]);
});

test('active-low resets', () => {
  const low = ['rst_n', 'rst_ni', 'aresetn', 'PRESETn', 'HRESETn', 'nreset', 'rstL', 'RSTN', 'nRST', 'rst_b'];
  expect([...low, 'rst', 'rst_i', 'Reset', 'b_rst', 'rst_in'].filter(isActiveLow)).toEqual(low);
});

test('a long label is never cut in the middle of a character', () => {
  const { texts } = read(drawSymbol(unitOf(`module m #(S = "${'a'.repeat(19)}😀 and more") (input d); endmodule`)));
  expect(texts).toContain(`S = "${'a'.repeat(19)}…`);
});
