import { expect, test } from 'vitest';
import type { Instance } from '../../src/index.js';
import { loadProject } from '../../src/project/index.js';
import { drawSchematic } from '../../src/render/diagrams/index.js';
import { abridgeNets } from '../../src/render/diagrams/schematic/abridge.js';
import { connect } from '../../src/render/diagrams/schematic/netlist.js';
import { readPins } from '../../src/render/diagrams/schematic/pins.js';
import { read } from './svg.js';

const PARTS = `module stage (input clk, input d, output q); endmodule
  module other (input clk, input d, output q); endmodule
  interface link; endinterface
  module peer (link l); endmodule`;

function load(source: string, path = 'top.sv') {
  const project = loadProject({ texts: { [path]: source, 'parts.sv': PARTS }, config: false });
  const top = project.findUnit('top')!.declaration;
  const body = project.architecturesOf(top)[0]?.declaration;
  return { top, body, unitOf: (instance: Instance) => project.unitOf(instance)?.declaration };
}

function draw(source: string) {
  const { top, ...options } = load(source);
  return drawSchematic(top, { ...options, urlOf: ({ of }) => `${of}.html` });
}

/** One line for each net on a link or a terminal. */
function wiring(source: string, path?: string) {
  const { top, body, unitOf } = load(source, path);
  const { blocks, pins } = readPins(top, body ?? top, unitOf);
  const { links, terminals } = connect(blocks, pins);
  return [
    ...links.flatMap(({ from: { instance: a }, to: { instance: b }, forward, backward, undirected }) => [
      ...forward.map((net) => `${a.name} > ${b.name}: ${net}`),
      ...backward.map((net) => `${b.name} > ${a.name}: ${net}`),
      ...undirected.map((net) => `${a.name} - ${b.name}: ${net}`),
    ]),
    ...terminals.flatMap(({ block, kind, side, forward, undirected }) =>
      [...forward, ...undirected].map((net) => `${block.instance.name} ${side}: ${kind} ${net}`),
    ),
  ];
}

test('named, ordered and wildcard connections', () => {
  const source = `module top (input clk, input x, output q); wire n, d;
    stage a (.clk, .d(x), .q(n)); stage b (clk, n, d); stage c (.*); endmodule`;
  expect(wiring(source)).toEqual(['a > b: n', 'b > c: d', 'a left: port x', 'c right: port q']);
});

test('constants and index expressions are not nets, and implicit nets are', () => {
  const source = `module top; localparam K = 1; wire i, v;
    stage a (.d(v[i] & K), .q(implied)); stage b (.d(implied), .q()); stage c (.d(ELSEWHERE)); endmodule`;
  expect(wiring(source)).toEqual(['a > b: implied', 'a left: signal v']);
});

test('different bits and fields are different wires', () => {
  const source = `module top; wire [1:0] v; rec_t r; stage a (.q(v[0]), .d(r.x)); stage b (.d(v[1]), .q(r.y));
    stage c (.d({v[0], r})); endmodule`;
  expect(wiring(source)).toEqual(['a > c: v', 'b > c: r.y', 'b left: signal v', 'a left: signal r.x']);
});

test('a net in a generate block is not its namesake in another', () => {
  const source = `module top; if (1) begin wire n; stage a (.q(n)); end if (1) begin wire n; stage b (.d(n)); end
    endmodule`;
  expect(wiring(source)).toEqual(['a right: signal n', 'b left: signal n']);
});

test('an interface instance is a wire', () => {
  expect(wiring('module top; link bus (); peer a (bus); peer b (.l(bus)); endmodule')).toEqual(['a - b: bus']);
});

test('the port names of an unknown unit tell the direction', () => {
  const source = 'module top; wire n; lost a (.data_i(n)); lost b (.data_o(n)); endmodule';
  expect(wiring(source)).toEqual(['b > a: n']);
});

test('VHDL: components, any letter case, slices and conversions', () => {
  const source = `entity top is port (X : in bit); end;
    architecture rtl of top is
      component part port (i : in bit; o : out bit); end component;
      signal Mid : bit_vector(1 downto 0);
    begin
      a : part port map (x, mid(0));
      b : PART port map (I => convert(MID(0)), o => open);
    end;`;
  expect(wiring(source, 'top.vhd')).toEqual(['a > b: Mid', 'a left: port X']);
});

test('blocks follow the data, link to their units and name their clock', async () => {
  const source = 'module top (input clk); wire n; other late (clk, n); stage early (.clk, .q(n)); endmodule';
  const figure = read(await draw(source));
  expect(figure.texts.slice(0, 7)).toEqual(['early', 'stage', '▹ clk', 'late', 'other', '▹ clk', 'n']);
  expect(figure.at('early').x).toBeLessThan(figure.at('late').x);
  expect(figure.named('a').map(({ attribs }) => attribs.href)).toEqual(['stage.html', 'other.html']);
  expect(read(await draw(source)).svg).toBe(figure.svg);
});

test('the branches of a generate are one block', async () => {
  const source = 'module top (input d); if (A) stage u (.d); else other u (.d); endmodule';
  expect(read(await draw(source)).texts).toEqual(['u', 'stage', 'or other', 'd', 'ports']);
});

test('no two boxes overlap in a tangle', async () => {
  const nets = Array.from({ length: 12 }, (_, i) => `n${i}`);
  const stages = nets.map((net, i) => `stage u${i} (.d({n${(i * 5 + 1) % 12}, n${(i + 9) % 12}, x}), .q(${net}));`);
  const figure = read(await draw(`module top (input x); wire ${nets}; ${stages.join('')} endmodule`));
  const boxes = figure.named('rect').map(({ attribs }) => ['x', 'y', 'width', 'height'].map((key) => +attribs[key]));
  const overlap = ([x, y, w, h]: number[], [X, Y, W, H]: number[]) => x < X + W && X < x + w && y < Y + H && Y < y + h;
  expect(boxes.length).toBeGreaterThan(36);
  expect(boxes.slice(1).filter((box, at) => boxes.slice(at + 2).some((other) => overlap(box, other)))).toEqual([]);
});

test('a very large schematic is refused', async () => {
  const stages = Array.from({ length: 65 }, (_, i) => `stage u${i} ();`).join('');
  expect(await draw(`module top; ${stages} endmodule`)).toMatchObject({ tooLarge: true });
});

test('lists of nets fold no further than they must', () => {
  const names = ['s_axi_valid', 's_axi_data', 's_axi_last', 'irqSet', 'irqClear', 'done'];
  expect(abridgeNets(names, 6, new Map())).toEqual(names);
  expect(abridgeNets(names, 4, new Map())).toEqual(['s_axi_* (3)', 'irqSet', 'irqClear', 'done']);
  expect(abridgeNets(names, 2, new Map())).toEqual(['s_axi_* (3)', '+3 more']);
});
