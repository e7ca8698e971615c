import { describe, expect, test } from 'vitest';
import { parse, type Unit } from '../../src/index.js';
import { renderInstantiation, renderTestbench, type TemplateOptions } from '../../src/render/template/index.js';
import { hdldoc } from '../support/cli.js';

function render(write: typeof renderTestbench, path: string, source: string, options: Partial<TemplateOptions> = {}) {
  const { declarations, language } = parse(source, { path });
  const unit = declarations.findLast(({ kind }) => kind === 'module' || kind === 'entity') as Unit;
  const text = write(unit, { from: language, source, ...options });
  if (write === renderTestbench)
    expect(parse(text, { language: options.language ?? language }).diagnostics).toEqual([]);
  return text;
}

const linesOf = (...args: [string, string, Partial<TemplateOptions>?]) =>
  render(renderTestbench, ...args)
    .split('\n')
    .map((line) => line.trim());

const COUNTER =
  'module counter #(parameter W = 8) (input clk, rst_n, input [3:0] step, output reg [W-1:0] q); endmodule';

const FILTER = `library ieee; use ieee.std_logic_1164.all; -- types
  use work.taps.all;
  entity filter is
    generic (N : positive; FAST : boolean := true);
    port (Clock, Reset : in std_logic; x : in std_logic_vector; y : out std_logic_vector(N - 1 downto 0));
  end;`;

describe('an instantiation', () => {
  test('in Verilog', () => {
    expect(render(renderInstantiation, 'a.v', 'module m #(W = 1) (input a, output bb); endmodule')).toBe(
      'm #(\n    .W(W)\n) u_m (\n    .a(a),\n    .bb(bb)\n);\n',
    );
  });

  test('with tabs and spaced connections', () => {
    const options = { tabsToSpaces: false, spaceInNamedConnection: true };
    expect(render(renderInstantiation, 'a.v', 'module m (input a); endmodule', options)).toBe(
      'm u_m (\n\t.a (a)\n);\n',
    );
  });

  test('in VHDL', () => {
    const source = 'entity e is generic (N : natural); port (a : in bit; bb : out bit); end;';
    expect(render(renderInstantiation, 'e.vhd', source, { indentSize: 1 })).toBe(
      'u_e : entity work.e\n generic map (\n  N => N\n )\n port map (\n  a  => a,\n  bb => bb\n );\n',
    );
  });

  test('goes by position when a port has no name', () => {
    const source = 'module m (clk, , {hi, lo}); input clk, hi, lo; endmodule';
    expect(render(renderInstantiation, 'a.v', source)).toBe('m u_m (\n    clk,\n    ,\n    port_2\n);\n');
  });

  test('of a unit without ports', () => {
    expect(render(renderInstantiation, 'a.v', 'module m; endmodule')).toBe('m u_m ();\n');
    expect(render(renderInstantiation, 'e.vhd', 'entity e is end;')).toBe('u_e : entity work.e;\n');
  });

  test('leaves out local parameters and ports that are switched off, and ends escaped names', () => {
    const source = 'module m #(localparam L = 1) (\n`ifdef X\ninput x,\n`endif\ninput \\a+b ); endmodule';
    expect(render(renderInstantiation, 'a.sv', source)).toBe('m u_m (\n    .\\a+b (\\a+b )\n);\n');
  });

  test('escapes names that the other language reserves', () => {
    const text = render(renderInstantiation, 'a.v', 'module m (input in, output q_); endmodule', { language: 'vhdl' });
    expect(text).toContain('\\in\\ => \\in\\,\n        \\q_\\ => \\q_\\');
  });
});

describe('a testbench', () => {
  test('in Verilog runs the clock and releases the reset', () => {
    expect(linesOf('a.v', COUNTER)).toEqual(
      expect.arrayContaining([
        'localparam W = 8;',
        "reg rst_n = 1'b0;",
        'reg [3:0] step = 0;',
        'wire [W-1:0] q;',
        'always #(CLOCK_PERIOD / 2) clk = ~clk;',
        "rst_n = 1'b1;",
        '$finish;',
      ]),
    );
  });

  test('in Verilog gives an integer output a net', () => {
    expect(linesOf('a.v', 'module m (output integer n); endmodule')).toContain('wire signed [31:0] n;');
  });

  test('repeats the imports, includes, time scale and local declarations that the ports need', () => {
    const lines = linesOf(
      'a.sv',
      `\`timescale 1ps/1ps // fine
      \`include "sizes.svh"
      module first; import unrelated::*; endmodule
      module m import bus::*; (a, b);
        localparam BITS = \`SIZE, UNUSED = 1;
        typedef logic [BITS-1:0] word_t;
        input word_t a;
        inout [1:0] b;
      endmodule`,
    );
    const wanted = ['`timescale 1ps/1ps', '`include "sizes.svh"', 'import bus::*;', 'localparam BITS = `SIZE;'];
    expect(lines).toEqual(expect.arrayContaining([...wanted, 'typedef logic [BITS-1:0] word_t;', 'wire [1:0] b;']));
    expect(lines.join()).not.toMatch(/UNUSED|unrelated/);
  });

  test('copies the functions that a port needs, and what they need in turn', () => {
    const source = `module m (q); localparam EXTRA = 2, SPARE = 3;
      function integer bits(input integer n); bits = n + EXTRA; /* not SPARE */ endfunction
      output [bits(4):0] q; endmodule`;
    const text = linesOf('a.v', source).join('\n');
    expect(text).toMatch(/localparam EXTRA = 2;\nfunction integer bits/);
    expect(text).not.toContain('localparam SPARE');
  });

  test('instantiates interfaces, and keeps clear of the names of the unit', () => {
    const lines = linesOf('a.sv', 'module m #(CLOCK_PERIOD = 3) (input clk, dut, apb.slave s); endmodule');
    expect(lines).toEqual(expect.arrayContaining(['apb s ();', ') dut2 (', 'localparam CLOCK_PERIOD2 = 10;']));
  });

  test('in VHDL has the context, and stand-ins for what the entity leaves open', () => {
    expect(linesOf('e.vhd', FILTER)).toEqual(
      expect.arrayContaining([
        'use work.taps.all;',
        'constant N : positive := 8; -- It has no default: choose a value.',
        "signal Reset : std_logic := '1';",
        "signal x : std_logic_vector(7 downto 0) := (others => '0'); -- It has no width: choose one.",
        "Clock <= not Clock after CLOCK_PERIOD / 2 when running else '0';",
        "Reset <= '0';",
      ]),
    );
  });

  test('in VHDL makes up a value of a type that it does not know', () => {
    expect(linesOf('e.vhd', 'entity e is generic (SETUP : setup_t); end;')).toEqual(
      expect.arrayContaining([
        'function any_SETUP return setup_t is variable v : setup_t; begin return v; end;',
        'constant SETUP : setup_t := any_SETUP; -- It has no default: choose a value.',
      ]),
    );
  });

  test('in the other language translates bits, vectors and simple values', () => {
    expect(linesOf('a.v', COUNTER, { language: 'vhdl' })).toEqual(
      expect.arrayContaining(['constant W : integer := 8;', 'signal q : std_logic_vector(W-1 downto 0);']),
    );
    expect(linesOf('e.vhd', FILTER, { language: 'verilog' })).toEqual(
      expect.arrayContaining(["localparam FAST = 1'b1;", 'wire [N - 1:0] y;', 'reg [7:0] x = 0;']),
    );
  });
});

describe('hdldoc template', () => {
  const TWO = { 'a.v': 'module left; endmodule module right; endmodule' };

  test('follows vl.toml', () => {
    const { stdout } = hdldoc('template a.v --testbench', { 'a.v': COUNTER, 'vl.toml': '[vls]\nindent_size = 3' });
    expect(stdout).toContain('\n      .clk(clk),\n');
  });

  test('takes the only top, or the unit that is named', () => {
    const nested = { 'a.v': 'module leaf; endmodule module root; leaf u (); endmodule' };
    expect(hdldoc('template a.v', nested).stdout).toBe('root u_root ();\n');
    expect(hdldoc('template a.v --unit right --to vhdl', TWO).stdout).toBe('u_right : entity work.right;\n');
  });

  test.each([
    ['template a.v', TWO, 'several units; choose one with --unit: left, right'],
    ['template a.v --unit up', TWO, "no unit named 'up'"],
    ['template a.v', { 'a.v': '' }, 'no module or entity'],
  ])('%s says what is wrong', (args, files, message) => {
    expect(hdldoc(args, files)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});
