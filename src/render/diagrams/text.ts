import { shorten } from '../page/build.js';
import { type SvgAttributes, element, type Point, type Size, type SvgElement } from './svg.js';

/** Monospaced, so that a text's width is known without the font. */
export const FONT = 'ui-monospace,SFMono-Regular,Menlo,Consolas,DejaVu Sans Mono,monospace';
export const FONT_SIZE = 12;
export const SMALL = 11;

// These three are shares of the font's size.
const CHARACTER_WIDTH = 0.605;
const LINE_HEIGHT = 1.3;
const MIDDLE_TO_BASELINE = 0.35;

/** Chinese, Japanese and Korean characters, which are as wide as they are high. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;

/** One line of a label. */
export interface LabelLine {
  text: string;
  size?: number;
  fill?: string;
  bold?: boolean;
}

function widthOf({ text, size = FONT_SIZE }: LabelLine): number {
  const wide = text.match(WIDE)?.length ?? 0;
  return ((text.length - wide) * CHARACTER_WIDTH + wide) * size;
}

function heightOf({ size = FONT_SIZE }: LabelLine): number {
  return Math.round(size * LINE_HEIGHT);
}

function heightOfAll(lines: readonly LabelLine[]): number {
  return lines.reduce((total, line) => total + heightOf(line), 0);
}

export function measure(lines: readonly LabelLine[], paddingX = 0, paddingY = 0): Size {
  return {
    width: Math.ceil(lines.reduce((widest, line) => Math.max(widest, widthOf(line)), 0)) + 2 * paddingX,
    height: heightOfAll(lines) + 2 * paddingY,
  };
}

type Anchor = 'start' | 'middle' | 'end';

/** Stacks the lines so that their middle is at `y`. */
export function label(lines: readonly LabelLine[], { x, y }: Point, anchor: Anchor = 'start'): SvgElement[] {
  let top = y - heightOfAll(lines) / 2;
  return lines.map((line) => {
    const attributes: SvgAttributes = {
      x,
      y: top + heightOf(line) / 2 + (line.size ?? FONT_SIZE) * MIDDLE_TO_BASELINE,
      'text-anchor': anchor === 'start' ? undefined : anchor,
      'font-size': line.size,
      'font-weight': line.bold ? 600 : undefined,
      fill: line.fill,
    };
    top += heightOf(line);
    return element('text', attributes, [line.text]);
  });
}

/**
 * Breaks at spaces, and after `&&`, `or` and the like where it can. Text that does not fit in `maxLines` loses its
 * middle, since conditions that start alike differ at their end.
 */
export function wrap(text: string, columns: number, maxLines: number): string[] {
  const longest = Math.round(columns * 1.25);
  const terms = text.trim().split(/(?<=&&|\|\||\band|\bor) (?!…)/i);
  const lines: string[] = [];
  for (const piece of terms.flatMap((term) => (term.length > longest ? term.split(/ (?![&|]|and$|or$)/i) : [term]))) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + piece.length < columns) lines[last] += ` ${piece}`;
    else lines.push(shorten(piece, columns * 1.5));
  }
  return lines.length <= maxLines ? lines : [`${lines[0]} …`, ...lines.slice(1 - maxLines)];
}
