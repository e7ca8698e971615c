import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ConfigurationError, readSimulatorArguments } from '../../src/project/index.js';
import { scratch } from '../support/cli.js';

const SOURCES = { 'a.v': '', 'b.sv': '', 'rtl/c.v': '', 'my rtl/d e.v': '', 'work/x.v': '', 'zähler.v': '' };

function read(list: string | Uint8Array, { files = {}, args = ['-f', 'list.f'], env = {} } = {}) {
  const root = scratch({ ...SOURCES, 'list.f': list, ...files });
  const settings = { ...readSimulatorArguments(args, { root, env }), origins: undefined };
  return JSON.parse(JSON.stringify(settings).replaceAll(`${root}/`, ''));
}

test('reads each option that is ours', () => {
  expect(read('+define+A+B=2 +incdir+rtl+work+ -y rtl +libext+.v+.sv -v a.v -g defs.vh b.sv')).toEqual({
    defines: { A: '', B: '2' },
    includePaths: ['rtl', 'work'],
    libraryPaths: ['rtl'],
    libraryExtensions: ['.v', '.sv'],
    libraryFiles: ['a.v'],
    globalIncludes: ['defs.vh'],
    inputs: ['b.sv'],
  });
});

test('reads the seven comment directives', () => {
  const values = 'above+false above_max_empty_lines+3 inline+false header+TRUE sl+false ml+true bcd+false';
  expect(read(values.replace(/\S+/g, '+dvt_extract_comment_$&')).parse).toEqual({
    ...{ above: false, maxEmptyLines: 3, inline: false, header: true },
    ...{ singleLine: false, multiLine: true, docBlock: false },
  });
});

test.each([
  ['comments', '# x.v\n// y.v\na.v // z.v\n/* p.v\nq.v */ b.sv # r.v\nrtl//c.v// s.v', ['a.v', 'b.sv', 'rtl/c.v']],
  ['quotes', `"my rtl/d e.v" 'a.v' "rtl"/c.v`, ['my rtl/d e.v', 'a.v', 'rtl/c.v']],
  ['a path with spaces on its own line', 'a.v\n  my rtl/d e.v  \n', ['a.v', 'my rtl/d e.v']],
  ['continued lines', 'a.v \\\n b.sv', ['a.v', 'b.sv']],
  ['Windows paths', '.\\RTL\\C.V\r\n', ['rtl/c.v']],
  ['decomposed accents', 'za\u0308hler.v', ['zähler.v']],
  ['old Macintosh line ends', '# list\ra.v\rb.sv', ['a.v', 'b.sv']],
  ['UTF-16', Buffer.from('\ufeffa.v\r\nb.sv\r\n', 'utf16le'), ['a.v', 'b.sv']],
  ['options with values', '-l sim.log -work work -L tb -timescale 1ns/1ps -o x.v -odd thing a.v', ['a.v']],
  ['switches', '-sverilog a.v -full64 rtl +v2k -timescale=1ns/1ps b.sv -g2012 -g W=8', ['a.v', 'rtl', 'b.sv']],
  ['foreign sources', 'dpi.cpp waivers.vlt a.v', ['a.v']],
  ['an unset variable in an ignored option', '-l $LOG -odd $ODD a.v', ['a.v']],
])('%s', (_, list, inputs) => {
  expect(read(list)).toEqual({ inputs });
});

test('expands environment variables', () => {
  const list = '$R/c.v ${R}/c.v $(R)/c.v "$M/d e.v" +incdir+$R +define+T=$time';
  expect(read(list, { env: { R: 'rtl', M: 'my rtl' } })).toEqual({
    inputs: ['rtl/c.v', 'rtl/c.v', 'rtl/c.v', 'my rtl/d e.v'],
    includePaths: ['rtl'],
    defines: { T: '$time' },
  });
});

test('keeps ticks, sums and escaped quotes in macro bodies', () => {
  const { defines } = read(`+define+M=8'hff +define+Z='0 +define+O='1 +define+N=4+1 +define+S=\\"x\\" +define+T="a b"`);
  expect(defines).toEqual({ M: "8'hff", Z: "'0", O: "'1", N: '4+1', S: '"x"', T: 'a b' });
});

test('takes paths from the working folder with -f and from the list with -F', () => {
  const files = { 'rtl/own.f': 'a.v', 'rtl/a.v': '', 'rtl/near.f': 'c.v' };
  expect(read('-f rtl/own.f', { files }).inputs).toEqual(['a.v']);
  expect(read('-F rtl/own.f', { files }).inputs).toEqual(['rtl/a.v']);
  expect(read('rtl/own.f', { files }).inputs).toEqual(['rtl/a.v']);
  expect(read('-f rtl/near.f', { files }).inputs).toEqual(['rtl/c.v']);
});

test('lets the command line win over a list that comes after it', () => {
  const args = ['+define+W=1', '+dvt_extract_comment_sl+true', '-f', 'list.f'];
  const expected = { defines: { W: '1' }, parse: { singleLine: true } };
  expect(read('+define+W=2 +dvt_extract_comment_sl+false', { args })).toEqual(expected);
});

test('reads a list once however often it is named', () => {
  const lists = Array.from({ length: 60 }, (_, i) => [`${i}.f`, i < 59 ? `-f ${i + 1}.f -f ${i + 1}.f` : 'a.v']);
  expect(read('-f 0.f', { files: Object.fromEntries(lists) }).inputs).toEqual(['a.v']);
});

describe('says where and what', () => {
  test.each([
    ['a.v\ngone.v', 'list.f:2: Cannot read gone.v: no such file or folder.'],
    ['-f gone.f', 'list.f:1: Cannot read gone.f: no such file or folder.'],
    ['-f list.f', 'list.f:1: The file lists form a cycle: list.f > list.f.'],
    ['\n-f', 'list.f:2: Expected the name of a file list after -f.'],
    ['-y +libext+.v', 'list.f:1: Expected a folder after -y.'],
    ['$NOPE/a.v', 'list.f:1: $NOPE/a.v: The environment variable $NOPE is not set.'],
    ['"a.v', 'list.f:1: Expected a closing " on this line.'],
    ['a.v\n/* b.sv', 'list.f:2: This /* is never closed.'],
    ['+define+4=x', 'list.f:1: Expected NAME, NAME=BODY'],
    ['+dvt_extract_comment_ml+1', "list.f:1: Expected true or false after +dvt_extract_comment_ml+, not '1'."],
    ['+dvt_extract_comment_above_max_empty_lines+-1', 'Expected a whole number'],
    ['+dvt_extract_comment_below+true', 'Expected one of above, '],
    ['\x7fELF\x02\x01\0\0\0\0\x03', 'Cannot read list.f: it is not text'],
  ])('%j', (list, message) => {
    expect(() => read(list)).toThrow(message);
    expect(() => read(list)).toThrow(ConfigurationError);
  });
});

test('takes a quoted include path with spaces', () => {
  const root = scratch(SOURCES);
  expect(readSimulatorArguments(['+incdir+my rtl'], { root }).includePaths).toEqual([join(root, 'my rtl')]);
  expect(read('+incdir+"my rtl"\n+incdir+my rtl\n-y my rtl')).toEqual({
    includePaths: ['my rtl', 'my rtl'],
    libraryPaths: ['my rtl'],
  });
});

test.each([
  ['-- not b.sv\n--------\na.v -- nor rtl/c.v', 'a.v'],
  ['a.v# the top', 'a.v'],
  ['my\\ rtl/d\\ e.v', 'my rtl/d e.v'],
])('reads only the one file in %j', (list, path) => {
  expect(read(list)).toEqual({ inputs: [path] });
});

describe('follows the spellings of other simulators', () => {
  const files = { 'types.pkg': 'package types; endpackage', 'rules.txt': 'tree {top} {on};', 'cmd.txt': 'a.v' };

  test.each([
    ['-DA -DB=2 -D C -define D=4 -DEFINE E -d F=6', { defines: { A: '', B: '2', C: '', D: '4', E: '', F: '6' } }],
    ['-DA -DB -UA -DEBUG -CFLAGS -DC', { defines: { B: '' } }],
    ['-Irtl -I work -incdir rtl -INCDIR work -i rtl', { includePaths: ['rtl', 'work', 'rtl', 'work', 'rtl'] }],
    ['-yrtl -ydir work +libdir+rtl+work', { libraryPaths: ['rtl', 'work', 'rtl', 'work'] }],
    ['-libext .v,.sv -Y.vl', { libraryExtensions: ['.v', '.sv', '.vl'] }],
    ['--top-module a --top-module=b -top work.c:sv -s d', { tops: ['a', 'b', 'c', 'd'] }],
    ['-l a.v -l sim.log', { libraryFiles: ['a.v'] }],
    ['-FI a.v', { globalIncludes: ['a.v'] }],
    ['-c cmd.txt b.sv', { inputs: ['a.v', 'b.sv'] }],
    ['-ccmd.txt', { inputs: ['a.v'] }],
    ['-c a.v -s b.sv', { inputs: ['a.v', 'b.sv'] }],
    ['-sysv_ext .sv,.svh -vlog_ext +.v,.vh -ext .sv a.v', { inputs: ['a.v'] }],
    ['-sverilog\ntypes.pkg', { inputs: ['types.pkg'] }],
    ['-sverilog types.pkg -xprop rules.txt', { inputs: ['types.pkg'] }],
  ])('%j', (list, expected) => {
    expect(read(list, { files })).toEqual(expected);
  });

  test('reads a bare list after a switch', () => {
    expect(read('a.v', { args: ['-sverilog', 'list.f'] })).toEqual({ inputs: ['a.v'] });
  });
});

test.each([
  ['-o a.v', 'list.f:1: a.v is not read, because it is the value of -o.'],
  ['-D3D', "list.f:1: Expected NAME, NAME=BODY or NAME(ARGUMENTS)=BODY after -D, not '3D'."],
  ['-top', 'list.f:1: Expected a unit after -top.'],
  ['\nip.xci', 'list.f:2: ip.xci is not a source, and not a manifest that hdldoc reads.'],
])('warns of what %j leaves unread', (list, warning) => {
  expect(read(list)).toEqual({ warnings: [expect.stringContaining(warning)] });
});
