import type { JsonValue } from '../../../index.js';
import { type SvgAttributes, element, type SvgElement, type SvgNode, visitElements } from '../svg.js';
import { COLOURS, THEMED } from '../theme.js';

const TAGS = new Set('g marker use path rect line circle text tspan title'.split(' '));
const TEXT_TAGS = new Set(['text', 'tspan', 'title']);

/** What a label may set. */
const TEXT_ATTRIBUTES = new Set(
  `x y dx dy rotate fill fill-opacity stroke stroke-width font-size font-style font-weight font-family text-anchor
   text-decoration baseline-shift`.split(/\s+/),
);

const SHAPE_ATTRIBUTES = new Set([
  ...TEXT_ATTRIBUTES,
  ...`d x1 x2 y1 y2 cx cy r width height transform viewBox refX refY orient markerWidth markerHeight markerUnits
      stroke-linecap stroke-dasharray paint-order xml:space`.split(/\s+/),
]);

/** Numbers, lengths, words and path data. Brackets are only for transforms and colours, so there is no `url()`. */
const isPlain = (value: string): boolean =>
  /^[\w\s.,#%+-]*$/.test(value.replace(/\b(?:translate|rotate|scale|rgba?|hsla?)\([\d\s.,%e-]{0,80}\)/g, ''));

/** Colours that WaveDrom uses, and those that would be lost on a dark page. Others are kept. */
const COLOUR_NAMES = new Map([
  ['black', '#000000'],
  ['white', COLOURS.paper],
  ['blue', '#0000ff'],
  ['#ffffffcc', COLOURS.paper],
]);

/** WaveDrom's middle greys have too little contrast with either page. */
const CLASS_OVERRIDES = new Map<string, SvgAttributes>([
  ['muted', { fill: COLOURS.muted }],
  ['gate', { fill: COLOURS.accentSurface }],
  ['dff', { fill: COLOURS.accentSurface }],
]);

const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

type Rules = Map<string, SvgAttributes>;

export function isRecord(value: unknown): value is Record<string, JsonValue> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Turns WaveDrom's JsonML into elements and attributes from our own lists. Its style sheet, which would apply to the
 * whole page, is resolved into attributes.
 */
export function toSvg(root: unknown[], idPrefix: string): SvgElement {
  const [, size, ...content] = root;
  const [sheet, skin] = ['style', 'defs'].map((tag) =>
    content.find((node): node is unknown[] => Array.isArray(node) && node[0] === tag),
  );
  const rules = readRules(String(sheet?.at(-1) ?? ''));

  const convert = (node: unknown, parent: string): SvgNode[] => {
    const inText = TEXT_TAGS.has(parent);
    if (typeof node === 'string' || typeof node === 'number') {
      return inText ? [String(node).replace(/&(?:amp|lt|gt|quot);/g, (entity) => ENTITIES[entity])] : [];
    }
    if (!Array.isArray(node)) return [];
    // Whatever stands inside a text came from the WaveJSON.
    const tag = inText ? 'tspan' : String(node[0]);
    if (!TAGS.has(tag)) return [];
    const given = isRecord(node[1]) ? node[1] : {};
    const attributes = convertAttributes(given, inText ? TEXT_ATTRIBUTES : SHAPE_ATTRIBUTES, rules, idPrefix);
    if (parent === 'defs') Object.assign(attributes, { id: idPrefix + String(given.id), class: THEMED });
    const children = node.slice(1).flatMap((child) => convert(child, tag));
    const isBare = Object.keys(attributes).length === 0;
    if (parent === 'title' || (isBare && (tag === 'g' || tag === 'tspan'))) return children;
    return tag === 'g' && children.length === 0 ? [] : [element(tag, attributes, children)];
  };

  const { width, height } = isRecord(size) ? size : {};
  const body = content.filter((node) => node !== skin).flatMap((node) => convert(node, 'svg'));
  // A skin defines over two hundred bricks, and a diagram uses a few.
  const used = skin && referencesIn(body);
  const definitions = (skin ?? [])
    .filter((node) => Array.isArray(node) && used?.has(idPrefix + node[1].id))
    .flatMap((node) => convert(node, 'defs'));
  const children = definitions.length > 0 ? [element('defs', {}, definitions), ...body] : body;
  return element('svg', { width: Number(width), height: Number(height) }, children);
}

function referencesIn(nodes: readonly SvgNode[]): Set<string | undefined> {
  const ids = new Set<string | undefined>();
  visitElements(nodes, ({ attributes }) => {
    for (const name of ['href', 'marker-start', 'marker-end']) ids.add(/#([\w-]+)/.exec(String(attributes[name]))?.[1]);
  });
  return ids;
}

function convertAttributes(
  given: Record<string, JsonValue>,
  allowed: Set<string>,
  rules: Rules,
  idPrefix: string,
): SvgAttributes {
  const classes = given.class === undefined ? [] : textOf(given.class).split(' ');
  // The last name stands for a selector such as `.info.muted`.
  const selectors = classes.length > 1 ? [...classes, classes.join('.')] : classes;
  const sources: object[] = [given, ...selectors.map((name) => ({ ...rules.get(name), ...CLASS_OVERRIDES.get(name) }))];
  if (given.style !== undefined) sources.push(readDeclarations(textOf(given.style)));
  const attributes: SvgAttributes = {};
  for (const source of sources) {
    for (const [name, raw] of Object.entries(source)) {
      const value = textOf(raw);
      if (allowed.has(name)) {
        if (value && isPlain(value)) attributes[name] = name === 'fill' || name === 'stroke' ? colourOf(value) : value;
      } else if (allowed === SHAPE_ATTRIBUTES) {
        const target = /^(?:url\()?#([\w-]+)\)?$/.exec(value)?.[1];
        if (target && name === 'xlink:href') attributes.href = `#${idPrefix}${target}`;
        if (target && (name === 'marker-start' || name === 'marker-end'))
          attributes[name] = `url(#${idPrefix}${target})`;
      }
    }
  }
  return attributes;
}

/** An attribute's value in JsonML is a word, a number or a list of those. */
function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  const parts: unknown[] = Array.isArray(value) ? value : [value];
  return parts.filter((part) => typeof part !== 'object').join(' ');
}

/** In the six-digit form that the theme knows. */
function colourOf(value: string): string {
  const colour = value.toLowerCase();
  return COLOUR_NAMES.get(colour) ?? colour.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}

/** The rules for classes, by their selector without its first dot. */
function readRules(sheet: string): Rules {
  const rules = sheet.split('}').map((rule) => rule.split('{'));
  return new Map(
    rules
      .filter(([selector]) => selector.trim().startsWith('.'))
      .map(([selector, body]) => [selector.trim().slice(1), readDeclarations(body)]),
  );
}

function readDeclarations(text: string): SvgAttributes {
  const pairs = text.split(';').map((declaration) => declaration.split(':').map((part) => part.trim()));
  return Object.fromEntries(pairs.filter((pair) => pair.length === 2));
}
