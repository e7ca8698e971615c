import { basename } from 'node:path';
import { isIncludeFile } from '../language.js';
import { predefinedMacros } from '../preprocess/macro-table.js';
import type { Macro } from '../preprocess/macro.js';
import { pathOf } from './config/arguments.js';
import type { Settings } from './config/configuration.js';
import { ConfigurationError } from './config/error.js';
import { Design } from './design/design.js';
import { wantedBy } from './design/wanted.js';
import { IncludeSearch } from './files/include-search.js';
import { listInput, type InputGroup } from './files/inputs.js';
import { LibrarySearch } from './files/library-search.js';
import type { Sources } from './files/sources.js';
import { Preprocessor } from './preprocess/preprocessor.js';
import type { ProjectDiagnostic } from './project.js';
import { Compilation, type ProjectMember } from './trees/compilation.js';
import type { FileReader } from './trees/file-reader.js';

/** One reading of all the files. */
export interface Compiled {
  members: readonly ProjectMember[];
  design: Design;
  /** Those that are in no member's tree. */
  diagnostics: readonly ProjectDiagnostic[];
}

/** Decides which files belong to a project: the listed ones, the libraries, and what those need from the search paths. */
export class Workspace {
  private readonly listed: InputGroup[];
  private readonly libraries: InputGroup[];
  private readonly search: LibrarySearch;
  private readonly predefined: ReadonlyMap<string, Macro>;
  private readonly readers = new Map<string, FileReader>();
  /** It remembers its answers until the set of files changes. */
  private includeSearch: IncludeSearch | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly settings: Settings,
    private readonly onFile?: (path: string) => void,
  ) {
    this.search = new LibrarySearch(sources, settings);
    this.predefined = predefinedMacros(settings.defines);
    this.listed = settings.inputs.map((path) => listInput(path, sources, settings));
    this.libraries = settings.libraryFiles.map((path) => listInput(path, sources, settings));
    this.listed.unshift({ paths: settings.globalIncludes.map((name) => this.findGlobal(name)), isFound: false });
  }

  /** Replaces a file's text. With `list`, the file becomes an input. */
  change(absolute: string, text: string, list: boolean): void {
    this.sources.give(absolute, text);
    this.search.forget();
    if (!list) return;
    this.includeSearch = undefined;
    if (!this.listedPaths.includes(absolute)) this.listed.push({ paths: [absolute], isFound: false });
  }

  remove(absolute: string): void {
    this.sources.remove(absolute);
    this.readers.delete(this.sources.nameOf(absolute));
    this.search.forget();
    this.includeSearch = undefined;
  }

  /** Follows the directives of every file again. Texts, tokens and trees are kept wherever they come out the same. */
  compile(): Compiled {
    for (;;) {
      const preprocessor = new Preprocessor((this.includeSearch ??= this.newIncludeSearch()), this.predefined);
      const compilation = new Compilation(preprocessor, this.readers, this.onFile);
      const design = this.addFiles(compilation);
      const diagnostics = compilation.finish(design);
      if (diagnostics) return { members: compilation.all, design, diagnostics };
    }
  }

  private addFiles(compilation: Compilation): Design {
    const { sources, search, settings } = this;
    const design = new Design(settings.vhdlLibraries);
    const add = (groups: readonly InputGroup[], isLibrary: boolean): ProjectMember[] => {
      const opened = groups.map(({ paths, isFound }) => ({
        files: paths.filter((path) => !sources.isRemoved(path)).map((path) => sources.open(path)),
        isFound,
      }));
      const added = compilation.add(opened, isLibrary);
      for (const member of added) design.add(member);
      return added;
    };
    const asked = new Set<string>();
    const findWanted = (member: ProjectMember): string[] =>
      wantedBy(member, design).flatMap((wanted) => {
        if (asked.has(wanted.name)) return [];
        asked.add(wanted.name);
        return search.find(wanted, member.input.absolute).map(({ absolute }) => absolute);
      });
    const addWanted = (members: ProjectMember[]): void => {
      for (let fresh = members; fresh.length > 0 && !search.isEmpty;) {
        fresh = add([{ paths: fresh.flatMap(findWanted), isFound: false }], true);
      }
    };
    // What the design needs comes first, so that it is the same with and without the rest.
    addWanted([...add(this.listed, false), ...add(this.libraries, true)]);
    if (settings.vls.cacheWorkspaceOnOpen) {
      const paths = search.onIncludePaths.sources.filter((path) => !isIncludeFile(path));
      addWanted(add([{ paths, isFound: true }], true));
    }
    return design;
  }

  private get listedPaths(): string[] {
    return [...this.listed, ...this.libraries].flatMap(({ paths }) => paths);
  }

  private newIncludeSearch(): IncludeSearch {
    const folders = [...this.search.onIncludePaths.folders, ...(this.settings.headerPaths ?? [])];
    const listed = this.listedPaths.filter((path) => !this.sources.isRemoved(path));
    return new IncludeSearch(this.sources, folders, listed);
  }

  private findGlobal(name: string): string {
    const listed = this.listed.flatMap(({ paths }) => paths).find((path) => basename(path) === name);
    const path = listed ?? this.newIncludeSearch().find(name, [])?.absolute ?? pathOf({ text: name }, this.sources);
    if (this.sources.has(path)) return path;
    throw new ConfigurationError(`The global include file ${name} is not among the inputs or on the include paths.`);
  }
}
