// Runs the project's own Verilog functions.
import type { Code } from '../../code/code.js';
import type { ListElement, Tree } from '../../code/expression.js';
import type { AssignmentStatement, Case, Loop, Statement, Variables } from '../../code/statement.js';
import { DIRECTIONS } from '../../verilog/keywords.js';
import { argumentsFor, parametersOf } from '../arguments.js';
import { unknown } from '../effort.js';
import type { Item, ExpressionPlace, RunningVariable } from '../place.js';
import { Runner, type Dialect } from '../run.js';
import { codeOf, defaultOf, parsed, parsedStatements, parsedType } from '../written.js';
import { typeOfItem, untypedValue } from './declarations.js';
import { assigned, binaryOperand, indexOf, isInside, operandOf, selfSized, stored, valueOf } from './expressions.js';
import type { Operand } from './expressions.js';
import { commonType, compare, isTrue } from './operators.js';
import { selectionOf } from './parts.js';
import { dimensionsOf, systemOperand } from './system.js';
import { isImplicit, resolveType, withDimensions } from './types.js';
import {
  boundsOf,
  doubtful,
  indexesOf,
  INTEGER,
  valueFrom,
  withPart,
  type VerilogType,
  type VerilogValue,
} from './values.js';

/** `n++` is read as `n += 1`. */
const ONE = { kind: 'literal', text: '1' } as const;
const VERILOG: Dialect = {
  isTrue: (condition, place) => isTrue(valueOf(condition, place)),
  declare,
  assign,
  matcherOf,
  roundsOf,
};

export function callOperand(name: Tree, elements: ListElement[], place: ExpressionPlace): Operand {
  const inputs = elements.map(({ value }) => value);
  if (name.kind === 'name' && name.name[0] === '$') return systemOperand(name.name, inputs, place);
  // Inside a function its name is also a variable.
  const callee = (name.kind === 'name' ? place.findDeclared(name.name) : place.meaningsOf(name)).at(0);
  if (callee?.kind !== 'function') unknown();
  return selfSized(typeOfItem(callee), () => place.effort.nested(() => call(callee, elements, place), 2));
}

function call(callee: Item, elements: ListElement[], caller: ExpressionPlace): VerilogValue {
  const { node } = callee;
  const range = codeOf(callee, node.statements ?? unknown());
  const statements = parsedStatements(range);
  const place = callee.place.inside(callee.declaration);
  const parameters = parametersOf(callee);
  const given = argumentsFor(parameters, elements) ?? unknown();
  const redeclared = new Set<Statement>();
  parameters.forEach((parameter, i) => {
    const { name, details } = parameter.node;
    if (details.direction !== 'input') unknown();
    const again = statements.find((one) => givesTypeTo(name, one));
    if (again) redeclared.add(again);
    const type = again ? resolveType(parsedType(again.type), place) : typeOfItem(parameter);
    const value = assigned(given[i] ?? defaultOf(parameter), type, given[i] ? caller : callee.place);
    place.define(name, { kind: 'variable', value });
  });
  const type = typeOfItem(callee);
  const result = place.define(node.name, { kind: 'variable', value: initialValue(type) });
  const body = statements.filter((one) => !redeclared.has(one));
  const exit = new Runner(VERILOG, range.code).run(body, place);
  return exit?.value ? assigned(exit.value, type, exit.place) : result.value;
}

/** Matches the `integer n;` after `input n;`. */
function givesTypeTo(name: string, statement: Statement): statement is Variables {
  if (statement.kind !== 'variables' || DIRECTIONS.has(statement.keyword)) return false;
  const isAmong = statement.declarators.some((one) => statement.type.code.image(one.name) === name);
  return isAmong && (statement.declarators.length === 1 || unknown());
}

function initialValue(type: VerilogType): VerilogValue {
  return type.isTwoState ? valueFrom(0n, type) : doubtful(type);
}

function declare({ keyword, type: range, declarators }: Variables, place: ExpressionPlace): void {
  if (DIRECTIONS.has(keyword)) return;
  const written = parsedType(range);
  const isUntyped = isImplicit(written) && (keyword === 'parameter' || keyword === 'localparam');
  for (const { name, dimensions, value: text } of declarators) {
    const type = withDimensions(resolveType(written, place), dimensions, place);
    let value = initialValue(type);
    if (text) value = isUntyped ? untypedValue(parsed(text), range, place) : assigned(parsed(text), type, place);
    place.define(range.code.image(name), { kind: keyword === 'typedef' ? 'local type' : 'variable', value });
  }
}

function assign({ target, operator, value }: AssignmentStatement, place: ExpressionPlace): void {
  if (operator === '<=') unknown();
  const tree = parsed(target);
  const { variable, type, offset } = targetOf(tree, place);
  let part: VerilogValue;
  if (operator === '=') part = assigned(parsed(value), type, place);
  else {
    const right = operator === '++' || operator === '--' ? { ...tree, ...ONE } : parsed(value);
    part = stored(binaryOperand(operator.slice(0, -1), tree, right, place), type);
  }
  place.effort.spend(variable.value.type.width >> 8);
  variable.value = withPart(variable.value, offset, part);
}

function targetOf(
  tree: Tree,
  place: ExpressionPlace,
): { variable: RunningVariable<VerilogValue>; type: VerilogType; offset: number } {
  if (tree.kind === 'select' || tree.kind === 'member') {
    const whole = place.effort.nested(() => targetOf(tree.of, place));
    const { type, offset } = selectionOf(tree, whole.type, place);
    return { variable: whole.variable, type, offset: whole.offset + offset() };
  }
  const variable = place.meaningsOf(tree).at(0) as RunningVariable<VerilogValue> | undefined;
  return variable?.kind === 'variable' ? { variable, type: variable.value.type, offset: 0 } : unknown();
}

function matcherOf({ keyword, subject, arms }: Case, place: ExpressionPlace): (label: Tree) => boolean {
  const operand = operandOf(parsed(subject), place);
  if (keyword === 'inside') return (label) => isInside(operand, label, place);
  // The subject and all the labels are sized together.
  const labels = new Map(arms.flatMap((arm) => arm.labels.map(parsed)).map((one) => [one, operandOf(one, place)]));
  const type = [...labels.values()].map((label) => label.type).reduce(commonType, operand.type);
  const value = operand.within(type);
  const mayBePattern = (label: Tree): boolean =>
    label.kind === 'literal' &&
    (keyword === 'casex' || (keyword === 'casez' && !label.text.toLowerCase().includes('x')));
  return (label) => compare(mayBePattern(label) ? '==?' : '==', value, (labels.get(label) ?? unknown()).within(type));
}

function roundsOf(
  { keyword, control, variables }: Loop,
  place: ExpressionPlace,
  code: Code,
): Iterable<unknown> | undefined {
  if (keyword !== 'repeat' && keyword !== 'foreach') return undefined;
  const tree = parsed(control ?? unknown());
  if (keyword === 'repeat') return Array<undefined>(Math.max(0, indexOf(tree, place)));
  // `foreach (a[, j])` leaves out a dimension.
  if (variables.length === 0 || variables[0] !== tree.last + 2) unknown();
  if (variables.some((name, i) => i > 0 && code.kindAt(name - 2) === ',')) unknown();
  const names = variables.map((name) => code.image(name));
  return eachIndex(names, dimensionsOf(operandOf(tree, place).type), place);
}

function* eachIndex(
  [name, ...inner]: string[],
  [array, ...elements]: VerilogType[],
  place: ExpressionPlace,
): Generator<void> {
  for (const index of indexesOf(boundsOf(array ?? unknown()))) {
    place.define(name, { kind: 'variable', value: valueFrom(BigInt(index), INTEGER) });
    if (inner.length > 0) yield* eachIndex(inner, elements, place);
    else yield;
  }
}
