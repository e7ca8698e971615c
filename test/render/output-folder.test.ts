import fc from 'fast-check';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { loadProject } from '../../src/project/index.js';
import { writeSite, type SiteOptions } from '../../src/render/index.js';
import { scratch } from '../support/cli.js';
import { build } from './build.js';
import { deadLinks } from './dead-links.js';
import { disk, Killed } from './fake-disk.js';

// Test files share their modules, and these must be loaded anew to get the faulty disk.
vi.hoisted(() => vi.resetModules());
vi.mock('node:fs', async (original) => (await import('./fake-disk.js')).withFaults(await original()));
afterEach(() => void Object.assign(disk, { changesLeft: Infinity, ignoresCase: false }));

const LIST = '.hdldoc-files.json';
const FILES = { 'a.v': 'module a; endmodule', 'old/b.v': 'module b; endmodule', 'old/c.v': 'module c; endmodule' };

/** Every file below a folder, hidden ones too, with its content. */
function contentsOf(folder: string) {
  const paths = fs.existsSync(folder) ? (fs.readdirSync(folder, { recursive: true }) as string[]) : [];
  const files = paths.filter((path) => fs.lstatSync(join(folder, path)).isFile()).sort();
  return Object.fromEntries(files.map((path) => [path, fs.readFileSync(join(folder, path), 'utf8')]));
}

function put(folder: string, path: string, text: string) {
  fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
  fs.writeFileSync(join(folder, path), text);
}

/** Builds the site of one source text into `site`. */
function buildText(root: string, text: string, options: SiteOptions = {}) {
  return writeSite(loadProject({ root, texts: { 'rtl/a.v': text }, config: false }), options);
}

describe('a rebuild', () => {
  test('touches no file whose content stays the same', async () => {
    const { root, output } = await build(FILES);
    const paths = Object.keys(contentsOf(output));
    for (const path of paths) fs.utimesSync(join(output, path), 0, 0);
    const touched = () => paths.filter((path) => fs.statSync(join(output, path)).mtimeMs > 0);
    await build(root);
    expect(touched()).toEqual([]);
    put(root, 'a.v', 'module a;  endmodule');
    await build(root);
    expect(touched()).toEqual([LIST, 'source/a.v.html']);
  });

  test('removes its stale files, but not those that others wrote or changed', async () => {
    const { root, output } = await build({ ...FILES, 'site/units/mine.html': 'mine' });
    put(output, 'units/c.html', 'edited');
    fs.rmSync(join(root, 'old'), { recursive: true });
    await build(root);
    expect(Object.keys(contentsOf(join(output, 'units')))).toEqual(['a.html', 'c.html', 'mine.html']);
    expect(fs.existsSync(join(output, 'source/old'))).toBe(false);
  });

  test('changes nothing when a page was edited, unless it is forced', async () => {
    const { root, output, read } = await build(FILES);
    put(output, 'units/c.html', 'edited');
    put(root, 'new.v', 'module added; endmodule');
    const before = contentsOf(output);
    await expect(build(root)).rejects.toThrow(/changed since: units\/c\.html\. .*--force/);
    expect(contentsOf(output)).toEqual(before);
    await build(root, { force: true });
    expect(read('units/c.html')).toContain('<h1>');
  });

  test('follows no entry of an edited list out of the folder', async () => {
    const { root, output, read } = await build({ ...FILES, 'site/notes.txt': 'mine' });
    const { files } = JSON.parse(read(LIST));
    put(root, 'copy.html', read('index.html'));
    fs.symlinkSync(root, join(output, 'up'));
    const paths = [
      '../copy.html',
      join(root, 'copy.html'),
      'up/copy.html',
      'notes.txt',
      '.',
      'units',
      './index.html',
      '\0',
    ];
    for (const path of paths) files[path] = files['index.html'];
    put(output, LIST, JSON.stringify({ version: 2, files }));
    await build(root);
    for (const path of ['copy.html', 'site/notes.txt', 'site/index.html'])
      expect(fs.existsSync(join(root, path))).toBe(true);
  });

  test.each(['{', 'null', '["units/mine.html"]'])('removes nothing when the list is %s', async (list) => {
    const { read } = await build({ ...FILES, [`site/${LIST}`]: list, 'site/units/mine.html': 'mine' });
    expect(read('units/mine.html')).toBe('mine');
  });

  test('refuses the list of a later version', async () => {
    await expect(build({ ...FILES, [`site/${LIST}`]: '{"version": 3}' })).rejects.toThrow(/from a later hdldoc/);
  });

  test('never writes through a symbolic link, even when it is forced', async () => {
    const root = scratch({ ...FILES, 'elsewhere/keep.txt': 'keep' });
    fs.mkdirSync(join(root, 'site'));
    fs.symlinkSync(join(root, 'elsewhere/keep.txt'), join(root, 'site/index.html'));
    await expect(build(root)).rejects.toThrow(/: index\.html\. /);
    fs.symlinkSync(join(root, 'elsewhere'), join(root, 'site/units'));
    await expect(build(root, { force: true })).rejects.toThrow(/units: it is a symbolic link/);
    fs.unlinkSync(join(root, 'site/units'));
    await build(root, { force: true });
    expect(contentsOf(join(root, 'elsewhere'))).toEqual({ 'keep.txt': 'keep' });
  });

  test('never takes assets that were in place for its own', async () => {
    const { root, read } = await build({ ...FILES, 'site/assets/mine.css': 'mine' }, { assetsDir: 'site/assets' });
    expect(read('index.html')).toContain('href="assets/mine.css"');
    await build(root, { assetsDir: 'site/assets' });
    put(root, 'new.v', 'module added; endmodule');
    await build(root);
    expect([read('assets/mine.css'), read('assets/search-index.js').includes('added')]).toEqual(['mine', true]);
  });

  test('follows a unit whose name changes its letter case, on a disk that ignores it', async () => {
    const root = scratch();
    disk.ignoresCase = true;
    await buildText(root, 'module Fifo; endmodule');
    await buildText(root, 'module fifo; endmodule');
    expect(fs.readdirSync(join(root, 'site/units'))).toEqual(['fifo.html']);
  });
});

describe('an image', () => {
  const showing = (path: string) => `//! ![a](${path})\nmodule m; endmodule`;

  test.each([false, true])("takes another name than the user's file, with force %s", async (force) => {
    const root = scratch({ 'rtl/a.png': 'from rtl', 'site/images/a.png': 'mine' });
    for (let run = 0; run < 2; run++) await buildText(root, showing('a.png'), { force });
    expect(contentsOf(join(root, 'site/images'))).toEqual({ 'a.png': 'mine', 'a-2.png': 'from rtl' });
    expect(deadLinks(join(root, 'site'))).toEqual([]);
  });

  test('that we copied is kept once a comment has named the copy', async () => {
    const root = scratch({ 'rtl/a.png': 'pixels' });
    for (const text of [showing('a.png'), showing('../site/images/a.png'), 'module m; endmodule'])
      await buildText(root, text);
    expect(contentsOf(join(root, 'site/images'))).toEqual({ 'a.png': 'pixels' });
  });

  test('goes into another folder when `images` is a symbolic link', async () => {
    const root = scratch({ 'rtl/a.png': 'pixels', 'site/notes.txt': '' });
    fs.symlinkSync('../rtl', join(root, 'site/images'));
    expect((await buildText(root, showing('a.png'))).files).toContain('images-2/a.png');
  });
});

test('a folder with a list of version 1 rebuilds, and keeps every image', async () => {
  const old = {
    'index.html': 'old front',
    'units/gone.html': 'old unit',
    'images/mine.png': 'mine',
    'images/a.png': 'old pixels',
    'assets/gone.png': 'old asset',
    'assets/logo.png': 'old logo',
  };
  const hashOf = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 32);
  const list = Object.fromEntries(Object.entries(old).map(([path, text]) => [path, hashOf(text)]));
  const root = scratch({ 'rtl/a.png': 'new pixels', 'art/logo.png': 'new logo' });
  for (const [path, text] of Object.entries({ ...old, [LIST]: JSON.stringify(list) })) put(root, `site/${path}`, text);
  for (let run = 0; run < 2; run++) await buildText(root, '//! ![a](a.png)\nmodule m; endmodule', { assetsDir: 'art' });
  const site = contentsOf(join(root, 'site'));
  expect(site).toMatchObject({
    'index.html': expect.stringContaining('<h1>'),
    'images/mine.png': 'mine',
    'images/a.png': 'old pixels',
    'images/a-2.png': 'new pixels',
    'assets/gone.png': 'old asset',
    'assets/logo.png': 'new logo',
  });
  expect([site['units/gone.html'], JSON.parse(site[LIST]).version]).toEqual([undefined, 2]);
});

describe('interrupted builds', () => {
  async function buildKilledAfter(changes: number, ...args: Parameters<typeof buildText>) {
    disk.changesLeft = changes;
    try {
      return await buildText(...args);
    } catch (error) {
      if (error instanceof Killed) return undefined;
      throw error;
    } finally {
      disk.changesLeft = Infinity;
    }
  }

  test('whatever the step at which one is killed, the next gives the same folder as a first build', async () => {
    const [first, second, third] = ['a', 'b', 'c'].map((name) => `module ${name} (input x); endmodule`);
    const options = { format: 'markdown' } as const;
    const expected = contentsOf((await buildText(scratch(), third, options)).output);
    let changes = 0;
    for (let isComplete = false; !isComplete; changes++) {
      const root = scratch();
      await buildText(root, first, options);
      isComplete = (await buildKilledAfter(changes, root, second, options)) !== undefined;
      const { output } = await buildText(root, third, options);
      expect(contentsOf(output)).toEqual(expected);
      expect(fs.readdirSync(output).filter((name) => name.startsWith('.'))).toEqual([LIST]);
    }
    expect(changes).toBeGreaterThan(10);
  });

  test("every one of the user's files keeps its bytes", { timeout: 0 }, async () => {
    const userFile = fc.tuple(
      fc.constantFrom(
        ...['index.md', 'Index.html', 'notes.txt', 'units/a.md', 'units/A.html', 'units/b.symbol.svg', 'source/x'],
        ...['images/a.png', 'images/A.png', 'images/a-2.png', 'images/b.png', 'assets/logo.png', 'assets/hdldoc.css'],
      ),
      fc.constantFrom('mine', 'pixels'),
    );
    const step = fc.record({
      unit: fc.constantFrom('a', 'A', 'b'),
      images: fc.subarray(['a.png', 'b.png', '../site/images/a.png', '../site/images/b.png']),
      format: fc.constantFrom('html' as const, 'markdown' as const),
      assetsDir: fc.constantFrom(undefined, 'art', 'site/assets'),
      changes: fc.oneof(fc.nat(40), fc.constant(Infinity)),
      written: fc.array(userFile, { maxLength: 2 }),
    });
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 2, maxLength: 5 }),
      fc.boolean(),
      async (steps, ignoresCase) => {
        const root = scratch({ 'rtl/a.png': 'pixels', 'rtl/b.png': 'other pixels', 'art/logo.png': 'pixels' });
        const keyOf = (path: string) => (ignoresCase ? path.toLowerCase() : path);
        const mine = new Map<string, string>();
        disk.ignoresCase = ignoresCase;
        for (const [index, { unit, images, changes, written, ...options }] of steps.entries()) {
          for (const [path, text] of written) {
            // To write the bytes that hdldoc has written, or was about to, is no change that it could see.
            const content = index === 0 ? text : 'mine';
            put(root, `site/${path}`, content);
            mine.set(keyOf(path), content);
          }
          const text = `//! ${images.map((path) => `![x](${path})`).join(' ')}\nmodule ${unit} (input x); endmodule`;
          const result = await buildKilledAfter(changes, root, text, options).catch((error) => {
            expect(error.message).toContain('--force');
          });
          for (const [path, content] of mine) expect(fs.readFileSync(join(root, 'site', path), 'utf8')).toBe(content);
          for (const path of result?.files ?? []) expect(fs.lstatSync(join(root, 'site', path)).isFile()).toBe(true);
        }
      },
    );
    await fc.assert(property, { numRuns: Number(process.env.PROPERTY_RUNS ?? 60) });
  });
});

test.each([1000, 400_000])('a page with %i wide characters is written whole', async (length) => {
  const comment = `/* ${'状'.repeat(length)} */`;
  const { output } = await buildText(scratch({}), `module a; endmodule\n${comment}`);
  const pages = Object.values(contentsOf(output)).filter((text) => text.includes(comment));
  expect(pages.map((text) => text.slice(-8))).toEqual(['</html>\n']);
});
