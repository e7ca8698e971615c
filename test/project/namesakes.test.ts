import { describe, expect, test } from 'vitest';
import type { Instance, Unit } from '../../src/index.js';
import { evaluate, loadProject, type ProjectOptions } from '../../src/project/index.js';
import { find, outline, problems } from './load.js';

const read = (texts: Record<string, string>, options: ProjectOptions = {}) =>
  loadProject({ root: '/project', texts, config: false, ...options });
const module = (name: string, body = '') => `module ${name}; ${body} endmodule\n`;
const entity = (name: string, body = '', head = '') =>
  `entity ${name} is end;\narchitecture rtl of ${name} is ${head} begin ${body} end;\n`;

describe('units that share a name', () => {
  const boards = {
    'a/rtl/core.v': module('core', 'usb u ();'),
    'a/top.v': module('top', 'core c ();'),
    'b/old/deep/core.v': module('core', 'isa u ();'),
    'b/rtl/core.v': module('core', 'pcie u ();'),
    'b/top.v': module('top', 'core c ();'),
  };

  test('are each a top, and an instance takes the nearest', () => {
    expect(outline(read(boards).hierarchy)).toBe('top(c:core(u:usb?)) core(u:isa?) top(c:core(u:pcie?))');
  });

  test('can be told apart in the hierarchy', () => {
    const project = read(boards);
    const [node] = project.hierarchy[2].children;
    const { unit, instance } = project.originOf(node);
    expect([node.path, unit?.file.path, instance?.file.path]).toEqual(['b/rtl/core.v', 'b/rtl/core.v', 'b/top.v']);
    expect(node.children[0]).not.toHaveProperty('path');
    expect(project.candidatesOf(instance?.declaration as Instance)).toHaveLength(3);
  });

  test('have the architectures that lie nearest', () => {
    const project = read({
      'x/e.vhd': 'entity e is end;',
      'y/e.vhd': 'entity e is end;',
      'y/tests/one.vhd': 'architecture one of e is begin end;',
    });
    const counts = project.files
      .slice(0, 2)
      .map((file) => project.architecturesOf(file.declarations[0] as Unit).length);
    expect(counts).toEqual([0, 1]);
  });
});

describe('VHDL libraries', () => {
  const vhdlLibraries = { '/project/a.vhd': 'alpha', '/project/b.vhd': 'beta', '/project/t.vhd': 'beta' };
  const withTop = (top: string, tops = ['t']) =>
    read({ 'a.vhd': entity('fifo'), 'b.vhd': entity('fifo'), 't.vhd': top }, { vhdlLibraries, tops });

  test.each([
    ['u : entity alpha.fifo;', '', 'a.vhd'],
    ['u : entity work.fifo;', '', 'b.vhd'],
    ['u : entity gamma.fifo;', '', undefined],
    ['u : component fifo;', '', 'b.vhd'],
    ['u : component fifo;', 'use alpha.all;', 'a.vhd'],
    ['u : entity fifo;', 'use alpha.all;', 'a.vhd'],
    ['u : entity fifo;', 'use alpha.other;', 'b.vhd'],
    ['u : component fifo;', 'for u : fifo use entity ALPHA.fifo;', 'a.vhd'],
  ])('bind %s after %j to %s', (body, head, path) => {
    const project = withTop(entity('t', body, head));
    expect(project.unitOf(find(project, 'rtl.u') as Instance)?.file.path).toBe(path);
    expect(problems(project)).toEqual([]);
  });

  test('give a component the entity, and a constant the value, of the library whose package is used', () => {
    const library = (width: number) =>
      `${entity('fifo')} package parts is constant W : natural := ${width}; component fifo end component; end;`;
    const top = entity('t', 'u : component fifo;', 'use alpha.parts.all; constant N : natural := W;');
    const texts = { 'a.vhd': library(8), 'b.vhd': library(16), 't.vhd': `library alpha; ${top}` };
    const project = read(texts, { vhdlLibraries });
    expect(project.unitOf(find(project, 'rtl.u') as Instance)?.file.path).toBe('a.vhd');
    expect(evaluate(project).valueOf(find(project, 'rtl.N'))).toBe('8');
  });

  test('may be named in a top', () => {
    expect(withTop(entity('t'), ['beta.fifo']).hierarchy).toEqual([{ unit: 'fifo', path: 'b.vhd', children: [] }]);
  });

  test('that nothing describes hold every unit but the one that names them', () => {
    const project = read({ 'd.vhd': entity('ram', 'u : entity vendor.ram; v : entity vendor.ecc;') + entity('ecc') });
    expect(outline(project.hierarchy)).toBe('ram(u:ram? v:ecc)');
  });
});

describe('a configuration', () => {
  const design =
    entity('slow') +
    entity('fast') +
    entity('lane', 'g : for i in 0 to 1 generate m : component mult; end generate;') +
    entity('chip', 'l : component lane;');
  const configuration = (name: string) => `configuration with_${name} of chip is for rtl
    for l : lane use entity work.lane; for rtl for g for all : mult use entity work.${name}; end for; end for; end for; end for;
  end for; end;\n`;
  const texts = { 'd.vhd': design + configuration('slow') + configuration('fast') };

  test('binds at every level, and what it binds is no top', () => {
    expect(outline(read(texts).hierarchy)).toBe('chip(l:lane(m:slow))');
  });

  test('can be the top', () => {
    expect(outline(read(texts, { tops: ['WITH_FAST'] }).hierarchy)).toBe('chip(l:lane(m:fast))');
  });
});

test('a specification holds only for the instances beside it', () => {
  const body = 'a : component pad; g : if true generate b : component pad; end generate;';
  const project = read({ 'd.vhd': entity('ddr') + entity('t', body, 'for all : pad use entity work.ddr;') });
  expect(outline(project.hierarchy)).toBe('t(a:ddr b:pad?)');
});

test('a module that is bound into another is no top', () => {
  expect(outline(read({ 'd.sv': module('checks') + module('t') + 'bind t checks c ();' }).hierarchy)).toBe('t');
});
