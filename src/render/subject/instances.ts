import type { Unit } from '../../index.js';
import type { Located } from '../../project/index.js';
import { groupBy } from '../diagrams/collections.js';
import { code, nameList, plain, table } from '../page/build.js';
import type { Block, Column, Table } from '../page/page.js';
import type { PageBuilder } from './page-builder.js';
import { words } from './expressions.js';
import { unitUrlOf } from './graphs.js';
import { ofKind, type Member } from './members.js';
import { UNIT_KINDS } from './subject.js';
import { DESCRIPTION, groupedRows, memberRow, NAME } from './tables.js';

const UNIT: Column = { title: 'Unit', role: 'name' };

const NAMED_INSTANCES = 40;

/** The schematic, unless it is too large to read, and the table of instances. `owner` is a unit or an architecture. */
export function instanceBlocks(builder: PageBuilder, owner: Located, members: Member[]): Block[] {
  const rows = groupedRows(builder, ofKind(members, 'instance'), (member) => {
    const { name, dimensions, of } = member.declaration;
    return [
      memberRow(builder, member, [code(of, unitUrlOf(member.declaration, builder.around))], words(name, dimensions)),
    ];
  });
  const schematic = builder.figure('schematic', builder.graphs.get(owner.declaration), owner);
  return [...schematic, ...table([NAME, UNIT, DESCRIPTION], rows)];
}

export function instantiatedByTable({ around }: PageBuilder, unit: Unit): Table[] {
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
    const origin = code(parent && around.originOf(parent));
    return { cells: [code(name, located && around.urlOf(located)), origin, [...nameList(labels), ...plain(more)]] };
  });
  return table([UNIT, { title: 'In', role: 'code' }, { title: 'Instances', role: 'prose' }], rows);
}
