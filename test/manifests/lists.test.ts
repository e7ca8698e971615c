// The formats that are plain lists of files: Vivado's, vhdl_ls's and VUnit's.
import { describe, expect, test } from 'vitest';
import { read } from './read.js';

describe('Vivado', () => {
  const file = (path, attributes = {}, type = '') => {
    const inner = Object.entries(attributes).map(([name, value]) => `<Attr Name="${name}" Val="${value}"/>`);
    return `<File Path="${path}"><FileInfo${type && ` SFType="${type}"`}>${inner.join('')}</FileInfo></File>`;
  };
  const project = `<?xml version="1.0"?>
<Project><Configuration><Option Name="DefaultLib" Val="main"/></Configuration><FileSets>
<FileSet Name="sources_1" Type="DesignSrcs">
${file('$PPRDIR/../r&amp;d/fan.vhd', { Library: '' })}
${file('$PSRCDIR/pwm.vhd', { Library: 'motor', UsedIn: 'synthesis' }, 'VHDL2008')}
${file('$PSRCDIR/hub.v', {}, 'SVerilog')}
${file('$PSRCDIR/inc/all.vh', { IsGlobalInclude: 1 }, 'VHeader')}
${file('$PSRCDIR/off.v', { UserDisabled: 1 })}
${file('$PSRCDIR/spare.v', { AutoDisabled: 1 })}
${file('$PGENDIR/gone.v')}
${file('$PSRCDIR/ip.xci')}
<Config><Option Name="TopModule" Val="fan"/><Option Name="VerilogDir" Val="$PPRDIR/../inc"/>
<Verilog_Define Name="RPM" Val="900"/><Verilog_Define Name="QUIET"/></Config></FileSet>
<FileSet Name="sim_1" Type="SimulationSrcs">${file('$PPRDIR/tb.sv')}
<Config><Option Name="TopModule" Val="tb"/><Option Name="SrcSet" Val="sources_1"/></Config></FileSet>
</FileSets></Project>`;
  const sources = `r&d/fan.vhd p/tb.sv ${'pwm.vhd hub.v inc/all.vh off.v spare.v'.replace(/\S+/g, 'p/fan.srcs/$&')}`;

  test('gives the design set', () => {
    expect(read({ 'p/fan.xpr': project }, sources)).toMatchObject({
      inputs: ['r&d/fan.vhd', 'p/fan.srcs/pwm.vhd', 'p/fan.srcs/hub.v'],
      headerPaths: ['p/fan.srcs/inc', 'inc'],
      globalIncludes: ['p/fan.srcs/inc/all.vh'],
      defines: { RPM: '900', QUIET: '' },
      languages: { 'p/fan.srcs/hub.v': 'systemverilog' },
      vhdlLibraries: { 'r&d/fan.vhd': 'main', 'p/fan.srcs/pwm.vhd': 'motor' },
      tops: ['fan'],
      warnings: ['p/fan.xpr:10: Cannot read p/fan.gen/gone.v: no such file or folder.'],
    });
  });

  test.each(['sim_1', 'simulation'])('gives a simulation set on top of it for %s', (target) => {
    expect(read({ 'p/fan.xpr': project }, sources, { targets: [target] })).toMatchObject({
      inputs: ['r&d/fan.vhd', 'p/fan.srcs/hub.v', 'p/fan.srcs/spare.v', 'p/tb.sv'],
      tops: ['tb'],
    });
  });

  test('names its sets when another is asked for', () => {
    expect(() => read({ 'a.xpr': project }, '', { targets: ['x'] })).toThrow('Its sets are: sources_1, sim_1.');
  });
});

test('vhdl_ls.toml gives libraries, without what they exclude', () => {
  const toml = `[libraries]
Core.files = ["core/**/*.vhd", "none/*.vhd"]
Core.exclude = ["core/old/*"]
vendor = { files = ["ip/ram.txt"], is_third_party = true }`;
  expect(read({ 'vhdl_ls.toml': toml }, 'core/a/b.vhd core/old/c.vhd ip/ram.txt')).toMatchObject({
    inputs: ['core/a/b.vhd'],
    libraryFiles: ['ip/ram.txt'],
    languages: { 'ip/ram.txt': 'vhdl' },
    vhdlLibraries: { 'core/a/b.vhd': 'core', 'ip/ram.txt': 'vendor' },
    warnings: ['vhdl_ls.toml:2: No file matches none/*.vhd.'],
  });
});

test("VUnit's export gives files in order, and VUnit's own as a library", () => {
  const files = [
    { file_name: 'run.vhd', library_name: 'vunit_lib' },
    { file_name: 'b.vhd', library_name: 'lib' },
    { file_name: 'a.sv', library_name: 'lib' },
    { file_name: 'gone.vhd', library_name: 'lib' },
  ];
  const text = JSON.stringify({ export_format_version: { major: 1 }, files }, null, 1);
  expect(read({ 'out.json': text }, 'run.vhd b.vhd a.sv')).toMatchObject({
    inputs: ['b.vhd', 'a.sv'],
    libraryFiles: ['run.vhd'],
    vhdlLibraries: { 'run.vhd': 'vunit_lib', 'b.vhd': 'lib' },
    warnings: ['out.json:19: Cannot read gone.vhd: no such file or folder.'],
  });
});

test.each([
  ['a.xpr', '<Project>\n<FileSets>\n</Project>', 'a.xpr:3: This is not valid XML'],
  ['a.xpr', '<!DOCTYPE p [\n<!ENTITY a "b">]><Project/>', 'a.xpr:2: This is not valid XML'],
  ['a.xpr', '<Other/>', 'a.xpr:1: This is not a Vivado project'],
  ['vhdl_ls.toml', '[libraries]\na.files = "x"', 'vhdl_ls.toml:2: libraries.a.files must be an array of strings'],
  ['Cargo.toml', '[package]', 'Cargo.toml:1: Expected the [libraries] of a vhdl_ls.toml.'],
  ['a.json', '{\n"files": [}', "a.json:2: This is not valid JSON: invalid character '}'."],
  ['a.json', '[]', 'a.json:1: This is not what VUnit writes with --export-json.'],
  ['a.json', '{"export_format_version":\n{"major": 2}}', "a.json:2: Only version 1 of VUnit's export is read, not 2."],
])('refuses %s with %j', (name, text, message) => {
  expect(() => read({ [name]: text })).toThrow(message);
});
