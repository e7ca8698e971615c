import type { Declaration } from '../../ast/declaration.js';
import type { SourceFile } from '../../ast/file.js';
import type { Range } from '../../ast/range.js';
import type { InputFile } from '../files/input-file.js';
import type { Relocator } from './relocate.js';
import type { Segment } from './splice.js';

/** No comment starts with this, so the `auto` preset finds no markers. */
const NO_MARKER = '\uffff';

/**
 * The `auto` preset picks one convention for each file, and a spliced text may be several files. Where only some of
 * them use markers, the others get their documentation from a second association, which `buildWith` makes.
 */
export function separateConventions(
  marked: SourceFile,
  { file, segments, relocator }: { file: InputFile; segments: readonly Segment[]; relocator: Relocator },
  buildWith: (marker: string) => SourceFile,
): SourceFile {
  const { preset = 'auto', marker = '!' } = file.options;
  if (preset !== 'auto' || marked.convention !== 'teroshdl') return marked;
  const segmentOf = ({ start }: Range): Segment => relocator.segmentAt(start.offset);
  const withMarkers = new Set<InputFile>();
  for (const { raw, role, range } of marked.comments) {
    const isMarked = raw[2] === marker && (role === 'doc' || role === 'tag');
    if (isMarked && segmentOf(range).isWritten) withMarkers.add(segmentOf(range).file);
  }
  if (segments.every((segment) => withMarkers.has(segment.file))) return marked;

  const plain = buildWith(NO_MARKER);
  const isPlain = (range: Range): boolean => !withMarkers.has(segmentOf(range).file);
  const takeDocs = (declarations: Declaration[], others: Declaration[]): void => {
    const byOffset = new Map(others.map((other) => [other.nameRange.start.offset, other]));
    for (const declaration of declarations) {
      const { nameRange, doc } = declaration;
      const { doc: plainDoc, groups = [], children = [] } = byOffset.get(nameRange.start.offset) ?? {};
      const isFromMacro = doc !== undefined && !segmentOf(nameRange).isWritten;
      if (isPlain(nameRange) && !isFromMacro && plainDoc) declaration.doc = plainDoc;
      const allGroups = [
        ...(declaration.groups ?? []).filter(({ range }) => !isPlain(range)),
        ...groups.filter(({ range }) => isPlain(range)),
      ];
      if (allGroups.length > 0)
        declaration.groups = allGroups.sort((a, b) => a.range.start.offset - b.range.start.offset);
      takeDocs(declaration.children, children);
    }
  };
  takeDocs(marked.declarations, plain.declarations);
  return {
    ...(withMarkers.has(file) ? marked : plain),
    declarations: marked.declarations,
    comments: marked.comments.map((comment, i) => (isPlain(comment.range) ? plain.comments[i] : comment)),
  };
}
