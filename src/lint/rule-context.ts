import { partitionPoint, walk, type SourceFile } from '../index.js';
import { createResolver, type Identifier, type LintSettings, type Located, type Project } from '../project/index.js';
import { kindsToDocument } from './coverage.js';
import { addTo, memoize } from './collections.js';
import type { Rule, RuleContext } from './rule.js';

/** Returns what makes the context of each file. The contexts share one resolver, and find identifiers only when asked. */
export function contextsFor(
  project: Project,
  settings: LintSettings,
  rules: readonly Rule[],
): (file: SourceFile) => RuleContext {
  const resolver = createResolver(project);
  const requireDocs = kindsToDocument(project.settings, settings.requireDocs);
  const isComplete = completenessIn(project);
  return (file) => {
    let identifiers: readonly Identifier[] | undefined;
    const declarations: Located[] = [];
    walk(file, (declaration, ancestors) => {
      declarations.push(project.locate(declaration) ?? { declaration, file, ancestors: [...ancestors] });
    });
    return {
      project,
      resolver,
      file,
      declarations,
      requireDocs,
      rules,
      settings,
      isComplete,
      get identifiers() {
        return (identifiers ??= resolver.identifiers(file.path));
      },
      rangeOf: (start, end, path = file.path) => ({
        ...project.rangeOf(path, { start, end }),
        ...(path !== file.path && { path }),
      }),
    };
  };
}

/** A declaration is complete if it holds no blind spot: an error, or an include or macro that is unknown. */
function completenessIn(project: Project): RuleContext['isComplete'] {
  const errorsIn = new Map<string, number[]>();
  for (const { path, severity, range } of project.diagnostics) {
    if (severity === 'error') addTo(errorsIn, path, range.start.offset);
  }
  const blindSpotsIn = memoize((path: string) => {
    const unknown = project.preprocessingOf(path).unknown.map(({ start }) => start);
    return [...(errorsIn.get(path) ?? []), ...unknown].sort((a, b) => a - b);
  });
  return ({ declaration: { range }, file }) => {
    const blindSpots = blindSpotsIn(range.path ?? file.path);
    const next = partitionPoint(blindSpots.length, (index) => blindSpots[index] < range.start.offset);
    return next === blindSpots.length || blindSpots[next] >= range.end.offset;
  };
}
