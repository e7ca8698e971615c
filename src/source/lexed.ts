import type { Language } from '../ast/file.js';
import type { InterveningCode } from '../outline/outline.js';
import type { Directive } from '../preprocess/directives.js';
import type { Source } from './source.js';
import type { Span } from './span.js';
import { Tokens } from './tokens.js';

/** A text after its one lexing. Nothing in it depends on which macros are defined. */
export class LexedText {
  /** The tokens that are not code: comments, attributes, and directives with their operands. */
  readonly others = new Tokens(0);
  readonly comments: Span[] = [];
  /** The markers of merge conflicts, and the sides that are not read. */
  readonly conflicts: Span[] = [];
  /** The regions that a vendor has encrypted. */
  readonly encrypted: Span[] = [];
  /** The attributes and directives, in source order. */
  readonly intervening: InterveningCode[] = [];
  /** Verilog's directives and macro uses, in source order, apart from those in the body of a macro. */
  readonly directives: Directive[] = [];

  constructor(
    readonly source: Source,
    readonly language: Language,
    /** The tokens that the parsers read. */
    readonly code: Tokens,
  ) {}

  get text(): string {
    return this.source.text;
  }

  /** The tokens that start in a span, code or not, in source order. They are not kept, which would hold them twice. */
  tokensIn({ start, end }: Span): Tokens {
    const { code, others } = this;
    let [i, j] = [code.indexAt(start), others.indexAt(start)];
    const count = code.indexAt(end) - i + others.indexAt(end) - j;
    const merged = new Tokens(count);
    while (merged.count < count) {
      if (code.starts[i] < others.starts[j]) merged.add(code.kinds[i], code.starts[i], code.ends[i++]);
      else merged.add(others.kinds[j], others.starts[j], others.ends[j++]);
    }
    merged.close(count, end);
    return merged;
  }

  /** Every token in source order. */
  allTokens(): Tokens {
    return this.others.count === 0 ? this.code : this.tokensIn({ start: 0, end: this.text.length });
  }
}
