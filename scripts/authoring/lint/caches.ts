export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return cachedIn(new Map(), compute);
}

/** For caches at module level: a result lives only as long as the object that it was computed from. */
export function oncePer<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return cachedIn(new WeakMap(), compute);
}

interface Cache<Key, Value> {
  get(key: Key): { value: Value } | undefined;
  set(key: Key, result: { value: Value }): unknown;
}

function cachedIn<Key, Value>(cache: Cache<Key, Value>, compute: (key: Key) => Value): (key: Key) => Value {
  return (key) => {
    let result = cache.get(key);
    if (!result) cache.set(key, (result = { value: compute(key) }));
    return result.value;
  };
}
