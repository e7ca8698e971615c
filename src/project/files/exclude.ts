import { isAbsolute } from 'node:path';
import type { Configuration } from '../config/configuration.js';
import { loadPicomatch } from '../config/lazy-libraries.js';
import { absolutePath, relativePath } from './disk.js';
import { splitGlob } from './glob.js';

/** Makes a pattern absolute, unless it matches at any depth, as `*_tb.sv`, `deprecated/` and `**` + `/old/*.v` do. */
export function anchoredAt(folder: string, written: string): string {
  const pattern = written.replaceAll('\\', '/').replace(/(?<=.)\/+$/, '');
  return !pattern.includes('/') || pattern.startsWith('**/') ? pattern : absolutePath(folder, pattern);
}

/** Tells whether `exclude` matches an absolute path or a folder above it. The folders above `root` never count. */
export function exclusionOf({ exclude = [] }: Configuration, root: string): (path: string) => boolean {
  const matchers = exclude.filter(Boolean).map((pattern) => {
    const isAnchored = isAbsolute(pattern);
    const { base, rest } = isAnchored ? splitGlob(pattern) : { base: root, rest: `**/${pattern}` };
    const [matches, isBelow] = [rest, `${rest}/**`].map((glob) => loadPicomatch()(glob, { dot: true }));
    return (path: string): boolean => {
      const relative = relativePath(base, path);
      const name = isAnchored ? relative : relative.replace(/^(?:\.\.\/)+/, '');
      return matches(name) || isBelow(name);
    };
  });
  return (path) => matchers.some((matches) => matches(path));
}
