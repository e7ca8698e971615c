import type { ListItem } from 'mdast';
import type { DefList } from '../../../ast/doc.js';
import { indentOf } from '../../../source/excerpt.js';
import { dedent, endOfIndented, lineFrom, skipEmpty, textAt, type DocLine, type Lines } from '../../lines.js';
import { definition, list, listItem } from '../nodes.js';
import type { BlockMatch } from '../markup-reader.js';
import type { RstState } from './state.js';
import { readInline } from './inline.js';

const BULLET = /^([-*+•])(?: +|$)/;
const NUMBER = /^(\(?)(\d{1,9}|#|[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5})([.)])(?: +|$)/;
/** The `:name:` that opens a field of a list, or an option of a directive. */
export const FIELD = /^:([^\s:`](?:[^:`]{0,200}[^\s:`])?):(?: +|$)/;

/** The lines of an item whose marker is `width` wide, as if it had no marker. */
function itemAt(lines: Lines, start: number, width: number): { body: DocLine[]; end: number } {
  const end = endOfIndented(lines, start + 1, 0);
  const first = lineFrom(lines[start], width);
  const rest = lines.slice(start + 1, end);
  // A sentence that wraps with more indentation than its first line is not meant as a definition.
  const wraps = rest[0]?.text !== '' && !BULLET.test(first.text) && !first.text.endsWith(':');
  return { body: [first, ...dedent(rest, wraps || first.text === '' ? Infinity : width)], end };
}

interface Marker {
  width: number;
  /** Items with the same style belong to one list. */
  style: string;
  number?: number;
}

function markerAt(lines: Lines, index: number): Marker | undefined {
  const { text } = lines[index];
  const bullet = BULLET.exec(text);
  if (bullet) return { width: bullet[0].length, style: bullet[1] };
  const match = NUMBER.exec(text);
  if (!match || (match[1] === '(' && match[3] !== ')')) return undefined;
  const next = textAt(lines, index + 1);
  const isLetter = /[a-z]/i.test(match[2]);
  // Otherwise it is a sentence that starts with a number or an initial.
  if (next !== '' && indentOf(next) === 0 && !NUMBER.test(next)) return undefined;
  if (isLetter && lines.length === 1) return undefined;
  const number = /\d/.test(match[2]) ? Number(match[2]) : 1;
  return { width: match[0].length, style: `${match[1]}${isLetter ? 'a' : '1'}${match[3]}`, number };
}

/** Reads a list with bullets, numbers or letters. */
export function listRule(lines: Lines, start: number, state: RstState): BlockMatch | undefined {
  const first = markerAt(lines, start);
  if (!first) return undefined;
  const items: ListItem[] = [];
  let spread = false;
  let end = start;
  for (let i = start; i < lines.length; i = skipEmpty(lines, end)) {
    const marker = markerAt(lines, i);
    if (marker?.style !== first.style) break;
    spread ||= i > end;
    const item = itemAt(lines, i, marker.width);
    items.push(listItem(state.read(item.body)));
    end = item.end;
  }
  return { nodes: [list(items, first.number, spread)], end };
}

/** Reads `:name: text` entries as a definition list. */
export function fieldListRule(lines: Lines, start: number, state: RstState): BlockMatch | undefined {
  return readEntries(lines, start, state, (i) => {
    const field = FIELD.exec(lines[i].text);
    return field
      ? { term: lineFrom(lines[i], 1, field[1].length + 1), ...itemAt(lines, i, field[0].length) }
      : undefined;
  });
}

/** Reads terms that each have an indented description under them. */
export function definitionListRule(lines: Lines, start: number, state: RstState): BlockMatch | undefined {
  return readEntries(lines, start, state, (i) => {
    const { text, verbatim } = lines[i];
    const next: DocLine | undefined = lines[i + 1];
    if (!next || indentOf(next.text) === 0 || next.verbatim || verbatim || text.endsWith('::')) return undefined;
    if (indentOf(text) > 0 || /^(?:\.\.|\|) /.test(text) || FIELD.test(text) || markerAt(lines, i)) return undefined;
    const end = endOfIndented(lines, i + 1, 0);
    return { term: lines[i], body: dedent(lines.slice(i + 1, end)), end };
  });
}

function readEntries(
  lines: Lines,
  start: number,
  state: RstState,
  entryAt: (index: number) => { term: DocLine; body: Lines; end: number } | undefined,
): BlockMatch | undefined {
  const children: DefList['children'] = [];
  let end = start;
  for (let i = start; i < lines.length; i = skipEmpty(lines, end)) {
    const entry = entryAt(i);
    if (!entry) break;
    children.push(...definition(readInline([entry.term], state), state.read(entry.body)));
    end = entry.end;
  }
  return end > start ? { nodes: [{ type: 'defList', children }], end } : undefined;
}
