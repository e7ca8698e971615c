import { resolve } from 'node:path';
import type { Severity } from '../index.js';
import type { Located, Project, ProjectDiagnostic } from '../project/index.js';
import { checkReplaceable, readBaseline, saveBaseline, withoutKnown } from './baseline.js';
import { percentOf, type Coverage } from './coverage.js';
import { findAll, type Findings } from './findings.js';
import { isBelow } from './levels.js';
import { settingsOf, unknownOptions, type LintOptions } from './options.js';
import type { Rule } from './rule.js';

/** What `lint` found. */
export interface LintResult {
  /** By file, then in source order, up to the limit. */
  diagnostics: ProjectDiagnostic[];
  /** These include what the limit left out. */
  counts: Record<Severity, number>;
  /** The same by the code of each rule that found something, with the highest severity among its findings. */
  countsByRule?: Record<string, { count: number; severity: Severity }>;
  /** How much is documented. Neither a baseline nor a comment that turns a rule off changes it. */
  coverage: Coverage;
  /** The minimum coverage, if it was not reached. */
  missedCoverage?: number;
  /** Whether there is no error or warning, and the coverage is enough. */
  passed: boolean;
  /** The rules that ran. */
  rules: Rule[];
  /** With a baseline: how many findings it let pass. They are in neither `diagnostics` nor the counts. */
  known?: number;
  /** The declaration that a diagnostic is about, where its rule says so. */
  subjects?: ReadonlyMap<ProjectDiagnostic, Located>;
  /** What is doubtful in the options, such as a misspelt name. */
  warnings?: string[];
}

/** Checks the documentation and the connections of a project. Only a wrong setting throws. */
export function lint(project: Project, options: LintOptions = {}): LintResult {
  const { baseline } = settingsOf(project, options);
  const known = baseline ? readBaseline(project, resolve(project.root, baseline)) : undefined;
  const findings = findAll(project, options);
  const fresh = known ? withoutKnown(findings.diagnostics, known, project) : findings.diagnostics;
  const result = resultOf(fresh, findings, project, options);
  return known ? { ...result, known: findings.diagnostics.length - fresh.length } : result;
}

/** Writes all findings to a baseline file, and returns what `lint` gives with that baseline. */
export function writeBaseline(project: Project, path: string, options: Omit<LintOptions, 'files'> = {}): LintResult {
  const absolute = resolve(project.root, path);
  checkReplaceable(project, absolute);
  const findings = findAll(project, options);
  saveBaseline(findings.diagnostics, project, absolute);
  return { ...resultOf([], findings, project, options), known: findings.diagnostics.length };
}

function resultOf(
  diagnostics: ProjectDiagnostic[],
  { coverage, rules, subjects }: Findings,
  project: Project,
  options: LintOptions,
): LintResult {
  const counts = { error: 0, warning: 0, info: 0 };
  const byRule = new Map<string, { count: number; severity: Severity }>();
  for (const { code, severity } of diagnostics) {
    counts[severity]++;
    const tally = byRule.get(code);
    if (!tally) byRule.set(code, { count: 1, severity });
    else {
      tally.count++;
      if (isBelow(tally.severity, severity)) tally.severity = severity;
    }
  }
  const limit = options.maxDiagnostics ?? project.settings.vls.maxNofDiagnostics;
  const { minCoverage = 0 } = settingsOf(project, options);
  const isCovered = percentOf(coverage) >= minCoverage;
  return {
    diagnostics: limit < 0 ? diagnostics : diagnostics.slice(0, limit),
    counts,
    countsByRule: Object.fromEntries(byRule),
    coverage,
    ...(!isCovered && { missedCoverage: minCoverage }),
    passed: isCovered && counts.error + counts.warning === 0,
    rules,
    subjects,
    warnings: unknownOptions(options),
  };
}
