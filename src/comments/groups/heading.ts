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
  /** Whether an empty line follows a plain heading. Its members may then have empty lines between them too. */
  isDetached?: boolean;
}

/** The depth of each way to write a heading, from the outermost in. */
export const DEPTH = {
  /** `@name Keypad` and `Group: Keypad`. */
  named: 0,
  /** A title with rulers of `=`, `*`, `#` or `/` above or below it. */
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

/** The depth of a heading whose rulers repeat `character`. */
export function depthOfRuler(character: string): number {
  return '-~_.─'.includes(character) ? DEPTH.lightRulers : DEPTH.heavyRulers;
}
