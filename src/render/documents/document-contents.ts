import createMarkdownIt from 'markdown-it';
import { readRstTable, type WrittenTable } from '../../index.js';

/** What a team's document is written in. */
export type DocumentMarkup = 'markdown' | 'rst';

/** What `sync` needs to know of a document. Lines are counted from 0. */
export interface DocumentContents {
  /** The lines of code blocks, where a marker is only text. */
  code: Set<number>;
  /** Each with the line that it starts in, and the last heading above it. */
  tables: (WrittenTable & { start: number; heading?: Heading })[];
  /** The depth of each heading of Markdown, by its line. */
  depths: Map<number, number>;
}

interface Heading {
  line: number;
  text: string;
}

/** The directives whose content Sphinx does not read as reStructuredText. */
const VERBATIM_DIRECTIVES = ['code', 'code-block', 'sourcecode', 'parsed-literal', 'raw', 'math'];

export function readContents(lines: readonly string[], markup: DocumentMarkup): DocumentContents {
  return markup === 'rst' ? readRst(lines) : readMarkdown(lines);
}

function readMarkdown(lines: readonly string[]): DocumentContents {
  const contents: DocumentContents = { code: new Set(), tables: [], depths: new Map() };
  const tokens = createMarkdownIt({ html: true }).disable('inline').parse(lines.join('\n'), {});
  let heading: Heading | undefined;
  tokens.forEach(({ type, map, tag, content }, index) => {
    const [start, end] = map ?? [0, 0];
    const rows = contents.tables.at(-1)?.rows;
    if (type === 'fence' || type === 'code_block' || (type === 'html_block' && /^\s*<pre\b/i.test(content))) {
      for (let line = start; line < end; line++) contents.code.add(line);
    } else if (type === 'heading_open') {
      heading = { line: start, text: tokens[index + 1].content };
      contents.depths.set(start, Number(tag.slice(1)));
    } else if (type === 'table_open') contents.tables.push({ start, end, heading, rows: [] });
    else if (type === 'tr_open') rows?.push({ line: start, cells: [] });
    else if (type === 'th_open' || type === 'td_open') rows?.at(-1)?.cells.push(tokens[index + 1].content);
  });
  return contents;
}

function readRst(lines: readonly string[]): DocumentContents {
  const contents: DocumentContents = { code: new Set(), tables: [], depths: new Map() };
  let heading: Heading | undefined;
  /** While in a code block, the indentation of the text that opened it. */
  let opener: number | undefined;
  lines.forEach((text, line) => {
    if (text.trim() === '') return;
    if (opener !== undefined && text.search(/\S/) > opener) return void contents.code.add(line);
    // The text starts after its indentation and the marks of any lists, such as `- ` or `1. `.
    const margin = /^\s*(?:(?:[-*+]|(?:\d+|#)\.) +)*/.exec(text)?.[0].length ?? 0;
    opener = opensCode(text.slice(margin).trimEnd()) ? margin : undefined;
    const rubric = /^\s*\.\. rubric:: (.*)/.exec(text);
    if (rubric) heading = { line, text: rubric[1] };
    const table = line >= (contents.tables.at(-1)?.end ?? 0) && readRstTable(lines, line);
    if (table) contents.tables.push({ ...table, start: line, heading });
  });
  return contents;
}

/** `.. code-block:: rst`, or a paragraph's last line such as `For example::`. */
function opensCode(text: string): boolean {
  const directive = /^\.\. +([\w:-]+?) ?::(?: |$)/.exec(text);
  return directive ? VERBATIM_DIRECTIVES.includes(directive[1]) : text.endsWith('::');
}

/** Code in either markup. A role such as `:code:` in front of it is a part of it. */
export const CODE_SPAN = /(?::[\w:-]+:)?(`+)(.+?)\1(?!`)(?:__?(?!\w))?/gs;

/** What a reader sees of a cell or a heading, with `\n` for a line break. Stars and underscores inside code stay. */
export function plainText(markup: string): string {
  // Code is set aside while links, emphasis and escapes are taken out. Its number between two `\0` keeps its place.
  const code: string[] = [];
  return markup
    .replace(/^\.\. _.*:$/gm, '')
    .replace(CODE_SPAN, (_, ticks: string, text: string) => {
      const shown = ticks.length === 1 ? text.replace(/(?<=\S)\s+<[^<>]+>$/, '') : text;
      return `\0${code.push(shown) - 1}\0`;
    })
    .replace(/<br\s*\/?>/gi, '\n')
    .replace(/<\/?(?:a|b|i|em|strong|code|tt|span|sub|sup)\b[^<>]*>/gi, '')
    .replace(/\[((?:[^[\]]|\[[^[\]]*\])*)\]\([^()]*\)/g, '$1')
    .replace(/(?<![\w*\\])(\*{1,3}|_{1,2})(?![\s_*])(.+?)(?<![\s\\])\1(?![\w*])/g, '$2')
    .replace(/\\ |\\([^\w\s]|_)/g, '$1')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&nbsp;', ' ')
    .replace(/^\| /gm, '')
    .replace(/\0(\d+)\0/g, (_, index: string) => code[Number(index)])
    .trim();
}
