import { join, resolve, sep } from 'node:path';
import { ConfigurationError, type LintSettings, type Project } from '../project/index.js';
import type { Rule } from './rule.js';

/** What `lint` takes. Each setting wins over that of the project. */
export interface LintOptions extends LintSettings {
  /** Rules of your own, which run after the built-in ones. */
  customRules?: readonly Rule[];
  /** The most diagnostics to return, or -1 for all. */
  maxDiagnostics?: number;
  /** Check and count only these files, and those in these folders. The rest of the project still declares names. */
  files?: readonly string[];
}

/** The type makes sure that no option is left out. */
const OPTIONS = Object.keys({
  rules: true,
  requireDocs: true,
  minCoverage: true,
  groupDocs: true,
  knownTags: true,
  baseline: true,
  customRules: true,
  maxDiagnostics: true,
  files: true,
} satisfies Record<keyof LintOptions, true>);

/** A warning for each option that `lint` does not have. It is no error, so that programs with a stray key still run. */
export function unknownOptions(options: LintOptions): string[] {
  return Object.keys(options)
    .filter((name) => !OPTIONS.includes(name))
    .map((name) => `Unknown option '${name}' of lint. The options are ${OPTIONS.join(', ')}.`);
}

/** The options over the project's settings. The levels of rules and the known tags add up. */
export function settingsOf({ settings: { lint: own } }: Project, options: LintOptions): LintSettings {
  return {
    rules: { ...own.rules, ...options.rules },
    requireDocs: options.requireDocs ?? own.requireDocs,
    minCoverage: options.minCoverage ?? own.minCoverage,
    groupDocs: options.groupDocs ?? own.groupDocs,
    knownTags: [...(own.knownTags ?? []), ...(options.knownTags ?? [])],
    baseline: options.baseline ?? own.baseline,
  };
}

/** The paths of the project's files that some files and folders stand for. */
export function chosenPaths(project: Project, chosen: readonly string[]): Set<string> {
  return new Set(
    chosen.flatMap((path) => {
      const file = project.fileAt(path);
      const paths = file ? [file.path] : pathsInFolder(project, path);
      if (paths.length === 0) throw new ConfigurationError(`Cannot check '${path}': it is not among the inputs.`);
      return paths;
    }),
  );
}

function pathsInFolder(project: Project, folder: string): string[] {
  const prefix = join(resolve(project.root, folder.replaceAll('\\', '/')), sep);
  const paths = project.files.map(({ path }) => path);
  return paths.filter((path) => !project.isLibrary(path) && resolve(project.root, path).startsWith(prefix));
}
