import { partitionPoint, walk, type SourceFile } from '../index.js';
import { createResolver, type Identifier, type LintSettings, type Located, type Project } from '../project/index.js';
import { kindsToDocument } from './coverage.js';
import { memoize } from './memoize.js';
import type { Rule, RuleContext } from './rule.js';

/** Returns what makes the context of each file. The contexts share one resolver, and work nothing out until asked. */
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

/** A gap is a place where code may be hidden from us: an error, or an include or macro that is unknown. */
function completenessIn(project: Project): RuleContext['isComplete'] {
  const errorsIn = memoize<string, number[]>(() => []);
  for (const { path, severity, range } of project.diagnostics) {
    if (severity === 'error') errorsIn(path).push(range.start.offset);
  }
  const gapsIn = memoize((path: string) => {
    const unknown = project.preprocessingOf(path).unknown.map(({ start }) => start);
    return [...errorsIn(path), ...unknown].sort((a, b) => a - b);
  });
  return ({ declaration: { range }, file }) => {
    const gaps = gapsIn(range.path ?? file.path);
    const next = partitionPoint(gaps.length, (index) => gaps[index] < range.start.offset);
    return next === gaps.length || gaps[next] >= range.end.offset;
  };
}
