import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { dirname, relative, resolve, sep } from 'node:path';
import tseslint from 'typescript-eslint';

/** Holds a layer to its own folder and to the public entries that it may use, as other people's tools are. */
const publicEntriesOnly = {
  meta: { schema: [{ type: 'array' }] },
  create(context) {
    const { filename, options } = context;
    const source = resolve(import.meta.dirname, 'src');
    const layerOf = (path) => relative(source, path).split(sep)[0];
    const check = ({ source: node }) => {
      if (!node?.value?.startsWith('.')) return;
      const target = resolve(dirname(filename), node.value);
      const isEntry = options[0].some((entry) => target === resolve(source, entry, 'index.js'));
      if (isEntry || layerOf(target) === layerOf(filename)) return;
      context.report({ node, message: 'Import only from the public entries, and export there what they lack.' });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

const heldTo = (layer, entries) => ({
  files: [`src/${layer}/**/*.ts`],
  rules: { 'layers/public-entries-only': ['error', entries] },
});

export default defineConfig(
  { ignores: ['dist', 'site', 'bench/release'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['src/render/browser/*.js'], languageOptions: { globals: globals.browser, sourceType: 'script' } },
  {
    files: ['src/**/*.ts', 'grammar/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
    },
  },
  { plugins: { layers: { rules: { 'public-entries-only': publicEntriesOnly } } } },
  heldTo('lint', ['.', 'project']),
  heldTo('render', ['.', 'project']),
  heldTo('cli', ['.', 'project', 'lint', 'render']),
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/output.ts'],
    rules: {
      'no-console': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[property.name="write"][object.property.name=/^std(out|err)$/]',
          message: 'Print through src/cli/output.ts, which checks the write and escapes control characters.',
        },
      ],
    },
  },
);
