import { childrenOf, isKind, isPort, isValue, type Declaration, type Unit } from '../../index.js';
import { namesIn } from '../../project/index.js';

/** A module's parameters and ports, and the constants, types and functions of its own that those mention. */
export function neededLocals(unit: Unit, source: string | undefined): Set<Declaration> {
  const active = unit.children.filter(({ inactive }) => !inactive);
  const locals = new Map<string, Declaration>();
  for (const local of active.filter((child) => isKind(child, 'constant', 'type', 'function'))) {
    for (const { name } of [local, ...childrenOf(local, 'member')]) locals.set(name, local);
  }
  const needed = new Set<Declaration>(active.filter((child) => isKind(child, 'port', 'parameter')));
  for (const declaration of needed) {
    for (const { name } of namesIn(textOf(declaration, source), 'systemverilog')) {
      const local = locals.get(name);
      if (local) needed.add(local);
    }
  }
  return needed;
}

/** What a testbench copies: the whole of a function, and the type, dimensions and value of anything else. */
export function textOf(declaration: Declaration, source = ''): string {
  if (isPort(declaration) || isValue(declaration)) {
    return [declaration.type, declaration.dimensions, declaration.default].join(' ');
  }
  const { start, end, path } = declaration.range;
  return path ? '' : source.slice(start.offset, end.offset);
}
