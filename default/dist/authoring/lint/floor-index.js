// Generated from scripts/authoring/lint/floor-index.ts by `npm run compile`. Do not edit.
export function floorIndex(ascending, value) {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = low + high + 1 >> 1;
    if ((ascending[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
