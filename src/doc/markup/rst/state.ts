import type { BlockContent } from 'mdast';
import type { Lines } from '../../lines.js';
import type { BlockState } from '../markup-reader.js';
import type { Targets } from './targets.js';

/** What the rules share while one comment is read. */
export interface RstState extends BlockState {
  targets: Targets;
  /** The adornments of headings, in the order in which they first appear: that gives their depth. */
  adornments: string[];
  /** Reads the lines inside a block. */
  read(lines: Lines): BlockContent[];
}
