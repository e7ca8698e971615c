import { resolve } from 'node:path';
import { absolutePath, isFolder, relativePath } from '../files/disk.js';
import { anchoredAt, exclusionOf } from '../files/exclude.js';
import { folderOf } from '../files/folders.js';
import type { Argument } from './arguments.js';
import { DEFAULT_DIAGNOSTICS, DEFAULT_VLS } from './configuration.js';
import type { Configuration, Settings } from './configuration.js';
import { atOrigin } from './error.js';
import { InputReader } from './inputs.js';
import { unknownOptions } from './known-options.js';
import { isManifestName } from './manifests/kinds.js';
import { reportMissing, type Missing, type UncheckedConfiguration } from './missing.js';
import { readArguments } from './simulator.js';
import type { ReaderOptions } from './text-file.js';
import { openVeridoc } from './veridoc.js';
import { findVlToml, readVlToml } from './vl-toml.js';

/** What `loadProject` takes. The settings given here win over `args`, and those over configuration files. */
export interface ProjectOptions extends Omit<Configuration, 'origins' | 'warnings'>, ReaderOptions {
  /** Files and simulator arguments, as on a command line. */
  args?: readonly (string | Argument)[];
  /** A vl.toml or Veridoc file. Unless it is a vl.toml, one is searched for; `false` turns the search off. */
  config?: string | false;
  /** Texts to take in place of the files at these paths, which need not exist. They are the inputs if none is named. */
  texts?: Readonly<Record<string, string | Uint8Array>>;
  /** Called with each file's path before it is parsed, for showing progress. */
  onFile?: (path: string) => void;
}

/**
 * Reads the configuration files that apply and merges them with the options. `areTopsOptional` says that a top which is
 * not found is no error.
 */
export function resolveSettings(
  options: ProjectOptions,
  root: string,
): { settings: Settings; warnings: string[]; areTopsOptional: boolean } {
  const { args = [], texts = {} } = options;
  // A manifest is an input, however it is named.
  const manifest = options.config && isManifestName(options.config) ? [resolve(root, options.config)] : [];
  const config = manifest.length > 0 ? undefined : options.config;
  const listed = readArguments(args, options);
  const given = withAbsolutePaths(options, root);
  const isToml = typeof config === 'string' && /\.toml$/i.test(config);
  const veridoc = typeof config === 'string' && !isToml ? openVeridoc(config, options) : {};
  const textPaths = Object.keys(texts).map((path) => resolve(root, path));
  const ownInputs = firstFilled([[...(given.inputs ?? []), ...(listed.inputs ?? []), ...manifest], textPaths]);
  const [first = root] = firstFilled([ownInputs, veridoc.inputs]);
  let tomlPath = isToml ? config : undefined;
  if (config !== false) tomlPath ??= findVlToml(first) ?? findVlToml(root);
  const toml: Configuration =
    tomlPath === undefined ? { vls: { cacheWorkspaceOnOpen: false } } : readVlToml(tomlPath, options);

  // How to read the manifests must be known before they can add their own layer.
  const early = merge([given, listed, veridoc, toml]);
  const { targets, coresRoots, ignoreMissing } = early;
  const isExcluded = exclusionOf(early, root);
  const readerOptions = { root, env: options.env, targets, coresRoots, ignoreMissing };
  const reader = new InputReader(readerOptions, new Set(textPaths), isExcluded);
  const namesInputs = ownInputs.length > 0 || (listed.missing?.length ?? 0) > 0;
  const inputs = reader.read(namesInputs ? ownInputs : firstFilled([veridoc.inputs, toml.inputs]));
  const manifests = [...reader.manifests.values()];
  const layers = [given, listed, veridoc, ...manifests, toml];
  const merged = merge(layers);
  // Each manifest has its own tops, and those that someone chose in a vl.toml win over them.
  const manifestTops = [...new Set(manifests.flatMap(({ tops = [] }) => tops))];
  const tops = firstFilled([given.tops, listed.tops, veridoc.tops, toml.tops, manifestTops]);
  const configFiles = [...new Set([config, tomlPath])].flatMap((path) => (path ? resolve(root, path) : []));
  const settings = {
    ...merged,
    inputs,
    tops,
    libraryFiles: reader.read(merged.libraryFiles),
    configFiles: [...configFiles, ...reader.manifests.keys()],
  };

  const missingIn = (readings: readonly Pick<UncheckedConfiguration, 'missing'>[]): Missing[] =>
    readings.flatMap(({ missing = [] }) => missing).filter(({ path }) => path === undefined || !isExcluded(path));
  const hasIdleTargets = manifests.length === 0 && Boolean(given.targets?.length);
  const warnings = [
    ...unknownOptions(options),
    ...(hasIdleTargets ? ['A target has no effect, because no input is a manifest.'] : []),
    ...layers.flatMap((layer) => layer.warnings ?? []),
    ...reportMissing(missingIn([listed, veridoc, reader]), ignoreMissing),
    ...reportMissing(missingIn(manifests), true),
    ...missingFolders(settings, root),
  ];
  // The tops in a file are those of the whole design, of which the caller may name, or have, only a part.
  const isPart = namesInputs || manifests.length > 0 || ignoreMissing === true;
  return { settings, warnings, areTopsOptional: !options.tops?.length && isPart };
}

/** A warning for each search folder that does not exist. It is no error, because file lists often name folders that only a build makes. */
function missingFolders(settings: Settings, root: string): string[] {
  return [...new Set([...settings.includePaths, ...(settings.headerPaths ?? []), ...settings.libraryPaths])]
    .filter((path) => !isFolder(folderOf(path)))
    .map((path) => atOrigin(settings, path, `There is no folder ${relativePath(root, folderOf(path))} to search.`));
}

function withAbsolutePaths(options: Configuration, root: string): Configuration {
  const absolute = (paths?: readonly string[]): string[] | undefined => paths?.map((path) => absolutePath(root, path));
  const byPath = <T>(values: Readonly<Record<string, T>> = {}): Record<string, T> =>
    Object.fromEntries(Object.entries(values).map(([path, value]) => [absolutePath(root, path), value]));
  return {
    ...options,
    inputs: absolute(options.inputs),
    includePaths: absolute(options.includePaths),
    headerPaths: absolute(options.headerPaths),
    coresRoots: absolute(options.coresRoots),
    exclude: options.exclude?.map((pattern) => anchoredAt(root, pattern)),
    vhdlLibraries: byPath(options.vhdlLibraries),
    languages: byPath(options.languages),
    libraryPaths: absolute(options.libraryPaths),
    libraryFiles: absolute(options.libraryFiles),
  };
}

/** The strongest layer comes first. Search paths add up; a single value, and the list of targets, replaces weaker ones. */
function merge(layers: readonly Configuration[]): Omit<Settings, 'inputs' | 'tops' | 'configFiles'> {
  const joined = (pick: (layer: Configuration) => readonly string[] | undefined): string[] => [
    ...new Set(layers.flatMap((layer) => pick(layer) ?? [])),
  ];
  const overlaid = <T extends object>(pick: (layer: Configuration) => T | undefined): T => {
    const entries = layers.toReversed().flatMap((layer) => Object.entries(pick(layer) ?? {}));
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
  };
  return {
    includePaths: joined((layer) => layer.includePaths),
    defines: overlaid((layer) => layer.defines),
    libraryPaths: joined((layer) => layer.libraryPaths),
    libraryExtensions: joined((layer) => layer.libraryExtensions),
    libraryFiles: joined((layer) => layer.libraryFiles),
    globalIncludes: joined((layer) => layer.globalIncludes),
    origins: overlaid((layer) => layer.origins),
    headerPaths: joined((layer) => layer.headerPaths),
    vhdlLibraries: overlaid((layer) => layer.vhdlLibraries),
    languages: overlaid((layer) => layer.languages),
    targets: firstFilled(layers.map((layer) => layer.targets)),
    coresRoots: joined((layer) => layer.coresRoots),
    exclude: joined((layer) => layer.exclude),
    ignoreMissing: layers.find((layer) => layer.ignoreMissing !== undefined)?.ignoreMissing ?? false,
    parse: overlaid((layer) => layer.parse),
    vls: { ...DEFAULT_VLS, ...overlaid((layer) => layer.vls) },
    diagnostics: { ...DEFAULT_DIAGNOSTICS, ...overlaid((layer) => layer.diagnostics) },
    lint: { ...overlaid((layer) => layer.lint), rules: overlaid((layer) => layer.lint?.rules) },
    site: overlaid((layer) => layer.site),
  };
}

function firstFilled(lists: readonly (readonly string[] | undefined)[]): readonly string[] {
  return lists.find((list) => list !== undefined && list.length > 0) ?? [];
}
