import { isTestFile } from '../../file-kinds.js';

/** A helper or fixture is left out, since a runner that is given one fails or runs it. */
export function holdsTests(file: string): boolean {
  if (!/(?<!\.d|\.test-d)\.[cm]?[jt]sx?$/.test(file) || !isTestFile(file)) return false;
  return (
    /[._-](test|spec)\.\w+$/.test(file) ||
    !/(^|\/)(_*(fixtures?|mocks|helpers?|support|setup)_*[/.]|test[-_](utils?|helpers?)|_[^_/][^/]*$)/.test(file)
  );
}

/** By pattern, so a comment that reads like an import counts too. */
export function importsIn(source: string): string[] {
  return [...source.matchAll(/\b(?:from|import|require)\s*(?:\(\s*)?['"]([^'"\n]+)['"]/g)].map(([, specifier = '']) => specifier);
}

/** In a package script the shell does this, and not every runner does. */
export async function expandGlobs(argv: string[], cwd: string): Promise<string[]> {
  const isGlob = (arg: string): boolean => !/^-|^\w+=/.test(arg) && /[*{]/.test(arg);
  if (!argv.some(isGlob)) return argv;
  const { default: glob } = await import('fast-glob');
  return argv.flatMap((arg) => {
    const found = isGlob(arg) ? glob.sync(arg, { cwd, ignore: ['**/node_modules/**'] }).sort() : [];
    return found.length > 0 ? found : [arg];
  });
}
