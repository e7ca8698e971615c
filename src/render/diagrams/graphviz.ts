import type { Viz } from '@viz-js/viz';
import type { Box, Point, Size } from './svg.js';

type Settings = Record<string, string | number | boolean>;

/** Graphviz is given numbers and sizes, never text from a source, so there is nothing to escape for it. */
export interface DotGraph {
  settings: Settings;
  nodes: Size[];
  /** `from` and `to` are indexes of nodes. */
  edges: { from: number; to: number; settings?: Settings }[];
}

export interface Route {
  /** A start, then three points for each cubic curve. */
  curve: Point[];
  /** The point of the arrowhead, which lies beyond the curve's end. */
  tip?: Point;
}

/** Nodes and edges are in the order in which they were given. */
export interface Layout extends Size {
  nodes: Box[];
  edges: Route[];
}

interface Output {
  bb: string;
  objects?: { name: string; pos: string }[];
  edges?: { id: string; pos?: string }[];
}

export function inches(points: number): string {
  return (points / 72).toFixed(4);
}

let engine: Promise<Viz> | undefined;

/** Takes a graph in DOT, and gives its layout in Graphviz's format `json0`. */
export type Graphviz = (dot: string) => Promise<string>;

export async function layOut(graph: DotGraph, graphviz: Graphviz): Promise<Layout> {
  const json = await graphviz(toDot(graph)).catch((error: unknown) => {
    throw new Error(`Graphviz could not lay it out (${String(error).trim()})`, { cause: error });
  });
  const output = JSON.parse(json) as Output;
  const [, , width, height] = output.bb.split(',').map(Number);
  const point = (text: string): Point => {
    const [x, y] = text.split(',').slice(-2).map(Number);
    return { x, y: height - y };
  };
  const layout: Layout = { width, height, nodes: [], edges: [] };
  for (const { name, pos } of output.objects ?? []) {
    const { width, height } = graph.nodes[Number(name)];
    const { x, y } = point(pos);
    layout.nodes[Number(name)] = { x: x - width / 2, y: y - height / 2, width, height };
  }
  for (const { id, pos = '' } of output.edges ?? []) {
    const points = pos.split(/[ ;]/).filter(Boolean);
    // An arrowhead is written `e,x,y` at the end of an edge, and `s,x,y` at its start.
    const tip = points.find((text) => /^[es]/.test(text));
    const curve = points.filter((text) => text !== tip).map(point);
    layout.edges[Number(id)] = {
      curve: tip?.startsWith('s') ? curve.reverse() : curve,
      tip: tip ? point(tip) : undefined,
    };
  }
  return layout;
}

/** Graphviz on the calling thread. It is loaded for the first graph. */
export async function runGraphviz(dot: string): Promise<string> {
  engine ??= import('@viz-js/viz').then(({ instance }) => instance());
  const viz = await engine;
  try {
    return viz.renderString(dot, { format: 'json0' });
  } catch (error) {
    // After a crash the engine's memory cannot be trusted.
    engine = undefined;
    throw error;
  }
}

function toDot({ settings, nodes, edges }: DotGraph): string {
  const list = (values: Settings = {}): string =>
    Object.entries(values)
      .map(([name, value]) => `${name}="${value}"`)
      .join(' ');
  return [
    `digraph { graph [${list(settings)}] node [shape=box style=rounded fixedsize=true label=""]`,
    ...nodes.map(({ width, height }, id) => `${id} [width=${inches(width)} height=${inches(height)}]`),
    ...edges.map(({ from, to, settings }, id) => `${from} -> ${to} [${list({ id, ...settings })}]`),
    '}',
  ].join('\n');
}
