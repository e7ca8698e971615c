import { basename, dirname, join, resolve } from 'node:path';
import { getOrMake, groupBy } from '../../collections.js';
import { inAnyCase } from './disk.js';
import type { InputFile } from './input-file.js';
import { nearestFirst } from './nearest.js';
import type { Sources } from './sources.js';

/** Finds the files that `` `include `` names. */
export class IncludeSearch {
  private readonly known = new Map<string, string | undefined>();
  private readonly listedByName: Map<string, string[]>;

  constructor(
    private readonly sources: Sources,
    private readonly includeFolders: readonly string[],
    listed: readonly string[],
  ) {
    this.listedByName = groupBy(listed, (path) => basename(path));
  }

  /** `includers` are the files that are open, outermost first. */
  find(written: string, includers: readonly InputFile[]): InputFile | undefined {
    const folders = [...new Set(includers.map(({ absolute }) => dirname(absolute)).reverse())];
    const key = [written, ...folders].join('\0');
    const path = getOrMake(this.known, key, () => this.search(written.replaceAll('\\', '/'), folders));
    return path === undefined ? undefined : this.sources.open(path);
  }

  private search(name: string, [own = this.sources.root, ...outer]: string[]): string | undefined {
    const paths = [own, ...this.includeFolders, this.sources.root, ...outer].map((folder) => resolve(folder, name));
    const exists = (path: string | undefined): boolean => path !== undefined && this.sources.has(path);
    return paths.find(exists) ?? this.amongListed(name, join(own, basename(name))) ?? paths.map(inAnyCase).find(exists);
  }

  /** So that a folder works without its include paths: the listed file of that name that is nearest in the tree. */
  private amongListed(name: string, includer: string): string | undefined {
    const matches = this.listedByName.get(basename(name)) ?? [];
    const named = matches.filter((path) => path.replaceAll('\\', '/').endsWith(`/${name}`));
    return nearestFirst(includer, named, (path) => path)[0];
  }
}
