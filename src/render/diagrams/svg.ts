import { escapeAttribute, escapeText } from './escape.js';

export type SvgAttributes = Record<string, string | number | undefined>;

export interface SvgElement {
  tag: string;
  attributes: SvgAttributes;
  children: SvgNode[];
}

/** A string is text, never markup. */
export type SvgNode = SvgElement | string;

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are its top left corner. */
export type Box = Point & Size;

/** Half the width of an arrowhead, as a share of its length. */
const ARROW_SPREAD = 0.45;

export function element(tag: string, attributes: SvgAttributes = {}, children: SvgNode[] = []): SvgElement {
  return { tag, attributes, children };
}

export function rectangle({ x, y, width, height }: Box, attributes: SvgAttributes): SvgElement {
  return element('rect', { x, y, width, height, ...attributes });
}

/** Path data from a template, with its numbers rounded. */
export function path(commands: TemplateStringsArray, ...numbers: number[]): string {
  return numbers.reduce((data, number, at) => data + round(number) + commands[at + 1], commands[0]);
}

/** A filled triangle with its point at `tip`, pointing away from `from`. */
export function arrowhead(from: Point, tip: Point, fill: string, length = 8): SvgElement {
  const scale = length / (Math.hypot(tip.x - from.x, tip.y - from.y) || 1);
  const dx = (from.x - tip.x) * scale;
  const dy = (from.y - tip.y) * scale;
  const sideX = dy * ARROW_SPREAD;
  const sideY = -dx * ARROW_SPREAD;
  const d = path`M${tip.x} ${tip.y}l${dx + sideX} ${dy + sideY} ${-2 * sideX} ${-2 * sideY}z`;
  return element('path', { d, fill });
}

/** Groups shapes under a tooltip, and makes them a link if there is a URL. */
export function annotated(children: SvgNode[], tooltip: string | undefined, url?: string): SvgElement {
  const content = tooltip ? [element('title', {}, [tooltip]), ...children] : children;
  return element(url === undefined ? 'g' : 'a', { href: url }, content);
}

export function visitElements(nodes: readonly SvgNode[], visit: (node: SvgElement) => void): void {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    visit(node);
    visitElements(node.children, visit);
  }
}

/** The result is valid both as XML and inside HTML. */
export function serialize(node: SvgNode): string {
  if (typeof node === 'string') return escapeText(node);
  let open = `<${node.tag}`;
  for (const name in node.attributes) {
    const value = node.attributes[name];
    if (value !== undefined) open += ` ${name}="${typeof value === 'number' ? round(value) : escapeAttribute(value)}"`;
  }
  if (node.children.length === 0) return `${open}/>`;
  // Joining gives one compact string, where `+` would keep each of its many parts alive until the page is written.
  return [open, '>', node.children.map(serialize).join(''), `</${node.tag}>`].join('');
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}
