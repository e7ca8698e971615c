import type { ListElement, Expression, Tree } from '../../code/expression.js';
import { treeOf } from '../../code/parse-expression.js';

/** What an operator means to a state machine. */
type Operator = 'or' | 'and' | 'equal' | 'unequal' | 'inside' | 'range' | 'concatenate' | 'shift' | 'plus' | 'minus';

/** The outermost construct of an expression inside any parentheses and casts, the same for all languages. */
export type Form =
  | { kind: Operator; operands: Expression[] }
  | { kind: 'not'; operand: Expression }
  | { kind: 'aggregate'; elements: ListElement[] }
  | { kind: 'literal'; text: string }
  | { kind: 'other' }
  | Path;

/** `package::name.field[index]`. In VHDL it may also be a call. */
export interface Path {
  kind: 'path';
  package: string | undefined;
  /** The token of the name. */
  root: number;
  /** The last token of the whole. */
  last: number;
  /** A field's name, or what is between the brackets. */
  selectors: (string | Expression)[];
}

const SPELLINGS: [Operator, string[]][] = [
  ['or', ['||', '|', 'or']],
  ['and', ['&&', '&', 'and']],
  ['equal', ['==', '===', '==?', '=', '?=']],
  ['unequal', ['!=', '!==', '!=?', '/=', '?/=']],
  ['inside', ['inside']],
  ['shift', ['<<', '<<<', 'sll']],
  ['plus', ['+']],
  ['minus', ['-']],
];
const OPERATORS = new Map(SPELLINGS.flatMap(([meaning, operators]) => operators.map((one) => [one, meaning])));
const NEGATIONS = ['!', '~', 'not'];
const OTHER: Form = { kind: 'other' };

/** An expression without the parentheses and casts around it. */
export function bare(expression: Expression): Tree {
  for (let tree = treeOf(expression); ;) {
    if (tree.kind === 'parentheses') tree = tree.inner;
    else if (tree.kind === 'cast') tree = tree.value;
    else if (tree.kind === 'call' && tree.elements.length === 1 && changesSign(tree.of)) tree = tree.elements[0].value;
    else return tree;
  }
}

function changesSign(callee: Tree): boolean {
  return callee.kind === 'name' && (callee.name === '$signed' || callee.name === '$unsigned');
}

export function formOf(expression: Expression): Form {
  const tree = bare(expression);
  switch (tree.kind) {
    case 'literal':
      return tree.unit ? OTHER : tree;
    case 'aggregate':
      return tree;
    case 'unary':
      return NEGATIONS.includes(tree.operator) ? { kind: 'not', operand: tree.operand } : OTHER;
    case 'range':
      return { kind: 'range', operands: [tree.left, tree.right] };
    case 'concatenation':
      return tree.count ? OTHER : { kind: 'concatenate', operands: tree.parts };
    case 'binary':
      return operationOf(tree);
    default:
      return pathOf(tree) ?? OTHER;
  }
}

function operationOf(tree: Tree & { kind: 'binary' }): Form {
  const { operator, code } = tree;
  const kind = operator === '&' && code.isVhdl ? 'concatenate' : OPERATORS.get(operator);
  if (!kind) return OTHER;
  if (kind !== 'or' && kind !== 'and' && kind !== 'concatenate') return { kind, operands: [tree.left, tree.right] };
  const operands: Expression[] = [];
  let rest: Tree = tree;
  for (; rest.kind === 'binary' && rest.operator === operator; rest = rest.left) operands.push(rest.right);
  code.budget.spend(operands.length);
  return { kind, operands: [rest, ...operands.reverse()] };
}

function pathOf(tree: Tree): Path | undefined {
  const { code, last } = tree;
  const selectors: Path['selectors'] = [];
  let part = tree;
  for (; part.kind === 'member' || part.kind === 'select' || (part.kind === 'call' && code.isVhdl); part = part.of) {
    if (part.kind === 'member') selectors.push(code.name(part.last));
    else selectors.push(part.kind === 'select' ? part.index : code.expression(part.of.last + 2, part.last - 1));
  }
  const isScoped = part.kind === 'scoped' && part.of.kind === 'name';
  const kind = code.kindAt(part.last);
  if ((part.kind !== 'name' && !isScoped) || (kind !== 'identifier' && kind !== 'macro')) return undefined;
  const scope = isScoped ? code.name(part.first) : undefined;
  return { kind: 'path', package: scope, root: part.last, last, selectors: selectors.reverse() };
}

/** The arguments of `name(…)`. A name alone has none, and anything else is no call. */
export function argumentsOf(expression: Expression): ListElement[] | undefined {
  const tree = treeOf(expression);
  const callee = tree.kind === 'call' ? tree.of : tree;
  if (callee.kind !== 'name' && callee.kind !== 'scoped') return undefined;
  return tree.kind === 'call' ? tree.elements : [];
}

/** The names before the `=>` or `:` of an element. */
export function namesOf({ choices }: ListElement): string[] {
  return choices.map(({ code, first }) => code.name(first));
}
