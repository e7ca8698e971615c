import type { CodeRange, Tree } from '../code/expression.js';
import { dataTypeOf } from '../code/parse-type.js';
import type { NamePath } from './scope.js';

/** The names of `a::b#(…)::c`, or in VHDL of `a.b(0).c`. Verilog's `bus_if.master` gives the interface alone. */
function namePathOf(tree: Tree): NamePath | undefined {
  const path: string[] = [];
  let part = tree;
  for (; 'of' in part; part = part.of) {
    if (part.kind === 'scoped' || (part.kind === 'member' && part.code.isVhdl)) path.push(part.name);
  }
  return part.kind === 'name' ? [part.name, ...path.reverse()] : undefined;
}

/** The name of the type in a range of tokens. An array or a pointer has the members of its element. */
export function typeNameIn(range: CodeRange): NamePath | undefined {
  let type = range.code.budget.attempt(() => dataTypeOf(range));
  while (type?.element && type.keyword !== 'enum') type = type.element;
  return type?.name && namePathOf(type.name);
}
