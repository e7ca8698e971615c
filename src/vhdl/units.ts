import type { Import } from '../outline/facts.js';
import type { OutlineNode } from '../outline/outline.js';
import { END } from '../source/tokens.js';
import { atClause, readClause } from './clauses.js';
import { readConfigurationBody } from './configurations.js';
import type { VhdlCursor } from './cursor.js';
import { readSelectedName } from './instances.js';
import { readInterfaceClauses } from './interfaces.js';
import { OUTSIDE_UNITS } from './keywords.js';
import { readRegion } from './region.js';
import { skipEnd, skipItem } from './skip.js';

const VERIFICATION_UNITS = ['vunit', 'vmode', 'vprop', 'vpkg'];

/** Reads the design units of a file. PSL's verification units are stepped over. */
export function readUnits(cursor: VhdlCursor): OutlineNode[] {
  const nodes: OutlineNode[] = [];
  while (!cursor.at(END)) {
    const imports: Import[] = [];
    const clauses = readLeadingClauses(cursor, imports);
    const unit = readDesignUnit(cursor);
    if (unit) {
      if (imports.length > 0) unit.imports = [...imports, ...(unit.imports ?? [])];
      if (unit.kind === 'entity' && clauses.length > 0) unit.details.imports = clauses;
      nodes.push(unit);
    } else if (!cursor.at(END)) {
      if (!VERIFICATION_UNITS.includes(cursor.word())) cursor.expected('a design unit');
      do cursor.advance();
      while (!startsUnit(cursor));
    }
  }
  return nodes;
}

/** Reads the clauses before a design unit, and returns the text of each. */
function readLeadingClauses(cursor: VhdlCursor, imports: Import[]): string[] {
  const texts: string[] = [];
  while (atClause(cursor) && !atContextDeclaration(cursor)) {
    const first = cursor.index;
    readClause(cursor, imports);
    texts.push(cursor.text(first));
    cursor.clauses.push({ kind: 'directive', start: cursor.tokens.starts[first], end: cursor.offset });
  }
  return texts;
}

function atContextDeclaration(cursor: VhdlCursor): boolean {
  return cursor.word() === 'context' && cursor.peek(2) === 'is';
}

function readDesignUnit(cursor: VhdlCursor): OutlineNode | undefined {
  const { kind } = cursor;
  if (kind === 'entity' || kind === 'architecture' || kind === 'configuration') return readUnit(cursor, kind);
  if (kind === 'package') return readPackage(cursor);
  return atContextDeclaration(cursor) ? readUnit(cursor, 'context') : undefined;
}

function startsUnit(cursor: VhdlCursor): boolean {
  if (cursor.at(END)) return true;
  const isKeyword = OUTSIDE_UNITS.has(cursor.kind) || cursor.at('package');
  return isKeyword && !['end', ':', 'use'].includes(cursor.kindAt(cursor.previous));
}

function readUnit(cursor: VhdlCursor, kind: 'entity' | 'architecture' | 'configuration' | 'context'): OutlineNode {
  const first = cursor.advance();
  const node = readName(cursor, kind, first);
  if (kind === 'architecture' || kind === 'configuration') {
    const entity = cursor.expect('of', first) ? readSelectedName(cursor) : [];
    node.details.of = entity.at(-1) ?? '';
    if (kind === 'configuration' && entity.length > 1) node.details.library = entity[0];
  }
  cursor.expect('is', first);
  node.bodyStart = cursor.offset;
  if (kind === 'configuration') readConfigurationBody(cursor, node);
  else if (kind === 'context') while (atClause(cursor)) readClause(cursor, (node.imports ??= []));
  else node.children = readRegion(cursor, 'concurrent', node);
  return close(cursor, node, first);
}

/** Reads a package, its body, or an instance of a generic package. */
export function readPackage(cursor: VhdlCursor): OutlineNode {
  const first = cursor.advance();
  const isBody = cursor.accept('body');
  const node = readName(cursor, 'package', first);
  if (isBody) node.details.qualifiers = ['body'];
  cursor.expect('is', first);
  if (cursor.accept('new')) {
    const nameFirst = cursor.index;
    node.details.of = readSelectedName(cursor).at(-1) ?? '';
    node.typeSpan = cursor.span(nameFirst);
    skipItem(cursor, first);
    node.end = cursor.offset;
    return node;
  }
  node.bodyStart = cursor.offset;
  node.children = readRegion(cursor, 'package', node);
  return close(cursor, node, first);
}

/** Reads a component declaration. */
export function readComponent(cursor: VhdlCursor): OutlineNode {
  const first = cursor.advance();
  const node = readName(cursor, 'component', first);
  cursor.accept('is');
  node.bodyStart = cursor.offset;
  readInterfaceClauses(cursor, node.children);
  return close(cursor, node, first);
}

function readName(cursor: VhdlCursor, kind: OutlineNode['kind'], first: number): OutlineNode {
  return cursor.node(kind, first, cursor.expect('identifier', first) ? cursor.previous : -1, {});
}

function close(cursor: VhdlCursor, node: OutlineNode, first: number): OutlineNode {
  skipEnd(cursor, node.kind, first);
  node.end = cursor.offset;
  return node;
}
