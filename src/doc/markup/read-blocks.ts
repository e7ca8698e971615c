import type { RootContent } from 'mdast';
import type { Markup } from '../../ast/doc.js';
import { excerptText } from '../../source/excerpt.js';
import type { Source } from '../../source/source.js';
import type { Lines } from '../lines.js';
import { linkAddresses, MAY_HOLD_ADDRESS } from './addresses.js';
import { markDrawings, mayHoldDrawing } from './drawings.js';
import { JAVADOC, MARKDOWN } from './markdown/markdown.js';
import { NATURAL_DOCS } from './naturaldocs/natural-docs.js';
import { PLAIN, readPlain } from './plain.js';
import type { MarkupReader } from './markup-reader.js';
import { RST } from './rst/rst.js';

/** The reader of each markup. */
export const READERS: Record<Markup, MarkupReader> = {
  markdown: MARKDOWN,
  javadoc: JAVADOC,
  rst: RST,
  naturaldocs: NATURAL_DOCS,
  none: PLAIN,
};

/** Turns prose into mdast blocks. `text` spares joining the lines again. */
export function readBlocks(prose: Lines, markup: Markup, source: Source, text = excerptText(prose)): RootContent[] {
  const { hasSyntax, claims, read } = READERS[markup];
  const lines = mayHoldDrawing(text, prose) ? markDrawings(prose, claims) : prose;
  const blocks = hasSyntax(text, lines, source) ? read(lines, source) : readPlain(lines, text);
  if (markup !== 'none' && MAY_HOLD_ADDRESS.test(text)) linkAddresses(blocks);
  return blocks;
}
