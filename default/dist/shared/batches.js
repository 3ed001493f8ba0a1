// Generated from scripts/shared/batches.ts by `npm run compile`. Do not edit.
export function chunks(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
}
export function sharesOf(items, most) {
  return items.length === 0 ? [] : chunks(items, Math.ceil(items.length / Math.ceil(items.length / most)));
}
export function batchesUpTo(items, most, sizeOf) {
  const batches = [];
  let filled = Infinity;
  for (const item of items) {
    const size = sizeOf(item);
    if (filled + size > most) {
      batches.push([]);
      filled = 0;
    }
    batches.at(-1)?.push(item);
    filled += size;
  }
  return batches;
}
