import type { DeclarationKind, Direction } from '../ast/declaration.js';
import type { Details, OutlineNode } from '../outline/outline.js';
import type { VhdlCursor } from './cursor.js';
import { readExpression, recover, skipExpression } from './skip.js';

const MODES = new Map<string, Direction>([
  ['in', 'input'],
  ['out', 'output'],
  ['inout', 'inout'],
  ['buffer', 'buffer'],
  ['linkage', 'inout'],
]);

/** Reads `a, b : type := value;` into one node a name. The declaration starts at `first`. */
export function readObjectDeclaration(
  cursor: VhdlCursor,
  nodes: OutlineNode[],
  kind: DeclarationKind,
  first: number,
  qualifiers?: string[],
): void {
  if (!readObjects(cursor, nodes, kind, first, qualifiers)) return recover(cursor, first);
  if (cursor.expect(';', first)) nodes[nodes.length - 1].end = cursor.offset;
  else if (!atNames(cursor)) recover(cursor, first);
}

/** Reads `a, b : mode type := value`. What is incomplete is reported, and gives false. */
export function readObjects(
  cursor: VhdlCursor,
  nodes: OutlineNode[],
  kind: DeclarationKind,
  first: number,
  qualifiers?: string[],
): boolean {
  const firstName = cursor.index;
  do if (!cursor.expect('identifier', first)) return false;
  while (cursor.accept(','));
  const lastName = cursor.previous;
  if (!cursor.expect(':', first)) return false;
  const mode = readMode(cursor);
  const typeFirst = cursor.index;
  const type = readPart(cursor, kind === 'file' ? 'open' : undefined);
  const typeSpan = cursor.span(typeFirst);
  if (kind === 'file') skipOpening(cursor);
  const valueFirst = cursor.index + 1;
  const hasValue = type !== undefined && cursor.accept(':=');
  const value = hasValue ? readPart(cursor) : undefined;
  if (type === undefined || (hasValue && value === undefined)) {
    cursor.expected(hasValue ? 'a complete value' : 'a complete type', first);
    return false;
  }
  const direction = kind === 'port' || kind === 'argument' ? mode : undefined;
  const details: Details = { direction, type, default: value, qualifiers };
  for (let name = firstName; name <= lastName; name += 2) {
    const node = cursor.node(kind, first, name, details, name === firstName ? first : name);
    node.typeSpan = typeSpan;
    if (hasValue) node.defaultSpan = cursor.span(valueFirst);
    if (name < lastName) node.end = node.nameEnd;
    nodes.push(node);
  }
  return true;
}

/** Whether `name :` or `name, name` is at the cursor. */
export function atNames(cursor: VhdlCursor): boolean {
  return cursor.at('identifier') && (cursor.peek() === ':' || cursor.peek() === ',');
}

/** Steps over the `open write_mode is "log.txt"` of a file, or VHDL-87's `is out "log.txt"`. */
function skipOpening(cursor: VhdlCursor): void {
  if (cursor.accept('open')) skipExpression(cursor);
  if (cursor.accept('is')) skipExpression(cursor);
}

/** Reads `in`, `out` and the like. The `view` of a VHDL-2019 port is left, to be part of its type. */
export function readMode(cursor: VhdlCursor): Direction {
  const mode = MODES.get(cursor.kind);
  if (mode) cursor.advance();
  return mode ?? (atView(cursor) ? 'interface' : 'input');
}

/** Matches `view sink` and `view (sink)`, but not `view(7 downto 0)`, which constrains a type of that name. */
function atView(cursor: VhdlCursor): boolean {
  if (cursor.peek() !== '(') return cursor.peek() === 'identifier' && cursor.word() === 'view';
  let ahead = 2;
  while (['identifier', '.', "'"].includes(cursor.peek(ahead))) ahead++;
  return cursor.word() === 'view' && cursor.peek(ahead) === ')' && ['of', ';'].includes(cursor.peek(ahead + 1));
}

/** A type or a value. Where a semicolon is missing after it, it leaves the next declaration's name. */
function readPart(cursor: VhdlCursor, stop?: string): string | undefined {
  const first = cursor.index;
  const text = readExpression(cursor, stop);
  if (text === undefined || (!cursor.at(':') && !cursor.at(','))) return text;
  const before = cursor.kindAt(cursor.previous - 1);
  if (cursor.previous === first || cursor.kindAt(cursor.previous) !== 'identifier' || before === '.') return text;
  cursor.moveTo(cursor.previous);
  return cursor.text(first);
}
