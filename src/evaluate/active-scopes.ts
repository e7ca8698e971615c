import type { Import } from '../outline/facts.js';
import type { OutlineNode } from '../outline/outline.js';
import { snapshotOf } from '../project/internals.js';
import { ProjectScopes, scopesOfProject } from '../project/names/project-scopes.js';
import type { Project } from '../project/project.js';
import type { Scope } from '../semantic/scope.js';
import { spanAround } from '../source/span.js';

/** The scopes of a project without the imports that the defines switch off. Links follow those too, but numbers must not. */
export function activeScopesOf(project: Project): ProjectScopes {
  const switchedOff = switchedOffImports(project);
  return switchedOff.size === 0 ? scopesOfProject(project) : new ScopesWithout(project, switchedOff);
}

class ScopesWithout extends ProjectScopes {
  constructor(
    project: Project,
    private readonly leftOut: ReadonlySet<Partial<Import>>,
  ) {
    super(project);
  }

  override complete(scope: Scope): void {
    super.complete(scope);
    scope.imports &&= scope.imports.filter((one) => !this.leftOut.has(one));
  }
}

function switchedOffImports(project: Project): Set<Import> {
  const imports = new Set<Import>();
  for (const { reading, isFragment } of snapshotOf(project).members.values()) {
    for (const { outline } of isFragment ? [] : reading.withAttached()) {
      const visit = (holder: Pick<OutlineNode, 'imports' | 'children' | 'repeats'>): void => {
        for (const one of holder.imports ?? []) if (spanAround(outline.branches, one.start)?.inactive) imports.add(one);
        holder.children.forEach(visit);
        holder.repeats?.forEach(visit);
      };
      if (outline.branches.some(({ inactive }) => inactive))
        visit({ imports: outline.imports, children: outline.nodes, repeats: undefined });
    }
  }
  return imports;
}
