// Manifests are known by their file names.
import { basename, extname, join } from 'node:path';
import { entriesOf } from '../../files/disk.js';

export type ManifestKind = 'fusesoc' | 'bender' | 'quartus' | 'vivado' | 'vhdl_ls' | 'vunit';

/** By whole name or by extension, in lower case. */
const KINDS = new Map<string, ManifestKind>([
  ['.core', 'fusesoc'],
  ['bender.yml', 'bender'],
  ['bender.yaml', 'bender'],
  ['.qsf', 'quartus'],
  ['.qip', 'quartus'],
  ['.xpr', 'vivado'],
  ['vhdl_ls.toml', 'vhdl_ls'],
  ['.vhdl_ls.toml', 'vhdl_ls'],
]);

/** Many other files have these extensions. The readers check the content. */
const POSSIBLE_KINDS = new Map<string, ManifestKind>([
  ['.json', 'vunit'],
  ['.toml', 'vhdl_ls'],
]);

export const GENERAL_ADVICE =
  'Name the sources, a file list (-f), or a .core, Bender.yml, .qsf, .qip, .xpr, vhdl_ls.toml or VUnit export.';

/** The project files that we do not read, by whole name or by extension, and what to do instead. */
const UNREAD: [names: string[], advice: string][] = [
  [['vl.toml', '.vl.toml'], 'Name it with --config.'],
  [['manifest.py'], `Scripts are never run. ${GENERAL_ADVICE}`],
  [['.py'], "Scripts are never run. For VUnit, run it with '--export-json FILE' and name that file."],
  [['.tcl', '.do', '.pro', '.sh', '.mk', 'makefile', 'cmakelists.txt'], `Scripts are never run. ${GENERAL_ADVICE}`],
  [['.qpf'], 'Name the .qsf beside it.'],
  [['bender.lock', 'bender.local'], 'Name the Bender.yml beside it.'],
  [['fusesoc.conf'], 'Name a .core file.'],
  [['.yml', '.yaml', '.xml', '.xise', '.prj', '.prjx', '.gprj', '.ldf', '.rdf', '.mpf'], GENERAL_ADVICE],
  [['.xci', '.bd', '.qsys', '.sby', '.ys'], GENERAL_ADVICE],
];

const ADVICE = new Map(UNREAD.flatMap(([names, advice]) => names.map((name) => [name, advice] as const)));

/** How many levels of a folder are searched for a manifest to suggest. */
const SEARCH_DEPTH = 3;

function lookUp<T>(table: ReadonlyMap<string, T>, path: string): T | undefined {
  return table.get(basename(path).toLowerCase()) ?? table.get(extname(path).toLowerCase());
}

/** Whether the name alone makes it certain. */
export function isManifestName(path: string): boolean {
  return lookUp(KINDS, path) !== undefined;
}

/** The reader for an input that is no source. */
export function manifestKindOf(path: string): ManifestKind | undefined {
  return lookUp(KINDS, path) ?? (lookUp(ADVICE, path) ? undefined : lookUp(POSSIBLE_KINDS, path));
}

/** The message for a project file of a kind that we do not read. */
export function refusalOf(name: string): string | undefined {
  const advice = isManifestName(name) ? undefined : lookUp(ADVICE, name);
  return advice && `${name} is not a source, and not a manifest that hdldoc reads. ${advice}`;
}

/** The manifests in a folder or, if it has none, those on the first level below it that has any. */
export function findManifests(folder: string): string[] {
  let level = [folder];
  for (let depth = 0; depth < SEARCH_DEPTH; depth++) {
    const entries = level.flatMap((parent) =>
      entriesOf(parent).map((entry) => ({ entry, path: join(parent, entry.name) })),
    );
    const found = entries.filter(({ entry }) => entry.isFile() && isManifestName(entry.name));
    if (found.length > 0) return found.map(({ path }) => path);
    level = entries
      .filter(({ entry }) => entry.isDirectory() && !entry.name.startsWith('.') && entry.name !== 'node_modules')
      .map(({ path }) => path);
  }
  return [];
}
