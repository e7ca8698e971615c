import { loadJson5Parser } from '../lazy-libraries.js';
import type { Code } from 'mdast';
import type { WaveDrom } from '../ast/doc.js';
import { LIMITS } from '../limits.js';
import { excerptText, indentOf, tidy, type Excerpt } from '../source/excerpt.js';
import type { Source } from '../source/source.js';
import { lineEnd, rangeOfLines, skipEmpty, unindented } from './lines.js';
import { code } from './markup/nodes.js';

const KINDS = ['signal', 'reg', 'assign'] as const;

/** Reads WaveJSON as data. What cannot be read stays as code, with a diagnostic. `whole` includes any fence. */
export function readDiagram(body: Excerpt, whole: Excerpt, source: Source): WaveDrom | Code {
  const lines = tidy(body);
  const value = excerptText(lines);
  const range = rangeOfLines(whole, source);
  const refuse = (
    fault: 'wavedrom-invalid' | 'limit-exceeded',
    cause: string,
    start = range.start.offset,
    end = range.end.offset,
  ): Code => {
    source.report(fault, `This WaveDrom diagram ${cause}.`, start, end);
    return code(value);
  };
  if (value.length > LIMITS.diagramSize)
    return refuse('limit-exceeded', `is longer than ${LIMITS.diagramSize} characters`);
  if (value === '') return refuse('wavedrom-invalid', 'is empty');
  let data: unknown;
  try {
    // JSON5 writes a warning to the console about these two characters.
    data = loadJson5Parser()(value.replace(/[\u2028\u2029]/g, ' ').replace(/;$/, ''));
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as SyntaxError & { lineNumber: number; columnNumber: number };
    // JSON5 gives column 0 for a fault at the end of the line before.
    const line = lines[Math.max(0, lineNumber - (columnNumber === 0 ? 2 : 1))];
    const end = columnNumber === 0 ? lineEnd(line) : Math.min(line.offset + columnNumber, lineEnd(line));
    const cause = `is not valid JSON5: ${message.replace(/^JSON5: | at \d+:\d+$/g, '')}`;
    return refuse('wavedrom-invalid', cause, Math.max(line.offset, end - 1), end);
  }
  if (nestsDeeper(data, LIMITS.nesting)) return refuse('limit-exceeded', `nests deeper than ${LIMITS.nesting} levels`);
  // The round trip replaces what JSON lacks: NaN, Infinity and -0.
  const diagram = JSON.parse(JSON.stringify(data)) as WaveDrom['diagram'] | null;
  const kind = KINDS.find((key) => Array.isArray(diagram?.[key]));
  if (!diagram || !kind) return refuse('wavedrom-invalid', "needs a list named 'signal', 'reg' or 'assign'");
  return { type: 'wavedrom', kind, diagram, value, range };
}

function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => nestsDeeper(item, levels - 1));
}

/** An object that was written without a fence. */
export interface BareObject {
  isDiagram: boolean;
  /** The index of the line after it. */
  end: number;
  /** Where it ends in its last line. */
  column: number;
}

const OPENS_OBJECT = /^\s*\{\s*(?:$|\/[/*]|["']?[\w$-]+["']?\s*:)/;
const OPENS_DIAGRAM = /^\s*\{\s*["']?(?:signal|reg|assign)["']?\s*:/;
const CONTINUES_OBJECT = /^\s*(?:[[\]{},'"]|\/[/*]|[\w$]+\s*:\s*(?:[[{'"\d-]|true|false))/;
const JSON_TOKEN =
  /(?<![\w$])(["']?)(signal|reg|assign)\1\s*:|"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|\/\/.*|\/\*.*?(?:\*\/|$)|[{}]/g;

/** Finds the end of the object that opens on a line. One that never closes ends where the text stops being JSON. */
export function scanBareObject(lines: Excerpt, start: number): BareObject | undefined {
  if (!OPENS_OBJECT.test(lines[start].text)) return undefined;
  let depth = 0;
  let isDiagram = false;
  let inComment = false;
  let last = start;
  for (let i = start; i < lines.length; i = skipEmpty(lines, i + 1)) {
    const { text } = lines[i];
    if (i > start && !inComment && interrupts(lines, i, start)) break;
    last = i;
    if (inComment && !text.includes('*/')) continue;
    JSON_TOKEN.lastIndex = inComment ? text.indexOf('*/') + 2 : 0;
    inComment = false;
    for (let token = JSON_TOKEN.exec(text); token; token = JSON_TOKEN.exec(text)) {
      if (token[2]) isDiagram ||= depth === 1;
      else if (token[0] === '{') depth++;
      else if (token[0] === '}' && --depth === 0) return { isDiagram, end: i + 1, column: token.index + 1 };
      else inComment = token[0].startsWith('/*') && !token[0].endsWith('*/');
    }
  }
  return { isDiagram, end: last + 1, column: lines[last].text.length };
}

function interrupts(lines: Excerpt, index: number, start: number): boolean {
  const { text } = unindented(lines[index]);
  if (text[0] === '@' || text[0] === '`') return true;
  if (OPENS_DIAGRAM.test(text)) return indentOf(lines[index].text) <= indentOf(lines[start].text);
  return lines[index - 1].text === '' && !CONTINUES_OBJECT.test(text);
}
