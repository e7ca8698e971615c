import { DEFAULT_DIAGNOSTICS, DEFAULT_VLS, type LintSettings, type SiteSettings } from './configuration.js';
import type { ProjectOptions } from './settings.js';

// These are records so that the compiler refuses an option that is not listed.
const LINT: Record<keyof LintSettings, true> = {
  rules: true,
  requireDocs: true,
  minCoverage: true,
  groupDocs: true,
  knownTags: true,
  baseline: true,
};

const SITE: Record<keyof SiteSettings, true> = {
  project: true,
  author: true,
  version: true,
  output: true,
  assetsDir: true,
};

/** For an option that is a table, the options in it. */
const OPTIONS: Record<keyof ProjectOptions, true | object> = {
  root: true,
  env: true,
  args: true,
  config: true,
  texts: true,
  onFile: true,
  inputs: true,
  exclude: true,
  ignoreMissing: true,
  targets: true,
  coresRoots: true,
  tops: true,
  includePaths: true,
  headerPaths: true,
  globalIncludes: true,
  defines: true,
  languages: true,
  libraryPaths: true,
  libraryExtensions: true,
  libraryFiles: true,
  vhdlLibraries: true,
  // `parse` refuses a wrong option of its own.
  parse: true,
  vls: DEFAULT_VLS,
  diagnostics: DEFAULT_DIAGNOSTICS,
  lint: LINT,
  site: SITE,
};

/** A `Configuration` or a project's `Settings` may be passed on as options, and they have these too. */
const RESULT_FIELDS = ['origins', 'warnings', 'configFiles'];

/** A warning for each option of `loadProject` that it does not have, since plain JavaScript has no compiler to tell. */
export function unknownOptions(options: object, known: object = OPTIONS, prefix = ''): string[] {
  const tables = new Map(Object.entries(known));
  return Object.entries(options).flatMap(([name, value]) => {
    const table = tables.get(name);
    if (typeof table === 'object') return unknownOptions(value ?? {}, table, `${name}.`);
    if (tables.has(name) || RESULT_FIELDS.includes(prefix + name)) return [];
    return `loadProject has no option '${prefix}${name}'. The options here are ${[...tables.keys()].join(', ')}.`;
  });
}
