import type { ProjectDiagnostic } from '../project/index.js';

/** The diagnostics that one cause repeats, each with the same message, and what the repeats are called. */
const REPEATS = new Map([
  ['include-not-found', 'includes of it'],
  ['duplicate-unit', 'repeats of this name'],
]);

/** Keeps the first diagnostic about each missing header or duplicated name, and adds to it how many there are. */
export function foldRepeats(diagnostics: readonly ProjectDiagnostic[]): ProjectDiagnostic[] {
  const counts = new Map<string, number>();
  const firsts = diagnostics.filter((diagnostic) => {
    if (!REPEATS.has(diagnostic.code)) return true;
    const count = (counts.get(causeOf(diagnostic)) ?? 0) + 1;
    counts.set(causeOf(diagnostic), count);
    return count === 1;
  });
  return firsts.map((diagnostic) => {
    const count = counts.get(causeOf(diagnostic)) ?? 1;
    if (count === 1) return diagnostic;
    return {
      ...diagnostic,
      message: `${diagnostic.message} This is the first of ${count} ${REPEATS.get(diagnostic.code)}.`,
    };
  });
}

/** A duplicate is known by the name that its message quotes, because the repeats may point to different namesakes. */
function causeOf({ code, message }: ProjectDiagnostic): string {
  return `${code} ${code === 'duplicate-unit' ? message.split("'", 2)[1]?.toLowerCase() : message}`;
}
