// Generated from scripts/shared/in-parallel.ts by `npm run compile`. Do not edit.
export async function inParallel(items, concurrency, work) {
  const results = [];
  const queue = items.entries();
  const worker = async () => {
    for (const [at, item] of queue) results[at] = await work(item, at);
  };
  await Promise.all(Array.from({ length: Math.min(concurrency, items.length) }, worker));
  return results;
}
