import type { ProjectDiagnostic } from '../../project/index.js';

/** A comment that is shown several times, as one that documents several names is, would be reported each time. */
export function distinctWarnings(warnings: readonly ProjectDiagnostic[]): ProjectDiagnostic[] {
  const keyed = warnings.map(
    (warning) => [`${warning.path}:${warning.range.start.offset}:${warning.message}`, warning] as const,
  );
  return [...new Map(keyed).values()];
}
