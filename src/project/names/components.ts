import type { Instance, Unit } from '../../ast/declaration.js';
import { followPath } from '../../semantic/lookup.js';
import { nodeOf } from '../internals.js';
import type { Located, Project } from '../project.js';
import { scopesOfProject } from './project-scopes.js';

/** The component declaration that a VHDL instance names, where that is certain. */
export function componentOf(project: Project, instance: Instance): Located<Unit> | undefined {
  const located = instance.unitKind === 'component' ? project.locate(instance) : undefined;
  const scopes = scopesOfProject(project);
  const scope = located && scopes.scopeAround(located);
  const found = scope && followPath(nodeOf(project, instance)?.node.componentPath ?? [instance.of], scope);
  if (found?.declaration?.kind !== 'component' || scopes.isInOtherAlternative(found, instance)) return undefined;
  return project.locate(found.declaration) as Located<Unit> | undefined;
}
