import { describe, expect, test } from 'vitest';
import type { Instance, Unit } from '../../src/index.js';
import { loadProject } from '../../src/project/index.js';
import { childNames, find, load, outline, paths, problems } from './load.js';

const read = (texts: Record<string, string>) => loadProject({ texts, config: false });
const module = (name: string, body = '') => `module ${name}; ${body} endmodule\n`;
const entity = (name: string) => `entity ${name} is end;\n`;
const architecture = (name: string, of: string, body = '', head = '') =>
  `architecture ${name} of ${of} is ${head} begin ${body} end;\n`;

describe('the hierarchy', () => {
  test.each([
    ['generate branches', module('t', 'if (1) a x (); else for (;;) begin a y (); end') + module('a'), 't(x:a y:a)'],
    ['inactive instances', module('t', '`ifdef X a x (); `else a y (); `endif') + module('a'), 't(y:a)'],
    ['gates and unknown units', module('t', 'nand g (y, a, b); ram r ();'), 't(r:ram?)'],
    ['recursion', module('t', 'if (N) t x ();'), 't(x:t<recursion>)'],
    [
      'a ring without a top',
      module('c') + module('a', 'b x (); c z ();') + module('b', 'a y ();'),
      'a(x:b(y:a<recursion>) z:c)',
    ],
    ['interfaces', 'interface i; endinterface interface spare; endinterface ' + module('t', 'i x ();'), 't(x:i)'],
    ['letter case in Verilog', module('t', 'A x ();') + module('a'), 't(x:A?) a'],
    [
      'names of object properties',
      module('constructor', '__proto__ x ();') + module('__proto__'),
      'constructor(x:__proto__)',
    ],
  ])('with %s', (_, text, expected) => {
    expect(outline(read({ 'd.sv': text }).hierarchy)).toBe(expected);
  });

  test('crosses languages in both directions', () => {
    const project = read({
      'top.sv': module('top', 'CORE u ();'),
      'core.vhd': entity('Core') + architecture('rtl', 'CORE', 'p : PHY port map (a);'),
      'phy.v': module('phy'),
    });
    expect(outline(project.hierarchy)).toBe('top(u:Core(p:phy))');
  });

  const library =
    entity('x') +
    entity('y') +
    entity('alu') +
    architecture('fast', 'alu', 'i : entity work.x;') +
    architecture('slow', 'alu', 'i : entity work.y;') +
    'configuration quick of alu is for fast end for; end;\n' +
    entity('t');

  test.each([
    ['the last architecture', 'u : entity work.alu;', '', '', 'y'],
    ['a named architecture', 'u : entity work.alu(FAST);', '', '', 'x'],
    ['a configuration', 'u : configuration work.quick;', '', '', 'x'],
    ['a binding', 'u : component c;', 'for all : c use entity work.alu(fast);', '', 'x'],
    [
      'a configured binding',
      'u : component c;',
      '',
      'configuration k of t is for a for u : c use configuration work.quick; end for; end for; end;',
      'x',
    ],
  ])('follows %s in VHDL', (_, body, head, after, leaf) => {
    const project = read({ 'd.vhd': library + architecture('a', 't', body, head) + after });
    expect(outline(project.hierarchy)).toBe(`t(u:alu(i:${leaf}))`);
  });

  test.each([
    ['doubles at each level', 40, 'N a (); N b ();'],
    ['is very deep', 5000, 'N a ();'],
  ])('ends when it %s', (_, count, body) => {
    const text = Array.from({ length: count }, (_, i) => module(`m${i}`, body.replaceAll('N', `m${i + 1}`))).join('');
    const project = read({ 'd.v': text });
    expect(project.hierarchy.length).toBe(1);
    expect(project.diagnostics.map(({ code }) => code)).toEqual(['hierarchy-truncated']);
  });

  test('refuses a top that is not there', () => {
    expect(() => load('d.v', { 'd.v': module('a') }, { tops: ['b'] })).toThrow("The top unit 'b' is not declared");
  });
});

test('reports a duplicate, and binds to the one in the same file', () => {
  const project = read({ 'a.v': module('leaf'), 'b.v': '\n' + module('leaf') + module('t', 'leaf u ();') });
  expect(project.diagnostics).toMatchObject([
    { path: 'b.v', code: 'duplicate-unit', message: "The module 'leaf' is already declared at a.v:1." },
  ]);
  expect(project.unitOf(find(project, 't.u') as Instance)?.file.path).toBe('b.v');
  expect(outline(project.hierarchy)).toBe('leaf t(u:leaf)');
});

test('finds no duplicate in exclusive branches or in a package body', () => {
  const project = read({
    'a.v': '`ifdef X\n' + module('m') + '`else\n' + module('m') + '`endif',
    'p.vhd': 'package p is end;',
    'p_body.vhd': 'package body p is end;',
  });
  expect(problems(project)).toEqual([]);
});

test('tells who instantiates a unit', () => {
  const project = read({ 'd.v': module('a', 'leaf x ();') + module('b', 'leaf y ();') + module('leaf') });
  const users = project.instancesOf(find(project, 'leaf') as Unit);
  expect(users.map(({ ancestors, declaration }) => `${ancestors[0].name}.${declaration.name}`)).toEqual(['a.x', 'b.y']);
});

describe('units that are not listed', () => {
  const files = {
    'top.sv': module('top', 'import cfg::*; mid u (); `ifdef X spare s (); `endif'),
    'lib/mid.v': module('mid', 'leaf u ();') + module('helper'),
    'lib/leaf.sv': module('leaf'),
    'lib/cfg.sv': 'package cfg; endpackage',
    'lib/spare.v': module('spare', 'top t ();'),
  };

  test.each(['-y lib', '+incdir+lib'])('come on demand with %s', (args) => {
    const project = load(`top.sv ${args}`, files);
    expect(paths(project)).toEqual(['top.sv', 'lib/mid.v', 'lib/cfg.sv', 'lib/leaf.sv']);
    expect(outline(project.hierarchy)).toBe('top(u:mid(u:leaf))');
    expect(paths(project).map((path) => project.isLibrary(path))).toEqual([false, true, true, true]);
  });

  test('have only the extensions of +libext+', () => {
    expect(outline(load('top.sv -y lib +libext+.v', files).hierarchy)).toBe('top(u:mid(u:leaf?))');
  });

  test('are found on an include path whatever their file is called', () => {
    const project = load('t.v +incdir+ip/**', {
      't.v': module('t', 'core u ();'),
      'ip/a.v': '// module core is elsewhere',
      'ip/x/e.vhd': entity('CORE'),
      'ip/x/r.vhd': architecture('rtl', 'core', 'p : entity work.pll;'),
    });
    expect(paths(project)).toEqual(['t.v', 'ip/x/e.vhd', 'ip/x/r.vhd']);
  });

  test('are all loaded with cache_workspace_on_open, which changes no top', () => {
    const toml = '[verilog]\ninclude_paths = ["lib"]\n';
    const cached = load('top.sv', { ...files, 'vl.toml': toml });
    expect(paths(cached)).toContain('lib/spare.v');
    expect(outline(cached.hierarchy)).toBe('top(u:mid(u:leaf))');
    const lazy = load('top.sv', { ...files, 'vl.toml': `${toml}[vls]\ncache_workspace_on_open = false` });
    expect(paths(lazy)).not.toContain('lib/spare.v');
  });

  test('lose to listed ones without a complaint', () => {
    const project = load(
      '-v cells.v t.v',
      { 'cells.v': module('c') + module('d'), 't.v': module('t', 'c u ();'), 'c.v': module('c') },
      { inputs: ['c.v'] },
    );
    expect(project.findUnit('c')?.file.path).toBe('c.v');
    expect([outline(project.hierarchy), problems(project)]).toEqual(['t(u:c)', []]);
  });
});

describe('update', () => {
  const texts = {
    'defs.v': '`define PORTS input a',
    'user.v': 'module user (`PORTS); `include "body.vh"\nendmodule',
    'other.v': module('other'),
    'body.vh': 'wire w;',
  };

  test.each([
    ['other.v', module('other', 'user u ();'), ['other.v']],
    ['defs.v', '`define PORTS input a, b', ['defs.v', 'user.v', 'body.vh']],
    ['defs.v', '// Ports\n`define PORTS input a', ['defs.v']],
    ['./body.vh', 'wire v;', ['user.v', 'body.vh']],
    ['new.v', module('added'), ['new.v']],
  ])('of %s to %j parses only what changes', (path, text, changed) => {
    const project = load('defs.v user.v other.v', texts);
    const before = new Set(project.files);
    project.update(path, text);
    expect(project.files.filter((file) => !before.has(file)).map((file) => file.path)).toEqual(changed);
    expect(project.textOf(path)).toBe(text);
  });

  test('renews the design', () => {
    const project = load('defs.v user.v other.v -y lib', { ...texts, 'lib/cell_a.v': module('cell_a') });
    project.update('body.vh', 'other o (); cell_a c ();');
    expect(childNames(project, 'user')).toEqual(['a', 'o', 'c']);
    expect(outline(project.hierarchy)).toBe('user(o:other c:cell_a)');
    project.update('user.v', 'module user (;');
    expect(paths(project)).toEqual(['defs.v', 'user.v', 'other.v']);
    expect(problems(project)).toContain('user.v:1 syntax-error');
  });
});
