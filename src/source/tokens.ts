import { countBelow } from './span.js';

/** The kind that follows the last token. */
export const END = 'end of file';

const LEAST_GROWTH = 64;

/** False for names and single marks, which are most tokens. A scan for keywords passes them without a look-up. */
export function mayBeKeyword(kind: string): boolean {
  return kind.length > 1 && kind !== 'identifier';
}

/** 1 for an opening bracket, -1 for a closing one, and 0 for any other kind of token. */
export function depthChange(kind: string): number {
  if (kind === '(' || kind === '[' || kind === '{') return 1;
  return kind === ')' || kind === ']' || kind === '}' ? -1 : 0;
}

/** The parenthesis that closes the one at `open`, whatever lies between them, or -1. */
export function closingParenthesis(kinds: readonly string[], open: number): number {
  if (kinds[open] !== '(') return -1;
  for (let i = open, depth = 0; i < kinds.length; i++) {
    if (kinds[i] === '(') depth++;
    else if (kinds[i] === ')' && --depth === 0) return i;
  }
  return -1;
}

/**
 * Tokens as columns, not objects: a large netlist has tens of millions of them. Kinds are interned strings, so
 * comparing two is comparing pointers.
 */
export class Tokens {
  /** Has `END` at index `count`. */
  kinds: string[];
  starts: Int32Array;
  ends: Int32Array;
  count = 0;

  constructor(capacity: number) {
    this.kinds = [END];
    this.kinds.length = capacity + 1;
    this.starts = new Int32Array(capacity + 1);
    this.ends = new Int32Array(capacity + 1);
  }

  add(kind: string, start: number, end: number): void {
    const index = this.count++;
    if (this.count === this.starts.length) this.grow();
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  /** Lets a pass drop tokens in place: it moves those from `first` up to `end` down to `to`, and calls `close` at last. */
  move(first: number, end: number, to: number): void {
    const { kinds, starts, ends } = this;
    for (let from = first; from < end; from++, to++) {
      kinds[to] = kinds[from];
      starts[to] = starts[from];
      ends[to] = ends[from];
    }
  }

  /** Ends the columns after `count` tokens, with `END` at the end of the text. */
  close(count: number, textLength: number): void {
    this.count = count;
    this.kinds[count] = END;
    this.starts[count] = this.ends[count] = textLength;
    this.kinds.length = count + 1;
  }

  /** The same tokens in columns that have no room to spare. */
  copy(): Tokens {
    const copy = new Tokens(0);
    const length = this.count + 1;
    copy.kinds = this.kinds.slice(0, length);
    copy.starts = this.starts.slice(0, length);
    copy.ends = this.ends.slice(0, length);
    copy.count = this.count;
    return copy;
  }

  /** The first token that starts at or after `offset`; `count` when there is none. */
  indexAt(offset: number): number {
    return countBelow(this.starts, offset, this.count);
  }

  private grow(): void {
    const length = Math.max(this.starts.length * 2, LEAST_GROWTH);
    const grown = (column: Int32Array): Int32Array => {
      const larger = new Int32Array(length);
      larger.set(column);
      return larger;
    };
    this.kinds.length = length;
    this.starts = grown(this.starts);
    this.ends = grown(this.ends);
  }
}
