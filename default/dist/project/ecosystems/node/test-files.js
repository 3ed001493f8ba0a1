// Generated from scripts/project/ecosystems/node/test-files.ts by `npm run compile`. Do not edit.
import { isTestFile } from "../../file-kinds.js";
export function holdsTests(file) {
  if (!/(?<!\.d|\.test-d)\.[cm]?[jt]sx?$/.test(file) || !isTestFile(file)) return false;
  return /[._-](test|spec)\.\w+$/.test(file) || !/(^|\/)(_*(fixtures?|mocks|helpers?|support|setup)_*[/.]|test[-_](utils?|helpers?)|_[^_/][^/]*$)/.test(file);
}
export function importsIn(source) {
  return [...source.matchAll(/\b(?:from|import|require)\s*(?:\(\s*)?['"]([^'"\n]+)['"]/g)].map(([, specifier = ""]) => specifier);
}
export async function expandGlobs(argv, cwd) {
  const isGlob = (arg) => !/^-|^\w+=/.test(arg) && /[*{]/.test(arg);
  if (!argv.some(isGlob)) return argv;
  const { default: glob } = await import("fast-glob");
  return argv.flatMap((arg) => {
    const found = isGlob(arg) ? glob.sync(arg, { cwd, ignore: ["**/node_modules/**"] }).sort() : [];
    return found.length > 0 ? found : [arg];
  });
}
