import { walk, type Severity, type SourceFile } from '../index.js';
import type { Located, Project, ProjectDiagnostic } from '../project/index.js';
import { addTo } from './collections.js';
import { documentationOf, type Coverage } from './coverage.js';
import { activeRules, isBelow } from './levels.js';
import { chosenPaths, settingsOf, type LintOptions } from './options.js';
import { contextsFor } from './rule-context.js';
import type { Rule } from './rule.js';
import { RULES } from './rules/table.js';
import { Suppressions } from './suppressions.js';

/** All that the rules find, before a baseline or a limit takes any away. */
export interface Findings {
  /** By file, then in source order. */
  diagnostics: ProjectDiagnostic[];
  /** The declaration that a diagnostic is about, where its rule says so. */
  subjects: Map<ProjectDiagnostic, Located>;
  /** Of the files that were checked. */
  coverage: Coverage;
  /** The rules that ran. */
  rules: Rule[];
}

/** Runs the rules on each file that is to be checked. */
export function findAll(project: Project, options: LintOptions): Findings {
  const settings = settingsOf(project, options);
  const allRules = [...RULES, ...(options.customRules ?? [])];
  const levels = activeRules(allRules, settings.rules, project.settings);
  const contextOf = contextsFor(project, settings, allRules);
  const chosen = options.files && chosenPaths(project, options.files);
  const found = readingDiagnostics(project, levels);
  const subjects = new Map<ProjectDiagnostic, Located>();
  const coverage = { documented: 0, total: 0 };
  for (const file of project.files) {
    if (chosen ? !holdsAnyOf(file, chosen) : project.isLibrary(file.path)) continue;
    const context = contextOf(file);
    for (const [rule, level] of levels) {
      for (const { message, range, maxSeverity = level, subject } of rule.check(context)) {
        const { start, end, path = file.path } = range;
        const severity = isBelow(maxSeverity, level) ? maxSeverity : level;
        const diagnostic = { path, code: rule.code, severity, message, range: { start, end } };
        found.push(diagnostic);
        if (subject) subjects.set(diagnostic, subject);
      }
    }
    for (const { located, isDocumented } of documentationOf(context)) {
      if (chosen && !chosen.has(located.declaration.nameRange.path ?? file.path)) continue;
      coverage.total++;
      if (isDocumented) coverage.documented++;
    }
  }
  const diagnostics = toReport(chosen ? found.filter(({ path }) => chosen.has(path)) : found, project);
  return { diagnostics, subjects, coverage, rules: [...levels.keys()] };
}

/** What the parser and the loader found. One that they rate lower than usual, as in a switched-off branch, stays low. */
function readingDiagnostics(project: Project, levels: ReadonlyMap<Rule, Severity>): ProjectDiagnostic[] {
  const byCode = new Map([...levels].map(([rule, level]) => [rule.code, { usual: rule.severity, level }]));
  return project.diagnostics.flatMap((diagnostic) => {
    const rule = byCode.get(diagnostic.code);
    if (!rule) return [];
    const staysLow = isBelow(diagnostic.severity, rule.usual) && isBelow(diagnostic.severity, rule.level);
    return staysLow ? { ...diagnostic } : { ...diagnostic, severity: rule.level };
  });
}

/** The declarations of a file that is included inside a unit are in the tree of the file that includes it. */
function holdsAnyOf(file: SourceFile, paths: ReadonlySet<string>): boolean {
  let holds = paths.has(file.path);
  walk(file, ({ range }) => {
    holds ||= range.path !== undefined && paths.has(range.path);
    return !holds;
  });
  return holds;
}

/** Each finding once and in order, without those that a comment turns off. */
function toReport(found: readonly ProjectDiagnostic[], { files }: Project): ProjectDiagnostic[] {
  const trees = new Map(files.map((file) => [file.path, file]));
  const byPath = new Map<string, ProjectDiagnostic[]>();
  for (const diagnostic of found) addTo(byPath, diagnostic.path, diagnostic);
  // A diagnostic about a file that has no tree, such as a file list, comes first.
  const paths = [...byPath.keys()].filter((path) => !trees.has(path)).concat([...trees.keys()]);
  return paths.flatMap((path) => {
    const diagnostics = byPath.get(path);
    if (!diagnostics) return [];
    const suppressions = new Suppressions(trees.get(path)?.comments ?? []);
    return uniqueInOrder(diagnostics).filter(({ code, range }) => !suppressions.covers(code, range.start.line));
  });
}

/** A file that is included twice gives the same findings twice. */
function uniqueInOrder(diagnostics: ProjectDiagnostic[]): ProjectDiagnostic[] {
  const offsetOf = (index: number): number | undefined => diagnostics[index]?.range.start.offset;
  diagnostics.sort((a, b) => a.range.start.offset - b.range.start.offset);
  const seen = new Set<string>();
  return diagnostics.filter(({ code, message, range: { start } }, index) => {
    // Most findings are alone at their offset, and need no key.
    if (offsetOf(index - 1) !== start.offset && offsetOf(index + 1) !== start.offset) return true;
    const key = `${start.offset} ${code} ${message}`;
    return !seen.has(key) && seen.add(key);
  });
}
