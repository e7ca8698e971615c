import { expect, test } from 'vitest';
import { read } from './read.js';

const assign = 'set_global_assignment';

test('follows assignments, variables and nested scripts', () => {
  const files = {
    'syn/clock.qsf': String.raw`# ${assign} -name VERILOG_FILE no.v
${assign} -name TOP_LEVEL_ENTITY clock; set_location_assignment PIN_1 -to led[0]
${assign} -name VERILOG_INPUT_VERSION SYSTEMVERILOG_2005
${assign} -name VERILOG_FILE ..\rtl\top.v # the top
${assign} -name VHDL_FILE -hdl_version VHDL_2008 "..\\rtl\\my hands.vhd" -library Dial
${assign} -name VERILOG_MACRO "HOURS=24"
${assign} -name VERILOG_MACRO {BELL=<None>}
${assign} -name SEARCH_PATH ../inc
${assign} -name SOURCE_FILE ../hdr/defs.vh
${assign} -name EDA_TEST_BENCH_FILE tb.v -section_id tb
${assign} -name SDC_FILE [exec anything]
${assign} -name VERILOG_FILE off.v -disable
source ../scripts/ip.tcl`,
    'scripts/ip.tcl': `set here [file dirname [info script]]\n${assign} \\\n -name QIP_FILE \${here}/../ip/pll.qip`,
    'ip/pll.qip': `${assign} -library pll -name VHDL_FILE [file normalize [file join $::quartus(qip_path) src pll.vhd]]`,
    'rtl/my hands.vhd': '',
  };
  const sources = 'rtl/top.v hdr/defs.vh ip/src/pll.vhd syn/tb.v';
  expect(read(files, sources)).toMatchObject({
    inputs: ['rtl/top.v', 'rtl/my hands.vhd', 'ip/src/pll.vhd'],
    headerPaths: ['syn', 'inc', 'hdr'],
    defines: { HOURS: '24', BELL: '' },
    languages: { 'rtl/top.v': 'systemverilog' },
    vhdlLibraries: { 'rtl/my hands.vhd': 'dial', 'ip/src/pll.vhd': 'pll' },
    tops: ['clock'],
    warnings: [],
  });
  expect(read(files, sources, { targets: ['simulation'] }).inputs).toContain('syn/tb.v');
});

test('warns of each line that needs an interpreter, and reads on', () => {
  const script = `set dir old\nset dir [exec touch ran]\n${assign} -name VERILOG_FILE $dir/a.v
if {1} {\n  source x.tcl\n}\n${assign} -name VERILOG_FILE gone.v\n${assign} -name VERILOG_FILE b.v`;
  expect(read({ 'a.qsf': script }, 'old/a.v b.v')).toMatchObject({
    inputs: ['b.v'],
    warnings: [
      "a.qsf:2: This line is passed over, because 'exec' needs a Tcl interpreter.",
      'a.qsf:3: This line is passed over, because $dir needs a Tcl interpreter.',
      "a.qsf:4: This line is passed over, because 'if' needs a Tcl interpreter.",
      'a.qsf:7: Cannot read gone.v: no such file or folder.',
    ],
  });
});

test('looks for units by name where a project lists no file', () => {
  expect(read({ 'a.qsf': `${assign} -name TOP_LEVEL_ENTITY chip` }, 'chip.v')).toMatchObject({
    inputs: ['chip.v'],
    libraryPaths: ['.'],
  });
});

test('ends on scripts that double their work or their values', () => {
  const scripts = Array.from({ length: 60 }, (_, i) => [`${i}.qip`, `source ${i + 1}.qip\nsource ${i + 1}.qip`]);
  expect(read({ ...Object.fromEntries(scripts), '60.qip': `${assign} -name VHDL_FILE a.vhd` }, 'a.vhd').inputs).toEqual(
    ['a.vhd'],
  );
  expect(read({ 'a.qsf': `set a x\n${'set a $a$a\n'.repeat(60)}` }).warnings[0]).toMatch(
    /^a\.qsf:18: .* so long a value/,
  );
});

test.each([
  ['\nsource a.qsf', 'a.qsf:2: The manifests form a cycle: a.qsf > a.qsf.'],
  ['\nset a "b\n', 'a.qsf:2: This " is never closed.'],
  ['\nset a [b\n', 'a.qsf:2: This [ is never closed.'],
  ['\nset a {b\n', 'a.qsf:2: This { is never closed.'],
  ['['.repeat(10_000), 'a.qsf:1: Brackets are nested more than 200 deep.'],
])('refuses a broken script (%#)', (script, message) => {
  expect(() => read({ 'a.qsf': script })).toThrow(message);
});
