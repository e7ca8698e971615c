import type { Direction } from '../ast/declaration.js';
import { joinRepeat, type OutlineNode } from '../outline/outline.js';
import { mayBeKeyword } from '../source/tokens.js';
import type { VerilogCursor } from './cursor.js';
import { DIRECTIONS, OUTSIDE_STATEMENTS } from './keywords.js';
import { readPortList } from './ports.js';
import { expectSemicolon, macroEnd, skipEndLabel, skipGroup, skipMacro, isOpener } from './skip.js';
import { readVariables, typeText } from './types.js';

/** Reads a function or task. With `extern`, `pure` or `import` among the qualifiers it has no body. */
export function readSubroutine(cursor: VerilogCursor, nodes: OutlineNode[], first: number, qualifiers: string[]): void {
  const kind = cursor.kindAt(cursor.advance()) === 'task' ? 'task' : 'function';
  const hasBody = !qualifiers.some((word) => word === 'extern' || word === 'pure' || word === 'import');
  while (cursor.accept(':')) qualifiers.push(`:${cursor.image(cursor.advance())}`);
  if (cursor.at('automatic') || cursor.at('static')) cursor.advance();
  const typeFirst = cursor.index;
  const name = skipToName(cursor);
  const node = cursor.node(kind, first, name.last, { qualifiers: qualifiers.length > 0 ? qualifiers : undefined });
  if (name.last < 0) cursor.missing(`the name of the ${kind}`, first);
  else {
    node.name = cursor.text(name.first, name.last);
    node.details.type = typeText(cursor, first, typeFirst, name.first) || undefined;
    node.typeSpan = cursor.span(typeFirst, name.first - 1);
    nodes.push(node);
  }
  const hasList = cursor.at('(');
  if (!hasList || readPortList(cursor, node.children, 'argument')) expectSemicolon(cursor, first);
  if (hasBody) {
    node.bodyStart = cursor.offset;
    readBody(cursor, node, first);
  }
  node.end = cursor.offset;
}

/** Steps over the result type and the name, which may have a scope: `item::new`. */
function skipToName(cursor: VerilogCursor): { first: number; last: number } {
  let first = -1;
  let last = -1;
  while (!cursor.at(';') && !OUTSIDE_STATEMENTS.has(cursor.kind) && !DIRECTIONS.has(cursor.kind)) {
    const previous = cursor.kindAt(cursor.previous);
    if (cursor.at('(') && previous !== '#' && previous !== 'type') break;
    if (cursor.at('identifier') || cursor.at('new') || cursor.at('macro')) {
      last = cursor.index;
      if (previous !== '::' && previous !== '.') first = last;
    }
    if (isOpener(cursor.kind)) skipGroup(cursor);
    else if (cursor.at('macro') && cursor.kindAt(cursor.after(macroEnd(cursor, last))) !== ';') skipMacro(cursor);
    else cursor.advance();
  }
  return { first: first < 0 ? last : first, last };
}

/** Steps over the statements, reading arguments that are declared among them. */
function readBody(cursor: VerilogCursor, node: OutlineNode, first: number): void {
  const { kinds } = cursor.tokens;
  const start = cursor.offset;
  const closer = `end${node.kind}`;
  for (let i = cursor.index; ;) {
    const kind = kinds[i];
    if (!mayBeKeyword(kind)) i = cursor.after(i);
    else if (kind === 'macro') i = cursor.after(macroEnd(cursor, i));
    else if (kind === closer && endsSwitchedOffBranch(cursor, i, first)) i++;
    else if (OUTSIDE_STATEMENTS.has(kind)) {
      cursor.moveTo(i);
      break;
    } else if (DIRECTIONS.has(kind)) {
      cursor.moveTo(i);
      readArguments(cursor, node.children);
      i = cursor.index;
    } else i = cursor.after(i);
  }
  node.statements = { start, end: cursor.offset };
  if (cursor.accept(closer)) skipEndLabel(cursor);
  else cursor.missing(`'${closer}'`, first);
}

/** Matches the first `endfunction` of `` `ifdef OFF … endfunction `else … endfunction `endif ``, in a function that is on. */
function endsSwitchedOffBranch(cursor: VerilogCursor, keyword: number, first: number): boolean {
  const last = cursor.kindAt(keyword + 1) === ':' ? keyword + 2 : keyword;
  return cursor.after(last) > last + 1 && cursor.isInactive(keyword) && !cursor.isInactive(first);
}

/** Reads `input a;` and the declarations like it that follow, in all branches. */
function readArguments(cursor: VerilogCursor, nodes: OutlineNode[]): void {
  const waiting: number[] = [];
  for (cursor.visitBranches(waiting); DIRECTIONS.has(cursor.kind); cursor.visitBranches(waiting)) {
    const direction = cursor.kind as Direction;
    readVariables(cursor, nodes, 'argument', cursor.advance(), { direction });
  }
}

/** Joins each `function item::f` or `constraint item::c` to its prototype in class `item`. One whose class is elsewhere keeps its full name. */
export function joinMethodBodies(nodes: OutlineNode[]): OutlineNode[] {
  const isBody = (node: OutlineNode): boolean =>
    (node.kind === 'function' || node.kind === 'task' || node.kind === 'constraint') && node.name.includes('::');
  if (!nodes.some(isBody)) return nodes;
  const prototypes = new Map<string, OutlineNode>();
  const collect = (scope: string, members: OutlineNode[]): void => {
    for (const member of members) {
      if (member.kind === 'class') collect(`${scope}${member.name}::`, member.children);
      else if ((member.kind === 'constraint' && scope !== '') || member.details.qualifiers?.includes('extern'))
        prototypes.set(scope + member.name, member);
    }
  };
  collect('', nodes);
  return nodes.filter((node) => {
    const prototype = isBody(node) && prototypes.get(node.name.replaceAll(' ', ''));
    if (prototype) joinRepeat(prototype, node);
    return !prototype;
  });
}
