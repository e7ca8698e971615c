import type { Line } from '../parsed-comment.js';

/** A comment that names the declarations under it. */
export interface Heading {
  title: string;
  /** The lines under the title. */
  prose: Line[];
  /** All its lines, rulers included. */
  lines: Line[];
  /** A heading holds those of a greater depth that follow it. */
  depth: number;
  /** Absent where rulers or a command make it a heading: those reach to the next heading. */
  reach?: Reach;
}

/** What tells how far a plain heading reaches. */
export interface Reach {
  /** True when an empty line follows the heading, since its members may then have empty lines between them too. */
  passesEmptyLines: boolean;
  /** True when it cannot be mistaken for the descriptions under it. */
  passesDescriptions: boolean;
  /** True when an empty line stands above it, so that a comment without one is a lesser break. */
  isSetApart: boolean;
  /** True for "Memory interface", whose wires may come in several paragraphs. */
  namesBundle: boolean;
}

/** The depth of each way to write a heading, from the outermost in. */
export const DEPTH = {
  /** `@name Keypad` and `Group: Keypad`. */
  named: 0,
  /** A title with rulers of `=`, `*`, `#` or `/` above or below it. This and the next are a banner's levels. */
  heavyRulers: 1,
  /** The same with rulers of `-`, `~`, `_` or `.`. */
  lightRulers: 2,
  /** `---- Keypad ----`. */
  sideRulers: 3,
  /** A plain heading with another comment between it and its first member. */
  plainAboveComment: 4,
  plain: 5,
} as const;

/** What starts or ends a group for certain: a heading, or one of Doxygen's braces `@{` and `@}`. */
export type GroupMark = Heading | 'open' | 'close';
