// Turns the inputs as they are named into sources: manifests give way to their files, and what is excluded or
// missing is taken out.
import { isFolder, relativePath, statOf } from '../files/disk.js';
import { expandGlob, isGlob } from '../files/glob.js';
import { openManifest } from './manifests/index.js';
import { manifestKindOf, refusalOf } from './manifests/kinds.js';
import { isMissing, missingFile, type Missing, type UncheckedConfiguration } from './missing.js';
import type { ReaderOptions } from './text-file.js';

export class InputReader {
  /** What each manifest says, by its path. */
  readonly manifests = new Map<string, UncheckedConfiguration>();
  readonly missing: Missing[] = [];

  constructor(
    private readonly options: ReaderOptions & { root: string },
    /** The paths whose texts the caller gives, which need not exist. */
    private readonly given: ReadonlySet<string>,
    private readonly isExcluded: (path: string) => boolean,
  ) {}

  /** Folders and globs of sources stay as they are. */
  read(paths: readonly string[]): string[] {
    return paths.filter((path) => !this.isExcluded(path)).flatMap((path) => this.readOne(path));
  }

  private readOne(path: string): readonly string[] {
    if (this.given.has(path)) return [path];
    const { root, ignoreMissing } = this.options;
    const name = relativePath(root, path);
    const isProjectFile = manifestKindOf(name) !== undefined || refusalOf(name) !== undefined;
    if (isGlob(name) && !statOf(path)) {
      if (!isProjectFile && !ignoreMissing) return [path];
      const matches = expandGlob(path);
      if (matches.length > 0) return isProjectFile ? this.read(matches) : [path];
      this.missing.push({ path, message: `No file matches ${name}.` });
      return [];
    }
    if (isMissing(path)) {
      this.missing.push(missingFile(path, root));
      return [];
    }
    if (!isProjectFile || isFolder(path)) return [path];
    if (this.manifests.has(path)) return [];
    const manifest = openManifest(path, this.options);
    this.manifests.set(path, manifest);
    return manifest.inputs?.filter((source) => !this.isExcluded(source)) ?? [];
  }
}
