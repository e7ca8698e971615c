import { fork, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { languageOf } from '../dist/index.js';

export function hdlFiles(folder) {
  return readdirSync(folder, { recursive: true })
    .map((path) => resolve(folder, path))
    .filter((path) => languageOf(path) && statSync(path).isFile())
    .sort();
}

/** Runs a process from a cold start. Gives its wall and CPU time in milliseconds, its peak memory in bytes and its output. */
export function timeProcess([command, ...args], { scratch, cwd, readsOutput = false }) {
  const report = join(scratch, 'time.txt');
  // Loading extra certificates would slow every start of Node.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const stdio = ['ignore', readsOutput ? 'pipe' : 'ignore', 'pipe'];
  const options = { cwd, env, stdio, encoding: 'utf8', maxBuffer: Infinity };
  const start = performance.now();
  const run = spawnSync('time', ['-q', '-o', report, '-f', '%U %S %M', command, ...args], options);
  const time = performance.now() - start;
  if (run.error) throw new Error(`The benchmark needs GNU time on the path: ${run.error.message}`);
  // Status 1 stands for findings, but is also what Node gives after a crash.
  if (run.status > 1 || /^\s+at .*:\d+/m.test(run.stderr)) {
    throw new Error(`${command} ${args.join(' ')} ended with status ${run.status}:\n${run.stderr.slice(-1000)}`);
  }
  const [user, system, kilobytes] = readFileSync(report, 'utf8').split(' ').map(Number);
  return { time, cpu: (user + system) * 1000, memory: kilobytes * 1024, output: run.stdout };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Resolves to the first pass and the median of the later half, in milliseconds, or to an `error`. */
export function timeReader(reader, paths) {
  const child = fork(new URL('time-reader.js', import.meta.url), { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
  child.send({ reader, paths });
  return new Promise((resolve) => {
    child.once('exit', (status) => resolve({ error: `it ended with status ${status}` }));
    child.once('message', ({ passes, error }) => {
      resolve(error ? { error } : { first: passes[0], warm: median(passes.slice(passes.length >> 1)) });
      child.kill();
    });
  });
}

/** The median time of each Node command line. They take turns, so that a busy moment costs all of them. */
export function timeCommands(commands, rounds = 31) {
  // Loading extra certificates would slow every start alike, and flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const times = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach((args, i) => {
      const start = performance.now();
      const { status } = spawnSync(process.execPath, args, { stdio: 'ignore', env });
      if (status !== 0) throw new Error(`node ${args.join(' ')} ended with status ${status}`);
      times[i].push(performance.now() - start);
    });
  }
  return times.map(median);
}

/** The most memory that a process holds while it reads and parses one file, in bytes. */
export function peakMemory(path) {
  const script = `
    import { readFileSync } from 'node:fs';
    import { parse } from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))};
    parse(readFileSync(process.argv[1]), { path: process.argv[1] });
    console.log(process.resourceUsage().maxRSS * 1024);`;
  return Number(spawnSync(process.execPath, ['--input-type=module', '-e', script, path]).stdout);
}
