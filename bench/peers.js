// npm run bench:peers [FOLDER…]: compares `parse` with other parsers in one run. docs/performance.md has the method.
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { languageOf } from '../dist/index.js';
import { netlist, writeCopies } from './generate.js';
import { hdlFiles, peakMemory, timeCommands, timeReader } from './measure.js';

const MB = 1e6;
const DEMO = fileURLToPath(new URL('../corpus/demo', import.meta.url));
const COMMAND = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const isVhdl = (path) => languageOf(path) === 'vhdl';
const isVerilog = (path) => !isVhdl(path);

function report(measure, result) {
  console.log(`  ${measure.padEnd(44)}${result}`);
}

async function compare(title, paths, comparisons) {
  if (paths.length === 0) return;
  const size = paths.reduce((sum, path) => sum + statSync(path).size, 0) / MB;
  console.log(`\n${title}: ${paths.length} files, ${size.toFixed(1)} MB`);
  const times = {};
  for (const reader of new Set(comparisons.flatMap(({ ours, peer }) => [ours, peer]))) {
    const { error, first, warm } = (times[reader] = await timeReader(reader, paths));
    const speed = (time) => ((size * 1000) / time).toFixed(1);
    report(reader, error ? `not measured: ${error}` : `${speed(warm)} MB/s (first pass ${speed(first)})`);
  }
  for (const { ours, peer } of comparisons) {
    const ratio = times[peer].warm / times[ours].warm;
    if (ratio) report(`${ours} against ${peer}`, `${ratio.toFixed(2)} times as fast`);
  }
}

async function scaling(scratch, originals) {
  const sets = [2, 20].map((size) => writeCopies(originals, join(scratch, `${size}`), size * MB));
  const joined = sets.map((paths, i) => {
    writeFileSync(join(scratch, `joined${i}.sv`), paths.map((path) => readFileSync(path, 'utf8')).join('\n'));
    return [join(scratch, `joined${i}.sv`)];
  });
  for (const [form, [small, large]] of Object.entries({ 'as many files': sets, 'as one file': joined })) {
    const ratio = (await timeReader('hdldoc', large)).warm / (await timeReader('hdldoc', small)).warm;
    report(`20 MB against 2 MB, ${form}`, `${ratio.toFixed(1)} times the time`);
  }
}

function startAndMemory(scratch) {
  writeFileSync(join(scratch, 'small.v'), readFileSync(join(DEMO, 'rtl/uart_tx.v')));
  const [bare, ours] = timeCommands([
    ['-e', '0'],
    [COMMAND, 'json', join(scratch, 'small.v')],
  ]);
  const start = `${(ours / bare).toFixed(2)} times the time (${ours.toFixed(0)} ms)`;
  report('hdldoc json on one file against node -e 0', start);
  writeFileSync(join(scratch, 'netlist.v'), netlist(50 * MB));
  const peak = peakMemory(join(scratch, 'netlist.v')) / 1e9;
  report('peak memory for a 50 MB netlist', `${peak.toFixed(2)} GB`);
}

const scratch = mkdtempSync(join(tmpdir(), 'hdldoc-bench-'));
try {
  const folders = process.argv.slice(2).map((folder) => resolve(process.env.INIT_CWD ?? '.', folder));
  const demo = hdlFiles(DEMO);
  const paths =
    folders.length > 0
      ? folders.flatMap(hdlFiles)
      : [isVerilog, isVhdl].flatMap((isWanted) => writeCopies(demo.filter(isWanted), join(scratch, 'set'), 2 * MB));
  console.log(`Node ${process.versions.node}, ${cpus()[0].model}, ${cpus().length} cores`);
  await compare('Verilog and SystemVerilog', paths.filter(isVerilog), [
    { ours: 'hdldoc', peer: 'teroshdl' },
    { ours: 'hdldoc', peer: 'tree-sitter' },
    { ours: "hdldoc, markup 'none'", peer: 'ctags' },
  ]);
  await compare('VHDL', paths.filter(isVhdl), [{ ours: 'hdldoc', peer: 'teroshdl' }]);
  console.log('\nGrowth, start and memory, on generated input');
  await scaling(scratch, demo.filter(isVerilog));
  startAndMemory(scratch);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
