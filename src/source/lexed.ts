import type { Language } from '../ast/file.js';
import type { InterveningCode } from '../outline/outline.js';
import type { Directive } from '../preprocess/directives.js';
import type { Source } from './source.js';
import type { Span } from './span.js';
import { Tokens } from './tokens.js';

/** A text after its one lexing. Nothing in it depends on which macros are defined. */
export class LexedText {
  /** The tokens that are not code: comments, attributes, and directives with their operands. */
  readonly others = new Tokens(64);
  readonly comments: Span[] = [];
  /** The markers of merge conflicts, and the sides that are not read. */
  readonly conflicts: Span[] = [];
  /** The regions that a vendor has encrypted. */
  readonly encrypted: Span[] = [];
  /** The attributes and directives, in source order. */
  readonly intervening: InterveningCode[] = [];
  /** Verilog's directives and macro uses, in source order, apart from those in the body of a macro. */
  readonly directives: Directive[] = [];
  private merged: Tokens | undefined;

  constructor(
    readonly source: Source,
    readonly language: Language,
    /** The tokens that the parsers read. */
    readonly code: Tokens,
  ) {}

  get text(): string {
    return this.source.text;
  }

  /** Every token in source order. It is made on demand, so that a netlist does not hold its tokens twice. */
  get all(): Tokens {
    return (this.merged ??= this.allOnce());
  }

  /** The same for a caller that reads them only once, so that they are not kept. */
  allOnce(): Tokens {
    return this.others.count === 0 ? this.code : merge(this.code, this.others, this.text.length);
  }
}

function merge(first: Tokens, second: Tokens, textLength: number): Tokens {
  const merged = new Tokens(first.count + second.count + 1);
  for (let i = 0, j = 0; i < first.count || j < second.count;) {
    if (first.starts[i] < second.starts[j]) merged.add(first.kinds[i], first.starts[i], first.ends[i++]);
    else merged.add(second.kinds[j], second.starts[j], second.ends[j++]);
  }
  merged.close(merged.count, textLength);
  return merged;
}
