import { indentOf, tidy, type Excerpt, type ExcerptLine } from '../source/excerpt.js';
import { endOfIndented, lineFrom, skipEmpty, skipWhile, unindented, type Lines } from './lines.js';
import type { WrittenTag } from './split-tags.js';

/** What a comment says about one name. */
export interface NamedDescription {
  name: string;
  description: ExcerptLine[];
}

const PARAM_NAME =
  /^(?:\[(?:in|out|inout|in, ?out)\]\s*)?[`<]?([A-Za-z_][\w$]*(?:,[A-Za-z_][\w$]*)*)[`>]?(?:\s*:\s+|\s+-{1,2}\s+|[:,]?\s+|:?$)/;
const LIST_TITLE =
  /^\s*(?:#+ |\*\*)?(?:parameters?|params|arguments|args|generics|ports|inputs|outputs)\s?[:*-]{0,3}$/i;
const LIST_ENTRY = /^\s*(?:[-*+]\s+)?[`~*]{0,2}([A-Za-z_][\w$]*)[`~*]{0,2}(?:\s+(?:--?|[–—:])\s+|:\s+)/;
const FIELD = /^\s*:(?:param|parameter|arg|argument|generic|port) (?:[^:]* )?([A-Za-z_][\w$]*):(?:\s+|$)/;

/** The name that a `@param` describes, and what it says. Nothing for any other tag. */
export function readParamTag({ name, lines }: WrittenTag): NamedDescription | undefined {
  const match = (name === 'param' || name === 'tparam') && lines.length > 0 && PARAM_NAME.exec(lines[0].text);
  return match ? describe(match, lines) : undefined;
}

/** The entries of `Parameters:` lists, and `:param x:` fields. */
export function listedParameters(lines: Lines): NamedDescription[] {
  const found: NamedDescription[] = [];
  if (!lines.some(mayOpenList)) return found;
  let inList = false;
  for (let i = 0; i < lines.length;) {
    const { text, verbatim } = lines[i];
    const field = verbatim ? null : FIELD.exec(text);
    const entry: RegExpExecArray | null = field ?? (inList && !verbatim ? LIST_ENTRY.exec(text) : null);
    let end = i + (verbatim?.length ?? 1);
    if (entry) {
      end = field ? endOfIndented(lines, i + 1, indentOf(text)) : endOfEntry(lines, i);
      found.push(describe(entry, lines.slice(i, end)));
    } else inList = LIST_TITLE.test(text) || (inList && /^\s*[-=~]{3,}$/.test(text));
    i = skipEmpty(lines, end);
  }
  return found;
}

function mayOpenList({ text }: ExcerptLine, index: number, lines: Lines): boolean {
  if (text === '') return false;
  return text[indentOf(text)] === ':' || (text.length < 40 && index < lines.length - 1 && LIST_TITLE.test(text));
}

function endOfEntry(lines: Lines, start: number): number {
  const indent = indentOf(lines[start].text);
  const continues = ({ text }: ExcerptLine): boolean =>
    text !== '' && (indentOf(text) > indent + 2 || !(LIST_ENTRY.test(text) || /^\s*[A-Z][\w ]*:(?:\s|$)/.test(text)));
  return skipWhile(lines, start + 1, (line) => continues(line) && indentOf(line.text) >= indent && !line.verbatim);
}

function describe({ 0: opening, 1: name }: RegExpExecArray, [first, ...rest]: Excerpt): NamedDescription {
  return { name, description: tidy([unindented(lineFrom(first, opening.length)), ...tidy(rest)]) };
}
