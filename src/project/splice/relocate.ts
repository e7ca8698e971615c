import type { Declaration } from '../../ast/declaration.js';
import type { Doc } from '../../ast/doc.js';
import type { SourceFile } from '../../ast/file.js';
import type { Range } from '../../ast/range.js';
import { walk, walkDoc } from '../../ast/walk.js';
import { countBelow, type Span } from '../../source/span.js';
import type { InputFile } from '../files/input-file.js';
import type { Segment } from './splice.js';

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
  private readonly isSpliced: boolean;

  /** Without segments, the text is that of `file`. */
  constructor(file: InputFile, segments: readonly Segment[]) {
    this.isSpliced = segments.length > 0;
    this.segments = this.isSpliced ? segments : [{ file, at: 0, start: 0, end: file.text.length, isWritten: true }];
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
    return inFile(first.file.range(from, Math.max(from, to)), first.file, home);
  }

  /** Rewrites the ranges of the declarations and groups of a tree that is being built. */
  move(tree: SourceFile, home: InputFile | undefined): void {
    const move = (holder: { range: Range }): void => void (holder.range = this.moved(holder.range, home));
    // The names of one statement share their doc, which must move only once.
    const docs = new Set<Doc | undefined>();
    const moveWithDoc = (holder: { range: Range; doc?: Doc }): void => {
      move(holder);
      docs.add(holder.doc);
    };
    tree.groups?.forEach(moveWithDoc);
    walk(tree, (declaration) => {
      moveWithDoc(declaration);
      declaration.nameRange = this.movedName(declaration, home);
      declaration.groups?.forEach(moveWithDoc);
      if ('buses' in declaration) declaration.buses.forEach(moveWithDoc);
    });
    for (const doc of docs) {
      if (!doc) continue;
      doc.parts.forEach(move);
      doc.tags.forEach(move);
      walkDoc(doc, (node) => (node.type === 'reference' || node.type === 'wavedrom' ? move(node) : true));
    }
  }

  private moved(range: Range, home: InputFile | undefined): Range {
    return this.isSpliced ? this.range(spanOf(range), home) : inFile(range, this.segments[0].file, home);
  }

  /** A name that a macro declares is written in one of its arguments, or else stands for the macro's own name. */
  private movedName({ name, nameRange }: Declaration, home: InputFile | undefined): Range {
    const { isWritten, file, start, end } = this.segmentAt(nameRange.start.offset);
    if (isWritten) return this.moved(nameRange, home);
    const { code, text } = file.lexed;
    const first = code.indexAt(start);
    let at = first;
    while (code.starts[at] < end && text.slice(code.starts[at], code.ends[at]) !== name) at++;
    if (code.starts[at] >= end) at = first;
    return inFile(file.range(code.starts[at], code.ends[at]), file, home);
  }

  private indexAt(offset: number): number {
    return Math.max(0, countBelow(this.starts, offset + 1) - 1);
  }
}

export function spanOf({ start, end }: Range): Span {
  return { start: start.offset, end: end.offset };
}

function inFile(range: Range, file: InputFile, home: InputFile | undefined): Range {
  return file === home ? range : { start: range.start, end: range.end, path: file.path };
}
