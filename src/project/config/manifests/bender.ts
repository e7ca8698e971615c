// Bender's `Bender.yml`: nested groups of sources under target conditions, after those of the dependencies.
import { basename, dirname, join } from 'node:path';
import { languageOf, type Language } from '../../../index.js';
import { entriesOf, identityOf, isFile } from '../../files/disk.js';
import { isGlob } from '../../files/glob.js';
import { readArguments } from '../simulator.js';
import { holds } from './bender-targets.js';
import type { Collector } from './collector.js';
import { readYaml, YamlValue } from './yaml.js';

/** One `Bender.yml` and the targets that it is read under. */
interface Package {
  folder: string;
  content: YamlValue;
  targets: ReadonlySet<string>;
}

interface ListedFile {
  path: string;
  place: string;
  language?: Language;
  /** It takes the place of the other files with its base name. */
  overrides: boolean;
}

const TYPED_FILES = new Map<string, Language>([
  ['sv', 'systemverilog'],
  ['v', 'verilog'],
  ['vhd', 'vhdl'],
]);

export function readBender(path: string, collector: Collector): void {
  new BenderReader(path, collector).read();
}

class BenderReader {
  private readonly top: Package;
  private readonly files: ListedFile[] = [];
  /** The manifest of each dependency, by its name in lower case. The first to name a package says where it is. */
  private readonly manifests = new Map<string, string | undefined>();
  /** The targets that each manifest has been read under. */
  private readonly done = new Map<string, ReadonlySet<string>>();

  constructor(
    private readonly path: string,
    private readonly collector: Collector,
  ) {
    const targets = new Set(collector.options.targets?.map((name) => name.toLowerCase()));
    this.top = { folder: dirname(path), content: this.open(path), targets };
  }

  read(): void {
    const { collector, top } = this;
    const name = top.content.get('package').get('name').text();
    if (name !== undefined) this.manifests.set(name.toLowerCase(), identityOf(this.path));
    this.readPackage(top, [identityOf(this.path)]);
    const overriding = new Map(this.files.filter((file) => file.overrides).map((file) => [basename(file.path), file]));
    const files = this.files
      .filter((file) => !file.overrides)
      .map((file) => overriding.get(basename(file.path)) ?? file);
    for (const { path, place, language } of files) collector.addSource(path, place, { language });
    for (const { path, place } of [...overriding.values()].filter((file) => !files.includes(file))) {
      collector.warn(place, `${collector.nameOf(path)} overrides no file, and is not read.`);
    }
  }

  private open(path: string): YamlValue {
    const name = this.collector.nameOf(path);
    return path === this.path || isFile(path)
      ? readYaml(name, this.collector.textOf(path))
      : new YamlValue(undefined, name, name);
  }

  private readPackage(own: Package, open: readonly string[]): void {
    const { content, targets } = own;
    const dependencies = [...content.get('dependencies').entries()].filter(([, value]) => isActive(value, own));
    // All are located before any is read, so that a package's own word wins over that of its dependencies.
    const located = dependencies.map(([name, value]) => ({ value, path: this.locate(name, value, own) }));
    for (const { value, path } of located) {
      if (path === undefined) continue;
      this.collector.checkCycle(open, path, value.place);
      const before = this.done.get(path);
      const passed = new Set([...this.top.targets, ...(before ?? []), ...passedTargets(value, own)]);
      // A package is read again only if it is passed a target that it did not have before.
      if (passed.size === before?.size) continue;
      this.done.set(path, passed);
      this.readPackage({ folder: dirname(path), content: this.open(path), targets: passed }, [...open, path]);
    }
    for (const target of targets) this.collector.defines.set(`TARGET_${target.toUpperCase().replace(/\W/g, '_')}`, '');
    this.addIncludeFolders(content.get('export_include_dirs'), own);
    for (const item of content.get('sources').items()) this.readItem(item, own, false);
  }

  private locate(name: string, dependency: YamlValue, dependant: Package): string | undefined {
    const key = name.toLowerCase();
    if (!this.manifests.has(key)) {
      const folder = this.folderOf(name, dependency, dependant);
      const path = folder === undefined ? undefined : join(folder, 'Bender.yml');
      const isThere = path !== undefined && isFile(path);
      this.manifests.set(key, isThere ? identityOf(path) : undefined);
      const cause = path ? `there is no ${this.collector.nameOf(path)}` : "'bender checkout' fetches it";
      if (!isThere) this.collector.warn(dependency.place, `The dependency ${name} was not found: ${cause}.`);
    }
    return this.manifests.get(key);
  }

  private folderOf(name: string, dependency: YamlValue, dependant: Package): string | undefined {
    const { top } = this;
    const isNamed = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
    const overrides = this.open(join(top.folder, 'Bender.local')).get('overrides');
    const override = [...overrides.entries()].find(([other]) => isNamed(other))?.[1];
    const source = override ?? dependency;
    const written = source.isMap ? source.get('path').text() : undefined;
    if (written !== undefined) return this.pathOf(written, override ? top : dependant);
    const workspace = top.content.get('workspace').get('checkout_dir').text();
    const checkouts = workspace === undefined ? join(top.folder, '.bender/git/checkouts') : this.pathOf(workspace, top);
    // Bender may end the name of a checkout with a hash: `axi-0123456789abcdef`.
    const checkout = entriesOf(checkouts).find((entry) => isNamed(entry.name.replace(/-[\da-f]{16}$/, '')));
    return checkout && join(checkouts, checkout.name);
  }

  /** A path, a glob, a typed file such as `{sv: top.v}`, or a group. */
  private readItem(item: YamlValue, own: Package, overrides: boolean): void {
    if (!item.isMap) return this.addFiles(item, own, overrides);
    if (!isActive(item, own)) return;
    const groupOverrides = overrides || item.get('override_files').isTrue;
    this.addIncludeFolders(item.get('include_dirs'), own);
    for (const [name, value] of item.get('defines').entries()) {
      if (isActive(value, own)) this.collector.defines.set(name, textOrField(value, 'value') ?? '');
    }
    for (const [key, language] of TYPED_FILES) this.addFiles(item.get(key), own, groupOverrides, language);
    for (const inner of item.get('files').items()) this.readItem(inner, own, groupOverrides);
    for (const list of item.get('external_flists').items()) this.readFileList(list, own, groupOverrides);
  }

  private addFiles(item: YamlValue, own: Package, overrides: boolean, language?: Language): void {
    const { place } = item;
    const written = item.text();
    if (written === undefined) return;
    const isSource = (path: string): boolean => language !== undefined || languageOf(path) !== undefined;
    if (!isSource(written) && !isGlob(written)) return;
    const paths = this.collector.filesAt(this.pathOf(written, own), place).filter(isSource);
    for (const path of paths) this.files.push({ path, place, language, overrides });
  }

  private readFileList(item: YamlValue, own: Package, overrides: boolean): void {
    const { collector } = this;
    const { place } = item;
    const list = this.pathOf(item.text() ?? '', own);
    if (!collector.exists(list, place)) return;
    const listed = readArguments(['-F', list], collector.options);
    for (const path of listed.inputs ?? []) this.files.push({ path, place, overrides });
    for (const path of listed.includePaths ?? []) collector.addHeaderPath(path, place);
    for (const [name, body] of Object.entries(listed.defines ?? {})) collector.defines.set(name, body);
    collector.missing.push(...(listed.missing ?? []));
  }

  private addIncludeFolders(list: YamlValue, own: Package): void {
    for (const item of list.items().filter((one) => isActive(one, own))) {
      const written = textOrField(item, 'dir');
      if (written !== undefined) this.collector.addHeaderPath(this.pathOf(written, own), item.place);
    }
  }

  private pathOf(written: string, { folder }: Package): string {
    return this.collector.expandedPathOf(written, folder);
  }
}

/** Groups, dependencies, folders and defines may each have a `target`. */
function isActive(value: YamlValue, { targets }: Package): boolean {
  return !value.isMap || holds(value.get('target'), targets);
}

/** A value stands alone, or under a key beside its target: `rtl`, or `{target: test, dir: rtl}`. */
function textOrField(value: YamlValue, key: string): string | undefined {
  return (value.isMap ? value.get(key) : value).text();
}

function passedTargets(dependency: YamlValue, dependant: Package): string[] {
  const items = dependency.isMap ? dependency.get('pass_targets').items() : [];
  return items
    .filter((item) => isActive(item, dependant))
    .flatMap((item) => textOrField(item, 'pass')?.toLowerCase() ?? []);
}
