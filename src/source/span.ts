/** Offsets into a file's text; `end` is exclusive. */
export interface Span {
  /** The offset of the first character. */
  start: number;
  /** The offset after the last character. */
  end: number;
}

/** Binary search: the first index below `length` for which `isBefore` is false, or `length`. */
export function partitionPoint(length: number, isBefore: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the first `length` sorted numbers are less than `value`. It is asked too often to afford a callback. */
export function countBelow(sorted: ArrayLike<number>, value: number, length = sorted.length): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the first span that starts at or after `offset`. */
export function firstSpanFrom(spans: readonly Span[], offset: number): number {
  return partitionPoint(spans.length, (index) => spans[index].start < offset);
}

/** Sorts spans in place. They mostly are in order already, which is much faster to find out. */
export function inSourceOrder<T extends Pick<Span, 'start'>>(spans: T[]): T[] {
  for (let i = 1; i < spans.length; i++) {
    if (spans[i].start < spans[i - 1].start) return spans.sort((a, b) => a.start - b.start);
  }
  return spans;
}

/** The span that holds `offset`, of spans that are in order and do not overlap. */
export function spanAround<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const index = firstSpanFrom(spans, offset + 1) - 1;
  return index >= 0 && offset < spans[index].end ? spans[index] : undefined;
}
