// The options, and the readers of their values, that several commands have.
import { Option } from 'commander';

/** The flag and its help, for the commands that write pages. */
export const SOURCE_URL = [
  '--source-url <template>',
  'link names to a hosted repository, as in https://HOST/REPO/blob/main/{path}#L{line}',
] as const;

/** An option whose value is one of a few words. */
export function choice(flags: string, description: string, words: readonly string[]): Option {
  return new Option(flags, description).choices(words);
}

/** The words of `a,b` or `a b`. */
export function wordsOf(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** Gathers the values of a repeatable option. */
export function addValue(value: string, before: string[] = []): string[] {
  return [...before, value];
}

/** The same where each value may be several words. */
export function addWords(text: string, before: string[] = []): string[] {
  return [...before, ...wordsOf(text)];
}
