import type { ProjectDiagnostic } from '../../project/index.js';

/** A comment that is shown several times, as one that documents several names is, would be reported each time. */
export function distinctWarnings(warnings: readonly ProjectDiagnostic[]): ProjectDiagnostic[] {
  const keyed = warnings.map(
    (warning) => [`${warning.path}:${warning.range.start.offset}:${warning.message}`, warning] as const,
  );
  return [...new Map(keyed).values()];
}

/** A warning about a file or a folder as a whole. */
export function warningAbout(path: string, code: string, message: string): ProjectDiagnostic {
  const start = { offset: 0, line: 1, column: 1 };
  return { code, severity: 'warning', message, path, range: { start, end: start } };
}
