import type { Instance } from '../../../index.js';
import { shorten } from '../../page/build.js';
import { groupBy } from '../collections.js';
import { annotated, arrowhead, type Box, element, path, type Point, rectangle, type SvgElement } from '../svg.js';
import { label, type LabelLine, measure, SMALL, wrap } from '../text.js';
import { COLOURS } from '../theme.js';
import type { Flows } from './netlist.js';
import type { InstanceBlock } from './pins.js';

const NOTE_STYLES = {
  port: { rx: 3, fill: COLOURS.portSurface, stroke: COLOURS.portLine },
  signal: { rx: 3, fill: COLOURS.paper, stroke: COLOURS.wire, 'stroke-dasharray': '3 3' },
  link: { rx: 3, fill: COLOURS.surface, stroke: COLOURS.faint },
};

export type NoteKind = keyof typeof NOTE_STYLES;

export const NOTE_PADDING = { x: 6, y: 4 };

const CORNER = 5;
const MAX_CLOCK_LINES = 4;

/** A line of a block's text. One that names a unit has its instance. */
type BlockLine = LabelLine & { instance?: Instance };

export function blockLines({ instance, variants, scopes }: InstanceBlock, clocks: readonly string[]): BlockLine[] {
  const note = (text: string): LabelLine => ({ text: shorten(text, 28), size: 10, fill: COLOURS.muted });
  const scope = variants.length > 0 ? undefined : scopes.findLast(({ name }) => name);
  const units = [...groupBy([instance, ...variants], ({ of }) => of).values()].map(([first], at) => ({
    text: (at > 0 ? 'or ' : '') + shorten(first.of, 36),
    size: SMALL,
    fill: COLOURS.accent,
    instance: first,
  }));
  return [
    ...(scope ? [note(scope.name)] : []),
    ...(instance.name ? [{ text: shorten(instance.name + (instance.dimensions ?? ''), 36), bold: true }] : []),
    ...units,
    ...(clocks.length > 0 ? wrap(`▹ ${clocks.join(', ')}`, 20, MAX_CLOCK_LINES).map(note) : []),
  ];
}

export function drawBlock(
  { instance, variants, scopes }: InstanceBlock,
  lines: readonly BlockLine[],
  box: Box,
  urlOf?: (instance: Instance) => string | undefined,
): SvgElement {
  const schemes = scopes.flatMap((scope) => (scope.kind === 'generate' && scope.scheme ? [scope.scheme] : []));
  const loops = schemes.filter((scheme) => scheme.toLowerCase().startsWith('for'));
  const isConditional = instance.conditions !== undefined || schemes.length > loops.length;
  const style = { rx: 6, fill: COLOURS.accentSurface, stroke: COLOURS.accentLine, 'stroke-width': 1.5 };
  const copy =
    loops.length > 0 || instance.dimensions ? [rectangle({ ...box, x: box.x + 4, y: box.y - 4 }, style)] : [];
  const frame = [...copy, rectangle(box, { ...style, 'stroke-dasharray': isConditional ? '6 3' : undefined })];
  const texts = label(lines, { x: box.x + box.width / 2, y: box.y + box.height / 2 }, 'middle');
  if (variants.length > 0) {
    const linked = texts.map((text, at) =>
      annotated([text], undefined, lines[at].instance && urlOf?.(lines[at].instance)),
    );
    return annotated([...frame, ...linked], `${instance.name}: one of ${variants.length + 1} generate branches`);
  }
  const conditions = instance.conditions?.map((condition) => `if ${condition}`) ?? [];
  const tooltip = [`${instance.name}: ${instance.of}`, ...conditions, ...schemes, instance.doc?.summary ?? ''];
  return annotated([...frame, ...texts], tooltip.join('\n').trim(), urlOf?.(instance));
}

export function drawNote(kind: NoteKind, lines: readonly LabelLine[], box: Box): SvgElement[] {
  return [rectangle(box, NOTE_STYLES[kind]), ...label(lines, { x: box.x + NOTE_PADDING.x, y: box.y + box.height / 2 })];
}

export function drawWire(corners: readonly Point[], flows: Flows, kind: NoteKind): SvgElement[] {
  const { forward, backward, undirected } = flows;
  const stroke = kind === 'port' ? COLOURS.portLine : COLOURS.wire;
  const [start, end] = [corners[0], corners[corners.length - 1]];
  let d = path`M${start.x + (backward.length > 0 ? 6 : 0)} ${start.y}`;
  for (let at = 1; at < corners.length - 1; at += 2) {
    const [{ x, y }, { y: nextY }] = [corners[at], corners[at + 1]];
    const radius = Math.min(CORNER, Math.abs(nextY - y) / 2);
    const turn = Math.sign(nextY - y) * radius;
    d += path`H${x - radius}q${radius} 0 ${radius} ${turn}V${nextY - turn}q0 ${turn} ${radius} ${turn}`;
  }
  d += path`H${end.x - (forward.length > 0 ? 6 : 0)}`;
  const isBundle = forward.length + backward.length + undirected.length > 1;
  return [
    element('path', { d, fill: 'none', stroke, 'stroke-width': isBundle ? 2.25 : 1 }),
    ...(forward.length > 0 ? [arrowhead({ x: end.x - 1, y: end.y }, end, stroke)] : []),
    ...(backward.length > 0 ? [arrowhead({ x: start.x + 1, y: start.y }, start, stroke)] : []),
  ];
}

const MEANINGS = { port: 'ports', signal: 'other signals', link: 'between instances' };

/** One sample for each kind of note in use, in a row whose top is at `y`. */
export function drawLegend(kinds: ReadonlySet<NoteKind>, y: number): { shapes: SvgElement[]; width: number } {
  let x = 0;
  const shapes = (['port', 'link', 'signal'] as const)
    .filter((kind) => kinds.has(kind))
    .flatMap((kind) => {
      const lines = [{ text: MEANINGS[kind], size: 10, fill: COLOURS.muted }];
      const sample = [
        rectangle({ x, y, width: 16, height: 10 }, NOTE_STYLES[kind]),
        ...label(lines, { x: x + 22, y: y + 5 }),
      ];
      x += measure(lines).width + 38;
      return sample;
    });
  return { shapes, width: x };
}
