import { wordSet } from '../../grammar/words.js';
import { indentOf } from '../source/excerpt.js';
import { firstWord, isCodeFragment, isCodeLine, isLeftover, isPreamble, isQualifier } from './dead-code.js';
import { wordsOf } from './words.js';
import { sliceLine, type Line } from './parsed-comment.js';
import { isPragma } from './pragmas.js';

/** Where the lines stand. In a `topic` and in a `header`, code that follows prose is taken for an example. */
export type CommentLocation = 'above' | 'inline' | 'topic' | 'header';

const STATE_MACHINE_MARKER = /^[@\\](?:begin|end)\s+state[ _]machine\b/i;
/** An editor's `{{{` or `}}}`, at the start of a line or at its end. */
const FOLD_MARKER = /^\s*(\{\{\{|\}\}\})\d?(?:\s+|$)|\s(\{\{\{|\}\}\})\d?$/;
/** The bounds of a code block or diagram in any markup. What is between them is kept as it is. */
const OPENS_LITERAL = /^(?:```|~~~|[@\\](?:code|verbatim|WAVEDROM_START)\b|\(start \w+|<pre>)/;
const CLOSES_LITERAL = /^(?:```|~~~|[@\\](?:endcode|endverbatim|WAVEDROM_END)\b|\(end\b)|<\/pre>/;

const PLACEHOLDER_OPENERS = wordSet('user users add declare insert do');
const PLACEHOLDER_SUBJECTS = wordSet('ports parameters signals components logic code');

/** Gives pragmas, state machine markers and commented-out code their role, and returns the other lines. */
export function dropNonProse(lines: Line[], location: CommentLocation): Line[] {
  const kept: Line[] = [];
  /** The indexes in `kept` of lines that read as code. */
  const suspects: number[] = [];
  const takesExamples = location === 'header' || location === 'topic';
  let inLiteral = false;
  let inDiagram = false;
  let mayBeCode = true;
  for (const line of lines) {
    if (line.ruler !== '' || line.text === '') {
      kept.push(line);
      continue;
    }
    const text = line.text.trimStart();
    const word = firstWord(text);
    // From the `{` of a WaveDrom object on, lines look like code and may hold what looks like a fold marker.
    inDiagram ||= word === '' && text.startsWith('{') && !text.startsWith('{{');
    if (inLiteral || (word === '' && OPENS_LITERAL.test(text))) {
      inLiteral = !CLOSES_LITERAL.test(inLiteral ? text : text.slice(3));
      kept.push(line);
    } else if (takeIfNotProse(line, text, word, location === 'inline' && lines.length === 1)) continue;
    else if (!inDiagram && (text.includes('{{{') || text.includes('}}}')) && FOLD_MARKER.test(line.text)) {
      const title = foldTitle(line);
      if (title) kept.push(title);
      else line.comment.node.role = 'pragma';
    } else {
      const isWorthTesting = mayBeCode || (location === 'header' && isPreamble(text));
      if (isWorthTesting && line.comment.mark === 'none' && !inDiagram && isCodeLine(text)) suspects.push(kept.length);
      else if (mayBeCode && takesExamples) mayBeCode = isCodeFragment(text);
      kept.push(line);
    }
  }
  if (isPunctuation(kept) || (location === 'above' && isLettering(kept))) return [];
  return suspects.length === 0 ? kept : dropCode(kept, new Set(suspects), location);
}

/** If the line alone shows that it is no prose, gives its comment a role and returns true. */
function takeIfNotProse({ comment }: Line, text: string, word: string, isWholeInline: boolean): boolean {
  const { node, lines, mark, style } = comment;
  if (word === '' && STATE_MACHINE_MARKER.test(text)) node.role = 'tag';
  else if (isPragma(text, word)) {
    // One such line does not make a long block comment a pragma.
    if (lines.length <= 3) node.role = 'pragma';
  } else if (style !== 'singleLine' && lines.length === 1 && isQualifier(text)) node.role = 'code';
  else if (isWholeInline && mark === 'none' && isLeftover(text)) node.role = 'code';
  else return mark === 'none' && isWhereToWrite(text);
  return true;
}

/** What an editor's template says about where to write: "Add your ports here", "User ports ends". */
function isWhereToWrite(text: string): boolean {
  if (text.length > 60 || !/ (?:here|ends|this line)$/.test(text)) return false;
  const words = wordsOf(text);
  return PLACEHOLDER_OPENERS.has(words[0]) && words.some((word) => PLACEHOLDER_SUBJECTS.has(word));
}

/** A title in large letters that are drawn with strokes and underscores. */
function isLettering(lines: readonly Line[]): boolean {
  // The class is everything but ASCII punctuation and spaces: no two letters or digits stand together.
  const isStrokes = ({ text, comment }: Line): boolean => comment.mark === 'none' && !/[^\0-/:-@[-`{-~]{2}/.test(text);
  return lines.length >= 4 && lines.every(isStrokes);
}

/** What is left of a list or marks a block: `...`, `,`, `}`. */
function isPunctuation(lines: readonly Line[]): boolean {
  return lines.length === 1 && lines[0].ruler === '' && /^[\s.,;{}()]{1,8}$/.test(lines[0].text);
}

/** The words beside a `{{{`. Those beside a `}}}` only repeat them. */
function foldTitle(line: Line): Line | undefined {
  const match = FOLD_MARKER.exec(line.text);
  if (!match || match[0].includes('}')) return undefined;
  const title = match[1] ? sliceLine(line, match[0].length) : sliceLine(line, 0, match.index);
  return title.text === '' ? undefined : title;
}

/** Drops the suspects that are no examples under prose, with the fragments of code on either side of them. */
function dropCode(lines: Line[], suspects: ReadonlySet<number>, location: CommentLocation): Line[] {
  const isCode = new Array<boolean>(lines.length).fill(false);
  const isFragment = (index: number): boolean =>
    index >= 0 && !isCode[index] && lines[index].ruler === '' && isCodeFragment(lines[index].text.trimStart());
  let prose: Line | undefined;
  lines.forEach((line, i) => {
    if (suspects.has(i)) {
      if (prose && isExample(line, prose, location)) return;
      if (!suspects.has(i + 1) && continuesAsProse(line, lines[i + 1])) return;
      isCode[i] = true;
      for (let before = i - 1; isFragment(before); before--) isCode[before] = true;
    } else if (isFragment(i)) isCode[i] = i > 0 && isCode[i - 1];
    else if (line.ruler === '' && !(prose && isIndentedUnder(line, prose))) prose = line;
  });
  giveBlocksOneVerdict(lines, isCode);
  return lines.filter((line, i) => {
    if (isCode[i]) line.comment.node.role = 'code';
    return !isCode[i];
  });
}

function isExample(line: Line, prose: Line, location: CommentLocation): boolean {
  if (location === 'topic' || (location === 'header' && !isPreamble(line.text.trimStart()))) return true;
  return isIndentedUnder(line, prose) || announcesExample(prose.text);
}

/** "Use it as follows:", "Example". */
function announcesExample(text: string): boolean {
  return /(?:example|usage|e\.g\.|as follows|like|::)[^.]{0,30}:$|^\s*examples?$/i.test(text.slice(-60));
}

function isIndentedUnder(line: Line, prose: Line): boolean {
  const sameColumn = line.comment.node.range.start.column === prose.comment.node.range.start.column;
  return sameColumn && indentOf(line.text) >= indentOf(prose.text) + 2;
}

/** "input data," may be a port, or the start of a sentence that the next line goes on with. */
function continuesAsProse({ text }: Line, next: Line | undefined): boolean {
  if (!next || !/^[a-z\s]+,$/.test(text)) return false;
  return /^\s*[a-z]/.test(next.text) && !isCodeFragment(next.text.trimStart());
}

/** A block comment has one role, which is that of most of its lines. */
function giveBlocksOneVerdict(lines: Line[], isCode: boolean[]): void {
  for (let start = 0, end = 0; start < lines.length; start = end) {
    let balance = 0;
    for (; end < lines.length && lines[end].comment === lines[start].comment; end++) {
      if (lines[end].text !== '' && lines[end].ruler === '') balance += isCode[end] ? 1 : -1;
    }
    if (end - start > 1) isCode.fill(balance > 0, start, end);
  }
}
