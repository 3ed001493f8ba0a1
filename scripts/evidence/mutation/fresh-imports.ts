// Hooks for Node's loader. Node evaluates a URL once, so each test file imports its packages under URLs of its own.
import type { InitializeHook, ResolveHook } from 'node:module';

const VITEST = /\/node_modules\/(vitest|@vitest\/[\w-]+|chai)\//;
const MARK = 'ring-turn';
let turn: Int32Array;

export const initialize: InitializeHook<Int32Array> = (counter) => void (turn = counter);

export const resolve: ResolveHook = async (specifier, context, next) => {
  const found = await next(specifier, context);
  const { parentURL = '' } = context;
  // Vitest names its own modules, and gives a path for those that it imports for a test.
  const isForTest = !VITEST.test(parentURL)
    ? !parentURL.includes('/node_modules/') || parentURL.includes(MARK)
    : /^(file:|\/)/.test(specifier);
  if (!isForTest || !found.url.startsWith('file:') || VITEST.test(found.url)) return found;
  const url = new URL(found.url);
  url.searchParams.set(MARK, String(Atomics.load(turn, 0)));
  return { ...found, url: url.href };
};
