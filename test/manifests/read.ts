import { readManifest } from '../../src/project/index.js';
import { scratch } from '../support/cli.js';

/** Reads the first of these files as a manifest, with relative paths in the result. `empty` names files to add. */
export function read(files, empty = '', options = {}) {
  const sources = Object.fromEntries(
    empty
      .split(' ')
      .filter(Boolean)
      .map((path) => [path, '']),
  );
  const root = scratch({ ...files, ...sources });
  const configuration = { warnings: [], ...readManifest(Object.keys(files)[0], { root, env: {}, ...options }) };
  return JSON.parse(JSON.stringify(configuration).replaceAll(`${root}/`, '').replaceAll(root, '.'));
}
