import path from 'node:path';
import { isUnder } from '../../packages.js';
import { programName, runnerFor } from '../../runners/runner.js';
import type { TestPlan } from '../../test-plan-format.js';
import type { Folder } from '../ecosystem.js';
import { declaredIn, manifestOf, scriptsOf } from './manifest.js';
import { RUNNERS } from './runners.js';
import { stepsOf } from './scripts.js';

const TEST_SCRIPTS = ['test', 'test:unit', 'test-unit', 'unit', 'tests', 'test:run', 'test:ci', 'test:node'];
const BY_PACKAGE = { vitest: ['vitest', 'run'], jest: ['jest'], mocha: ['mocha'], ava: ['ava'], tap: ['tap'] };
/** A linter or formatter in the test script is not needed to run the tests, and would hide a red one. */
const ONLY_CHECKS =
  /\b(eslint|xo|prettier|biome|(semi|ts-|neo)?standard|[a-z]*lint|oxfmt|jshint|tsd|tstyche|knip|attw|size-limit|flow|type-coverage|cspell|remark|audit|installed-check|dprint)\b|--noEmit/;
/** Runs a script in each member of a workspace. */
const FANS_OUT =
  /^(turbo|nx|lerna|wsrun|lage|rush|moon)\b|^(npm|pnpm|yarn|bun)\b.* (-r|--recursive|--filter|-F|-w|-ws|--workspaces?|workspaces?|--prefix|-C|--dir|--cwd)\b/;

/** Undefined unless the command comes down to a runner that Ring reads. */
export function planFor(command: string[], folder: Folder): TestPlan | undefined {
  const steps = stepsOf(command, scriptsOf(folder))
    .filter((step) => step !== undefined)
    .map((step) => withRunnerNamed(step, folder));
  const at = steps.findIndex((step) => !FANS_OUT.test(step.join(' ')) && runnerFor(RUNNERS, step));
  const found = steps[at];
  const runner = found && runnerFor(RUNNERS, found);
  if (!runner) return undefined;
  const isBuild = (step: string[]): boolean => !isCheck(step, folder) && !/^echo |\btest\b/.test(step.join(' '));
  return { runner, command: found, setup: steps.slice(0, at).filter(isBuild) };
}

export function planOf(folder: Folder, all: Folder[]): TestPlan | undefined {
  const scripts = scriptsOf(folder);
  const calls = TEST_SCRIPTS.filter((name) => scripts.has(name)).map((name) => ['npm', 'run', name]);
  const steps = calls.slice(0, 1).flatMap((call) => stepsOf(call, scripts));
  const hasTests = folder.files.some((file) => RUNNERS.node.holdsTests?.(file));
  const fansOut = all.length > 1 && steps.some((step) => !step || FANS_OUT.test(step.join(' ')));
  const own = steps.filter((step) => !step || !isCheck(step, folder));
  const plan = calls.map((call) => planFor(call, folder)).find(Boolean);
  if (plan) return plan;
  if (own.length > 0 && !fansOut) return { runner: 'command', command: (own.length === 1 && own[0]) || (calls[0] ?? []), setup: [] };
  if (fansOut && !hasTests) return undefined;

  // A member with no command of its own is left to the root, where that runs tests itself.
  const above = all.filter(({ dir }) => dir !== folder.dir && isUnder(dir, folder.dir));
  if (above.some((parent) => scriptsOf(parent).has('test') && planFor(['npm', 'test'], parent))) return undefined;
  const hasConfig = (name: string): boolean => folder.files.some((file) => file.startsWith(`${name}.config.`));
  const named = Object.entries(BY_PACKAGE).find(([name]) => hasConfig(name) || declaredIn(folder).includes(name));
  if (named) return { runner: named[0], command: named[1], setup: [] };
  const uses = (module: string): boolean =>
    folder.files.some((file) => RUNNERS.node.holdsTests?.(file) && folder.text(file).includes(module));
  if (uses('bun:test')) return { runner: 'bun', command: ['bun', 'test'], setup: [] };
  // With no files named, it would also run those of the packages inside this one.
  const holdsOthers = all.some(({ dir }) => dir !== folder.dir && isUnder(folder.dir, dir));
  return uses('node:test') || (fitsNodeTest(folder) && !holdsOthers)
    ? { runner: 'node', command: ['node', '--test'], setup: [] }
    : undefined;
}

/** Plain JavaScript needs nothing set up. */
function fitsNodeTest(folder: Folder): boolean {
  const needsBuild = folder.files.some((file) => /(?<!\.d)\.([cm]?ts|[jt]sx|vue|svelte)$|^(vite|webpack)\.config\./.test(file));
  return !needsBuild && folder.files.some((file) => /\.[cm]?js$/.test(file));
}

function isCheck(step: string[], folder: Folder): boolean {
  const isTypeCheck = /^(vue-)?tsc$/.test(step[0] ?? '') && /"noEmit"\s*:\s*true/.test(folder.text('tsconfig.json'));
  return isTypeCheck || ONLY_CHECKS.test(step.filter((word) => !word.includes('/')).join(' '));
}

/** `node test.js` is a runner's command in all but name, where the file imports one. */
function withRunnerNamed(step: string[], folder: Folder): string[] {
  const at = step.findIndex((word) => /^(node|tsx)$/.test(programName(word)));
  const target = step.at(-1) ?? '';
  if (at < 0 || runnerFor(RUNNERS, step)) return step;
  const text = folder.text(folder.has(target, `${target}.js`, `${target}/index.js`) ?? '');
  if (/['"]node:test['"]/.test(text) && !/\brun\(/.test(text)) return step.toSpliced(at + 1, 0, '--test');
  return /['"]tape['"]/.test(text) && step.length === at + 2 ? step.with(at, 'tape') : step;
}

/** Builds the members that the package imports through files which git does not have, each after its own. */
export function buildsFor(folder: Folder, all: Folder[]): NonNullable<TestPlan['builds']> {
  const members = new Map(all.filter((other) => other !== folder).map((other) => [nameIn(other), other]));
  const ordered = new Set<Folder>();
  const visit = (user: Folder): void => {
    for (const name of declaredIn(user)) {
      const member = members.get(name);
      if (!member || !members.delete(name)) continue;
      visit(member);
      ordered.add(member);
    }
  };
  visit(folder);
  const isBuilt = (member: Folder): boolean => {
    const { exports, main } = manifestOf(member);
    const entries = JSON.stringify([exports, main]).match(/[^"*]+\.[cm]?[jt]sx?(?=")/g) ?? [];
    return entries.length > 0 && !entries.some((entry) => member.files.includes(path.posix.normalize(entry)));
  };
  return [...ordered]
    .filter((member) => scriptsOf(member).has('build') && isBuilt(member))
    .map(({ dir }) => ({ dir, command: ['npm', 'run', 'build'] }));
}

/** Without parsing, so that one member's broken manifest is not another's problem. */
function nameIn(folder: Folder): string | undefined {
  return /"name"\s*:\s*"([^"]+)"/.exec(folder.text('package.json'))?.[1];
}
