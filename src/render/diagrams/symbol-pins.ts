import { portsOf, type Bus, type Group, type Language, type Port, type Unit } from '../../index.js';
import { shorten } from '../page/build.js';
import { type KeyedRun, runsBy, unique } from './collections.js';
import { briefType, foldedBuses, isBit, isOutput, languageOfUnit, roleOf, sideOfPort } from './ports.js';
import { sharedStart, splitName } from './schematic/abridge.js';
import { type LabelLine, SMALL } from './text.js';
import { COLOURS } from './theme.js';

/** One wire of a symbol: a port, or a bundle of them. */
export interface SymbolPin {
  /** What it links to. For a group that is its first port. */
  target: Port | Bus;
  side: 'left' | 'right';
  flow: 'in' | 'out' | 'both' | 'bundle';
  name: LabelLine;
  type: LabelLine;
  strokeWidth: number;
  isClock: boolean;
  isConditional: boolean;
  tooltip: string;
}

/** A stretch of the symbol from side to side: the pins of one group, or those between two groups. */
export interface Band {
  title?: string;
  pins: SymbolPin[];
}

/** Consecutive ports, and the title of the pin that may stand for them all. */
type TitledRun = KeyedRun<Port, string | undefined>;

/** A compact symbol that is taller than this many pins also bundles ports that are named alike. */
const MOST_COMPACT_ROWS = 26;
const FEWEST_NAMED_ALIKE = 3;
const MOST_CLOCKS_AND_RESETS = 3;

const STROKE_WIDTHS = { bit: 1, vector: 2.5, bundle: 5 };

/** Every port, under the title of its group. */
export function bandsOf(unit: Unit): Band[] {
  const pinsOf = pinMaker(unit);
  const bands = groupRuns(unit).map(({ key, items }) => ({ title: key?.title, pins: pinsOf(items) }));
  return bands.filter(({ pins }) => pins.length > 0);
}

/** One band, in which each group is one pin. Clocks and resets keep their own. */
export function compactBand(unit: Unit): Band {
  const runs = groupRuns(unit);
  const bandWith = (runsOfLoose: (ports: Port[]) => TitledRun[]): Band => {
    const pinsOf = pinMaker(unit);
    const titled = runs.flatMap(({ key, items }) => (key ? { key: key.title, items } : runsOfLoose(items)));
    const pins = titled.flatMap(({ key, items }) =>
      key === undefined || keepOwnPins(items) ? pinsOf(items) : groupPin(key, items),
    );
    return { pins };
  };
  const band = bandWith((ports) => [{ key: undefined, items: ports }]);
  return rowsOf(band) <= MOST_COMPACT_ROWS ? band : bandWith(runsNamedAlike);
}

/** A group of one port, or one such as `clk` and `rst_n`, says more with its names than with its title. */
function keepOwnPins(ports: readonly Port[]): boolean {
  return ports.length === 1 || (ports.length <= MOST_CLOCKS_AND_RESETS && ports.every(({ name }) => roleOf(name)));
}

/** How many pins its taller side has. */
export function rowsOf({ pins }: Band): number {
  const left = pins.filter(({ side }) => side === 'left').length;
  return Math.max(left, pins.length - left);
}

/** The ports by their outermost group. A heading over all of them divides nothing. */
function groupRuns(unit: Unit): KeyedRun<Port, Group | undefined>[] {
  const ports = portsOf(unit);
  const groupOf = new Map<string, Group>();
  for (const group of (unit.groups ?? []).toReversed()) {
    const names = new Set(group.members);
    if (!ports.every(({ name }) => names.has(name))) for (const name of names) groupOf.set(name, group);
  }
  return runsBy(ports, ({ name }) => groupOf.get(name));
}

/** For ports without a heading: `s_axi_awid`, `s_axi_awlen` and `s_axi_wdata` become `s_axi_*`. */
function runsNamedAlike(ports: Port[]): TitledRun[] {
  // One letter, as in `s_axi_awid` or `i_data`, says too little by itself.
  const stemOf = ({ name }: Port): string => {
    const words = splitName(name);
    return words.slice(0, words[0].length <= 2 ? 2 : 1).join('');
  };
  return runsBy(ports, stemOf).map(({ items: alike }) => ({
    key: alike.length >= FEWEST_NAMED_ALIKE ? `${sharedStart(alike.map(({ name }) => name))}*` : undefined,
    items: alike,
  }));
}

/** Makes the pins of some of a unit's ports. A bus gets one pin, in the first call that has a port of it. */
function pinMaker(unit: Unit): (ports: readonly Port[]) => SymbolPin[] {
  const folded = foldedBuses(unit);
  const drawn = new Set<Port | Bus>();
  return (ports) => {
    const targets = unique(ports.map((port) => folded.get(port.name) ?? port)).filter((target) => !drawn.has(target));
    for (const target of targets) drawn.add(target);
    return targets.map((target) => ('kind' in target ? portPin(target, languageOfUnit(unit)) : busPin(target)));
  };
}

function groupPin(title: string, ports: readonly Port[]): SymbolPin {
  const inputs = ports.filter((port) => sideOfPort(port) === 'left').length;
  const side = inputs * 2 >= ports.length ? 'left' : 'right';
  const names = ports.map(({ name }) => name);
  const pin = bundlePin(ports[0], side, title, names, title);
  return { ...pin, isConditional: ports.every(({ conditions }) => conditions) };
}

function busPin(bus: Bus): SymbolPin {
  return bundlePin(bus, bus.direction === 'in' ? 'left' : 'right', bus.name, bus.ports, bus.doc?.summary);
}

function bundlePin(
  target: Port | Bus,
  side: SymbolPin['side'],
  name: string,
  ports: readonly string[],
  summary?: string,
): SymbolPin {
  return {
    target,
    side,
    flow: 'bundle',
    name: { text: shorten(name, 40), bold: true, fill: COLOURS.accent },
    type: { text: `${ports.length} ${ports.length === 1 ? 'port' : 'ports'}`, size: SMALL, fill: COLOURS.muted },
    strokeWidth: STROKE_WIDTHS.bundle,
    isClock: false,
    isConditional: false,
    tooltip: [summary, ports.join(', ')].filter(Boolean).join('\n'),
  };
}

function portPin(port: Port, language: Language): SymbolPin {
  const { direction, conditions } = port;
  const isOneWire = isBit(port, language);
  const wireWidth = isOneWire ? STROKE_WIDTHS.bit : STROKE_WIDTHS.vector;
  const declaration = [direction, port.type, port.name, port.dimensions].filter(Boolean).join(' ');
  return {
    target: port,
    side: sideOfPort(port),
    flow: flowOf(port),
    name: { text: shorten(port.name, 48), fill: port.inactive && COLOURS.muted },
    type: { text: isOneWire ? '' : shorten(briefType(port, language), 32), size: SMALL, fill: COLOURS.muted },
    strokeWidth: direction === 'interface' ? STROKE_WIDTHS.bundle : wireWidth,
    isClock: direction === 'input' && isOneWire && roleOf(port.name) === 'clock',
    isConditional: conditions !== undefined,
    tooltip: [declaration, conditions && shorten(`if ${conditions.join(' and ')}`, 400), port.doc?.summary]
      .filter(Boolean)
      .join('\n'),
  };
}

function flowOf(port: Port): SymbolPin['flow'] {
  if (port.direction === 'interface') return 'bundle';
  if (port.direction === 'input') return 'in';
  return isOutput(port) ? 'out' : 'both';
}
