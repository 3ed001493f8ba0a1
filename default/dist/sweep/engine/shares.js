// Generated from scripts/sweep/engine/shares.ts by `npm run compile`. Do not edit.
export function sharesOf(items, most) {
  const amount = Math.ceil(items.length / most);
  const size = Math.ceil(items.length / amount);
  return Array.from({ length: amount }, (_, index) => items.slice(index * size, (index + 1) * size));
}
