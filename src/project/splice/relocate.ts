import type { Range } from '../../ast/range.js';
import { countBelow, type Span } from '../../source/span.js';
import type { InputFile } from '../files/input-file.js';
import type { Segment } from './splice.js';

interface Ranged {
  name?: string;
  range?: Range;
  nameRange?: Range;
}

/** Where a character of a spliced text comes from. */
export interface Origin {
  path: string;
  offset: number;
  /** False inside an expansion, whose origin is the use of the macro. */
  isWritten: boolean;
}

/** Turns places in a spliced text into the places where the text was written. */
export class Relocator {
  private readonly segments: readonly Segment[];
  private readonly starts: number[];

  /** Without segments, the text is that of `file`. */
  constructor(file: InputFile, segments: readonly Segment[]) {
    this.segments =
      segments.length > 0 ? segments : [{ file, at: 0, start: 0, end: file.text.length, isWritten: true }];
    this.starts = this.segments.map(({ at }) => at);
  }

  segmentAt(offset: number): Segment {
    return this.segments[this.indexAt(offset)];
  }

  originOf(offset: number): Origin {
    const { file, at, start, isWritten } = this.segmentAt(offset);
    return { path: file.path, offset: isWritten ? start + offset - at : start, isWritten };
  }

  /** The range has a `path` unless it lies in `home`. It never leaves the file that it starts in. */
  range({ start, end }: Span, home: InputFile | undefined): Range {
    const { segments } = this;
    const firstIndex = this.indexAt(start);
    const first = segments[firstIndex];
    let lastIndex = Math.max(firstIndex, this.indexAt(end - 1));
    while (segments[lastIndex].file !== first.file) lastIndex--;
    const last = segments[lastIndex];
    const from = first.isWritten ? Math.min(first.start + start - first.at, first.end) : first.start;
    const to = last.isWritten ? Math.min(last.start + end - last.at, last.end) : last.end;
    return rangeIn(first.file, from, Math.max(from, to), home);
  }

  /** Rewrites every range in a tree that is being built. `done` is needed because names can share their doc. */
  move(value: object, home: InputFile | undefined, done = new Set<object>()): void {
    const node: Ranged = value;
    if (node.range) {
      if (done.has(node)) return;
      done.add(node);
      node.range = this.range(spanOf(node.range), home);
      if (node.nameRange) node.nameRange = this.nameRange(spanOf(node.nameRange), node.name ?? '', home);
    }
    for (const key in value) {
      const inner: unknown = value[key as keyof object];
      if (typeof inner !== 'object' || inner === null) continue;
      if (Array.isArray(inner)) {
        for (const item of inner as unknown[]) if (typeof item === 'object' && item) this.move(item, home, done);
      } else if (key !== 'range' && key !== 'nameRange' && key !== 'diagram') this.move(inner, home, done);
    }
  }

  /** A name that a macro declares is written in one of its arguments, or else stands for the macro's own name. */
  private nameRange(span: Span, name: string, home: InputFile | undefined): Range {
    const { isWritten, file, start, end } = this.segmentAt(span.start);
    if (isWritten) return this.range(span, home);
    const { code, text } = file.lexed;
    const first = code.indexAt(start);
    let at = first;
    while (code.starts[at] < end && text.slice(code.starts[at], code.ends[at]) !== name) at++;
    if (code.starts[at] >= end) at = first;
    return rangeIn(file, code.starts[at], code.ends[at], home);
  }

  private indexAt(offset: number): number {
    return Math.max(0, countBelow(this.starts, offset + 1) - 1);
  }
}

export function spanOf({ start, end }: Range): Span {
  return { start: start.offset, end: end.offset };
}

function rangeIn(file: InputFile, from: number, to: number, home: InputFile | undefined): Range {
  const range = file.range(from, to);
  return file === home ? range : { start: range.start, end: range.end, path: file.path };
}
