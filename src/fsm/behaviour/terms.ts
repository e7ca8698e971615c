import type { Expression } from '../../code/expression.js';
import { bitsOf, valueOfBits } from '../../code/literal.js';
import { dataTypeOf } from '../../code/parse-type.js';
import type { Arm } from './actions.js';
import type { Fork } from './behaviour.js';
import { bare, formOf } from './form.js';
import type { UnitNames } from './names.js';

const ONE_BIT_TYPES = ['', 'reg', 'logic', 'bit', 'std_logic', 'std_ulogic'];

/** When an arm is taken, as logic. `source` is the expression that says the same, where there is one. */
export type Term =
  | { kind: 'all' | 'any'; terms: Term[]; source?: Expression }
  | { kind: 'not'; term: Term; source?: Expression }
  | { kind: 'equal'; left: Expression; right: Expression; source?: Expression }
  | { kind: 'value'; source: Expression }
  | { kind: 'defined'; condition: string; source?: undefined };

export function termOfArm(arm: Arm, fork: Fork, names: UnitNames): Term {
  return (arm.term ??= readTerm(arm, fork, names));
}

function readTerm({ labels, defines }: Arm, fork: Fork, names: UnitNames): Term {
  const { subject } = fork.choice;
  const matches = labels.map((label) =>
    subject && !isTrue(subject) ? comparison(subject, label, fork, names) : termOf(label, fork, names),
  );
  if (!defines && matches.length === 1) return matches[0];
  const terms = (defines ?? []).map((condition): Term => ({ kind: 'defined', condition }));
  if (matches.length > 0) terms.push(matches.length === 1 ? matches[0] : { kind: 'any', terms: matches });
  return terms.length === 1 ? terms[0] : { kind: 'all', terms };
}

/** `1'b1`, `'1'`, `1` or `true`. */
export function isTrue(expression: Expression): boolean {
  const form = formOf(expression);
  if (form.kind === 'literal') return valueOfBits(bitsOf(form.text)) === 1n;
  return form.kind === 'path' && expression.first === expression.last && expression.code.name(form.root) === 'true';
}

/** The bits of an expression that is a literal. */
export function bitsIn(expression: Expression): string | undefined {
  const form = formOf(expression);
  return form.kind === 'literal' ? bitsOf(form.text) : undefined;
}

/** The terms that have no others inside them. */
export function leavesOf(term: Term, leaves: Term[] = []): Term[] {
  if (term.kind === 'not') leavesOf(term.term, leaves);
  else if ('terms' in term) for (const inner of term.terms) leavesOf(inner, leaves);
  else leaves.push(term);
  return leaves;
}

function termOf(source: Expression, fork: Fork, names: UnitNames): Term {
  const form = formOf(source);
  switch (form.kind) {
    case 'and':
    case 'or':
      return { kind: form.kind === 'and' ? 'all' : 'any', terms: innerTerms(form.operands, fork, names), source };
    case 'not':
      return { kind: 'not', term: innerTerms([form.operand], fork, names)[0], source };
    case 'equal':
      return comparison(form.operands[0], form.operands[1], fork, names, source);
    case 'unequal':
      return { kind: 'not', term: comparison(form.operands[0], form.operands[1], fork, names), source };
    case 'inside': {
      const set = formOf(form.operands[1]);
      if (set.kind !== 'concatenate') break;
      return {
        kind: 'any',
        terms: set.operands.map((right) => comparison(form.operands[0], right, fork, names)),
        source,
      };
    }
  }
  return { kind: 'value', source };
}

function innerTerms(operands: Expression[], fork: Fork, names: UnitNames): Term[] {
  return names.budget.nested(() => operands.map((operand) => termOf(operand, fork, names)));
}

/** Concatenations are compared part by part. */
function comparison(left: Expression, right: Expression, fork: Fork, names: UnitNames, source?: Expression): Term {
  const whole = formOf(left);
  const parts = whole.kind === 'concatenate' ? partsOf(right, whole.operands, fork, names) : undefined;
  if (whole.kind !== 'concatenate' || !parts) return { kind: 'equal', left, right, source };
  const terms = parts.flatMap((part, i): Term[] => {
    const isAnything = bitsIn(part)?.replaceAll('?', '') === '';
    return isAnything ? [] : [{ kind: 'equal', left: whole.operands[i], right: part }];
  });
  return { kind: 'all', terms, source };
}

/** A label's part for each of the subjects. A literal is cut by their widths, where at most one is unknown. */
function partsOf(label: Expression, subjects: Expression[], fork: Fork, names: UnitNames): Expression[] | undefined {
  const form = formOf(label);
  if (form.kind === 'concatenate' && form.operands.length === subjects.length) return form.operands;
  const widths = subjects.map((subject) => widthOf(subject, fork, names));
  // In `{STATE, 2'b01}` the state stays whole and the literal is cut.
  const isMixed = form.kind === 'concatenate' && form.operands.length === 2;
  const literal = isMixed ? formOf(form.operands[1]) : form;
  const bits = literal.kind === 'literal' ? bitsOf(literal.text) : undefined;
  const cut = isMixed ? widths.slice(1) : widths;
  if (!bits || cut.filter((width) => width === 0).length > 1) return undefined;
  const spare = bits.length - cut.reduce((sum, width) => sum + width, 0);
  if (cut.includes(0) ? spare <= 0 : spare !== 0) return undefined;
  let at = 0;
  const parts = cut.map((width) => {
    const part = bits.slice(at, (at += width || spare));
    return label.code.read(label.code.isVhdl ? `"${part.replaceAll('?', '-')}"` : `${part.length}'b${part}`);
  });
  return isMixed ? [form.operands[0], ...parts] : parts;
}

/** The number of bits in a variable or a part of one, or 0 when that is unknown. */
function widthOf(expression: Expression, { scope }: Fork, names: UnitNames): number {
  const variable = names.variable(expression, scope);
  const declaration = variable?.definition?.declaration;
  if (!variable || !declaration || !('type' in declaration || declaration.kind === 'signal')) return 0;
  if (variable.selectors.length > 0) {
    const tree = bare(expression);
    const argument = tree.kind === 'call' ? tree.elements.at(0)?.value : undefined;
    const index = tree.kind === 'select' ? tree.index : argument;
    if (!index) return 0;
    return index.kind === 'range' ? lengthOf(index) : 1;
  }
  const { keyword, name, dimensions } = dataTypeOf(expression.code.read(declaration.type ?? ''));
  if (dimensions.length > 0) return lengthOf(dimensions[0]);
  return ONE_BIT_TYPES.includes(name ? name.code.name(name.last) : (keyword ?? '')) ? 1 : 0;
}

/** The length of a range between two plain numbers, or else 0. */
function lengthOf(range: Expression): number {
  const form = formOf(range);
  const [left, right] = form.kind === 'range' ? form.operands.map((bound) => valueOfBits(bitsIn(bound))) : [];
  return left === undefined || right === undefined ? 0 : Math.abs(Number(left - right)) + 1;
}
