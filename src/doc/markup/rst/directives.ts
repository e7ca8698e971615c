import type { BlockContent } from 'mdast';
import { wordSet } from '../../../../grammar/words.js';
import { excerptText, type ExcerptLine } from '../../../source/excerpt.js';
import { readCode } from '../../verbatim-blocks.js';
import { dedent, endOfIndented, lineFrom, skipWhile, textAt, unindented, type Lines } from '../../lines.js';
import { math } from '../formulas.js';
import { heading, image, link, paragraph, table, tableCell, textBlocks } from '../nodes.js';
import type { BlockMatch } from '../markup-reader.js';
import type { RstState } from './state.js';
import { readInline } from './inline.js';
import { FIELD } from './lists.js';
import { REPLACEMENT, TARGET } from './targets.js';

interface RstDirective {
  name: string;
  /** What follows the `::`. */
  argument: ExcerptLine;
  /** The lines under it: first any options, then the content. */
  body: Lines;
  options: Map<string, string>;
  content: Lines;
  whole: Lines;
}

const DIRECTIVE = /^\.\. +([A-Za-z][\w.+-]*(?::[\w.+-]+)*) ?::(?: +|$)/;
const ADMONITIONS = wordSet(`attention caution danger error hint important note tip warning admonition seealso todo
  deprecated versionadded versionchanged`);

/** Everything that starts with two dots: a directive, a target, a footnote or a comment. */
export function explicitRule(lines: Lines, start: number, state: RstState): BlockMatch | undefined {
  const { text } = lines[start];
  const isDefinition = TARGET.test(text) || REPLACEMENT.test(text);
  if (!isDefinition && text !== '..' && !text.startsWith('.. ')) return undefined;
  const end = text === '..' && lines[start + 1]?.text === '' ? start + 1 : endOfIndented(lines, start + 1, 0);
  if (isDefinition) return { nodes: [], end: skipWhile(lines, start + 1, (line, i) => i < end && line.text !== '') };
  const whole = lines.slice(start, end);
  const body = dedent(whole.slice(1));
  const opening = DIRECTIVE.exec(text);
  // A comment is kept like a footnote: in a source file, it is more often a directive that lacks a colon.
  if (!opening) return { nodes: state.read([unindented(lineFrom(whole[0], 2)), ...body]), end };
  const argument = lineFrom(whole[0], opening[0].length);
  const { options, content } = splitOptions(body);
  return {
    nodes: readDirective({ name: opening[1].toLowerCase(), argument, body, whole, options, content }, state),
    end,
  };
}

function splitOptions(body: Lines): Pick<RstDirective, 'options' | 'content'> {
  const options = new Map<string, string>();
  let index = 0;
  for (let field; (field = FIELD.exec(textAt(body, index)));) {
    const end = skipWhile(body, index + 1, ({ text }) => text[0] === ' ');
    options.set(field[1], excerptText(body.slice(index, end)).slice(field[0].length).replace(/\s+/g, ' ').trim());
    index = end;
  }
  return { options, content: body.slice(index) };
}

function readDirective(directive: RstDirective, state: RstState): BlockContent[] {
  const { name, argument, body, options, content, whole } = directive;
  const title = (): BlockContent[] => (argument.text === '' ? [] : [paragraph(readInline([argument], state))]);
  if (ADMONITIONS.has(name)) {
    const children = name === 'admonition' ? [...title(), ...state.read(content)] : state.read([argument, ...content]);
    return [{ type: 'admonition', kind: name === 'admonition' ? (options.get('class') ?? 'note') : name, children }];
  }
  switch (name) {
    case 'code':
    case 'code-block':
    case 'sourcecode':
    case 'parsed-literal':
      return [...textBlocks(options.get('caption') ?? ''), readCode(content, argument.text, whole, state.source)];
    case 'math':
      // Empty lines part its equations.
      return excerptText([argument, ...content])
        .split('\n\n')
        .filter((tex) => tex.trim() !== '')
        .map(math);
    case 'image':
    case 'figure': {
      const picture = [image(argument.text, options.get('alt') ?? '')];
      const target = options.get('target');
      return [paragraph(target ? link(target, picture) : picture), ...state.read(content)];
    }
    case 'list-table':
      return [...title(), ...state.read(content).map(listAsTable)];
    case 'table':
      return [...title(), ...state.read(content)];
    case 'rubric':
      return [heading(state.adornments.length + 1, readInline([argument], state)), ...state.read(content)];
    default:
      return body[0]?.text && options.size === 0 ? state.read([argument, ...body]) : [...title(), ...state.read(body)];
  }
}

function listAsTable(block: BlockContent): BlockContent {
  if (block.type !== 'list') return block;
  const rows = block.children.map(({ children }) =>
    children.flatMap((child) => (child.type === 'list' ? child.children : [child]).map((cell) => tableCell([cell]))),
  );
  return table(rows);
}
