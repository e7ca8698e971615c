// npm run bench: times whole processes against the release and Doxygen. docs/performance.md has the method.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { hdlFiles, median, timeProcess } from './measure.js';
import { buildRelease } from './release.js';

const USAGE = `npm run bench -- [options]

  --verilog FOLDER   the set for json, lint and parse; repeatable
  --site FOLDER      VHDL for one site row; repeatable
  --project FOLDER   the project for update, with
  --edit FILE        the file in it that gets a comment
  --rows NAMES       some of json,lint,site,update,parse (default: all that have inputs)
  --rounds COUNT     this many for each row (default: five, or as many as fit in 30 s)
  --release FOLDER   a built copy of the release (default: build it from the git history)

Without inputs, all rows use the demo.`;

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DEMO = join(ROOT, 'corpus/demo');
const ROWS = ['json', 'lint', 'site', 'update', 'parse'];

/** Without `--rounds`, a row starts no round that would end after this many milliseconds. */
const ROW_BUDGET = 30_000;

function readOptions() {
  const [text, texts] = [{ type: 'string' }, { type: 'string', multiple: true }];
  const inputs = { verilog: texts, site: texts, project: text, edit: text };
  const { values } = parseArgs({
    options: { ...inputs, rows: text, rounds: text, release: text, help: { type: 'boolean' } },
  });
  const rows = values.rows?.split(',') ?? ROWS;
  const rounds = Number(values.rounds ?? 5);
  if (values.help || !rows.every((row) => ROWS.includes(row)) || !(rounds >= 1) || !values.project !== !values.edit) {
    throw new Error(USAGE);
  }
  const demo = { verilog: [DEMO], site: [DEMO], project: DEMO, edit: 'rtl/uart_rx.sv' };
  const { verilog = [], site = [], project, edit } = Object.keys(inputs).some((name) => values[name]) ? values : demo;
  const absolute = (path) => resolve(process.env.INIT_CWD ?? '.', path);
  return {
    rows,
    rounds,
    budget: values.rounds ? Infinity : ROW_BUDGET,
    verilog: verilog.map(absolute),
    sites: site.map(absolute),
    update: project && [absolute(project), resolve(absolute(project), edit)],
    release: values.release ? absolute(values.release) : buildRelease(),
  };
}

function doxygenCommand(input, output, scratch) {
  const settings = [
    `INPUT = "${input}"`,
    `OUTPUT_DIRECTORY = "${output}"`,
    'FILE_PATTERNS = *.vhd *.vhdl',
    ...['RECURSIVE', 'OPTIMIZE_OUTPUT_VHDL', 'EXTRACT_ALL', 'SOURCE_BROWSER', 'QUIET'].map((name) => `${name} = YES`),
    ...['HAVE_DOT', 'GENERATE_LATEX', 'WARNINGS'].map((name) => `${name} = NO`),
  ];
  const path = join(scratch, `Doxyfile-${encodeURIComponent(input)}`);
  writeFileSync(path, settings.join('\n'));
  return ['doxygen', path];
}

/** Each row has the command line of each tool, ours first. With `inside`, the process prints the time that counts. */
function rowsOf({ verilog, sites, update, release }, output, scratch) {
  const inBoth = (argsFor) => ({
    hdldoc: [process.execPath, ...argsFor(ROOT)],
    release: [process.execPath, ...argsFor(release)],
  });
  const command = (...args) => inBoth((folder) => [join(folder, 'dist/cli.js'), ...args, '--no-config']);
  const call = (name, ...args) => inBoth((folder) => [join(ROOT, 'bench/library-call.js'), name, folder, ...args]);
  const hasDoxygen = spawnSync('doxygen', ['--version']).status === 0;
  if (!hasDoxygen && sites.length > 0) console.log('Doxygen is not on the path, and is left out.');
  const list = join(scratch, 'files.json');
  writeFileSync(list, JSON.stringify(verilog.flatMap(hdlFiles)));
  const hasVerilog = verilog.length > 0;
  return [
    ...['json', 'lint'].map((name) => hasVerilog && { name, title: name, tools: command(name, ...verilog) }),
    ...sites.map((folder) => ({
      name: 'site',
      title: `site on ${basename(folder)}`,
      cwd: folder,
      tools: {
        ...command('site', '.', '-o', output),
        ...(hasDoxygen && { Doxygen: doxygenCommand(folder, output, scratch) }),
      },
    })),
    update && { name: 'update', title: 'update', tools: call('update', ...update), inside: true },
    hasVerilog && { name: 'parse', title: 'parse, warm', tools: call('parse', list), inside: true },
  ].filter(Boolean);
}

/** The tools take turns, so that a busy moment costs all of them. */
function measure({ tools, cwd, inside }, { rounds, budget }, output, scratch) {
  const results = Object.entries(tools).map(([tool, command]) => ({ tool, command, runs: [] }));
  const start = performance.now();
  const hasTime = (done) => done === 0 || ((performance.now() - start) * (done + 1)) / done < budget;
  for (let done = 0; done < rounds && hasTime(done); done++) {
    for (const { command, runs } of results) {
      const run = timeProcess(command, { scratch, cwd: cwd ?? scratch, readsOutput: inside });
      runs.push(inside ? { time: Number(run.output), memory: run.memory } : run);
      rmSync(output, { recursive: true, force: true });
    }
  }
  return results;
}

function report(title, results) {
  const medianOf = ({ runs }, field) => median(runs.map((run) => run[field]));
  const shown = (ms) => (ms >= 1000 ? `${(ms / 1000).toFixed(2)} s` : `${ms.toFixed(ms < 100 ? 1 : 0)} ms`);
  const [ours] = results;
  console.log(`\n${title} (median of ${ours.runs.length})`);
  for (const result of results) {
    const times = result.runs.map(({ time }) => time);
    const cpu = medianOf(result, 'cpu');
    const columns = [
      `  ${result.tool.padEnd(8)}${shown(median(times)).padStart(9)}`,
      `(${shown(Math.min(...times))} to ${shown(Math.max(...times))})`.padEnd(24),
      (cpu === undefined ? '' : `CPU ${shown(cpu)}`).padEnd(12),
      `${(medianOf(result, 'memory') / 1e6).toFixed(0)} MB`.padStart(8),
      result === ours ? '' : `hdldoc is ${(median(times) / medianOf(ours, 'time')).toFixed(2)} times as fast`,
    ];
    console.log(columns.join('  ').trimEnd());
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'hdldoc-bench-'));
try {
  const options = readOptions();
  const output = join(scratch, 'site');
  console.log(`Node ${process.versions.node}, ${cpus()[0].model}, ${cpus().length} cores`);
  for (const row of rowsOf(options, output, scratch)) {
    if (options.rows.includes(row.name)) report(row.title, measure(row, options, output, scratch));
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
