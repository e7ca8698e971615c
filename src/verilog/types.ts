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

export interface DataType {
  /** Empty when the type is implicit. */
  text: string;
  span: Span | undefined;
  /** The members of an enum or the fields of a struct that is written in place. */
  children: OutlineNode[];
}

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
export function withSpans(node: OutlineNode, type: DataType | undefined, declarator: Declarator): OutlineNode {
  node.typeSpan = type?.span;
  node.dimensionsSpan = declarator.dimensionsSpan;
  node.defaultSpan = declarator.defaultSpan;
  return node;
}

/** Reads the type, if any, that stands before a name. Returns nothing when it is broken. */
export function readType(cursor: VerilogCursor): DataType | undefined {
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
  const text = cursor.index === first ? '' : cursor.shared(cursor.text(first));
  const span = text === '' ? undefined : cursor.span(first);
  if (cursor.at('#')) skipTiming(cursor);
  return { text, span, children };
}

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

/** The last token of `pkg::name #(…).modport […]` at `first`, or -1 when no name follows and it is itself the name. */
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
    else if (kind === '#')
      last =
        kinds[operand] === '('
          ? groupEnd(cursor, operand)
          : kinds[operand] === 'macro'
            ? macroEnd(cursor, operand)
            : operand;
    else if ((kind === '::' || kind === '.') && kinds[operand] === 'identifier') last = operand;
    else return -1;
    if (last < 0) return -1;
  }
}

/** `name […] = value` */
export function readDeclarator(cursor: VerilogCursor): Declarator | undefined {
  const name = cursor.index;
  if (cursor.at('macro')) skipMacro(cursor);
  else if (!cursor.accept('identifier')) return undefined;
  const declarator = plainDeclarator(name);
  if (cursor.at('[')) {
    const first = cursor.index;
    if (!skipDimensions(cursor)) return undefined;
    declarator.dimensions = cursor.text(first);
    declarator.dimensionsSpan = cursor.span(first);
  }
  if (cursor.accept('=')) {
    const first = cursor.index;
    if (!skipExpression(cursor) || cursor.index === first) return undefined;
    declarator.default = cursor.valueText(first);
    declarator.defaultSpan = cursor.span(first);
  }
  return declarator;
}

/** Reads `type a, b = 1;` into one node a name. The statement starts at `first`. */
export function readVariables(
  cursor: VerilogCursor,
  nodes: OutlineNode[],
  kind: DeclarationKind,
  first: number,
  shared: Details,
): void {
  const type = readType(cursor);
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
    nodes.push(withSpans(node, type, declarator));
    cursor.visitBranches(waiting);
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
    for (
      cursor.visitBranches(waiting);
      !cursor.at('}') && !OUTSIDE_EXPRESSIONS.has(cursor.kind);
      cursor.visitBranches(waiting)
    ) {
      if (cursor.accept(';') || skipMacroElements(cursor)) continue;
      const first = cursor.index;
      const qualifiers = cursor.at('rand') || cursor.at('randc') ? [cursor.kindAt(cursor.advance())] : undefined;
      readVariables(cursor, fields, 'field', first, { qualifiers });
    }
  });
  return cursor.accept('}');
}
