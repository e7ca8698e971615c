import type { Direction } from '../ast/declaration.js';
import type { Details, OutlineNode } from '../outline/outline.js';
import type { VerilogCursor } from './cursor.js';
import { DIRECTIONS } from './keywords.js';
import { forEachName, readList, skipMacroElements, type ListSyntax } from './list.js';
import { skipGroup } from './skip.js';
import { plainDeclarator, readDeclarator, readType, withSpans, type OutlineType } from './types.js';

const PORT_STARTERS = new Set([...DIRECTIONS, 'wire']);
const PORTS: ListSyntax = { element: 'a complete port', closer: ')', starters: PORT_STARTERS };
const ARGUMENTS: ListSyntax = { element: 'a complete argument', closer: ')', starters: PORT_STARTERS };
const PARAMETERS: ListSyntax = {
  element: 'a complete parameter',
  closer: ')',
  starters: new Set(['parameter', 'localparam']),
};

/**
 * The ports that a header only names, each with the names that the body declares it by: one as a rule, several for
 * `{upper, lower}`, and none for an empty place.
 */
export type NamedPorts = Map<OutlineNode, string[]>;

/** The usual endings of a type's name, as in `word_t`. */
const TYPE_SUFFIXES = ['_t', '_e', '_s', '_u'];

/**
 * The last element of a list that has a keyword or a type, which the bare names after it share: the `b` of `input a, b`.
 * A name that is switched on shares nothing with an element that is switched off.
 */
class Inherited<T extends { first: number }> {
  private last: T | undefined;
  private lastActive: T | undefined;

  constructor(private readonly cursor: VerilogCursor) {}

  /** What the element that starts at this token inherits. Every branch may be off when a define is missing. */
  at(index: number): T | undefined {
    return this.cursor.isInactive(index) ? this.last : (this.lastActive ?? this.last);
  }

  set(element: T): T {
    if (!this.cursor.isInactive(element.first)) this.lastActive = element;
    return (this.last = element);
  }
}

/** Reads the parentheses of `#( … )`. */
export function readParameterList(cursor: VerilogCursor, nodes: OutlineNode[]): boolean {
  const inherited = new Inherited<{ first: number; type: OutlineType; kind: 'parameter' | 'constant' }>(cursor);

  function readParameter(): boolean {
    if (skipMacroElements(cursor)) return true;
    const first = cursor.index;
    let statement = inherited.at(first);
    let kind = statement?.kind ?? 'parameter';
    if (cursor.accept('parameter')) kind = 'parameter';
    else if (cursor.accept('localparam')) kind = 'constant';
    const type = readType(cursor, first);
    const declarator = type && readDeclarator(cursor);
    if (!declarator) return false;
    if (declarator.name !== first || !statement) statement = inherited.set({ first, type, kind });
    const details = {
      type: statement.type.text || undefined,
      dimensions: declarator.dimensions,
      default: declarator.default,
    };
    const node = cursor.node(kind, statement.first, declarator.name, details, first);
    node.children = type.children;
    if (statement.type.text === 'type') cursor.typeNames.add(node.name);
    nodes.push(withSpans(node, statement.type, declarator));
    return true;
  }

  return readList(cursor, PARAMETERS, forEachName(cursor, nodes, readParameter));
}

/** Reads the ports of a checker or the arguments of a subroutine or property, or with `named` the ports of a module. */
export function readPortList(
  cursor: VerilogCursor,
  nodes: OutlineNode[],
  kind: 'port' | 'argument',
  named?: NamedPorts,
): boolean {
  const inherited = new Inherited<{ first: number; type: OutlineType; direction: Direction; isInterface: boolean }>(
    cursor,
  );

  function readPort(): boolean {
    // `new(default)` takes the arguments of the base's constructor.
    if (skipMacroElements(cursor) || (kind === 'argument' && cursor.accept('default'))) return true;
    const first = cursor.index;
    let statement = inherited.at(first);
    if (named && !statement && (cursor.at('{') || cursor.at('.'))) return readPortExpression(cursor, nodes, named);
    if (cursor.at('const') && cursor.peek() === 'ref') cursor.advance();
    cursor.accept('local');
    const hasDirection = DIRECTIONS.has(cursor.kind);
    const direction = hasDirection
      ? (cursor.kindAt(cursor.advance()) as Direction)
      : (statement?.direction ?? (named ? 'inout' : 'input'));
    cursor.accept('static');
    const type = readType(cursor, first);
    if (!type) return false;
    if (hasDirection || type.span) {
      const isInterface = named !== undefined && !hasDirection && namesInterface(cursor, type);
      statement = inherited.set({ first, type, direction, isInterface });
    }
    const isExplicit = cursor.accept('.');
    const isUnnamed = kind === 'argument' && (cursor.at(',') || cursor.at(')'));
    const declarator = isUnnamed ? plainDeclarator(-1) : readDeclarator(cursor);
    const open = cursor.index;
    if (!declarator || (isExplicit && cursor.at('(') && !skipGroup(cursor))) return false;
    const details: Details = {
      direction: statement?.isInterface ? 'interface' : direction,
      type: statement?.type.text ?? '',
      dimensions: declarator.dimensions,
      default: declarator.default,
    };
    if (cursor.index > open) details.expression = cursor.text(open + 1, cursor.previous - 1);
    const node = cursor.node(kind, statement?.first ?? first, declarator.name, details, first);
    node.children = type.children;
    if (!statement) named?.set(node, [node.name]);
    nodes.push(withSpans(node, statement?.type, declarator));
    return true;
  }

  function addEmptyPlace(): void {
    if (!named || inherited.at(cursor.index) || cursor.hasDirectiveSince(cursor.previous)) return;
    const place = cursor.node('port', cursor.index, -1, {});
    named.set(place, []);
    nodes.push(place);
  }

  return readList(cursor, kind === 'port' ? PORTS : ARGUMENTS, forEachName(cursor, nodes, readPort), addEmptyPlace);
}

/** Reads `{upper, lower}` or `.word(expression)` in a list that only names its ports. The first is named by its text. */
function readPortExpression(cursor: VerilogCursor, nodes: OutlineNode[], named: NamedPorts): boolean {
  const first = cursor.index;
  const isExplicit = cursor.accept('.');
  if (isExplicit && !cursor.accept('identifier')) return false;
  const open = cursor.index;
  if (!cursor.at(isExplicit ? '(' : '{') || !skipGroup(cursor)) return false;
  const [from, to] = isExplicit ? [open + 1, cursor.previous - 1] : [open, cursor.previous];
  const names: string[] = [];
  for (let i = from, brackets = 0; i <= to; i++) {
    if (cursor.kindAt(i) === '[') brackets++;
    else if (cursor.kindAt(i) === ']') brackets--;
    else if (cursor.kindAt(i) === 'identifier' && brackets === 0) names.push(cursor.image(i));
  }
  const expression = from === to ? undefined : cursor.text(from, to);
  const node = cursor.node('port', first, isExplicit ? first + 1 : first, { direction: 'inout', type: '', expression });
  if (!isExplicit) Object.assign(node, { name: expression, nameEnd: node.end });
  named.set(node, names);
  nodes.push(node);
  return true;
}

/** Whether a port without a direction is an interface: `lane_if.sink`, or a lone name that is not known as a type. */
export function namesInterface(cursor: VerilogCursor, { text, span }: Pick<OutlineType, 'text' | 'span'>): boolean {
  if (!span) return false;
  const { tokens } = cursor;
  const kinds = tokens.kinds.slice(tokens.indexAt(span.start), tokens.indexAt(span.end));
  if (kinds[0] === 'interface' || (kinds.at(-2) === '.' && kinds[0] !== 'virtual')) return true;
  if (kinds.length > 1 || (kinds[0] !== 'identifier' && kinds[0] !== 'macro') || text === 'interconnect') return false;
  return !cursor.typeNames.has(text) && !TYPE_SUFFIXES.some((suffix) => text.endsWith(suffix));
}
