import type { RootContent } from 'mdast';

/** What pages are written in. */
export type Format = 'html' | 'markdown';

/** What a page says, in either format. Every string is plain text, but a figure's `svg` and a listing's `html`. */
export interface Page {
  title: string;
  /** Stands before the title: `module`, `class`. */
  kind?: string;
  /** What holds the page's subject, outermost first. */
  parents?: Label[];
  subtitle?: string;
  source?: Label;
  blocks: Block[];
  /** The diagrams, by the address that the `image` nodes in the blocks give them. */
  figures?: Figures;
}

export type Figures = ReadonlyMap<string, { svg: string; width: number }>;

export type Block = RootContent | Section | Item | Table | Facts | Tree | Snippet | Listing;

/** Text that is a link where it has an address. */
export interface Label {
  text: string;
  url?: string;
}

/** Source text in which some names are links. */
export interface Expression {
  type: 'expression';
  parts: (Label & { role?: 'keyword' | 'name' })[];
}

export type Cell = Expression | RootContent[];

export interface Section {
  type: 'section';
  id: string;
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
export interface Item extends Marks {
  type: 'item';
  id: string;
  title: string;
  signature: Expression;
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
  role: 'name' | 'word' | 'code' | 'value' | 'prose';
}

export interface Row extends Marks {
  /** A `group` heads the rows under it and spans the table, and its cells are its title and its prose. `inner` rows belong to the row above them. */
  role?: 'group' | 'bus' | 'inner';
  /** How many headings it stands under. Default: 0. */
  depth?: number;
  cells: Cell[];
}

export interface Facts {
  type: 'facts';
  facts: { name: string; value: Cell }[];
}

export interface Tree {
  type: 'tree';
  branches: Branch[];
}

export interface Branch {
  label: Label;
  /** The names of the instances. */
  detail?: string;
  summary?: string;
  branches: Branch[];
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
