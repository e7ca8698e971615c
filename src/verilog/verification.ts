import type { OutlineNode } from '../outline/outline.js';
import { readEvent } from './behaviour.js';
import type { VerilogCursor } from './cursor.js';
import { ASSERTIONS, UNIT_ENDS } from './keywords.js';
import { readPortList } from './ports.js';
import { skipStatement } from './skip-statement.js';
import {
  isOpener,
  skipEndLabel,
  skipGroup,
  skipMacro,
  skipParentheses,
  skipPastKeyword,
  skipPastSemicolon,
} from './skip.js';

const ENDS_COVERGROUP = new Set([...UNIT_ENDS, 'endgroup']);

/**
 * Reads an assertion, property, sequence, clocking block, covergroup or constraint. `word` is the keyword at the cursor.
 * Returns false, without moving, when it starts none of them.
 */
export function readVerificationItem(
  cursor: VerilogCursor,
  nodes: OutlineNode[],
  word: string,
  first: number,
  qualifiers: string[],
): boolean {
  if (ASSERTIONS.has(word)) readAssertion(cursor, nodes, first, -1);
  // A macro can stand for the keyword: `` `ASSUME property (…); ``.
  else if (word === 'property' && cursor.peek() === '(') skipPastSemicolon(cursor);
  // A macro can also open a covergroup, and then no declaration is known to hold this.
  else if (word === 'coverpoint' || word === 'cross') readCoverItem(cursor, []);
  else if (word === 'property' || word === 'sequence') nodes.push(readProperty(cursor, word));
  else if (word === 'covergroup') nodes.push(readCovergroup(cursor));
  else if (word === 'constraint') nodes.push(readConstraint(cursor, first, qualifiers));
  else if (atClockingBlock(cursor, word)) nodes.push(readClocking(cursor));
  else return false;
  return true;
}

/** Reads the assertion at the cursor. With neither a label nor a comment, there is nothing to say about it. */
export function readAssertion(cursor: VerilogCursor, nodes: OutlineNode[], first: number, label: number): void {
  const keyword = cursor.image();
  if (keyword === 'restrict') skipPastSemicolon(cursor);
  else skipStatement(cursor);
  if (label >= 0 || cursor.hasCommentAround(first)) nodes.push(cursor.node('assertion', first, label, { keyword }));
}

function readProperty(cursor: VerilogCursor, kind: 'property' | 'sequence'): OutlineNode {
  const first = cursor.advance();
  const node = cursor.node(kind, first, readName(cursor), {});
  if (cursor.at('(')) readPortList(cursor, node.children, 'argument');
  cursor.accept(';');
  return skipBody(cursor, node, `end${kind}`, first);
}

/** `default clocking bus;` only refers to a block. */
function atClockingBlock(cursor: VerilogCursor, word: string): boolean {
  if (word !== 'default' && word !== 'global') return word === 'clocking';
  return cursor.peek() === 'clocking' && cursor.peek(3) !== ';';
}

function readClocking(cursor: VerilogCursor): OutlineNode {
  const first = cursor.index;
  const qualifiers = cursor.at('clocking') ? undefined : [cursor.image(cursor.advance())];
  cursor.advance();
  const name = readName(cursor);
  const sensitivity = readEvent(cursor);
  cursor.accept(';');
  return skipBody(cursor, cursor.node('clocking', first, name, { sensitivity, qualifiers }), 'endclocking', first);
}

function readCovergroup(cursor: VerilogCursor): OutlineNode {
  const first = cursor.advance();
  cursor.accept('extends');
  const name = readName(cursor);
  skipParentheses(cursor);
  const node = cursor.node('covergroup', first, name, { sensitivity: readEvent(cursor) });
  skipPastSemicolon(cursor, ENDS_COVERGROUP);
  node.bodyStart = cursor.offset;
  const waiting: number[] = [];
  for (cursor.visitBranches(waiting); !ENDS_COVERGROUP.has(cursor.kind); cursor.visitBranches(waiting)) {
    if (cursor.at('macro') && cursor.peek() !== ':') skipMacro(cursor);
    else readCoverItem(cursor, node.children);
  }
  if (cursor.accept('endgroup')) skipEndLabel(cursor);
  else cursor.missing("'endgroup'", first);
  node.end = cursor.offset;
  return node;
}

/** Reads `label : coverpoint expression iff (…) { bins }` or a `cross`, and steps over an option. */
function readCoverItem(cursor: VerilogCursor, nodes: OutlineNode[]): void {
  const first = cursor.index;
  skipTo(cursor, 'coverpoint', 'cross', ';');
  if (!cursor.at('coverpoint') && !cursor.at('cross')) return void cursor.accept(';');
  const label = cursor.kindAt(cursor.previous) === ':' ? cursor.previous - 1 : -1;
  const keyword = cursor.kindAt(cursor.advance());
  const expressionFirst = cursor.index;
  do if (cursor.at('{')) skipGroup(cursor);
  while (skipTo(cursor, 'iff', '{', ';') && cursor.at('{') && startsConcatenation(cursor));
  const expression = cursor.text(expressionFirst);
  // The standard names a coverpoint without a label after its variable.
  const isVariable = cursor.previous === expressionFirst && cursor.kindAt(expressionFirst) === 'identifier';
  const node = cursor.node('coverpoint', first, label < 0 && isVariable ? expressionFirst : label, {
    keyword,
    expression,
  });
  skipTo(cursor, '{', ';');
  if (cursor.at('{')) {
    node.bodyStart = cursor.tokens.ends[cursor.index];
    skipBraces(cursor, ENDS_COVERGROUP);
  }
  cursor.accept(';');
  node.end = cursor.offset;
  nodes.push(node);
}

/** Whether the `{` at the cursor is an operand, as in `mode == {a, b}`, and does not open the bins. */
function startsConcatenation(cursor: VerilogCursor): boolean {
  return ['operator', '?', ':', '*', '<=', "'", 'inside'].includes(cursor.kindAt(cursor.previous));
}

/** Reads `constraint name { … }` or its prototype. Outside its class the name has a scope: `packet::small_c`. */
function readConstraint(cursor: VerilogCursor, first: number, qualifiers: string[]): OutlineNode {
  cursor.advance();
  while (cursor.accept(':')) qualifiers.push(`:${cursor.image(cursor.advance())}`);
  const nameFirst = cursor.index;
  let name = readName(cursor);
  while (cursor.accept('::')) name = readName(cursor);
  const node = cursor.node('constraint', first, name, { qualifiers: qualifiers.length > 0 ? qualifiers : undefined });
  if (name > nameFirst) node.name = cursor.text(nameFirst, name);
  skipTo(cursor, '{', ';');
  const open = cursor.index;
  if (cursor.at('{')) skipBraces(cursor, UNIT_ENDS);
  else cursor.accept(';');
  // A constraint on one line can have its comment after it, as a variable can.
  if (!cursor.onSameLine(open, cursor.previous) && open < cursor.previous) node.bodyStart = cursor.tokens.ends[open];
  node.end = cursor.offset;
  return node;
}

/** Returns the token of the name at the cursor, or -1. */
function readName(cursor: VerilogCursor): number {
  return cursor.at('identifier') || cursor.at('macro') ? cursor.advance() : -1;
}

/** Steps over brackets and tokens up to one of `kinds`. Returns false at the end of the covergroup or unit. */
function skipTo(cursor: VerilogCursor, ...kinds: string[]): boolean {
  while (!kinds.includes(cursor.kind)) {
    if (ENDS_COVERGROUP.has(cursor.kind)) return false;
    if (isOpener(cursor.kind)) skipGroup(cursor);
    else cursor.advance();
  }
  return true;
}

/** Unlike `skipGroup`, this lets the braces hold anything, such as the functions of a cross. */
function skipBraces(cursor: VerilogCursor, barriers: ReadonlySet<string>): void {
  const open = cursor.index;
  let depth = 0;
  do {
    if (barriers.has(cursor.kind)) return cursor.missing("'}'", open);
    if (cursor.at('{')) depth++;
    else if (cursor.at('}')) depth--;
    cursor.advance();
  } while (depth > 0);
}

function skipBody(cursor: VerilogCursor, node: OutlineNode, endKeyword: string, first: number): OutlineNode {
  node.bodyStart = cursor.offset;
  skipPastKeyword(cursor, endKeyword, first);
  node.end = cursor.offset;
  return node;
}
