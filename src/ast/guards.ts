import type {
  Architecture,
  Declaration,
  DeclarationKind,
  Instance,
  Port,
  Subroutine,
  Unit,
  Value,
} from './declaration.js';

/** The type of the declarations of one kind: `DeclarationOf<'parameter'>` is a `Value` whose `kind` is that word. */
export type DeclarationOf<Kind extends DeclarationKind> = Declaration & { kind: Kind };

/** Whether a declaration is of one of these kinds. */
export function isKind<Kind extends DeclarationKind>(
  declaration: Declaration,
  ...kinds: Kind[]
): declaration is DeclarationOf<Kind> {
  return (kinds as DeclarationKind[]).includes(declaration.kind);
}

/** Whether a declaration is a module, interface, program, entity or component. */
export function isUnit(declaration: Declaration): declaration is Unit {
  return isKind(declaration, 'module', 'interface', 'program', 'entity', 'component');
}

/** Whether a declaration is a port, or the argument of a subroutine or macro, which has the same fields. */
export function isPort(declaration: Declaration): declaration is Port {
  return declaration.kind === 'port' || declaration.kind === 'argument';
}

/** Whether a declaration is a parameter, constant, signal, field, enum member, type or macro. */
export function isValue(declaration: Declaration): declaration is Value {
  return isKind(declaration, 'parameter', 'constant', 'signal', 'field', 'member', 'type', 'macro');
}

/** Whether a declaration is a function, task or procedure. */
export function isSubroutine(declaration: Declaration): declaration is Subroutine {
  return isKind(declaration, 'function', 'task', 'procedure');
}

/** Whether a declaration is an instance of a unit or gate. A `bind` is not. */
export function isInstance(declaration: Declaration): declaration is Instance {
  return declaration.kind === 'instance';
}

/** Whether a declaration is one that lists state machines, even if its list is empty. */
export function canHoldStateMachines(declaration: Declaration): declaration is Unit | Architecture {
  return 'stateMachines' in declaration;
}
