import type { BlockContent, RootContent } from 'mdast';
import { LIMITS } from '../../limits.js';
import { excerptText } from '../../source/excerpt.js';
import type { Source } from '../../source/source.js';
import { skipEmpty, type Lines } from '../lines.js';
import { textBlocks } from './nodes.js';

/** One markup. */
export interface MarkupReader {
  /** True for every text for which `read` gives anything but plain paragraphs. Most comments skip `read` by it. */
  hasSyntax(text: string, lines: Lines, source: Source): boolean;
  /** How many lines from `index` on are the markup's own table or list, though they may look like a drawing. */
  claims(lines: Lines, index: number): number;
  read(lines: Lines, source: Source): RootContent[];
}

/** Reports markup that nests deeper than the limit. */
export function reportNesting(source: Source, offset: number): void {
  const message = `The markup nests deeper than ${LIMITS.nesting} levels; what lies deeper is kept as text.`;
  source.report('limit-exceeded', message, offset, offset);
}

/** What a block rule read, and the index of the line after it. */
export interface BlockMatch {
  nodes: BlockContent[];
  end: number;
}

/** What the block rules of every markup share while one comment is read. */
export interface BlockState {
  source: Source;
  /** How many blocks are open around the lines. */
  depth: number;
}

/** Reads the block that starts at a line, if it is of the rule's kind. */
export type BlockRule<State> = (lines: Lines, start: number, state: State) => BlockMatch | undefined;

/** Reads lines with the first rule that matches at each block. The last rule must take any line. */
export function applyRules<State extends BlockState>(
  rules: readonly BlockRule<State>[],
  lines: Lines,
  state: State,
): BlockContent[] {
  if (state.depth >= LIMITS.nesting && lines.length > 0) {
    reportNesting(state.source, lines[0].offset);
    return textBlocks(excerptText(lines));
  }
  const blocks: BlockContent[] = [];
  state.depth++;
  for (let i = skipEmpty(lines, 0); i < lines.length;) {
    let match: BlockMatch | undefined;
    for (let rule = 0; !match; rule++) match = rules[rule](lines, i, state);
    for (const node of match.nodes) blocks.push(node);
    i = skipEmpty(lines, match.end);
  }
  state.depth--;
  return blocks;
}

/** Reads code, a formula or a drawing that was found before the markup was read. */
export function verbatimRule(lines: Lines, start: number): BlockMatch | undefined {
  const { verbatim } = lines[start];
  return verbatim && start + verbatim.length <= lines.length
    ? { nodes: verbatim.read(), end: start + verbatim.length }
    : undefined;
}
