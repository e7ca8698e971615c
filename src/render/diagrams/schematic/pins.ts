import {
  type Architecture,
  type Connection,
  type Declaration,
  type Instance,
  isKind,
  type Language,
  type Port,
  portsOf,
  type Unit,
  walk,
} from '../../../index.js';
import { namesIn } from '../../code-facts.js';
import { limit } from '../figure.js';
import { isOutput, languageOfUnit } from '../ports.js';

export interface InstanceBlock {
  instance: Instance;
  /** Instances that other generate branches put in its place. */
  variants: Instance[];
  /** The generate blocks around it, outermost first. */
  scopes: Declaration[];
}

/** One use of a net in a connection. */
export interface Pin {
  block: InstanceBlock;
  /** The port, signal or interface instance; for a net that is not declared, its name. */
  net: Declaration | string;
  /** With its fields: `req.valid`. */
  name: string;
  /** Fields and indexes after the name. An index that is not a plain number is `undefined`. */
  selectors: (string | undefined)[];
  direction: 'in' | 'out' | 'unknown';
}

type Lookup = (name: string) => Declaration | undefined;

const MAX_BLOCKS = 64;
const MAX_PINS = 4000;

/** Finds the instances of a unit, and which nets each of their connections touches. */
export function readPins(
  unit: Unit,
  body: Unit | Architecture,
  unitOf: (instance: Instance) => Unit | undefined,
): { blocks: InstanceBlock[]; pins: Pin[] } {
  const language = languageOfUnit(unit);
  const keyOf = (name: string): string => (language === 'vhdl' ? name.toLowerCase() : name);
  const tables = new Map<Declaration, Map<string, Declaration>>();
  const find = (scope: Declaration, name: string): Declaration | undefined => {
    let table = tables.get(scope);
    if (!table) tables.set(scope, (table = new Map(scope.children.map((child) => [keyOf(child.name), child]))));
    return table.get(keyOf(name));
  };

  const blocks = blocksOf(body);
  limit(blocks.length, MAX_BLOCKS, 'instances');
  const pins: Pin[] = [];
  for (const block of blocks) {
    const scopes = [unit, body, ...block.scopes].reverse();
    const lookup: Lookup = (name) => {
      for (const scope of scopes) {
        const found = find(scope, name);
        if (found) return found;
      }
      return undefined;
    };
    const component = lookup(block.instance.of);
    const definition = component?.kind === 'component' ? component : unitOf(block.instance);
    const ports = definition ? portsOf(definition) : [];
    const byName = new Map(ports.map((port) => [port.name.toLowerCase(), port]));
    const byPlace = withEmptyPlaces(ports, definition?.emptyPlaces);
    const connections = block.instance.connections.filter(({ inactive }) => !inactive || block.instance.inactive);
    expandWildcard(connections, ports).forEach(({ name, value }, position) => {
      // VHDL can connect a part of a port: `data(3) => a`.
      const formal =
        name === undefined || byName.has(name.toLowerCase()) ? name : (namesIn(name, language)[0]?.name ?? name);
      const port = formal === undefined ? byPlace[position] : byName.get(formal.toLowerCase());
      const direction = port ? directionOf(port) : directionByName(formal ?? '');
      for (const use of netsIn(value, language, lookup)) {
        pins.push({ block, net: use.net, name: use.name, selectors: use.selectors, direction });
      }
    });
  }
  limit(pins.length, MAX_PINS, 'connections');

  // An interface that is passed to other instances is a bundle of wires, not a block.
  const nets = new Set(pins.map((pin) => pin.net));
  const isWires = ({ instance }: InstanceBlock): boolean => nets.has(instance) && unitOf(instance)?.kind !== 'module';
  return { blocks: blocks.filter((block) => !isWires(block)), pins: pins.filter((pin) => !isWires(pin.block)) };
}

function blocksOf(body: Declaration): InstanceBlock[] {
  const blocks: InstanceBlock[] = [];
  walk(body, (declaration, ancestors) => {
    if (declaration.kind === 'instance')
      blocks.push({ instance: declaration, variants: [], scopes: ancestors.slice(1) });
    return declaration === body || declaration.kind === 'generate';
  });
  const active = blocks.filter(({ instance }) => !instance.inactive);
  return active.length > 0 ? active : blocks;
}

/** A port list such as `(a, , b)` has a place that leads nowhere. */
function withEmptyPlaces(ports: readonly Port[], emptyPlaces: readonly number[] = []): (Port | undefined)[] {
  const places: (Port | undefined)[] = [...ports];
  for (const before of emptyPlaces.toReversed()) places.splice(before, 0, undefined);
  return places;
}

function expandWildcard(connections: readonly Connection[], ports: readonly Port[]): Connection[] {
  const named = new Set(connections.map(({ name }) => name));
  const implied = named.has('*') ? ports.filter(({ name }) => !named.has(name)) : [];
  return [...connections.filter(({ name }) => name !== '*'), ...implied.map(({ name }) => ({ name, value: name }))];
}

function directionOf(port: Port): Pin['direction'] {
  if (port.direction === 'input') return 'in';
  return isOutput(port) ? 'out' : 'unknown';
}

/** Without the port's declaration, only a name such as `data_o`, `rst_ni` or `i_data` tells. */
function directionByName(formal: string): Pin['direction'] {
  if (/_n?i$|^i_/i.test(formal)) return 'in';
  return /_n?o$|^o_/i.test(formal) ? 'out' : 'unknown';
}

type NetUse = Pick<Pin, 'net' | 'name' | 'selectors'>;

/** The nets that an expression reads or drives. Names inside an index only select, so they are left out. */
function netsIn(expression: string, language: Language, lookup: Lookup): NetUse[] {
  const whole = lookup(expression);
  if (whole?.kind === 'port' || whole?.kind === 'signal') return [{ net: whole, name: whole.name, selectors: [] }];
  let isAfterIndexedNet = false;
  return namesIn(expression, language).flatMap(({ name, start, end, selectors, inIndex }) => {
    if (!inIndex) isAfterIndexedNet = false;
    const declaration = lookup(name);
    const isNet = declaration && isKind(declaration, 'port', 'signal', 'instance');
    const isImplicit = !declaration && language !== 'vhdl' && end - start === expression.length && isSimpleName(name);
    if (!isNet && !isImplicit) return [];
    // What VHDL writes as an index is an argument, unless it follows a net: `unsigned(count)` reads the net `count`.
    if (inIndex && (language !== 'vhdl' || isAfterIndexedNet)) return [];
    isAfterIndexedNet = selectors.some(({ kind, text }) => kind === 'index' && text === undefined);
    const fields = selectors.flatMap(({ kind, text }) => (kind === 'field' ? [text] : []));
    return {
      net: declaration ?? name,
      name: [declaration?.name ?? name, ...fields].join('.'),
      selectors: selectors.map(({ text }) => text?.toLowerCase()),
    };
  });
}

/** Neither a macro nor a name in a package. */
function isSimpleName(name: string): boolean {
  return !name.startsWith('`') && !name.includes('::');
}
