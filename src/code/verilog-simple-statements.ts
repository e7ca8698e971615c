import { depthChange } from '../source/tokens.js';
import { BUILT_IN_TYPES, DIRECTIONS, NET_TYPES } from '../verilog/keywords.js';
import type { Code } from './code.js';
import type { VariableDeclarator, Statement, Variables } from './statement.js';

/** These start a declaration and are no part of its type. */
const BEFORE_TYPE = new Set([
  ...DIRECTIONS,
  ...['typedef', 'parameter', 'localparam', 'specparam', 'genvar', 'automatic', 'static', 'rand', 'randc', 'local'],
]);
const STARTS_TYPE = new Set([
  ...BUILT_IN_TYPES,
  ...NET_TYPES,
  ...['var', 'const', 'virtual', 'enum', 'struct', 'union', 'type'],
]);
const AFTER_DECLARED_NAME = new Set([',', '=', ';', '(', 'with']);
const ASSIGNING = new Set(['++', '--', '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>=', '<<<=', '>>>=']);
/** Older code has these as names, so they are not lexed as keywords. */
const PROPERTY_OPERATORS = ['until', 'implies'];
const STARTS_VALUE = new Set(['identifier', 'macro', 'number', '{']);

/** Reads the tokens `first` to `last`, which hold no other statement: a declaration, assignments, a call or a jump. */
export function addSimpleStatement(code: Code, first: number, last: number, into: Statement[]): void {
  const kind = code.kindAt(first);
  const label = -1;
  if (first > last) return;
  if (kind === 'return' || kind === 'break' || kind === 'continue') {
    const value = last > first ? code.expression(first + 1, last) : undefined;
    into.push({ kind, first, last, label, value, condition: undefined });
  } else if (kind === 'import') {
    const packages = code.split(',', first + 1, last).map((one) => one.first);
    into.push({ kind: 'imports', first, last, label, packages });
  } else if (startsDeclaration(code, first, last)) into.push(readVariables(code, first, last));
  else {
    for (let from = first; from <= last;) from = addAssignmentOrCall(code, from, last, into) + 2;
  }
}

/** Whether a keyword of a declaration stands at `first`, or a type's name with another name after it. */
function startsDeclaration(code: Code, first: number, last: number): boolean {
  const { kinds } = code.tokens;
  const kind = kinds[first];
  if (kind !== 'identifier' && kind !== 'macro')
    return (BEFORE_TYPE.has(kind) || STARTS_TYPE.has(kind)) && kinds[first + 1] !== "'";
  for (let i = first + 1; i <= last;) {
    if (kinds[i] === 'identifier') return !PROPERTY_OPERATORS.includes(code.image(i));
    if (BUILT_IN_TYPES.has(kinds[i])) return true;
    if (kinds[i] === '[') i = code.closer(i) + 1;
    else if (kinds[i] === '#') i = code.closer(i + 1) + 1;
    else if (kinds[i] === '::' || kinds[i] === '.') i += 2;
    else break;
  }
  return false;
}

/** `type a [2] = x, b`. It also reads the members of an enum, which have no type. */
export function readVariables(code: Code, first: number, last: number): Variables {
  const { kinds } = code.tokens;
  let typeFirst = first;
  while (BEFORE_TYPE.has(kinds[typeFirst])) typeFirst++;
  const declarators: VariableDeclarator[] = [];
  for (const part of code.split(',', typeFirst, last)) {
    const declarator = readDeclarator(code, part.first, part.last);
    if (declarator) declarators.push(declarator);
  }
  const type = { code, first: typeFirst, last: (declarators.at(0)?.name ?? typeFirst) - 1 };
  return { kind: 'variables', first, last, label: -1, keyword: kinds[first], type, declarators };
}

/** Finds the name that only dimensions and a value follow, after whatever type there is. */
function readDeclarator(code: Code, first: number, last: number): VariableDeclarator | undefined {
  const { kinds } = code.tokens;
  for (let name = first; name <= last && kinds[name] !== '='; name++) {
    if (depthChange(kinds[name]) > 0) name = code.closer(name);
    if (kinds[name] !== 'identifier' || kinds[name - 1] === '#') continue;
    const after = code.afterDimensions(name + 1);
    if (after <= last && !AFTER_DECLARED_NAME.has(kinds[after])) continue;
    const dimensions = after > name + 1 ? { code, first: name + 1, last: after - 1 } : undefined;
    return { name, dimensions, value: kinds[after] === '=' ? code.expression(after + 1, last) : undefined };
  }
  return undefined;
}

/** Reads up to the next comma, and returns the last token that it took. */
function addAssignmentOrCall(code: Code, first: number, limit: number, into: Statement[]): number {
  const { kinds } = code.tokens;
  let at = -1;
  let end = first;
  for (; end <= limit && kinds[end] !== ','; end++) {
    const kind = kinds[end];
    if (kind === 'identifier') continue;
    if (depthChange(kind) > 0) end = code.closer(end);
    else if (at < 0 && (kind === '=' || kind === '<=' || (kind === 'operator' && ASSIGNING.has(code.image(end)))))
      at = end;
  }
  const last = Math.min(end - 1, limit);
  const label = -1;
  if (at >= 0) {
    const target = at > first ? code.expression(first, at - 1) : code.expression(first + 1, last);
    const value = code.expression(at > first ? afterDelay(code, at + 1) : last + 1, last);
    into.push({ kind: 'assignment', first, last, label, target, operator: code.image(at), value });
  } else into.push({ kind: 'call', first, last, label, call: code.expression(first, last) });
  return last;
}

/** Steps over `#1`, `#(DELAY)`, or a macro that stands for one. */
function afterDelay(code: Code, first: number): number {
  const { kinds } = code.tokens;
  if (kinds[first] === '#') return (kinds[first + 1] === '(' ? code.closer(first + 1) : first + 1) + 1;
  const isDelay =
    kinds[first] === 'macro' && STARTS_VALUE.has(kinds[first + 1]) && !code.image(first + 1).startsWith("'");
  return isDelay ? first + 1 : first;
}
