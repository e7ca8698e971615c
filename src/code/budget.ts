import { LIMITS } from '../limits.js';

/** Ends the work on one unit. */
export class LimitExceeded extends Error {}

const STEPS_PER_TOKEN = 100;
const STEPS_FOR_ANY_UNIT = 1_000_000;

/** Keeps the work on a unit linear in its number of tokens, and its recursion shallow. */
export class Budget {
  private steps: number;
  private depth = 0;

  constructor(tokens: number) {
    this.steps = STEPS_FOR_ANY_UNIT + STEPS_PER_TOKEN * tokens;
  }

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw new LimitExceeded('The logic has too many paths');
  }

  /** Call around a recursive step, with `leave`. */
  enter(): void {
    if (++this.depth > LIMITS.nesting) throw new LimitExceeded(`Nested deeper than ${LIMITS.nesting} levels`);
  }

  leave(): void {
    this.depth--;
  }

  /** Runs a step that may fail on its own, and gives nothing if that passes a limit. */
  attempt<T>(step: () => T): T | undefined {
    const { depth } = this;
    try {
      return step();
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      this.depth = depth;
      return undefined;
    }
  }

  nested<T>(step: () => T): T {
    this.enter();
    const result = step();
    this.leave();
    return result;
  }
}
