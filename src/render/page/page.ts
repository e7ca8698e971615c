import type { RootContent } from 'mdast';

/** What pages are written in. */
export type Format = 'html' | 'markdown';

/** What a page says, in any format. Every string is plain text, but a figure's `svg` and a listing's `html`. */
export interface Page {
  title: string;
  /** Stands before the title: `module`, `class`. */
  kind?: string;
  /** What holds the page's subject, outermost first. */
  parents?: Label[];
  subtitle?: string;
  source?: Label;
  blocks: Block[];
  neighbours?: Neighbours;
  /** The diagrams, by the address that the `image` nodes in the blocks give them. */
  figures?: Figures;
}

/** What else is in the folder of a page's subject. The subject itself is the label without an address. */
export interface Neighbours {
  folder: Label;
  labels: Label[];
}

export type Figures = ReadonlyMap<string, { svg: string; width: number }>;

export type Block = RootContent | PageSection | Fold | PageItem | Table | Facts | TreeView | Snippet | Listing;

/** Text that is a link where it has an address. */
export interface Label {
  text: string;
  url?: string;
}

/** Source text in which some names are links. */
export interface LinkedCode {
  type: 'expression';
  parts: (Label & { role?: 'keyword' | 'name' | 'result' })[];
}

export type Cell = LinkedCode | RootContent[];

export interface PageSection {
  type: 'section';
  /** Its anchor, which is unique in the page. */
  id: string;
  /** What it holds, in the same word for every language and page: `parameters`, `ports`, `state-machines`. */
  name: string;
  title: string;
  blocks: Block[];
}

/** Blocks that few readers want. A format that can fold them shows only the title at first, and the others show all. */
export interface Fold {
  type: 'fold';
  title: string;
  blocks: Block[];
}

/** What an item and a row say about the declaration that they show. */
export interface Marks {
  id?: string;
  /** The `ifdef` conditions and generate blocks around it. */
  guards?: string[];
  inactive?: boolean;
}

/** A declaration that needs more room than a row: a subroutine, a type, a macro. */
export interface PageItem extends Marks {
  type: 'item';
  id: string;
  title: string;
  signature: LinkedCode;
  language: string;
  sourceUrl?: string;
  blocks: Block[];
}

export interface Table {
  type: 'rows';
  columns: Column[];
  rows: Row[];
}

export interface Column {
  title: string;
  role: 'name' | 'word' | 'code' | 'value' | 'number' | 'prose';
}

export interface Row extends Marks {
  /**
   * A `group` heads the rows under it and spans the table, and its cells are its title and its prose. `inner` rows belong
   * to the row above them.
   */
  role?: 'group' | 'bus' | 'inner';
  /** How many headings it stands under. Default: 0. */
  depth?: number;
  /** The fields or members of its type. Only a format that can fold shows them, since the type's own page has them too. */
  details?: Table;
  cells: Cell[];
}

export interface Facts {
  type: 'facts';
  facts: { name: string; value: Cell }[];
}

export interface TreeView {
  type: 'tree';
  branches: TreeLine[];
}

export interface TreeLine {
  label: Label;
  /** The names of the instances. */
  detail?: string;
  summary?: string;
  branches: TreeLine[];
}

/** Code that is meant to be copied. */
export interface Snippet {
  type: 'snippet';
  language: string;
  code: string;
}

/** Highlighted source. Only HTML pages have one. */
export interface Listing {
  type: 'listing';
  html: string;
}
