import { wordSet } from '../../grammar/words.js';
import { END } from '../source/tokens.js';
import { BUILT_IN_TYPES } from '../verilog/keywords.js';
import type { Code } from './code.js';
import type { CodeRange, Construct, ListElement, Expression, Tree } from './expression.js';
import { VERILOG_PRECEDENCE, VERILOG_UNARY, VHDL_PRECEDENCE, VHDL_UNARY } from './operators.js';
import { readVerilogType } from './parse-type.js';

const LITERALS = new Set(['number', 'quoted', 'character']);
const NAMES = wordSet('identifier macro system this super null new default others open unaffected');
const STARTS_TYPE = new Set([...BUILT_IN_TYPES, 'signed', 'unsigned', 'const', 'enum', 'struct', 'union', 'type']);
const STREAMS = ['<<', '>>'];
const RANGES = new Set([':', '+:', '-:']);
const SELECTIONS = new Map<string, 'member' | 'scoped' | 'attribute'>([
  ['.', 'member'],
  ['::', 'scoped'],
  ["'", 'attribute'],
]);

/** Parses an expression on first use. Throws `LimitExceeded` when it is nested too deeply. */
export function treeOf(expression: Expression): Tree {
  if (expression.kind !== 'unread') return expression;
  return (expression.tree ??= new ExpressionParser(expression).readWhole());
}

/** The source text without the parentheses around it, with white space collapsed. */
export function textOf(expression: Expression): string {
  let tree = expression.code.kindAt(expression.first) === '(' ? treeOf(expression) : expression;
  while (tree.kind === 'parentheses') tree = tree.inner;
  return tree.code.text(tree.first, tree.last);
}

/** Precedence climbing over a range of tokens. What it cannot read becomes `unknown`, up to the brackets around it. */
export class ExpressionParser {
  readonly code: Code;
  index: number;

  constructor(private readonly range: CodeRange) {
    this.code = range.code;
    this.index = range.first;
  }

  get kind(): string {
    return this.peek(0);
  }

  peek(ahead = 1): string {
    return this.index + ahead > this.range.last ? END : this.code.tokens.kinds[this.index + ahead];
  }

  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.index++;
    return true;
  }

  readWhole(): Tree {
    const { code, first, last } = this.range;
    code.budget.spend(last - first);
    const tree = this.readExpression();
    return this.kind === END ? tree : { kind: 'unknown', code, first, last };
  }

  readExpression(): Tree {
    const first = this.index;
    this.code.budget.enter();
    let tree = this.code.isVhdl ? this.readWhenElse() : this.readQuestion();
    const operator = this.operator();
    if (operator === '->' || operator === '<->') {
      this.index++;
      tree = this.finish(first, { kind: 'binary', operator, left: tree, right: this.readExpression() });
    }
    this.code.budget.leave();
    return tree;
  }

  /** Reads `[index]` or `[left:right]` at the cursor, and returns what is inside. */
  readIndex(): Tree {
    const open = this.index++;
    let index = this.readExpression();
    const operator = this.operator();
    if (RANGES.has(operator)) {
      this.index++;
      index = this.finish(open + 1, { kind: 'range', operator, left: index, right: this.readExpression() });
    }
    return this.close(open, ']') ? index : { kind: 'unknown', code: this.code, first: open + 1, last: this.index - 2 };
  }

  /** Reads the list whose bracket is at the cursor. */
  readElements(): ListElement[] {
    const open = this.index++;
    const closer = this.code.kindAt(open) === '(' ? ')' : '}';
    const elements: ListElement[] = [];
    if (this.accept(closer)) return elements;
    do elements.push(this.readElement());
    while (this.accept(','));
    if (this.close(open, closer)) return elements;
    return [{ choices: [], value: { kind: 'unknown', code: this.code, first: open + 1, last: this.index - 2 } }];
  }

  /** Reads a name with its `::`, `.` and `#(…)`, and stops before any index or argument. */
  readTypeName(): Tree {
    const first = this.index;
    let name = this.readName();
    for (let kind = this.kind; kind === '::' || kind === '.' || kind === '#'; kind = this.kind) {
      const longer = this.readSuffix(name);
      if (!longer) break;
      name = this.finish(first, longer);
    }
    return name;
  }

  private finish(first: number, construct: Construct): Tree {
    const tree = construct as Tree;
    tree.code = this.code;
    tree.first = first;
    tree.last = this.index - 1;
    return tree;
  }

  /** Moves past the bracket that closes the one at `open`, and returns whether the cursor was already at it. */
  private close(open: number, closer: string): boolean {
    if (this.accept(closer)) return true;
    this.index = Math.max(this.index, Math.min(this.code.closer(open), this.range.last) + 1);
    return false;
  }

  private operator(): string {
    const { kind } = this;
    return kind === 'operator' ? this.code.image(this.index) : kind;
  }

  /** `a ? x : b ? y : z`, in a loop because generated code has chains of thousands. */
  private readQuestion(): Tree {
    const first = this.index;
    let otherwise = this.readBinary(0);
    if (this.kind !== '?') return otherwise;
    const arms: { condition: Tree; value: Tree }[] = [];
    while (this.accept('?')) {
      arms.push({ condition: otherwise, value: this.readExpression() });
      if (!this.accept(':')) return this.finish(first, { kind: 'unknown' });
      otherwise = this.readBinary(0);
    }
    return this.finish(first, { kind: 'conditional', arms, otherwise });
  }

  /** `x when a else y when b else z` */
  private readWhenElse(): Tree {
    const first = this.index;
    let otherwise: Tree | undefined = this.readWaveform();
    if (this.kind !== 'when') return otherwise;
    const arms: { condition: Tree; value: Tree }[] = [];
    while (otherwise && this.accept('when')) {
      arms.push({ value: otherwise, condition: this.readBinary(0) });
      otherwise = this.accept('else') ? this.readWaveform() : undefined;
    }
    return this.finish(first, { kind: 'conditional', arms, otherwise });
  }

  /** Of `'1' after 1 ns, '0' after 2 ns`, the first value. */
  private readWaveform(): Tree {
    const value = this.readBinary(0);
    if (this.kind === 'after') while (this.accept('after') || this.accept(',')) this.readBinary(0);
    return value;
  }

  /** Reads operands, and the operators between them that bind more tightly than `level`. */
  private readBinary(level: number): Tree {
    const first = this.index;
    const precedence = this.code.isVhdl ? VHDL_PRECEDENCE : VERILOG_PRECEDENCE;
    for (let left = this.readUnary(); ;) {
      const operator = this.operator();
      const own = precedence.get(operator) ?? 0;
      if (own <= level) return left;
      this.index++;
      const kind = operator === 'to' || operator === 'downto' ? 'range' : 'binary';
      left = this.finish(first, { kind, operator, left, right: this.readBinary(own) });
    }
  }

  private readUnary(): Tree {
    const { isVhdl, budget } = this.code;
    const first = this.index;
    const operator = this.operator();
    if (!(isVhdl ? VHDL_UNARY : VERILOG_UNARY).has(operator)) return this.readSuffixes();
    this.index++;
    budget.enter();
    // VHDL's `-a * b` is `-(a * b)`.
    const signLevel = isVhdl && (operator === '-' || operator === '+') ? VHDL_PRECEDENCE.get(operator) : undefined;
    const operand = signLevel ? this.readBinary(signLevel) : this.readUnary();
    budget.leave();
    return this.finish(first, { kind: 'unary', operator, operand });
  }

  private readSuffixes(): Tree {
    const first = this.index;
    let tree = this.readPrimary();
    for (let longer = this.readSuffix(tree); longer; longer = this.readSuffix(tree)) tree = this.finish(first, longer);
    return tree;
  }

  private readSuffix(of: Tree): Construct | undefined {
    const { code, kind } = this;
    const next = this.peek();
    if (kind === '(') return { kind: 'call', of, elements: this.readElements() };
    if (kind === '[' && !code.isVhdl) return { kind: 'select', of, index: this.readIndex() };
    if (kind === 'number' && code.image(this.index).startsWith("'"))
      return { kind: 'literal', size: of, text: code.text(of.first, this.index++) };
    if (next === END) return undefined;
    if (kind === '#' && next === '(') {
      this.index++;
      return { kind: 'specialization', of, elements: this.readElements() };
    }
    if (kind === "'" && (next === '(' || (next === '{' && !code.isVhdl))) {
      if (next === '(') this.index++;
      return { kind: 'cast', type: of, value: this.readPrimary() };
    }
    const selection = SELECTIONS.get(kind);
    if (!selection) return undefined;
    this.index += 2;
    return { kind: selection, of, name: code.image(this.index - 1) };
  }

  private readPrimary(): Tree {
    const { code, kind } = this;
    const first = this.index;
    if (NAMES.has(kind) || this.operator() === '<>') return this.readName();
    if (LITERALS.has(kind)) {
      const text = code.image(this.index++);
      const unit =
        code.isVhdl && kind === 'number' && this.kind === 'identifier' ? code.image(this.index++) : undefined;
      return this.finish(first, { kind: 'literal', text, unit });
    }
    if (kind === '(') {
      const elements = this.readElements();
      const isOne = elements.length === 1 && elements[0].choices.length === 0;
      if (isOne) return this.finish(first, { kind: 'parentheses', inner: elements[0].value });
      return this.finish(first, code.isVhdl ? { kind: 'aggregate', count: undefined, elements } : { kind: 'unknown' });
    }
    return this.finish(first, code.isVhdl ? { kind: 'unknown' } : this.readVerilogPrimary());
  }

  private readVerilogPrimary(): Construct {
    if (this.kind === '[') return { ...this.readIndex() };
    if (STARTS_TYPE.has(this.kind)) return { kind: 'type', type: readVerilogType(this) };
    const isPattern = this.peek() === '{' && this.accept("'");
    if (this.kind !== '{') return { kind: 'unknown' };
    const open = this.index++;
    const isStream = STREAMS.includes(this.operator());
    const elements = this.peek(0) === '}' || isStream ? [] : [this.readElement()];
    const count = this.kind === '{' ? elements.pop()?.value : undefined;
    if (count) this.readElements().forEach((element) => elements.push(element));
    else while (this.accept(',')) elements.push(this.readElement());
    if (!this.close(open, '}') || isStream) return { kind: 'unknown' };
    if (isPattern) return { kind: 'aggregate', count, elements };
    return { kind: 'concatenation', count, parts: elements.map(({ value }) => value) };
  }

  private readName(): Tree {
    const first = this.index++;
    return this.finish(first, { kind: 'name', name: this.code.image(first) });
  }

  private readElement(): ListElement {
    if (this.peek(2) === '(' && this.accept('.')) {
      const name = this.readName();
      const open = this.index++;
      const value = this.readExpression();
      return { choices: [name], value: this.close(open, ')') ? value : this.finish(open, { kind: 'unknown' }) };
    }
    const choices = [this.readExpression()];
    while (this.accept('|')) choices.push(this.readExpression());
    if (this.accept(this.code.isVhdl ? '=>' : ':')) return { choices, value: this.readExpression() };
    return { choices: [], value: choices[0] };
  }
}
