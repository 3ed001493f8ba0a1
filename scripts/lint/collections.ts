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

/** The index of the last of these ascending numbers that is at most `value`, or 0. */
export function floorIndex(ascending: number[], value: number): number {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((ascending[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** Any value from a user's file as text. `String` would throw on a map with a key named "toString". */
export function spelt(value: unknown): string {
  if (Array.isArray(value)) return value.map(spelt).join(',');
  return typeof value === 'object' && value !== null ? '{…}' : String(value ?? '');
}
