// Generated from scripts/evidence/mutation/fresh-imports.ts by `npm run compile`. Do not edit.
const VITEST = /\/node_modules\/(vitest|@vitest\/[\w-]+|chai)\//;
const MARK = "ring-turn";
let turn;
export const initialize = (counter) => void (turn = counter);
export const resolve = async (specifier, context, next) => {
  const found = await next(specifier, context);
  const { parentURL = "" } = context;
  const isForTest = !VITEST.test(parentURL) ? !parentURL.includes("/node_modules/") || parentURL.includes(MARK) : /^(file:|\/)/.test(specifier);
  if (!isForTest || !found.url.startsWith("file:") || VITEST.test(found.url)) return found;
  const url = new URL(found.url);
  url.searchParams.set(MARK, String(Atomics.load(turn, 0)));
  return { ...found, url: url.href };
};
