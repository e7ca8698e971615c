import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadProject, readVeridoc } from '../../src/project/index.js';
import { scratch } from '../support/cli.js';
import { load, paths, problems } from './load.js';

describe('exclude', () => {
  const files = { 'rtl/a.v': '', 'rtl/a_tb.v': '', 'rtl/old/b.v': '', 'old/c.v': '' };

  test.each([
    ['*_tb.v', ['old/c.v', 'rtl/a.v', 'rtl/old/b.v']],
    ['old', ['rtl/a.v', 'rtl/a_tb.v']],
    ['**/old/**', ['rtl/a.v', 'rtl/a_tb.v']],
    ['./old', ['rtl/a.v', 'rtl/a_tb.v', 'rtl/old/b.v']],
    ['rtl\\old\\', ['old/c.v', 'rtl/a.v', 'rtl/a_tb.v']],
    ['rtl/*.v', ['old/c.v', 'rtl/old/b.v']],
    ['hdldoc-*', ['old/c.v', 'rtl/a.v', 'rtl/a_tb.v', 'rtl/old/b.v']],
  ])('%s', (pattern, expected) => {
    expect(paths(load('.', files, { exclude: [pattern] }))).toEqual(expected);
  });

  test('holds for listed files, which then need not exist, and in a vl.toml starts at its folder', () => {
    const toml = '[hdldoc]\nexclude = ["./old", "gone.v"]';
    const list = 'rtl/a.v rtl/old/b.v old/c.v gone.v';
    expect(paths(load('-f l.f', { ...files, 'l.f': list, 'rtl/vl.toml': toml }))).toEqual(['rtl/a.v', 'old/c.v']);
  });
});

describe('missing inputs', () => {
  const files = { 'a.v': '', 'l.f': 'a.v\nb.v\n-F sub.f\n$UNSET/c.v\n-c more.txt' };
  const messages = [
    'l.f:2: Cannot read b.v: no such file or folder.',
    'l.f:3: Cannot read sub.f: no such file or folder.',
    'l.f:4: $UNSET/c.v: The environment variable $UNSET is not set.',
    'l.f:5: Cannot read more.txt: no such file or folder.',
    'Cannot read d.v: no such file or folder.',
  ];

  test('are all named at once', () => {
    expect(() => load('-f l.f d.v', files)).toThrow(
      ['5 inputs are missing. Use --ignore-missing to read the rest.', ...messages].join('\n  '),
    );
  });

  test.each([
    [{ ignoreMissing: true }, {}],
    [{}, { 'vl.toml': '[hdldoc]\nignore_missing = true' }],
  ])('are warnings with %j and %j', (options, toml) => {
    const project = load('-f l.f d.v *.vhd', { ...files, ...toml }, options);
    expect([paths(project), project.warnings]).toEqual([['a.v'], [...messages, 'No file matches *.vhd.']]);
  });
});

test.runIf(process.platform === 'linux')('a name that is not UTF-8 is reported as that', () => {
  const root = scratch({ 'l.f': Buffer.from('zähler.v', 'latin1') });
  writeFileSync(Buffer.from(join(root, 'zähler.v'), 'latin1'), '');
  mkdirSync(Buffer.from(join(root, 'größe'), 'latin1'));
  const project = loadProject({ root, inputs: ['.'] });
  expect(problems(project)).toEqual(['gr\ufffd\ufffde:1 unreadable-file', 'z\ufffdhler.v:1 unreadable-file']);
  for (const { message } of project.diagnostics) expect(message).toContain('its name is not valid UTF-8; rename it');
  expect(() => loadProject({ root, args: ['-f', 'l.f'] })).toThrow(/^l\.f:1: .* its name is not valid UTF-8/);
});

test("a vendor's snippet is passed over in a folder, but read when it is named", () => {
  const files = { 'mult.vho': 'component mult port (a : in bit); end component;', 'net.vho': 'entity net is end;' };
  const others = {
    'pll_inst.vhd': 'u : pll port map (a => b);',
    'pll_inst.v': '// Paste this.\npll #(.N(2)) u (.a(b));',
    'real_inst.v': 'module real_inst (a); endmodule',
    'ruled.sv': '#-----\n# waves\nwaveform add',
    'with_cpp.v': '#include "a.h"\nmodule with_cpp; endmodule',
    'wave.sv': '# Opens the window.\nwindow new WaveWindow',
  };
  expect(paths(load('.', { ...files, ...others }))).toEqual(['net.vho', 'real_inst.v', 'with_cpp.v']);
  expect(paths(load('mult.vho', files))).toEqual(['mult.vho']);
});

test('a misspelt option gets a warning, and settings passed on get none', () => {
  const project = loadProject({ texts: { 'a.v': '' }, includePath: ['x'], lint: { minCoverag: 5 } });
  expect(project.warnings).toEqual([
    expect.stringMatching(/^loadProject has no option 'includePath'\. .*includePaths/),
    expect.stringMatching(/^loadProject has no option 'lint\.minCoverag'\. .*minCoverage/),
  ]);
  expect(loadProject({ ...project.settings, lint: {}, texts: { 'a.v': '' } }).warnings).toEqual([]);
});

test('a vl.toml puts files in VHDL libraries', () => {
  const toml = '[hdldoc.libraries]\nAudio = ["audio"]\nvideo = ["v*.vhd", "gone.vhd"]';
  const { root, settings, warnings } = load('.', { 'vl.toml': toml, 'audio/a.vhd': '', 'v1.vhd': '', 'top.vhd': '' });
  expect(settings.vhdlLibraries).toEqual({ [join(root, 'audio/a.vhd')]: 'audio', [join(root, 'v1.vhd')]: 'video' });
  expect(warnings).toEqual(['vl.toml:3: No file matches gone.vhd.']);
});

describe('Veridoc', () => {
  const files = { 'v.cfg': 'manifest = list', 'hdr/defs.h': '', 'rtl/a.v': '`include "defs.h"', 'rtl/b.v': '' };

  test.each([
    ['hdr\nrtl\nrtl/a.v', ['rtl/a.v', 'hdr/defs.h']],
    ['hdr\nrtl', ['rtl/a.v', 'hdr/defs.h', 'rtl/b.v']],
  ])('takes the folders of %j as include paths', (list, expected) => {
    const project = loadProject({ root: scratch({ ...files, list }), config: 'v.cfg' });
    expect([paths(project).toSorted(), problems(project)]).toEqual([expected.toSorted(), []]);
  });

  test('puts the output where the path of the manifest starts', () => {
    const root = scratch({ 'cfg/v.cfg': 'output = out\nmanifest = list', list: '' });
    expect(readVeridoc('cfg/v.cfg', { root }).site.output).toBe(join(root, 'out'));
  });

  test('names an invalid byte in a value', () => {
    const read = (key) => {
      const bytes = Buffer.concat([Buffer.from(`# Größenänderung\n${key} = a`), Buffer.from([0xff])]);
      return readVeridoc('v.cfg', { root: scratch({ 'v.cfg': bytes }) });
    };
    expect(read('author').warnings).toEqual([
      'v.cfg:2: The value of author has a byte that is not valid utf-8. Save the file as UTF-8.',
    ]);
    expect(() => read('output')).toThrow('v.cfg:2: The value of output has a byte that is not valid utf-8.');
  });
});
