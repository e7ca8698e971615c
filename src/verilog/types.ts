import type { DeclarationKind } from '../ast/declaration.js';
import type { Details, OutlineNode } from '../outline/outline.js';
import type { Span } from '../source/span.js';
import type { VerilogCursor } from './cursor.js';
import { BUILT_IN_TYPES, NET_TYPES, OUTSIDE_EXPRESSIONS } from './keywords.js';
import { readList, skipMacroElements } from './list.js';
import {
  expectSemicolon,
  groupEnd,
  macroEnd,
  recover,
  skipDimensions,
  skipExpression,
  skipGroup,
  skipMacro,
  skipTiming,
} from './skip.js';

/** The type that stands before the names of a declaration. */
export interface OutlineType {
  /** Empty when the type is implicit. */
  text: string;
  span: Span | undefined;
  /** The members of an enum or the fields of a struct that is written in place. */
  children: OutlineNode[];
}

/** One name of a declaration, with what follows it. `name` is a token index. */
export interface Declarator {
  name: number;
  dimensions: string | undefined;
  default: string | undefined;
  dimensionsSpan: Span | undefined;
  defaultSpan: Span | undefined;
}

/** A declarator that is only the token `name`. */
export function plainDeclarator(name: number): Declarator {
  return { name, dimensions: undefined, default: undefined, dimensionsSpan: undefined, defaultSpan: undefined };
}

/** Records on a node where its type, dimensions and value are written. */
export function withSpans(node: OutlineNode, type: OutlineType | undefined, declarator: Declarator): OutlineNode {
  node.typeSpan = type?.span;
  node.dimensionsSpan = declarator.dimensionsSpan;
  node.defaultSpan = declarator.defaultSpan;
  return node;
}

/** Reads the type, if any, that stands before a name in what starts at `itemFirst`. Returns nothing when it is broken. */
export function readType(cursor: VerilogCursor, itemFirst: number): OutlineType | undefined {
  const first = cursor.index;
  const children: OutlineNode[] = [];
  while (cursor.at('var') || cursor.at('const') || NET_TYPES.has(cursor.kind) || isLeadingMacro(cursor)) {
    if (cursor.at('macro')) skipMacro(cursor);
    else cursor.advance();
    if (cursor.at('(') && !skipGroup(cursor)) return undefined;
  }
  if (cursor.at('vectored') || cursor.at('scalared')) cursor.advance();
  else if (cursor.at('identifier') && cursor.peek() !== '#' && cursor.atWord('interconnect')) cursor.advance();
  if (!readBaseType(cursor, children)) return undefined;
  if (cursor.at('signed') || cursor.at('unsigned')) cursor.advance();
  if (!skipDimensions(cursor)) return undefined;
  const hasType = cursor.index !== first;
  let text = '';
  // The fields of a struct keep their conditionals, as the tree has those of every branch.
  if (children.length > 0) text = cursor.text(first);
  else if (hasType) text = cursor.shared(typeText(cursor, itemFirst, first, cursor.index));
  const span = hasType ? cursor.span(first, cursor.index - 1) : undefined;
  if (cursor.at('#')) skipTiming(cursor);
  return { text, span, children };
}

/** The text from `first` to before the token `next`. Of a conditional there, it has the branch that goes with the item. */
export function typeText(cursor: VerilogCursor, itemFirst: number, first: number, next: number): string {
  const isPlain = !cursor.hasConditionalSince(Math.max(itemFirst, first - 1));
  return isPlain ? cursor.text(first, next - 1) : cursor.chosenText(first, next - 1, [itemFirst, next]);
}

/** Matches a macro before the rest of a type, as in `` `KEEP reg `` or `` `KEEP `WORD_T name ``. */
function isLeadingMacro(cursor: VerilogCursor): boolean {
  if (!cursor.at('macro')) return false;
  const next = cursor.kindAt(cursor.after(macroEnd(cursor, cursor.index)));
  return (
    BUILT_IN_TYPES.has(next) ||
    NET_TYPES.has(next) ||
    next === 'signed' ||
    (next === 'macro' && cursor.peek(2) === 'identifier')
  );
}

function readBaseType(cursor: VerilogCursor, children: OutlineNode[]): boolean {
  switch (cursor.kind) {
    case 'enum':
      return readEnum(cursor, children);
    case 'struct':
    case 'union':
      return readStruct(cursor, children);
    case 'type':
      cursor.advance();
      if (cursor.at('(')) return skipGroup(cursor);
      if (['enum', 'struct', 'union', 'interface'].includes(cursor.kind)) cursor.advance();
      cursor.accept('class');
      return true;
    case 'sequence':
    case 'property':
      cursor.advance();
      return true;
    case 'virtual':
    case 'interface':
      cursor.accept('virtual');
      cursor.accept('interface');
      if (cursor.accept('.')) cursor.advance();
      return !cursor.at('virtual') && !cursor.at('interface') && readBaseType(cursor, children);
    case 'identifier':
    case 'macro':
    case 'system': {
      const last = namedTypeEnd(cursor, cursor.index);
      if (last >= 0) cursor.advanceThrough(last);
      return true;
    }
    default:
      if (BUILT_IN_TYPES.has(cursor.kind)) cursor.advance();
      return true;
  }
}

/**
 * The last token of a type such as `pkg::name #(…).modport […]` that starts at `first`. It is -1 when no name follows,
 * for then the identifier at `first` is the declared name and not a type.
 */
export function namedTypeEnd(cursor: VerilogCursor, first: number): number {
  const { kinds } = cursor.tokens;
  let last = kinds[first] === 'macro' ? macroEnd(cursor, first) : first;
  for (;;) {
    const next = cursor.after(last);
    const kind = kinds[next];
    if (kind === 'identifier') return last;
    if (kind === 'macro') return cursor.onSameLine(last, next) ? last : -1;
    const operand = cursor.after(next);
    if (kind === '[') last = groupEnd(cursor, next);
    else if (kind === '#' && kinds[operand] === '(') last = groupEnd(cursor, operand);
    else if (kind === '#') last = kinds[operand] === 'macro' ? macroEnd(cursor, operand) : operand;
    else if ((kind === '::' || kind === '.') && kinds[operand] === 'identifier') last = operand;
    else return -1;
    if (last < 0) return -1;
  }
}

/** Reads `name […] = value`. Returns nothing when it is broken. */
export function readDeclarator(cursor: VerilogCursor): Declarator | undefined {
  const name = cursor.index;
  if (cursor.at('macro')) skipMacro(cursor);
  else if (!cursor.accept('identifier')) return undefined;
  const declarator = plainDeclarator(name);
  const nameEnd = cursor.previous;
  if (cursor.at('[')) {
    const first = cursor.index;
    if (!skipDimensions(cursor)) return undefined;
    declarator.dimensions = typeText(cursor, name, first, cursor.index) || undefined;
    declarator.dimensionsSpan = cursor.span(first);
  }
  const hasConditional = cursor.hasConditionalSince(name);
  const equals = cursor.index;
  let endsInEachBranch = false;
  if (cursor.accept('=')) {
    const first = cursor.index;
    if (!skipExpression(cursor) || cursor.index === first) return undefined;
    declarator.default = cursor.valueText(first);
    declarator.defaultSpan = cursor.span(first, cursor.index - 1);
    endsInEachBranch = cursor.isInactive(cursor.index) && !cursor.isInactive(name);
  }
  if (hasConditional || endsInEachBranch) takeChosenParts(cursor, declarator, nameEnd, endsInEachBranch ? -1 : equals);
  return declarator;
}

/**
 * The cursor goes through the first branch of a conditional, but the dimensions and the value are those of the branch that
 * goes with the name: `` depth `ifdef A = 1 `else = 2 `endif `` and `` depth = `ifdef A 1; `else 2; `endif ``. The value
 * that was read stays if its `=` is the token `knownEquals`.
 */
function takeChosenParts(cursor: VerilogCursor, declarator: Declarator, nameEnd: number, knownEquals: number): void {
  const passes = [declarator.name];
  const take = (skip: (cursor: VerilogCursor) => boolean): [string, Span | undefined] | [] => {
    const first = cursor.index;
    if (!skip(cursor) || cursor.index === first) return [];
    return [cursor.chosenText(first, cursor.previous, passes), cursor.span(first)];
  };
  cursor.rereadAlongOneChoice(passes, nameEnd, () => {
    [declarator.dimensions, declarator.dimensionsSpan] = take(skipDimensions);
    if (cursor.index === knownEquals) return;
    [declarator.default, declarator.defaultSpan] = cursor.accept('=') ? take(skipExpression) : [];
  });
}

/** Reads `type a, b = 1;` into one node a name. The statement starts at `first`. */
export function readVariables(
  cursor: VerilogCursor,
  nodes: OutlineNode[],
  kind: DeclarationKind,
  first: number,
  shared: Details,
): void {
  const type = readType(cursor, first);
  const waiting: number[] = [];
  for (let ownFirst = first; ; ownFirst = cursor.index) {
    const declarator = type && readDeclarator(cursor);
    if (!declarator) {
      cursor.missing(type ? 'a name or a complete value' : 'a complete type', first);
      return recover(cursor, first);
    }
    const details = {
      direction: shared.direction,
      type: type.text || (shared.direction ? '' : undefined),
      dimensions: declarator.dimensions,
      default: declarator.default,
      qualifiers: shared.qualifiers,
    };
    const node = cursor.node(kind, first, declarator.name, cursor.sharedDetails(details), ownFirst);
    node.name = cursor.shared(node.name);
    if (ownFirst === first) node.children = type.children;
    if (type.text === 'type') cursor.typeNames.add(node.name);
    // The place of a bare `wire` tells nothing, and a netlist has millions.
    nodes.push(withSpans(node, cursor.isNetlist && type.text === 'wire' ? undefined : type, declarator));
    // Each branch may have a last name of its own: `` wire a, `ifdef A b `else c `endif ; ``.
    if (cursor.visitBranches(waiting) && cursor.at('identifier')) continue;
    if (!cursor.accept(',')) break;
    cursor.visitBranches(waiting);
    // A file that is included in a port list has commas for semicolons.
    if (OUTSIDE_EXPRESSIONS.has(cursor.kind) && cursor.inFragment) return;
  }
  if (cursor.accept(';')) nodes[nodes.length - 1].end = cursor.offset;
  else if (!cursor.inFragment) expectSemicolon(cursor, first);
}

function readEnum(cursor: VerilogCursor, members: OutlineNode[]): boolean {
  cursor.advance();
  while (!cursor.at('{')) {
    if (cursor.at(';') || OUTSIDE_EXPRESSIONS.has(cursor.kind)) return false;
    cursor.advance();
  }
  return readList(cursor, { element: 'an enum member', closer: '}' }, () => {
    if (skipMacroElements(cursor)) return true;
    const declarator = readDeclarator(cursor);
    if (!declarator) return false;
    const { name, dimensions } = declarator;
    const member = cursor.node('member', name, name, { dimensions, default: declarator.default });
    members.push(withSpans(member, undefined, declarator));
    return true;
  });
}

function readStruct(cursor: VerilogCursor, fields: OutlineNode[]): boolean {
  cursor.advance();
  while (['packed', 'tagged', 'signed', 'unsigned', 'macro'].includes(cursor.kind) || cursor.atWord('soft'))
    cursor.advance();
  if (!cursor.accept('{')) return false;
  const waiting: number[] = [];
  cursor.nested(() => {
    for (;;) {
      cursor.visitBranches(waiting);
      if (cursor.at('}') || OUTSIDE_EXPRESSIONS.has(cursor.kind)) return;
      if (cursor.accept(';') || skipMacroElements(cursor)) continue;
      const first = cursor.index;
      const qualifiers = cursor.at('rand') || cursor.at('randc') ? [cursor.kindAt(cursor.advance())] : undefined;
      readVariables(cursor, fields, 'field', first, { qualifiers });
    }
  });
  return cursor.accept('}');
}
