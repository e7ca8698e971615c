// How the work on a number ends early: because something is not known, or because it would take too long.

/** Made once, because giving up is common and a stack trace is slow to make. */
const UNKNOWN = new Error('The number cannot be known');
/** No `attempt` catches this one, because how deep a constant lies depends on who asks for it. */
const TOO_DEEP = new Error('The number is nested too deeply');

/** The steps that one number may take: the most at first, and the fewest after many have run out. */
const MOST_STEPS = 500_000;
const FEWEST_STEPS = 20_000;
const DEEPEST = 1000;
/** The widest value, and the longest VHDL array value. A type may be wider. */
export const MOST_BITS = 65_536;

/** Gives up on the number that is being worked out. */
export function unknown(): never {
  throw UNKNOWN;
}

/** Counts the steps and the depth of one evaluation. */
export class Effort {
  private allowance = MOST_STEPS;
  private steps = 0;
  private depth = 0;

  spend(steps: number): void {
    if ((this.steps -= steps) < 0) unknown();
  }

  /** Runs a recursive step. `levels` says how much of the stack it takes. */
  nested<T>(step: () => T, levels = 1): T {
    this.spend(levels);
    if ((this.depth += levels) > DEEPEST) throw TOO_DEEP;
    const result = step();
    this.depth -= levels;
    return result;
  }

  /** Gives nothing where a step gives up. */
  attempt<T>(step: () => T): T | undefined {
    const { depth } = this;
    try {
      return step();
    } catch (error) {
      if (error !== UNKNOWN) throw error;
      this.depth = depth;
      return undefined;
    }
  }

  /** An attempt with steps of its own. Each that runs out halves those of the next, so that many endless ones end soon. */
  afresh<T>(step: () => T): T | undefined {
    const { steps } = this;
    this.steps = this.allowance;
    const result = this.attempt(() => this.nested(step));
    if (this.steps < 0) this.allowance = Math.max(FEWEST_STEPS, this.allowance / 2);
    this.steps = steps;
    return result;
  }

  /** Works out the answer to one question from outside. */
  answer<T>(step: () => T): T | undefined {
    this.depth = 0;
    try {
      return this.afresh(step);
    } catch (error) {
      // The stack may be too small even for the depth that is allowed.
      if (error === TOO_DEEP || error instanceof RangeError) return undefined;
      throw error;
    }
  }
}

/** Makes a function work out each item once. An item that needs its own result is unknown. */
export function remembered<Key extends { place: { effort: Effort }; declaration?: unknown }, T>(
  compute: (item: Key) => T,
): (item: Key) => T {
  const results = new WeakMap<Key, T | undefined>();
  return (item) => {
    if (results.has(item)) return results.get(item) ?? unknown();
    const { effort } = item.place;
    let result: T | undefined;
    results.set(item, undefined);
    try {
      // What a function declares is worked out in each call, and so counts towards the caller's steps.
      result = item.declaration ? effort.afresh(() => compute(item)) : effort.attempt(() => compute(item));
    } catch (error) {
      // What lies too deep for this caller may not for the next.
      results.delete(item);
      throw error;
    }
    results.set(item, result);
    return result ?? unknown();
  };
}
