import type { DeclarationKind } from '../../index.js';
import { fold } from '../page/build.js';
import type { Block } from '../page/page.js';
import { isMadeByMacro } from './classes.js';
import type { Member } from './members.js';
import type { PageBuilder } from './page-builder.js';

/** Only the author of one of these needs what it declares. In an interface or a package, that is what others use. */
const KINDS_WITH_INSIDES: ReadonlySet<DeclarationKind> = new Set([
  'module',
  'entity',
  'architecture',
  'program',
  'checker',
]);

/**
 * Lists members with `list`, and folds those that a reader seldom wants: in a unit those without a comment, and in a class
 * those that a macro made. A format that cannot fold gets one list.
 */
export function withInsidesFolded<M extends Member>(
  builder: PageBuilder,
  members: readonly M[],
  list: (members: readonly M[], isFolded: boolean) => Block[],
): Block[] {
  const kind = builder.subject.owner?.declaration.kind;
  if (!builder.around.inlineFigures || !kind || (kind !== 'class' && !KINDS_WITH_INSIDES.has(kind)))
    return list(members, false);
  const shown: M[] = [];
  const folded: M[] = [];
  for (const member of members) {
    const isFolded = kind === 'class' ? isMadeByMacro(builder.around.project, member) : !hasComment(member);
    (isFolded ? folded : shown).push(member);
  }
  const title = `${folded.length}${shown.length > 0 ? ' more' : ''} ${kind === 'class' ? 'from macros' : 'without a comment'}`;
  return [...list(shown, false), ...fold(title, list(folded, true))];
}

/** Its own, one on a field or an argument, or the prose of a heading above it. */
function hasComment({ declaration: { doc, children }, headings }: Member): boolean {
  return doc !== undefined || children.some((child) => child.doc) || headings.some((heading) => heading.doc);
}
