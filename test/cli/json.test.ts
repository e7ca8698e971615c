import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { jsonPieces } from '../../src/cli/json-pieces.js';
import { parse } from '../../src/index.js';
import { loadProject } from '../../src/project/index.js';
import { CLI, hdldoc, scratch } from '../support/cli.js';

const SOURCE =
  '// Header\n\n\nmodule m;\n// Above\n\nwire a; // Inline\n/* Block */ wire b;\n/** Doc */ wire c;\n//@ *Own*\n`ifdef X wire d; `endif\nendmodule';
const NETLIST = `module n;\n${'leaf u (.a(b)); // c\n'.repeat(5000)}endmodule`;

test('prints the files, the hierarchy and the diagnostics', () => {
  const { status, stdout, stderr } = hdldoc('json rtl', { 'rtl/m.v': SOURCE });
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toEqual({
    schemaVersion: 1,
    files: [parse(SOURCE, { path: 'rtl/m.v' })],
    hierarchy: [{ unit: 'm', children: [] }],
    diagnostics: [],
  });
});

test.each([
  ['--no-above --no-header', { above: false, header: false }],
  ['--no-inline --max-empty-lines=0 --no-doc-block', { inline: false, maxEmptyLines: 0, docBlock: false }],
  ['--no-single-line --no-multi-line', { singleLine: false, multiLine: false }],
  ['--preset teroshdl --marker @ --markup none', { preset: 'teroshdl', marker: '@', markup: 'none' }],
  ['--language systemverilog --encoding gbk --define X=a+b', { language: 'systemverilog', defines: { X: '' } }],
] as const)('takes %s', (flags, options) => {
  const { files } = JSON.parse(hdldoc(`json m.v ${flags}`, { 'm.v': SOURCE }).stdout);
  expect(files).toEqual([parse(SOURCE, { path: 'm.v', ...options })]);
  expect(files).not.toEqual([parse(SOURCE, { path: 'm.v' })]);
});

test('takes its own options from a file list, where the command line wins', () => {
  const files = { 'm.v': SOURCE, 'l.f': '--markup none --preset teroshdl --trace-depth 3 --fancy -o simv m.v' };
  const { stdout } = hdldoc('json --preset dvt -full64 --top-module x -f l.f', files);
  expect(JSON.parse(stdout).files).toEqual([parse(SOURCE, { path: 'm.v', preset: 'dvt', markup: 'none' })]);
});

test('gives the same trees as the library does', () => {
  const root = fileURLToPath(new URL('../../corpus', import.meta.url));
  expect(JSON.parse(hdldoc('json .', root).stdout).files).toEqual(loadProject({ root, inputs: ['.'] }).files);
});

test('indents with --pretty', () => {
  const { stdout } = hdldoc('json --pretty m.v', { 'm.v': SOURCE });
  expect(stdout).toBe(`${JSON.stringify(JSON.parse(stdout), null, 2)}\n`);
});

test('reads standard input', () => {
  const input = 'entity e is end;';
  expect(JSON.parse(hdldoc('json -', {}, { input }).stdout).files).toMatchObject([
    { path: '<stdin>', language: 'vhdl' },
  ]);
  expect(JSON.parse(hdldoc('json - --stdin-path rtl/e.vhd', {}, { input }).stdout).files[0].path).toBe('rtl/e.vhd');
});

test('exits with 1 on a source error, and still prints the rest', () => {
  const { status, stdout, stderr } = hdldoc('json m.v', { 'm.v': 'module m;\nwire [;\nendmodule' });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^m\.v:2:\d+: error: .* \[syntax-error\]\n$/);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ path: 'm.v', code: 'syntax-error' }]);
});

test.each([
  ['json', 'no input'],
  ['jsno', 'Did you mean json?'],
  ['json gone.v', 'Cannot read gone.v'],
  ['json m.v --prest dvt', "unknown option '--prest'. Did you mean --preset?"],
  ['json m.v --frobnicate', "unknown option '--frobnicate'"],
  ['json -f l.f', "l.f:2: unknown option '--makrup'"],
  ['json m.v --preset x', 'It must be one of auto, dvt, teroshdl.'],
  ['json m.v --max-empty-lines', 'argument missing'],
  ['json m.v --config gone.toml', 'Cannot read gone.toml'],
])('exits with 2 on %s', (args, message) => {
  const { status, stdout, stderr } = hdldoc(args, { 'm.v': '', 'l.f': 'm.v\n--makrup none' });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('    at ');
});

test.each([
  ['--version', /^\d+\.\d+\.\d+\n$/],
  ['json --version', /^\d+\.\d+\.\d+\n$/],
  ['--help', /json[^]*lint[^]*site[^]*template[^]*v2html/],
  ['json -h', /--preset[^]*\+incdir\+/],
  ['help json', /--preset/],
])('answers %s', (args, expected) => {
  expect(hdldoc(args)).toMatchObject({ status: 0, stdout: expect.stringMatching(expected) });
});

test.each(['', '  '])('writes a large tree in pieces that join to its JSON, with indent %j', (indent) => {
  const value = { files: [parse(NETLIST)], hierarchy: [], absent: undefined };
  const pieces = [...jsonPieces(value, indent)];
  expect(pieces.join('') === JSON.stringify(value, null, indent)).toBe(true);
  expect(pieces.every(({ length }) => length < 10_000)).toBe(true);
});

test('ends quietly when the reader closes the pipe', async () => {
  const child = spawn(process.execPath, [CLI, 'json', 'n.v'], { cwd: scratch({ 'n.v': NETLIST }) });
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([errors, status]).toEqual([[], 0]);
});

test("ignores Verilator's --language, which names a standard", () => {
  const { status, stdout } = hdldoc('json -f l.vc', { 'l.vc': '--language 1800-2017\nm.v', 'm.v': '' });
  expect([status, JSON.parse(stdout).files[0].language]).toEqual([0, 'verilog']);
});

test('prints long texts of wide characters whole, also one that is larger than its buffer', () => {
  const raws = [50_000, 50_000, 400_000, 50_000].map((length) => `/* ${'状§'.repeat(length / 2)} */`);
  const files = Object.fromEntries(raws.map((raw, i) => [`rtl/${i}.v`, `module m${i}; endmodule\n${raw}`]));
  const printed = JSON.parse(hdldoc('json rtl', files).stdout).files.map(({ comments }) => comments[0].raw);
  expect(printed.map((raw, i) => raw === raws[i])).toEqual([true, true, true, true]);
});
