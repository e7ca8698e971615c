import { expect, test } from 'vitest';
import { loadProject } from '../../src/project/index.js';
import { load, outline, paths, problems } from '../project/load.js';
import { hdldoc, scratch } from '../support/cli.js';

const FILES = {
  'Bender.yml': 'export_include_dirs: [inc]\nsources: [top.sv, gone.sv, {target: test, files: [tb.sv]}]',
  'top.sv': '`include "defs.svh"\nmodule top; unlisted u (); endmodule',
  'tb.sv': 'module tb; top dut (); endmodule',
  'inc/defs.svh': '',
  'inc/unlisted.sv': 'module unlisted; endmodule',
};

test("a manifest's include folders give headers and no units", () => {
  const project = load('Bender.yml', { ...FILES, 'vl.toml': '' });
  expect([paths(project), problems(project)]).toEqual([['top.sv', 'inc/defs.svh'], []]);
  expect(outline(project.hierarchy)).toBe('top(u:unlisted?)');
  expect(project.warnings).toEqual(['Bender.yml:2: Cannot read gone.sv: no such file or folder.']);
});

test('a vl.toml may name the manifest, its targets and what to exclude', () => {
  const toml = '[hdldoc]\ninputs = ["Bender.yml"]\ntargets = ["test"]\nexclude = ["gone.sv"]';
  const project = loadProject({ root: scratch({ ...FILES, 'vl.toml': toml }) });
  expect([outline(project.hierarchy), project.warnings]).toEqual(['tb(dut:top(u:unlisted?))', []]);
});

test('a target without a manifest gets a warning', () => {
  expect(load('tb.sv', FILES, { targets: ['test'] }).warnings).toEqual([expect.stringContaining('has no effect')]);
});

test('a manifest is one after -f and as the configuration too', () => {
  expect(paths(load('-f Bender.yml', FILES))).toContain('top.sv');
  expect(paths(loadProject({ root: scratch(FILES), config: 'Bender.yml' }))).toContain('top.sv');
});

test.each([
  ['run.py', "run it with '--export-json FILE'"],
  ['build.tcl', 'Scripts are never run.'],
  ['osvvm.pro', 'Scripts are never run.'],
  ['chip.qpf', 'Name the .qsf beside it.'],
  ['vl.toml', 'Name it with --config.'],
])('%s is refused with a hint', (name, hint) => {
  expect(() => load(name, { [name]: '' })).toThrow(hint);
});

test("a simulator's script beside sources is only a warning", () => {
  expect(load('tb.sv waves.tcl', FILES).warnings).toEqual([expect.stringContaining('waves.tcl is not a source')]);
});

test('the command takes targets and exclusions, and points out the manifest in a folder', () => {
  const folder = scratch(FILES);
  const { status, stdout, stderr } = hdldoc('json Bender.yml --target test --exclude gone.* --ignore-missing', folder);
  expect([status, stderr, JSON.parse(stdout).hierarchy[0].unit]).toEqual([0, '', 'tb']);
  expect(hdldoc('json . inc', folder).stderr).toBe(
    'note: There is a manifest, Bender.yml. Name it in place of the folder to read only its design.\n',
  );
});
