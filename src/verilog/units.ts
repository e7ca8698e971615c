import type { OutlineNode } from '../outline/outline.js';
import type { VerilogCursor } from './cursor.js';
import { importsReachingPorts, readImport } from './imports.js';
import { readItems } from './items.js';
import { OUTSIDE_EXPRESSIONS } from './keywords.js';
import { joinPorts, readParameterList, readUnitPorts, type NamedPorts } from './ports.js';
import { openScope, type Scope } from './scope.js';
import { expectSemicolon, skipEndLabel, skipGroup, skipMacro } from './skip.js';
import { joinMethodBodies } from './subroutines.js';

type UnitKind = Exclude<Scope['kind'], 'file' | 'generate'>;

/** Reads a module, primitive, interface, program, checker, package or class, whose keyword is at the cursor. */
export function readUnit(cursor: VerilogCursor, scope: Scope, first: number, qualifiers: string[]): void {
  const keyword = cursor.image(cursor.advance());
  const kind = keyword === 'macromodule' || keyword === 'primitive' ? 'module' : (keyword as UnitKind);
  if (cursor.accept(':')) qualifiers.push(`:${cursor.image(cursor.advance())}`);
  if (cursor.at('automatic') || cursor.at('static')) cursor.advance();
  const name = cursor.at('identifier') || cursor.at('macro') ? cursor.advance() : -1;
  if (name < 0 && kind !== 'program') cursor.expected(`the name of the ${keyword}`, first);
  const node = cursor.node(kind, first, name, kind === 'class' && qualifiers.length > 0 ? { qualifiers } : {});
  const inner = openScope(kind, node.children, keyword === 'primitive' ? 'endprimitive' : `end${kind}`, scope);
  inner.owner = node;
  const named: NamedPorts = new Map();
  const wasInFragment = cursor.inFragment;
  cursor.inFragment = false;
  readHeading(cursor, node, inner, named, first);
  const hasBody = !qualifiers.includes('extern');
  if (hasBody) {
    node.bodyStart = cursor.offset;
    cursor.nested(() => readItems(cursor, inner));
    if (named.size > 0) joinPorts(node, named);
    node.children = joinMethodBodies(node.children);
    if (kind !== 'package' && kind !== 'class') node.details.imports = importsReachingPorts(node, inner);
    scope.nodes.push(node);
    readEnd(cursor, node, inner, first);
  }
  cursor.inFragment = wasInFragment;
}

function readHeading(cursor: VerilogCursor, node: OutlineNode, inner: Scope, named: NamedPorts, first: number): void {
  inner.overridable = node.kind !== 'package' && node.kind !== 'class' && node.kind !== 'checker';
  for (;;) {
    if (cursor.at('import')) readImport(cursor, inner);
    else if (cursor.at('macro')) skipMacro(cursor);
    else if (cursor.at('#') && cursor.peek() === '(') {
      cursor.advance();
      inner.overridable = false;
      readParameterList(cursor, node.children);
    } else break;
  }
  if (node.kind === 'class') readBases(cursor, node);
  else if (cursor.at('(') && !readUnitPorts(cursor, node, named)) return void cursor.accept(';');
  if (!cursor.accept(';')) expectSemicolon(cursor, node.children.length > 0 ? cursor.previous : first);
}

function readBases(cursor: VerilogCursor, node: OutlineNode): void {
  const readName = (): string => {
    const first = cursor.index;
    while (
      !cursor.at(';') &&
      !cursor.at(',') &&
      !cursor.atWord('implements') &&
      !OUTSIDE_EXPRESSIONS.has(cursor.kind)
    ) {
      if (cursor.at('(')) skipGroup(cursor);
      else cursor.advance();
    }
    return cursor.text(first);
  };
  const readNames = (): string[] => {
    const names = [readName()];
    while (cursor.accept(',')) names.push(readName());
    return names;
  };
  if (cursor.accept('extends')) node.details.extends = readNames().join(', ');
  if (cursor.atWord('implements') && cursor.accept('identifier')) node.details.implements = readNames();
}

function readEnd(cursor: VerilogCursor, node: OutlineNode, inner: Scope, first: number): void {
  const isClosed = cursor.accept(inner.closer);
  if (isClosed) skipEndLabel(cursor);
  node.end = cursor.offset;
  if (isClosed) return;
  // What looked nested is more likely the next unit.
  const next = node.children.findIndex((child) => child.kind === node.kind);
  if (next >= 0) {
    const following = node.children.splice(next);
    node.end = cursor.tokens.ends[cursor.tokens.indexAt(following[0].start) - 1];
    for (const sibling of following) inner.parent?.nodes.push(sibling);
  }
  // An encrypted region or an included file may hold the end.
  if (cursor.directiveBefore(/protect|include/)) return;
  const message = `'${inner.closer}' is missing for this ${node.kind}.`;
  const end = Math.max(node.nameEnd, cursor.tokens.ends[first]);
  if (next >= 0) cursor.source.report('syntax-error', message, node.start, end);
  else cursor.errorAt(message, node.start, end);
}
