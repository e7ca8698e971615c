import { element, rectangle, serialize, type Size, type SvgNode, visitElements } from './svg.js';
import { FONT, FONT_SIZE } from './text.js';
import { COLOURS, THEMED, themeStyle } from './theme.js';

/** A self-contained SVG, for a page or a file; or the reason why there is none. */
export type Drawing =
  | { svg: string; title: string; width: number; height: number }
  | {
      reason: string;
      /** Nothing is wrong with the source: a table would just be easier to read. */
      tooLarge?: true;
    };

const MARGIN = 12;
const MAX_GRAPH_SIDE = 6000;

/** Thrown where a figure would be too large to read, or too slow to lay out. */
class TooLarge extends Error {}

export function limit(count: number, most: number, things: string): void {
  if (count > most) throw new TooLarge(`it has ${count} ${things}, and at most ${most} are drawn`);
}

/** A graph that is larger than this cannot be taken in on a page. */
export function limitSize({ width, height }: Size): void {
  limit(Math.ceil(Math.max(width, height)), MAX_GRAPH_SIDE, 'pixels on its longer side');
}

export function failure(error: unknown): Drawing {
  const reason = error instanceof Error ? error.message : String(error);
  return error instanceof TooLarge ? { reason, tooLarge: true } : { reason };
}

/** Puts content of the given size on its own background, with a margin. */
export function figure(title: string, size: Size, content: SvgNode[]): Drawing {
  const [width, height] = [Math.ceil(size.width) + 2 * MARGIN, Math.ceil(size.height) + 2 * MARGIN];
  const body = element('g', { class: THEMED }, [
    rectangle({ x: -MARGIN, y: -MARGIN, width, height }, { rx: 6, fill: COLOURS.paper }),
    element('g', { fill: COLOURS.text, 'font-family': FONT, 'font-size': FONT_SIZE }, content),
  ]);
  const fills = new Set<unknown>();
  const strokes = new Set<unknown>();
  let role = 'img';
  visitElements([body], ({ tag, attributes: { fill, stroke } }) => {
    if (fill) fills.add(fill);
    if (stroke) strokes.add(stroke);
    // A screen reader does not enter an image, so one with links must be a group.
    if (tag === 'a') role = 'group';
  });
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'hdl-figure',
    role,
    width,
    height,
    viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}`,
  };
  const head = [element('title', {}, [title]), element('style', {}, [themeStyle(fills, strokes)])];
  return { svg: serialize(element('svg', attributes, [...head, body])), title, width, height };
}
