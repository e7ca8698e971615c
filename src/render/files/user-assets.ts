import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isHidden } from './file-kinds.js';
import { isInside, realFile } from './paths.js';

/**
 * The files of an assets folder, from their path in it to their place on the disk, in a fixed order. Hidden files, links
 * that lead out of it and the output folder are left out.
 */
export function listAssets(folder: string, output: string): Map<string, string> | undefined {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  const root = realpathSync(folder);
  const files = new Map<string, string>();
  const visit = (prefix: string): void => {
    const entries = readdirSync(join(root, prefix), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(root, prefix, entry.name);
      if (isHidden(entry.name) || path === output || path === join(output, 'assets')) continue;
      const file = realFile(path);
      if (entry.isDirectory()) visit(`${prefix}${entry.name}/`);
      else if (file && isInside(root, file) && !isHidden(relative(root, file))) files.set(prefix + entry.name, file);
    }
  };
  visit('');
  return files;
}
