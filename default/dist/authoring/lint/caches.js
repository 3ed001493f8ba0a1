// Generated from scripts/authoring/lint/caches.ts by `npm run compile`. Do not edit.
export function memoized(compute) {
  return cachedIn(/* @__PURE__ */ new Map(), compute);
}
export function oncePer(compute) {
  return cachedIn(/* @__PURE__ */ new WeakMap(), compute);
}
function cachedIn(cache, compute) {
  return (key) => {
    let result = cache.get(key);
    if (!result) cache.set(key, result = { value: compute(key) });
    return result.value;
  };
}
