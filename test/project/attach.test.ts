import { describe, expect, test } from 'vitest';
import { loadProject, type Project } from '../../src/project/index.js';
import { childNames, find, load, paths, problems } from './load.js';

const read = (texts: Record<string, string>) => loadProject({ texts, inputs: [Object.keys(texts)[0]], config: false });
const includes = (...names: string[]) => names.map((name) => `\`include "${name}"\n`).join('');

function changedBy(project: Project, change: () => void) {
  const before = new Set(project.files);
  change();
  return project.files.filter((file) => !before.has(file)).map(({ path }) => path);
}

describe('an included file of whole declarations', () => {
  const texts = {
    'p.sv': `package p;\n  int first;\n${includes('a.svh', 'all.svh')}  int last;\nendpackage`,
    'a.svh': '// An apple.\nclass a; endclass : a\nparameter SEEDS = 5;',
    'all.svh': `${includes('b.svh')}class middle; endclass\n${includes('c.svh')}`,
    'b.svh': 'class b; endclass',
    'c.svh': 'class c; endclass',
  };

  test('stands where it is included, with the kinds that it has there', () => {
    const project = read(texts);
    expect(childNames(project, 'p')).toEqual(['first', 'a', 'SEEDS', 'b', 'middle', 'c', 'last']);
    expect(find(project, 'p.SEEDS').kind).toBe('constant');
    expect(find(project, 'p.a').doc?.parts[0].range).toMatchObject({ path: 'a.svh', start: { line: 1 } });
    expect(project.fileAt('a.svh')?.comments[0].range).not.toHaveProperty('path');
  });

  test('keeps its declarations when another one changes, and no old tree changes', () => {
    const project = read(texts);
    const [oldFiles, oldText, b] = [project.files, JSON.stringify(project.files), find(project, 'p.b')];
    expect(changedBy(project, () => project.update('a.svh', 'class pear; endclass'))).toEqual(['p.sv', 'a.svh']);
    expect(find(project, 'p.b')).toBe(b);
    expect(childNames(project, 'p')).toContain('pear');
    expect(JSON.stringify(oldFiles)).toBe(oldText);
  });

  test.each([
    ['module m;', 'parameter'],
    ['module m #(parameter A = 1);', 'constant'],
  ])('after %s declares a %s', (heading, kind) => {
    const project = read({ 'm.sv': `${heading}\n${includes('w.svh')}endmodule`, 'w.svh': 'parameter W = 8;' });
    expect(find(project, 'm.W').kind).toBe(kind);
  });

  test('has declarations of its own in each unit that includes it', () => {
    const module = (name: string) => `module ${name};\n${includes('w.svh')}endmodule\n`;
    const project = read({ 'm.sv': module('a') + module('b'), 'w.svh': 'localparam W = 8;' });
    const owners = ['a.W', 'b.W'].map((path) => project.locate(find(project, path))?.ancestors[0].name);
    expect(owners).toEqual(['a', 'b']);
  });

  test('joins a method body in another file to its prototype', () => {
    const project = read({
      'p.sv': `package p;\n${includes('item.svh', 'bodies.svh')}endpackage`,
      'item.svh': 'class item;\n  extern task run();\nendclass',
      'bodies.svh': 'int count;\n\n// Runs it.\ntask item::run(); endtask',
    });
    expect(childNames(project, 'p')).toEqual(['item', 'count']);
    expect(find(project, 'p.item.run').doc?.text).toBe('Runs it.');
  });

  test('gives its headings to the package', () => {
    const sizes = 'int first;\n\n// ---- Bus sizes ----\nparameter A = 1;\nparameter B = 2;';
    const project = read({ 'p.sv': `package p;\n${includes('sizes.svh')}endpackage`, 'sizes.svh': sizes });
    expect(find(project, 'p').groups).toMatchObject([
      { title: 'Bus sizes', members: ['A', 'B'], range: { path: 'sizes.svh', start: { line: 3 } } },
    ]);
    expect(project.fileAt('sizes.svh')).not.toHaveProperty('groups');
  });

  test('is kept in a package whose end is missing', () => {
    const project = read({ 'p.sv': `package p;\n${includes('b.svh')}`, 'b.svh': 'class b; endclass' });
    expect(childNames(project, 'p')).toEqual(['b']);
  });
});

test('an included file may end its includer, or give its ports their directions', () => {
  const project = read({
    'm.v': `module m (a);\n${includes('ports.vh', 'end.vh')}`,
    'ports.vh': 'input [3:0] a;',
    'end.vh': 'endmodule',
  });
  expect(find(project, 'm').children).toMatchObject([{ name: 'a', direction: 'input', type: '[3:0]' }]);
  expect(problems(project)).toEqual([]);
});

test('a module takes its ports from an extern declaration in a header', () => {
  const project = read({
    'm.sv': `${includes('h.svh')}module m (.*); endmodule`,
    'h.svh': 'extern module m (input a);',
  });
  expect(childNames(project, 'm')).toEqual(['a']);
});

test('a guard that another file has used does not switch a file off', () => {
  const guarded = (text: string) => `\`ifndef AGENT\n\`define AGENT\n${text}\n\`endif`;
  const project = load('a.sv b.sv', {
    'a.sv': guarded('package a; endpackage'),
    'b.sv': guarded(`package b;\n${includes('item.svh')}endpackage`),
    'item.svh': 'class item; endclass',
  });
  expect(find(project, 'b.item')).not.toHaveProperty('inactive');
  expect(project.preprocessingOf('b.sv').inactive).toEqual([]);
});

describe('a path', () => {
  const files = {
    'rtl/m.v': `module m;\n${includes('w.vh')}endmodule`,
    'rtl/w.vh': 'wire w;',
    'rtl/n.v': 'module n; endmodule',
  };

  test('may be spelt in any way', () => {
    const project = load('rtl', files);
    for (const path of ['./rtl/m.v', 'rtl\\m.v', `${project.root}/rtl/m.v`, 'rtl/../rtl/m.v']) {
      expect(project.fileAt(path)?.path).toBe('rtl/m.v');
      expect(project.preprocessingOf(path).includes).toHaveLength(1);
      expect(project.tokensOf(path)[1]).toEqual({ kind: 'identifier', text: 'm', start: 7, end: 8 });
      expect([...project.eachTokenOf(path)].map(({ text }) => text).slice(0, 2)).toEqual(['module', 'm']);
    }
    project.update('rtl\\n.v', 'module renamed; endmodule');
    expect(paths(project)).toEqual(['rtl/m.v', 'rtl/n.v', 'rtl/w.vh']);
  });

  test('that is removed is absent until it is updated', () => {
    const project = load('rtl', files);
    expect([project.remove('./rtl/n.v'), project.remove('rtl/n.v'), project.remove('rtl/w.vh')]).toEqual([
      true,
      false,
      true,
    ]);
    expect([paths(project), problems(project)]).toEqual([['rtl/m.v'], ['rtl/m.v:2 include-not-found']]);
    project.update('rtl/w.vh', 'wire back;');
    expect([childNames(project, 'm'), problems(project)]).toEqual([['back'], []]);
  });
});
