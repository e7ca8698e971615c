const RESET_WORDS = ['reset', 'rst'];
/** These hold `rst` by chance. */
const NOT_RESETS = ['first', 'burst', 'worst', 'thirst'];
/** What may follow the word in the name of a reset, apart from a number. */
const ENDINGS = ['', 'n', 'b', 'l', 'x', 'q', 'r', 'i', 'ni', 'in', 'sync', 'async', 'syncn', 'asyncn'];
const LONGEST_NUMBER = 3;
const HINTS = ['clr', 'clear', 'init'];
/** These count only as a whole part of a name: `sys_res`, `por_n`. */
const ABBREVIATIONS = ['res', 'por'].flatMap((word) =>
  ['', 'a', 'n'].flatMap((before) => ['', 'n', 'b'].map((after) => before + word + after)),
);

/** Matches `rst`, `sys_reset_n`, `rst_ni` and `aresetn`, but not `reset_done` or `first`. */
export function isResetName(name: string): boolean {
  const letters = withoutNonResets(name);
  return RESET_WORDS.some((word) => {
    const at = letters.lastIndexOf(word);
    const ending = letters.slice(at + word.length).replaceAll('_', '');
    return (
      at >= 0 && (ENDINGS.includes(ending) || (ending.length <= LONGEST_NUMBER && Number.isInteger(Number(ending))))
    );
  });
}

/** Matches `reset_done`, `fifo_clr`, `init` and `por_n`. */
export function hintsAtReset(name: string): boolean {
  const letters = withoutNonResets(name);
  const hasWord = [...RESET_WORDS, ...HINTS].some((word) => letters.includes(word));
  return hasWord || letters.split('_').some((part) => ABBREVIATIONS.includes(part));
}

function withoutNonResets(name: string): string {
  return NOT_RESETS.reduce((letters, word) => letters.replaceAll(word, '-'), name.toLowerCase());
}
