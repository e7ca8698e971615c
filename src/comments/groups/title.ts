import { wordSet } from '../../../grammar/words.js';
import { indentOf } from '../../source/excerpt.js';
import { breaksOff } from '../header/descriptions.js';
import { joined, wordsOf } from '../words.js';
import { sliceLine, type Line } from '../parsed-comment.js';
import { readWording } from './wording.js';

/** A comment as a heading would have it. */
export interface TitledText {
  title: string;
  prose: Line[];
}

/** What stands around the words in `--- Misc ---` and `## Outputs:`. */
const ORNAMENT_BEFORE = /^\s*(?:[-=*#~>/]+\s+|[-=#~/]{2,})?/;
const ORNAMENT_AFTER = /(?: ?[:：]| [-=*#~</]{1,80})$/;
/** A full stop, colon or dash with more words after it. */
const PAUSE = /(?<=\S{2})(?:[.:;]|\s--?)\s+(?=\S)/;

/** The first words of notes to the author, and of comments that close a stretch of code. */
const NOTE_OPENERS = wordSet('todo fixme xxx hack checkme note nb warning end see');

/** Splits a comment into its title and the prose under that. Gives nothing if it does not open with a title. */
export function splitTitle(lines: readonly Line[]): TitledText | undefined {
  const unruled = lines.filter(({ ruler }) => ruler === '');
  const start = unruled.findIndex(({ text }) => text !== '');
  const first = sliceLine(unruled[start], ORNAMENT_BEFORE.exec(unruled[start].text)?.[0].length ?? 0);
  if (cannotBeTitle(first.text)) return undefined;
  const rest = unruled.slice(start + 1);
  const wrapped = rest.findIndex((line, i) => !continuesSentence((rest[i - 1] ?? first).text, line.text));
  const end = wrapped < 0 ? rest.length : wrapped;
  return (
    splitAtPause(first, rest, end > 0) ?? {
      title: joined([first, ...rest.slice(0, end)]).replace(ORNAMENT_AFTER, ''),
      prose: rest.slice(end),
    }
  );
}

/** "JTAG signals -- they are clocked by TCK." has its title and a sentence on one line. */
function splitAtPause(first: Line, rest: readonly Line[], runsOn: boolean): TitledText | undefined {
  const pause = PAUSE.exec(first.text);
  if (!pause) return undefined;
  const tail = sliceLine(first, pause.index + pause[0].length);
  if (!runsOn && !tail.text.endsWith('.') && !readWording(tail.text).isSentence) return undefined;
  const prose = [tail, ...rest.map((line) => sliceLine(line, indentOf(line.text)))];
  return { title: first.text.slice(0, pause.index), prose };
}

/** "TODO: widen", "End of the ports", "@note Unused", "x = y + 1", and a line without words. */
function cannotBeTitle(text: string): boolean {
  if (/^[@\\|+!]|;$/.test(text)) return true;
  const words = wordsOf(text);
  const isFormula = text.includes('=') && text.replace(/\([^()]*\)/g, '').includes(' = ');
  const isWordless = words.every((word) => /^\d+$/.test(word));
  return isFormula || isWordless || NOTE_OPENERS.has(words[0]);
}

/** A line that was wrapped is long, or stops in the middle of a phrase. */
function continuesSentence(line: string, next: string): boolean {
  if (!/^\s*[\w(`"\u00c0-\u1fff]/.test(next) || line.endsWith('.') || line.endsWith(':')) return false;
  return line.length > (/^\s*[a-z]+ /.test(next) ? 40 : 60) || breaksOff(line);
}
