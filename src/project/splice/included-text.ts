import type { SourceFile } from '../../ast/file.js';
import type { Range } from '../../ast/range.js';
import { cached } from '../../collections.js';
import { buildFile, readOutline } from '../../parse.js';
import { inactiveSpansOf } from '../../preprocess/branches.js';
import type { InputFile } from '../files/input-file.js';

/** The entry of a file whose declarations, and the headings over them, are in the tree of its includer. */
export function withoutDeclarations(file: SourceFile): SourceFile {
  const entry = { ...file, declarations: [] };
  delete entry.groups;
  return entry;
}

/** What a fragment gives when it is read alone, which tells its header from its other comments. */
export const treeAlone = cached(({ lexed, options, path }: InputFile): SourceFile => {
  const source = lexed.source.fresh();
  const outline = readOutline(source, lexed, { inactive: inactiveSpansOf(lexed, []), isInclude: true });
  const { file } = buildFile(source, lexed, outline, { ...options, path, markup: 'none' });
  const unclosed = lexed.source.diagnostics.filter(({ code }) => code === 'unterminated-comment');
  return { ...withoutDeclarations(file), diagnostics: unclosed };
});

/**
 * A file's text as it goes into another, with the same offsets. Its licence would document its first declaration
 * there, and a comment that it never closes would swallow the includer, so both become spaces.
 */
export const includedText = cached((file: InputFile): string => {
  const { text } = file;
  const tree = treeAlone(file);
  const unclosed = tree.diagnostics.length > 0 ? tree.comments.slice(-1).map(({ range }) => range) : [];
  let at = 0;
  const parts = [...new Set([...headerOf(tree, text), ...unclosed])].map(({ start, end }) => {
    const before = text.slice(at, start.offset);
    at = end.offset;
    return before + ' '.repeat(end.offset - start.offset);
  });
  return parts.join('') + text.slice(at);
});

/** Matches the rest of a line and an empty line under it. */
const EMPTY_LINE = /^[ \t]*(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;

/** Where a fragment does not parse on its own, the comment on its first item counts as a header too, and must stay. */
function headerOf({ comments, header }: SourceFile, text: string): Range[] {
  const ranges = comments.filter(({ role }) => role === 'header').map(({ range }) => range);
  if (header?.license !== undefined || header?.fields.length) return ranges;
  const last = ranges.findLastIndex(({ end }) => EMPTY_LINE.test(text.slice(end.offset, end.offset + 200)));
  return ranges.slice(0, last + 1);
}
