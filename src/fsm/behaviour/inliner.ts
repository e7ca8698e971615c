import type { Declaration } from '../../ast/declaration.js';
import { keyOf, type Code } from '../../code/code.js';
import type { ListElement, Expression } from '../../code/expression.js';
import { textOf } from '../../code/parse-expression.js';
import type { Outline, OutlineNode } from '../../outline/outline.js';
import type { Scope } from '../../semantic/scope.js';
import type { Span } from '../../source/span.js';
import type { Action } from './actions.js';
import { argumentsOf, formOf, namesOf } from './form.js';
import { findName } from './names.js';
import { readSequential } from './read-actions.js';

const SUBROUTINES = new Set(['function', 'task', 'procedure']);
const DEEPEST_CALL = 8;
/** A unit that calls more than this many times its own size in subroutines is a data path. */
const GROWTH = 4;
const TOKENS_FOR_ANY_UNIT = 20_000;

/** Where the bodies of a file's subroutines are. */
export function subroutineBodies({ nodes }: Outline): Map<Declaration, Span> {
  const bodies = new Map<Declaration, Span>();
  const add = (node: OutlineNode): void => {
    if (node.kind === 'class') return;
    if (!SUBROUTINES.has(node.kind)) return node.children.forEach(add);
    const { bodyStart, end } = node.repeats?.at(-1) ?? node;
    if (bodyStart !== undefined && node.declaration) bodies.set(node.declaration, { start: bodyStart, end });
  };
  nodes.forEach(add);
  return bodies;
}

/** Turns a call into the subroutine's statements, with the caller's arguments written in. */
export class Inliner {
  /** The subroutines whose calls are being read. */
  private readonly open: Declaration[] = [];
  private tokensLeft: number;

  constructor(
    private readonly code: Code,
    unitTokens: number,
    private readonly bodyOf: (subroutine: Declaration) => Span | undefined,
  ) {
    this.tokensLeft = TOKENS_FOR_ANY_UNIT + GROWTH * unitTokens;
  }

  /** Calls `use` if the expression calls a subroutine of this file. `result` is the variable that a function sets. */
  inline(expression: Expression, scope: Scope, use: (body: Action[], result: Expression) => void): void {
    const { code, first } = expression;
    const isQualified = code.kindAt(first + 1) === '::';
    const packageName = isQualified ? code.name(first) : undefined;
    const subroutine = findName(code.name(isQualified ? first + 2 : first), scope, packageName)?.declaration;
    const actuals = subroutine && SUBROUTINES.has(subroutine.kind) ? argumentsOf(expression) : undefined;
    if (!subroutine || !actuals) return;
    if (this.open.length >= DEEPEST_CALL || this.open.includes(subroutine)) return;
    const text = this.bodyText(subroutine, actuals);
    if (text === undefined) return;
    // The name is put in front, so that there is a token for the result.
    const body = this.code.read(`${subroutine.name}; ${text}`).code;
    this.open.push(subroutine);
    use(readSequential(body, 2, body.tokens.count), body.expression(0, 0));
    this.open.pop();
  }

  private bodyText(subroutine: Declaration, actuals: ListElement[]): string | undefined {
    const { code } = this;
    const body = this.bodyOf(subroutine);
    if (!body) return undefined;
    const { kinds, starts, ends } = code.tokens;
    const first = code.tokens.indexAt(body.start);
    const end = code.tokens.indexAt(body.end);
    if (end - first > this.tokensLeft) return undefined;
    this.tokensLeft -= end - first;
    const texts = this.argumentTexts(subroutine, actuals);
    let text = '';
    for (let i = first; i < end; i++) {
      const actual = kinds[i] === 'identifier' && kinds[i - 1] !== '.' ? texts.get(code.name(i)) : undefined;
      text += (starts[i] > ends[i - 1] ? ' ' : '') + (actual ?? code.image(i));
    }
    return text;
  }

  private argumentTexts(subroutine: Declaration, actuals: ListElement[]): Map<string, string> {
    const formals = subroutine.children.filter(({ kind }) => kind === 'argument');
    return new Map(
      actuals.map((actual, i) => {
        const { value } = actual;
        const { kind } = formOf(value);
        const text = kind === 'path' || kind === 'literal' ? textOf(value) : `(${textOf(value)})`;
        return [namesOf(actual).at(0) ?? keyOf(formals[i]?.name ?? '', this.code.isVhdl), text];
      }),
    );
  }
}
