import type { Declaration, DeclarationKind } from '../../index.js';
import type { Located } from '../../project/index.js';
import { shorten } from '../page/build.js';
import type { Expression, Marks } from '../page/page.js';
import type { PageBuilder } from './page-builder.js';

/** A lookup table's thousand entries belong in the source view, which each name links to. */
const LONGEST = 240;

const MOST_CONDITIONS = 12;

/** A string, the tail of a number, a field or an attribute is matched only so that it is not taken for a name. */
const WORDS = /"[^"]*"|['.\d]\w*|(`?[A-Za-z_][\w$]*(?:::[\w$]+)*)/g;

const LINKED_KINDS: ReadonlySet<DeclarationKind> = new Set([
  'type',
  'class',
  'interface',
  'parameter',
  'constant',
  'member',
  'macro',
  'function',
  'alias',
  'view',
]);

/** Source text with links from the types, constants and macros that it names. */
export function expression(builder: PageBuilder, source: string | undefined, from: Located): Expression {
  const shown = shorten(source ?? '', LONGEST);
  const parts: Expression['parts'] = [];
  let end = 0;
  for (const { 1: name, index } of shown.matchAll(WORDS)) {
    const target = name && builder.lookUp(name, from);
    if (!target || target.declaration === from.declaration || !LINKED_KINDS.has(target.declaration.kind)) continue;
    parts.push({ text: shown.slice(end, index) }, { text: name, url: builder.around.urlOf(target) });
    end = index + name.length;
  }
  parts.push({ text: shown.slice(end) });
  return { type: 'expression', parts: parts.filter(({ text }) => text !== '') };
}

/** The type with its qualifiers and unpacked dimensions. */
export function typeOf(declaration: Declaration): string {
  const type = ('type' in declaration && declaration.type) || '';
  return words(
    ...('qualifiers' in declaration ? (declaration.qualifiers ?? []) : []),
    declaration.children.length > 0 ? withoutBody(type) : type,
    'dimensions' in declaration ? declaration.dimensions : '',
  );
}

/** An enumeration, struct or record without the list of what it holds. */
export function withoutBody(type: string): string {
  if (type.startsWith('(')) return '(…)';
  if (/^(?:record|protected)\b/i.test(type)) return type.split(' ', 1)[0];
  const [open, close] = [type.indexOf('{'), type.lastIndexOf('}')];
  return open >= 0 && close > open ? `${type.slice(0, open)}{…}${type.slice(close + 1)}` : type;
}

export function defaultOf(declaration: Declaration): string | undefined {
  return 'default' in declaration ? declaration.default : undefined;
}

export function words(...list: (string | undefined)[]): string {
  return list.filter(Boolean).join(' ');
}

/** The anchor, and the conditions that a declaration has beyond those of the page's subject. */
export function marksOf({ subject }: PageBuilder, { declaration, ancestors }: Located): Marks {
  const outer = subject.owner?.declaration;
  const guards = directivesFor(declaration.conditions, outer?.conditions);
  const block = ancestors.findLast((ancestor) => ancestor.kind === 'generate');
  const label = block && [block.name, block.scheme].filter(Boolean).join(': ');
  if (label) guards.push(shorten(label, 80));
  return { id: subject.ids.get(declaration), guards, inactive: declaration.inactive && !outer?.inactive };
}

/** The directives that conditions stand for, without those at the start that are `shared`. Of many, the innermost. */
export function directivesFor(conditions: readonly string[] = [], shared: readonly string[] = []): string[] {
  let first = 0;
  while (first < shared.length && shared[first] === conditions[first]) first++;
  const leftOut = Math.max(0, conditions.length - first - MOST_CONDITIONS);
  const directives = conditions.slice(first + leftOut).map(directiveFor);
  return leftOut > 0 ? [`${leftOut} more`, ...directives] : directives;
}

/** The tree writes the branch of an `ifndef A` as `!A`. */
function directiveFor(condition: string): string {
  return condition.startsWith('!') && !condition.includes(' ') && !condition.includes('(')
    ? `ifndef ${condition.slice(1)}`
    : `ifdef ${condition}`;
}
