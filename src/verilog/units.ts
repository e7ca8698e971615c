import { joinRepeat, type OutlineNode } from '../outline/outline.js';
import type { Directive } from '../preprocess/directives.js';
import type { VerilogCursor } from './cursor.js';
import { importsReachingPorts, readImport } from './imports.js';
import { readItems } from './items.js';
import { joinPorts } from './join-ports.js';
import { OUTSIDE_EXPRESSIONS } from './keywords.js';
import { readParameterList, readPortList, type NamedPorts } from './ports.js';
import { openScope, type OpenScope } from './scope.js';
import { expectSemicolon, skipEndLabel, skipGroup, skipMacro, skipParentheses, skipName } from './skip.js';
import { joinMethodBodies } from './subroutines.js';

type UnitKind = Exclude<OpenScope['kind'], 'file' | 'generate'>;

/** A unit as far as the semicolon after its ports. */
export interface UnitHeading {
  node: OutlineNode;
  named: NamedPorts;
}

/** Reads a module, primitive, interface, program, checker, package or class, whose keyword is at the cursor. */
export function readUnit(cursor: VerilogCursor, scope: OpenScope, first: number, qualifiers: string[]): void {
  const keyword = cursor.image(cursor.advance());
  const node = readName(cursor, keyword, first, qualifiers);
  const closer = keyword === 'primitive' ? 'endprimitive' : `end${node.kind}`;
  const inner = openScope(node.kind as UnitKind, node.children, closer, scope);
  inner.owner = node;
  const heading: UnitHeading = { node, named: new Map() };
  const wasInFragment = cursor.inFragment;
  cursor.inFragment = false;
  readHeading(cursor, heading, inner, first);
  if (qualifiers.includes('extern')) {
    node.end = cursor.offset;
    // Until its unit turns up it stands in the outline, to take its comments. The tree leaves it out.
    node.details.qualifiers = qualifiers;
    scope.nodes.push(node);
    cursor.externs.set(node.name, heading);
  } else {
    readBody(cursor, heading, inner, first);
    joinExtern(cursor, node, scope.nodes);
    scope.nodes.push(node);
    readEnd(cursor, node, inner, first);
  }
  cursor.inFragment = wasInFragment;
}

function readName(cursor: VerilogCursor, keyword: string, first: number, qualifiers: string[]): OutlineNode {
  const kind = keyword === 'macromodule' || keyword === 'primitive' ? 'module' : (keyword as UnitKind);
  if (cursor.accept(':')) qualifiers.push(`:${cursor.image(cursor.advance())}`);
  if (cursor.at('automatic') || cursor.at('static')) cursor.advance();
  // Synthesis tools name their own cells with a dollar sign: `module $_DLATCH_P_`.
  const name = ['identifier', 'macro', 'system'].includes(cursor.kind) ? cursor.index : -1;
  if (cursor.at('macro') && !hasPorts(kind)) skipMacro(cursor);
  else if (name >= 0) skipName(cursor);
  else if (kind !== 'program') cursor.expected(`the name of the ${keyword}`, first);
  const node = cursor.node(kind, first, name, kind === 'class' && qualifiers.length > 0 ? { qualifiers } : {});
  if (name >= 0 && cursor.previous > name) Object.assign(node, { name: cursor.text(name), nameEnd: cursor.offset });
  return node;
}

function hasPorts(kind: OutlineNode['kind']): boolean {
  return kind !== 'package' && kind !== 'class';
}

function readHeading(cursor: VerilogCursor, heading: UnitHeading, inner: OpenScope, first: number): void {
  const { node } = heading;
  inner.overridable = hasPorts(node.kind) && node.kind !== 'checker';
  const waiting: number[] = [];
  for (;;) {
    if (cursor.at('import') || waiting.length > 0) cursor.visitBranches(waiting);
    if (cursor.at('import')) readImport(cursor, inner);
    else if (cursor.at('macro')) skipMacro(cursor);
    else if (cursor.at('#') && cursor.peek() === '(') {
      cursor.advance();
      inner.overridable = false;
      readParameterList(cursor, node.children);
    } else break;
  }
  if (node.kind === 'class') cursor.alongOneChoice([first], () => readBases(cursor, node));
  else if (cursor.at('(') && cursor.peek() === '.' && cursor.peek(2) === '*') takeExternPorts(cursor, heading, inner);
  else if (cursor.at('(')) {
    const named = node.kind === 'checker' ? undefined : heading.named;
    if (!readPortList(cursor, node.children, 'port', named)) return void cursor.accept(';');
  }
  if (!cursor.accept(';')) expectSemicolon(cursor, node.children.length > 0 ? cursor.previous : first);
}

/** `module m (.*);` has the parameters and ports of `extern module m …`. */
function takeExternPorts(cursor: VerilogCursor, heading: UnitHeading, inner: OpenScope): void {
  skipGroup(cursor);
  const extern = cursor.externs.get(heading.node.name);
  if (!extern) return;
  for (const child of extern.node.children.splice(0)) {
    heading.node.children.push(child);
    if (child.kind !== 'port') inner.overridable = false;
  }
  heading.named = extern.named;
  if (extern.node.imports) heading.node.imports = extern.node.imports;
}

function readBody(cursor: VerilogCursor, { node, named }: UnitHeading, inner: OpenScope, first: number): void {
  node.bodyStart = cursor.offset;
  const waiting: number[] = [];
  cursor.noteRestOfBranches(waiting, first);
  cursor.nested(() => readItems(cursor, inner, waiting));
  if (named.size > 0) joinPorts(cursor, node, named);
  node.children = joinMethodBodies(node.children);
  if (hasPorts(node.kind)) node.details.imports = importsReachingPorts(node, inner);
}

/** Makes an earlier `extern` declaration, among `siblings`, another place of its unit. */
function joinExtern(cursor: VerilogCursor, node: OutlineNode, siblings: OutlineNode[]): void {
  const extern = cursor.externs.get(node.name)?.node;
  const at = extern ? siblings.lastIndexOf(extern) : -1;
  if (at < 0) return;
  joinRepeat(node, siblings.splice(at, 1)[0]);
  cursor.externs.delete(node.name);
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
  // Where each branch has a list of parameters, the cursor is back before the one that is switched on.
  if (cursor.accept('#')) skipParentheses(cursor);
  if (cursor.accept('extends')) node.details.extends = readNames().join(', ');
  if (cursor.atWord('implements') && cursor.accept('identifier')) node.details.implements = readNames();
}

function readEnd(cursor: VerilogCursor, node: OutlineNode, inner: OpenScope, first: number): void {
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
  if (mayHideEnd(cursor)) return;
  const message = `'${inner.closer}' is missing for this ${node.kind}.`;
  const end = Math.max(node.nameEnd, cursor.tokens.ends[first]);
  if (next >= 0) cursor.source.report('syntax-error', message, node.start, end);
  else cursor.errorAt(message, node.start, end);
}

/** An encrypted region or an included file just before the cursor may hold the end of a unit. */
function mayHideEnd(cursor: VerilogCursor): boolean {
  const directives = cursor.directivesBetween(cursor.offset, cursor.tokens.starts[cursor.index]);
  const hides = ({ name, operand }: Directive): boolean =>
    ['include', 'protect'].includes(name) || operand.startsWith('protect');
  return cursor.follows(cursor.lexed.encrypted) || directives.some(hides);
}
