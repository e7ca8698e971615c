import { describe, expect, test } from 'vitest';
import { read } from './read.js';

const core = (name, { files = '', depend = '', more = '' } = {}) => `CAPI=2:
name: ${name}
filesets:
  rtl: {file_type: verilogSource, files: [${files}], depend: [${depend}]}
targets:
  default: {filesets: [rtl]}
${more}`;

const LAMP = `CAPI=2:
name: acme:home:lamp:1.10
filesets:
  rtl:
    file_type: systemVerilogSource-2017
    files:
      - inc/lamp/defs.svh: {is_include_file: true, include_path: inc}
      - lamp.v
      - dim.vhd: {file_type: vhdlSource-2008, logical_name: Light}
      - "tool_icarus? (slow.sv !is_toplevel ? (never.sv))"
      - "!tool_icarus ? (fast.sv)"
      - "mode_eco ? (eco.sv)": {define: {ECO: 3}}
      - notes.sv: {file_type: user}
  bench: {file_type: verilogSource, files: [tb.v]}
parameters:
  WATTS: {datatype: int, paramtype: vlogdefine, default: 40}
  TRACE: {datatype: bool, paramtype: vlogdefine}
  QUIET: {datatype: bool, paramtype: vlogdefine, default: true}
  DEPTH: {datatype: int, paramtype: vlogparam, default: 2}
targets:
  default: &base
    filesets: [
    rtl]
    parameters: [WATTS, TRACE, DEPTH]
    flags: {off: false}
    toplevel: ["is_toplevel? (lamp)"]
  sim:
    <<: *base
    default_tool: icarus
    flags: {mode: eco}
    filesets_append: [bench]
    parameters: [TRACE=true, QUIET=false]
    toplevel: work.tb
`;
const LAMP_FILES = 'inc/lamp/defs.svh lamp.v dim.vhd slow.sv fast.sv eco.sv tb.v';

test('reads the default target', () => {
  const lamp = read({ 'lamp.core': LAMP }, LAMP_FILES);
  expect(lamp).toMatchObject({
    inputs: ['lamp.v', 'dim.vhd', 'fast.sv'],
    headerPaths: ['inc'],
    tops: ['lamp'],
    warnings: [],
  });
  expect([lamp.defines, lamp.languages, lamp.vhdlLibraries]).toEqual([
    { WATTS: '40' },
    { 'lamp.v': 'systemverilog' },
    { 'dim.vhd': 'light' },
  ]);
});

test('reads a target that inherits, with its tool, flags and parameters', () => {
  const { inputs, defines, tops } = read({ 'lamp.core': LAMP }, LAMP_FILES, { targets: ['sim'] });
  expect({ inputs, defines, tops }).toEqual({
    inputs: ['lamp.v', 'dim.vhd', 'slow.sv', 'eco.sv', 'tb.v'],
    defines: { ECO: '3', TRACE: '1' },
    tops: ['tb'],
  });
});

test('takes a name that is no target as a flag', () => {
  expect(read({ 'lamp.core': LAMP }, LAMP_FILES, { targets: ['mode_eco'] }).inputs).toContain('eco.sv');
  expect(() => read({ 'lamp.core': LAMP }, LAMP_FILES, { targets: ['smi'] })).toThrow(
    "lamp.core:21: The core has no target or flag 'smi'. Its targets are: default, sim.",
  );
});

describe('dependencies', () => {
  const versions = Object.fromEntries(
    ['1.2', '1.9.1', '1.10', '2.0'].map((v) => [`ip/${v}/uart.core`, core(`a:b:uart:${v}`, { files: 'u.v' })]),
  );
  const sources = 'top.v ip/1.2/u.v ip/1.9.1/u.v ip/1.10/u.v ip/2.0/u.v';

  test.each([
    ['a:b:uart', '2.0'],
    ['a:b:uart:1.2.0', '1.2'],
    ['"<a:b:uart:2"', '1.10'],
    ['"^a:b:uart:1.2"', '1.10'],
    ['"~a:b:uart:1.9"', '1.9.1'],
    ['a:b:uart, "<=a:b:uart:1.9.1"', '1.9.1'],
  ])('%s picks %s', (depend, version) => {
    const top = { 'top.core': core('::top', { files: 'top.v', depend }) };
    expect(read({ ...top, ...versions }, sources).inputs).toEqual([`ip/${version}/u.v`, 'top.v']);
  });

  test('that are absent give one warning each, and broken or ignored cores do no harm', () => {
    const files = {
      'top.core': core('::top', { files: 'top.v, gone.v', depend: 'spi, spi, ">a:b:uart:2"' }),
      ...versions,
      'build/spi.core': core('::spi'),
      'broken.core': 'CAPI=2:\nname: [',
    };
    expect(read(files, `${sources} build/FUSESOC_IGNORE`)).toMatchObject({
      inputs: ['top.v'],
      warnings: [
        'top.core:4: The dependency spi was not found. Name its folder with --cores-root.',
        'top.core:4: The dependency >a:b:uart:2 was not found. Only 2.0, 1.10, 1.9.1, 1.2 is here.',
        'top.core:4: Cannot read gone.v: no such file or folder.',
      ],
    });
  });

  test.each([
    [{ 'fusesoc.conf': '[library.mine]\nlocation = .libs' }, {}],
    [{}, { env: { FUSESOC_CORES: '.libs' } }],
    [{}, { coresRoots: ['.libs'] }],
  ])('come from the libraries of %j %j first', (configuration, options) => {
    const spi = core('spi-1.0', { files: 's.v' });
    const files = { 'top.core': core('::top', { depend: 'spi' }), 'z/spi.core': spi, '.libs/spi.core': spi };
    expect(read({ ...files, ...configuration }, 'z/s.v .libs/s.v', options).inputs).toEqual(['.libs/s.v']);
  });

  test.each([
    ['v:v:ram', '', 'a.v'],
    ['v:v:ram', 'mapping: {"v:v:ram": "v:b:ram"}', 'b.v'],
    ['v:v:ram, v:b:ram', '', 'b.v'],
  ])('on the virtual core in %j %j give %s', (depend, more, expected) => {
    const provider = (name) => core(`v:${name}:ram`, { files: `${name}.v`, more: 'virtual: ["v:v:ram"]' });
    const files = { 'top.core': core('::top', { depend, more }), 'b.core': provider('b'), 'a.core': provider('a') };
    expect(read(files, 'a.v b.v').inputs).toEqual([expected]);
  });

  test('that form a cycle are refused', () => {
    const files = { 'a.core': core('::a', { depend: 'b' }), 'b.core': core('::b', { depend: 'a' }) };
    expect(() => read(files)).toThrow('b.core:4: The manifests form a cycle: a.core > b.core > a.core.');
  });
});

test('says once that sources are never downloaded', () => {
  expect(read({ 'a.core': core('::a', { files: 'x.v, y.v', more: 'provider: {name: git}' }) }).warnings).toEqual([
    'a.core:7: The sources of ::a are not here, and are never downloaded.',
  ]);
});

const BOMB = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}, *k${i}]`).join('\n');

test.each([
  ['CAPI=1\n[main]', 'a.core:1: This core has the old format CAPI=1'],
  ['name: a', "a.core:1: Expected 'CAPI=2:'"],
  ['CAPI=2:\nname: a\nfilesets: {\n', 'a.core:3: This is not valid YAML'],
  ['CAPI=2:\nname: a\ntargets: [x]', "a.core:3: Expected keys with values in 'targets'."],
  ['CAPI=2:\nname: a\ntargets:\n  default:\n    filesets: [x]', "a.core:5: There is no fileset 'x'."],
  ['CAPI=2:\nname: a\ntargets: {b: {}, c: {}}', 'Choose one with --target. Its targets are: b, c.'],
  [core('a', { files: '"x ? (a.v"' }), "a.core:4: The condition 'x ? (a.v' lacks a ')'."],
  ['CAPI=2:\nname: a\nx: &x [*x]', 'a.core:3: The alias *x has no complete anchor before it.'],
  [`CAPI=2:\nname: a\nk0: &k0 [x]\n${BOMB}`, 'a.core:15: The aliases here stand for more than 500000 values.'],
])('refuses a broken core (%#)', (text, message) => {
  expect(() => read({ 'a.core': text })).toThrow(message);
});
