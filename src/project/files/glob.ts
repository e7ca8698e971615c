import { dirname, normalize } from 'node:path';
import { languageOf } from '../../index.js';
import { loadTinyglobby } from '../config/lazy-libraries.js';
import { isFolder, relativePath } from './disk.js';

export function isGlob(path: string): boolean {
  return /[*?[{]/.test(path);
}

/** Cuts an absolute pattern after the folders that exist, which are taken literally whatever their names hold. */
export function splitGlob(pattern: string): { base: string; rest: string } {
  let base = dirname(pattern);
  while (!isFolder(base) && base !== dirname(base)) base = dirname(base);
  return { base, rest: relativePath(base, pattern) };
}

/** The files that an absolute pattern matches. One that names no extension matches only HDL files. */
export function expandGlob(pattern: string): string[] {
  const { base: cwd, rest } = splitGlob(pattern);
  const namesExtension = /\.[^*./\\]+$/.test(pattern);
  const options = { cwd, absolute: true, expandDirectories: false, ignore: ['**/node_modules/**'] };
  const match = (caseSensitiveMatch: boolean): string[] =>
    loadTinyglobby().globSync(rest, { ...options, caseSensitiveMatch });
  const exact = match(true);
  return (exact.length > 0 ? exact : match(false))
    .filter((path) => namesExtension || languageOf(path))
    .map(normalize)
    .sort();
}
