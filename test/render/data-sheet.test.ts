import { describe, expect, test } from 'vitest';
import { shortForm } from '../../src/render/diagrams/states/short-form.js';
import { build, sectionOf, textOf } from './build.js';
import { deadLinks } from './dead-links.js';

const textsIn = (svg: string) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map((match) => match[1]);

describe('numbers', () => {
  const SOURCE = {
    'a.sv': `package p;
      typedef enum logic [1:0] { SLOW, FAST = 2, TURBO } speed_e;
      typedef struct packed {
        logic [4:0] level; // How full.
        speed_e speed;
        logic on;
      } status_t;
    endpackage
    module m #(parameter N = 4, parameter W = 2 * N, parameter MASK = 8'hf0) (
      input logic [W-1:0] data,
      input unknown_t other,
      output p::status_t status
    ); endmodule`,
  };

  test('tables give widths and values, and say once what they hold for', async () => {
    const html = (await build(SOURCE)).read('units/m.html');
    expect(textOf(sectionOf(html, 'parameters'))).toMatch(/N 4 W 2 \* N = 8 MASK 8'hf0$/);
    expect(textOf(sectionOf(html, 'ports'))).toContain(
      'data input 8 logic [W-1:0] other input unknown_t status output 8',
    );
    expect(html.match(/hold for the default parameters/g)).toHaveLength(1);
  });

  test('a port of a struct type has its fields below it', async () => {
    const [, details] = sectionOf((await build(SOURCE)).read('units/m.html'), 'ports').split('<tr class="details">');
    expect(textOf(details)).toBe(
      'Name Width Type Description level 5 logic [4:0] How full. speed 2 speed_e on 1 logic',
    );
  });

  test('an enum has its values, and a packed struct its bit fields from the lowest', async () => {
    const types = sectionOf((await build(SOURCE)).read('units/p.html'), 'types');
    expect(textOf(types)).toContain('Width 2 bits Name Value SLOW 0 FAST 2 TURBO 3');
    const [svg] = /<svg.*<\/svg>/s.exec(types) ?? [''];
    expect(textsIn(svg).join(' ')).toBe('0 1 2 3 7 on speed level');
  });
});

describe('the symbol', () => {
  const ports = (stem: string, direction: string, count: number) =>
    Array.from({ length: count }, (_, index) => `${direction} ${stem}_p${index}`).join(',\n');
  const grouped = (count: number) => ({
    'a.v': `module m (input clk,\n// ---- Intake ----\n${ports('a', 'input', count)},\n// ---- Outlet ----\n${ports('b', 'output', count)}\n);\nendmodule`,
  });

  test('shows the title of each group above its pins', async () => {
    const symbol = sectionOf((await build(grouped(2))).read('units/m.html'), 'symbol');
    expect(textsIn(symbol)).toEqual(['m', 'clk', 'Intake', 'a_p0', 'a_p1', 'Outlet', 'b_p0', 'b_p1']);
  });

  test('of a large unit has a pin for each group, and the full one is folded', async () => {
    const [compact, full] = sectionOf((await build(grouped(30))).read('units/m.html'), 'symbol').split('<details');
    expect(textsIn(compact)).toEqual(['m', 'clk', 'Intake', '30 ports', 'Outlet', '30 ports']);
    expect(compact).toContain('href="#port.b_p0"');
    expect(textsIn(full)).toContain('b_p29');
  });

  test('in Markdown links to the full one', async () => {
    const { read, output } = await build(grouped(30), { format: 'markdown' });
    expect(read('units/m.md')).toContain('[The symbol with every port](m.full-symbol.svg)');
    expect(deadLinks(output)).toEqual([]);
  });

  test('bundles ports that are named alike where there are no headings', async () => {
    const { read } = await build({ 'a.v': `module m (input clk, ${ports('s_bus', 'input', 50)}); endmodule` });
    expect(textsIn(sectionOf(read('units/m.html'), 'symbol').split('<details')[0])).toEqual([
      'm',
      'clk',
      's_bus_*',
      '50 ports',
    ]);
  });
});

test('the insides without a comment are folded in a module, and not in an interface', async () => {
  const body = 'wire told; // Has a comment.\nwire bare;\n';
  const { read } = await build({ 'a.sv': `module m;\n${body}endmodule\ninterface i;\n${body}endinterface` });
  const [open, folded] = sectionOf(read('units/m.html'), 'signals').split('<details');
  expect([open.includes('id="signal.told"'), folded.includes('id="signal.bare"')]).toEqual([true, true]);
  expect(folded).toContain('<summary>1 more without a comment</summary>');
  expect(sectionOf(read('units/i.html'), 'signals')).not.toContain('<details');
});

test.each([
  ['go && ready', [], 'go && ready'],
  ['!(abort_requested || link_is_stale) && last_word && !paused_by_host', [], 'last_word && …'],
  [
    'header_was_accepted && is_write && checksum_is_correct',
    ['header_was_accepted && checksum_is_correct'],
    'is_write && …',
  ],
  ['first_long_reason_to_go && more || second_long_reason_to_go', [], 'second_long_reason_to_go || …'],
  ["not (count_of_words = LIMIT_OF_WORDS) and start_flag = '1'", [], "start_flag = '1' and …"],
])('on an arrow, %s is short', (condition, others, expected) => {
  expect(shortForm(condition, others, condition.includes(' and ') ? 'vhdl' : 'systemverilog')).toBe(expected);
});

describe("a class's page", () => {
  const CLASSES = {
    'a.sv': `\`define NAMED(T) function string kind_name(); endfunction
    class root;
      int serial;
      local int secret;
      // Makes one.
      function new(); endfunction
      // Prints it.
      virtual function void show(); endfunction
      task wait_done(); endtask
    endclass
    class branch extends root;
      virtual function void show(); endfunction
    endclass
    class twig extends branch;
      \`NAMED(twig)
      function new(); endfunction
      virtual function void show(); endfunction
    endclass`,
  };

  test('has its ancestors, and what it has from each', async () => {
    const { read, output } = await build(CLASSES);
    const html = read('units/twig.html');
    expect(textOf(html)).toContain('Extends branch Ancestors root › branch');
    expect(textOf(sectionOf(html, 'inherited'))).toBe('Inherited From root Fields serial Methods wait_done');
    expect(textOf(read('units/branch.html'))).toContain('Extended by twig');
    expect(deadLinks(output)).toEqual([]);
  });

  test("gives an override the base's description, and folds what a macro made", async () => {
    const methods = sectionOf((await build(CLASSES)).read('units/twig.html'), 'methods');
    expect(textOf(methods)).toBe(
      'Methods function new() source virtual function void show() source Overrides root::show, which says: Prints it. ' +
        '1 more from macros function string kind_name() source',
    );
  });

  test('is written when classes extend each other', async () => {
    const { read } = await build({ 'a.sv': 'class a extends b; endclass class b extends a; int x; endclass' });
    expect(textOf(sectionOf(read('units/a.html'), 'inherited'))).toBe('Inherited From b Fields x');
  });
});

describe('the front page', () => {
  const PROJECT = {
    'README.md': `# Pumps\n[![build](https://example.org/b.svg)](https://example.org)\n\n<p align="center">\n<!-- logo -->\n</p>\n
Moves *words* through [the pump](rtl/pump.v). ![plan](plan.png) <script>x</script>\n\n## Units\nTwo.`,
    'plan.png': 'pixels',
    'rtl/pump.v': '// Moves words.\nmodule pump (input clk); valve v (); endmodule',
    'rtl/valve.v': 'module valve (input clk); endmodule',
    'sim/run.v': 'module run; pump dut (); endmodule',
  };

  test('has the README, the units by folder, the design and the testbenches, in that order', async () => {
    const { read, output, warnings } = await build(PROJECT);
    const html = read('index.html');
    expect(textOf(html.slice(html.indexOf('<article>')))).toBe(
      'Pumps Contents 3 modules, 3 files Moves words through the pump. &lt;script>x&lt;/script> Units Two. ' +
        'Units rtl/ Name Kind Description pump module Moves words. valve module sim/ Name Kind run module ' +
        'Hierarchy pump Moves words. valve v Testbenches run pump dut Moves words. Made with hdldoc',
    );
    expect(html).toContain('<a href="units/pump.html">the pump</a>. <img src="images/plan.png"');
    expect([warnings, deadLinks(output)]).toEqual([[], []]);
  });

  test("a unit's page links to its neighbours and their folder", async () => {
    const html = (await build(PROJECT)).read('units/pump.html');
    expect(html).toMatch(/href="\.\.\/index\.html#folder\.rtl">In rtl\/<.*<span>pump<.*href="valve\.html".*<\/nav>/);
  });
});
