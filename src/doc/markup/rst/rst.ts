import type { BlockContent, PhrasingContent } from 'mdast';
import { excerptText, indentOf } from '../../../source/excerpt.js';
import type { Source } from '../../../source/source.js';
import {
  dedent,
  endOfIndented,
  lineFrom,
  skipEmpty,
  skipWhile,
  textAt,
  type DocLine,
  type Lines,
} from '../../lines.js';
import { code, heading, paragraph } from '../nodes.js';
import { applyRules, verbatimRule, type BlockMatch, type MarkupReader } from '../markup-reader.js';
import type { RstState } from './state.js';
import { explicitRule } from './directives.js';
import { readInline } from './inline.js';
import { definitionListRule, fieldListRule, listRule } from './lists.js';
import { tableAt, tableRule } from './tables.js';
import { Targets } from './targets.js';

const SYNTAX = /[*`|\\]|<br|\$\$|@(?:ref|link|code|literal|image|f[$[(])|::$|^(?:[^\w\n]|_|\w+[.)](?:\s|$))/im;

/** reStructuredText, with the roles and directives of Sphinx. */
export const RST: MarkupReader = {
  hasSyntax: (text) => SYNTAX.test(text),
  claims: (lines, index) => (tableAt(lines, index)?.end ?? index) - index,
  read,
};

const RULES = [
  tableRule,
  verbatimRule,
  quoteRule,
  explicitRule,
  headingRule,
  listRule,
  fieldListRule,
  lineBlockRule,
  definitionListRule,
  paragraphRule,
];

function read(prose: Lines, source: Source): BlockContent[] {
  const lines = prose.map(withoutTabIndent);
  const state: RstState = {
    source,
    depth: 0,
    targets: new Targets(lines),
    adornments: [],
    read: (inner) => applyRules(RULES, inner, state),
  };
  return state.read(dedent(lines));
}

const TAB_SIZE = 8;

/** The offset moves back by the spaces that are added, so that it stays right for the text after them. */
function withoutTabIndent(line: DocLine): DocLine {
  const indent = indentOf(line.text);
  if (indent === 0 || !line.text.slice(0, indent).includes('\t')) return line;
  let width = 0;
  for (let i = 0; i < indent; i++) width += line.text[i] === '\t' ? TAB_SIZE - (width % TAB_SIZE) : 1;
  return { ...line, text: ' '.repeat(width) + line.text.slice(indent), offset: line.offset + indent - width };
}

function quoteRule(lines: Lines, start: number, state: RstState): BlockMatch | undefined {
  if (indentOf(lines[start].text) === 0) return undefined;
  const end = endOfIndented(lines, start, 0);
  return { nodes: [{ type: 'blockquote', children: state.read(dedent(lines.slice(start, end))) }], end };
}

const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;

function headingRule(lines: Lines, start: number, state: RstState): BlockMatch | undefined {
  const first = lines[start].text;
  const second = textAt(lines, start + 1);
  const isOverlined = ADORNMENT.test(first) && first.length >= 3;
  if (isOverlined && second === '' && first.length >= 4) return { nodes: [{ type: 'thematicBreak' }], end: start + 1 };
  const [title, underline] = isOverlined ? [second, textAt(lines, start + 2)] : [first, second];
  if (!ADORNMENT.test(underline) || underline.length < Math.min(title.trim().length, 4) || title === '')
    return undefined;
  const style = underline[0].repeat(isOverlined ? 2 : 1);
  if (!state.adornments.includes(style)) state.adornments.push(style);
  const titleAt = isOverlined ? start + 1 : start;
  return {
    nodes: [heading(state.adornments.indexOf(style) + 1, readInline([lines[titleAt]], state))],
    end: titleAt + 2,
  };
}

function lineBlockRule(lines: Lines, start: number, state: RstState): BlockMatch | undefined {
  const children: PhrasingContent[] = [];
  let end = start;
  while (end < lines.length && /^\|(?: |$)/.test(lines[end].text)) {
    const next = skipWhile(lines, end + 1, ({ text }) => indentOf(text) > 0);
    if (end > start) children.push({ type: 'break' });
    for (const node of readInline([lineFrom(lines[end], 1), ...lines.slice(end + 1, next)], state)) children.push(node);
    end = next;
  }
  return end > start ? { nodes: children.length > 0 ? [paragraph(children)] : [], end } : undefined;
}

/** A paragraph that ends in `::` takes the indented block after it as code, and keeps one colon. */
function paragraphRule(lines: Lines, start: number, state: RstState): BlockMatch {
  const end = skipWhile(lines, start + 1, ({ text, verbatim }) => text !== '' && indentOf(text) === 0 && !verbatim);
  const own = lines.slice(start, end);
  const last = own[own.length - 1];
  const literal = last.text.endsWith('::') ? literalAt(lines, skipEmpty(lines, end)) : undefined;
  if (literal) own[own.length - 1] = lineFrom(last, 0, /(?:^|\s)::$/.test(last.text) ? -2 : -1);
  if (own[own.length - 1].text === '') own.pop();
  const nodes = own.length > 0 ? [paragraph(readInline(own, state))] : [];
  return literal ? { nodes: [...nodes, ...literal.nodes], end: literal.end } : { nodes, end };
}

/** Indented lines, or lines that all start with the same punctuation mark. */
function literalAt(lines: Lines, start: number): BlockMatch | undefined {
  const first = lines[start]?.text ?? '';
  const end = ADORNMENT.test(first.charAt(0))
    ? skipWhile(lines, start, ({ text }) => text[0] === first[0])
    : endOfIndented(lines, start, 0);
  return end > start ? { nodes: [code(excerptText(dedent(lines.slice(start, end))))], end } : undefined;
}
