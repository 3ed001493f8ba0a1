// Generated from scripts/lint/collections.ts by `npm run compile`. Do not edit.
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
export function floorIndex(ascending, value) {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = low + high + 1 >> 1;
    if ((ascending[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
export function stringsIn(value) {
  return [value].flat().filter((item) => typeof item === "string");
}
export function spelt(value) {
  if (Array.isArray(value)) return value.map(spelt).join(",");
  return typeof value === "object" && value !== null ? "{\u2026}" : String(value ?? "");
}
