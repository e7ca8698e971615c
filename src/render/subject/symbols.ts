import type { Bus, Declaration, Unit } from '../../index.js';
import type { Located } from '../../project/index.js';
import { drawSymbol } from '../diagrams/index.js';
import { fold, linked, paragraph, plain } from '../page/build.js';
import type { Block } from '../page/page.js';
import type { PageBuilder } from './page-builder.js';

/** In pixels: what a laptop's screen shows below the top bar. */
const TALLEST_SYMBOL = 700;

const FULL_TITLE = 'The symbol with every port';

/** A unit's symbol. One that would not fit a screen has a pin for each group, and the full one is a click away. */
export function symbolBlocks(builder: PageBuilder, unit: Located<Unit>): Block[] {
  if (!unit.declaration.children.some(({ kind }) => kind === 'port')) return [];
  const { inlineFigures } = builder.around;
  const { ids } = builder.subject;
  const urlOf = (target: Declaration | Bus): string | undefined =>
    inlineFigures && ids.has(target) ? `#${ids.get(target)}` : undefined;
  const full = drawSymbol(unit.declaration, { urlOf });
  const fullHeight = 'svg' in full ? full.height : Infinity;
  const compact = fullHeight > TALLEST_SYMBOL ? drawSymbol(unit.declaration, { urlOf, compact: true }) : undefined;
  if (!compact || !('svg' in compact) || compact.height >= fullHeight) return builder.figure('symbol', full, unit);

  const blocks = builder.figure('symbol', compact, unit);
  const [figure] = builder.figure('full-symbol', full, unit);
  const image = figure?.type === 'paragraph' ? figure.children[0] : undefined;
  if (image?.type !== 'image') return blocks;
  return [
    ...blocks,
    ...(inlineFigures ? fold(FULL_TITLE, [figure]) : [paragraph(linked(plain(FULL_TITLE), image.url))]),
  ];
}
