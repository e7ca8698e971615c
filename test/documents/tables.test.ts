import { describe, expect, it } from 'vitest';
import { loadProject } from '../../src/project/index.js';
import { syncDocuments } from '../../src/render/index.js';
import { scratch } from '../support/cli.js';

const SOURCES = {
  'core.sv': `package cfg_pkg;
  typedef enum {Slow, Fast} speed_e;
  typedef struct packed {int lanes; bit spill;} cfg_t;
endpackage
module core import cfg_pkg::*; #(
  parameter int W = 8, parameter bit Cache = 1'b1, parameter Boot = 32'h80, parameter speed_e Speed = cfg_pkg::Fast,
  parameter Style = "auto", parameter real Rate = 1000.0, parameter Bytes = W / 8, parameter cfg_t Cfg = '0,
  parameter int Open, localparam Fixed = 2
) (
  input logic clk, rst_n,
  input logic [W-1:0] data_i, output logic [W-1:0] data_o,
  output logic aw_valid, ar_valid,
  input logic [3:0] lanes [2],
\`ifdef TRACE
  output logic trace,
\`endif
  inout wire pad
);
endmodule`,
  'timer.vhd': `entity Timer is
  generic (Size_g : positive := 16; On_g : boolean := false; Mask_g : bit_vector(3 downto 0) := "0101");
  port (Clk : in bit; Valid : in bit := '1'; Count : out bit_vector(Size_g - 1 downto 0));
end;`,
};

async function check(document: string, name = 'a.md') {
  const root = scratch({ ...SOURCES, [name]: document });
  const { diagnostics } = await syncDocuments(loadProject({ inputs: ['.'], root }), [name], { check: true });
  return diagnostics.map(({ range, message }) => `${range.start.line}: ${message}`);
}

function table(marker: string, ...rows: string[]) {
  const [head, ...body] = rows.map((row) => `| ${row} |\n`);
  return `<!-- hdldoc-check: ${marker} -->\n${head}${head.replace(/[^|\n]+/g, '-')}${body.join('')}\n`;
}

describe('a cell', () => {
  // The titles, a row that agrees with the source or says nothing, and one that does not.
  it.each([
    ['core', 'Parameter | Default', 'Boot | 0x80', 'Boot | 80'],
    ['core', 'Parameter | Default value', "Boot | `8'd128`", "Boot | `8'd12`"],
    ['core', 'Name | Default', 'Cache | true', 'Cache | false'],
    ['core', 'Name | Default', 'Speed | Fast', 'Speed | cfg_pkg::Slow'],
    ['core', 'Name | Default', 'Style | auto', 'Style | "block"'],
    ['core', 'Name | Default', 'Style | "aut', 'Style | ""'],
    ['core', 'Name | Default', 'Rate | 1e3', 'Rate | 1.5'],
    ['core', 'Name | Default', 'Bytes | 1', 'Bytes | W/4'],
    ['core', 'Name | Default', 'W | see above', 'W | **16**'],
    ['core', 'Name | Default', 'Open | N/A', 'Open | 3'],
    ['core', 'Name | Default', 'Fixed | 2', 'Fixed | 3'],
    ['core', 'Signal(s) | Dir.', 'clk, rst_n | I', 'clk, data_o | I'],
    ['core', 'Port | I/O', 'pad | I/O', 'pad | out'],
    ['core', 'Port | Direction', 'clk | out of the PLL', 'clk | Output'],
    ['core', 'Port | Direction', 'data_i/o | in/out', 'data_i/x | in/out'],
    ['core', 'Port | Direction', '`data_*` | in', '`addr_*` | in'],
    ['core', 'Port | Direction', '`{aw,ar}_valid` (not `b_valid`) | O', '`{aw,b}_valid` | O'],
    ['core', 'Port | Direction', '**Clocks** | ', '`clocks` | '],
    ['core', 'Port | Direction', 'All other ports | in', '[others](#others) | in'],
    ['core', 'Name | Type', 'data_i | `input logic [7:0]`', 'data_i | `input logic [8:0]`'],
    ['core', 'Name | Type', 'data_o | output word_t [1:0]', 'data_o | input word_t [1:0]'],
    ['core', 'Name | Width [bits]', 'data_i | `W`', 'data_i | W*2'],
    ['core', 'Name | Width', 'data_i | 8/16/32', 'data_i | 16 bits'],
    ['core', 'Name | Width', 'lanes | 4', 'lanes | 3'],
    ['core', 'Name | Note', 'data_o[W-1:0] | x', 'data_i[3:0] | x'],
    ['core', 'Name | Note', 'spill | x', 'Cfg.depth | x'],
    ['core', 'Name | Note', 'trace | x', 'CLK | x'],
    ['timer', 'Name | Length', 'count | _Size_g_', 'count | 7 downto 0'],
    ['timer', 'Name | Default', 'Valid | 1', "Valid | '0'"],
    ['timer', 'Name | Default', 'Clk | -', "Clk | '0'"],
    ['timer', 'Generic | Default', 'On_g | False', 'On_g | true'],
    ['timer', 'Generic | Default', 'Mask_g | 0x5', 'Mask_g | "0111"'],
  ])('of %s under %s: %s passes, and %s does not', async (unit, titles, right, wrong) => {
    const findings = await check(table(unit, titles, right, wrong));
    expect(findings.filter((text) => !text.endsWith('no row.')).map((text) => text[0])).toEqual(['5']);
  });
});

describe('a missing row', () => {
  it('is one that no table of the document has, and that the defines leave on', async () => {
    const tables =
      table('core ports', 'Name', 'clk<br>rst_n', 'data_*') + table('core ports', 'Name', 'XX_valid', 'pad');
    expect(await check(tables)).toEqual(["1: The port 'lanes' of 'core' has no row."]);
  });

  it('can be set aside in the marker, as can an unknown name', async () => {
    expect(await check(table('timer generics -*_g -Spare', 'Name | Default', 'Spare | 1'))).toEqual([]);
  });
});

describe('a table of reStructuredText', () => {
  it.each([
    [
      'grid',
      8,
      '+-------+-----+\n| Name  | Dir |\n+=======+=====+\n| Clk   | in  |\n+-------+-----+\n| Count | in  |\n+-------+-----+',
    ],
    ['simple', 7, '===== ===\nName  Dir\n===== ===\nClk   in\nCount in\n===== ===\n\nText.'],
    [
      'list',
      10,
      '.. list-table:: Ports\n   :header-rows: 1\n\n   * - Name\n     - Dir\n   * - ``Clk``\n     - in\n   * - :code:`Count`\n     - in',
    ],
    [
      'captioned',
      9,
      '.. table:: Ports\n\n   ===== ===\n   Name  Dir\n   ===== ===\n   Clk   in\n   Count in\n   ===== ===',
    ],
  ])('may be a %s table', async (_, line, text) => {
    expect(await check(`.. hdldoc-check: timer ports\n\n${text}\n`, 'a.rst')).toEqual([
      "1: The port 'Valid' of 'Timer' has no row.",
      `${line}: The direction of 'Count' is output in the source, not in.`,
    ]);
  });
});
