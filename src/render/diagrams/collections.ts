/** Groups and their members keep the order of the items. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, value) => total + value, 0);
}

/** Consecutive items that have the same key. */
export interface KeyedRun<T, Key> {
  key: Key;
  items: T[];
}

/** Cuts a list wherever the key changes. */
export function runsBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): KeyedRun<T, Key>[] {
  const runs: KeyedRun<T, Key>[] = [];
  for (const item of items) {
    const key = keyOf(item);
    const run = runs.at(-1);
    if (run && run.key === key) run.items.push(item);
    else runs.push({ key, items: [item] });
  }
  return runs;
}
