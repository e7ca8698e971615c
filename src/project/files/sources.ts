import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { getOrMake } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import { FILE_TOO_LARGE } from '../../source/open.js';
import type { Settings } from '../config/configuration.js';
import { diagnostic, startOfLine, type ProjectDiagnosticCode } from '../diagnostics.js';
import { causeOf, identityOf, isFile, relativePath } from './disk.js';
import { InputFile } from './input-file.js';

/** The files of one project. Each is read once, however many names it has. */
export class Sources {
  private readonly byIdentity = new Map<string, InputFile>();
  private readonly identities = new Map<string, string>();
  private readonly removed = new Set<string>();
  private readonly given = new Map<string, string | Uint8Array>();

  constructor(
    readonly root: string,
    private readonly settings: Pick<Settings, 'parse' | 'languages' | 'defines'>,
  ) {}

  nameOf(absolute: string): string {
    return relativePath(this.root, absolute);
  }

  /** Takes this content from now on, in place of what the disk has. */
  give(path: string, content: string | Uint8Array): void {
    const absolute = resolve(this.root, path);
    const identity = this.identify(absolute);
    const known = this.byIdentity.get(identity);
    this.given.set(identity, content);
    this.removed.delete(identity);
    if (known && known.text !== content) this.byIdentity.set(identity, this.read(known.absolute, identity));
  }

  /** Treats a file as absent from now on, whatever the disk has. */
  remove(absolute: string): void {
    const identity = this.identify(absolute);
    this.removed.add(identity);
    this.given.delete(identity);
    this.byIdentity.delete(identity);
  }

  isRemoved(absolute: string): boolean {
    return this.removed.size > 0 && this.removed.has(this.identify(absolute));
  }

  /** The file at a path, if it has been read under any of its names. */
  opened(absolute: string): InputFile | undefined {
    return this.byIdentity.get(this.identify(absolute));
  }

  isGiven(absolute: string): boolean {
    return this.given.size > 0 && this.given.has(this.identify(absolute));
  }

  has(absolute: string): boolean {
    return this.isGiven(absolute) || (isFile(absolute) && !this.isRemoved(absolute));
  }

  /** A file that cannot be read has an empty text and a `problem`. */
  open(absolute: string): InputFile {
    const identity = this.identify(absolute);
    return getOrMake(this.byIdentity, identity, () => this.read(absolute, identity));
  }

  private identify(absolute: string): string {
    return getOrMake(this.identities, absolute, identityOf);
  }

  private read(absolute: string, identity: string): InputFile {
    const path = this.nameOf(absolute);
    const { parse, languages, defines } = this.settings;
    const options = { ...parse, defines, language: parse.language ?? languages?.[absolute] };
    const refuse = (code: ProjectDiagnosticCode, message: string): InputFile =>
      Object.assign(new InputFile(absolute, path, '', options), {
        problem: diagnostic(code, message, { path }, startOfLine(1)),
      });
    let content = this.given.get(identity);
    try {
      if ((content?.length ?? statSync(absolute).size) > LIMITS.fileSize) {
        return refuse('limit-exceeded', FILE_TOO_LARGE);
      }
      content ??= readFileSync(absolute);
    } catch (error) {
      return refuse('unreadable-file', `Cannot read ${path}: ${causeOf(error)}.`);
    }
    return new InputFile(absolute, path, content, options);
  }
}
