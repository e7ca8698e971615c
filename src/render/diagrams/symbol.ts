import { parametersOf, type Bus, type Declaration, type Unit } from '../../index.js';
import { shorten } from '../page/build.js';
import { sum } from './collections.js';
import { type Drawing, failure, figure, limit } from './figure.js';
import { annotated, arrowhead, element, path, rectangle, type SvgElement } from './svg.js';
import { type Band, bandsOf, compactBand, type SymbolPin, rowsOf } from './symbol-pins.js';
import { label, type LabelLine, measure, SMALL } from './text.js';
import { COLOURS } from './theme.js';

/** Options of `drawSymbol`. */
export interface SymbolOptions {
  /** Makes a port, a bus or a parameter a link. */
  urlOf?: (target: Declaration | Bus) => string | undefined;
  /** Draws each group of ports as one pin, and fewer parameters, so that a large unit fits a screen. */
  compact?: boolean;
}

const MAX_PINS = 600;
const MAX_PARAMETERS = 16;
const MAX_COMPACT_PARAMETERS = 5;

// Sizes in pixels. A stub is the piece of wire that sticks out of the block.
const ROW = 20;
const PARAMETER_ROW = 16;
const TITLE_ROW = 16;
const HEADER = 32;
const PADDING = 12;
const STUB = 26;

/**
 * Draws a unit as a block with its parameters, inputs on the left and outputs on the right. A bus is one pin, and each
 * group of ports is a band with its title.
 */
export function drawSymbol(unit: Unit, { urlOf, compact = false }: SymbolOptions = {}): Drawing {
  try {
    const bands = compact ? [compactBand(unit)] : bandsOf(unit);
    const pins = bands.flatMap((band) => band.pins);
    limit(pins.length, MAX_PINS, 'ports');
    const parameters = parameterRows(unit, compact ? MAX_COMPACT_PARAMETERS : MAX_PARAMETERS);
    const name: LabelLine = { text: shorten(unit.name, 60), size: 14, bold: true, fill: COLOURS.accent };

    const [left, right] = ['left', 'right'].map((side) => pins.filter((pin) => pin.side === side));
    const names = (side: SymbolPin[]): number => measure(side.map((pin) => pin.name)).width;
    const margin = (side: SymbolPin[]): number =>
      side.length ? measure(side.map((pin) => pin.type)).width + STUB + 6 : 0;
    const headings = measure([name, ...parameters.map((row) => row.line), ...bands.flatMap(titleLines)]).width;
    const width = Math.max(headings, names(left) + names(right) + 32, 100) + 2 * PADDING;
    const pinsTop = HEADER + (parameters.length ? parameters.length * PARAMETER_ROW + PADDING : 0);
    const height = pinsTop + Math.max(PADDING, sum(bands.map(heightOf)));
    const x = margin(left);

    let top = pinsTop;
    const drawnBands = bands.flatMap((band) => {
      const shapes = drawBand(band, { x, y: top, width }, urlOf);
      top += heightOf(band);
      return shapes;
    });
    return figure(`Ports of ${unit.name}`, { width: x + width + margin(right), height }, [
      rectangle({ x, y: 0, width, height }, { rx: 6, fill: COLOURS.surface }),
      element('path', {
        d: path`M${x} ${HEADER}V6q0-6 6-6h${width - 12}q6 0 6 6V${HEADER}z`,
        fill: COLOURS.accentSurface,
      }),
      element('path', { d: path`M${x} ${HEADER}h${width}`, stroke: COLOURS.faint }),
      ...label([name], { x: x + width / 2, y: HEADER / 2 }, 'middle'),
      ...parameters.map(({ line, target }, row) => {
        const text = label([line], { x: x + PADDING, y: HEADER + PADDING / 2 + (row + 0.5) * PARAMETER_ROW });
        return annotated(text, target?.doc?.summary, target && urlOf?.(target));
      }),
      ...drawnBands,
      rectangle({ x, y: 0, width, height }, { rx: 6, fill: 'none', stroke: COLOURS.accentLine, 'stroke-width': 1.5 }),
    ]);
  } catch (error) {
    return failure(error);
  }
}

function titleLines({ title }: Band): LabelLine[] {
  return title === undefined ? [] : [{ text: shorten(title, 48), size: SMALL, bold: true, fill: COLOURS.muted }];
}

function heightOf(band: Band): number {
  return (band.title === undefined ? 0 : TITLE_ROW) + rowsOf(band) * ROW + PADDING;
}

/** `x` and `y` are the band's top left corner. */
function drawBand(
  band: Band,
  { x, y, width }: { x: number; y: number; width: number },
  urlOf: SymbolOptions['urlOf'],
): SvgElement[] {
  const firstRow = y + PADDING / 2 + (band.title === undefined ? 0 : TITLE_ROW);
  const drawSide = (side: SymbolPin['side'], edge: number): SvgElement[] =>
    band.pins
      .filter((pin) => pin.side === side)
      .map((pin, row) => annotated(drawPin(pin, edge, firstRow + (row + 0.5) * ROW), pin.tooltip, urlOf?.(pin.target)));
  return [
    element('path', { d: path`M${x} ${y}h${width}`, stroke: COLOURS.faint }),
    ...label(titleLines(band), { x: x + width / 2, y: y + (PADDING + TITLE_ROW) / 2 - 2 }, 'middle'),
    ...drawSide('left', x),
    ...drawSide('right', x + width),
  ];
}

function parameterRows(unit: Unit, most: number): { line: LabelLine; target?: Declaration }[] {
  const all = parametersOf(unit);
  const shown = all.length > most ? all.slice(0, most - 1) : all;
  const line = (text: string): LabelLine => ({ text, size: SMALL, fill: COLOURS.muted });
  const rows = shown.map((target) => {
    const value = target.default ? ` = ${shorten(target.default, 22)}` : '';
    return { line: line(shorten(target.name, 40) + value), target };
  });
  return shown === all ? rows : [...rows, { line: line(`and ${all.length - shown.length} more parameters`) }];
}

function drawPin(pin: SymbolPin, edge: number, y: number): SvgElement[] {
  const isLeft = pin.side === 'left';
  const outwards = isLeft ? -1 : 1;
  const inner = { x: edge, y };
  const outer = { x: edge + outwards * STUB, y };
  const colour = pin.flow === 'bundle' ? COLOURS.accentLine : COLOURS.wire;
  const pointsIn = pin.flow === 'in' || pin.flow === 'both';
  const pointsOut = pin.flow === 'out' || pin.flow === 'both';
  const wire = element('path', {
    d: path`M${inner.x + (pointsIn ? outwards * 6 : 0)} ${y}H${outer.x - (pointsOut ? outwards * 6 : 0)}`,
    stroke: colour,
    'stroke-width': pin.strokeWidth,
    'stroke-dasharray': pin.isConditional ? '3 2' : undefined,
  });
  const shapes = [wire];
  if (pointsIn) shapes.push(arrowhead(outer, inner, colour));
  if (pointsOut) shapes.push(arrowhead(inner, outer, colour));
  if (pin.isClock)
    shapes.push(element('path', { d: path`M${edge} ${y - 5}l7 5-7 5`, fill: 'none', stroke: COLOURS.accentLine }));
  shapes.push(...label([pin.name], { x: edge - outwards * PADDING, y }, isLeft ? 'start' : 'end'));
  if (pin.type.text) shapes.push(...label([pin.type], { x: outer.x + outwards * 6, y }, isLeft ? 'end' : 'start'));
  return shapes;
}
