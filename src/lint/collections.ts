// The linter is held to the public entries, so it cannot use the helpers of the layers below.

/** Adds an item to the list under a key, which it starts if there is none. */
export function addTo<Key, T>(lists: Map<Key, T[]>, key: Key, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** Works each answer out once. A `WeakMap` as the store lets answers go with their keys. */
export function memoize<Key, Value extends object | string>(
  compute: (key: Key) => Value,
  store: Store<Key, Value> = new Map(),
): (key: Key) => Value {
  return (key) => {
    let value = store.get(key);
    if (value === undefined) store.set(key, (value = compute(key)));
    return value;
  };
}
