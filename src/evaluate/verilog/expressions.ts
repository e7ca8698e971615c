// Verilog sizes an expression in two passes: the types of the operands go up, and the type of the whole comes down.
import type { Tree } from '../../code/expression.js';
import { MOST_BITS, unknown } from '../effort.js';
import type { ExpressionPlace } from '../place.js';
import { namedOperand, typeNamedBy } from './declarations.js';
import { callOperand } from './functions.js';
import { fills, literalValue } from './literals.js';
import { calculate, commonType, compare, isTrue, numeric, reduce } from './operators.js';
import { patternValue, selectionOf } from './parts.js';
import { BIT, convert, integerOf, joined, partOf, textFrom, textOf, valueFrom, vector } from './values.js';
import type { VerilogType, VerilogValue } from './values.js';

/** An expression after the first pass. */
export interface Operand {
  /** The type that it has on its own. */
  type: VerilogType;
  /** Its value inside an expression of a type that is at least as wide. */
  within(type: VerilogType): VerilogValue;
}

type Of<Kind> = Extract<Tree, { kind: Kind }>;

const COMPARISONS = ['==', '!=', '===', '!==', '==?', '!=?', '<', '<=', '>', '>='];
const LOGICAL = ['&&', '||', '->', '<->'];
/** The right operand of these has no say in the width. */
const SIZED_BY_LEFT = ['<<', '>>', '<<<', '>>>', '**'];

/** An operand whose value does not depend on what is around it. */
export function selfSized(type: VerilogType, value: () => VerilogValue): Operand {
  return { type, within: (outer) => convert(value(), outer, outer.isSigned) };
}

export function valueOf(tree: Tree, place: ExpressionPlace): VerilogValue {
  return alone(operandOf(tree, place));
}

/** The value of an operand in its own type, as where nothing around it has a say. */
function alone(operand: Operand): VerilogValue {
  return operand.within(operand.type);
}

/** A bound, index or count. Tools take it as an `int`, so `N - 1` is -1 even where `N` is an unsigned 0. */
export function indexOf(tree: Tree, place: ExpressionPlace): number {
  const value = valueOf(tree, place);
  const index = value.type.width === 32 ? BigInt.asIntN(32, integerOf(value)) : integerOf(value);
  return index === BigInt.asIntN(32, index) ? Number(index) : unknown();
}

/** The value that something of a type has once an expression is assigned to it. */
export function assigned(tree: Tree, type: VerilogType, place: ExpressionPlace): VerilogValue {
  const isList = tree.kind === 'aggregate' || (tree.kind === 'concatenation' && type.kind === 'unpacked');
  if (isList) return place.effort.nested(() => patternValue(tree, type, place));
  if (tree.kind === 'parentheses') return assigned(tree.inner, type, place);
  if (tree.kind === 'conditional' && (type.fields || type.kind === 'unpacked')) {
    // A pattern has no type of its own, so the branches cannot be sized together.
    const branches = branchesOf(tree);
    if (branches.some(({ kind }) => kind === 'aggregate'))
      return assigned(branches[chosenBranch(tree, place)], type, place);
  }
  // However wide a tool takes `4000000000` or `-2147483648` to be, their lowest 32 bits are the same.
  const literal = tree.kind === 'unary' && tree.operator === '-' ? tree.operand : tree;
  if (literal.kind === 'literal' && !literal.size && !literal.text.includes("'") && type.width <= 32) {
    const value = literalValue(literal.text, true);
    if (value.type.width > 32 && value.type.kind === 'packed')
      return valueFrom(literal === tree ? value.bits : -value.bits, type);
  }
  return stored(operandOf(tree, place), type);
}

/** An operand as something of a type holds it. A wider type widens the whole expression first, and so keeps a carry. */
export function stored(operand: Operand, type: VerilogType): VerilogValue {
  const own = operand.type;
  const isWidened = own.kind === 'packed' && type.kind === 'packed' && type.width > own.width;
  return convert(operand.within(isWidened ? vector(type.width, own.isSigned) : own), type);
}

export function operandOf(tree: Tree, place: ExpressionPlace): Operand {
  const operand = place.effort.nested(() => read(tree, place));
  return {
    type: operand.type,
    within(type) {
      place.effort.spend(Math.min(type.width || 0, MOST_BITS) >> 7);
      // Among reals, a whole number is worked out on its own first.
      const isApart = type.kind !== 'packed' && operand.type.kind === 'packed';
      return place.effort.nested(() => (isApart ? convert(alone(operand), type) : operand.within(type)));
    },
  };
}

function read(tree: Tree, place: ExpressionPlace): Operand {
  switch (tree.kind) {
    case 'literal':
      return literalOperand(tree, place);
    case 'name':
    case 'scoped':
      return namedOperand(tree, place);
    case 'parentheses':
      return operandOf(tree.inner, place);
    case 'unary':
      return unaryOperand(tree, place);
    case 'binary':
      return binaryOperand(tree.operator, tree.left, tree.right, place);
    case 'conditional': {
      const branches = branchesOf(tree).map((one) => operandOf(one, place));
      const type = branches.map((one) => one.type).reduce(commonType);
      return { type, within: (outer) => branches[chosenBranch(tree, place)].within(outer) };
    }
    case 'concatenation':
      return concatenationOperand(tree, place);
    case 'select':
    case 'member': {
      const whole = operandOf(tree.of, place);
      const { type, offset } = selectionOf(tree, whole.type, place);
      return selfSized(type, () => partOf(alone(whole), offset(), type));
    }
    case 'cast':
      return castOperand(tree, place);
    case 'call':
      return callOperand(tree.of, tree.elements, place);
    default:
      return unknown();
  }
}

function literalOperand({ text, size, code, last }: Of<'literal'>, place: ExpressionPlace): Operand {
  const value = literalValue(size ? `${indexOf(size, place)}${code.image(last)}` : text);
  if (!fills(text)) return selfSized(value.type, () => value);
  return { type: BIT, within: (type) => valueFrom(-value.bits, type, -value.doubt) };
}

function unaryOperand({ operator, operand }: Of<'unary'>, place: ExpressionPlace): Operand {
  if (operator === '++' || operator === '--') unknown();
  if (operator !== '+' && operator !== '-' && operator !== '~')
    return truth(() => reduce(operator, valueOf(operand, place)));
  const inner = operandOf(operand, place);
  // `-x` is `0 - x`, `+x` is `0 + x`, and `~x` is `-1 ^ x`.
  const constant = (type: VerilogType): VerilogValue => convert(valueFrom(operator === '~', vector(1, true)), type);
  return {
    type: numeric(inner.type),
    within: (type) => calculate(operator === '~' ? '^' : operator, constant(type), inner.within(type)),
  };
}

export function binaryOperand(operator: string, left: Tree, right: Tree, place: ExpressionPlace): Operand {
  if (LOGICAL.includes(operator)) return truth(() => logical(operator, left, right, place));
  if (COMPARISONS.includes(operator)) return truth(() => holds(operator, operandOf(left, place), right, place));
  if (operator === 'inside') {
    const set = right.kind === 'concatenation' ? right.parts : unknown();
    return truth(() => set.some((one) => isInside(operandOf(left, place), one, place)));
  }
  const [a, b] = [operandOf(left, place), operandOf(right, place)];
  const isByLeft = SIZED_BY_LEFT.includes(operator) && b.type.kind !== 'real';
  return {
    type: numeric(isByLeft ? a.type : commonType(a.type, b.type)),
    within: (type) => calculate(operator, a.within(type), isByLeft ? alone(b) : b.within(type)),
  };
}

function truth(test: () => boolean): Operand {
  return selfSized(BIT, () => valueFrom(test(), BIT));
}

function logical(operator: string, left: Tree, right: Tree, place: ExpressionPlace): boolean {
  const first = isTrue(valueOf(left, place));
  if (operator === '<->') return first === isTrue(valueOf(right, place));
  if (operator === '||' && first) return true;
  if (operator !== '||' && !first) return operator === '->';
  return isTrue(valueOf(right, place));
}

export function holds(operator: string, left: Operand, right: Tree, place: ExpressionPlace): boolean {
  const other = operandOf(right, place);
  const type = commonType(left.type, other.type);
  // Only in a literal is a doubtful bit sure to be `x` or `z`.
  const exact = right.kind === 'literal' ? operator : operator.replace('?', '');
  return compare(exact, left.within(type), other.within(type));
}

/** Whether a value matches one member of a set: a value, a pattern or a range. */
export function isInside(subject: Operand, member: Tree, place: ExpressionPlace): boolean {
  if (member.kind !== 'range') return holds('==?', subject, member, place);
  if (member.operator !== ':') unknown();
  return holds('>=', subject, member.left, place) && holds('<=', subject, member.right, place);
}

function branchesOf({ arms, otherwise }: Of<'conditional'>): Tree[] {
  return [...arms.map(({ value }) => value), otherwise ?? unknown()];
}

function chosenBranch({ arms }: Of<'conditional'>, place: ExpressionPlace): number {
  const index = arms.findIndex(({ condition }) => isTrue(valueOf(condition, place)));
  return index < 0 ? arms.length : index;
}

function concatenationOperand({ count, parts }: Of<'concatenation'>, place: ExpressionPlace): Operand {
  const operands = parts.map((part) => operandOf(part, place));
  const times = count ? indexOf(count, place) : 1;
  if (times < 0 || times > MOST_BITS || parts.length === 0) unknown();
  if (operands.some(({ type }) => type.kind === 'string')) {
    const text = operands.map((one) => textOf(alone(one))).join('');
    const value = text.length * times > MOST_BITS ? unknown() : textFrom(text.repeat(times), 'string');
    return selfSized(value.type, () => value);
  }
  const width = operands.reduce((sum, { type }) => sum + (type.kind === 'packed' ? type.width : unknown()), 0);
  const type = { ...vector(width * times), isText: operands.every((one) => one.type.isText) };
  return selfSized(type, () => {
    place.effort.spend(times);
    return joined(times === 0 ? [] : Array<VerilogValue>(times).fill(joined(operands.map(alone), vector(width))), type);
  });
}

/** `word_t'(x)`, `8'(x)` or `signed'(x)` */
function castOperand({ type: target, value }: Of<'cast'>, place: ExpressionPlace): Operand {
  const word = target.first === target.last ? target.code.kindAt(target.first) : '';
  if (word === 'signed' || word === 'unsigned') return withSign(operandOf(value, place), word === 'signed');
  const named = typeNamedBy(target, place);
  if (named) return selfSized(named, () => assigned(value, named, place));
  const operand = operandOf(value, place);
  const width = indexOf(target, place);
  const type = width > 0 ? vector(width, operand.type.isSigned) : unknown();
  return selfSized(type, () => stored(operand, type));
}

export function withSign(operand: Operand, isSigned: boolean): Operand {
  const type = operand.type.kind === 'packed' ? vector(operand.type.width, isSigned) : unknown();
  return selfSized(type, () => ({ ...alone(operand), type }));
}
