import type { Declaration } from '../ast/declaration.js';
import type { Project } from '../project/project.js';
import type { EvaluateOptions, Evaluation } from './evaluation.js';
import type { Numbers } from './numbers.js';
import { Workings, type Item } from './place.js';
import { structureOf } from './structure.js';
import { verilogNumbers } from './verilog/index.js';
import { vhdlNumbers } from './vhdl/index.js';
import { parsedText } from './written.js';

export type { EvaluateOptions, Evaluation, StructuredType } from './evaluation.js';

const HAVE_BITS = ['port', 'signal', 'field', 'type'];
const HAVE_VALUE = ['parameter', 'constant', 'member'];

/** Works out widths and values as they are asked for. After `project.update`, call it again. */
export function evaluate(project: Project, { parameters = {} }: EvaluateOptions = {}): Evaluation {
  let workings: Workings | undefined;
  const ask = <T>(declaration: Declaration, question: (item: Item, numbers: Numbers) => T): T | undefined => {
    const item = (workings ??= new Workings(project)).itemOf(declaration);
    return item?.place.effort.answer(() => question(item, item.place.home.isVhdl ? vhdlNumbers : verilogNumbers));
  };
  const evaluation: Evaluation = {
    bitsOf(declaration) {
      if (!HAVE_BITS.includes(declaration.kind)) return undefined;
      const bits = ask(declaration, (item, numbers) => numbers.bitsOf(item));
      return Number.isSafeInteger(bits) ? bits : undefined;
    },
    valueOf: (declaration) =>
      HAVE_VALUE.includes(declaration.kind) ? ask(declaration, (item, numbers) => numbers.valueOf(item)) : undefined,
    typeOf: (declaration) => ask(declaration, (item) => structureOf(item)),
    valueOfText: (text, unit) =>
      ask(unit, (item, numbers) => numbers.valueOfTree(parsedText(text, item), item.place.inside(unit))),
  };
  const overrides = Object.entries(parameters).flatMap(([name, text]) =>
    parametersOfTops(project, name).map((parameter) => ({ parameter, text })),
  );
  for (const { parameter, text } of overrides) (workings ??= new Workings(project)).overrides.set(parameter, text);
  for (const { parameter, text } of overrides) {
    if (!ask(parameter, (item, numbers) => numbers.workOut(item)))
      throw new RangeError(
        `The parameter ${parameter.name} cannot be set to '${text}': that is no known value of its type. A string needs its quotes.`,
      );
  }
  return evaluation;
}

function parametersOfTops(project: Project, name: string): Declaration[] {
  const tops = project.hierarchy.flatMap((node) => project.originOf(node).unit?.declaration ?? []);
  const found = tops.flatMap(({ kind: unitKind, children }) =>
    children.filter(({ kind, name: own, inactive }) => {
      const isNamed = unitKind === 'entity' ? own.toLowerCase() === name.toLowerCase() : own === name;
      return kind === 'parameter' && isNamed && !inactive;
    }),
  );
  if (found.length > 0) return found;
  const names = tops.length > 3 ? [...tops.slice(0, 3).map((top) => top.name), '…'] : tops.map((top) => top.name);
  throw new RangeError(`No top has a parameter ${name}. The tops are: ${names.join(', ') || 'none'}.`);
}
