import type { Budget } from '../../code/budget.js';

/** A condition, ready to print. */
export interface Condition {
  text: string;
  /** Equal for conditions that say the same; that of the opposite is its negative. */
  key: number;
  /** How loosely its text binds, which decides where it needs parentheses. */
  binding: 'operand' | 'comparison' | 'and' | 'or' | 'looser';
  /** What it was joined from. */
  parts?: readonly Condition[];
  /** What holds if it does, where it is an `and`. */
  conjuncts?: readonly Condition[];
  /** What it is the negation of. */
  opposite?: Condition;
  /** The key of what it compares with a constant: no two such conditions hold together. */
  subject?: number;
  /** That constant, where it is a literal with a size. */
  bits?: string;
}

export const ALWAYS: Condition = { text: '', key: 1, binding: 'operand' };
export const NEVER: Condition = { text: '', key: -1, binding: 'operand' };

/** How a language writes the parts of a condition. */
export interface OperatorSpelling {
  and: string;
  or: string;
  not: string;
  equal: string;
  matches: string;
  within(range: string): string;
}

export const SPELLINGS: Record<'verilog' | 'vhdl', OperatorSpelling> = {
  verilog: { and: '&&', or: '||', not: '!', equal: '==', matches: '==?', within: (range) => `inside {${range}}` },
  vhdl: { and: 'and', or: 'or', not: 'not ', equal: '=', matches: '?=', within: (range) => `in ${range}` },
};

/** Combines conditions in a language's own words, leaving out what goes without saying. */
export class Logic {
  private readonly keys = new Map<string, number>();

  constructor(
    readonly spelling: OperatorSpelling,
    private readonly budget: Budget,
  ) {}

  /** The same number for the same description. They start at 2, because `ALWAYS` has 1. */
  keyOf(description: string): number {
    let key = this.keys.get(description);
    if (key === undefined) this.keys.set(description, (key = this.keys.size + 2));
    return key;
  }

  not(condition: Condition): Condition {
    if (condition === ALWAYS || condition === NEVER) return condition === ALWAYS ? NEVER : ALWAYS;
    const { text, key, binding, parts, opposite } = condition;
    if (opposite) return opposite;
    if (parts?.every((part) => part.opposite))
      return this.join(
        parts.map((part) => this.not(part)),
        binding === 'and' ? 'or' : 'and',
      );
    const operand = binding === 'operand' ? text : `(${text})`;
    return { text: this.spelling.not + operand, key: -key, binding: 'operand', opposite: condition };
  }

  all(conditions: readonly Condition[]): Condition {
    return this.join(conditions, 'and');
  }

  any(conditions: readonly Condition[]): Condition {
    return this.join(conditions, 'or');
  }

  /** Stands for more negated conditions than anyone would read. */
  omission(): Condition {
    return { text: '…', key: this.keyOf(`…${this.keys.size}`), binding: 'operand' };
  }

  private join(conditions: readonly Condition[], binding: 'and' | 'or'): Condition {
    const neutral = binding === 'and' ? ALWAYS : NEVER;
    const decisive = binding === 'and' ? NEVER : ALWAYS;
    let only = neutral;
    let count = 0;
    for (const condition of conditions) {
      if (condition === decisive) return decisive;
      if (condition !== neutral && count++ === 0) only = condition;
    }
    if (count < 2) return only;
    const byKey = new Map<number, Condition>();
    for (const condition of conditions) {
      if (condition === neutral) continue;
      for (const part of (condition.binding === binding && condition.parts) || [condition]) {
        if (byKey.has(-part.key)) return decisive;
        if (!byKey.has(part.key)) byKey.set(part.key, part);
      }
    }
    if (conditions.some(({ key }) => byKey.has(-key))) return decisive;
    const parts = [...byKey.values()];
    const shorter = binding === 'and' ? this.shortenAll(parts) : this.shortenAny(parts, byKey);
    if (shorter) return this.join(shorter, binding);
    if (parts.length === 1) return parts[0];
    let text = '';
    let description: string = binding;
    for (const part of parts) {
      const isBare = part.binding === binding || part.binding === 'operand' || part.binding === 'comparison';
      text += (text && ` ${this.spelling[binding]} `) + (isBare ? part.text : `(${part.text})`);
      description += ` ${part.key}`;
    }
    this.budget.spend(text.length >> 2);
    return {
      text,
      key: this.keyOf(description),
      binding,
      parts,
      conjuncts: binding === 'and' ? conjunctsOf(parts) : undefined,
    };
  }

  /** `op == 2` says that `op == 1` is false, and beside `a`, `!(a && b)` is `!b`. Gives nothing when nothing changes. */
  private shortenAll(parts: Condition[]): Condition[] | undefined {
    if (!parts.some(({ opposite }) => opposite?.subject ?? opposite?.conjuncts)) return undefined;
    const facts = conjunctsOf(parts);
    const keys = new Set(facts.concat(parts).map(({ key }) => key));
    const subjects = new Set(facts.map(({ subject }) => subject));
    const isFalse = ({ key, subject }: Condition): boolean =>
      keys.has(-key) || (subject !== undefined && subjects.has(subject) && !keys.has(key));
    return changed(parts, (part) => {
      const { opposite } = part;
      if (!opposite?.conjuncts)
        return opposite?.subject && subjects.has(opposite.subject) && !keys.has(opposite.key) ? ALWAYS : part;
      if (opposite.conjuncts.some(isFalse)) return ALWAYS;
      const open = opposite.conjuncts.filter(({ key }) => !keys.has(key));
      return open.length < opposite.conjuncts.length ? this.not(this.all(open)) : part;
    });
  }

  /** Beside `!a`, `a && b` is `b`. */
  private shortenAny(parts: Condition[], byKey: Map<number, Condition>): Condition[] | undefined {
    return changed(parts, (part) => {
      const open = part.binding === 'and' ? part.parts?.filter(({ key }) => !byKey.has(-key)) : undefined;
      return open && open.length !== part.parts?.length ? this.all(open) : part;
    });
  }
}

function conjunctsOf(parts: readonly Condition[]): readonly Condition[] {
  if (!parts.some(({ conjuncts }) => conjuncts)) return parts;
  const all: Condition[] = [];
  for (const part of parts) for (const conjunct of part.conjuncts ?? [part]) all.push(conjunct);
  return all;
}

/** The parts after a change to each, or nothing if all stay the same. */
function changed(parts: Condition[], change: (part: Condition) => Condition): Condition[] | undefined {
  const result = parts.map(change);
  return result.some((part, i) => part !== parts[i]) ? result : undefined;
}
