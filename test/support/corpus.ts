import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { languageOf } from '../../src/index.js';

export const CORPUS = fileURLToPath(new URL('../../corpus/', import.meta.url));

export const PROJECTS = `${CORPUS}projects/`;

/** The sources that are read one by one. Those of the projects have their golden files as a whole. */
export const corpusFiles = readdirSync(CORPUS, { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => languageOf(path) && !path.startsWith('projects/'))
  .sort()
  .map((path) => ({ path, bytes: readFileSync(CORPUS + path) }));
