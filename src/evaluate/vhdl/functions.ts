// Chooses among overloaded VHDL functions, and runs the project's own.
import type { Code } from '../../code/code.js';
import type { ListElement, Tree } from '../../code/expression.js';
import type { AssignmentStatement, Case, Loop } from '../../code/statement.js';
import type { OutlineNode } from '../../outline/outline.js';
import { argumentsFor, parametersOf } from '../arguments.js';
import { remembered, unknown } from '../effort.js';
import type { Item, Meaning, ExpressionPlace, RunningVariable } from '../place.js';
import { Runner, type Dialect } from '../run.js';
import { codeOf, defaultOf, parsed, parsedStatements } from '../written.js';
import { namesakesInBody, valueOfItem } from './declarations.js';
import { assigned, valueOf } from './expressions.js';
import { compare, isTrue } from './operators.js';
import { partValue, selectionsOf, withPart, type VhdlSelection } from './parts.js';
import { INTEGER, STANDARD_FUNCTIONS } from './standard.js';
import { isRange, rangeOf, typeOfItem, typeOrOther } from './types.js';
import { contains, convert, fits, initialData, NO_VALUE, OTHER, positionOf, valueAt } from './values.js';
import type { VhdlType, VhdlValue } from './values.js';

const VHDL: Dialect = {
  isTrue: (condition, place) => isTrue(valueOf(condition, place)),
  declare: unknown,
  assign,
  matcherOf,
  roundsOf,
};

/** The functions that a name stands for, also through an alias. */
export function functionsAmong(meanings: readonly Meaning[]): Item[] {
  const functions: Item[] = [];
  for (const one of meanings) {
    if (one.kind === 'function') functions.push(one);
    else if (one.kind === 'alias' && one.node.details.signature !== undefined)
      functions.push(...one.place.effort.nested(() => functionsAmong(one.place.meaningsOf(defaultOf(one)))));
  }
  return functions;
}

/** Calls the one function that the arguments fit, or if none does, the standard one of that name. */
export function callValue(
  functions: Item[],
  name: string,
  elements: ListElement[],
  place: ExpressionPlace,
  expected?: VhdlType,
): VhdlValue {
  const standard = STANDARD_FUNCTIONS.get(name);
  const calls = functions.flatMap((callee) => {
    const given = argumentsFor(parametersOf(callee), elements);
    return given ? { callee, given } : [];
  });
  // With a choice of functions, the types of the arguments come first. Only an aggregate has none of its own.
  const isOnly = calls.length === 1 && !standard;
  const values = new Map<Tree | undefined, VhdlValue | undefined>();
  for (const { value } of isOnly ? [] : elements) {
    const known = place.effort.attempt(() => valueOf(value, place));
    values.set(value, known);
  }
  const fitting = calls.filter(({ callee, given }) =>
    parametersOf(callee).every((one, i) => mayBe(given[i], values.get(given[i]), typeOrOther(one))),
  );
  if (fitting.length === 0) {
    if (!standard?.counts.includes(elements.length) || elements.some(({ choices }) => choices.length > 0)) unknown();
    return standard.compute(...elements.map(({ value }) => values.get(value) ?? unknown()));
  }
  const { callee, given } = theOnly(fitting, expected);
  const inputs = parametersOf(callee).map((parameter, i) => {
    const tree = given[i];
    const type = typeOrOther(parameter);
    if (!tree) return place.effort.attempt(() => assigned(defaultOf(parameter), type, callee.place)) ?? NO_VALUE;
    const value = values.get(tree) ?? place.effort.attempt(() => valueOf(tree, place, type)) ?? NO_VALUE;
    // The standard function may be the one that is meant.
    return standard && (value.type === OTHER || type === OTHER) ? unknown() : value;
  });
  return call(callee, inputs);
}

function mayBe(tree: Tree | undefined, value: VhdlValue | undefined, type: VhdlType): boolean {
  if (tree?.kind === 'aggregate') return type.kind === 'array' || type.kind === 'record' || type.kind === 'other';
  return !value || fits(value, type);
}

/** Of the calls whose arguments fit, the one whose result does. It gives up if that leaves several functions. */
function theOnly<T extends { callee: Item }>(calls: T[], expected: VhdlType | undefined): T {
  const gives = ({ callee }: T): boolean => fits({ type: typeOrOther(callee), data: undefined }, expected ?? OTHER);
  const left = calls.length > 1 ? calls.filter(gives) : calls;
  // A body in another file is found beside its declaration.
  return left.every(({ callee }) => bodyOf(callee) === bodyOf(left[0].callee)) ? (left.at(0) ?? unknown()) : unknown();
}

/** The result of the project's own function for an operator, if one fits the operands. */
export function overloadedOperator(
  operator: string,
  inputs: VhdlValue[],
  place: ExpressionPlace,
  expected?: VhdlType,
): VhdlValue | undefined {
  const fitting = functionsAmong(place.find(`"${operator}"`)).filter((callee) => {
    const parameters = parametersOf(callee);
    return parameters.length === inputs.length && parameters.every((one, i) => isMeantFor(inputs[i], typeOrOther(one)));
  });
  if (fitting.length === 0) return undefined;
  // Between literals alone, the language's own operator fits as well.
  if (inputs.every(({ type }) => type.base === undefined)) return inputs.every(isNumber) ? undefined : unknown();
  const calls = fitting.map((callee) => ({ callee }));
  return call(theOnly(calls, expected).callee, inputs);
}

/** An operator on a type that is not followed, such as a pointer, is not meant for any value that is. */
function isMeantFor(value: VhdlValue, type: VhdlType): boolean {
  return type.kind !== 'other' && fits(value, type);
}

function isNumber({ type }: VhdlValue): boolean {
  return type.kind === 'integer' || type.kind === 'real';
}

/** The declaration of a function that has its statements, which may be in a package body in another file. */
const bodyOf: (callee: Item) => Item = remembered((callee) => {
  if (nodeWithStatements(callee.node)) return callee;
  const signatureOf = (one: Item): unknown[] => [one, ...parametersOf(one)].map((part) => typeOrOther(part).base);
  const wanted = signatureOf(callee);
  const bodies = namesakesInBody(callee).filter((one) => {
    const own = one.kind === 'function' && nodeWithStatements(one.node) ? signatureOf(one) : [];
    return own.length === wanted.length && own.every((base, i) => base === wanted[i]);
  });
  return bodies.length === 1 ? bodies[0] : unknown();
});

function nodeWithStatements(node: OutlineNode): OutlineNode | undefined {
  return node.statements ? node : node.repeats?.find(({ statements }) => statements);
}

function call(declared: Item, inputs: readonly VhdlValue[]): VhdlValue {
  const callee = bodyOf(declared);
  const { locals = [], statements = unknown() } = nodeWithStatements(callee.node) ?? {};
  const place = callee.place.inside(callee.declaration);
  return place.effort.nested(() => {
    parametersOf(callee).forEach((parameter, i) => {
      const value = convert(inputs[i], typeOrOther(parameter));
      place.define(parameter.node.name, { kind: 'variable', value, isConstant: true });
    });
    for (const node of locals) declare({ kind: node.kind, node, reading: callee.reading, place });
    const range = codeOf(callee, statements);
    const exit = new Runner(VHDL, range.code).run(parsedStatements(range), place);
    return assigned(exit?.value ?? unknown(), typeOfItem(callee), exit?.place ?? place);
  }, 2);
}

/** Adds what a function declares before its `begin`. What is unknown only matters if it is used. */
function declare(item: Item): void {
  const { kind, node, place } = item;
  if (kind === 'signal') {
    const type = typeOrOther(item);
    const data = place.effort.attempt(() =>
      node.defaultSpan ? assigned(defaultOf(item), type, place).data : initialData(type),
    );
    return void place.define(node.name, { kind: 'variable', value: { type, data } });
  }
  // An impure function could change a variable behind its caller's back, and an alias could miss such a change.
  if (node.details.qualifiers?.includes('impure') || (kind === 'alias' && isOfVariable(item))) unknown();
  if (kind === 'constant' || kind === 'alias') place.effort.attempt(() => valueOfItem(item));
  if (kind === 'type') typeOrOther(item);
  place.define(node.name, item);
  for (const member of kind === 'type' ? node.children : [])
    if (member.kind === 'member')
      place.define(member.name, { ...item, kind: 'member', node: member, enumeration: item });
}

function isOfVariable(alias: Item): boolean {
  let name = defaultOf(alias);
  while ('of' in name) name = name.of;
  const meaning = alias.place.meaningsOf(name).at(0);
  return meaning?.kind === 'variable' && !meaning.isConstant;
}

function assign({ target, operator, value }: AssignmentStatement, place: ExpressionPlace): void {
  if (operator !== ':=') unknown();
  const { variable, selections, part } = targetOf(parsed(target), place);
  const { type, data } = variable.value;
  variable.value = { type, data: withPart(data, selections, assigned(parsed(value), part.type, place).data, place) };
}

function targetOf(
  tree: Tree,
  place: ExpressionPlace,
): { variable: RunningVariable<VhdlValue>; selections: VhdlSelection[]; part: VhdlValue } {
  if (tree.kind === 'member' || tree.kind === 'call') {
    const { variable, selections, part } = place.effort.nested(() => targetOf(tree.of, place));
    const more = selectionsOf(tree, part, place);
    return { variable, selections: [...selections, ...more], part: more.reduce(partValue, part) };
  }
  const variable = place.meaningsOf(tree).at(0) as RunningVariable<VhdlValue> | undefined;
  return variable?.kind === 'variable' ? { variable, selections: [], part: variable.value } : unknown();
}

function matcherOf({ keyword, subject }: Case, place: ExpressionPlace): (label: Tree) => boolean {
  const value = keyword === 'case' ? valueOf(parsed(subject), place) : unknown();
  return (label) =>
    isRange(label, place)
      ? contains(rangeOf(label, place, value.type), positionOf(value))
      : compare('=', value, valueOf(label, place, value.type));
}

function roundsOf(
  { keyword, control, variables }: Loop,
  place: ExpressionPlace,
  code: Code,
): Iterable<unknown> | undefined {
  return keyword === 'for' && control ? eachValue(code.image(variables[0]), parsed(control), place) : undefined;
}

function* eachValue(name: string, tree: Tree, place: ExpressionPlace): Generator<void> {
  const range = rangeOf(tree, place);
  const type = range.type.base === undefined ? INTEGER : range.type;
  for (let i = BigInt(range.left); contains(range, i); i += range.isDown ? -1n : 1n) {
    place.define(name, { kind: 'variable', value: valueAt(i, type) });
    yield;
  }
}
