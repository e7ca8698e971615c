import { isUnit, type Instance, type Unit } from '../../index.js';
import type { Located } from '../../project/index.js';
import { groupBy } from '../diagrams/collections.js';
import { drawSchematic } from '../diagrams/index.js';
import { code, nameList, plain, table } from '../page/build.js';
import type { Block, Column, Table } from '../page/page.js';
import type { PageContext } from './context.js';
import { words } from './expressions.js';
import { ofKind, UNIT_KINDS, type Member } from './subject.js';
import { bannered, DESCRIPTION, memberRow, NAME } from './tables.js';

const UNIT: Column = { title: 'Unit', role: 'name' };

const NAMED_INSTANCES = 40;

/** The schematic, unless it is too large to read, and the table of instances. `owner` is a unit or an architecture. */
export async function instanceBlocks(context: PageContext, owner: Located, members: Member[]): Promise<Block[]> {
  const { project, inlineFigures } = context.around;
  const instances = ofKind(members, 'instance');
  const urlOf = (instance: Instance): string | undefined => {
    const unit = project.unitOf(instance);
    return unit && context.around.urlOf(unit);
  };
  const rows = bannered(instances, (member) => {
    const { name, dimensions, of } = member.declaration;
    return [memberRow(context, member, [code(of, urlOf(member.declaration))], words(name, dimensions))];
  });
  const list = table([NAME, UNIT, DESCRIPTION], rows);
  const unit = context.subject.owner?.declaration;
  if (instances.length === 0 || !unit || !isUnit(unit)) return list;

  const drawing = await drawSchematic(unit, {
    body: owner.declaration.kind === 'architecture' ? owner.declaration : undefined,
    unitOf: (instance) => project.unitOf(instance)?.declaration,
    urlOf: inlineFigures ? urlOf : undefined,
  });
  return [...context.figure('schematic', drawing, owner), ...list];
}

export function instantiatedByTable({ around }: PageContext, unit: Unit): Table[] {
  const byParent = groupBy(around.project.instancesOf(unit), ({ ancestors }) =>
    ancestors.findLast(({ kind }) => UNIT_KINDS.has(kind) || kind === 'architecture'),
  );
  const rows = [...byParent].map(([parent, instances]) => {
    const located = parent && around.project.locate(parent);
    const name = parent?.kind === 'architecture' ? parent.of : (parent?.name ?? instances[0].file.path);
    const labels = instances
      .slice(0, NAMED_INSTANCES)
      .map((found) => ({ text: found.declaration.name || unit.name, url: around.urlOf(found) }));
    const more = instances.length > labels.length ? ` and ${instances.length - labels.length} more` : '';
    return { cells: [code(name, located && around.urlOf(located)), [...nameList(labels), ...plain(more)]] };
  });
  return table([UNIT, { title: 'Instances', role: 'prose' }], rows);
}
