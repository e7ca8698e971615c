import type { Connection } from '../ast/declaration.js';
import type { Span } from '../source/span.js';
import type { Outline, OutlineNode } from './outline.js';

/** One name of an `import`, `export`, `library`, `use` or `context` clause. The span is that of the name. */
export interface Import extends Span {
  kind: 'import' | 'export' | 'library' | 'use' | 'context';
  /** The parts of the name as written: `['bus_pkg', '*']`, `['ieee', 'numeric_std', 'all']`. */
  path: string[];
}

/** The unit that a VHDL instance or binding names: `entity vendor.ram(fast)`. `use open` has no name. */
export interface Binding {
  kind: 'entity' | 'configuration' | 'component' | 'open';
  library: string | undefined;
  name: string;
  architecture: string | undefined;
}

/** `for u1, u2 : ram use entity work.ram;`, in a declarative part or in a configuration. */
export interface ComponentConfiguration extends Span {
  /** In lower case. `all` and `others` stand for themselves. */
  labels: string[];
  /** As written, without library and package. */
  component: string;
  binding: Binding | undefined;
  /** How the architecture of the bound entity is configured in turn. */
  block: BlockConfiguration | undefined;
}

/** `for rtl … end for;` in a configuration. */
export interface BlockConfiguration extends Span {
  /** An architecture's name, or inside one the label of a block or generate statement, as written. */
  name: string;
  /** Which iterations or which alternative of a generate statement it is for: the `0 to 3` of `lanes(0 to 3)`. */
  index: string | undefined;
  blocks: BlockConfiguration[];
  components: ComponentConfiguration[];
}

/** Where one connection of an instance is written. */
export interface ConnectionSpans {
  connection: Connection;
  isParameter: boolean;
  /** Absent when the connection is made by position. */
  name: Span | undefined;
  /** Empty when nothing is written there. For `.clk` it is the name. */
  value: Span;
}

const OFFSETS_PER_ROW = 4;
const ROWS_PER_PAGE = 256;

/** The offsets of all connections of a file. They are no objects, because a netlist has millions of them. */
export class ConnectionTable {
  count = 0;
  /** In pages, since one array that grows would leave its copies behind. */
  private readonly pages: Int32Array[] = [];

  /** A connection by position has an empty name. */
  add(nameStart: number, nameEnd: number, valueStart: number, valueEnd: number): void {
    const at = (this.count++ % ROWS_PER_PAGE) * OFFSETS_PER_ROW;
    if (at === 0) this.pages.push(new Int32Array(ROWS_PER_PAGE * OFFSETS_PER_ROW));
    const page = this.pages[this.pages.length - 1];
    page[at] = nameStart;
    page[at + 1] = nameEnd;
    page[at + 2] = valueStart;
    page[at + 3] = valueEnd;
  }

  spansAt(row: number): Pick<ConnectionSpans, 'name' | 'value'> {
    const page = this.pages[Math.floor(row / ROWS_PER_PAGE)];
    const [nameStart, nameEnd, start, end] = page.subarray((row % ROWS_PER_PAGE) * OFFSETS_PER_ROW);
    return { name: nameStart === nameEnd ? undefined : { start: nameStart, end: nameEnd }, value: { start, end } };
  }
}

/** The rows of a `ConnectionTable` at which the two lists of an instance start. */
export interface ConnectionRows {
  table: ConnectionTable;
  parameters: number;
  connections: number;
}

/** The parameters and then the connections of an instance or `bind`, with their places. */
export function connectionSpansOf({ details, connectionRows: rows }: OutlineNode): ConnectionSpans[] {
  if (!rows) return [];
  const placed = (list: Connection[] = [], first: number, isParameter: boolean): ConnectionSpans[] =>
    list.map((connection, i) => ({ connection, isParameter, ...rows.table.spansAt(first + i) }));
  return [
    ...placed(details.parameters, rows.parameters, true),
    ...placed(details.connections, rows.connections, false),
  ];
}

const STANDARD_LIBRARIES = ['ieee', 'std'];

/**
 * The packages that a file may need, as written and in order. In SystemVerilog these are the names before `::`, which
 * can also be classes. In VHDL they are the second parts of `use` and `context` clauses, outside `ieee` and `std`.
 */
export function packagesNamedIn({ nodes, tokens, caseSensitive }: Outline, text: string): string[] {
  const names = new Set<string>();
  const addUsed = ({ imports, children, repeats, locals }: OutlineNode): void => {
    for (const { path } of imports ?? []) {
      if (path.length > 1 && !STANDARD_LIBRARIES.includes(path[0].toLowerCase())) names.add(path[1]);
    }
    for (const inner of [children, repeats, locals]) inner?.forEach(addUsed);
  };
  if (!caseSensitive) nodes.forEach(addUsed);
  const { kinds, starts, ends } = tokens;
  for (let i = kinds.indexOf('::'); i >= 0; i = kinds.indexOf('::', i + 1)) {
    if (kinds[i - 1] === 'identifier' && kinds[i - 2] !== '::') names.add(text.slice(starts[i - 1], ends[i - 1]));
  }
  return [...names];
}
