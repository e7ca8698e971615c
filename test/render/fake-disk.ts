import type * as Fs from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** What the file system of `withFaults` does. After `changesLeft` changes the process counts as killed. */
export const disk = { changesLeft: Infinity, ignoresCase: false };

export class Killed extends Error {}

const CHANGES = ['mkdirSync', 'mkdtempSync', 'renameSync', 'rmdirSync', 'unlinkSync', 'writeFileSync'] as const;
const READS = ['lstatSync', 'readdirSync', 'readFileSync'] as const;

/** `node:fs`, with the faults that `disk` sets. */
export function withFaults(fs: typeof Fs) {
  const spelt = (path: string): string => {
    if (!disk.ignoresCase || fs.existsSync(path)) return path;
    const folder = spelt(dirname(path));
    const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
    return join(folder, names.find((name) => name.toLowerCase() === basename(path).toLowerCase()) ?? basename(path));
  };
  const wrapped = [...CHANGES, ...READS].map((name) => {
    const call = (path: string, second: string, ...rest: unknown[]) => {
      if ((CHANGES as readonly string[]).includes(name) && disk.changesLeft-- <= 0) {
        if (name === 'writeFileSync' && disk.changesLeft === -1) fs.writeFileSync(path, second.slice(0, 3));
        throw new Killed();
      }
      return Reflect.apply(fs[name], fs, [spelt(path), name === 'renameSync' ? spelt(second) : second, ...rest]);
    };
    return [name, call];
  });
  return { ...fs, ...Object.fromEntries(wrapped) };
}
