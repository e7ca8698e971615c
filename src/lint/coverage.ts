import type { Declaration, DeclarationKind } from '../index.js';
import type { Located, Settings } from '../project/index.js';
import { memoize } from './collections.js';
import type { RuleContext } from './rule.js';
import { wrongSetting } from './wording.js';

/** Of the declarations that must be documented, how many are. */
export interface Coverage {
  /** How many have a description. */
  documented: number;
  /** How many must have one. */
  total: number;
}

/** What `unit` stands for among the kinds to document. */
const UNITS: readonly DeclarationKind[] = ['module', 'interface', 'program', 'entity'];

const KINDS: readonly DeclarationKind[] = [
  ...UNITS,
  ...(['component', 'architecture', 'package', 'class', 'modport', 'generate', 'process', 'assignment'] as const),
  ...(['port', 'argument', 'parameter', 'constant', 'signal', 'field', 'member', 'type', 'macro'] as const),
  ...(['function', 'task', 'procedure', 'instance'] as const),
  ...(['alias', 'configuration', 'context', 'view', 'attribute', 'file', 'checker', 'bind'] as const),
  ...(['covergroup', 'coverpoint', 'property', 'sequence', 'assertion', 'constraint', 'clocking'] as const),
];

/** The kinds that the names of `requireDocs` stand for. A wrong name throws. */
export function kindsToDocument(
  settings: Settings,
  names: readonly string[] = ['unit', 'port', 'parameter'],
): Set<DeclarationKind> {
  const kinds = names.flatMap((name) => {
    const kind = name === 'unit' ? UNITS : KINDS.find((known) => known === name);
    if (kind) return kind;
    throw wrongSetting(
      settings,
      name,
      `'${name}' is no kind of declaration to require docs for. Expected unit, ${KINDS.join(', ')}.`,
    );
  });
  return new Set(kinds);
}

/** The declarations of a file that must be documented, and whether each is. */
export const documentationOf = memoize(
  ({ declarations, requireDocs, settings }: RuleContext) =>
    declarations
      .filter((located) => needsDescription(located, requireDocs))
      .map((located) => ({
        located,
        isDocumented: hasDescription(located.declaration) || (settings?.groupDocs === true && isUnderHeading(located)),
      })),
  new WeakMap(),
);

function needsDescription({ declaration, ancestors }: Located, required: ReadonlySet<DeclarationKind>): boolean {
  if (!required.has(declaration.kind)) return false;
  const parent = ancestors.at(-1);
  // A package body, or a method outside its class as in `function fifo::push`, is documented where it is declared.
  if (declaration.kind === 'package') return !declaration.qualifiers?.includes('body');
  if (declaration.kind === 'function' || declaration.kind === 'task') return !declaration.name.includes('::');
  if (declaration.kind !== 'port' && declaration.kind !== 'parameter') return true;
  // A modport, view or component repeats what is documented elsewhere.
  if (!parent || parent.kind === 'modport' || parent.kind === 'view') return false;
  return UNITS.includes(parent.kind) || required.has(parent.kind);
}

/** Tags alone, such as `@author`, describe nothing. */
function hasDescription({ doc }: Declaration): boolean {
  return doc !== undefined && (doc.text !== '' || doc.blocks.length > 0);
}

function isUnderHeading({ declaration, ancestors }: Located): boolean {
  const parent = ancestors.at(-1);
  return parent !== undefined && groupedNamesOf(parent).has(declaration.name);
}

const groupedNamesOf = memoize(
  ({ groups = [] }: Declaration) => new Set(groups.flatMap(({ members }) => members)),
  new WeakMap(),
);

/** The share in percent. A design with nothing to document is fully documented. */
export function percentOf({ documented, total }: Coverage): number {
  return total === 0 ? 100 : (100 * documented) / total;
}
