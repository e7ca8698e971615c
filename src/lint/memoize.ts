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
