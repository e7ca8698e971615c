import type { Declaration, Generate } from '../index.js';
import type { Located } from '../project/index.js';
import { memoize } from './collections.js';

const FALSE = ['0', "'0", "1'b0", "1'd0", "1'h0", "'b0", 'false'];
const TRUE = ['1', "'1", "1'b1", "1'd1", "1'h1", "'b1", 'true'];

/** Whether a declaration is, or stands in, a generate branch that a literal rules out: `if (0)`, or the `else` of `if (1)`. */
export function isInDeadBranch({ declaration, ancestors }: Located): boolean {
  return ancestors.some((parent, depth) => {
    const child = ancestors[depth + 1] ?? declaration;
    return child.kind === 'generate' && deadBranchesOf(parent).has(child);
  });
}

const deadBranchesOf = memoize((parent: Declaration): Set<Generate> => {
  const dead = new Set<Generate>();
  let isDecided = false;
  for (const branch of parent.children) {
    if (branch.kind !== 'generate') continue;
    const { isElse, condition } = headingOf(branch);
    if (!isElse) isDecided = false;
    if (isDecided || FALSE.includes(condition)) dead.add(branch);
    isDecided ||= TRUE.includes(condition);
  }
  return dead;
}, new WeakMap());

/** `else if ( 1'B0 )` is an `else` with the condition `1'b0`. A loop or a plain `else` has the empty condition. */
function headingOf({ scheme = '' }: Generate): { isElse: boolean; condition: string } {
  const words = scheme.toLowerCase().replaceAll('(', ' ').replaceAll(')', ' ').split(' ').filter(Boolean);
  const isElse = words[0] === 'else';
  const [keyword, ...condition] = isElse ? words.slice(1) : words;
  return { isElse, condition: keyword === 'if' ? condition.join('') : '' };
}
