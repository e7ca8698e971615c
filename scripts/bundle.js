// Bundles the entries into dist/. Libraries on the path of `parse` and of the command's start are devDependencies and
// go into the bundle, because loading them file by file takes longer than most runs. `dependencies` stay outside.
import { build } from 'esbuild';
import { chmodSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ENTRIES = {
  index: 'src/index.ts',
  project: 'src/project/index.ts',
  lint: 'src/lint/index.ts',
  render: 'src/render/index.ts',
  cli: 'src/cli/main.ts',
};

/** `import text from './style.css?raw'`, which vitest reads the same way. */
const rawImports = {
  name: 'raw',
  setup(bundler) {
    bundler.onLoad({ filter: /\.(?:css|js|svg)$/ }, ({ path, suffix }) =>
      suffix === '?raw' ? { contents: readFileSync(path), loader: 'text' } : undefined,
    );
  },
};

/**
 * A bundled CommonJS library requires Node's modules, and an ES module has no `require`. Imports take their place, which
 * also work when someone bundles our bundle again, in either format.
 */
const requiredBuiltins = {
  name: 'required-builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:fs|path|url|node:.*)$/ }, ({ path, importer, namespace }) =>
      namespace === 'file' && importer.includes('node_modules')
        ? { path: path.replace('node:', ''), namespace: 'builtin' }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `import builtin from 'node:${path}'; module.exports = builtin;`,
    }));
  },
};

/** chevrotain does not say that its modules can be left out, and its parser, which we do not use, is most of it. */
const lexerOnly = {
  name: 'lexer-only',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) =>
      resolveDir.includes(join('node_modules', 'chevrotain'))
        ? { path: join(resolveDir, path), sideEffects: false }
        : undefined,
    );
  },
};

/**
 * One character outside ASCII makes V8 hold a whole file in two bytes for each character, and start later. esbuild escapes
 * those in strings, which leaves those in comments and regular expressions.
 */
function asAscii(code) {
  return code.replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function licenceNotices(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  return [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
}

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
for (const entry of existsSync('dist') ? readdirSync('dist') : []) {
  if (entry !== 'types') rmSync(`dist/${entry}`, { recursive: true });
}
const { metafile } = await build({
  entryPoints: ENTRIES,
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'browser',
  // Under `browser` alone, some libraries pick a variant that needs a DOM.
  conditions: ['worker'],
  target: 'node20',
  external: ['node:*', ...Object.keys(dependencies)],
  plugins: [rawImports, requiredBuiltins, lexerOnly],
  metafile: true,
  logLevel: 'warning',
});
for (const path of Object.keys(metafile.outputs)) writeFileSync(path, asAscii(readFileSync(path, 'utf8')));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licenceNotices(Object.keys(metafile.inputs)).join('\n\n'));
chmodSync('dist/cli.js', 0o755);
