import { slug } from '../page/build.js';
import type { Block, Page, PageSection } from '../page/page.js';

/** The parts that a page may have. After the first two, each is the name of a section. */
const PARTS = [
  'description',
  'facts',
  'symbol',
  'parameters',
  'ports',
  'modports',
  'instances',
  'state-machines',
  'units',
  'classes',
  'types',
  'views',
  'constants',
  'signals',
  'fields',
  'files',
  'aliases',
  'attributes',
  'constraints',
  'functions',
  'components',
  'macros',
  'clocking-blocks',
  'sequences',
  'properties',
  'assertions',
  'covergroups',
  'binds',
  'processes',
  'assignments',
  'generate-blocks',
  'architecture',
  'instantiated-by',
  'instantiation',
];

/** The words that VHDL and classes have for a part. */
const SYNONYMS = new Map([
  ['generics', 'parameters'],
  ['subprograms', 'functions'],
  ['methods', 'functions'],
  ['tasks', 'functions'],
]);

/** Says that no page has a part. */
export class PartError extends RangeError {}

/** Whether some parts, or the whole page, may show a schematic or a state diagram. */
export function needsGraphs(names: readonly string[] | undefined): boolean {
  return names?.some((name) => ['instances', 'state-machines', 'architecture'].includes(slug(name))) ?? true;
}

/**
 * The blocks of the parts, in the order of `names`. A part that this page lacks gives nothing, and one that no page has is
 * a `PartError`. An only section is given without its title, which is left to the document around it.
 */
export function selectParts({ blocks }: Page, names: readonly string[], keepTitle: boolean): Block[] {
  const parts = [...new Set(names.map((name) => SYNONYMS.get(slug(name)) ?? slug(name)))];
  const selected = parts.flatMap((part): Block[] => {
    if (part === 'description') return blocks.filter(({ type }) => !['section', 'fold', 'facts'].includes(type));
    if (part === 'facts') return blocks.filter(({ type }) => type === 'facts');
    const sections = sectionsOf(blocks, part);
    if (sections.length > 0 || PARTS.includes(part)) return sections;
    throw new PartError(`There is no part '${part}'. The parts are: ${PARTS.join(', ')}.`);
  });
  const [first] = selected;
  const isAlone = parts.length === 1 && selected.length === 1;
  return !keepTitle && isAlone && first.type === 'section' ? first.blocks : selected;
}

/** A part may lie inside a fold or the section of an architecture. */
function sectionsOf(blocks: readonly Block[], part: string): PageSection[] {
  return blocks.flatMap((block) => {
    if (block.type === 'section' && block.name === part) return [block];
    const holdsParts = block.type === 'fold' || (block.type === 'section' && block.name === 'architecture');
    return holdsParts ? sectionsOf(block.blocks, part) : [];
  });
}
