import type {
  Alias,
  Assertion,
  Assignment,
  Bind,
  Bus,
  Clocking,
  Constraint,
  Declaration,
  Generate,
  Modport,
  Process,
} from '../../index.js';
import type { Located } from '../../project/index.js';
import { groupBy } from '../diagrams/collections.js';
import { code, plain, shorten, sortedBy, table } from '../page/build.js';
import type { Block, Cell, Column, Row, Table } from '../page/page.js';
import { defaultOf, expression, marksOf, typeOf, words } from './expressions.js';
import { partsOf, underHeadings, type Member } from './members.js';
import { detailsOf, valueCell, WIDTH, widthCell } from './numbers.js';
import type { PageBuilder } from './page-builder.js';
import { busesOf, listsPorts } from './subject.js';

export const NAME: Column = { title: 'Name', role: 'name' };
export const DESCRIPTION: Column = { title: 'Description', role: 'prose' };

const LONGEST_HEAD = 160;

const VHDL_MODES: Record<string, string> = { input: 'in', output: 'out' };

/** A row or more for each member, with a row for each heading above its members. */
export function groupedRows<T extends Member>(
  builder: PageBuilder,
  members: readonly T[],
  rowsOf: (member: T) => Row[],
): Row[] {
  return underHeadings<T, Row>(
    members,
    (member, depth) => {
      const rows = rowsOf(member);
      for (const row of rows) row.depth = (row.depth ?? 0) + depth;
      return rows;
    },
    (heading, content, depth) => {
      const cells = [plain(heading.title), builder.headingProse(heading, members[0])];
      return [{ role: 'group', depth, cells }, ...content()];
    },
  );
}

/** A row with the name, which links to the source, then `cells`, then the description. */
export function memberRow(builder: PageBuilder, member: Located, cells: Cell[], name = member.declaration.name): Row {
  const label = code(name || `line ${member.declaration.range.start.line}`, builder.sourceUrlOf(member));
  const { id, guards, inactive } = marksOf(builder, member);
  const all = [label, ...cells, builder.doc(member)];
  // Callers set some of these later. Rows that have them all from the start share one shape, which is faster.
  return { id, guards, inactive, role: undefined, depth: 0, cells: all, details: undefined };
}

/** A table of names, then `columns`, then descriptions. */
export function memberTable<T extends Member>(
  builder: PageBuilder,
  members: readonly T[],
  columns: Column[],
  cellsOf: (member: T) => Cell[],
): Table[] {
  const rows = groupedRows(builder, members, (member) => [memberRow(builder, member, cellsOf(member))]);
  return table([NAME, ...columns, DESCRIPTION], rows);
}

export function directionOf(declaration: Declaration, { file }: Located): string | undefined {
  if (!('direction' in declaration)) return undefined;
  return (file.language === 'vhdl' && VHDL_MODES[declaration.direction]) || declaration.direction;
}

function valueColumns(valueTitle: string): Column[] {
  return [
    NAME,
    { title: 'Direction', role: 'word' },
    WIDTH,
    { title: 'Type', role: 'code' },
    { title: valueTitle, role: 'value' },
    DESCRIPTION,
  ];
}

function valueRow(builder: PageBuilder, member: Located, withNumbers = true): Row {
  const { declaration } = member;
  return memberRow(builder, member, [
    plain(directionOf(declaration, member)),
    withNumbers ? widthCell(builder, member) : [],
    expression(builder, typeOf(member), member),
    withNumbers ? valueCell(builder, member) : expression(builder, defaultOf(declaration), member),
  ]);
}

/** Anything that has a type and a value: parameters, constants, signals, fields, arguments. */
export function valueTable(
  builder: PageBuilder,
  members: readonly Member[],
  valueTitle: string,
  withNumbers = true,
): Block[] {
  const rows = valueRows(builder, members, withNumbers);
  return rows.length > 0 ? [...builder.numbersNote(), ...table(valueColumns(valueTitle), rows)] : [];
}

function valueRows(builder: PageBuilder, members: readonly Member[], withNumbers: boolean): Row[] {
  return groupedRows(builder, members, (member) => {
    const row = valueRow(builder, member, withNumbers);
    const parts = partsOf(member);
    if (parts.length === 0) return [row];
    const inner = valueRows(builder, parts, withNumbers);
    for (const part of inner) part.role ??= 'inner';
    return [row, ...inner];
  });
}

/** The ports in their order, each bus as a row above its own. */
export function portTable(builder: PageBuilder, unit: Located, ports: readonly Member[]): Block[] {
  if (ports.length === 0) return [];
  const buses = busesOf(unit.declaration);
  const busOf = new Map(buses.flatMap((bus) => bus.ports.map((name) => [name, bus])));
  const waiting = new Set(buses);
  const busRow = (bus: Bus): Row => {
    const size = `bus of ${bus.ports.length} ${bus.ports.length === 1 ? 'port' : 'ports'}`;
    const description = bus.doc ? builder.doc(unit, bus.doc) : [];
    const cells = [code(bus.name), plain(bus.direction), [], plain(size), [], description];
    return { id: builder.subject.ids.get(bus), role: 'bus', cells };
  };
  const rows = groupedRows(builder, ports, (port) => {
    const bus = busOf.get(port.declaration.name);
    const rows = bus && waiting.delete(bus) ? [busRow(bus)] : [];
    if (bus && !listsPorts(bus)) return rows;
    const row = valueRow(builder, port);
    if (builder.around.inlineFigures) row.details = detailsOf(builder, port);
    if (bus) row.role = 'inner';
    rows.push(row);
    return rows;
  });
  return [...builder.numbersNote(), ...table(valueColumns('Default'), rows.concat([...waiting].map(busRow)))];
}

export function modportTable(builder: PageBuilder, modports: readonly Member<Modport>[]): Table[] {
  return memberTable(builder, modports, [{ title: 'Ports', role: 'code' }], (modport) => {
    const byDirection = groupBy(modport.declaration.children, (port) => directionOf(port, modport) ?? port.kind);
    const lists = [...byDirection].map(
      ([direction, ports]) => `${direction} ${ports.map(({ name }) => name).join(', ')}`,
    );
    return [code(lists.join('; '))];
  });
}

export function aliasTable(builder: PageBuilder, aliases: readonly Member<Alias>[]): Table[] {
  const columns: Column[] = [
    { title: 'Type', role: 'code' },
    { title: 'Stands for', role: 'code' },
  ];
  return memberTable(builder, aliases, columns, (alias) => {
    const { type, of, signature } = alias.declaration;
    return [
      expression(builder, type ?? signature, alias),
      code(shorten(of, LONGEST_HEAD), builder.urlOfName(of, alias)),
    ];
  });
}

export function bindTable(builder: PageBuilder, binds: readonly Member<Bind>[]): Table[] {
  const columns: Column[] = [
    { title: 'Unit', role: 'name' },
    { title: 'Bound into', role: 'code' },
  ];
  return memberTable(builder, binds, columns, (bind) => {
    const { of, target, instances } = bind.declaration;
    const place = instances ? `${target} : ${instances.join(', ')}` : target;
    return [code(of, builder.urlOfName(of, bind)), code(place, builder.urlOfName(target, bind))];
  });
}

/** A declaration that is told by how it starts. */
export type ListedStatement = Process | Assignment | Generate | Assertion | Clocking | Constraint;

/** `title` heads the column with the start of each. */
export function statementTable(
  builder: PageBuilder,
  statements: readonly Member<ListedStatement>[],
  title: string,
): Table[] {
  return memberTable(builder, statements, [{ title, role: 'code' }], ({ declaration }) => [
    code(shorten(headOf(declaration), LONGEST_HEAD)),
  ]);
}

function headOf(statement: ListedStatement): string {
  switch (statement.kind) {
    case 'assignment':
      return statement.target;
    case 'generate':
      return statement.scheme ?? '';
    case 'assertion':
      return statement.keyword;
    case 'constraint':
      return words(...(statement.qualifiers ?? []));
    case 'clocking':
      return words(...(statement.qualifiers ?? []), statement.sensitivity && `@(${statement.sensitivity})`);
    case 'process': {
      const { keyword, sensitivity } = statement;
      return words(keyword, sensitivity && `${keyword.startsWith('always') ? '@' : ''}(${sensitivity})`);
    }
  }
}

/** Members that have a page of their own, sorted by name. Those under a heading stay together, after the others. */
export function summaryTable(builder: PageBuilder, members: readonly Member[]): Table[] {
  const lists = [...groupBy(members, ({ headings }) => headings.at(-1)).values()];
  lists.sort((a, b) => Math.sign(a[0].headings.length) - Math.sign(b[0].headings.length));
  const sorted = lists.flatMap((list) => sortedBy(list, ({ declaration }) => declaration.name));
  const rows = groupedRows(builder, sorted, (member) => [
    {
      ...marksOf(builder, member),
      cells: [code(member.declaration.name, builder.around.urlOf(member)), plain(member.declaration.doc?.summary)],
    },
  ]);
  return table([NAME, DESCRIPTION], rows);
}
