/** The light colours. Figures are drawn in these, so a viewer that ignores style sheets still shows them. */
export const COLOURS = {
  paper: '#ffffff',
  text: '#1f2328',
  muted: '#59636e',
  wire: '#6a7581',
  faint: '#d1d9e0',
  surface: '#f6f8fa',
  accent: '#0a5cc2',
  accentLine: '#5b8fd0',
  accentSurface: '#e6f0fc',
  port: '#1a6b3c',
  portLine: '#62a67d',
  portSurface: '#e8f6ec',
} as const;

/** The class of the elements whose content changes colour. What `<use>` copies cannot see the figure around it. */
export const THEMED = 'hdl-themed';

const DARK = new Map<string, string>([
  [COLOURS.paper, '#12161c'],
  [COLOURS.text, '#e6edf3'],
  [COLOURS.muted, '#a2acb8'],
  [COLOURS.wire, '#8c97a4'],
  [COLOURS.faint, '#39414b'],
  [COLOURS.surface, '#1b212a'],
  [COLOURS.accent, '#85bbff'],
  [COLOURS.accentLine, '#4a7cba'],
  [COLOURS.accentSurface, '#172a44'],
  [COLOURS.port, '#83d9a2'],
  [COLOURS.portLine, '#3c8257'],
  [COLOURS.portSurface, '#14291e'],
  ['#000000', '#e6edf3'],
  ['#0041c4', '#85bbff'],
]);

/**
 * Swaps each colour in use for its dark counterpart where the `color-scheme` is dark. A rule depends only on its
 * colour, so the style sheets of several figures in one page never disagree.
 */
export function themeStyle(fills: ReadonlySet<unknown>, strokes: ReadonlySet<unknown>): string {
  return `.hdl-figure:root{color-scheme:light dark}${rulesFor('fill', fills)}${rulesFor('stroke', strokes)}`;
}

function rulesFor(property: string, values: ReadonlySet<unknown>): string {
  const colours = Array.from(values, String).filter((value) => /^#[\da-f]{6}$/.test(value));
  return colours
    .map((colour) => `.${THEMED} [${property}="${colour}"]{${property}:light-dark(${colour},${darkOf(colour)})}`)
    .join('');
}

/** Pale colours are backgrounds and turn deep; deep ones are ink and turn pale. Both keep their hue. */
function darkOf(colour: string): string {
  const known = DARK.get(colour);
  if (known) return known;
  const channels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  const [low, high] = [Math.min(...channels), Math.max(...channels)];
  const lightness = (low + high) / 510;
  const deepen = (channel: number): number => 40 + (255 - high) + (channel - low) * 0.75;
  const lighten = (channel: number): number => channel + (255 - channel) * (0.85 - lightness);
  const mapped = channels.map(lightness > 0.7 ? deepen : lighten);
  return `#${mapped.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}
