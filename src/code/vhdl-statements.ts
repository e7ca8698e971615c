import type { Code } from './code.js';
import type { Expression, Unread } from './expression.js';
import type { StatementList } from './parse-statements.js';
import type { Jump, Statement, StatementArm } from './statement.js';

const ENDS_LIST = new Set(['end', 'elsif', 'else', 'when']);
const ENDS_PHRASE = new Set([';', 'then', 'is', 'loop', 'begin', 'generate', 'end']);
const BEFORE_VALUE = new Set(['transport', 'inertial', 'guarded']);
const JUMPS = new Map<string, Jump['kind']>([
  ['return', 'return'],
  ['exit', 'break'],
  ['next', 'continue'],
]);

/** Reads VHDL statements, sequential or concurrent, from the cursor up to the token `end`. */
export class VhdlStatements {
  private isBalanced = true;

  constructor(
    private readonly code: Code,
    private readonly end: number,
  ) {}

  readAll(): StatementList {
    const statements: Statement[] = [];
    while (this.code.index < this.end) {
      this.readList(statements);
      // This ends what the tokens are a part of, or starts another alternative of a generate statement.
      if (this.code.at('when')) this.readChoices();
      else if (this.code.index < this.end) this.readPhrase();
    }
    return { statements, isBalanced: this.isBalanced };
  }

  private readList(into: Statement[] = []): Statement[] {
    const { code } = this;
    code.budget.enter();
    while (code.index < this.end && !ENDS_LIST.has(code.kind)) {
      const label = code.peek() === ':' ? code.index : -1;
      if (label >= 0) code.moveTo(label + 2);
      code.accept('postponed');
      const statement = this.readStatement();
      statement.label = label;
      into.push(statement);
    }
    code.budget.leave();
    return into;
  }

  private readStatement(): Statement {
    const { code } = this;
    const { kind, index: first } = code;
    const phrase = this.readPhrase();
    const ending = code.kindAt(phrase.last + 1);
    const rest = code.expression(first + 1, phrase.last);
    if (kind === 'if' && ending === 'then') return this.readIf(rest);
    if (kind === 'case' && ending === 'is') return this.readCase(rest);
    if (ending === 'loop') return this.readLoop(phrase);
    const simple = ending === ';' ? readSimple(phrase) : undefined;
    return simple ?? { kind: 'other', first, last: phrase.last, label: -1, body: [] };
  }

  /** Moves past the next `;`, `then`, `is` or the like, and returns what is before it. */
  private readPhrase(): Unread {
    const { code } = this;
    const { kinds } = code.tokens;
    const first = code.index;
    let i = first;
    // The `loop` of `end loop` does not end the phrase.
    if (kinds[first] === 'end') i += kinds[first + 1] === ';' ? 1 : 2;
    while (i < this.end && (kinds[i] === 'identifier' || !ENDS_PHRASE.has(kinds[i]))) i++;
    code.moveTo(Math.min(kinds[i] === 'end' ? i : i + 1, code.tokens.count));
    return code.expression(first, i - 1);
  }

  private readEnd(keyword: string): number {
    if (this.code.at('end') && this.code.peek() === keyword) this.readPhrase();
    else this.isBalanced = false;
    return this.code.previous;
  }

  private readIf(condition: Expression): Statement {
    const { code } = this;
    const first = condition.first - 1;
    const arms: StatementArm[] = [{ first, labels: [condition], body: this.readList() }];
    while (code.at('elsif') && code.index < this.end)
      arms.push({ first: code.advance(), labels: [this.readPhrase()], body: this.readList() });
    if (code.at('else')) arms.push({ first: code.advance(), labels: [], body: this.readList() });
    return { kind: 'if', first, last: this.readEnd('if'), label: -1, arms };
  }

  private readCase(heading: Expression): Statement {
    const { code } = this;
    const isMatching = code.image(heading.first) === '?';
    const subject = isMatching ? code.expression(heading.first + 1, heading.last) : heading;
    const arms: StatementArm[] = [];
    while (code.index < this.end && code.at('when'))
      arms.push({ first: code.index, labels: this.readChoices(), body: this.readList() });
    const keyword = isMatching ? 'case?' : 'case';
    return { kind: 'case', first: heading.first - 1, last: this.readEnd('case'), label: -1, keyword, subject, arms };
  }

  /** `when a | b =>` */
  private readChoices(): Expression[] {
    const { code } = this;
    const first = code.advance() + 1;
    while (code.index < this.end && !code.at('=>') && !code.at(';'))
      code.moveTo((code.at('(') ? code.closer(code.index) : code.index) + 1);
    return choicesOf(code, first, code.advance() - 1);
  }

  private readLoop({ code, first, last }: Expression): Statement {
    const keyword = code.kindAt(first);
    const variables = keyword === 'for' ? [first + 1] : [];
    const control = first > last ? undefined : code.expression(keyword === 'for' ? first + 3 : first + 1, last);
    const body = this.readList();
    return {
      kind: 'loop',
      first,
      last: this.readEnd('loop'),
      label: -1,
      keyword,
      control,
      variables,
      start: [],
      step: [],
      body,
    };
  }
}

/** What stands before a semicolon. */
function readSimple(phrase: Expression): Statement | undefined {
  const { code, first, last } = phrase;
  const keyword = code.kindAt(first);
  const label = -1;
  if (keyword === 'with') return readSelected(phrase);
  if (keyword === 'variable' || keyword === 'constant') return readVariables(phrase);
  const jump = JUMPS.get(keyword);
  if (jump) {
    const when = keyword === 'return' ? -1 : code.find('when', first, last);
    const valueLast = when < 0 ? last : when - 1;
    const value = valueLast > first ? code.expression(first + 1, valueLast) : undefined;
    return { kind: jump, first, last, label, value, condition: when < 0 ? undefined : code.expression(when + 1, last) };
  }
  if (keyword !== 'identifier' && keyword !== '(') return undefined;
  const operator = findOperator(code, first, last);
  if (operator < 0) return { kind: 'call', first, last, label, call: phrase };
  return assignment(code.expression(first, operator - 1), operator + 1, last);
}

function findOperator(code: Code, first: number, last: number): number {
  const { kinds } = code.tokens;
  for (let i = first; i <= last; i++) {
    if (kinds[i] === '<=' || kinds[i] === ':=') return i;
    if (kinds[i] === '(') i = code.closer(i);
  }
  return -1;
}

function assignment(target: Expression, valueFirst: number, last: number): Statement {
  const { code, first } = target;
  let from = valueFirst;
  while (BEFORE_VALUE.has(code.kindAt(from))) from++;
  const operator = code.kindAt(target.last + 1);
  return { kind: 'assignment', first, last, label: -1, target, operator, value: code.expression(from, last) };
}

function choicesOf(code: Code, first: number, last: number): Expression[] {
  return code.kindAt(first) === 'others' ? [] : code.split('|', first, last);
}

/** `variable a, b : natural := 0` */
function readVariables({ code, first, last }: Expression): Statement | undefined {
  const colon = code.find(':', first, last);
  if (colon < 0) return undefined;
  const operator = code.find(':=', colon, last);
  const value = operator < 0 ? undefined : code.expression(operator + 1, last);
  const type = { code, first: colon + 1, last: operator < 0 ? last : operator - 1 };
  const declarators = code
    .split(',', first + 1, colon - 1)
    .map((one) => ({ name: one.first, dimensions: undefined, value }));
  return { kind: 'variables', first, last, label: -1, keyword: code.kindAt(first), type, declarators };
}

/** `with subject select target <= x when a | b, y when others` */
function readSelected({ code, first, last }: Expression): Statement | undefined {
  const select = code.find('select', first, last);
  const operator = select < 0 ? -1 : findOperator(code, select, last);
  if (operator < 0) return undefined;
  const isMatching = code.image(select + 1) === '?';
  const target = code.expression(select + (isMatching ? 2 : 1), operator - 1);
  const arms = code.split(',', operator + 1, last).flatMap((part): StatementArm[] => {
    const when = code.find('when', part.first, part.last);
    if (when < 0) return [];
    const body = [assignment(target, part.first, when - 1)];
    return [{ first: part.first, labels: choicesOf(code, when + 1, part.last), body }];
  });
  const subject = code.expression(first + 1, select - 1);
  return { kind: 'case', first, last, label: -1, keyword: isMatching ? 'case?' : 'case', subject, arms };
}
