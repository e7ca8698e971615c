import type { InterveningCode, OutlineNode } from '../outline/outline.js';
import type { Source } from '../source/source.js';
import { firstSpanFrom } from '../source/span.js';
import type { CommentedFile, Places } from './places.js';
import type { RunText } from './run-reader.js';
import { onOneLine, skipSpace, startsLine, type Run } from './runs.js';

/** One thing in a gap, which is a run or else an attribute or directive, and the empty lines after it. */
export interface GapStep {
  run: Run | undefined;
  code: InterveningCode | undefined;
  emptyLines: number;
  /** What the run says, once it has been read. */
  text: RunText | undefined;
}

/** Everything from a run of comments to the next code. */
export interface Gap {
  start: number;
  steps: GapStep[];
  /** The declaration that starts there, if any. */
  target: OutlineNode | undefined;
  /** The index of the first run after the gap. */
  nextRun: number;
}

/** Reads the gap that starts with `runs[first]`. */
export function readGap(
  runs: readonly Run[],
  first: number,
  { source, places, outline: { intervening } }: CommentedFile,
): Gap {
  const steps: GapStep[] = [];
  let nextRun = first;
  let nextCode = -1;
  let offset = runs[first].start;
  for (;;) {
    let run: Run | undefined;
    let code: InterveningCode | undefined;
    if (nextRun < runs.length && runs[nextRun].start <= offset) run = runs[nextRun++];
    else {
      const target =
        places.startingAt(offset) ?? afterLeadingMark(offset, places, source) ?? places.firstNameAt(offset);
      if (nextCode < 0) nextCode = firstSpanFrom(intervening, offset);
      if (target || nextCode === intervening.length || intervening[nextCode].start !== offset)
        return { start: runs[first].start, steps, target, nextRun };
      code = intervening[nextCode++];
    }
    const end = Math.max(run?.end ?? 0, code?.end ?? 0);
    // A comment inside an attribute or directive ends before the offset that was reached.
    const next = Math.max(offset, run ? run.next : skipSpace(source.text, end));
    steps.push({
      run,
      code,
      text: undefined,
      emptyLines: next === offset ? 0 : Math.max(0, source.lineAt(next) - source.lineAt(end) - 1),
    });
    offset = next;
  }
}

/** What stands on the line directly below a step. */
export function whatIsBelow(steps: readonly GapStep[], index: number): 'directive' | 'declaration' | 'other' {
  if (steps[index].emptyLines > 0) return 'other';
  if (index === steps.length - 1) return 'declaration';
  const kind = steps[index + 1].code?.kind;
  return kind === 'directive' || kind === 'condition' ? 'directive' : 'other';
}

/** In comma-first lists the separator or opening bracket is part of the declaration. */
function afterLeadingMark(offset: number, places: Places, source: Source): OutlineNode | undefined {
  const width = source.text.startsWith('#(', offset) ? 2 : 1;
  if (!',;({'.includes(source.text[offset + width - 1] ?? ' ') || !startsLine(source, offset)) return undefined;
  const next = skipSpace(source.text, offset + width);
  return onOneLine(source, offset, next) ? places.startingAt(next) : undefined;
}
