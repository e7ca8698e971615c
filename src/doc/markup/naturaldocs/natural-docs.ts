import type { BlockContent } from 'mdast';
import type { Source } from '../../../source/source.js';
import { lineFrom, skipWhile, type Lines } from '../../lines.js';
import { heading, paragraph } from '../nodes.js';
import { applyRules, verbatimRule, type BlockState, type BlockMatch, type MarkupReader } from '../markup-reader.js';
import { codeLinesRule, countCodeLines } from './code-lines.js';
import { readInline } from './inline.js';
import { bulletRule, definitionRule, entryLength, startsBullets, startsDefinitions } from './lists.js';

/** What the rules share while one comment is read. */
export interface NaturalDocsState extends BlockState {
  /** The text of an item is not a heading or a definition, whatever it starts with. */
  readItem(lines: Lines): BlockContent[];
}

const SYNTAX =
  /[*~`<]|_(?<!\w_)|\$\$|[@\\](?:ref|link|code|literal|image|f[$[(])|\(see\s|\s-\s|:$|^[^\S\n]*(?:[-+•|>:]|o\s|\d+[.)]\s)/im;

/** The markup of Natural Docs. Its topic lines are gone before a comment gets here. */
export const NATURAL_DOCS: MarkupReader = {
  hasSyntax: (text) => SYNTAX.test(text),
  claims: (lines, index) => countCodeLines(lines, index) || entryLength(lines, index),
  read,
};

const RULES = [verbatimRule, codeLinesRule, headingRule, bulletRule, definitionRule, paragraphRule];
const ITEM_RULES = [verbatimRule, codeLinesRule, bulletRule, paragraphRule];

function read(lines: Lines, source: Source): BlockContent[] {
  const state: NaturalDocsState = {
    source,
    depth: 0,
    readItem: (inner) => applyRules(ITEM_RULES, inner, state),
  };
  return applyRules(RULES, lines, state);
}

const TITLE_CASE =
  /^\s*\p{Lu}[\p{L}\d'/-]*(?: (?:[\p{Lu}\d][\p{L}\d'/-]*|a|an|and|as|by|for|from|in|of|on|or|the|to|with)){0,7}:$/u;
const USUAL_HEADING = /^\s*(?:Param(?:eter)?s|Arguments|Returns?(?: values?)?|See [Aa]lso):$/;

function headingRule(lines: Lines, start: number, { source }: NaturalDocsState): BlockMatch | undefined {
  const { text } = lines[start];
  const isLast = start === lines.length - 1;
  if (isLast || !text.endsWith(':') || !(TITLE_CASE.test(text) || USUAL_HEADING.test(text))) return undefined;
  return { nodes: [heading(1, readInline([lineFrom(lines[start], 0, -1)], source))], end: start + 1 };
}

function paragraphRule(lines: Lines, start: number, { source }: NaturalDocsState): BlockMatch {
  const end = skipWhile(lines, start + 1, ({ text, verbatim }, i) => text !== '' && !verbatim && !interrupts(lines, i));
  return { nodes: [paragraph(readInline(lines.slice(start, end), source))], end };
}

function interrupts(lines: Lines, index: number): boolean {
  return (
    countCodeLines(lines, index) > 0 ||
    startsBullets(lines, index) ||
    startsDefinitions(lines, index) ||
    USUAL_HEADING.test(lines[index].text)
  );
}
