import { createHash } from 'node:crypto';
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  unlinkSync,
  type BigIntStats,
} from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { groupBy } from '../diagrams/collections.js';
import { caselessName } from '../page/unique-names.js';
import { realFile } from './paths.js';
import { StagingFolder } from './staging-folder.js';
import { readWrittenFiles, WRITTEN_FILES, writtenFilesText, type WrittenFiles } from './written-files.js';

const MOST_NAMED_IN_ERROR = 20;
const BUFFER_SIZE = 1 << 20;
const UTF8 = new TextEncoder();

/**
 * The folder that a site goes into. Only a file that hdldoc wrote, and that nobody has changed since, is ever replaced or
 * removed, and nothing is written through a symbolic link. Nothing of the site changes before `commit`.
 * Paths are relative to the folder, with `/`.
 */
export class OutputFolder {
  /** Absolute, with symbolic links followed. */
  readonly root: string;
  private readonly earlier: WrittenFiles;
  /** The earlier paths by their name on a disk that ignores letter case. */
  private readonly spellings: Map<string, string[]>;
  private readonly staging: StagingFolder;
  /** Every path of this build. */
  private readonly paths = new Set<string>();
  /** The hash of each of them that is ours. */
  private readonly hashes = new Map<string, string>();
  /** Where the content of each new or changed file waits. */
  private readonly staged = new Map<string, string>();
  /** The folders that are known to exist, and to be reached through no symbolic link. */
  private readonly plainFolders = new Set(['.']);
  private readonly buffer = new Uint8Array(BUFFER_SIZE);

  /** With `force`, a file of the site replaces someone else's file of that name. */
  constructor(
    folder: string,
    private readonly force: boolean,
  ) {
    if (realFile(folder)) throw new Error(`cannot write into ${folder}: it is a file`);
    mkdirSync(folder, { recursive: true });
    this.root = realpathSync(folder);
    this.earlier = readWrittenFiles(this.read(WRITTEN_FILES)?.toString() ?? '');
    this.spellings = groupBy(this.earlier.hashes.keys(), caselessName);
    this.staging = new StagingFolder(this.root);
    this.staging.clear();
  }

  /** A file that already has this content is left untouched, and stays its owner's. */
  write(path: string, content: string | Uint8Array): void {
    const bytes = typeof content === 'string' ? this.encode(content) : content;
    const hash = hashOf(bytes);
    this.paths.add(path);
    if (this.read(path)?.equals(bytes)) {
      const listedAs = this.listedAs(path, hash);
      if (listedAs === path) this.hashes.set(path, hash);
      // One that is listed in another letter case is written again, to rename it.
      if (listedAs === path || (listedAs === undefined && !this.force)) return;
    }
    this.hashes.set(path, hash);
    this.staged.set(path, this.staging.add(bytes));
  }

  /** Leaves a file to the user from now on, whoever wrote it. It is for one that the build reads. */
  disown(file: string): void {
    const path = relative(this.root, file).replaceAll(sep, '/');
    for (const listed of this.spellings.get(caselessName(path)) ?? []) {
      if (this.isSameFile(listed, path)) this.earlier.hashes.delete(listed);
    }
  }

  /** Makes a file part of the site, unless its place is taken by someone else's file with other content. */
  tryWrite(path: string, bytes: Uint8Array): boolean {
    if (!this.entryAt(path) || this.isOurs(path)) this.write(path, bytes);
    else if (this.read(path)?.equals(bytes)) this.paths.add(path);
    else return false;
    return true;
  }

  /** Whether there is a folder at the path, or room for one. */
  canHoldFiles(folder: string): boolean {
    return this.entryAt(folder)?.isDirectory() ?? true;
  }

  /**
   * Puts the new files in place, removes those that only earlier builds wrote, and lists the files of the site. It may be
   * killed at any step: the list first names the old and the new content of each file, and files move by renaming.
   */
  commit(): string[] {
    const stale = [...this.earlier.hashes.keys()].filter(
      (path) => !this.isStillInUse(path) && !this.earlier.neverRemoved.has(path),
    );
    this.checkPlaces();
    const final = new Map([...this.hashes].map(([path, hash]) => [path, [hash]]));
    if (this.staged.size > 0) {
      const meanwhile = new Map(final);
      for (const path of [...stale, ...this.staged.keys()]) {
        meanwhile.set(path, [...new Set([this.earlier.hashes.get(path) ?? [], final.get(path) ?? []].flat())]);
      }
      this.saveList(meanwhile);
    }
    for (const path of stale) this.removeIfOurs(path);
    for (const [path, file] of this.staged) {
      const folder = posix.dirname(path);
      if (!this.isPlainFolder(folder)) mkdirSync(join(this.root, folder), { recursive: true });
      renameSync(file, join(this.root, path));
    }
    this.saveList(final);
    return [...this.paths].sort();
  }

  /** Removes what is left of the work in progress. Call it whether or not the build succeeded. */
  close(): void {
    this.staging.clear();
  }

  /** The bytes hold until the next call. Most pages share one buffer, because fresh memory is slow to get. */
  private encode(text: string): Uint8Array {
    const { read, written } = UTF8.encodeInto(text, this.buffer);
    return read === text.length ? this.buffer.subarray(0, written) : Buffer.from(text);
  }

  private checkPlaces(): void {
    const taken: string[] = [];
    for (const path of this.staged.keys()) {
      this.checkFolder(posix.dirname(path));
      const entry = this.entryAt(path);
      if (entry?.isDirectory()) throw new Error(`cannot write ${join(this.root, path)}: a folder has that name`);
      if (entry && !this.force && !this.isOurs(path)) taken.push(path);
    }
    if (taken.length === 0) return;
    const named = taken.sort().slice(0, MOST_NAMED_IN_ERROR);
    const more = taken.length > named.length ? ` and ${taken.length - named.length} more` : '';
    throw new Error(
      `the site would replace files in ${this.root} that hdldoc did not write, or that were changed since: ` +
        `${named.join(', ')}${more}. Nothing was written. Move them, choose another folder, or replace them with --force.`,
    );
  }

  private checkFolder(folder: string): void {
    if (this.isPlainFolder(folder)) return;
    this.checkFolder(posix.dirname(folder));
    const entry = this.entryAt(folder);
    if (!entry) return;
    const kind = entry.isSymbolicLink() ? 'symbolic link' : 'file';
    throw new Error(`cannot write into ${join(this.root, folder)}: it is a ${kind}`);
  }

  private removeIfOurs(path: string): void {
    if (this.isOurs(path)) unlinkSync(join(this.root, path));
    for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
      if (!this.isPlainFolder(folder)) continue;
      if (readdirSync(join(this.root, folder)).length > 0) break;
      rmdirSync(join(this.root, folder));
      this.plainFolders.clear();
      this.plainFolders.add('.');
    }
  }

  private saveList(hashes: ReadonlyMap<string, string[]>): void {
    const text = writtenFilesText(hashes);
    if (this.read(WRITTEN_FILES)?.toString() !== text)
      renameSync(this.staging.add(text), join(this.root, WRITTEN_FILES));
  }

  /** On a disk that ignores letter case, it may be in use under another spelling. */
  private isStillInUse(listed: string): boolean {
    const isKept = (path: string): boolean =>
      this.paths.has(path) && !this.staged.has(path) && this.isSameFile(listed, path);
    return this.paths.has(listed) || (this.spellings.get(caselessName(listed)) ?? []).some(isKept);
  }

  private isOurs(path: string): boolean {
    const bytes = this.spellings.has(caselessName(path)) ? this.read(path) : undefined;
    return bytes !== undefined && this.listedAs(path, hashOf(bytes)) !== undefined;
  }

  /** The path under which an earlier build listed this file with this content. */
  private listedAs(path: string, hash: string): string | undefined {
    return this.spellings
      .get(caselessName(path))
      ?.find((listed) => this.earlier.hashes.get(listed)?.includes(hash) && this.isSameFile(listed, path));
  }

  /** Names that differ in letter case are one file on some disks. */
  private isSameFile(path: string, other: string): boolean {
    if (path === other) return true;
    const entry = this.entryAt(path);
    return entry !== undefined && entry.ino === this.entryAt(other)?.ino;
  }

  private read(path: string): Buffer | undefined {
    return this.entryAt(path)?.isFile() ? readFileSync(join(this.root, path)) : undefined;
  }

  /** What lies at a path. Nothing does behind a symbolic link. */
  private entryAt(path: string): BigIntStats | undefined {
    if (!this.isPlainFolder(posix.dirname(path))) return undefined;
    return lstatSync(join(this.root, path), { bigint: true, throwIfNoEntry: false });
  }

  private isPlainFolder(folder: string): boolean {
    if (!this.plainFolders.has(folder) && this.entryAt(folder)?.isDirectory()) this.plainFolders.add(folder);
    return this.plainFolders.has(folder);
  }
}

function hashOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, 32);
}
