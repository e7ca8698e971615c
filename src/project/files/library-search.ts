import { basename, extname, join } from 'node:path';
import { addTo, cached, groupBy } from '../../collections.js';
import type { Settings } from '../config/configuration.js';
import { entriesOf } from './disk.js';
import { exclusionOf } from './exclude.js';
import { listSearchPaths, type FolderContents } from './folders.js';
import type { InputFile } from './input-file.js';
import { nearestFirst } from './nearest.js';
import type { Sources } from './sources.js';

/** A name that the design uses and does not declare. */
export interface Wanted {
  name: string;
  /** Whether VHDL asks for it, or declares it, so that letter case does not count. */
  inAnyCase: boolean;
}

const DEFAULT_EXTENSIONS = ['.v', '.sv', '', '.vhd', '.vhdl'];

const UNIT_KEYWORDS = new Set(['module', 'macromodule', 'interface', 'program', 'package', 'primitive']);

/** The units that a file declares, by its tokens alone. That costs far less than parsing all of a large library. */
const unitNames = cached(({ lexed: { code, text, language } }: InputFile) => {
  const { kinds, starts, ends, count } = code;
  const isNamed = language === 'vhdl' ? isVhdlUnitName : isVerilogUnitName;
  const names = new Set<string>();
  for (let i = 1; i < count; i++) {
    if (kinds[i] === 'identifier' && isNamed(kinds, i)) names.add(text.slice(starts[i], ends[i]));
  }
  return [...names];
});

function isVerilogUnitName(kinds: readonly string[], i: number): boolean {
  return UNIT_KEYWORDS.has(kinds[kinds[i - 1] === 'automatic' || kinds[i - 1] === 'static' ? i - 2 : i - 1]);
}

/** The entity of an architecture counts, and so does the package of a body, because they are needed with it. */
function isVhdlUnitName(kinds: readonly string[], i: number): boolean {
  const [before, after] = [kinds[i - 1], kinds[i + 1]];
  if (before === 'configuration') return after === 'of';
  const isOfArchitecture = before === 'of' && kinds[i - 3] === 'architecture';
  return after === 'is' && (isOfArchitecture || before === 'entity' || before === 'package' || before === 'body');
}

/** Finds the files of units that are not listed, in the `-y` folders and then on the include paths. */
export class LibrarySearch {
  readonly onIncludePaths: FolderContents;
  private readonly inLibraries: Map<string, string[]>[];
  private readonly byStem: Map<string, string[]>;
  private byContent?: Map<string, string[]>;

  constructor(
    private readonly sources: Sources,
    private readonly settings: Settings,
  ) {
    const isExcluded = exclusionOf(settings, sources.root);
    const found = listSearchPaths(settings.includePaths);
    this.onIncludePaths = { ...found, sources: found.sources.filter((path) => !isExcluded(path)) };
    this.byStem = groupBy(this.onIncludePaths.sources, (path) => basename(path, extname(path)).toLowerCase());
    this.inLibraries = settings.libraryPaths.map((folder) => {
      const paths = entriesOf(folder).map(({ name }) => join(folder, name));
      const kept = paths.filter((path) => !isExcluded(path));
      return groupBy(kept, (path) => basename(path).toLowerCase());
    });
  }

  get isEmpty(): boolean {
    return this.inLibraries.length === 0 && this.byStem.size === 0;
  }

  /** Call when a text has changed. */
  forget(): void {
    this.byContent = undefined;
  }

  /** `from` is the file that wants the unit. */
  find(wanted: Wanted, from: string): InputFile[] {
    const inLibrary = this.inLibrary(wanted);
    if (inLibrary) return [inLibrary];
    const key = wanted.name.toLowerCase();
    const declaring = (paths: readonly string[] = []): InputFile[] =>
      nearestFirst(from, paths, (path) => path)
        .filter((path) => !this.sources.isRemoved(path))
        .map((path) => this.sources.open(path))
        .filter((file) => declares(file, wanted));
    const [named] = declaring(this.byStem.get(key));
    if (named && named.language !== 'vhdl') return [named];
    // An entity's architectures, and a package's body, may each have a file.
    const all = declaring((this.byContent ??= this.indexContents()).get(key));
    return (named ?? all[0])?.language === 'vhdl' ? all.filter(({ language }) => language === 'vhdl') : all.slice(0, 1);
  }

  private inLibrary(wanted: Wanted): InputFile | undefined {
    const { libraryExtensions } = this.settings;
    const extensions = libraryExtensions.length > 0 ? libraryExtensions : DEFAULT_EXTENSIONS;
    const names = extensions
      .flatMap((end) => (end === '' || end.startsWith('.') ? [end] : [end, `.${end}`]))
      .map((end) => wanted.name + end);
    for (const files of this.inLibraries) {
      for (const name of names) {
        const paths = files.get(name.toLowerCase())?.filter((path) => this.sources.has(path)) ?? [];
        const path =
          paths.find((other) => basename(other) === name) ??
          paths.find((other) => declares(this.sources.open(other), wanted));
        if (path !== undefined) return this.sources.open(path);
      }
    }
    return undefined;
  }

  private indexContents(): Map<string, string[]> {
    const index = new Map<string, string[]>();
    for (const path of this.onIncludePaths.sources) {
      if (this.sources.isRemoved(path)) continue;
      for (const name of unitNames(this.sources.open(path))) addTo(index, name.toLowerCase(), path);
    }
    return index;
  }
}

function declares(file: InputFile, { name, inAnyCase }: Wanted): boolean {
  const names = unitNames(file);
  if (names.includes(name)) return true;
  return (inAnyCase || file.language === 'vhdl') && names.some((other) => other.toLowerCase() === name.toLowerCase());
}
