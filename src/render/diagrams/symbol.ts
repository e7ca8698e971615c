import { parametersOf, portsOf, type Bus, type Declaration, type Language, type Port, type Unit } from '../../index.js';
import { type Drawing, failure, figure, limit } from './figure.js';
import { briefType, foldedBuses, isBit, languageOfUnit, roleOf, sideOfPort } from './ports.js';
import { annotated, arrowhead, element, path, rectangle, type SvgElement } from './svg.js';
import { label, type Line, measure, shorten, SMALL } from './text.js';
import { COLOURS } from './theme.js';

/** Options of `drawSymbol`. */
export interface SymbolOptions {
  /** Makes a port, a bus or a parameter a link. */
  urlOf?: (target: Declaration | Bus) => string | undefined;
}

interface Pin {
  target: Port | Bus;
  side: 'left' | 'right';
  flow: 'in' | 'out' | 'both' | 'bundle';
  name: Line;
  type: Line;
  strokeWidth: number;
  isClock: boolean;
  isConditional: boolean;
  tooltip: string;
}

const MAX_PINS = 600;
const MAX_PARAMETERS = 16;
const ROW = 20;
const PARAMETER_ROW = 16;
const HEADER = 32;
const PADDING = 12;
const STUB = 26;

/** Draws a unit as a block with its parameters, inputs on the left and outputs on the right. A bus is one pin. */
export function drawSymbol(unit: Unit, { urlOf }: SymbolOptions = {}): Drawing {
  try {
    const pins = pinsOf(unit);
    limit(pins.length, MAX_PINS, 'ports');
    const [left, right] = ['left', 'right'].map((side) => pins.filter((pin) => pin.side === side));
    const parameters = parameterRows(unit);
    const name: Line = { text: shorten(unit.name, 60), size: 14, bold: true, fill: COLOURS.accent };

    const names = (side: Pin[]): number => measure(side.map((pin) => pin.name)).width;
    const margin = (side: Pin[]): number => (side.length ? measure(side.map((pin) => pin.type)).width + STUB + 6 : 0);
    const headings = measure([name, ...parameters.map((row) => row.line)]).width;
    const width = Math.max(headings, names(left) + names(right) + 32, 100) + 2 * PADDING;
    const pinsTop = HEADER + (parameters.length ? parameters.length * PARAMETER_ROW + PADDING : 0);
    const height = pinsTop + Math.max(left.length, right.length) * ROW + PADDING;
    const x = margin(left);

    const drawSide = (side: Pin[], edge: number): SvgElement[] =>
      side.map((pin, row) => {
        const shapes = drawPin(pin, edge, pinsTop + PADDING / 2 + (row + 0.5) * ROW);
        return annotated(shapes, pin.tooltip, urlOf?.(pin.target));
      });
    return figure(`Ports of ${unit.name}`, { width: x + width + margin(right), height }, [
      rectangle({ x, y: 0, width, height }, { rx: 6, fill: COLOURS.surface }),
      element('path', {
        d: path`M${x} ${HEADER}V6q0-6 6-6h${width - 12}q6 0 6 6V${HEADER}z`,
        fill: COLOURS.accentSurface,
      }),
      element('path', { d: path`M${x} ${HEADER}h${width}M${x} ${pinsTop}h${width}`, stroke: COLOURS.faint }),
      rectangle({ x, y: 0, width, height }, { rx: 6, fill: 'none', stroke: COLOURS.accentLine, 'stroke-width': 1.5 }),
      ...label([name], { x: x + width / 2, y: HEADER / 2 }, 'middle'),
      ...parameters.map(({ line, target }, row) => {
        const text = label([line], { x: x + PADDING, y: HEADER + PADDING / 2 + (row + 0.5) * PARAMETER_ROW });
        return annotated(text, target?.doc?.summary, target && urlOf?.(target));
      }),
      ...drawSide(left, x),
      ...drawSide(right, x + width),
    ]);
  } catch (error) {
    return failure(error);
  }
}

function parameterRows(unit: Unit): { line: Line; target?: Declaration }[] {
  const all = parametersOf(unit);
  const shown = all.length > MAX_PARAMETERS ? all.slice(0, MAX_PARAMETERS - 1) : all;
  const line = (text: string): Line => ({ text, size: SMALL, fill: COLOURS.muted });
  const rows = shown.map((target) => {
    const value = target.default ? ` = ${shorten(target.default, 22)}` : '';
    return { line: line(shorten(target.name, 40) + value), target };
  });
  return shown === all ? rows : [...rows, { line: line(`and ${all.length - shown.length} more parameters`) }];
}

function pinsOf(unit: Unit): Pin[] {
  const folded = foldedBuses(unit);
  const targets = new Set(portsOf(unit).map((port) => folded.get(port.name) ?? port));
  return [...targets].map((target) => ('kind' in target ? portPin(target, languageOfUnit(unit)) : busPin(target)));
}

function portPin(port: Port, language: Language): Pin {
  const { direction, conditions } = port;
  const isOutput = direction === 'output' || direction === 'buffer';
  const isBundle = direction === 'interface';
  const declaration = [direction, port.type, port.name, port.dimensions].filter(Boolean).join(' ');
  return {
    target: port,
    side: sideOfPort(port),
    flow: isBundle ? 'bundle' : isOutput ? 'out' : direction === 'input' ? 'in' : 'both',
    name: { text: shorten(port.name, 48), fill: port.inactive && COLOURS.muted },
    type: { text: shorten(briefType(port, language), 32), size: SMALL, fill: COLOURS.muted },
    strokeWidth: isBundle ? 5 : isBit(port, language) ? 1 : 2.5,
    isClock: direction === 'input' && isBit(port, language) && roleOf(port.name) === 'clock',
    isConditional: conditions !== undefined,
    tooltip: [declaration, conditions && shorten(`if ${conditions.join(' and ')}`, 400), port.doc?.summary]
      .filter(Boolean)
      .join('\n'),
  };
}

function busPin(bus: Bus): Pin {
  return {
    target: bus,
    side: bus.direction === 'in' ? 'left' : 'right',
    flow: 'bundle',
    name: { text: shorten(bus.name, 48), bold: true, fill: COLOURS.accent },
    type: {
      text: `${bus.ports.length} ${bus.ports.length === 1 ? 'port' : 'ports'}`,
      size: SMALL,
      fill: COLOURS.muted,
    },
    strokeWidth: 5,
    isClock: false,
    isConditional: false,
    tooltip: [bus.doc?.summary, bus.ports.join(', ')].filter(Boolean).join('\n'),
  };
}

function drawPin(pin: Pin, edge: number, y: number): SvgElement[] {
  const outwards = pin.side === 'left' ? -1 : 1;
  const [inner, outer] = [edge, edge + outwards * STUB].map((x) => ({ x, y }));
  const colour = pin.flow === 'bundle' ? COLOURS.accentLine : COLOURS.wire;
  const pointsIn = pin.flow === 'in' || pin.flow === 'both';
  const pointsOut = pin.flow === 'out' || pin.flow === 'both';
  const wire = element('path', {
    d: path`M${inner.x + (pointsIn ? outwards * 6 : 0)} ${y}H${outer.x - (pointsOut ? outwards * 6 : 0)}`,
    stroke: colour,
    'stroke-width': pin.strokeWidth,
    'stroke-dasharray': pin.isConditional ? '3 2' : undefined,
  });
  const wedge = element('path', { d: path`M${edge} ${y - 5}l7 5-7 5`, fill: 'none', stroke: COLOURS.accentLine });
  const [inside, outside] = pin.side === 'left' ? (['start', 'end'] as const) : (['end', 'start'] as const);
  return [
    wire,
    ...(pointsIn ? [arrowhead(outer, inner, colour)] : []),
    ...(pointsOut ? [arrowhead(inner, outer, colour)] : []),
    ...(pin.isClock ? [wedge] : []),
    ...label([pin.name], { x: edge - outwards * PADDING, y }, inside),
    ...(pin.type.text ? label([pin.type], { x: outer.x + outwards * 6, y }, outside) : []),
  ];
}
