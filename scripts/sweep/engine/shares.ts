/** The fewest shares of at most `most` items, in order and of about the same size. */
export function sharesOf<Item>(items: Item[], most: number): Item[][] {
  const amount = Math.ceil(items.length / most);
  const size = Math.ceil(items.length / amount);
  return Array.from({ length: amount }, (_, index) => items.slice(index * size, (index + 1) * size));
}
