import { isTestFile } from '../../file-kinds.js';
import { isUnder } from '../../packages.js';
import { programName, runnerFor } from '../../runners/runner.js';
import type { TestPlan } from '../../test-plan-format.js';
import { SAMPLE_CODE, type Folder } from '../ecosystem.js';
import { declaredIn, scriptsOf } from './manifest.js';
import { RUNNERS } from './runners.js';
import { stepsOf } from './scripts.js';
import { holdsTests } from './test-files.js';

const TEST_SCRIPTS = ['test', 'test:unit', 'test-unit', 'unit', 'tests', 'test:run', 'test:ci', 'test:node'];
const BY_PACKAGE = { vitest: ['vitest', 'run'], jest: ['jest'], mocha: ['mocha'], ava: ['ava'], tap: ['tap'] };
/** A linter or formatter in the test script is not needed to run the tests, and would hide a red one. */
const ONLY_CHECKS =
  /\b(eslint|xo|prettier|biome|(semi|ts-|neo)?standard|[a-z]*lint|oxfmt|jshint|tsd|tstyche|knip|attw|size-limit|flow|type-coverage|cspell|remark|audit|installed-check|dprint|evalmd|jscs|editorconfig-checker)\b|--noEmit/;
/** Runs a script in each member of a workspace. */
const FANS_OUT =
  /^(turbo|nx|lerna|wsrun|lage|rush|moon)\b|^(npm|pnpm|yarn|bun)\b.* (-r|--recursive|--filter|-F|-w|-ws|--workspaces?|workspaces?|--prefix|-C|--dir|--cwd)\b/;

/** Undefined unless the command comes down to a runner that Ring reads. */
export function planFor(command: string[], folder: Folder): TestPlan | undefined {
  const written = stepsOf(command, scriptsOf(folder)).filter((step) => step !== undefined);
  const named = written.map((step) => withRunnerNamed(step, folder));
  // To take the first of `node a.js && node b.js` would lose the second.
  const steps = named.filter((step, at) => step !== written[at]).length > 1 ? written : named;
  const at = steps.findIndex((step) => !FANS_OUT.test(step.join(' ')) && runnerFor(RUNNERS, step));
  const found = steps[at];
  const runner = found && runnerFor(RUNNERS, found);
  if (!runner) return undefined;
  const isBuild = (step: string[]): boolean => !isCheck(step, folder) && !/^echo |^(node|tsx) (\S*\/)?tests?\b/.test(step.join(' '));
  return { runner, command: found, setup: steps.slice(0, at).filter(isBuild) };
}

/** Yarn's Plug'n'Play has no node_modules, so only Yarn can start a package's program. */
export function throughYarn(plan: TestPlan, folder: Folder): TestPlan {
  if (!folder.upwards().some((above) => above.has('.pnp.cjs'))) return plan;
  const through = (step: string[]): string[] =>
    step.toSpliced(
      step.findIndex((word) => !/^\w+=/.test(word)),
      0,
      'yarn',
      'exec',
    );
  const builds = plan.builds?.map(({ dir }) => ({ dir, command: ['yarn', 'run', 'build'] }));
  return { ...plan, command: through(plan.command), setup: plan.setup.map(through), builds };
}

export function planOf(folder: Folder, all: Folder[]): TestPlan | undefined {
  const scripts = scriptsOf(folder);
  const calls = TEST_SCRIPTS.filter((name) => scripts.has(name)).map((name) => ['npm', 'run', name]);
  const steps = calls.slice(0, 1).flatMap((call) => stepsOf(call, scripts));
  const fansOut = all.length > 1 && steps.some((step) => !step || FANS_OUT.test(step.join(' ')));
  const own = steps.filter((step) => !step || !isCheck(step, folder));
  const plan = calls.map((call) => planFor(call, folder)).find(Boolean);
  if (plan) return plan;
  if (own.length > 0 && !fansOut) return { runner: 'command', command: (own.length === 1 && own[0]) || (calls[0] ?? []), setup: [] };
  return fansOut && testFilesIn(folder).length === 0 ? undefined : impliedPlan(folder, all);
}

/** For a package with no test script of its own. */
function impliedPlan(folder: Folder, all: Folder[]): TestPlan | undefined {
  const others = all.filter(({ dir }) => dir !== folder.dir);
  if (others.some((above) => isUnder(above.dir, folder.dir) && scriptsOf(above).has('test') && planFor(['npm', 'test'], above)))
    return undefined;
  // A workspace's root may hold a runner only for its members.
  const isOwn = testFilesIn(folder).length > 0 || !others.some(({ dir }) => isUnder(folder.dir, dir));
  const hasConfig = (name: string): boolean => folder.files.some((file) => file.startsWith(`${name}.config.`));
  const named = Object.entries(BY_PACKAGE).find(([name]) => hasConfig(name) || (isOwn && declaredIn(folder).includes(name)));
  if (named) return { runner: named[0], command: named[1], setup: [] };
  if (testsImport('bun:test', folder)) return { runner: 'bun', command: ['bun', 'test'], setup: [] };
  if (hasConfig('playwright') && !testsImport('node:test', folder))
    return { runner: 'playwright', command: ['playwright', 'test'], setup: [] };
  const fits = testsImport('node:test', folder) || (others.length === 0 && fitsNodeTest(folder));
  return fits ? { runner: 'node', command: ['node', '--test'], setup: [] } : undefined;
}

function testFilesIn(folder: Folder): string[] {
  return folder.files.filter((file) => holdsTests(file) && !SAMPLE_CODE.test(file));
}

function testsImport(module: string, folder: Folder): boolean {
  return testFilesIn(folder).some((file) => new RegExp(`['"]${module}['"]`).test(folder.text(file)));
}

/** Plain JavaScript needs nothing set up. */
function fitsNodeTest(folder: Folder): boolean {
  const needsBuild = folder.files.some((file) => /(?<!\.d)\.([cm]?ts|[jt]sx|vue|svelte)$|^(vite|webpack)\.config\./.test(file));
  return !needsBuild && folder.files.some((file) => /\.[cm]?js$/.test(file));
}

function isCheck(step: string[], folder: Folder): boolean {
  const isTypeCheck = /^(vue-)?tsc$/.test(step[0] ?? '') && /"(noEmit|emitDeclarationOnly)"\s*:\s*true/.test(folder.text('tsconfig.json'));
  return isTypeCheck || ONLY_CHECKS.test(step.filter((word) => !word.includes('/')).join(' '));
}

/** `node test.js` is a runner's command in all but name, where the tests import one. */
function withRunnerNamed(step: string[], folder: Folder): string[] {
  const at = step.findIndex((word) => /^(node|tsx)$/.test(programName(word)));
  const target = step.at(-1) ?? '';
  // borp is a front for Node's runner, which also compiles TypeScript.
  if (step[0] === 'borp' && testFilesIn(folder).every((file) => file.endsWith('js'))) return ['node', '--test', '**/*.test.{js,mjs,cjs}'];
  if (at < 0 || runnerFor(RUNNERS, step)) return step;
  const file = folder.has(target, `${target}.js`, `${target}/index.js`);
  if (!file || !isTestFile(file) || /\brun\(/.test(folder.text(file))) return step;
  if (testsImport('node:test', folder)) return step.toSpliced(at + 1, 0, '--test');
  return testsImport('tape', folder) && step.length === at + 2 ? step.with(at, 'tape') : step;
}
