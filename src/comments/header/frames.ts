import { titleWithinRulers } from '../banners.js';
import { sliceLine, type Line } from '../parsed-comment.js';
import { labelOf } from './labels.js';

/** The lines without the ornaments that share a line with text: rulers on either side, and a gutter or a logo on the left. */
export function withoutFrames(lines: readonly Line[]): Line[] {
  return withoutLogo(withoutGutters(lines.map(withoutSideRulers)));
}

/** `===== Adder =====` and `INFO -------`. */
function withoutSideRulers(line: Line): Line {
  const { text, ruler } = line;
  if (ruler !== '' || text.length < 7 || text[text.length - 1] !== text[text.length - 3]) return line;
  const title = /^\s*(.)\1{2}.*(.)\2{2}$|^\s*[\w ]+ (.)\3{9,}$/.test(text) ? titleWithinRulers(text)?.title : undefined;
  if (title === undefined) return line;
  const start = text.indexOf(title);
  return sliceLine(line, start, start + title.length);
}

/** Fewer lines than this that start with `#` may be headings. */
const SHORTEST_GUTTER = 5;

/** `--#` on many lines. A mark on all lines of a comment is a border, which is gone already. */
function withoutGutters(lines: Line[]): Line[] {
  if (lines.filter(hasGutter).length < SHORTEST_GUTTER) return lines;
  return lines.map((line) => (hasGutter(line) ? sliceLine(line, 1) : line));
}

function hasGutter({ text, comment }: Line): boolean {
  return text[0] === '#' && /^#(?:\s|$)/.test(text) && comment.style === 'singleLine' && comment.mark === 'none';
}

const STROKES = /^[\s/\\_|()'`,.<>-]*[/\\_|](?:\s{2,}|$)/;

/** A logo that is drawn with strokes is told from a diagram by the fields that stand beside it. */
function withoutLogo(lines: Line[]): Line[] {
  const first = lines.findIndex(({ text }) => text.includes('\\') && STROKES.test(text));
  if (first < 0) return lines;
  const beside: Line[] = [];
  for (const line of lines.slice(first)) {
    const width = STROKES.exec(line.text)?.[0].length;
    if (width === undefined) break;
    beside.push({ ...line, text: (' '.repeat(width) + line.text.slice(width)).trimEnd() });
  }
  if (beside.filter((line) => labelOf(line)?.isSure).length < 2) return lines;
  return [...lines.slice(0, first), ...beside, ...lines.slice(first + beside.length)];
}
