import type { Declaration, DeclarationKind, Group, Instance, Port, Unit, Value } from './declaration.js';
import type { SourceFile } from './file.js';
import { isInstance, isUnit, type DeclarationOf } from './guards.js';
import { walk } from './walk.js';

/** The children of one kind, in source order. Those that the defines switch off are among them. */
export function childrenOf<Kind extends DeclarationKind>(
  parent: SourceFile | Declaration,
  kind: Kind,
): DeclarationOf<Kind>[] {
  const children = 'declarations' in parent ? parent.declarations : parent.children;
  return children.filter((child): child is DeclarationOf<Kind> => child.kind === kind);
}

/** The ports of a unit or modport, in the order in which an instance connects them. */
export function portsOf(unit: Declaration): Port[] {
  return childrenOf(unit, 'port');
}

/** The parameters or generics that an instance can set. A `localparam` is a `constant`, and is not among them. */
export function parametersOf(unit: Declaration): Value[] {
  return childrenOf(unit, 'parameter');
}

/** The arguments of a subroutine, macro, property or sequence. */
export function argumentsOf(subroutine: Declaration): Port[] {
  return childrenOf(subroutine, 'argument');
}

/** The units at the top level of a file. */
export function unitsOf(file: SourceFile): Unit[] {
  return file.declarations.filter(isUnit);
}

/** The instances in a module or architecture, also those inside its generate blocks. */
export function instancesIn(body: Declaration): Instance[] {
  const instances: Instance[] = [];
  walk(body, (declaration) => {
    if (isInstance(declaration)) instances.push(declaration);
    return declaration === body || declaration.kind === 'generate';
  });
  return instances;
}

/** The innermost heading that a child of `parent` stands under. */
export function groupOf(child: Declaration, parent: Declaration): Group | undefined {
  return parent.groups?.findLast(({ members }) => members.includes(child.name));
}
