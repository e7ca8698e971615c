import { existsSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hdldoc } from '../support/cli.js';
import { sectionOf, textOf } from './build.js';
import { deadLinks, filesIn, readPage } from './dead-links.js';

const DESIGN = {
  'd.v': `module soc; cpu c (); endmodule
module bench; cpu c (); endmodule
module cpu; task dump; endtask endmodule
module spare;
\`ifdef NEVER
\twire unused;
\`endif
endmodule
`,
  'defs.v': '`define X 1\n',
};

const GREYED = /class="?off/;

const topLevel = (folder: string) => filesIn(folder).filter((path) => /^[^/.][^/]*$/.test(path));

describe('hdldoc site', () => {
  test('writes to site/ and prints nothing into a pipe', () => {
    const { status, stdout, stderr, read } = hdldoc('site d.v --title Chip --project-version 3', DESIGN);
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(textOf(read('site/index.html'))).toContain('Chip Version 3');
  });

  test("takes Veridoc's keys, and the command line wins", () => {
    const { read } = hdldoc(['site', '--config', 'conf/doc.cfg', '--author', 'Second'], {
      ...DESIGN,
      'conf/doc.cfg':
        'project = A & B\nauthor = First\nmanifest = list.txt\noutput = out\ntop_module = soc\nassets_dir = art\n',
      'conf/list.txt': '../d.v\n',
      'conf/art/brand.css': 'h1 { color: teal }',
      'conf/art/logo/a.png': 'pixels',
    });
    const front = read('conf/out/index.html');
    expect(textOf(front)).toContain('A &amp; B Author Second');
    expect(textOf(sectionOf(front, 'hierarchy'))).toBe('Hierarchy soc cpu c');
    expect(read('conf/out/units/cpu.html')).toContain('href="../assets/brand.css"');
    expect(read('conf/out/assets/logo/a.png')).toBe('pixels');
  });

  test('a warning leaves the status 0', () => {
    const { status, stderr } = hdldoc('site a.v', { 'a.v': '//! ![x](x.png)\nmodule m; endmodule' });
    expect(status).toBe(0);
    expect(stderr).toMatch(/^a\.v:1:\d+: warning: The image "x.png" was not found. \[image-not-found\]\n$/);
  });

  test('a syntax error gives status 1, and the site of what could be read', () => {
    const { status, read } = hdldoc('site a.v', { 'a.v': 'module good; endmodule\nmodule bad (input' });
    expect([status, read('site/units/good.html').length > 0]).toEqual([1, true]);
  });

  test.each([
    ['site d.v -o docs --format markdown', 'docs/index.md'],
    ['v2html d.v', 'hierarchy.html'],
  ])("%s replaces someone else's %s only with --force", (args, path) => {
    const { status, stderr, folder, read } = hdldoc(args, { ...DESIGN, [path]: 'mine' });
    expect([status, read(path)]).toEqual([2, 'mine']);
    expect(stderr).toMatch(/^error: .*: \w+\.(?:md|html)\. Nothing was written.*--force/);
    expect(filesIn(folder)).toEqual(['d.v', 'defs.v', path].sort());
    expect([hdldoc(`${args} --force`, folder).status, read(path).includes('soc')]).toEqual([0, true]);
  });

  test.each([
    ['site d.v --format pdf', /html, markdown/],
    ['site d.v -o d.v', /cannot write into .*d\.v: it is a file/],
    ['site d.v -o -', /cannot go to standard output/],
    ['site d.v --output=', /-o needs the name of a folder/],
    ['v2html d.v -o -', /cannot go to standard output/],
  ])('%s is a usage error', (args, message) => {
    expect(hdldoc(args, DESIGN)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});

describe('hdldoc v2html', () => {
  test("writes v2html's file names into the working folder", () => {
    const { folder, read, stderr } = hdldoc('v2html d.v defs.v', DESIGN);
    const pages = ['-f', '-fn', '-m', '-s', '-t', ''].map((suffix) => `hierarchy${suffix}.html`);
    expect(topLevel(folder)).toEqual(['d.v', 'defs.v', ...pages, 'v2html.css']);
    expect(textOf(read('hierarchy.html'))).toMatch(
      /bench cpu c soc cpu c Unconnected units spare Files without units defs/,
    );
    expect([stderr, deadLinks(folder)]).toEqual(['', []]);
  });

  test('takes its switches from a -f file', () => {
    const { read } = hdldoc('v2html -f run.f', {
      ...DESIGN,
      'run.f': '# switches\n-o web -h my.tree.htm -ht soc -hc "Our chip" -htf -nu -nnm\n+notimingchecks d.v defs.v\n',
    });
    expect(textOf(read('web/my.tree.htm'))).toMatch(/Our chip Hierarchy soc cpu c dump task Made with/);
    expect(read('web/my-t.tree.htm')).toContain('dump');
  });

  test('-nh and -nindex leave no link to what they leave out', () => {
    const { folder } = hdldoc('v2html -o web -nh -nindex d.v', DESIGN);
    expect([topLevel(join(folder, 'web')), deadLinks(join(folder, 'web'))]).toEqual([['v2html.css'], []]);
  });

  test('-m, -s, -css, -tab, -ni and -lines change the source pages', () => {
    const { read, folder } = hdldoc('v2html -o web -m a@example.org -s -css /all.css -tab 3 -ni -lines 4 d.v', DESIGN);
    const page = read('web/source/d.v.p2.html');
    for (const part of ['"mailto:a@example.org"', 'href="../../d.v"', 'href="/all.css"']) expect(page).toContain(part);
    expect(page).toContain('>   <');
    expect(page).not.toMatch(GREYED);
    expect(existsSync(join(folder, 'web/v2html.css'))).toBe(false);
    expect(hdldoc('v2html d.v', DESIGN).read('source/d.v.html')).toMatch(GREYED);
  });

  test('-i leaves unchanged files alone, and v2html.css is never overwritten', () => {
    const { folder, read } = hdldoc('v2html -i -o web d.v defs.v', DESIGN);
    utimesSync(join(folder, 'web/units/cpu.html'), 0, 0);
    writeFileSync(join(folder, 'web/v2html.css'), 'mine');
    writeFileSync(join(folder, 'defs.v'), '`define RENAMED 1\n');
    hdldoc('v2html -i -o web d.v defs.v', folder);
    expect([statSync(join(folder, 'web/units/cpu.html')).mtimeMs, read('web/v2html.css')]).toEqual([0, 'mine']);
    expect(read('web/source/defs.v.html')).toContain('RENAMED');
  });

  test('-z compresses the pages itself, and runs no program', () => {
    const { folder, status } = hdldoc(['v2html', '-o', 'web', '-z', '-zc', 'touch ran', '-ze', '.Z', 'd.v'], DESIGN);
    expect(readPage(join(folder, 'web/hierarchy.html.gz'))).toContain('units/cpu.html.gz');
    expect([status, existsSync(join(folder, 'ran')), deadLinks(join(folder, 'web'))]).toEqual([0, false, []]);
  });

  test('switches without effect take their values and get a notice', () => {
    const { status, stderr } = hdldoc('v2html -F top.html -c /cgi /path -k key -js -ncookies -nqs -F d.v', DESIGN);
    expect(status).toBe(0);
    expect(stderr.match(/(?<=^notice: )\S+/gm)).toEqual(['-F', '-c', '-k', '-js', '-ncookies', '-nqs']);
  });

  test.each(['frames', 'top.shtml', 'old.frame'])('-F takes the name %s', (name) => {
    const { status, stderr } = hdldoc(`v2html -F ${name} d.v`, { ...DESIGN, 'old.frame': '<html></html>' });
    expect([status, stderr]).toEqual([
      0,
      `notice: -F ${name} has no effect: pages have a sidebar in place of frames\n`,
    ]);
  });

  test('-F does not take a source for its name', () => {
    expect(hdldoc('v2html -F p.pkg', { 'p.pkg': 'package p; endpackage' }).read('units/p.html')).toContain('package');
  });

  test.each([
    ['d.v -o', /-o needs a value/],
    ['-lines many d.v', /-lines needs a whole number/],
    ['-h ../up.html d.v', /without a folder/],
    ['-q', /no input/],
  ])('%s is a usage error', (args, message) => {
    expect(hdldoc(`v2html ${args}`, DESIGN)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
