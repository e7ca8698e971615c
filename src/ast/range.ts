/** A place in the decoded text. */
export interface Position {
  /** From 0, in UTF-16 units. */
  offset: number;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. A tab counts as one. */
  column: number;
}

/** A stretch of the decoded text. */
export interface Range {
  /** The first character. */
  start: Position;
  /** The place after the last character. */
  end: Position;
  /** Only in a project: the included file that the range lies in, where that is not the file of the tree. */
  path?: string;
}
