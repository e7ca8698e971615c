// Packs the package, installs the tarball outside the checkout and uses it there as a consumer would.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';

const folder = mkdtempSync(join(tmpdir(), 'hdldoc-package-'));
const run = (command, args, cwd = folder) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const tool = (name) => resolve('node_modules/.bin', name);

/** Bundles the core for a browser, and runs it where nothing of Node exists. */
async function parseAsBrowser(source) {
  const { outputFiles } = await build({
    stdin: { contents: "export { parse } from 'hdldoc';", resolveDir: folder },
    bundle: true,
    platform: 'browser',
    globalName: 'hdldoc',
    write: false,
  });
  return runInNewContext(`${outputFiles[0].text}; hdldoc.parse(source)`, { source, TextDecoder, atob });
}

/** Bundles a program that needs the libraries that load lazily, and runs it where no node_modules is in reach. */
async function loadWhenBundled(format) {
  const contents = `
    import { loadProject } from 'hdldoc/project';
    const { files } = loadProject({ inputs: ['*.v', 'Bender.yml', 'c.xpr'], exclude: ['*_tb.v'] });
    console.log(files.map(({ path }) => path).join(' '));`;
  const home = mkdtempSync(join(tmpdir(), 'hdldoc-bundled-'));
  try {
    for (const name of ['a.v', 'a_tb.v', 'b.sv', 'c.vhd']) writeFileSync(join(home, name), '');
    writeFileSync(join(home, 'Bender.yml'), 'sources: [b.sv]');
    const fileSet = '<FileSet Type="DesignSrcs"><File Path="c.vhd"/></FileSet>';
    writeFileSync(join(home, 'c.xpr'), `<Project><FileSets>${fileSet}</FileSets></Project>`);
    const outfile = join(home, format === 'esm' ? 'program.mjs' : 'program.cjs');
    await build({ stdin: { contents, resolveDir: folder }, bundle: true, platform: 'node', format, outfile });
    return run(process.execPath, [outfile], home).trim();
  } finally {
    rmSync(home, { recursive: true });
  }
}

try {
  run('npm', ['pack', '--loglevel=error', '--pack-destination', folder], '.');
  const tarball = join(folder, readdirSync(folder)[0]);
  run(tool('publint'), ['run', '--strict', tarball]);
  cpSync('test/consumer', folder, { recursive: true });
  cpSync('corpus/demo', join(folder, 'demo'), { recursive: true });
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', tarball]);

  run(tool('tsc'), []);
  run(process.execPath, ['use.js']);
  const command = join(folder, 'node_modules/.bin/hdldoc');
  assert.equal(JSON.parse(run(command, ['json', 'demo'])).hierarchy[0].unit, 'uart');
  run(command, ['site', 'demo', '-o', 'site']);
  assert.ok(readdirSync(join(folder, 'site/units')).includes('uart.html'));
  const { declarations } = await parseAsBrowser('// A **bold** one\nmodule m; endmodule');
  assert.equal(declarations[0].doc.summary, 'A bold one');
  for (const format of ['esm', 'cjs']) assert.equal(await loadWhenBundled(format), 'a.v b.sv c.vhd');
  console.log('The tarball installs and works.');
} catch (error) {
  console.error(error.stdout || error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
