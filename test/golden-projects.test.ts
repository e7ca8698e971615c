// Each folder of corpus/projects has a commands.txt. Its lines are `GOLDEN-FILES: ARGUMENTS`: the command runs in a
// copy of the folder, and golden/ holds what it prints or, for `site`, the named files of the site.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../src/index.js';
import { RULES } from '../src/lint/index.js';
import { hdldoc, scratch } from './support/cli.js';
import { goldenText } from './support/compact.js';
import { CORPUS, PROJECTS } from './support/corpus.js';
import { expectGolden, markupLines, pageLines, REWRITING } from './support/golden.js';

const LIMITS_GOLDEN = join(CORPUS, 'limits.txt');

function commandsOf(project) {
  const lines = readFileSync(join(PROJECTS, project, 'commands.txt'), 'utf8').split('\n');
  return lines
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split(': '))
    .map(([names, args]) => ({ names: names.split(' '), args }));
}

function goldenFilesOf(project) {
  const folder = join(PROJECTS, project, 'golden');
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return paths.filter((path) => /\.\w+$/.test(path)).map((path) => path.replaceAll('\\', '/'));
}

function goldenOf(name, args, { status, stdout, stderr, read }) {
  if (args.startsWith('site')) {
    const text = read(`site/${name}`);
    return name.endsWith('.html') ? pageLines(text) : name.endsWith('.svg') ? markupLines(text) : text;
  }
  if (name.endsWith('.json')) return goldenText(JSON.parse(stdout));
  return `${stdout}${stderr}${status === 0 ? '' : `(exit status ${status})\n`}`;
}

describe.each(readdirSync(PROJECTS))('%s', (project) => {
  const commands = commandsOf(project);

  test.each(commands)('hdldoc $args', ({ names, args }) => {
    const folder = scratch();
    cpSync(join(PROJECTS, project), folder, { recursive: true, filter: (path) => !path.endsWith('golden') });
    const run = hdldoc(args, folder, { env: { NO_COLOR: '1' } });
    expect(run.status, run.stderr).toBeLessThan(2);
    for (const name of names) expectGolden(join(PROJECTS, project, 'golden', name), goldenOf(name, args, run));
  });

  test('has a command, and no golden file without one', () => {
    const named = commands.flatMap(({ names }) => names);
    const stale = () => goldenFilesOf(project).filter((name) => !named.includes(name));
    if (REWRITING) for (const name of stale()) rmSync(join(PROJECTS, project, 'golden', name));
    expect(named).not.toEqual([]);
    expect(stale()).toEqual([]);
  });
});

test('inputs that are too large or too odd to keep in the corpus', () => {
  const depth = LIMITS.nesting + 2;
  const folder = scratch({
    'chain.v': Array.from({ length: depth }, (_, i) => `module m${i}; m${i + 1} u (); endmodule\n`).join(''),
    'diagram.v': `//! { signal: [ { name: "a", wave: "${'.'.repeat(LIMITS.diagramSize)}" } ] }\nmodule d; endmodule\n`,
    'binary.v': new Uint8Array(64),
  });
  symlinkSync('nowhere.v', join(folder, 'dangling.v'));
  expectGolden(LIMITS_GOLDEN, hdldoc('lint . --rule missing-doc=off', folder, { env: { NO_COLOR: '1' } }).stdout);
});

test('every diagnostic code is in a golden file', () => {
  const paths = readdirSync(PROJECTS).flatMap((project) =>
    goldenFilesOf(project).map((name) => join(PROJECTS, project, 'golden', name)),
  );
  const text = [LIMITS_GOLDEN, ...paths].map((path) => readFileSync(path, 'utf8')).join('');
  const missing = RULES.map(({ code }) => code).filter((code) => !text.includes(`[${code}]`));
  expect(missing, 'add a source for each to corpus/projects/diagnostics').toEqual([]);
});
