import type { Declaration } from '../../../index.js';
import { groupBy, unique } from '../collections.js';
import { roleOf, sideOfPort } from '../ports.js';
import { orderByFlow } from './order.js';
import type { InstanceBlock, Pin } from './pins.js';

/** Names of nets, by the way they flow along a wire that is drawn from left to right. */
export interface Flows {
  forward: string[];
  backward: string[];
  undirected: string[];
}

/** All the nets between two blocks. */
export interface Link extends Flows {
  from: InstanceBlock;
  to: InstanceBlock;
}

/** The nets on one side of a block that lead to the unit's ports, or to its own logic. */
export interface Terminal extends Flows {
  block: InstanceBlock;
  kind: 'port' | 'signal';
  side: 'left' | 'right';
}

export interface Netlist {
  /** Every link leads from an earlier block to a later one. */
  blocks: InstanceBlock[];
  links: Link[];
  terminals: Terminal[];
  /** The clocks and resets that each block takes. They reach nearly everything, so they are named and not wired. */
  clocks: Map<InstanceBlock, string[]>;
}

interface Hop {
  from: InstanceBlock;
  to: InstanceBlock;
  name: string;
  isDirected: boolean;
}

/** A net with more loads than this is shown by name at each of them. */
const MAX_FAN_OUT = 6;
const MAX_CLOCK_FAN_OUT = 2;
/** So is one with more uses than this, as they are compared in pairs. */
const MAX_USES = 256;

export function connect(blocks: readonly InstanceBlock[], pins: readonly Pin[]): Netlist {
  const hops: Hop[] = [];
  const ends: { pin: Pin; kind: Terminal['kind'] }[] = [];
  const clockPins: Pin[] = [];
  for (const [net, uses] of groupBy(pins, (pin) => pin.net)) {
    // A name that is not declared and that nothing drives is a constant from elsewhere.
    if (typeof net === 'string' && uses.every((pin) => pin.direction === 'in') && !roleOf(net)) continue;
    const port = typeof net !== 'string' && net.kind === 'port' ? net : undefined;
    const isClock = roleOf(uses[0].name) !== undefined;
    const loads = unique(uses.filter((pin) => pin.direction !== 'out').map((pin) => pin.block));
    const isWired = port?.direction !== 'input' && loads.length <= (isClock ? MAX_CLOCK_FAN_OUT : MAX_FAN_OUT);
    const pairs = isWired && uses.length <= MAX_USES ? pairsOf(uses, !port && !isClock) : [];
    const drivers = new Set<Pin>();
    const driven = new Set<Pin>();
    for (const [from, to] of pairs) {
      drivers.add(from);
      driven.add(to);
      const name = from.name.length > to.name.length ? from.name : to.name;
      hops.push({
        from: from.block,
        to: to.block,
        name,
        isDirected: from.direction === 'out' || to.direction === 'in',
      });
    }
    for (const pin of uses) {
      if (driven.has(pin)) continue;
      if (isClock && directionAt(pin) !== 'out') clockPins.push(pin);
      else if (port || !drivers.has(pin)) ends.push({ pin, kind: port ? 'port' : 'signal' });
    }
  }
  const ordered = orderByFlow(blocks, hops);
  return {
    blocks: ordered,
    links: linksOf(ordered, hops),
    terminals: terminalsOf(ends),
    clocks: clocksOf(clockPins),
  };
}

/** The names that each block takes, with its resets after its clocks. */
function clocksOf(pins: readonly Pin[]): Netlist['clocks'] {
  const clocks: Netlist['clocks'] = new Map();
  for (const [block, taken] of groupBy(pins, (pin) => pin.block)) {
    const byRole = groupBy(unique(taken.map(({ name }) => name)), (name) => roleOf(name) === 'reset');
    clocks.set(block, [...(byRole.get(false) ?? []), ...(byRole.get(true) ?? [])]);
  }
  return clocks;
}

/** Pairs each driver of a net with each load. Where none is known to drive it, the first that might does. */
function pairsOf(uses: readonly Pin[], mayGuess: boolean): [Pin, Pin][] {
  const outputs = uses.filter((pin) => pin.direction === 'out');
  const unknown = mayGuess ? uses.filter((pin) => pin.direction === 'unknown') : [];
  return uses.flatMap((load): [Pin, Pin][] => {
    if (load.direction === 'out') return [];
    const reaches = (pin: Pin): boolean => pin.block !== load.block && overlap(pin, load);
    const drivers = outputs.filter(reaches);
    if (drivers.length > 0) return drivers.map((driver) => [driver, load]);
    const guess = unknown.find((pin) => pin === load || reaches(pin));
    return guess && guess !== load ? [[guess, load]] : [];
  });
}

/** `bus.a` and `bus.b`, or `x[0]` and `x[1]`, are different wires. */
function overlap(a: Pin, b: Pin): boolean {
  return a.selectors.every((one, at) => one === undefined || (b.selectors[at] ?? one) === one);
}

/** A pin on an input or an output of the unit flows as that port does. */
function directionAt({ direction, net }: Pin): Pin['direction'] {
  if (direction !== 'unknown' || typeof net === 'string' || net.kind !== 'port') return direction;
  if (net.direction === 'input') return 'in';
  return net.direction === 'output' ? 'out' : 'unknown';
}

function terminalsOf(ends: readonly { pin: Pin; kind: Terminal['kind'] }[]): Terminal[] {
  const sideOf = (pin: Pin): Terminal['side'] => {
    const direction = directionAt(pin);
    return direction === 'in' || (direction === 'unknown' && isLeftPort(pin.net)) ? 'left' : 'right';
  };
  return [...groupBy(ends, ({ pin }) => pin.block)].flatMap(([block, own]) =>
    [...groupBy(own, ({ pin, kind }) => kind + sideOf(pin)).values()].map((group) => {
      const names = (isDirected: boolean): string[] =>
        unique(group.filter(({ pin }) => (directionAt(pin) !== 'unknown') === isDirected).map(({ pin }) => pin.name));
      const [{ pin, kind }] = group;
      return { block, kind, side: sideOf(pin), forward: names(true), backward: [], undirected: names(false) };
    }),
  );
}

function isLeftPort(net: Declaration | string): boolean {
  return typeof net !== 'string' && net.kind === 'port' && sideOfPort(net) === 'left';
}

function linksOf(blocks: readonly InstanceBlock[], hops: readonly Hop[]): Link[] {
  const place = new Map(blocks.map((block, index) => [block, index]));
  const endsOf = ({ from, to }: Hop): number[] => [place.get(from) ?? 0, place.get(to) ?? 0].sort((a, b) => a - b);
  return [...groupBy(hops, (hop) => endsOf(hop).join()).values()].map((group) => {
    const [from, to] = endsOf(group[0]).map((index) => blocks[index]);
    const names = (keep: (hop: Hop) => boolean): string[] => unique(group.filter(keep).map((hop) => hop.name));
    return {
      from,
      to,
      forward: names((hop) => hop.isDirected && hop.from === from),
      backward: names((hop) => hop.isDirected && hop.from === to),
      undirected: names((hop) => !hop.isDirected),
    };
  });
}
