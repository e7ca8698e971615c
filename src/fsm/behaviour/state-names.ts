// What the name of a register says about it.

const COUNTER_WORDS = ['count', 'cnt', 'timer', 'ptr'];
const STATE_WORDS = ['state', 'fsm'];
/** These count only as a whole part of a name: `tx_st`, `cs2`. */
const STATE_ABBREVIATIONS = ['st', 'cs', 'ns', 'ps', 'sm'];
const AFTER_ABBREVIATION = '0123456789[(';

/** Matches `bit_cnt`, `timer` and `rd_ptr`. */
export function isNamedLikeCounter(name: string): boolean {
  const lower = name.toLowerCase();
  return COUNTER_WORDS.some((word) => lower.includes(word));
}

/** Whether people call it a state, which counts where the logic alone could be a counter's or a flag's. */
export function isNamedLikeState(name: string): boolean {
  const own = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  const isAbbreviation = (part: string): boolean =>
    STATE_ABBREVIATIONS.includes(part.slice(0, 2)) && (part.length === 2 || AFTER_ABBREVIATION.includes(part[2]));
  const isNamedSo = STATE_WORDS.some((word) => own.includes(word)) || own.split('_').some(isAbbreviation);
  return isNamedSo && !isNamedLikeCounter(own);
}
