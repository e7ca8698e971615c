import type { Import } from '../outline/facts.js';
import type { OutlineNode } from '../outline/outline.js';
import type { Locals } from '../project/names/locals.js';
import { ProjectScopes } from '../project/names/project-scopes.js';
import type { Reading } from '../project/trees/reading.js';
import type { Scope } from '../semantic/scope.js';
import { spanAround } from '../source/span.js';

/** The scopes of a project without the imports that the defines switch off. Links follow those too, but numbers must not. */
export class ActiveScopes extends ProjectScopes {
  private readonly seen = new Set<Reading>();
  private readonly switchedOff = new Set<Partial<Import>>();

  override complete(scope: Scope): void {
    super.complete(scope);
    scope.imports &&= scope.imports.filter((one) => !this.switchedOff.has(one));
  }

  /** Every import of a scope comes through the locals of its file. */
  override localsOf(reading: Reading): Locals {
    if (!this.seen.has(reading)) {
      this.seen.add(reading);
      const { branches, nodes, imports } = reading.outline;
      const visit = (holder: Pick<OutlineNode, 'imports' | 'children' | 'repeats'>): void => {
        for (const one of holder.imports ?? [])
          if (spanAround(branches, one.start)?.inactive) this.switchedOff.add(one);
        holder.children.forEach(visit);
        holder.repeats?.forEach(visit);
      };
      if (branches.length > 0) visit({ imports, children: nodes, repeats: undefined });
    }
    return super.localsOf(reading);
  }
}
