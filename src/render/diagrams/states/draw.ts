import type { Language, StateMachine } from '../../../index.js';
import { shorten } from '../../page/build.js';
import { type Drawing, failure, figure, limitSize } from '../figure.js';
import { type DotGraph, type Graphviz, layOut, type Route, runGraphviz } from '../graphviz.js';
import { annotated, arrowhead, type Box, element, path, rectangle, type SvgElement } from '../svg.js';
import { label, type LabelLine, measure, SMALL, wrap } from '../text.js';
import { COLOURS } from '../theme.js';
import { type Arrow, type Bubble, graphOf } from './graph.js';
import { shortForm } from './short-form.js';

const COLUMNS = 26;
const NOTE_LINES = 3;
const STAY_LINES = 3;

const STYLES = {
  state: { rx: 14, fill: COLOURS.accentSurface, stroke: COLOURS.accentLine, 'stroke-width': 1.5 },
  initial: { rx: 14, fill: COLOURS.portSurface, stroke: COLOURS.portLine, 'stroke-width': 2.5 },
  reset: { fill: 'none' },
  any: { rx: 14, fill: 'none', stroke: COLOURS.wire, 'stroke-dasharray': '4 3' },
  note: { rx: 3, fill: COLOURS.surface, stroke: COLOURS.faint },
};

/** Draws the states with their encodings, the reset, and the transitions with their conditions. */
export function drawStateMachine(machine: StateMachine): Promise<Drawing> {
  return stateDrawing(machine, 'systemverilog', runGraphviz);
}

/** `language` is that of the conditions. Either will do to find their terms. */
export async function stateDrawing(machine: StateMachine, language: Language, graphviz: Graphviz): Promise<Drawing> {
  try {
    const { bubbles, arrows } = graphOf(machine);
    const short = (condition: string, from: Bubble): string => {
      const others = arrows.filter((arrow) => arrow.from === from && arrow.condition !== condition);
      return shortForm(
        condition,
        others.map((arrow) => arrow.condition),
        language,
      );
    };
    const texts = bubbles.map((bubble) =>
      bubbleLines({ ...bubble, stays: bubble.stays && short(bubble.stays, bubble) }),
    );
    const graph: DotGraph = {
      settings: { nodesep: 0.25, ranksep: 0.36, nslimit: 8, mclimit: 2 },
      nodes: texts.map((lines, at) => (bubbles[at].kind === 'reset' ? measure(lines, 4, 2) : measure(lines, 20, 10))),
      edges: [],
    };
    const parts = arrows.map((arrow) =>
      addArrow(graph, { ...arrow, condition: short(arrow.condition, arrow.from) }, bubbles),
    );
    const layout = await layOut(graph, graphviz);
    limitSize(layout);
    return figure(`State machine ${machine.register}`, layout, [
      ...parts.map(({ lines, note, edges }, at) => {
        const { from, to, condition } = arrows[at];
        const curves = edges.flatMap((edge) =>
          drawCurve(layout.edges[edge], from.kind === 'reset' ? COLOURS.portLine : COLOURS.wire),
        );
        const box = note === undefined ? [] : drawBox('note', lines, layout.nodes[note]);
        return annotated([...curves, ...box], `${from.name} → ${to.name}\n${condition}`.trim());
      }),
      ...bubbles.map(({ kind, doc, stays }, at) =>
        annotated(
          drawBox(kind, texts[at], layout.nodes[at]),
          [doc?.summary, stays && `Stays if ${stays}`].filter(Boolean).join('\n'),
        ),
      ),
    ]);
  } catch (error) {
    return failure(error);
  }
}

/** A condition is a node on its arrow. Graphviz would put a label beside it, where it may seem to belong to another. */
function addArrow(
  graph: DotGraph,
  { from, to, condition, isBack }: Arrow,
  bubbles: readonly Bubble[],
): { lines: LabelLine[]; note?: number; edges: number[] } {
  const lines = condition ? wrap(condition, COLUMNS, NOTE_LINES).map((text) => ({ text, size: SMALL })) : [];
  const note = condition ? graph.nodes.push(measure(lines, 6, 3)) - 1 : undefined;
  const stops = [bubbles.indexOf(from), ...(note === undefined ? [] : [note]), bubbles.indexOf(to)];
  const direction = isBack ? 'back' : 'forward';
  const edges = stops.slice(1).map((stop, at) => {
    const [upper, lower] = isBack ? [stop, stops[at]] : [stops[at], stop];
    const dir = stop === note ? 'none' : direction;
    return graph.edges.push({ from: upper, to: lower, settings: { dir, arrowsize: 0.8, weight: isBack ? 1 : 3 } }) - 1;
  });
  return { lines, note, edges };
}

function bubbleLines({ kind, name, encoding, stays }: Bubble): LabelLine[] {
  const small = (text: string): LabelLine => ({
    text,
    size: SMALL,
    fill: kind === 'reset' ? COLOURS.port : COLOURS.muted,
  });
  if (kind === 'reset' || kind === 'any') return [small(name)];
  return [
    { text: shorten(name, 48), size: 13, bold: true },
    ...(encoding && encoding !== name ? [small(shorten(encoding, 32))] : []),
    ...(stays === undefined ? [] : wrap(`↻ ${stays || 'always'}`, COLUMNS, STAY_LINES).map(small)),
  ];
}

function drawBox(kind: keyof typeof STYLES, lines: readonly LabelLine[], box: Box): SvgElement[] {
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  return [rectangle(box, STYLES[kind]), ...label(lines, middle, 'middle')];
}

function drawCurve({ curve, tip }: Route, stroke: string): SvgElement[] {
  const d = curve.map(({ x, y }, index) => (['M', 'C'][index] ?? ' ') + path`${x} ${y}`).join('');
  const line = element('path', { d, fill: 'none', stroke, 'stroke-width': 1.25 });
  return tip ? [line, arrowhead(curve[curve.length - 1], tip, stroke, 10)] : [line];
}
