import type { Aside, OutlineNode } from '../outline/outline.js';
import type { Source } from '../source/source.js';
import { firstSpanFrom } from '../source/span.js';
import type { Places } from './places.js';
import { onOneLine, skipSpace, startsLine, type Run } from './runs.js';
import type { Sifted } from './sift.js';

/** A run or an aside, and the empty lines after it. */
export interface Step {
  run: Run | undefined;
  aside: Aside | undefined;
  emptyLines: number;
  /** What the run says, once it has been sorted. */
  text: Sifted | undefined;
}

/** Everything from a run of comments to the next code. */
export interface Gap {
  start: number;
  steps: Step[];
  /** The declaration that starts there, if any. */
  target: OutlineNode | undefined;
  /** The index of the first run after the gap. */
  nextRun: number;
}

export function readGap(
  runs: readonly Run[],
  first: number,
  asides: readonly Aside[],
  places: Places,
  source: Source,
): Gap {
  const steps: Step[] = [];
  let nextRun = first;
  let nextAside = -1;
  let offset = runs[first].start;
  for (;;) {
    let run: Run | undefined;
    let aside: Aside | undefined;
    if (nextRun < runs.length && runs[nextRun].start <= offset) run = runs[nextRun++];
    else {
      const target =
        places.startingAt(offset) ?? afterLeadingMark(offset, places, source) ?? places.firstNameAt(offset);
      if (nextAside < 0) nextAside = firstSpanFrom(asides, offset);
      if (target || nextAside === asides.length || asides[nextAside].start !== offset)
        return { start: runs[first].start, steps, target, nextRun };
      aside = asides[nextAside++];
    }
    const end = Math.max(run?.end ?? 0, aside?.end ?? 0);
    // A comment inside an aside was passed with it.
    const next = Math.max(offset, run ? run.next : skipSpace(source.text, end));
    steps.push({
      run,
      aside,
      text: undefined,
      emptyLines: next === offset ? 0 : Math.max(0, source.lineAt(next) - source.lineAt(end) - 1),
    });
    offset = next;
  }
}

/** In comma-first lists the separator or opening bracket is part of the declaration. */
function afterLeadingMark(offset: number, places: Places, source: Source): OutlineNode | undefined {
  const width = source.text.startsWith('#(', offset) ? 2 : 1;
  if (!',;({'.includes(source.text[offset + width - 1] ?? ' ') || !startsLine(source, offset)) return undefined;
  const next = skipSpace(source.text, offset + width);
  return onOneLine(source, offset, next) ? places.startingAt(next) : undefined;
}
