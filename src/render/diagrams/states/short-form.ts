import { tokenize, type Language } from '../../../index.js';
import { shorten } from '../../page/build.js';

const LONGEST = 48;
/** Leaves room for ` and …`. */
const LONGEST_KEPT = LONGEST - 6;

const OR_WORDS = ['||', 'or'];
const AND_WORDS = ['&&', 'and'];

/**
 * A condition that is short enough for an arrow. A long one keeps the terms that tell it best from the `others` that leave
 * the same state, and `…` stands for the rest: `!busy && !(abort || stale) && done` may become `done && …`.
 */
export function shortForm(condition: string, others: readonly string[], language: Language): string {
  if (condition.length <= LONGEST) return condition;
  const { terms, operator } = termsOf(condition, language);
  if (terms.length === 1) return shorten(condition, LONGEST);
  // A negated term mostly says that an earlier branch was not taken, and a later term is nearer to the transition.
  const dullness = (term: string): number =>
    2 * Number(term.startsWith('!') || term.toLowerCase().startsWith('not ')) +
    Number(others.some((other) => other.includes(term)));
  const ranked = terms.toReversed().sort((a, b) => dullness(a) - dullness(b));
  const kept = new Set([ranked[0]]);
  let length = ranked[0].length;
  for (const term of ranked.slice(1)) {
    length += term.length + operator.length + 2;
    if (length > LONGEST_KEPT || dullness(term) > dullness(ranked[0])) break;
    kept.add(term);
  }
  const shown = terms.filter((term) => kept.has(term)).map((term) => shorten(term, LONGEST_KEPT));
  return [...shown, '…'].join(` ${operator} `);
}

/** Splits a condition outside its parentheses, at the operator that binds least. */
function termsOf(condition: string, language: Language): { terms: string[]; operator: string } {
  let depth = 0;
  const outer = tokenize(condition, { language }).filter(
    ({ text }) => (depth += Number(text === '(') - Number(text === ')')) === 0,
  );
  const [ors, ands] = [OR_WORDS, AND_WORDS].map((words) =>
    outer.filter(({ text }) => words.includes(text.toLowerCase())),
  );
  const joints = ors.length > 0 ? ors : ands;
  const starts = [0, ...joints.map(({ end }) => end)];
  return {
    terms: starts.map((start, index) => condition.slice(start, joints.at(index)?.start).trim()),
    operator: joints.at(0)?.text ?? '',
  };
}
