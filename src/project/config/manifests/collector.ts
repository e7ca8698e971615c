import { resolve } from 'node:path';
import { languageOf, type Language } from '../../../index.js';
import { absolutePath, findPath, relativePath, statOf } from '../../files/disk.js';
import { expandGlob, isGlob } from '../../files/glob.js';
import { ConfigurationError } from '../error.js';
import { isMissing, missingFile, type Missing, type UncheckedConfiguration } from '../missing.js';
import { readTextFile, type ReaderOptions } from '../text-file.js';
import { expandVariables } from '../words.js';

/** What a manifest says about one source. */
export interface SourceFacts {
  language?: Language;
  /** The VHDL library. */
  library?: string;
  /** Other people's code, which is read but neither checked nor a top. */
  isThirdParty?: boolean;
}

const WINDOWS_DRIVE = /^[A-Za-z]:[\\/]/;

/** Gathers what the reader of a manifest finds into a `Configuration`. A `place` is a `file:line`, for messages. */
export class Collector {
  readonly root: string;
  readonly defines = new Map<string, string>();
  readonly globalIncludes: string[] = [];
  readonly libraryPaths: string[] = [];
  readonly missing: Missing[] = [];
  private readonly sources = new Map<string, SourceFacts>();
  private readonly headerPaths = new Set<string>();
  private readonly tops = new Set<string>();
  private readonly origins = new Map<string, string>();
  private readonly warnings = new Set<string>();

  constructor(readonly options: ReaderOptions) {
    this.root = resolve(options.root ?? '.');
  }

  /** A path as messages show it. */
  nameOf(path: string): string {
    return relativePath(this.root, path);
  }

  textOf(path: string): string {
    return readTextFile(path, this.root).text;
  }

  /** The first place where a written path exists, or else where it should be. A path on a Windows drive stays. */
  pathOf(written: string, ...folders: string[]): string {
    return findPath(folders, written) ?? (WINDOWS_DRIVE.test(written) ? written : absolutePath(folders[0], written));
  }

  /** As `pathOf`, for formats whose paths may hold environment variables. */
  expandedPathOf(written: string, folder: string): string {
    return this.pathOf(expandVariables(written, this.options.env), folder);
  }

  /** The files that a path or a glob stands for. If there is none, that is noted as missing. */
  filesAt(path: string, place: string): string[] {
    if (!isGlob(this.nameOf(path)) || statOf(path)) return this.exists(path, place) ? [path] : [];
    const files = expandGlob(path);
    if (files.length === 0) this.missing.push({ path, message: `${place}: No file matches ${this.nameOf(path)}.` });
    return files;
  }

  /** Notes a file as missing if it is. */
  exists(path: string, place: string): boolean {
    if (!isMissing(path)) return true;
    this.missing.push(missingFile(path, this.root, `${place}: `));
    return false;
  }

  /** A file that is listed twice keeps its first place in the order, and its first library. */
  addSource(path: string, place: string, facts: SourceFacts = {}): void {
    if (this.exists(path, place) && !this.sources.has(path)) this.sources.set(path, facts);
  }

  addHeaderPath(path: string, place: string): void {
    this.headerPaths.add(path);
    if (!this.origins.has(path)) this.origins.set(path, place);
  }

  /** The name may have its library before it. */
  addTop(written: string, place: string): void {
    const name = written.replace(/^\w+\./, '');
    this.tops.add(name);
    this.origins.set(name, place);
  }

  warn(place: string, message: string): void {
    this.warnings.add(`${place}: ${message}`);
  }

  /** Refuses a manifest that leads back to itself. `open` are those that are being read, outermost first. */
  checkCycle(open: readonly string[], next: string, place: string): void {
    if (!open.includes(next)) return;
    const chain = [...open.slice(open.indexOf(next)), next].map((path) => this.nameOf(path));
    throw new ConfigurationError(`${place}: The manifests form a cycle: ${chain.join(' > ')}.`);
  }

  result(): UncheckedConfiguration {
    const sources = [...this.sources];
    const languages = sources.flatMap(([path, { language }]) =>
      language && language !== languageOf(path) ? [[path, language]] : [],
    );
    const libraries = sources.flatMap(([path, { language = languageOf(path), library }]) =>
      library && language === 'vhdl' ? [[path, library.toLowerCase()]] : [],
    );
    const own = sources.filter(([, facts]) => !facts.isThirdParty);
    const others = sources.filter(([, facts]) => facts.isThirdParty);
    return {
      // Someone who names a manifest of nothing but other people's code wants to see that code.
      inputs: (own.length > 0 ? own : others).map(([path]) => path),
      libraryFiles: own.length > 0 ? others.map(([path]) => path) : [],
      headerPaths: [...this.headerPaths],
      libraryPaths: this.libraryPaths,
      globalIncludes: this.globalIncludes,
      defines: Object.fromEntries(this.defines),
      languages: Object.fromEntries(languages),
      vhdlLibraries: Object.fromEntries(libraries),
      tops: [...this.tops],
      origins: Object.fromEntries(this.origins),
      warnings: [...this.warnings],
      missing: this.missing,
    };
  }
}

/** Gives the `file:line` of each text that it is asked for, for formats whose parsers keep no positions. */
export function placeFinder(name: string, text: string): (needle: string) => string {
  // Texts are mostly asked for in their order in the file, so the search goes on from the last one.
  let offset = 0;
  let line = 1;
  return (needle) => {
    let found = text.indexOf(needle, offset);
    if (found < 0) [found, offset, line] = [Math.max(0, text.indexOf(needle)), 0, 1];
    for (; offset < found; offset++) if (text[offset] === '\n') line++;
    return `${name}:${line}`;
  };
}

/** Whether a file is one to include. Its extension decides where a manifest does not say. */
export function isHeaderName(path: string): boolean {
  return ['.vh', '.svh', '.svi', '.h', '.inc'].some((extension) => path.toLowerCase().endsWith(extension));
}
