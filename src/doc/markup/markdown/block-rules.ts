import type { MarkdownIt, StateBlock } from 'markdown-it';
import { LIMITS } from '../../../limits.js';
import { excerptText, indentOf } from '../../../source/excerpt.js';
import { skipWhile, textAt, type Lines } from '../../lines.js';
import { textBlocks } from '../nodes.js';
import { reportNesting } from '../markup-reader.js';
import { environmentOf, pushNodes } from './environment.js';

const CODE_INDENT = 4;
const BRACKETED_WORDS = /(?<!\w)\[[A-Za-z][\w ]*\](?!:)/g;
const RULER = /^ {0,3}(?:-{10,}|={10,})$/;

/** Adds verbatim blocks, definition lists and the limit on nesting. */
export function addBlockRules({ block: { ruler } }: MarkdownIt): void {
  ruler.before('table', 'too_deep', tooDeep);
  ruler.before('table', 'verbatim', verbatim);
  ruler.after('hr', 'ruler', longRuler, { alt: ['paragraph'] });
  // A table ends where the rules that end a quote match.
  ruler.push('table_end', endsTable, { alt: ['blockquote'] });
  ruler.before('lheading', 'definitions', definitions, { alt: ['paragraph'] });
}

/** For each of markdown-it's rules, the lines that only look like its construct. */
export const LOOKALIKES: Record<string, (line: string, state: StateBlock, start: number) => boolean> = {
  heading: (line) => /^# ?(?:of|bits|bytes|words|cycles)\b/.test(line),
  // A long ruler under several lines divides the comment.
  lheading: (_, state, start) => {
    const { lines } = environmentOf(state);
    const end = skipWhile(lines, start + 1, ({ text }, i) => i < start + 50 && text !== '' && !RULER.test(text));
    return end > start + 1 && RULER.test(lines[end]?.text ?? '');
  },
  list: (line) => line.endsWith(line[0]) && /^([-*+])(?: \1){2} .*\1 \1$/.test(line) && /\w/.test(line),
  // A comparison, or the shaft of a drawn arrow.
  blockquote: (line) => /^>>?(?:=|\s?\d+(?![.)\d]))|^>{6}/.test(line),
  // `[0]: enable` describes a bit. Without an address, a definition needs a link that uses it.
  reference: (line, state) => {
    const label = /^(\[[\w: ]+\]):\s+(?![a-z]+:|www\.|\S*\.\w{2,4}(?:[#\s]|$))\w/i.exec(line)?.[1];
    return (
      label !== undefined && !(environmentOf(state).bracketed ??= new Set(state.src.match(BRACKETED_WORDS))).has(label)
    );
  },
  code: (line, state) => {
    const { html, isJavadoc } = environmentOf(state);
    const isInsideHtml = isJavadoc || /^<\/?(?:t[rdh]|li|d[td])\b/i.test(line);
    return isInsideHtml && (line[0] === '<' || ['table', 'ul', 'ol', 'dl', 'p'].some((tag) => html.has(tag)));
  },
};

/** A line as markdown-it sees it: without its indentation and the marks of the blocks around it. */
export function lineAt(state: StateBlock, line: number): string {
  return state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
}

/** markdown-it would drop what lies too deep. */
function tooDeep(state: StateBlock, start: number, end: number): boolean {
  if (state.level < LIMITS.nesting) return false;
  const { lines, source } = environmentOf(state);
  reportNesting(source, lines[start].offset);
  const isInside = (line: number): boolean => state.isEmpty(line) || state.sCount[line] >= state.blkIndent;
  state.line = skipWhile(lines, start + 1, (_, line) => line < end && isInside(line));
  pushNodes(state, textBlocks(state.getLines(start, state.line, state.blkIndent, false)));
  return true;
}

/** Prose right under a table is not one more row. */
function endsTable(state: StateBlock, start: number): boolean {
  return state.parentType === 'table' && !lineAt(state, start).includes('|');
}

function longRuler(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  if (!RULER.test(lineAt(state, start))) return false;
  if (silent) return true;
  state.push('hr', 'hr', 0);
  state.line = start + 1;
  return true;
}

function verbatim(state: StateBlock, start: number, end: number): boolean {
  const { lines, isJavadoc } = environmentOf(state);
  const found = lines[start].verbatim;
  if (!found || start + found.length > end) return false;
  const isIndented = (line: number): boolean => state.sCount[line] - state.blkIndent >= CODE_INDENT;
  // Markdown reads its own fences, and its indented code may go on past a drawing.
  if (found.kind === 'fence' && !(isIndented(start) && /^\W+wavedrom/i.test(lines[start].text))) return false;
  const isAllCode = (): boolean =>
    skipWhile(lines, start, (_, line) => line < start + found.length && (state.isEmpty(line) || isIndented(line))) ===
    start + found.length;
  const isCode = found.kind === 'drawing' || found.kind === 'literal';
  if (isCode && !isJavadoc && isAllCode()) return false;
  pushNodes(state, found.read());
  state.line = start + found.length;
  return true;
}

const ALIGNED_ENTRY = /^\s*(\w[^:\s]*(?: [^:\s]+){0,4}):(?: {2,}|\t)\s*(?=\S)/;
const COLON_ENTRY = /^ {0,2}:\s+(?=\S)/;

interface Entry {
  term: string;
  termLine: number;
  description: string;
  /** The line on which the description starts, and the one after its end. */
  lines: [number, number];
}

/** `Term:   description`, or a term over `: description`. */
function entryAt(lines: Lines, start: number): Entry | undefined {
  if (start >= lines.length || lines[start].text === '') return undefined;
  const aligned = ALIGNED_ENTRY.exec(lines[start].text);
  const opening = aligned ?? COLON_ENTRY.exec(textAt(lines, start + 1));
  if (!opening) return undefined;
  const first = aligned ? start : start + 1;
  const indent = indentOf(lines[start].text);
  const end = skipWhile(lines, first + 1, ({ text }) => indentOf(text) > indent + 1 && !ALIGNED_ENTRY.test(text));
  const description = excerptText(lines.slice(first, end)).slice(opening[0].length);
  // With more columns it is a table.
  if (aligned && /\S(?: {3}|\t)/.test(description)) return undefined;
  return { term: aligned?.[1] ?? lines[start].text.trim(), termLine: start, description, lines: [first, end] };
}

/** One aligned entry alone is a sentence with a label. */
function opensDefinitions(lines: Lines, start: number): boolean {
  const first = entryAt(lines, start);
  return first !== undefined && (first.lines[0] > start || entryAt(lines, first.lines[1]) !== undefined);
}

/** The entries of the definition list that starts at a line, or none. */
export function definitionsAt(lines: Lines, start: number): Entry[] {
  const entries: Entry[] = [];
  let entry = opensDefinitions(lines, start) ? entryAt(lines, start) : undefined;
  while (entry) {
    entries.push(entry);
    const end: number = entry.lines[1];
    entry = lines[end]?.text === '' && opensDefinitions(lines, end + 1) ? entryAt(lines, end + 1) : entryAt(lines, end);
  }
  return entries;
}

function definitions(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  const { lines } = environmentOf(state);
  if (state.level > 0 || !opensDefinitions(lines, start)) return false;
  if (silent) return true;
  const pushInline = (tag: string, content: string, map: [number, number]): void => {
    state.push(`${tag}_open`, tag, 1);
    Object.assign(state.push('inline', '', 0), { content, map });
    state.push(`${tag}_close`, tag, -1);
  };
  state.push('dl_open', 'dl', 1);
  for (const { term, termLine, description, lines: map } of definitionsAt(lines, start)) {
    pushInline('dt', term, [termLine, termLine + 1]);
    pushInline('dd', description, map);
    state.line = map[1];
  }
  state.push('dl_close', 'dl', -1);
  return true;
}
