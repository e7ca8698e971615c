/** Adds an item to the list under a key, which it starts if there is none. */
export function addTo<Key, T>(lists: Map<Key, T[]>, key: Key, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Groups and their members keep the order of the items. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** The value under a key, which is made and kept if there is none yet. It may be `undefined`. */
export function getOrMake<Key, T>(known: Map<Key, T>, key: Key, make: (key: Key) => T): T {
  let value = known.get(key) as T;
  if (value === undefined && !known.has(key)) known.set(key, (value = make(key)));
  return value;
}

/** Remembers what a function gives for each object, for as long as that object lives. */
export function cached<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as T;
  };
}

/** Whether two lists have the same length, and `isSame` holds for the items at each index. */
export function areSameLists<T>(first: readonly T[], second: readonly T[], isSame: (a: T, b: T) => boolean): boolean {
  return first.length === second.length && first.every((item, i) => isSame(item, second[i]));
}
