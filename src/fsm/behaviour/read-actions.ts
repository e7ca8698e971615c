import type { Code } from '../../code/code.js';
import type { Expression } from '../../code/expression.js';
import { readStatements } from '../../code/parse-statements.js';
import type { AssignmentStatement, Statement, StatementArm } from '../../code/statement.js';
import { VerilogStatements } from '../../code/verilog-statements.js';
import type { Action, Arm } from './actions.js';
import { bare } from './form.js';

/** The actions of a process or subroutine, from the token `first` up to `end`. */
export function readSequential(code: Code, first: number, end: number): Action[] {
  return actionsOf(readStatements(code, first, end).statements, code, code.conditionsAt(first));
}

/** The assignments and macro calls that stand between the processes. */
export function readConcurrent(code: Code, first: number, end: number): Action[] {
  const statements = code.isVhdl ? readStatements(code, first, end).statements : readVerilogItems(code, first, end);
  const conditions = code.conditionsAt(first);
  const actions: Action[] = [];
  for (const statement of statements) {
    if (!code.isVhdl || statement.kind !== 'variables') addAction(statement, code, conditions, actions);
  }
  return actions;
}

/** Most of what stands between Verilog's processes declares things, and is not worth parsing. */
function readVerilogItems(code: Code, first: number, end: number): Statement[] {
  const { kinds } = code.tokens;
  const reader = new VerilogStatements(code, end);
  const statements: Statement[] = [];
  for (let i = first; i < end; i++) {
    const isNet = kinds[i] === 'wire' && kinds[i - 1] !== 'input' && kinds[i - 1] !== 'output';
    if (kinds[i] !== 'assign' && kinds[i] !== 'macro' && !isNet) continue;
    code.moveTo(i);
    reader.readStatement(statements);
    i = code.index - 1;
  }
  return statements;
}

/** A statement in an `ifdef` becomes a choice. `outer` are the conditions that already hold. */
function actionsOf(statements: Statement[], code: Code, outer: readonly string[], into: Action[] = []): Action[] {
  for (const statement of statements) {
    const conditions = code.conditionsAt(statement.first);
    const defines = addedConditions(conditions, outer);
    const body: Action[] = defines ? [] : into;
    addAction(statement, code, conditions, body);
    if (defines) into.push({ kind: 'choice', arms: [{ labels: [], defines, body }] });
  }
  return into;
}

function addedConditions(inner: readonly string[], outer: readonly string[]): string[] | undefined {
  const added = inner === outer ? undefined : inner.filter((condition, i) => condition !== outer[i]);
  return added?.length ? added : undefined;
}

function addAction(statement: Statement, code: Code, conditions: readonly string[], into: Action[]): void {
  switch (statement.kind) {
    case 'block':
    case 'loop':
      return void actionsOf(statement.body, code, conditions, into);
    case 'if':
      return void into.push({ kind: 'choice', arms: armsOf(statement.arms, code, conditions) });
    case 'case': {
      // `default` may be written anywhere, and is tried last.
      const arms = armsOf(statement.arms, code, conditions).sort(
        (a, b) => Number(!a.labels.length) - Number(!b.labels.length),
      );
      return void into.push({ kind: 'choice', subject: statement.subject, arms, isComplete: code.isVhdl });
    }
    case 'assignment':
      return void into.push(assignmentOf(statement, code));
    case 'variables':
      for (const { name, value } of statement.keyword === 'constant' ? [] : statement.declarators)
        if (value) into.push(assign(code.expression(name, name), value, true));
      return;
    case 'call':
      return void into.push({ kind: 'call', call: statement.call });
    case 'return':
      if (statement.value) into.push(choose(statement.value, (value) => ({ kind: 'return', value })));
  }
}

function armsOf(arms: StatementArm[], code: Code, outer: readonly string[]): Arm[] {
  return arms.map(({ first, labels, body }) => {
    const inner = code.conditionsAt(first);
    return { labels, defines: addedConditions(inner, outer), body: actionsOf(body, code, inner) };
  });
}

function assignmentOf({ target, operator, value, first, last }: AssignmentStatement, code: Code): Action {
  if (operator === '=' || operator === ':=' || operator === '<=') return assign(target, value, operator !== '<=');
  // `n++` and `n += 2` give a value that is not followed.
  return { kind: 'assignment', target, value: code.expression(first, last), isImmediate: true };
}

function assign(target: Expression, whole: Expression, isImmediate: boolean): Action {
  return choose(whole, (value) =>
    value.code.kindAt(value.first) === 'unaffected'
      ? { kind: 'choice', arms: [] }
      : { kind: 'assignment', target, value, isImmediate },
  );
}

/** Makes a choice of `a ? x : y` or `x when a else y`, with an action for each value. */
function choose(value: Expression, use: (value: Expression) => Action): Action {
  if (!mayBeConditional(value)) return use(withoutDelay(value));
  const arms: Arm[] = [];
  let rest: Expression | undefined = value;
  for (let tree = bare(value); tree.kind === 'conditional'; tree = bare(rest)) {
    for (const arm of tree.arms) arms.push({ labels: [arm.condition], body: [choose(arm.value, use)] });
    rest = tree.otherwise;
    if (!rest) return { kind: 'choice', arms };
  }
  if (arms.length === 0) return use(value);
  return { kind: 'choice', arms: [...arms, { labels: [], body: [use(rest)] }] };
}

/** Spares most values from being parsed. */
function mayBeConditional({ code, first, last }: Expression): boolean {
  const { kinds } = code.tokens;
  for (let i = first; i < last; i++) if (kinds[i] === '?' || kinds[i] === 'when') return true;
  return false;
}

function withoutDelay(value: Expression): Expression {
  const { code, first, last } = value;
  const after = code.isVhdl && last > first ? code.find('after', first, last) : -1;
  return after < 0 ? value : code.expression(first, after - 1);
}
