import type { Declaration, DeclarationKind } from '../../index.js';
import type { Located } from '../../project/index.js';
import { namesIn, shapeOfType } from '../code-facts.js';
import { shorten } from '../page/build.js';
import type { LinkedCode, Marks } from '../page/page.js';
import type { PageBuilder } from './page-builder.js';

/** A lookup table's thousand entries belong in the source view, which each name links to. */
const LONGEST = 240;

const MOST_CONDITIONS = 12;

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
export function expression(builder: PageBuilder, source: string | undefined, from: Located): LinkedCode {
  const parts: LinkedCode['parts'] = [];
  if (!source) return { type: 'expression', parts };
  const shown = shorten(source, LONGEST);
  let written = 0;
  for (const { name, start, end } of namesIn(shown, from.file.language)) {
    const target = builder.lookUp(name, from);
    if (!target || target.declaration === from.declaration || !LINKED_KINDS.has(target.declaration.kind)) continue;
    if (start > written) parts.push({ text: shown.slice(written, start) });
    parts.push({ text: shown.slice(start, end), url: builder.around.urlOf(target) });
    written = end;
  }
  if (written < shown.length) parts.push({ text: shown.slice(written) });
  return { type: 'expression', parts };
}

/** The type with its qualifiers and unpacked dimensions. */
export function typeOf(located: Located): string {
  const { declaration } = located;
  const qualifiers = 'qualifiers' in declaration ? declaration.qualifiers?.join(' ') : undefined;
  return words(qualifiers, withoutBody(located), 'dimensions' in declaration ? declaration.dimensions : undefined);
}

/** A declaration's type. That of an enumeration, struct or record lacks the list of what it holds, which has a table. */
export function withoutBody({ declaration, file }: Located): string {
  const type = ('type' in declaration && declaration.type) || '';
  if (declaration.children.length === 0) return type;
  const { base, body } = shapeOfType(type, file.language);
  if (body) return `${type.slice(0, body.start)}…${type.slice(body.end)}`;
  return file.language === 'vhdl' ? base : type;
}

export function defaultOf(declaration: Declaration): string | undefined {
  return 'default' in declaration ? declaration.default : undefined;
}

export function words(...list: (string | undefined)[]): string {
  let line = '';
  for (const word of list) if (word) line = line ? `${line} ${word}` : word;
  return line;
}

/** The anchor, and the conditions that a declaration has beyond those of the page's subject. */
export function marksOf({ subject }: PageBuilder, { declaration, ancestors }: Located): Marks {
  const outer = subject.owner?.declaration;
  const guards = declaration.conditions ? directivesFor(declaration.conditions, outer?.conditions) : [];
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
