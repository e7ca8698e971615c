import type { Architecture, Bus, Instance, Unit } from '../../../index.js';
import { type Drawing, failure, figure, limit, limitSize } from '../figure.js';
import { type Graphviz, runGraphviz } from '../graphviz.js';
import { foldedBuses } from '../ports.js';
import { annotated } from '../svg.js';
import { type LabelLine, measure, SMALL } from '../text.js';
import { COLOURS } from '../theme.js';
import { abridgeNets } from './abridge.js';
import { connect, type Flows, type Netlist } from './netlist.js';
import { type InstanceBlock, readPins } from './pins.js';
import { type LayoutCell, cell, place, type Wire } from './place.js';
import { route } from './route.js';
import { blockLines, drawBlock, drawLegend, drawNote, drawWire, NOTE_PADDING, type NoteKind } from './shapes.js';
import { mergeVariants } from './variants.js';

/** Options of `drawSchematic`. */
export interface SchematicOptions {
  /** For an entity, the architecture to draw. */
  body?: Architecture;
  /** Tells which way nets flow, and what ordered and `.*` connections mean. */
  unitOf?: (instance: Instance) => Unit | undefined;
  /** Makes an instance a link. */
  urlOf?: (instance: Instance) => string | undefined;
}

/** A wire and the note that names its nets. */
interface NamedWire extends Wire {
  kind: NoteKind;
  flows: Flows;
  lines: LabelLine[];
  note: LayoutCell;
}

const MAX_LINKS = 120;
const LEGEND_HEIGHT = 28;
const TEXT_COLOURS = { port: COLOURS.port, signal: COLOURS.muted, link: undefined };

/** Draws the instances in a unit, with the nets between them and to the unit's ports. */
export function drawSchematic(unit: Unit, { body, unitOf, urlOf }: SchematicOptions = {}): Promise<Drawing> {
  return schematicDrawing(unit, { body, unitOf, urlOf }, runGraphviz);
}

export async function schematicDrawing(
  unit: Unit,
  { body, unitOf, urlOf }: SchematicOptions,
  graphviz: Graphviz,
): Promise<Drawing> {
  try {
    const found = readPins(unit, body ?? unit, (instance) => unitOf?.(instance));
    const { blocks, pins } = mergeVariants(found.blocks, found.pins);
    if (blocks.length === 0) return { reason: 'it has no instances' };
    const netlist = connect(blocks, pins);
    limit(netlist.links.length, MAX_LINKS, 'pairs of connected instances');

    const lines = netlist.blocks.map((block) => blockLines(block, netlist.clocks.get(block) ?? []));
    const cells = lines.map((own) => cell(measure(own, 12, 12), true));
    const wires = wiresOf(netlist, (block) => cells[netlist.blocks.indexOf(block)], foldedBuses(unit));
    const { width, height, wires: corners } = route(cells, await place(cells, wires, graphviz));
    limitSize({ width, height });

    const legend = drawLegend(new Set(wires.map(({ kind }) => kind)), height + LEGEND_HEIGHT - 10);
    const size = { width: Math.max(width, legend.width), height: height + (wires.length > 0 ? LEGEND_HEIGHT : 0) };
    return figure(`Instances in ${unit.name}`, size, [
      ...netlist.blocks.map((block, at) => drawBlock(block, lines[at], cells[at], urlOf)),
      ...wires.map(({ kind, flows, lines, note }, at) =>
        annotated(
          [...drawWire(corners[at], flows, kind), ...drawNote(kind, lines, note)],
          listed(flows, (names) => names).join('\n'),
        ),
      ),
      ...legend.shapes,
    ]);
  } catch (error) {
    return failure(error);
  }
}

function wiresOf(
  { links, terminals }: Netlist,
  cellOf: (block: InstanceBlock) => LayoutCell,
  buses: ReadonlyMap<string, Bus>,
): NamedWire[] {
  const noteOf = (kind: NoteKind, flows: Flows): Omit<NamedWire, keyof Wire> => {
    const most = mostLines(kind, flows);
    const texts = listed(flows, (names) => abridgeNets(names, most, buses));
    const lines = texts.map((text) => ({ text, size: SMALL, fill: TEXT_COLOURS[kind] }));
    return { kind, flows, lines, note: cell(measure(lines, NOTE_PADDING.x, NOTE_PADDING.y)) };
  };
  return [
    ...links.map((link) => {
      const named = noteOf('link', link);
      return { ...named, from: cellOf(link.from), to: cellOf(link.to), label: named.note };
    }),
    ...terminals.map((terminal) => {
      const named = noteOf(terminal.kind, terminal);
      const [from, to] =
        terminal.side === 'left' ? [named.note, cellOf(terminal.block)] : [cellOf(terminal.block), named.note];
      return { ...named, from, to };
    }),
  ];
}

/** How many lines a note has for the nets of each direction. */
function mostLines(kind: NoteKind, { forward, backward }: Flows): number {
  if (kind === 'port') return 10;
  return forward.length > 0 && backward.length > 0 ? 4 : 6;
}

/** One line a net. Where they do not all flow the same way, each has an arrow. */
function listed({ forward, backward, undirected }: Flows, abridge: (names: string[]) => string[]): string[] {
  const isMixed = [forward, backward, undirected].filter((names) => names.length > 0).length > 1;
  const linesOf = (names: string[], arrow: string): string[] =>
    names.length > 0 ? abridge(names).map((name) => (isMixed ? `${arrow} ${name}` : name)) : [];
  return [...linesOf(forward, '→'), ...linesOf(backward, '←'), ...linesOf(undirected, '↔')];
}
