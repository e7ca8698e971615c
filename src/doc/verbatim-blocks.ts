import type { BlockContent } from 'mdast';
import { TAG_START } from '../../grammar/doc-tags.js';
import type { Markup } from '../ast/doc.js';
import { excerptText, indentOf, tidy, type Excerpt, type ExcerptLine } from '../source/excerpt.js';
import type { Source } from '../source/source.js';
import { endOfIndented, lineEnd, lineFrom, skipWhile, unindented, type DocLine, type VerbatimBlock } from './lines.js';
import { FORMULA_MARK, isTex, math } from './markup/formulas.js';
import { readPreformatted } from './markup/html-tags.js';
import { code, textBlocks } from './markup/nodes.js';
import { readDiagram, scanBareObject } from './wavedrom.js';

/** A block with an opening and a closing mark. One that is never closed runs to the end of the comment. */
interface Enclosure {
  kind: VerbatimBlock['kind'];
  open: RegExp;
  close: RegExp;
  read(body: Excerpt, opening: RegExpExecArray, whole: Excerpt, source: Source): BlockContent;
}

const ENCLOSURES: readonly Enclosure[] = [
  {
    kind: 'diagram',
    open: /^\s*[@\\]WAVEDROM_START\b/i,
    close: /[@\\]WAVEDROM_END\b/i,
    read: (body, _, whole, source) => readDiagram(body, whole, source),
  },
  {
    kind: 'literal',
    open: /^\s*[@\\](?:code(?:\{\.?([\w+-]+)\})?|verbatim)(?!\S)/,
    close: /[@\\]end(?:code|verbatim)\b/,
    read: (body, opening, whole, source) => readCode(body, opening[1], whole, source),
  },
  {
    kind: 'literal',
    open: /^\s*\((?:(?:start|begin) (?:code|text|diagram|table|example|(?:code )?(s?v|\w*verilog|vhdl|wavedrom))|code)\)$/i,
    close: /^\s*\((?:end|stop|finish|done)(?: \w+)?\)$/i,
    read: (body, opening, whole, source) => readCode(body, opening[1], whole, source),
  },
  {
    kind: 'literal',
    open: /^\s*<pre(?:\s[^<>]*)?>|<pre>(?=(?:<code>)?$)(?<!^\s*[@\\].*)/i,
    close: /<\/pre>/i,
    read: (body) => readPreformatted(excerptText(tidy(body))),
  },
];

const MAY_OPEN_ENCLOSURE = /[@\\](?:wave|code|verb)|[(<]/i;
const OPENING_MARKS = new Set('@\\{`~(<.$');
const FENCE = /^\s*(?:(`{3,})(?![^`]*`)|(~{3,})(?![^~]*~))\s*(\S*)/;
const DIAGRAM_DIRECTIVE = /^\s*\.\. wavedrom ?::\s*/i;

/** Whether a line can start a verbatim block or a tag. Few do. */
export function mayOpenBlockOrTag({ text }: ExcerptLine): boolean {
  return text !== '' && (OPENING_MARKS.has(text[indentOf(text)]) || '>$['.includes(text[text.length - 1]));
}

/** Finds the code blocks, formulas and diagrams that every markup shares. */
export function markVerbatimBlocks(excerpt: Excerpt, markup: Markup, source: Source): DocLine[] {
  const lines: DocLine[] = excerpt.slice();
  let objectEnd = 0;
  for (let i = 0; i < lines.length; i++) {
    if (!mayOpenBlockOrTag(lines[i])) continue;
    const { text, offset } = lines[i];
    const first = text[indentOf(text)];
    let verbatim: VerbatimBlock | undefined;
    if (first === '`' || first === '~') verbatim = fenceAt(lines, i, markup, source);
    else if (first === '.') verbatim = directiveAt(lines, i, source);
    else if (first === '@' || first === '\\' || first === '(' || first === '<')
      verbatim = enclosureAt(lines, i, source);
    else if (first === '{' && i >= objectEnd) {
      const object = scanBareObject(lines, i);
      objectEnd = object?.end ?? 0;
      if (object?.isDiagram) verbatim = bareDiagram(lines.slice(i, object.end), object.column, source);
    } else if (text.endsWith('>')) verbatim = enclosureAt(lines, i, source);
    verbatim ??= formulaBlockAt(lines, i);
    if (!verbatim) continue;
    lines[i] = { text, offset, verbatim };
    i += verbatim.length - 1;
  }
  return lines;
}

/** A code block, or a diagram or a formula when that is its language. */
export function readCode(body: Excerpt, lang: string | undefined, whole: Excerpt, source: Source): BlockContent {
  if (lang === 'math') return math(excerptText(tidy(body)));
  return lang?.toLowerCase() === 'wavedrom' ? readDiagram(body, whole, source) : code(excerptText(tidy(body)), lang);
}

function fenceAt(lines: Excerpt, start: number, markup: Markup, source: Source): VerbatimBlock | undefined {
  const match = FENCE.exec(lines[start].text);
  if (!match) return undefined;
  const [, backticks, tildes, lang] = match;
  // Elsewhere, bare tildes underline a heading.
  if (tildes && lang === '' && markup !== 'markdown' && markup !== 'javadoc') return undefined;
  const fence = backticks ?? tildes;
  const closes = (text: string): boolean => text.startsWith(fence) && /^(?:`+|~+)$/.test(text);
  const close = skipWhile(lines, start + 1, ({ text }) => !closes(text.trimStart()));
  const whole = lines.slice(start, close + 1);
  return {
    kind: 'fence',
    length: whole.length,
    read: () => [readCode(lines.slice(start + 1, close), lang, whole, source)],
  };
}

function enclosureAt(lines: Excerpt, start: number, source: Source): VerbatimBlock | undefined {
  if (!MAY_OPEN_ENCLOSURE.test(lines[start].text)) return undefined;
  for (const { kind, open, close, read } of ENCLOSURES) {
    const opening = open.exec(lines[start].text);
    if (!opening) continue;
    const whole = lines.slice(start, skipWhile(lines, start, ({ text }) => !close.test(text)) + 1);
    const body = [unindented(lineFrom(whole[0], opening.index + opening[0].length)), ...whole.slice(1)];
    const last = body[body.length - 1];
    const closing = close.exec(last.text);
    if (closing) body[body.length - 1] = lineFrom(last, 0, closing.index);
    const end = closing ? last.offset + closing.index + closing[0].length : lineEnd(last);
    return {
      kind,
      length: whole.length,
      from: opening.index,
      to: end - whole[whole.length - 1].offset,
      read: () => [read(body, opening, whole, source)],
    };
  }
  return undefined;
}

/** `$$`, `\f[` or `\f{environment}{` that starts a line, or that ends a line of prose. */
const FORMULA_OPENING = /^\s*(?:\$\$(?!\$)|[@\\]f\[|[@\\]f\{([\w*]+)\}\{?)|(?<= )(?:\$\$|[@\\]f\[)$/;
const FORMULA_CLOSING = /(?<!\$)\$\$|[@\\]f[\]}]/;
const LONGEST_FORMULA = 100;

/** Unlike code, a formula that is never closed is text: `$$` may be a ruler or a price. */
function formulaBlockAt(lines: Excerpt, start: number): VerbatimBlock | undefined {
  const { text } = lines[start];
  const opening = FORMULA_MARK.test(text) ? FORMULA_OPENING.exec(text) : null;
  if (!opening) return undefined;
  const before = text.slice(0, opening.index);
  // After a tag the formula stays in the tag's text, and after an odd number of marks this one closes.
  if (TAG_START.test(before) || before.split('$$').length % 2 === 0) return undefined;
  const body = [
    lineFrom(lines[start], opening.index + opening[0].length),
    ...lines.slice(start + 1, start + LONGEST_FORMULA),
  ];
  const last = body.findIndex((line) => FORMULA_CLOSING.test(line.text));
  const closing = last < 0 ? null : FORMULA_CLOSING.exec(body[last].text);
  if (!closing) return undefined;
  const after = body[last].text.slice(closing.index + closing[0].length);
  const tex = excerptText(tidy([...body.slice(0, last), lineFrom(body[last], 0, closing.index)]));
  // With words after it on its only line, it is the first word of a sentence.
  if (!isTex(tex) || (last === 0 && after !== '')) return undefined;
  const environment = opening.at(1);
  const value = environment ? `\\begin{${environment}}\n${tex}\n\\end{${environment}}` : tex;
  const to = lines[start + last].text.length - after.length;
  return { kind: 'figure', length: last + 1, from: opening.index, to, read: () => [math(value)] };
}

function directiveAt(lines: Excerpt, start: number, source: Source): VerbatimBlock | undefined {
  const opening = DIAGRAM_DIRECTIVE.exec(lines[start].text);
  if (!opening) return undefined;
  const whole = lines.slice(start, endOfIndented(lines, start + 1, indentOf(lines[start].text)));
  const argument = lineFrom(whole[0], opening[0].length);
  const options = whole.slice(1, skipWhile(whole, 1, isOption));
  const body = [...(argument.text[0] === '{' ? [argument] : []), ...whole.slice(1 + options.length)];
  // The diagram is then in another file, and the directive is text like any other.
  if (body.length === 0 && argument.text !== '') return undefined;
  const caption = /^\s*:caption:(.*)/m.exec(excerptText(options))?.[1] ?? '';
  return {
    kind: 'diagram',
    length: whole.length,
    read: () => [readDiagram(body, whole, source), ...textBlocks(caption)],
  };
}

function isOption({ text }: ExcerptLine): boolean {
  return /^\s*:[\w-]+:/.test(text);
}

function bareDiagram(lines: ExcerptLine[], column: number, source: Source): VerbatimBlock {
  const last = lines[lines.length - 1];
  const body = [...lines.slice(0, -1), lineFrom(last, 0, column)];
  const to = /^\s*[;,.]$/.test(last.text.slice(column)) ? last.text.length : column;
  return { kind: 'diagram', length: lines.length, to, read: () => [readDiagram(body, body, source)] };
}
