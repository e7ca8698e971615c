import { oppositeOf } from '../outline/conditionals.js';
import type { Branch } from '../outline/outline.js';
import { firstSpanFrom } from '../source/span.js';
import type { Tokens } from '../source/tokens.js';

/**
 * One way through the conditionals that a compiler could take, given the branches that it has to pass. Where those are
 * switched on, it is the way that the defines choose. Otherwise it takes every branch that contradicts none before it.
 */
export class BranchChoice {
  /** The conditions that hold. Absent when the defines decide. */
  private readonly assumed: Set<string> | undefined;
  /** Tokens that are known to be chosen, so that most steps need no search. */
  private knownFirst = 0;
  private knownEnd = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly branches: readonly Branch[],
    private readonly passes: readonly (Branch | undefined)[],
  ) {
    if (passes.some((branch) => branch?.inactive))
      this.assumed = new Set(passes.flatMap((branch) => branch?.conditions ?? []));
  }

  /** The first chosen token at or after `index`. */
  from(index: number): number {
    const { tokens, branches } = this;
    while ((index < this.knownFirst || index >= this.knownEnd) && index < tokens.count) {
      const next = firstSpanFrom(branches, tokens.starts[index] + 1);
      const branch = next > 0 && tokens.starts[index] < branches[next - 1].end ? branches[next - 1] : undefined;
      const end = tokens.indexAt(branch?.end ?? branches.at(next)?.start ?? Infinity);
      if (branch && !this.passes.includes(branch) && !this.takes(branch)) index = end;
      else [this.knownFirst, this.knownEnd] = [index, end];
    }
    return index;
  }

  private takes({ inactive, conditions }: Branch): boolean {
    const { assumed } = this;
    if (!assumed) return !inactive;
    if (conditions.some((condition) => assumed.has(oppositeOf(condition)))) return false;
    for (const condition of conditions) assumed.add(condition);
    return true;
  }
}
