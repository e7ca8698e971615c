import { addTo, cached } from '../../collections.js';
import type { Architecture, Declaration, Instance, SourceFile, Unit, VhdlConfiguration } from '../../index.js';
import { isBody } from '../../semantic/scope.js';
import type { Located } from '../project.js';

/** What holds instances. */
export type UnitBody = Unit | Architecture;

/** The declarations of one file that the design is made of. */
export interface Catalogue {
  units: Located<Unit>[];
  architectures: Located<Architecture>[];
  /** Packages and contexts, without package bodies. */
  packages: Located[];
  configurations: Located<VhdlConfiguration>[];
  instances: Located<Instance>[];
  /** The `bind` statements, which use a unit without being part of the hierarchy. */
  binds: Located<Extract<Declaration, { kind: 'bind' }>>[];
  /** The instances in each body, through its generate blocks. */
  inBody: Map<Declaration, Located<Instance>[]>;
}

const UNIT_KINDS = new Set(['module', 'interface', 'program', 'checker', 'entity']);
const HOLDS_INSTANCES = new Set([...UNIT_KINDS, 'architecture', 'generate']);

export const catalogueOf = cached((file: SourceFile): Catalogue => {
  const catalogue: Catalogue = {
    units: [],
    architectures: [],
    packages: [],
    configurations: [],
    instances: [],
    binds: [],
    inBody: new Map(),
  };
  eachLocated(file, (located) => {
    const { kind } = located.declaration;
    if (UNIT_KINDS.has(kind)) catalogue.units.push(located as Located<Unit>);
    else if (kind === 'architecture') catalogue.architectures.push(located as Located<Architecture>);
    else if (kind === 'configuration') catalogue.configurations.push(located as Located<VhdlConfiguration>);
    else if (kind === 'context' || (kind === 'package' && !isBody(located.declaration)))
      catalogue.packages.push(located);
    else if (kind === 'bind') catalogue.binds.push(located as Catalogue['binds'][number]);
    else if (kind === 'instance') {
      const body = located.ancestors.findLast((above) => above.kind !== 'generate');
      catalogue.instances.push(located as Located<Instance>);
      if (body) addTo(catalogue.inBody, body, located as Located<Instance>);
    }
    return HOLDS_INSTANCES.has(kind);
  });
  return catalogue;
});

/**
 * Visits the declarations of a file, and the children of those for which `visit` returns true. Siblings share one array
 * of ancestors, which matters in a netlist.
 */
export function eachLocated(file: SourceFile, visit: (located: Located) => boolean): void {
  const enter = (declarations: readonly Declaration[], ancestors: readonly Declaration[]): void => {
    for (const declaration of declarations) {
      if (visit({ declaration, file, ancestors }) && declaration.children.length > 0)
        enter(declaration.children, [...ancestors, declaration]);
    }
  };
  enter(file.declarations, []);
}
