import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';

const CAUSES = new Map([
  ['ENOENT', 'no such file or folder'],
  ['ENOTDIR', 'no such file or folder'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['EISDIR', 'it is a folder'],
  ['ELOOP', 'its symbolic links form a loop'],
  ['ENAMETOOLONG', 'the name is too long'],
]);

/** Why a call to the file system failed, as the end of a sentence. */
export function causeOf(error: unknown): string {
  const { code = '', message, path } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' && path !== undefined ? whyMissing(path) : (CAUSES.get(code) ?? message);
}

/** Node lists a name that is not UTF-8 with U+FFFD in place of its odd bytes, and then cannot open it by that name. */
export function whyMissing(path: string): string {
  const asciiOf = (name: string): string => name.replace(/\P{ASCII}+/gu, '?');
  let lost = path;
  while (!statOf(dirname(lost)) && lost !== dirname(lost)) lost = dirname(lost);
  const name = basename(lost);
  const isGarbled = (other: Dirent): boolean => other.name.includes('\ufffd') && asciiOf(other.name) === asciiOf(name);
  if (asciiOf(name) === name || !entriesOf(dirname(lost)).some(isGarbled)) return 'no such file or folder';
  return `${lost === path ? 'its name' : 'the name of a folder above it'} is not valid UTF-8; rename it`;
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

/** The same for all the names that symbolic links give to one file. */
export function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

export function relativePath(root: string, path: string): string {
  return relative(root, path).replaceAll(sep, '/') || '.';
}

/** Resolves a path as a person wrote it: with `~` for the home folder, or with the backslashes of Windows. */
export function absolutePath(folder: string, written: string): string {
  const path = written.includes('\\') && !statOf(resolve(folder, written)) ? written.replaceAll('\\', '/') : written;
  return path === '~' || path.startsWith('~/') ? join(homedir(), path.slice(1)) : resolve(folder, path);
}

/** The first place where a written path exists. Lists made on Windows or macOS often have the wrong letter case. */
export function findPath(folders: readonly string[], written: string): string | undefined {
  const candidates = folders.map((folder) => absolutePath(folder, written));
  return candidates.find(statOf) ?? candidates.map(inAnyCase).find((path) => path !== undefined);
}

/** The one existing path that differs from this one at most in letter case, or in how macOS composes accents. */
export function inAnyCase(path: string): string | undefined {
  const folded = (name: string): string => name.normalize().toLowerCase();
  const missing: string[] = [];
  let found = path;
  for (; !statOf(found) && found !== dirname(found); found = dirname(found)) missing.push(basename(found));
  for (const name of missing.reverse()) {
    const names = entriesOf(found).map((entry) => entry.name);
    const matches = names.includes(name) ? [name] : names.filter((other) => folded(other) === folded(name));
    if (matches.length !== 1) return undefined;
    found = join(found, matches[0]);
  }
  return statOf(found) && found;
}

/** In the same order on every system. A folder that cannot be listed is empty. */
export function entriesOf(folder: string, onError?: (error: unknown) => void): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    onError?.(error);
    return [];
  }
}
