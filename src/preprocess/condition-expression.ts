import { LIMITS } from '../limits.js';

const OPERATORS: [string[], (operator: string, left: boolean, right: boolean) => boolean][] = [
  [['->', '<->'], (operator, left, right) => (operator === '->' ? !left || right : left === right)],
  [['||'], (_, left, right) => left || right],
  [['&&'], (_, left, right) => left && right],
];

/** Evaluates the terms of an `` `ifdef `` condition such as `(A && !B)`. */
export function evaluateCondition(words: readonly string[], defined: { has(name: string): boolean }): boolean {
  let at = 0;

  function operand(depth: number): boolean {
    if (depth > LIMITS.nesting) return false;
    const word = words[at++];
    if (word === '!') return !operand(depth + 1);
    if (word !== '(') return defined.has(word);
    const value = binary(0, depth + 1);
    at++;
    return value;
  }

  function binary(level: number, depth: number): boolean {
    if (level === OPERATORS.length) return operand(depth);
    const [names, apply] = OPERATORS[level];
    let value = binary(level + 1, depth);
    while (names.includes(words[at])) value = apply(words[at++], value, binary(level + 1, depth));
    return value;
  }

  return operand(0);
}
