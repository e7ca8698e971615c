import { dirname, join, resolve } from 'node:path';
import { parse } from '../../index.js';
import { absolutePath, findPath, isFile, isFolder, relativePath } from '../files/disk.js';
import { anchoredAt } from '../files/exclude.js';
import { listFolder } from '../files/folders.js';
import { expandGlob } from '../files/glob.js';
import type { Configuration, LintSettings, ParseSettings } from './configuration.js';
import { DEFINE_FORMS, splitDefine } from './defines.js';
import { ConfigurationError } from './error.js';
import { readTextFile, type ReaderOptions } from './text-file.js';
import { BOOLEAN, STRING, openToml, STRINGS, wholeNumber, type Check, type TomlTable } from './toml-table.js';
import { expandVariables } from './words.js';

const NAMES = ['.vl.toml', 'vl.toml', '.vl/.vl.toml', '.vl/vl.toml', 'vl/.vl.toml', 'vl/vl.toml'];

const PARSE_KEYS: Record<keyof ParseSettings, string> = {
  language: 'language',
  encoding: 'encoding',
  preset: 'preset',
  marker: 'marker',
  above: 'above',
  maxEmptyLines: 'max_empty_lines',
  inline: 'inline',
  header: 'header',
  singleLine: 'single_line',
  multiLine: 'multi_line',
  docBlock: 'doc_block',
  markup: 'markup',
};

const PERCENTAGE: Check<number> = {
  expected: 'a number from 0 to 100',
  accepts: (value): value is number => typeof value === 'number' && value >= 0 && value <= 100,
};

const LEVELS = ['off', 'on', 'info', 'warning', 'error'] as const;

/** The vl.toml that holds for a file or folder: the first of its six names, from there up to the root. */
export function findVlToml(start: string): string | undefined {
  const path = resolve(start);
  for (let folder = isFolder(path) ? path : dirname(path); ; folder = dirname(folder)) {
    const found = NAMES.map((name) => join(folder, name)).find(isFile);
    if (found !== undefined || folder === dirname(folder)) return found;
  }
}

/** Reads a vl.toml file. Paths in it are relative to the file; only the keys that it has are returned. */
export function readVlToml(path: string, options: ReaderOptions = {}): Configuration {
  const root = resolve(options.root ?? '.');
  const absolute = resolve(root, path);
  const folder = dirname(absolute);
  const file = openToml(relativePath(root, absolute), readTextFile(absolute, root).text);
  const tables = ['verilog', 'vls', 'diagnostics', 'hdldoc'].map((name) => file.table(name));
  const [verilog, vls, diagnostics, own] = tables;
  const pathsOf = (table: TomlTable, key: string): string[] | undefined =>
    table.get(key, STRINGS)?.map((entry) => {
      const written = expandVariables(entry, options.env);
      return findPath([folder], written) ?? absolutePath(folder, written);
    });
  const libraries = own.table('libraries');
  const emptyPatterns: string[] = [];
  const fileLibraries = libraries.keys.flatMap((library) =>
    (pathsOf(libraries, library) ?? []).flatMap((pattern) => {
      const paths = sourcesAt(pattern);
      const name = relativePath(root, pattern);
      if (paths.length === 0) emptyPatterns.push(`${libraries.originOf(library)}: No file matches ${name}.`);
      return paths.map((path) => [path, library]);
    }),
  );
  const configuration = {
    includePaths: pathsOf(verilog, 'include_paths'),
    defines: readDefines(verilog),
    vls: present({
      maxNofDiagnostics: vls.get('max_nof_diagnostics', wholeNumber(-1)),
      cacheWorkspaceOnOpen: vls.get('cache_workspace_on_open', BOOLEAN),
      indentSize: vls.get('indent_size', wholeNumber(0, 64)),
      tabsToSpaces: vls.get('tabs_to_spaces', BOOLEAN),
      spaceInNamedConnection: vls.get('space_in_named_connection', BOOLEAN),
    }),
    diagnostics: present({
      undeclaredIdentifiers: diagnostics.get('undeclared_identifiers', BOOLEAN),
      unconnectedPorts: diagnostics.get('unconnected_ports', BOOLEAN),
      missingPorts: diagnostics.get('missing_ports', BOOLEAN),
      missingParameters: diagnostics.get('missing_parameters', BOOLEAN),
      unassignedParameters: diagnostics.get('unassigned_parameters', BOOLEAN),
    }),
    inputs: pathsOf(own, 'inputs'),
    exclude: own.get('exclude', STRINGS)?.map((pattern) => anchoredAt(folder, pattern)),
    ignoreMissing: own.get('ignore_missing', BOOLEAN),
    targets: own.get('targets', STRINGS),
    coresRoots: pathsOf(own, 'cores_roots'),
    // A file that two libraries list belongs to the first.
    vhdlLibraries: present(Object.fromEntries(fileLibraries.reverse())),
    tops: own.get('tops', STRINGS),
    parse: readParseSettings(own),
    lint: readLintSettings(own, folder),
  };
  // The other tables are shared with other tools, which may know more keys than we do.
  const [misspelt] = own.unknown();
  if (misspelt) throw new ConfigurationError(misspelt);
  const warnings = [file, ...tables].flatMap((table) => table.unknown()).concat(emptyPatterns);
  const { includePaths, tops, lint } = configuration;
  const origins = Object.fromEntries([
    ...originsOf(verilog, 'include_paths', includePaths),
    ...originsOf(own, 'tops', tops),
    ...originsOf(own, 'require_docs', lint?.requireDocs),
    ...originsOf(own, 'rules', Object.keys(lint?.rules ?? {})),
  ]);
  return { ...present({ ...configuration, origins: present(origins) }), ...(warnings.length > 0 && { warnings }) };
}

/** The files that a folder, a file or a glob stands for. */
function sourcesAt(pattern: string): string[] {
  if (isFolder(pattern)) return listFolder(pattern, true).sources;
  return isFile(pattern) ? [pattern] : expandGlob(pattern);
}

function originsOf(table: TomlTable, key: string, values: readonly string[] = []): [string, string][] {
  const origin = table.originOf(key);
  return values.map((value) => [value, origin]);
}

function readDefines(verilog: TomlTable): Record<string, string> | undefined {
  const entries = verilog.get('defines', STRINGS)?.map((text) => {
    const define = splitDefine(text);
    if (!define) throw verilog.wrong('defines', `an array of ${DEFINE_FORMS}`, text);
    return define;
  });
  return entries && Object.fromEntries(entries);
}

/** Each value is checked by handing it to `parse`, whose message says what it must be. */
function readParseSettings(own: TomlTable): ParseSettings | undefined {
  const entries = Object.entries(PARSE_KEYS).map(([option, key]) => {
    const value = own.raw(key);
    try {
      if (value !== undefined) parse('', { [option]: value });
    } catch (error) {
      throw own.wrong(key, /must be (.*?)(?:, not |\.$)/.exec((error as Error).message)?.[1] ?? 'valid', value);
    }
    return [option, value];
  });
  return present(Object.fromEntries(entries));
}

function readLintSettings(own: TomlTable, folder: string): LintSettings | undefined {
  const table = own.table('rules');
  const rules = table.keys.map((code) => {
    const value = table.raw(code);
    let written = value;
    if (typeof value === 'boolean') written = value ? 'on' : 'off';
    const level = LEVELS.find((name) => name === written);
    if (!level) throw table.wrong(code, `one of ${LEVELS.join(', ')}`, value);
    return [code, level];
  });
  const baseline = own.get('baseline', STRING);
  return present({
    rules: present(Object.fromEntries(rules)),
    requireDocs: own.get('require_docs', STRINGS),
    minCoverage: own.get('min_coverage', PERCENTAGE),
    groupDocs: own.get('group_docs', BOOLEAN),
    knownTags: own.get('known_tags', STRINGS),
    baseline: baseline && absolutePath(folder, baseline),
  });
}

/** Without its undefined fields, or nothing when no field is left. */
function present<T extends object>(fields: T): T | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as T) : undefined;
}
