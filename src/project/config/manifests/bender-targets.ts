import { LIMITS } from '../../../index.js';
import type { YamlValue } from './yaml.js';

/** The operator without a name is a plain pair of brackets. */
const OPERATORS = new Map<string, (operands: boolean[]) => boolean>([
  ['', ([operand]) => operand],
  ['all', (operands) => !operands.includes(false)],
  ['any', (operands) => operands.includes(true)],
  ['not', ([operand]) => !operand],
]);

/** Whether a `target:` such as `all(test, not(asic))` holds for these targets, which are in lower case. */
export function holds(condition: YamlValue, targets: ReadonlySet<string>): boolean {
  const text = condition.text() ?? '*';
  const tokens = text.toLowerCase().match(/[(),]|[^\s(),]+/g) ?? [];
  const wrong = (): Error =>
    condition.error(`Expected a name, *, all(…), any(…) or not(…) as the target, not '${text}'.`);
  let at = 0;
  const read = (depth: number): boolean => {
    const name = tokens[at] === '(' ? '' : tokens[at++];
    if (name === undefined || name === ')' || name === ',' || depth > LIMITS.nesting) throw wrong();
    if (tokens[at] !== '(') return name === '*' || targets.has(name);
    const operands: boolean[] = [];
    // Each turn steps over the bracket or the comma before an operand. A list may end in a comma.
    while (tokens[at] === (operands.length === 0 ? '(' : ',') && tokens[++at] !== ')') operands.push(read(depth + 1));
    const operator = OPERATORS.get(name);
    const takesOne = name === '' || name === 'not';
    if (!operator || tokens[at++] !== ')' || (takesOne && operands.length !== 1)) throw wrong();
    return operator(operands);
  };
  const result = read(0);
  if (at < tokens.length) throw wrong();
  return result;
}
