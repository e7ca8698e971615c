import { wordList } from '../../../grammar/words.js';
import { isPlainCall, type MacroCall } from '../../preprocess/macro-call.js';
import type { LexedText } from '../../source/lexed.js';
import { depthChange } from '../../source/tokens.js';
import type { Preprocessed } from '../preprocess/preprocessed.js';
import { UNIT_END_KEYWORDS, UNIT_KEYWORDS, type GrammarPlace } from './place-tracker.js';

const ROUTINE_PARTS = ['input', 'output', 'inout', 'ref', 'endfunction', 'endtask'];

/** Tokens that no type or value holds. */
const STRUCTURE = [
  ...UNIT_KEYWORDS,
  ...UNIT_END_KEYWORDS,
  ...ROUTINE_PARTS,
  ...wordList(`parameter localparam typedef enum struct union modport function task assign generate endgenerate
    always always_ff always_comb always_latch initial final begin end case endcase fork join ;`),
];

/** `directive` stands for a conditional, each branch of which may go on differently. */
const AFTER_NAME = [';', ',', '=', '(', ')', '}', 'directive'];

/** A first look that needs no expansion. It rules out most uses: the messages in a function, the widths in a type. */
export function mayDeclare(call: MacroCall, { code }: LexedText, place: GrammarPlace): boolean {
  if (!call.isComplete) return false;
  if (!isPlainCall(call) || !(isInRoutineBody(place) || isInValue(place))) return true;
  const wanted = isInRoutineBody(place) ? ROUTINE_PARTS : STRUCTURE;
  return (
    [call, ...call.inArguments].some(({ macro }) => wanted.some((kind) => macro?.kinds.has(kind))) ||
    code.kinds.slice(call.directive.at + 1, call.nextCode).some((kind) => wanted.includes(kind))
  );
}

/**
 * Whether an expansion stands for declarations, a declared name or connections. Types, values and statements read
 * better as they were written. `following` gives the kinds of the tokens after the use.
 */
export function declares(expansion: Preprocessed, place: GrammarPlace, following: () => string[]): boolean {
  const kinds = kindsOf(expansion);
  const { inHeading, bracket, previous } = place;
  if (isInRoutineBody(place)) return ROUTINE_PARTS.some((kind) => kinds.includes(kind));
  if (kinds.some((kind) => STRUCTURE.includes(kind))) return true;
  if (kinds.length === 0 || isInValue(place)) return false;
  if (hasSeveralElements(kinds)) return true;
  if (bracket?.kind === 'connections') return kinds[0] === '.' || previous === '.';
  if (!isWord(kinds[0])) return false;
  if (UNIT_KEYWORDS.has(previous)) return true;
  const after = following();
  return AFTER_NAME.includes(kindAfterDimensions(after, 0)) || (!bracket && !inHeading && startsInstance(after));
}

/** The kinds of the code tokens, with every macro expanded. An included file stands as one statement. */
export function kindsOf({ lexed: { code }, steps }: Preprocessed, kinds: string[] = []): string[] {
  let at = 0;
  for (const { directive, call, inner } of steps) {
    if (!inner) continue;
    while (at < directive.at) kinds.push(code.kinds[at++]);
    if (inner.file && inner.hasCode) kinds.push(';');
    if (inner.file || !call) continue;
    kindsOf(inner, kinds);
    at = call.nextCode;
  }
  while (at < code.count) kinds.push(code.kinds[at++]);
  return kinds;
}

function isInRoutineBody({ inRoutine, inHeading }: GrammarPlace): boolean {
  return inRoutine && !inHeading;
}

function isInValue({ inValue, bracket }: GrammarPlace): boolean {
  return inValue || bracket?.kind === 'expression';
}

/** A name or a keyword. */
function isWord(kind: string): boolean {
  return kind[0] >= 'a' && kind[0] <= 'z' && !['number', 'quoted', 'operator', 'system', 'macro'].includes(kind);
}

/** As in `a, b`, but not `{a, b}`. */
function hasSeveralElements(kinds: readonly string[]): boolean {
  let depth = 0;
  return kinds.some((kind) => {
    depth += depthChange(kind);
    return kind === ',' && depth <= 0;
  });
}

/** What follows the unit's name in `ram #(…) u (…)` or `ram u[3:0] (…)`. */
function startsInstance(kinds: readonly string[]): boolean {
  const hasName = kinds[0] === 'identifier' || kinds[0] === 'macro';
  return kinds[0] === '#' || (hasName && kindAfterDimensions(kinds, 1) === '(');
}

function kindAfterDimensions(kinds: readonly string[], from: number): string {
  let at = from;
  for (let depth = 0; at < kinds.length && (depth > 0 || kinds[at] === '['); at++) {
    if (kinds[at] === '[') depth++;
    else if (kinds[at] === ']') depth--;
  }
  return kinds[at];
}
