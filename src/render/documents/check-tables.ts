import type { Declaration, DeclarationKind, WrittenTable } from '../../index.js';
import { findColumns, hasWildcard, namesInCell, standsFor, type Columns, type WrittenName } from './columns.js';
import { directionIn, otherDefault, otherDirection, otherWidth, rangeInType, type Checked } from './compare-cells.js';
import { plainText } from './document-contents.js';

/** The parts that a table can be checked against. */
export const CHECKED_PARTS = new Map<string, DeclarationKind>([
  ['parameters', 'parameter'],
  ['generics', 'parameter'],
  ['ports', 'port'],
  ['constants', 'constant'],
]);

/** A table, the line of its marker, and the kinds that the marker names. */
export interface MarkedTable {
  line: number;
  kinds: DeclarationKind[];
  /** The names, with or without wildcards, that the marker sets aside. */
  ignored: string[];
  table: WrittenTable;
}

type Report = (line: number, code: string, message: string) => void;

/** Reports a finding about a name, unless a marker sets that name aside. */
type ReportName = (name: string, ...finding: Parameters<Report>) => void;

/** Compares the tables that one document has for a unit with it. A name is missing only if none of them has it. */
export function checkTables(tables: readonly MarkedTable[], checked: Checked, report: Report): void {
  const { unit } = checked;
  const listed = new Set<string>();
  const firstLines = new Map<DeclarationKind, number>();
  const isIgnored = (name: string): boolean =>
    tables.some(({ ignored }) => ignored.some((text) => standsFor(text, name, checked.isVhdl)));
  const reportName: ReportName = (name, ...finding) => {
    if (!isIgnored(name)) report(...finding);
  };
  for (const { line, kinds, table } of tables) {
    const found = checkRows(table, kinds.length > 0 ? kinds : ['parameter', 'port'], checked, reportName);
    for (const { name } of found) listed.add(name);
    // A marker without parts is about the kinds that its table turns out to list.
    const wanted = kinds.length > 0 ? kinds : found.map(({ kind }) => kind).filter((kind) => kind !== 'constant');
    for (const kind of wanted) if (!firstLines.has(kind)) firstLines.set(kind, line);
  }
  for (const { kind, name, inactive } of unit.children) {
    const line = firstLines.get(kind);
    if (line === undefined || inactive || listed.has(name) || name.startsWith('`')) continue;
    listed.add(name);
    reportName(name, line, 'missing-row', `The ${wordFor(kind, checked)} '${name}' of '${unit.name}' has no row.`);
  }
}

function wordFor(kind: DeclarationKind, { isVhdl }: Checked): string {
  return isVhdl && kind === 'parameter' ? 'generic' : kind;
}

/** Gives the declarations that the table lists. */
function checkRows(
  { rows }: WrittenTable,
  kinds: DeclarationKind[],
  checked: Checked,
  report: ReportName,
): Declaration[] {
  const { unit, isVhdl } = checked;
  // A table of parameters may list those that an instance cannot set.
  const declared = unit.children.filter(
    ({ kind }) => kinds.includes(kind) || (kind === 'constant' && kinds.includes('parameter')),
  );
  const buses = 'buses' in unit && kinds.includes('port') ? unit.buses : [];
  const named = (text: string): Declaration[] => {
    const members = buses.find(({ name }) => name === text)?.ports;
    return declared.filter(({ name }) => members?.includes(name) || standsFor(text, name, isVhdl));
  };
  const namesIn = (cell = ''): WrittenName[] => namesInCell(cell, (text) => named(text).length > 0);
  const hasKnownName = (cell?: string): boolean => namesIn(cell).some(({ text }) => named(text).length > 0);
  const columns = findColumns(rows[0]?.cells ?? []);
  // Without a title that we know, the names are in the column where the last row has a declared one.
  const nameColumn = columns.name ?? Math.max(0, rows.at(-1)?.cells.findIndex(hasKnownName) ?? 0);
  const hasHeader = columns.name !== undefined || !hasKnownName(rows[0]?.cells[nameColumn]);
  // A macro that is not defined may declare any name.
  const isComplete = !declared.some(({ name }) => name.startsWith('`'));
  return rows.slice(hasHeader ? 1 : 0).flatMap(({ line, cells }) => {
    const names = namesIn(cells[nameColumn]);
    return names.flatMap((name) => {
      const found = named(name.text);
      const holders = found.length > 0 ? [] : declared.filter((holder) => hasField(holder, name.text, checked));
      if (holders.length > 0) return holders;
      if (found.length === 0 && isComplete && !isHeading(cells, nameColumn)) {
        const what = kinds.map((kind) => wordFor(kind, checked)).join(' or ');
        report(name.text, line, 'unknown-name', `'${unit.name}' has no ${what} '${name.text}'.`);
      }
      // The cells beside `data_*` are about a whole bus, and a name that each branch of an `ifdef` declares has no one truth.
      if (found.length === 1 && !hasWildcard(name.text)) {
        // Rows such as `ctrl[0]` and `ctrl[7:1]` each give the width of a part.
        const isSlice = rows.filter((row) => row.cells[nameColumn]?.includes(`${name.text}[`)).length > 1;
        const claims = claimsOf(cells, columns, name.range, names.length);
        if (isSlice) claims.width = '';
        for (const { code, message } of wrongClaims(found[0], claims, checked)) report(name.text, line, code, message);
      }
      return found;
    });
  });
}

/** A table may list the fields of a struct or record in its place: `cfg.depth`, or for a parameter just `depth`. */
function hasField(holder: Declaration, written: string, { isVhdl, numbers }: Checked): boolean {
  const [first, field = holder.kind === 'parameter' ? first : ''] = written.split('.');
  const type = numbers.typeOf(holder);
  if (written.includes('.') && !standsFor(first, holder.name, isVhdl)) return false;
  if (!type) return written.includes('.');
  return type.kind !== 'enum' && type.declaration.children.some(({ name }) => standsFor(field, name, isVhdl));
}

/** A row such as `| **Clocks** | | |`, or one that repeats the titles. */
function isHeading(cells: readonly string[], nameColumn: number): boolean {
  const name = cells[nameColumn];
  const isAlone = cells.length > 1 && cells.every((cell, index) => index === nameColumn || !/[\p{L}\p{N}]/u.test(cell));
  return (isAlone && !/`|\w_\w/.test(name)) || findColumns(cells).description !== undefined;
}

type Claims = Record<'direction' | 'width' | 'default', string>;

/** What a row says. Beside several names, `in/out` and `8/1` say something else of each, and are passed over. */
function claimsOf(cells: readonly string[], columns: Columns, range: string | undefined, nameCount: number): Claims {
  const cell = (column: keyof Columns): string => {
    const text = plainText(cells[columns[column] ?? -1] ?? '');
    return nameCount > 1 && /[/,\n]/.test(text) ? '' : text.replace(/\s+/g, ' ');
  };
  return {
    direction: directionIn(cell('direction')) ? cell('direction') : cell('type'),
    width: cell('width') || (rangeInType(cell('type')) ?? rangeInType(range ?? '') ?? ''),
    default: cell('default'),
  };
}

function wrongClaims(declaration: Declaration, claims: Claims, checked: Checked): { code: string; message: string }[] {
  const isPort = declaration.kind === 'port';
  const truths = {
    direction: isPort ? otherDirection(claims.direction, declaration) : undefined,
    width: isPort ? otherWidth(claims.width, declaration, checked) : undefined,
    default: otherDefault(claims.default, declaration, checked),
  };
  const wrong = (['direction', 'width', 'default'] as const).filter((what) => truths[what] !== undefined);
  return wrong.map((what) => ({
    code: `wrong-${what}`,
    message: `The ${what} of '${declaration.name}' is ${truths[what]} in the source, not ${claims[what]}.`,
  }));
}
