import { availableParallelism, getPriority } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hdldoc, scratch } from './support/cli.js';

/** Notes the priority of the command's main thread, and the lowest of any of its threads. */
const REPORTER = `
  const { readdirSync, writeFileSync } = require('node:fs');
  const { getPriority } = require('node:os');
  process.on('exit', () => {
    const all = readdirSync('/proc/self/task').map((thread) => getPriority(Number(thread)));
    writeFileSync('priorities.json', JSON.stringify([getPriority(), Math.max(...all)]));
  });`;

test.runIf(process.platform === 'linux')('on few cores the background threads give way to the main one', () => {
  const folder = scratch({ 'rtl/a.v': 'module a; endmodule', 'reporter.cjs': REPORTER });
  const { status, read } = hdldoc('json rtl', folder, {
    env: { NODE_OPTIONS: `-r "${join(folder, 'reporter.cjs')}"` },
  });
  const own = getPriority();
  const others = availableParallelism() <= 4 ? Math.min(own + 10, 19) : own;
  expect([status, JSON.parse(read('priorities.json'))]).toEqual([0, [own, others]]);
});
