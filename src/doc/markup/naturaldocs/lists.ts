import type { ListItem } from 'mdast';
import type { DefList } from '../../../ast/doc.js';
import { indentOf } from '../../../source/excerpt.js';
import { endOfIndented, lineFrom, skipEmpty, skipWhile, textAt, type DocLine, type Lines } from '../../lines.js';
import { definition, list, listItem } from '../nodes.js';
import type { BlockMatch } from '../markup-reader.js';
import { isCodeLine } from './code-lines.js';
import { readInline } from './inline.js';
import type { NaturalDocsState } from './natural-docs.js';

const BULLET = /^\s*(?:[-*+•o]|(\d{1,3})[.)])\s+(?=[^\s-])/;
const ENTRY = /^\s*(\S+(?: \S+){0,3}?)(\s+)-\s+(?=\S)/;

/** Inside a paragraph, `+` and `2.` may only be where a sentence wrapped. */
export function startsBullets(lines: Lines, index: number): boolean {
  const { text } = lines[index];
  return BULLET.test(text) && (/^\s*[-*•] +\D/.test(text) || followsPause(lines, index));
}

function followsPause(lines: Lines, index: number): boolean {
  return index === 0 || lines[index - 1].text === '' || lines[index - 1].text.endsWith(':');
}

/** Reads a list with bullets or numbers. */
export function bulletRule(lines: Lines, start: number, state: NaturalDocsState): BlockMatch | undefined {
  const first = BULLET.exec(lines[start].text);
  if (!first) return undefined;
  const items: ListItem[] = [];
  let spread = false;
  let end = start;
  for (let i = start; i < lines.length; i = skipEmpty(lines, end)) {
    const marker = BULLET.exec(lines[i].text);
    if (!marker || Boolean(marker[1]) !== Boolean(first[1])) break;
    spread ||= i > end;
    end = endOfItem(lines, i, BULLET);
    items.push(listItem(state.readItem([lineFrom(lines[i], marker[0].length), ...lines.slice(i + 1, end)])));
  }
  return { nodes: [list(items, first[1] ? Number(first[1]) : undefined, spread)], end };
}

/** The lines under an item go on with it until the next one. After an empty line, they must be indented. */
function endOfItem(lines: Lines, start: number, next: RegExp): number {
  const indent = indentOf(lines[start].text) + 1;
  const continues = (line: DocLine): boolean =>
    line.text !== '' &&
    !line.verbatim &&
    (indentOf(line.text) > indent || !(next.test(line.text) || isCodeLine(line) || /^\s*\w+:$/.test(line.text)));
  return endOfIndented(lines, skipWhile(lines, start + 1, continues), indent);
}

/** `WIDTH - 1` is a difference, and a long term is the start of a sentence, unless a second entry follows. */
export function startsDefinitions(lines: Lines, index: number): boolean {
  const { text } = lines[index];
  const entry = text.includes('-') && !BULLET.test(text) && !isCodeLine(lines[index]) && ENTRY.exec(text);
  if (!entry) return false;
  const [opening, term, gap] = entry;
  if (gap !== ' ') return true;
  const above = textAt(lines, index - 1) || textAt(lines, index - 2);
  if (/^[\d(]/.test(text.slice(opening.length))) return /^\s*(?:Param(?:eter)?s|Arguments):$/.test(above);
  if (above.endsWith(':')) return true;
  const isWord = !term.includes(' ');
  const next = ENTRY.exec(textAt(lines, index + 1));
  if (followsPause(lines, index)) return isWord || next !== null;
  return isWord && next !== null && !next[1].includes(' ');
}

/** Reads a list of `term - description` entries. */
export function definitionRule(lines: Lines, start: number, state: NaturalDocsState): BlockMatch | undefined {
  if (!startsDefinitions(lines, start)) return undefined;
  const children: DefList['children'] = [];
  let end = start;
  for (let i = start; i < lines.length; i = skipEmpty(lines, end)) {
    const entry = ENTRY.exec(lines[i].text);
    if (!entry || isCodeLine(lines[i]) || (i > end && !startsDefinitions(lines, i))) break;
    end = endOfItem(lines, i, ENTRY);
    const term = readInline([lineFrom(lines[i], 0, indentOf(lines[i].text) + entry[1].length)], state.source);
    const description = [lineFrom(lines[i], entry[0].length), ...lines.slice(i + 1, end)];
    children.push(...definition(term, state.readItem(description)));
  }
  return { nodes: [{ type: 'defList', children }], end };
}

/** How many lines the entry at `index` has, when one is there. */
export function entryLength(lines: Lines, index: number): number {
  const entry = lines[index].text;
  if (!entry.includes('-') || !ENTRY.test(entry) || /[|+]-|-[|+]/.test(entry)) return 0;
  const indent = indentOf(entry);
  return skipWhile(lines, index + 1, ({ text }) => indentOf(text) > indent + 1) - index;
}
