// Splits a list into shorter ones, in order.

/** Each has `size` items, but for the last. */
export function chunks<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
}

/** The fewest shares of at most `most` items, of about the same size. */
export function sharesOf<Item>(items: Item[], most: number): Item[][] {
  return items.length === 0 ? [] : chunks(items, Math.ceil(items.length / Math.ceil(items.length / most)));
}

/** Each takes items while their sizes add up to at most `most`. A larger item stands alone. */
export function batchesUpTo<Item>(items: Item[], most: number, sizeOf: (item: Item) => number): Item[][] {
  const batches: Item[][] = [];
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
