import type { Direction } from '../ast/declaration.js';
import { END } from '../source/tokens.js';
import { readAssignments, readProcess } from './behaviour.js';
import type { VerilogCursor } from './cursor.js';
import { readGenerate } from './generate.js';
import { readImport } from './imports.js';
import { isInstance, readBind, readInstances } from './instances.js';
import { ASSERTIONS, BUILT_IN_TYPES, DIRECTIONS, GATES, NET_TYPES, PROCESSES } from './keywords.js';
import { readModports } from './modports.js';
import { closesScope, type OpenScope } from './scope.js';
import { keywordAt, skipOtherItem } from './skip-item.js';
import { skipStatement } from './skip-statement.js';
import { macroEnd, recover, skipEndLabel, skipMacro, skipPastSemicolon } from './skip.js';
import { readSubroutine } from './subroutines.js';
import { namedTypeEnd, readVariables } from './types.js';
import { readUnit } from './units.js';
import { readAssertion, readVerificationItem } from './verification.js';

const QUALIFIERS = new Set([
  'extern',
  'pure',
  'virtual',
  'static',
  'automatic',
  'local',
  'protected',
  'rand',
  'randc',
  'const',
  'forkjoin',
]);
const STARTS_TYPE = new Set([...BUILT_IN_TYPES, ...NET_TYPES, 'var', 'enum', 'struct', 'union', 'type', 'virtual']);
const UNITS = new Set(['module', 'macromodule', 'primitive', 'interface', 'program', 'checker', 'package', 'class']);
/** Some tools take the rest of the line after these as a message to print. */
const MESSAGES = ['`error', '`warning', '`info', '`fatal'];

/** Reads items until a keyword closes this scope or one around it. */
export function readItems(cursor: VerilogCursor, scope: OpenScope, waiting: number[] = []): void {
  let activeEnd: { index: number; previous: number } | undefined;
  do {
    while (hasNextItem(cursor, scope, waiting)) readItemInAllBranches(cursor, scope, waiting);
    // Each branch may close the scope. Reading goes on in the one that is switched on.
    if (!cursor.isInactive(cursor.index)) activeEnd = { index: cursor.index, previous: cursor.previous };
  } while (cursor.enterNextBranch(waiting));
  if (activeEnd) cursor.moveTo(activeEnd.index, activeEnd.previous);
}

/** Returns to a branch that is waiting, if its turn has come, and tells whether the scope goes on at the cursor. */
export function hasNextItem(cursor: VerilogCursor, scope: OpenScope, waiting: number[]): boolean {
  cursor.visitBranches(waiting);
  return !cursor.at(END) && !closesScope(scope, cursor.kind);
}

/** Reads an item, and sees to the other branches of a conditional that opens in its middle. */
function readItemInAllBranches(cursor: VerilogCursor, scope: OpenScope, waiting: number[]): void {
  const { index: first, kind } = cursor;
  const { nodes } = scope;
  const count = nodes.length;
  readItem(cursor, scope);
  if (cursor.branches.length === 0 || PROCESSES.has(kind)) return;
  if (nodes.length === count + 1)
    cursor.rereadForOtherNames(first, nodes[count].nameStart, () => readItem(cursor, scope));
  cursor.noteRestOfBranches(waiting, first);
}

/** Reads one item of a file, unit or generate block. It always moves the cursor. */
export function readItem(cursor: VerilogCursor, scope: OpenScope): void {
  const first = cursor.index;
  const { nodes } = scope;
  if (cursor.at('macro') && !macroStartsDeclaration(cursor)) {
    skipMacro(cursor);
    if (MESSAGES.includes(cursor.image(first)))
      while (!cursor.at(END) && cursor.onSameLine(first, cursor.index)) cursor.advance();
    scope.afterMacro = true;
    return;
  }
  const qualifiers = readQualifiers(cursor);
  const kind = keywordAt(cursor);
  if (kind === 'identifier' || kind === 'macro') readNamedItem(cursor, scope, first, qualifiers);
  else if (STARTS_TYPE.has(kind)) readSignals(cursor, scope, first, qualifiers);
  else if (kind === 'assign') readAssignments(cursor, nodes);
  else if (kind === 'function' || kind === 'task') readSubroutine(cursor, nodes, first, qualifiers);
  else if (kind === 'parameter' || kind === 'localparam') {
    cursor.advance();
    readVariables(cursor, nodes, kind === 'parameter' && scope.overridable ? 'parameter' : 'constant', first, {});
  } else if (DIRECTIONS.has(kind)) {
    cursor.advance();
    readVariables(cursor, nodes, 'port', first, { direction: kind as Direction });
  } else if (PROCESSES.has(kind)) readProcess(cursor, nodes);
  else if (kind === 'typedef') readTypedef(cursor, scope, first);
  else if (UNITS.has(kind)) readUnit(cursor, scope, first, qualifiers);
  else if (kind === 'if' || kind === 'for' || kind === 'case' || kind === 'begin') readGenerate(cursor, scope);
  else if (kind === 'else' && scope.afterMacro) readElseOfMacro(cursor, scope);
  else if (kind === 'else' && cursor.branchAt(first)?.hasAlternative && nodes.at(-1)?.kind === 'generate')
    readGenerate(cursor, scope);
  else if (kind === 'modport') readModports(cursor, nodes);
  else if (GATES.has(kind)) readInstances(cursor, nodes);
  else if (kind === 'system' && cursor.peek() === '::') readSignals(cursor, scope, first, qualifiers);
  else if (kind === 'import' || kind === 'export') readImport(cursor, scope);
  else if (kind === 'bind') readBind(cursor, nodes);
  else if (!readVerificationItem(cursor, nodes, kind, first, qualifiers) && !skipOtherItem(cursor, kind))
    skipStray(cursor, scope, first);
}

/** A macro may stand for a generate `if`. */
function readElseOfMacro(cursor: VerilogCursor, scope: OpenScope): void {
  if (cursor.peek() === 'macro') cursor.advance();
  else readGenerate(cursor, scope);
}

function readQualifiers(cursor: VerilogCursor): string[] {
  const qualifiers: string[] = [];
  for (;;) {
    const { kind } = cursor;
    if (kind === 'import' && cursor.peek() === 'quoted') {
      // import "DPI-C" pure c_name = function …
      qualifiers.push(kind);
      while (['import', 'quoted', 'pure', 'context', 'identifier', '='].includes(cursor.kind)) cursor.advance();
    } else if (kind === 'macro' && qualifiesNext(cursor)) cursor.advance();
    else if (kind === 'virtual' && ['identifier', 'interface', 'macro'].includes(cursor.peek())) return qualifiers;
    else if (QUALIFIERS.has(kind) || (kind === 'interface' && cursor.peek() === 'class')) {
      qualifiers.push(kind);
      cursor.advance();
    } else return qualifiers;
  }
}

/** A macro without arguments before a keyword on its line, as in `` `KEEP reg q; ``. */
function qualifiesNext(cursor: VerilogCursor): boolean {
  const next = cursor.peek();
  if (!STARTS_TYPE.has(next) && !QUALIFIERS.has(next) && next !== 'function' && next !== 'task') return false;
  return cursor.onSameLine(cursor.index, cursor.after(cursor.index));
}

/** Whether the macro at the cursor is a qualifier, a type or the name of a unit, and not whole items. */
function macroStartsDeclaration(cursor: VerilogCursor): boolean {
  if (qualifiesNext(cursor)) return true;
  const last = macroEnd(cursor, cursor.index);
  const next = cursor.after(last);
  if (cursor.kindAt(next) === '#') return cursor.kindAt(cursor.after(next)) === '(';
  const typeEnd = namedTypeEnd(cursor, cursor.index);
  if (typeEnd < 0 || cursor.kindAt(cursor.after(typeEnd)) !== 'identifier') return false;
  const afterName = cursor.after(cursor.after(typeEnd));
  const follower = cursor.kindAt(afterName);
  if (follower === ';' || follower === ',') return true;
  if (cursor.onSameLine(last, next)) return follower === '=' || follower === '[' || follower === '(';
  return follower === '(' && cursor.kindAt(cursor.after(afterName)) === '.';
}

/** An item that starts with a name: a label, an instance, or a variable of a named type. */
function readNamedItem(cursor: VerilogCursor, scope: OpenScope, first: number, qualifiers: string[]): void {
  if (cursor.peek() === ':') {
    if (cursor.peek(2) === 'begin') return readGenerate(cursor, scope);
    const label = cursor.advance();
    cursor.advance();
    if (ASSERTIONS.has(keywordAt(cursor))) readAssertion(cursor, scope.nodes, first, label);
    return;
  }
  const hasType = namedTypeEnd(cursor, cursor.index) >= 0;
  const mayInstantiate = scope.kind !== 'class' && (hasType || !(scope.afterMacro || cursor.inFragment));
  if (mayInstantiate && isInstance(cursor)) readInstances(cursor, scope.nodes);
  else if (hasType || cursor.atWord('interconnect')) readSignals(cursor, scope, first, qualifiers);
  else skipStray(cursor, scope, first);
}

function readSignals(cursor: VerilogCursor, scope: OpenScope, first: number, qualifiers: string[]): void {
  const kind = scope.kind === 'class' ? 'field' : qualifiers.includes('const') ? 'constant' : 'signal';
  readVariables(cursor, scope.nodes, kind, first, { qualifiers: qualifiers.length > 0 ? qualifiers : undefined });
}

function readTypedef(cursor: VerilogCursor, scope: OpenScope, first: number): void {
  cursor.advance();
  const isForward =
    cursor.at('class') ||
    cursor.peek() === 'class' ||
    cursor.peek() === ';' ||
    (['enum', 'struct', 'union'].includes(cursor.kind) && cursor.peek(2) === ';');
  if (isForward) return void skipPastSemicolon(cursor);
  const count = scope.nodes.length;
  readVariables(cursor, scope.nodes, 'type', first, {});
  if (scope.nodes.length > count) cursor.typeNames.add(scope.nodes[count].name);
}

/** An `end` in a conditional closes a block that only the same branch of an earlier conditional has opened. */
function closeSplitBlock(cursor: VerilogCursor): void {
  cursor.advance();
  skipEndLabel(cursor);
}

/** Steps over what starts no item. In a fragment, or after a macro that may have opened a block, it is no error. */
function skipStray(cursor: VerilogCursor, scope: OpenScope, first: number): void {
  let mayBeStatement = cursor.inFragment;
  for (let open: OpenScope | undefined = scope; open; open = open.parent)
    mayBeStatement ||= open.afterMacro && open.kind !== 'file';
  if (mayBeStatement && !cursor.kind.startsWith('end')) skipStatement(cursor);
  else if (cursor.at('end') && cursor.branchAt(first)) return closeSplitBlock(cursor);
  else if (!mayBeStatement) cursor.expected('a declaration', first);
  if (!mayBeStatement || cursor.index === first) recover(cursor, first);
}
