/** The words of a list that is written with white space between them. */
export function wordList(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** The same as a set. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(wordList(list));
}
