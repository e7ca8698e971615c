import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { build, sectionOf, textOf } from './build.js';
import { deadLinks } from './dead-links.js';

function copyOf(folder: string) {
  const root = scratch();
  cpSync(folder, root, { recursive: true });
  return root;
}

describe.each(['html', 'markdown'] as const)('%s', (format) => {
  test('the whole corpus builds without a dead link', async () => {
    const { output, files } = await build(copyOf('corpus'), { format });
    expect(files.length).toBeGreaterThan(50);
    expect(deadLinks(output)).toEqual([]);
  });

  test('the same sources give the same bytes in another folder', async () => {
    const first = await build(copyOf('corpus/demo'), { format });
    const second = await build(copyOf('corpus/demo'), { format });
    expect(first.warnings).toEqual([]);
    expect(second.files.map(second.read)).toEqual(first.files.map(first.read));
  });
});

test('the checker finds a missing file and a missing anchor', async () => {
  const { output } = await build({ 'a.v': 'module m; endmodule' });
  writeFileSync(join(output, 'extra.html'), '<a href="units/n.html"></a><a href="units/m.html#none"></a>');
  expect(deadLinks(output)).toEqual(['extra.html: units/n.html', 'extra.html: units/m.html#none']);
});

const DESIGN = {
  'top.v': '// The chip.\nmodule top; core a (); core b (); pad p (); endmodule',
  'core.v': 'module core (input clk); task probe; endtask function twice; input x; endfunction endmodule',
  'spare.v': 'module spare (input clk); endmodule',
  'defs.vh': '`define X 1',
};

test('the front page has the facts, the hierarchy, and what is outside it', async () => {
  const html = (await build(DESIGN, { project: 'Chip', author: 'Example Works', version: '2.0' })).read('index.html');
  expect(textOf(html)).toContain('Chip Author Example Works Version 2.0 Contents 3 modules, 4 files');
  expect(textOf(sectionOf(html, 'hierarchy'))).toBe('Hierarchy top The chip. core a, b pad p Not in the project');
  expect(textOf(sectionOf(html, 'unconnected-units'))).toBe('Unconnected units spare');
  expect(textOf(sectionOf(html, 'files-without-units'))).toBe('Files without units defs.vh');
});

test('the indexes give each name with the units that declare it', async () => {
  const { read } = await build(DESIGN);
  expect(textOf(read('signals.html'))).toContain('clk core, spare');
  expect(read('tasks.html')).toContain('units/core.html#task.probe');
  expect(read('functions.html')).toContain('units/core.html#function.twice');
  expect(read('files.html')).toContain('source/defs.vh.html');
  expect(textOf(sectionOf(read('units.html'), 'modules'))).toContain('core spare top The chip.');
});

test('a hierarchy that doubles at each level, or is very deep, stays small', async () => {
  const levels = Array.from({ length: 60 }, (_, level) =>
    ['a', 'b'].map((side) => `module ${side}${level}; a${level + 1} x (); b${level + 1} y (); endmodule`),
  );
  const { read } = await build({ 'a.v': levels.flat().join('\n') }, { format: 'markdown' });
  expect(read('index.md').split('\n').length).toBeLessThan(4000);
  expect(read('index.md')).toContain('units/a14.md');
});

test("a unit's page does not grow with the project", async () => {
  const pageAmong = async (count: number) => {
    const others = Array.from({ length: count }, (_, index) => `module other${100 + index}; endmodule`);
    return (await build({ 'a.v': 'module m; endmodule', 'b.v': others.join('\n') })).read('units/m.html');
  };
  expect(await pageAmong(50)).toBe(await pageAmong(20));
});

test('a long source file takes several pages, and links cross them', async () => {
  const source = 'module m;\nwire a;\nwire b;\nwire c;\nassign c = a;\nendmodule\n';
  const { files, output, read } = await build({ 'a.v': source }, { linesPerPage: 2 });
  expect(files.filter((path) => path.startsWith('source/'))).toHaveLength(3);
  expect(read('source/a.v.p3.html')).toContain('href="a.v.html#L2"');
  expect(read('units/m.html')).toContain('../source/a.v.p2.html#L4');
  expect(deadLinks(output)).toEqual([]);
});

test('a missing assets folder is a warning', async () => {
  expect((await build(DESIGN, { assetsDir: 'art' })).warnings).toMatchObject([
    { code: 'assets-not-found', path: 'art' },
  ]);
});

test('progress is reported for each page', async () => {
  const steps: string[] = [];
  await build(
    { 'a.v': 'module m; endmodule' },
    { onProgress: ({ done, total, path }) => steps.push(`${done}/${total} ${path}`) },
  );
  expect([steps[0], steps.at(-1)]).toEqual(['0/8 index.html', '7/8 source/a.v.html']);
});

test.each([
  [{ format: 'pdf' }, /"format"/],
  [{ linesPerPage: 0 }, /"linesPerPage"/],
  [{ pages: { front: '../up.html' } }, /without a folder/],
])('%j is refused', async (options, message) => {
  await expect(build(DESIGN, options as object)).rejects.toThrow(message);
});

test('units that share a name have their own trees, and are told apart by their folders', async () => {
  const board = (name: string) => ({
    [`boards/${name}/rtl/top.v`]: 'module top (input clk); core u (); endmodule',
    [`boards/${name}/rtl/core.v`]: `// The core of ${name}.\nmodule core; endmodule`,
  });
  const { read } = await build({ ...board('east'), ...board('west') });
  expect(textOf(sectionOf(read('index.html'), 'hierarchy'))).toBe(
    'Hierarchy top (east/rtl/) core (east/rtl/) u The core of east. top (west/rtl/) core (west/rtl/) u The core of west.',
  );
  expect(textOf(read('units.html'))).toContain('core east/rtl/ The core of east. core west/rtl/ The core of west.');
  expect(textOf(read('signals.html'))).toContain('clk top (east/rtl/), top (west/rtl/)');
  expect(textOf(read('units/core-2.html'))).toMatch(
    /west\/rtl\/ module core .*Instantiated by Unit In Instances top west\/rtl\/ u/,
  );
});
