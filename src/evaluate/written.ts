// The parts of a declaration as a compiler sees them: with macros expanded, and without what the defines switch off.
import { Code, expressionOfText } from '../code/code.js';
import type { CodeRange, DataType, Expression, Tree, Unread } from '../code/expression.js';
import { ExpressionParser, treeOf } from '../code/parse-expression.js';
import { readStatements } from '../code/parse-statements.js';
import { dataTypeOf, readVerilogType } from '../code/parse-type.js';
import type { Statement } from '../code/statement.js';
import { addTo, cached, getOrMake } from '../collections.js';
import { lex } from '../lex.js';
import { Expander, RunawayMacro } from '../preprocess/macro-call.js';
import { expandedText, expandFully, type Preprocessed, type Step } from '../project/preprocess/preprocessed.js';
import { Source } from '../source/source.js';
import { firstSpanFrom, partitionPoint, spanAround, type Span } from '../source/span.js';
import { END } from '../source/tokens.js';
import { unknown } from './effort.js';
import type { Item } from './place.js';

/** The tokens of a part of an item. */
export function codeOf(item: Item, span: Span): Unread {
  const { parts, scopes } = item.place.workings;
  return getOrMake(parts, span, () => {
    const { code, first, last } = scopes.localsOf(item.reading).rangeOf(span);
    if (!code.isVhdl && lacksInclude(item, span)) unknown();
    const part = code.expression(first, last);
    return isPlain(part, span) ? part : expanded(item, part);
  });
}

export function parsed(expression: Expression): Tree {
  if (expression.kind !== 'unread') return expression;
  return expression.tree ?? expression.code.budget.attempt(() => treeOf(expression)) ?? unknown();
}

/** The value that an item is given, by its declaration or from outside. */
export function defaultOf(item: Item): Tree {
  const text = item.place.workings.overrides.get(item.declaration);
  if (text !== undefined) return parsedText(text, item);
  return parsed(codeOf(item, item.node.defaultSpan ?? unknown()));
}

/** A text in the language of an item. */
export function parsedText(text: string, { reading }: Item): Tree {
  return parsed(expressionOfText(text, reading.file.language === 'vhdl' ? 'vhdl' : 'systemverilog'));
}

/** Gives up on a Verilog type with anything after it, which could change its width. */
export const parsedType = cached((range: CodeRange): DataType => {
  const { budget, isVhdl } = range.code;
  if (isVhdl) return budget.attempt(() => dataTypeOf(range)) ?? unknown();
  const parser = new ExpressionParser(range);
  const type = budget.attempt(() => readVerilogType(parser));
  return type && parser.kind === END ? type : unknown();
});

/** The statements in the body of a function. */
export const parsedStatements = cached(({ code, first, last }: CodeRange): Statement[] => {
  const body = code.budget.attempt(() => readStatements(code, first, last + 1));
  return body?.isBalanced ? body.statements : unknown();
});

/** Whether tokens can be read as they stand, because they hold no macro and no conditional, and are not switched off. */
function isPlain({ code, first, last }: CodeRange, { start, end }: Span): boolean {
  for (let i = first; i <= last; i++) if (code.tokens.kinds[i] === 'macro') return false;
  return !(code.branches[firstSpanFrom(code.branches, start + 1)]?.start < end) && !isOff(code, start);
}

function isOff({ branches }: Code, offset: number): boolean {
  return spanAround(branches, offset)?.inactive === true;
}

/** Only the text can be expanded, because a macro may be part of a token or leave a bracket open. */
function expanded(item: Item, { code, first, last }: CodeRange): Unread {
  const { kinds, starts, ends } = code.tokens;
  let text = '';
  for (let i = first, done = 0; i <= last; i++) {
    if (starts[i] < done || isOff(code, starts[i])) continue;
    const piece = kinds[i] === 'macro' ? expansionAt(item, starts[i], code.image(i).slice(1)) : undefined;
    text += (starts[i] > done ? ' ' : '') + (piece?.text ?? code.image(i));
    done = piece?.end ?? ends[i];
  }
  item.place.effort.spend(text.length >> 3);
  const source = new Source(text);
  const { code: tokens, directives } = lex(source, code.isVhdl ? 'vhdl' : 'systemverilog');
  return directives.length > 0 ? unknown() : new Code(source, tokens, code.language).expression(0, tokens.count - 1);
}

/** What the macro at an offset of the parsed text stands for, and where its arguments end. */
function expansionAt(item: Item, offset: number, name: string): { text: string; end: number } {
  const origin = item.reading.placeOf(offset);
  let found: { text: string; end: number } | undefined;
  const visit = (step: Step, { lexed }: Preprocessed): void => {
    const { directive, call } = step;
    if (!call || step.isInactive) return;
    const written = lexed.text.slice(directive.start, call.end);
    if (directive.operand === name && item.reading.source.text.startsWith(written, offset)) {
      expandWithinLimits(step, lexed);
      const text = expandedText(step.inner ?? unknown());
      // A file may be included twice, with different macros.
      if (found && found.text !== text) unknown();
      found = { text, end: offset + written.length };
    } else if (step.inner && !origin.isWritten) for (const one of step.inner.steps) visit(one, step.inner);
  };
  for (const text of textsOf(item, origin.path)) {
    const step = text.steps.at(firstStepFrom(text, origin.offset));
    if (step?.directive.start === origin.offset) visit(step, text);
  }
  return found ?? unknown();
}

function expandWithinLimits(step: Step, lexed: Preprocessed['lexed']): void {
  try {
    expandFully(step, lexed, new Expander());
  } catch (error) {
    if (error instanceof RunawayMacro) unknown();
    throw error;
  }
}

/** Whether a file that was not found should have stood in a span, such as among the fields of a struct. */
function lacksInclude(item: Item, span: Span): boolean {
  const { directives } = item.reading.parsed.lexed;
  if (!(directives[firstSpanFrom(directives, span.start)]?.start < span.end)) return false;
  const [start, end] = [span.start, span.end - 1].map((offset) => item.reading.placeOf(offset));
  return textsOf(item, start.path).some((text) =>
    text.steps
      .slice(firstStepFrom(text, start.offset), firstStepFrom(text, end.offset))
      .some(({ include, isUnknown }) => include && isUnknown),
  );
}

function firstStepFrom({ steps }: Preprocessed, offset: number): number {
  return partitionPoint(steps.length, (index) => steps[index].directive.start < offset);
}

/** What the preprocessor made of the file at `path`, once for each time that the item's own file includes it. */
function textsOf({ place }: Item, path: string): Preprocessed[] {
  const root = (place.workings.scopes.memberOf(place.home) ?? unknown()).preprocessed;
  return root.file.path === path ? [root] : (includedTextsOf(root).get(path) ?? []);
}

const includedTextsOf = cached((root: Preprocessed) => {
  const byPath = new Map<string, Preprocessed[]>();
  // A set visits what is added to it meanwhile.
  const texts = new Set([root]);
  for (const text of texts) {
    if (text.file) addTo(byPath, text.file.path, text);
    for (const { inner, isInactive } of text.steps) if (inner && !isInactive) texts.add(inner);
  }
  return byPath;
});
