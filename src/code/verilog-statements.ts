import { oppositeOf } from '../outline/conditionals.js';
import { closingParenthesis, depthChange } from '../source/tokens.js';
import { PROCESSES } from '../verilog/keywords.js';
import type { Code } from './code.js';
import type { CodeRange, Expression } from './expression.js';
import type { StatementList } from './parse-statements.js';
import type { StatementArm, Loop, Statement } from './statement.js';
import { addSimpleStatement } from './verilog-simple-statements.js';

const CLOSERS = new Set(['end', 'endcase', 'join', 'join_any', 'join_none']);
/** These say nothing about what the statement after them does. */
const PREFIXES = new Set([
  ...PROCESSES,
  ...['unique', 'unique0', 'priority', 'assign', 'force'],
  ...['generate', 'endgenerate', 'specify', 'endspecify', 'endsequence', 'endtable', 'endconfig'],
]);
const LOOPS = new Set(['for', 'foreach', 'while', 'repeat', 'forever', 'do']);
const CASES = new Set(['case', 'casez', 'casex', 'randcase']);
const ASSERTIONS = new Set(['assert', 'assume', 'cover', 'expect', 'wait_order']);
/** A statement that reaches one of these has lost its semicolon, perhaps to a macro. */
const NEVER_IN_SIMPLE = new Set([...CLOSERS, 'begin', 'else', 'if', 'case']);
/** Where a macro is followed by one of these, it is the target of an assignment. */
const AFTER_TARGET = new Set(['=', '<=', '.', '[']);

/** Reads Verilog statements from the cursor up to the token `end`. */
export class VerilogStatements {
  private isBalanced = true;

  constructor(
    private readonly code: Code,
    private readonly end: number,
  ) {}

  readAll(): StatementList {
    const { code } = this;
    const statements: Statement[] = [];
    while (code.index < this.end) {
      if (code.at('else')) code.advance();
      else if (!CLOSERS.has(code.kind)) this.readStatement(statements);
      else if (code.kindAt(code.advance()) !== 'endcase') this.isBalanced = false;
    }
    return { statements, isBalanced: this.isBalanced };
  }

  /** Adds nothing for an empty statement, and several for `assign a = x, b = y;`. */
  readStatement(into: Statement[]): void {
    const { code } = this;
    const first = code.index;
    const label = this.skipPrefixes();
    if (this.atCloser()) return;
    const { kind } = code;
    const count = into.length;
    code.budget.enter();
    if (kind === 'identifier') this.readSimple(into);
    else if (kind === 'begin' || (kind === 'fork' && code.peek() !== ';')) into.push(this.readBlock());
    else if (kind === 'if') into.push(this.readIf());
    else if (CASES.has(kind)) into.push(this.readCase());
    else if (LOOPS.has(kind)) into.push(this.readLoop());
    else if (ASSERTIONS.has(kind)) into.push(this.readAssertion());
    else if (kind === 'macro' && !this.isMacroPartOfStatement()) into.push(this.readMacro());
    else this.readSimple(into);
    code.budget.leave();
    if (label >= 0 && into.length === count) into.push({ kind: 'other', first, last: code.previous, label, body: [] });
    else if (label >= 0) into[count].label = label;
  }

  /** Steps over timing controls and the like, and returns any label among them. */
  private skipPrefixes(): number {
    const { code } = this;
    let label = -1;
    while (code.index < this.end) {
      if (code.at('identifier')) {
        if (code.peek() !== ':') break;
        label = code.index;
        code.moveTo(label + 2);
      } else if (code.accept('@') || code.accept('#') || code.accept('##') || code.accept('wait')) {
        do this.readOperand();
        while (code.accept('.') || code.accept('::'));
      } else if (PREFIXES.has(code.kind)) {
        if (code.kindAt(code.advance() + 1) === '(') this.readOperand();
      } else break;
    }
    return label;
  }

  /** One token, or what is in the parentheses at the cursor. */
  private readOperand(): Expression {
    const { code } = this;
    const first = code.advance();
    if (code.kindAt(first) !== '(') return code.expression(first, first);
    code.moveTo(code.closer(first) + 1);
    return code.expression(first + 1, code.previous - 1);
  }

  private atCloser(): boolean {
    const { index, kind } = this.code;
    return index >= this.end || (kind !== 'identifier' && CLOSERS.has(kind));
  }

  /** Reads the statement that belongs to the one at `owner`, and those that other `ifdef` branches put in its place. */
  private readBody(owner: number): Statement[] {
    const { code } = this;
    const body: Statement[] = [];
    const outer = code.conditionsAt(owner);
    for (;;) {
      const inner = code.conditionsAt(code.index);
      this.readStatement(body);
      if (inner === outer || this.atCloser() || code.at('else')) return body;
      const own = inner.filter((condition, i) => condition !== outer[i]);
      if (!code.conditionsAt(code.index).some((condition) => own.includes(oppositeOf(condition)))) return body;
    }
  }

  private readSimple(into: Statement[]): void {
    const { code, end } = this;
    const { kinds } = code.tokens;
    const first = code.index;
    let i = first;
    for (; i < end && kinds[i] !== ';'; i++) {
      const kind = kinds[i];
      if (kind === 'identifier') continue;
      if (kind === '{') i = code.closer(i);
      else if (kind.length > 1 && i > first && NEVER_IN_SIMPLE.has(kind)) break;
    }
    addSimpleStatement(code, first, Math.min(i, end) - 1, into);
    code.moveTo(i < end && kinds[i] === ';' ? i + 1 : Math.min(i, end));
  }

  private readBlock(): Statement {
    const { code } = this;
    const first = code.advance();
    const label = code.accept(':') ? code.advance() : -1;
    const body: Statement[] = [];
    while (!this.atCloser()) this.readStatement(body);
    if (code.at('endcase') || code.index >= this.end) this.isBalanced = false;
    else if (code.kindAt(code.advance() + 1) === ':') code.moveTo(Math.min(code.index + 2, this.end));
    return { kind: 'block', first, last: code.previous, label, body };
  }

  private readIf(): Statement {
    const { code } = this;
    const arms: StatementArm[] = [];
    do {
      const first = code.index;
      code.accept('else');
      const labels = code.accept('if') ? [this.readOperand()] : [];
      arms.push({ first, labels, body: this.readBody(first) });
    } while (code.at('else') && arms[arms.length - 1].labels.length > 0 && code.index < this.end);
    return { kind: 'if', first: arms[0].first, last: code.previous, label: -1, arms };
  }

  private readCase(): Statement {
    const { code } = this;
    const first = code.advance();
    const subject = code.at('(') || code.at('macro') ? this.readOperand() : code.expression(first + 1, first);
    const keyword = code.accept('inside') ? 'inside' : code.kindAt(first);
    const arms: StatementArm[] = [];
    while (!this.atCloser()) {
      const armFirst = code.index;
      const labels = code.accept('default') ? [] : this.readLabels();
      code.accept(':');
      arms.push({ first: armFirst, labels, body: this.readBody(armFirst) });
    }
    if (code.index < this.end) code.accept('endcase');
    return { kind: 'case', first, last: code.previous, label: -1, keyword, subject, arms };
  }

  private readLabels(): Expression[] {
    const { code } = this;
    const first = code.index;
    for (let questions = 0; !code.at(';') && !code.at('begin') && !this.atCloser();) {
      if (code.at('?')) questions++;
      else if (code.at(':') && questions-- === 0) break;
      code.moveTo(depthChange(code.kind) > 0 ? code.closer(code.index) + 1 : code.index + 1);
    }
    return code.index > first ? code.split(',', first, code.previous) : [code.expression(first, first - 1)];
  }

  private readLoop(): Loop {
    const { code } = this;
    const first = code.advance();
    const keyword = code.kindAt(first);
    const control = keyword !== 'do' && code.at('(') ? this.readOperand() : undefined;
    const body = this.readBody(first);
    const loop: Loop = {
      kind: 'loop',
      first,
      last: 0,
      label: -1,
      keyword,
      control,
      variables: [],
      start: [],
      step: [],
      body,
    };
    if (keyword === 'do' && code.accept('while')) {
      loop.control = this.readOperand();
      code.accept(';');
    } else if (keyword === 'for' && control) {
      const [start, condition, step] = code.split(';', control.first, control.last) as (Expression | undefined)[];
      if (start) addSimpleStatement(code, start.first, start.last, loop.start);
      if (step) addSimpleStatement(code, step.first, step.last, loop.step);
      loop.control = condition && condition.first <= condition.last ? condition : undefined;
    } else if (keyword === 'foreach' && control) {
      const { array, variables } = readForeach(control);
      loop.control = array;
      loop.variables = variables;
    }
    loop.last = code.previous;
    return loop;
  }

  private readAssertion(): Statement {
    const { code } = this;
    const first = code.index;
    while (!code.at('(') && !code.at(';') && !this.atCloser()) code.advance();
    if (code.at('(')) this.readOperand();
    const body = code.at('else') ? [] : this.readBody(first);
    if (code.index < this.end && code.accept('else')) body.push(...this.readBody(first));
    return { kind: 'other', first, last: code.previous, label: -1, body };
  }

  /** Whether the macro at the cursor is the target of an assignment or the type of a variable, and not a statement. */
  private isMacroPartOfStatement(): boolean {
    const { code } = this;
    if (AFTER_TARGET.has(code.peek())) return true;
    const afterName = code.peek() === 'identifier' ? code.kindAt(code.afterDimensions(code.index + 2)) : '';
    return afterName === ';' || afterName === ',';
  }

  private readMacro(): Statement {
    const { code } = this;
    const first = code.advance();
    if (code.at('(')) code.moveTo(Math.min(closerOfArguments(code, code.index) + 1, this.end));
    const last = code.previous;
    code.accept(';');
    return { kind: 'call', first, last, label: -1, call: code.expression(first, last) };
  }
}

/** The parenthesis that closes a macro's arguments, which may hold whole statements. Without one, the last token. */
export function closerOfArguments({ tokens: { kinds, count } }: Code, open: number): number {
  const closer = closingParenthesis(kinds, open);
  return closer < 0 ? count - 1 : closer;
}

/** Takes apart what is in the parentheses of `foreach (array[i, j])`. */
export function readForeach({ code, first, last }: CodeRange): { array: Expression; variables: number[] } {
  const variables: number[] = [];
  let open = last - 1;
  for (; open > first && code.kindAt(open) !== '['; open--)
    if (code.kindAt(open) === 'identifier') variables.push(open);
  return { array: code.expression(first, open - 1), variables: variables.reverse() };
}
