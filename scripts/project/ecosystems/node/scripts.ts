// What a package script comes down to.
import { splitWords } from '../../../shared/command-line.js';
import { programName } from '../../runners/runner.js';

/** Undefined for a step that needs a shell. */
export type Step = string[] | undefined;

const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'];
/** pnpm and Yarn start a package's program by its bare name. Any other word may be one of their own commands. */
const PROGRAMS = /^(vitest|jest|mocha|ava|tape?|playwright|tsc|nyc|c8|cross-env)$/;
const COVERAGE_VALUE =
  /^(-[rxneot]|--(reporter|reports?-dir|temp-dir(ectory)?|include|exclude|extension|require|src|config|lines|functions|branches|statements))$/;

/** The commands that `npm test` and the like run, in order. Any other command is itself. */
export function stepsOf(command: string[], scripts: Map<string, string>, depth = 0): Step[] {
  const start = command.findIndex((word) => !/^\w+=/.test(word));
  const variables = command.slice(0, start);
  const words = command.slice(start);
  const inner = unwrapped(words, scripts);
  if (start < 0 || depth > 8) return [];
  if (inner) return inner.flatMap((each) => stepsOf([...variables, ...each], scripts, depth + 1));
  const [name = '', ...extra] = scriptCall(words) ?? [];
  if (!scripts.has(name)) return [command];
  const steps = [scripts.get(`pre${name}`), scripts.get(name)].flatMap((script) => (script === undefined ? [] : splitScript(script)));
  return steps.flatMap((step, at) => {
    const passedOn = at === steps.length - 1 ? extra.filter((arg) => arg !== '--') : [];
    return step ? stepsOf([...variables, ...step, ...passedOn], scripts, depth + 1) : [undefined];
  });
}

/** The script's name, and its arguments. */
function scriptCall([program = '', ...given]: string[]): string[] | undefined {
  const args = given.filter((arg) => !/^(-s|--silent|--if-present)$/.test(arg));
  if (program === 'node' && args[0] === '--run') return args.slice(1);
  if (!MANAGERS.includes(program) || args.some((arg) => /^(--workspaces?|-ws|-r|--recursive|--filter)(=|$)/.test(arg))) return undefined;
  if (args[0] === 'run' || args[0] === 'run-script') return args.slice(1);
  return program === 'bun' && args[0] === 'test' ? undefined : args.with(0, args[0] === 't' ? 'test' : (args[0] ?? ''));
}

/** The commands inside a wrapper that only sets variables, finds a program, measures coverage or runs other scripts. */
function unwrapped([first = '', ...args]: string[], scripts: Map<string, string>): string[][] | undefined {
  const program = programName(first);
  const fromCommand = (words: string[], valued = /^$/): string[][] => {
    const at = words.findIndex((word, index) => !word.startsWith('-') && !valued.test(words[index - 1] ?? '-'));
    return at < 0 ? [] : [words.slice(at)];
  };
  if (program === 'cross-env' || program === 'env') return [args];
  if (program === 'npx' || program === 'bunx') return fromCommand(args, /^(-p|--package)$/);
  if (MANAGERS.includes(program) && args[0] === 'exec') return fromCommand(args.slice(1));
  if (/^(pnpm|yarn)$/.test(program) && PROGRAMS.test(args[0] ?? '') && !scripts.has(args[0] ?? '')) return [args];
  if (program === 'nyc' || program === 'c8')
    return /^(report|check-coverage)$/.test(args[0] ?? '') ? [] : fromCommand(args, COVERAGE_VALUE);
  if (program === 'istanbul')
    return args[0] === 'cover'
      ? fromCommand(
          args.slice(1).filter((arg) => arg !== '--'),
          /^(-x|--(report|dir))$/,
        )
      : [];
  if (!/^(run-[sp]|npm-run-all2?|concurrently)$/.test(program)) return undefined;
  return args.flatMap((arg) => {
    const pattern = new RegExp(
      `^${arg
        .replace(/^(npm|pnpm|yarn):/, '')
        .replace(/[^\w*]/g, '\\$&')
        .replace(/\*+/g, '.*')}$`,
    );
    const named = [...scripts.keys()].filter((name) => pattern.test(name)).map((name) => ['npm', 'run', name]);
    return named.length === 0 && program === 'concurrently' && arg.includes(' ') ? [splitWords(arg) ?? []] : named;
  });
}

/** Of each command, what comes before a pipe, a redirect or an `||`. `export A=1` applies to the steps after it. */
function splitScript(script: string): Step[] {
  const variables: string[] = [];
  const commands = script.match(/(?:"[^"]*"|'[^']*'|\$\([^)]*\)|>&|[^&;\n])+/g) ?? [];
  let hasMoved = false;
  return commands.flatMap((command): Step[] => {
    const [main = ''] = command.match(/^(?:"[^"]*"|'[^']*'|(?!\s\d>)[^|>])*/) ?? [];
    // The runners expand patterns themselves, and an unset variable is its default or nothing.
    const plain = main
      .replace(/\$\{\w+:-([^}]*)\}/g, '$1')
      .replace(/\$\{?NODE_OPTIONS\}?/g, '')
      .replace(/"[^"]*"|'[^']*'|[^\s"'$]*[{!(][^\s"'$]*/g, (word, at: number, all: string) =>
        /^["']/.test(word) || all[at - 1] === '$' ? word : `'${word}'`,
      );
    const words = splitWords(plain);
    if (words?.length === 0) return [];
    hasMoved ||= words?.[0] === 'cd';
    if (words?.[0] !== 'export') return [words && !hasMoved ? [...variables, ...words] : undefined];
    variables.push(...words.slice(1));
    return [];
  });
}
