// Finds the FuseSoC cores on disk that a core may depend on.
import { delimiter, dirname, join } from 'node:path';
import { absolutePath, entriesOf, identityOf, isFile, isFolder, relativePath, statOf } from '../../files/disk.js';
import { ConfigurationError } from '../error.js';
import type { Collector } from './collector.js';
import { compareVersions, listOf, parseCore, parseCoreName, type CoreName } from './core-file.js';
import type { YamlValue } from './yaml.js';

const NAME_LINE = /^name\s*:\s*["']?([^\s"'#]+)/m;

/** A `.core` file. A library has hundreds, so only the name is read until more is asked for. */
export class Core implements CoreName {
  readonly name: string;
  readonly version?: string;
  private parsed?: YamlValue;

  constructor(
    readonly path: string,
    readonly text: string,
    private readonly shownPath: string,
  ) {
    const written = NAME_LINE.exec(text)?.[1] ?? this.content.get('name').text() ?? '';
    ({ name: this.name, version: this.version } = parseCoreName(written));
  }

  get content(): YamlValue {
    return (this.parsed ??= parseCore(this.shownPath, this.text));
  }

  /** Whether it can stand in for the virtual core of that name. */
  provides(name: string): boolean {
    if (!this.text.includes('virtual') || !this.text.includes(name.replace(/^:+/, ''))) return false;
    return listOf(this.content, 'virtual').some((item) => parseCoreName(item.text() ?? '').name === name);
  }
}

/** The cores below the search folders of a top core. Nothing is searched until a dependency is asked for. */
export class CoreLibrary {
  private found?: Core[];

  constructor(
    private readonly top: Core,
    private readonly collector: Collector,
  ) {}

  /** The cores of that name, the highest version first. Of two with one version, the later found comes first. */
  versionsOf(name: string): Core[] {
    const versions = this.cores.filter((core) => core.name === name).reverse();
    return versions.sort((a, b) => compareVersions(b.version, a.version));
  }

  /** The names of the cores that can stand in for a virtual one, sorted. */
  providersOf(name: string): string[] {
    const providers = this.cores.filter((core) => unlessBroken(() => core.provides(name)));
    return [...new Set(providers.map((core) => core.name))].sort();
  }

  private get cores(): Core[] {
    if (!this.found) {
      const { collector } = this;
      const paths = lastOfEach(this.searchFolders().flatMap(coreFilesBelow)).filter((path) => path !== this.top.path);
      const open = (path: string): Core => new Core(path, collector.textOf(path), collector.nameOf(path));
      const others = paths.flatMap((path) => unlessBroken(() => open(path)) ?? []);
      this.found = [...others.filter(({ text }) => /^CAPI=2/m.test(text)), this.top];
    }
    return this.found;
  }

  /** The weakest comes first. */
  private searchFolders(): string[] {
    const { root, options } = this.collector;
    const own = dirname(this.top.path);
    const marked = nearestWith(own, 'fusesoc.conf') ?? nearestWith(own, '.git');
    const isInRoot = !relativePath(root, own).startsWith('..');
    // A team's cores are mostly in one repository, which is the working folder or lies around the core.
    const homes = [marked, isInRoot ? root : undefined].filter((folder) => folder !== undefined);
    const configurations = [...new Set([...homes, root])].map((folder) => join(folder, 'fusesoc.conf')).filter(isFile);
    const named = [
      ...((options.env ?? process.env).FUSESOC_CORES?.split(delimiter) ?? []),
      ...(options.coresRoots ?? []),
    ];
    const folders = [
      ...(homes.length > 0 ? homes : [own]),
      ...configurations.flatMap((path) => librariesOf(path, this.collector.textOf(path))),
      ...named.filter(Boolean).map((path) => absolutePath(root, path)),
    ];
    return lastOfEach(folders);
  }
}

/** Each path once, at its last place, because what is found later is stronger. */
function lastOfEach(paths: readonly string[]): string[] {
  return [...new Set(paths.toReversed())].reverse();
}

/** A core that nothing needs must not stop the run. */
function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ConfigurationError) return undefined;
    throw error;
  }
}

function nearestWith(folder: string, name: string): string | undefined {
  if (statOf(join(folder, name))) return folder;
  return folder === dirname(folder) ? undefined : nearestWith(dirname(folder), name);
}

/** The `location` of each library in a `fusesoc.conf`, and the folders of its `cores_root`. */
function librariesOf(path: string, text: string): string[] {
  return [...text.matchAll(/^\s*(location|cores_root)\s*[=:][ \t]*(\S.*)$/gm)]
    .flatMap(([, key, value]) => (key === 'location' ? value.trim() : value.trim().split(/\s+/)))
    .map((written) => absolutePath(dirname(path), written));
}

function coreFilesBelow(top: string): string[] {
  const seen = new Set<string>();
  const search = (folder: string): string[] => {
    const identity = identityOf(folder);
    const entries = seen.has(identity) ? [] : entriesOf(folder);
    seen.add(identity);
    if (entries.some(({ name }) => name === 'FUSESOC_IGNORE')) return [];
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path))) return search(path);
      return entry.name.endsWith('.core') && isFile(path) ? [path] : [];
    });
  };
  return search(top);
}
