import { describe, expect, test } from 'vitest';
import { loadProject } from '../../src/project/index.js';
import { subjectOf } from '../../src/render/subject/subject.js';
import { build, sectionOf, textOf } from './build.js';

async function page(source: string, name = 'm', file = 'a.sv') {
  const html = (await build({ [file]: source })).read(`units/${name}.html`);
  return { html, section: (id: string) => textOf(sectionOf(html, id)) };
}

describe('ports', () => {
  const withBus = (flags: string) =>
    page(`module m (
      //! @virtualbus spi @dir out ${flags} To the flash
      output sck, //! Clock
      input miso //! Data
      //! @end
    ); endmodule`);

  test('a bus is a row above its ports', async () => {
    expect((await withBus('')).section('ports')).toBe(
      'Ports Name Direction Width Type Description spi out bus of 2 ports To the flash sck output 1 Clock miso input 1 Data',
    );
  });

  test('@notable leaves only that row, unless @keepports is given too', async () => {
    expect((await withBus('@notable')).section('ports')).toMatch(/To the flash$/);
    expect((await withBus('@notable @keepports')).section('ports')).toContain('sck output 1 Clock');
  });

  test('conditions are shown, and what they switch off is marked', async () => {
    const { html, section } = await page('module m (\n`ifdef A\ninput a\n`else\ninput b\n`endif\n); endmodule');
    expect(section('ports')).toContain('a ifdef A input b ifndef A input 1');
    expect(html).toContain('<tr id="port.a" class="inactive">');
    expect(html).toContain('<tr id="port.b">');
  });

  test('banners group the rows, and end with the list of ports', async () => {
    const { section } = await page(`module m (
      // ---- Clocks ----
      input clk,
      // ---- Data ----
      input d
    );
      wire early;
      // ---- Pipeline ----
      wire late;
    endmodule`);
    expect(section('ports')).toContain('Clocks clk input 1 Data d input 1');
    expect(section('signals')).toBe('Signals 2 without a comment Name Type early wire Pipeline late wire');
  });
});

test('tags and header fields stand under the description', async () => {
  const { html } = await page(`// SPDX-License-Identifier: MIT
// Company: Example Works
// Revision: 3

//! Counts.
//! @title The counter
//! @author A. Writer
//! @deprecated Use *n*.
//! @owner team
module m; endmodule`);
  expect(textOf(html)).toContain(
    'The counter Counts. Deprecated Use n. @owner team Author A. Writer Company Example Works Revision 3 License MIT',
  );
});

test("a header's description is given once", async () => {
  const { html } = await page('// Company: Example Works\n// Description: Adds.\nmodule m; endmodule');
  expect(html.match(/Adds\./g)).toHaveLength(1);
});

test('references and type names are links; an unknown one is text', async () => {
  const { html } = await page(`package p; typedef logic [3:0] nibble_t; endpackage
    //! Takes a {@link p::nibble_t}, not a {@link missing}.
    module m #(parameter W = 1) (input p::nibble_t [W:0] d); endmodule`);
  expect(html).toContain('<a href="p.html#type.nibble_t"><code>p::nibble_t</code></a>, not a <code>missing</code>');
  expect(html).toContain('<a href="p.html#type.nibble_t">p::nibble_t</a> [<a href="#parameter.W">W</a>:0]');
});

test('types list their members, and subroutines their documented arguments', async () => {
  const { section } = await page(
    `package p;
      typedef enum bit { OFF = 0, //! Dark
        ON } lamp_e;
      //! Doubles.
      //! @param x the input
      //! @return twice as much
      function automatic int twice(int x, output bit carry = 0); endfunction
    endpackage`,
    'p',
  );
  expect(section('types')).toBe(
    'Types typedef enum bit {…} lamp_e source Width 1 bit Name Value Description OFF 0 Dark ON 1',
  );
  expect(section('functions-and-tasks')).toContain(
    'int twice(int x, output bit carry = 0) source Doubles. Returns: twice as much Name',
  );
  expect(section('functions-and-tasks').match(/the input/g)).toHaveLength(1);
});

test('a class links to its package, its base and its subclasses', async () => {
  const source = 'package p; class a; endclass class b extends a; endclass class c extends b; endclass endpackage';
  const { html } = await page(source, 'b');
  expect(html).toContain('<p class="parents"><a href="p.html">p</a></p>');
  expect(textOf(html)).toContain('Extends a Extended by c');
});

test('instances and their units link to each other', async () => {
  const { read } = await build({
    'a.sv': 'module top; if (1) begin : g leaf u0 (); end leaf u1 (); ghost u2 (); endmodule module leaf; endmodule',
  });
  const instances = sectionOf(read('units/top.html'), 'instances');
  expect(instances).toContain('<svg');
  expect(textOf(instances)).toContain('u0 leaf g: if (1) u1 leaf u2 ghost');
  expect(sectionOf(read('units/leaf.html'), 'instantiated-by')).toContain('href="top.html#instance.u1"');
});

test('a very large schematic gives way to its table, without a warning', async () => {
  const cells = Array.from({ length: 600 }, (_, index) => `cell${index} u${index} (n${index}, n${index + 1});`);
  const { read, warnings } = await build({ 'a.v': `module m; ${cells.join('\n')} endmodule` });
  const instances = sectionOf(read('units/m.html'), 'instances');
  expect([instances.includes('<svg'), instances.includes('u599'), warnings]).toEqual([false, true, []]);
});

test("a netlist's page lists a part of its nets, and all that have a comment", () => {
  const nets = Array.from({ length: 20_003 }, (_, index) => `n${index}`).join(',');
  const project = loadProject({
    texts: { 'a.v': `module m; wire ${nets};\nwire last; // Kept\nendmodule` },
    config: false,
  });
  const { members, omitted } = subjectOf(project, project.findUnit('m')!);
  expect([members.length, members.at(-1)?.declaration.name, omitted]).toEqual([20_001, 'last', 3]);
});

test('a state machine has its diagram, encodings and conditions', async () => {
  const { html, section } = await page(`module m (input clk, go);
    localparam A = 2'b01, B = 2'b10;
    reg [1:0] s;
    always @(posedge clk) case (s) A: if (go) s <= B; B: s <= A; endcase
  endmodule`);
  expect(sectionOf(html, 'state-machine')).toContain('<svg');
  expect(section('state-machine')).toContain("A 2'b01 B 2'b10 From To Condition A B go B A always");
});

test('an entity shows each of its architectures, in the words of VHDL', async () => {
  const { section } = await page(
    `entity e is generic (N : natural := 2); port (q : out bit); end;
     architecture one of e is subtype word is bit_vector(1 to N); begin end;
     architecture two of e is function f(a : bit; b : bit) return bit is begin return a; end; begin end;`,
    'e',
    'a.vhd',
  );
  expect(section('generics')).toContain('N natural 2');
  expect(section('ports')).toContain('q out 1 bit');
  expect(section('architecture-one')).toContain('subtype word is bit_vector(1 to N)');
  expect(section('architecture-two')).toContain('function f(a : bit; b : bit) return bit');
});

test('what a file declares outside units has a page, and included ports link to the included file', async () => {
  const { read } = await build({
    'defs.svh': '//! Doubles.\n`define TWICE(x) (2 * x)\n',
    'ports.vh': 'input a //! Included\n',
    'a.v': 'module m (\n`include "ports.vh"\n); endmodule',
  });
  expect(textOf(read('files/defs.svh.html'))).toContain('`define TWICE(x) (2 * x) source Doubles.');
  expect(sectionOf(read('units/m.html'), 'ports')).toContain('href="../source/ports.vh.html#L1"');
});

test('of very many conditions, a row shows the innermost', async () => {
  const openings = Array.from({ length: 40 }, (_, depth) => `\`ifndef A${depth}\n`).join('');
  const { read } = await build({ 'a.v': `module m;\n${openings}wire w;\n${'`endif\n'.repeat(40)}endmodule` });
  const guards = /<div class="guards">(.*?)<\/div>/.exec(read('units/m.html'))?.[1].match(/(?<=<span>)[^<]+/g);
  expect([guards?.length, guards?.[0], guards?.at(-1)]).toEqual([13, '28 more', 'ifndef A39']);
});
