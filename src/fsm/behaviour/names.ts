import type { Declaration } from '../../ast/declaration.js';
import type { Budget } from '../../code/budget.js';
import type { Code } from '../../code/code.js';
import type { Expression } from '../../code/expression.js';
import { bitsOf, shifted, valueOfBits } from '../../code/literal.js';
import { textOf } from '../../code/parse-expression.js';
import { getOrMake } from '../../collections.js';
import { findVisible, memberOf } from '../../semantic/lookup.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import { formOf, type Path } from './form.js';

/** A signal or variable, or a field or element of one. */
export interface Variable {
  kind: 'variable';
  /** In the form in which names are compared. */
  name: string;
  definition: Definition | undefined;
  /** `.field`, `[constant]`, or `ANY_INDEX`. */
  selectors: readonly string[];
  /** The same for the same variable. */
  key: string;
  /** As it is written. */
  text: string;
}

/** A literal, or a name that is not a variable's. It need not be declared in this file. */
export interface Constant {
  kind: 'constant';
  /** As it is declared, without package or backtick; or the literal. */
  name: string;
  isLiteral: boolean;
  definition: Definition | undefined;
  /** Whether it numbers a bit of a one-hot register. */
  isBit?: boolean;
}

/** The selector for an index that is no constant, which may pick any element. */
const ANY_INDEX = '[*]';

const VARIABLE_KINDS = new Set(['signal', 'port', 'argument', 'instance']);
/** Constants that are defined through more others than this have no known value. */
const DEEPEST_CONSTANT = 32;

/** Tells what the names in a unit's expressions stand for. */
export class UnitNames {
  private readonly defaults = new Map<Declaration, Expression>();
  private readonly values = new Map<Declaration, bigint | undefined>();
  private readonly meanings = new Map<Expression, Variable | Constant | undefined>();
  /** Tells a variable from others of its name. */
  private readonly numbers = new Map<Definition, number>();
  private depth = 0;

  constructor(
    private readonly code: Code,
    /** The names that are assigned anywhere, which makes them variables even without a declaration. */
    private readonly assigned: { has(name: string): boolean },
  ) {}

  get budget(): Budget {
    return this.code.budget;
  }

  /** An expression stands in one scope, so the answer is kept. */
  resolve(expression: Expression, scope: Scope): Variable | Constant | undefined {
    return getOrMake(this.meanings, expression, () => this.lookUp(expression, scope));
  }

  private lookUp(expression: Expression, scope: Scope): Variable | Constant | undefined {
    const form = formOf(expression);
    if (form.kind === 'literal') return { kind: 'constant', name: form.text, isLiteral: true, definition: undefined };
    if (form.kind !== 'path') return undefined;
    const name = expression.code.name(form.root);
    const definition = findName(name, scope, form.package);
    if (!(definition ? isVariable(definition) : this.assigned.has(name)))
      return constantAt(expression, form, definition, scope);
    const selectors = form.selectors.map((selector) => this.selectorOf(selector, definition, scope)).filter(Boolean);
    const { code } = expression;
    const written = selectors.length === 0 ? '' : code.text(form.root + 1, form.last);
    const text = (definition?.declaration?.name ?? code.image(form.root)) + written;
    if (definition && !this.numbers.has(definition)) this.numbers.set(definition, this.numbers.size);
    const key = `${definition ? this.numbers.get(definition) : name}${selectors.join('')}`;
    return { kind: 'variable', name, definition, selectors, key, text };
  }

  variable(expression: Expression, scope: Scope): Variable | undefined {
    const found = this.resolve(expression, scope);
    return found?.kind === 'variable' ? found : undefined;
  }

  constant(expression: Expression, scope: Scope): Constant | undefined {
    const found = this.resolve(expression, scope);
    return found?.kind === 'constant' ? found : undefined;
  }

  /** Splits `variable[CONSTANT]`. */
  bit(expression: Expression, scope: Scope): { variable: Variable; index: Constant } | undefined {
    const form = formOf(expression);
    const selector = form.kind === 'path' ? form.selectors.at(-1) : undefined;
    if (form.kind !== 'path' || typeof selector !== 'object') return undefined;
    const index = this.constant(selector, scope);
    const variable = index && this.variable(expression.code.expression(form.root, selector.first - 2), scope);
    return variable && { variable, index: { ...index, isBit: true } };
  }

  /** A text of the tree as an expression. */
  read(text: string): Expression {
    return this.code.read(text);
  }

  /** The value or initial value in a declaration. */
  defaultOf(declaration: Declaration | undefined): Expression | undefined {
    if (!declaration || !('default' in declaration) || declaration.default === undefined) return undefined;
    const text = declaration.default;
    return getOrMake(this.defaults, declaration, () => this.code.read(text));
  }

  valueOf({ name, isLiteral, definition }: Constant): bigint | undefined {
    if (isLiteral) return valueOfBits(bitsOf(name));
    if (!definition?.declaration) return undefined;
    if (!this.values.has(definition.declaration)) {
      // A member without a value follows the one before it.
      let next: bigint | undefined = 0n;
      for (const declaration of definition.enumeration?.children ?? [definition.declaration]) {
        this.values.set(declaration, undefined);
        const given = this.defaultOf(declaration);
        const value: bigint | undefined = given
          ? this.evaluate(given, definition.scope)
          : definition.enumeration && next;
        this.values.set(declaration, value);
        next = value === undefined ? undefined : value + 1n;
      }
    }
    return this.values.get(definition.declaration);
  }

  private evaluate(expression: Expression, scope: Scope): bigint | undefined {
    if (this.depth >= DEEPEST_CONSTANT) return undefined;
    this.depth++;
    const value = this.compute(expression, scope);
    this.depth--;
    return value;
  }

  private compute(expression: Expression, scope: Scope): bigint | undefined {
    const form = formOf(expression);
    if (form.kind === 'shift' || form.kind === 'plus') {
      const [left, right] = form.operands.map((operand) => this.evaluate(operand, scope));
      if (form.kind === 'shift') return shifted(left, right);
      return left === undefined || right === undefined ? undefined : left + right;
    }
    const constant = this.constant(expression, scope);
    return constant && this.valueOf(constant);
  }

  /** A range that takes the whole variable selects nothing. */
  private selectorOf(selector: string | Expression, definition: Definition | undefined, scope: Scope): string {
    if (typeof selector === 'string') return `.${selector}`;
    const text = scope.keyOf(textOf(selector));
    if (formOf(selector).kind !== 'range') {
      const index = this.code.budget.nested(() => this.constant(selector, scope));
      return index && (index.isLiteral || index.definition) ? `[${text}]` : ANY_INDEX;
    }
    const declaration = definition?.declaration;
    const type = declaration && 'type' in declaration ? scope.keyOf(declaration.type ?? '') : '';
    return type.replaceAll(' ', '').slice(0, -1).endsWith(text.replaceAll(' ', '')) ? '' : `[${text}]`;
  }
}

/** What a name, or `package::name`, is declared as. An alias is not followed, and so counts as not declared. */
export function findName(name: string, scope: Scope, packageName?: string): Definition | undefined {
  const owner = packageName === undefined ? undefined : scope.environment.findUnit(packageName, scope);
  const found = packageName === undefined ? findVisible(name, scope) : owner && memberOf(owner, name);
  return found?.isLibrary || found?.declaration?.kind === 'alias' ? undefined : found;
}

export function isVariable({ declaration }: Definition): boolean {
  return !declaration || VARIABLE_KINDS.has(declaration.kind);
}

/** The constant that a path names. It has selectors only in VHDL's `work.package.NAME`. */
function constantAt(
  { code }: Expression,
  path: Path,
  found: Definition | undefined,
  scope: Scope,
): Constant | undefined {
  const { root, selectors } = path;
  let definition = found;
  if (selectors.length > 0) {
    const parts = [code.name(root), ...selectors.filter((selector) => typeof selector === 'string')];
    if (parts.length <= selectors.length) return undefined;
    definition = findName(parts[parts.length - 1], scope, parts[parts.length - 2]);
    if (!definition && parts[0] !== 'work') return undefined;
  }
  const name = definition?.declaration?.name ?? code.image(root + 2 * selectors.length).replace('`', '');
  return { kind: 'constant', name, isLiteral: false, definition };
}

/** A field or element of a variable. */
export function select(variable: Variable, selectors: readonly string[]): Variable {
  if (selectors.length === 0) return variable;
  const suffix = selectors.join('');
  return {
    ...variable,
    selectors: [...variable.selectors, ...selectors],
    key: variable.key + suffix,
    text: variable.text + suffix,
  };
}

/** Whether `whole` is `part` or holds it. */
export function covers(whole: Variable, part: Variable): boolean {
  if (whole.definition !== part.definition || whole.name !== part.name) return false;
  return whole.selectors.every((selector, i) => {
    const other: string | undefined = part.selectors[i];
    return selector === other || (selector[0] === other?.[0] && (selector === ANY_INDEX || other === ANY_INDEX));
  });
}

export function isSame(a: Variable, b: Variable): boolean {
  return a.selectors.length === b.selectors.length && covers(a, b);
}
