import type { Declaration } from '../../index.js';
import type { Evaluation, Located } from '../../project/index.js';
import { isOneToken } from '../code-facts.js';
import { drawWaveDrom } from '../diagrams/index.js';
import { code, facts, plain, shorten, table } from '../page/build.js';
import type { Block, Cell, Column, LinkedCode, Row, Table } from '../page/page.js';
import { defaultOf, expression, typeOf } from './expressions.js';
import { childrenOf } from './members.js';
import type { PageBuilder } from './page-builder.js';

export const WIDTH: Column = { title: 'Width', role: 'number' };

const DETAIL_COLUMNS: Column[] = [
  { title: 'Name', role: 'name' },
  WIDTH,
  { title: 'Type', role: 'code' },
  { title: 'Value', role: 'value' },
  { title: 'Description', role: 'prose' },
];

/** A longer number tells a reader less than the expression that it comes from. */
const LONGEST_VALUE = 24;
const MOST_DETAIL_ROWS = 100;
const MOST_DRAWN_BITS = 512;
const LANE_BITS = 32;

/** One record is the type of thousands of ports in some projects, so they share its table. */
const detailTables = new WeakMap<Evaluation, Map<Declaration, Table | undefined>>();

export function widthCell(builder: PageBuilder, { declaration }: Located): Cell {
  const bits = builder.around.evaluation.bitsOf(declaration);
  if (bits !== undefined) builder.hasNumbers = true;
  return plain(bits?.toString());
}

/** The default or value as it is written, and beside it what it comes to, as in `2 * WIDTH = 64`. */
export function valueCell(builder: PageBuilder, member: Located): LinkedCode {
  const source = defaultOf(member.declaration);
  const cell = expression(builder, source, member);
  const isLiteral =
    source !== undefined &&
    cell.parts.every(({ url }) => url === undefined) &&
    isOneToken(source, member.file.language);
  const value = isLiteral ? undefined : builder.around.evaluation.valueOf(member.declaration);
  if (value === undefined || value === source || value.length > LONGEST_VALUE) return cell;
  builder.hasNumbers = true;
  cell.parts.push(source ? { text: ` = ${value}`, role: 'result' } : { text: value });
  return cell;
}

/** The fields or members of a port's type, without links, so that the table is the same on every page. */
export function detailsOf(builder: PageBuilder, port: Located): Table | undefined {
  const { evaluation } = builder.around;
  const type = evaluation.typeOf(port.declaration)?.declaration;
  if (!type) return undefined;
  const known = detailTables.get(evaluation) ?? new Map<Declaration, Table | undefined>();
  if (!known.has(type)) {
    const rows = detailRows(builder, type, 0);
    const more = rows.splice(MOST_DETAIL_ROWS).length;
    if (more > 0) rows.push({ role: 'group', cells: [plain(`and ${more} more`), []] });
    detailTables.set(evaluation, known.set(type, table(DETAIL_COLUMNS, rows).at(0)));
  }
  return known.get(type);
}

/** A struct in a struct is unfolded too, as the channels of a bus are, but no deeper. */
function detailRows(builder: PageBuilder, type: Declaration, depth: number): Row[] {
  const { evaluation, project } = builder.around;
  const located = project.locate(type);
  return (located ? childrenOf(located) : []).flatMap((part): Row[] => {
    const { declaration } = part;
    const cells = [
      code(declaration.name),
      plain(evaluation.bitsOf(declaration)?.toString()),
      code(shorten(typeOf(part), 80)),
      code(shorten(defaultOf(declaration) ?? evaluation.valueOf(declaration) ?? '', 40)),
      plain(declaration.doc?.summary),
    ];
    const inner = depth === 0 && declaration.kind === 'field' ? evaluation.typeOf(declaration) : undefined;
    return [{ depth, cells }, ...(inner && inner.kind !== 'enum' ? detailRows(builder, inner.declaration, 1) : [])];
  });
}

/** The width of a type, and the bit fields of a packed struct. */
export function typeLayout(builder: PageBuilder, type: Located): Block[] {
  const bits = builder.around.evaluation.bitsOf(type.declaration);
  if (bits === undefined) return [];
  const width = facts([{ name: 'Width', value: plain(bits === 1 ? '1 bit' : `${bits} bits`) }]);
  return [...width, ...(bits <= MOST_DRAWN_BITS ? bitFields(builder, type.declaration, bits) : [])];
}

function bitFields({ around: { evaluation }, figures }: PageBuilder, type: Declaration, bits: number): Block[] {
  const shape = evaluation.typeOf(type);
  if (shape?.declaration !== type || shape.kind !== 'struct' || !shape.isPacked || shape.isArray) return [];
  // WaveDrom starts at bit 0, which is in the last field.
  const fields = type.children.filter(({ inactive }) => !inactive).toReversed();
  const reg = fields.map((field) => ({ name: field.name, bits: evaluation.bitsOf(field) ?? 0 }));
  if (reg.length < 2 || reg.reduce((total, field) => total + field.bits, 0) !== bits) return [];
  const lanes = Math.ceil(bits / LANE_BITS);
  const diagram = { reg, config: { lanes, bits: lanes > 1 ? lanes * LANE_BITS : bits, hspace: 860, fontsize: 12 } };
  const drawing = drawWaveDrom({ kind: 'reg', diagram }, { id: `bits${figures.drawn.size}` });
  const figure = figures.add('bits', 'svg' in drawing ? { ...drawing, title: `Bit fields of ${type.name}` } : drawing);
  return figure ? [figure] : [];
}
