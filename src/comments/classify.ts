import { indentOf } from '../source/excerpt.js';
import { isCodeFragment, isCodeLine, isLeftover, isPreamble, isQualifier } from './dead-code.js';
import { isPragma } from './pragmas.js';
import { sliceLine, type Line } from './parsed-comment.js';

const STATE_MACHINE_MARKER = /^[@\\](?:begin|end)\s+state[ _]machine\b/i;
const FOLD_MARKER = /\s*(?:\{\{\{|\}\}\})\d?\s*/;
const OPENS_LITERAL = /^(?:```|~~~|[@\\](?:code|verbatim|WAVEDROM_START)\b|\(start \w+|<pre>)/;
const CLOSES_LITERAL = /^(?:```|~~~|[@\\](?:endcode|endverbatim|WAVEDROM_END)\b|\(end\b)|<\/pre>/;

const PLACEHOLDER_START = /^(?:users?|add|declare|insert|do not modify)\b/i;
const PLACEHOLDER_SUBJECT = /\b(?:ports|parameters|signals|components|logic|code)\b/i;
const PLACEHOLDER_ENDS = [' here', ' ends', ' this line'];

/** In a `topic` and in a `header`, code that follows prose is taken for an example. */
export type Context = 'above' | 'inline' | 'topic' | 'header';

/** Gives pragmas, state machine markers and commented-out code their role, and returns the other lines. */
export function dropNonProse(lines: Line[], context: Context): Line[] {
  const inHeader = context === 'header';
  const kept: Line[] = [];
  const candidates: number[] = [];
  let inLiteral = false;
  let inDiagram = false;
  let mayBeCode = true;
  for (const line of lines) {
    if (line.ruler !== '' || line.text === '') {
      kept.push(line);
      continue;
    }
    const text = line.text.trimStart();
    const { node, lines: ownLines, mark, style } = line.comment;
    const isWord = isLetter(text);
    inDiagram ||= !isWord && text.startsWith('{') && !text.startsWith('{{');
    if (inLiteral || (!isWord && OPENS_LITERAL.test(text))) {
      inLiteral = inLiteral ? !CLOSES_LITERAL.test(text) : !CLOSES_LITERAL.test(text.slice(3));
      kept.push(line);
    } else if (!isWord && STATE_MACHINE_MARKER.test(text)) node.role = 'tag';
    else if (isPragma(text)) node.role = ownLines.length <= 3 ? 'pragma' : node.role;
    else if (mark === 'none' && isPlaceholder(text)) node.role = 'note';
    else if (style !== 'singleLine' && ownLines.length === 1 && isQualifier(text)) node.role = 'code';
    else if (context === 'inline' && lines.length === 1 && mark === 'none' && isLeftover(text)) node.role = 'code';
    else if (!inDiagram && isFold(text)) {
      const title = foldTitle(line);
      if (title) kept.push(title);
      else node.role = 'pragma';
    } else {
      if ((mayBeCode || (inHeader && isPreamble(text))) && mark === 'none' && !inDiagram && isCodeLine(text))
        candidates.push(kept.length);
      else if (mayBeCode && (inHeader || context === 'topic')) mayBeCode = isCodeFragment(text);
      kept.push(line);
    }
  }
  if (context === 'above' && isLettering(kept)) return [];
  if (kept.length === 1 && kept[0].ruler === '' && isFiller(kept[0].text)) return [];
  return candidates.length === 0 ? kept : dropCode(kept, candidates, context);
}

/** What an editor's template says about where to write: "Add your ports here", "User ports ends". */
function isPlaceholder(text: string): boolean {
  if (text.length > 60 || !PLACEHOLDER_ENDS.some((end) => text.endsWith(end))) return false;
  return PLACEHOLDER_START.test(text) && PLACEHOLDER_SUBJECT.test(text);
}

/** A title in large letters that are drawn with strokes and underscores. */
function isLettering(lines: readonly Line[]): boolean {
  return (
    lines.length >= 4 && lines.every(({ text, comment }) => comment.mark === 'none' && !/[\p{L}\d]{2}/u.test(text))
  );
}

/** What is left of a list or marks a block: `...`, `,`, `}`. */
function isFiller(text: string): boolean {
  return text.length <= 8 && /^[\s.,;{}()]+$/.test(text);
}

function isLetter(text: string): boolean {
  const code = text.charCodeAt(0) | 32;
  return code >= 97 && code <= 122;
}

function isFold(text: string): boolean {
  const isBrace = (index: number): boolean => text[index] === '{' || text[index] === '}';
  if (text.length < 3 || !(isBrace(0) || isBrace(text.length - 2))) return false;
  return /^(?:\{\{\{|\}\}\})\d?(?:\s|$)|\s(?:\{\{\{|\}\}\})\d?$/.test(text);
}

function foldTitle(line: Line): Line | undefined {
  const match = FOLD_MARKER.exec(line.text);
  if (!match || match[0].includes('}')) return undefined;
  const title = match.index === 0 ? sliceLine(line, match[0].length) : sliceLine(line, 0, match.index);
  return title.text === '' ? undefined : title;
}

function dropCode(lines: Line[], candidates: number[], context: Context): Line[] {
  const isCode = new Array<boolean>(lines.length).fill(false);
  const isCandidate = new Set(candidates);
  const isFragment = (index: number): boolean =>
    index >= 0 &&
    index < lines.length &&
    !isCode[index] &&
    lines[index].ruler === '' &&
    isCodeFragment(lines[index].text.trimStart());
  let prose: Line | undefined;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    if (!isCandidate.has(i)) {
      if (i > 0 && isCode[i - 1] && isFragment(i)) isCode[i] = true;
      else if (line.ruler === '' && !isFragment(i) && !(prose && isIndentedUnder(line, prose))) prose = line;
    } else if (
      !(prose && isExample(line, prose, context)) &&
      !continuesAsProse(line, lines[i + 1], isCandidate.has(i + 1))
    ) {
      isCode[i] = true;
      for (let before = i - 1; isFragment(before); before--) isCode[before] = true;
    }
  }
  settleBlocks(lines, isCode);
  return lines.filter((line, i) => {
    if (isCode[i]) line.comment.node.role = 'code';
    return !isCode[i];
  });
}

function isExample(line: Line, prose: Line, context: Context): boolean {
  if (context === 'topic' || (context === 'header' && !isPreamble(line.text.trimStart()))) return true;
  return (
    isIndentedUnder(line, prose) ||
    /(?:example|usage|e\.g\.|as follows|like|::)[^.]{0,30}:$|^\s*examples?$/i.test(prose.text.slice(-60))
  );
}

function isIndentedUnder(line: Line, prose: Line): boolean {
  const sameColumn = line.comment.node.range.start.column === prose.comment.node.range.start.column;
  return sameColumn && indentOf(line.text) >= indentOf(prose.text) + 2;
}

/** "input data," may be a port, or the start of a sentence. */
function continuesAsProse({ text }: Line, next: Line | undefined, nextIsCode: boolean): boolean {
  return (
    /^[a-z\s]+,$/.test(text) &&
    next !== undefined &&
    !nextIsCode &&
    /^\s*[a-z]/.test(next.text) &&
    !isCodeFragment(next.text.trimStart())
  );
}

/** A block comment has one role: that of most of its lines. */
function settleBlocks(lines: Line[], isCode: boolean[]): void {
  for (let start = 0, end = 0; start < lines.length; start = end) {
    let balance = 0;
    for (; end < lines.length && lines[end].comment === lines[start].comment; end++) {
      if (lines[end].text !== '' && lines[end].ruler === '') balance += isCode[end] ? 1 : -1;
    }
    if (end - start > 1) isCode.fill(balance > 0, start, end);
  }
}
