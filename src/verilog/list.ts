import type { OutlineNode } from '../outline/outline.js';
import type { VerilogCursor } from './cursor.js';
import { DIRECTIONS, OUTSIDE_EXPRESSIONS } from './keywords.js';
import { isOpener, macroEnd, skipGroup } from './skip.js';

/** What one kind of list looks like. */
export interface ListSyntax {
  /** For messages: "a port". */
  element: string;
  closer: ')' | '}';
  /** Keywords that may start an element although they end other lists. */
  starters?: ReadonlySet<string>;
}

/**
 * Reads the comma-separated list that opens at the cursor, in all `ifdef` branches. An element that `readElement` cannot
 * read is reported and costs only itself. Returns whether the list was closed.
 */
export function readList(
  cursor: VerilogCursor,
  syntax: ListSyntax,
  readElement: () => boolean,
  onEmpty?: () => void,
): boolean {
  const opener = cursor.kind;
  // A list of parameters may start each branch with its `#`.
  const hashes = cursor.kindAt(cursor.previous) === '#' && cursor.alternativesOf(cursor.index).length === 0 ? 1 : 0;
  const later = cursor.laterBranches(cursor.index - hashes);
  const isClosed = readElements(cursor, syntax, readElement, onEmpty);
  // Each branch may have a list of its own, as in `` u `ifdef A (.a(x)); `else (.b(x)); `endif ``.
  const { index, previous } = cursor;
  for (const first of later) {
    if (first <= previous || cursor.kindAt(first + hashes) !== opener) continue;
    cursor.moveTo(first + hashes);
    readElements(cursor, syntax, readElement, onEmpty);
    cursor.noteVisit(first);
  }
  cursor.moveTo(index, previous);
  return isClosed;
}

/** Makes `read` also give an element once for each branch that its name is in: `` input `ifdef A a `else b `endif ``. */
export function forEachName(cursor: VerilogCursor, nodes: readonly OutlineNode[], read: () => boolean): () => boolean {
  if (cursor.branches.length === 0) return read;
  return () => {
    const [first, count] = [cursor.index, nodes.length];
    const isRead = read();
    if (isRead && nodes.length > count) cursor.rereadForOtherNames(first, nodes[count].nameStart, read);
    return isRead;
  };
}

function readElements(
  cursor: VerilogCursor,
  syntax: ListSyntax,
  readElement: () => boolean,
  onEmpty?: () => void,
): boolean {
  const open = cursor.advance();
  const waiting: number[] = [];
  let lastElement = -1;
  let failed = false;
  let activeCloser = -1;
  for (;;) {
    if (cursor.visitBranches(waiting)) lastElement = -1;
    const { kind, index } = cursor;
    const previous = cursor.kindAt(cursor.previous);
    if (kind === ',' || kind === syntax.closer) {
      if (onEmpty && (previous === ',' || (kind === ',' && cursor.previous === open))) onEmpty();
      lastElement = -1;
      if (kind === ',') {
        cursor.advance();
        continue;
      }
      // Each branch may close the list. Reading goes on in the one that is switched on.
      if (!cursor.isInactive(index)) activeCloser = index;
      if (cursor.enterNextBranch(waiting)) continue;
      cursor.advanceThrough(activeCloser < 0 ? index : activeCloser);
      return true;
    } else if (endsList(kind, syntax)) {
      if (!failed) cursor.missing(`'${syntax.closer}'`, lastElement < 0 ? index : lastElement);
      return false;
    } else {
      const mayBeMacro = lastElement >= 0 && cursor.kindAt(lastElement) === 'macro';
      if (lastElement >= 0 && !mayBeMacro) cursor.missing(`',' or '${syntax.closer}'`, lastElement);
      failed = !readElement();
      lastElement = failed ? -1 : index;
      if (failed) {
        cursor.missing(syntax.element, index);
        skipElement(cursor, syntax, index);
      }
    }
  }
}

/** Steps over a macro call that stands for whole elements. One that is the type of an element is left. */
export function skipMacroElements(cursor: VerilogCursor): boolean {
  if (!cursor.at('macro')) return false;
  const last = macroEnd(cursor, cursor.index);
  const next = cursor.after(last);
  const kind = cursor.kindAt(next);
  if (kind === '=' || ((kind === 'identifier' || kind === '[' || kind === '.') && cursor.onSameLine(last, next)))
    return false;
  cursor.advanceThrough(last);
  return true;
}

function endsList(kind: string, syntax: ListSyntax): boolean {
  return kind === ';' || (OUTSIDE_EXPRESSIONS.has(kind) && !syntax.starters?.has(kind));
}

function skipElement(cursor: VerilogCursor, syntax: ListSyntax, first: number): void {
  if (cursor.index === first && !isOpener(cursor.kind)) cursor.advance();
  while (!cursor.at(',') && !cursor.at(syntax.closer) && !endsList(cursor.kind, syntax)) {
    if (DIRECTIONS.has(cursor.kind) || cursor.at('parameter') || cursor.at('localparam')) return;
    if (isOpener(cursor.kind)) skipGroup(cursor);
    else cursor.advance();
  }
}
