import { expect, test } from 'vitest';
import { read } from './read.js';

const PUMP = `package: {name: pump}
export_include_dirs: [include]
sources:
  - src/*.sv
  - sv: legacy.v
  - driver.c
  - target: any(Test, all(asic, not(gates)))
    include_dirs: [test, {target: asic, dir: cells}]
    defines: {CHECKS: ~, RATE: 0x10, PADS: {target: asic, value: 4}}
    files:
      - test/tb.sv
      - target: "*"
        files: [$EXTRA/more.vhd]
        external_flists: [ip/all.f]
`;
const readPump = (targets) =>
  read(
    { 'Bender.yml': PUMP, 'ip/all.f': '+define+IP ip.v' },
    'src/b.sv src/a.sv legacy.v test/tb.sv x/more.vhd ip/ip.v',
    { targets, env: { EXTRA: 'x' } },
  );

test('reads what needs no target', () => {
  expect(readPump([])).toMatchObject({
    inputs: ['src/a.sv', 'src/b.sv', 'legacy.v'],
    headerPaths: ['include'],
    languages: { 'legacy.v': 'systemverilog' },
    warnings: [],
  });
});

test('reads the groups, folders and defines of the targets', () => {
  const { inputs, headerPaths, defines } = readPump(['TEST']);
  expect({ inputs: inputs.slice(3), headerPaths, defines }).toEqual({
    inputs: ['test/tb.sv', 'x/more.vhd', 'ip/ip.v'],
    headerPaths: ['include', 'test'],
    defines: { TARGET_TEST: '', CHECKS: '', RATE: '0x10', IP: '' },
  });
  expect(readPump(['asic']).defines.PADS).toBe('4');
  expect(readPump(['asic', 'gates']).inputs).toHaveLength(3);
});

test('finds each dependency once, where Bender puts it', () => {
  const checkout = '.bender/git/checkouts/cells-0123456789abcdef';
  const files = {
    'Bender.yml': `dependencies:
  Cells: {git: url, version: 1.0}
  bus: {path: deps/bus, pass_targets: [wide, {target: never, pass: narrow}]}
  patched: 1.2
  absent: {git: url, rev: main}
  bench: {path: nowhere, target: test}
sources: [top.sv]`,
    'Bender.local': 'overrides: {patched: {path: mine}}',
    'deps/bus/Bender.yml': `dependencies: {cells: 1.0, absent: 1.0}
sources: [{target: wide, files: [wide.sv]}, {target: narrow, files: [narrow.sv]}]`,
    [`${checkout}/Bender.yml`]: 'sources: [cell.sv]',
    'mine/Bender.yml': 'sources: [patch.sv]',
  };
  expect(read(files, `top.sv deps/bus/wide.sv deps/bus/narrow.sv ${checkout}/cell.sv mine/patch.sv`)).toMatchObject({
    inputs: [`${checkout}/cell.sv`, 'deps/bus/wide.sv', 'mine/patch.sv', 'top.sv'],
    warnings: ["Bender.yml:5: The dependency absent was not found: 'bender checkout' fetches it."],
  });
});

test('puts an overriding file in the place of its namesake', () => {
  const manifest = 'sources: [a/ram.sv, top.sv, {override_files: true, files: [b/ram.sv, b/rom.sv]}]';
  expect(read({ 'Bender.yml': manifest }, 'a/ram.sv top.sv b/ram.sv b/rom.sv')).toMatchObject({
    inputs: ['b/ram.sv', 'top.sv'],
    warnings: ['Bender.yml:1: b/rom.sv overrides no file, and is not read.'],
  });
});

test.each(['all(a', 'not(a, b)', 'either(a)', 'a b', 'any(,)'])('refuses the target %j', (target) => {
  expect(() => read({ 'Bender.yml': `sources:\n  - target: ${target}` })).toThrow('Bender.yml:2: Expected a name, *,');
});

test('refuses a cycle', () => {
  const files = { 'Bender.yml': 'dependencies: {b: {path: b}}', 'b/Bender.yml': 'dependencies: {a: {path: ..}}' };
  expect(() => read(files)).toThrow(
    'b/Bender.yml:1: The manifests form a cycle: Bender.yml > b/Bender.yml > Bender.yml.',
  );
});
