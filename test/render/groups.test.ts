import { describe, expect, test } from 'vitest';
import { build, sectionOf, textOf } from './build.js';
import { deadLinks } from './dead-links.js';

const PUMP = `module pump (
  input clk,
  //! @name Intake
  //! Words arrive here, one a cycle.
  //! @{
  input in_valid,
  input [7:0] in_data,
  //! @}
  output busy
);
  typedef struct packed {
    // Routing fields
    logic [3:0] route_source;
    logic [3:0] route_target;

    // Payload fields
    logic [7:0] payload_low;
    logic [7:0] payload_high;
  } word_t;
endmodule`;

describe('groups', () => {
  test('a heading is a row with its prose, and only its members are indented', async () => {
    const html = (await build({ 'a.sv': PUMP })).read('units/pump.html');
    const ports = sectionOf(html, 'ports');
    expect(textOf(ports)).toContain('clk input 1 Intake Words arrive here, one a cycle. in_valid input');
    expect(ports.match(/(?<=id="port\.)\w+(?=" data-depth="1")/g)).toEqual(['in_valid', 'in_data']);
    expect(textOf(sectionOf(html, 'types'))).toMatch(/Routing fields route_source.*Payload fields payload_low/);
  });

  test('in Markdown the prose is in the last column, and an empty row ends the group', async () => {
    const text = (await build({ 'a.sv': PUMP }, { format: 'markdown' })).read('units/pump.md');
    expect(text).toMatch(/^\| \*\*Intake\*\* \|[ |]*\| Words arrive here, one a cycle\. \|$/m);
    expect(text).toMatch(/in_data.*\n[ |]+\n.*busy/);
  });

  test('a heading over all the ports is kept, and search finds it', async () => {
    const { read } = await build({
      'a.sv': 'module m (\n//! @name Intake\n//! @{\ninput a,\ninput b\n//! @}\n);\nendmodule',
    });
    expect(textOf(sectionOf(read('units/m.html'), 'ports'))).toContain('Intake a input');
    expect(read('assets/search-index.js')).toContain('["Intake","group","","port.a"]');
  });

  test('a heading over subroutines is a subsection, and overloads keep their own', async () => {
    const source = `package p is
      --! @name Sums
      --! They wrap around.
      --! @{
      function add(a : bit) return bit;
      function total(a : bit) return bit;
      --! @}
      --! @name Counts
      --! @{
      function add(a : integer) return integer;
      function count(a : integer) return integer;
      --! @}
    end package;`;
    const html = (await build({ 'p.vhd': source })).read('units/p.html');
    expect(textOf(sectionOf(html, 'subprograms'))).toMatch(
      /^Subprograms Sums They wrap around\. function add\(a : bit\).*total.* Counts function add\(a : integer\)/,
    );
  });
});

const KINDS = {
  'rules.sv': `interface link (input logic clk);
  // Samples late.
  clocking late_cb @(negedge clk); endclocking
  // Waits a cycle.
  sequence pause; 1 ##1 1; endsequence
  // Never drops.
  property steady(logic level); level |=> level; endproperty
  // The clock runs.
  runs: assert property (steady(clk));
endinterface
class frame;
  rand int words;
  // Is short.
  constraint short_c { words < 9; }
  // What was sent.
  covergroup sent_cg;
    words_cp: coverpoint words; // Each count
  endgroup
endclass
// Has one winner.
checker single (logic [1:0] wins); endchecker
// Watches the link.
bind link single u_single (clk);`,
  'parts.vhd': `package parts is
  type pair_t is record a : bit; end record;
  --! The driving end.
  view driver of pair_t is a : out; end view;
  procedure put_bit(value : bit);
  --! Puts anything.
  alias put is put_bit[bit];
  --! Marks a probe.
  attribute watched : boolean;
  --! Takes the trace.
  file trace : text;
end package;
entity chip is end;
--! The usual libraries.
context usual is library ieee; end context;
--! For quick runs.
configuration quick of chip is for rtl end for; end configuration;`,
};

describe('every kind of declaration', () => {
  test('is on a page, in an index and in the search', async () => {
    const { read, output } = await build(KINDS);
    const shown = {
      'units/link.html': [
        'late_cb @(negedge clk) Samples late.',
        'sequence pause source Waits a cycle.',
        'property steady(logic level) source Never drops.',
        'runs assert The clock runs.',
      ],
      'units/frame.html': [
        'short_c Is short.',
        'covergroup sent_cg source What was sent.',
        'words_cp coverpoint words Each count',
      ],
      'files/rules.sv.html': ['u_single single link Watches the link.'],
      'units/parts.html': [
        'view driver of pair_t source The driving end. Name Direction a out',
        'put [bit] put_bit Puts anything.',
        'watched boolean Marks a probe.',
        'trace text Takes the trace.',
      ],
      'units/quick.html': ['For quick runs. Entity chip Architecture rtl'],
      'units.html': ['single Has one winner.', 'quick For quick runs.', 'usual The usual libraries.'],
      'tasks.html': ['put parts Puts anything.'],
      'signals.html': ['trace parts Takes the trace.'],
      'verification.html': [
        'runs link',
        'steady link',
        'pause link',
        'sent_cg frame',
        'short_c frame',
        'late_cb link',
        'u_single rules.sv',
      ],
    };
    for (const [path, texts] of Object.entries(shown))
      for (const text of texts) expect(textOf(read(path))).toContain(text);
    const kinds =
      'alias attribute file view context configuration checker bind covergroup coverpoint property sequence assertion constraint clocking';
    for (const kind of kinds.split(' ')) expect(read('assets/search-index.js')).toContain(`","${kind}",`);
    expect(deadLinks(output)).toEqual([]);
  });

  test('has no dead link in Markdown', async () => {
    const { read, output } = await build(KINDS, { format: 'markdown' });
    expect([read('units/link.md').includes('Never drops.'), deadLinks(output)]).toEqual([true, []]);
  });
});
