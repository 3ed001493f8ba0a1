// A program of its own. It starts the project's Vitest (3 or later) and runs the tests that each line of its input orders.
import { createRequire } from 'node:module';
import path from 'node:path';
import readline from 'node:readline';
import { pathToFileURL } from 'node:url';
import type * as VitestNode from 'vitest/node';
import type { TestRun } from '../../project/runners/results.js';
import { tuneForShortRun } from '../../shared/v8-tuning.js';
import { keptThreads } from './kept-threads.js';

export interface Order {
  root: string;
  files: string[];
  /** Of the tests' names. */
  pattern?: string;
  /** The files to read anew. */
  sources: string[];
  /** Stops at the first failure. */
  bail?: boolean;
}

export type Answer = Pick<TestRun, 'cases' | 'loadErrors' | 'crashes' | 'exitCode'> & {
  /** A global set-up has run, and may hold a port until Vitest ends. */
  hasSetUp: boolean;
};

tuneForShortRun();
const [mark, ...args] = process.argv.slice(2);
Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' });
const entry = createRequire(path.resolve('package.json')).resolve('vitest/node');
const { createVitest, parseCLI } = (await import(pathToFileURL(entry).href)) as typeof VitestNode;

let modules: readonly VitestNode.TestModule[] = [];
const reporter = { onTestRunEnd: (ran: typeof modules) => void (modules = ran) };
const vitest = await createVitest('test', {
  ...parseCLI(['vitest', ...args]).options,
  // Threads start sooner than processes. Where a project's tests cannot run in them, Ring runs its own command instead.
  pool: 'threads',
  watch: false,
  update: false,
  reporters: [reporter],
  coverage: { enabled: false },
  typecheck: { enabled: false },
});
// The messages between Vitest and its threads change from one minor version to the next.
for (const { config } of vitest.version.startsWith('4.1.') ? vitest.projects : []) {
  // Only with both of these does Vitest evaluate the project's modules anew for each file.
  const isFresh = config.isolate && config.experimental?.viteModuleRunner !== false;
  if (isFresh && config.pool === 'threads') Object.assign(config, { pool: 'ring', poolRunner: keptThreads() });
}
const hasSetUp = [vitest, ...vitest.projects].some(({ config }) => config.globalSetup.length > 0);
const specifications = await vitest.globTestSpecifications();

async function carryOut({ root, files, pattern, sources, bail }: Order): Promise<Answer> {
  const relative = (file: string): string => path.relative(root, file).replaceAll('\\', '/');
  for (const file of sources) vitest.invalidateFile(path.join(root, file).replaceAll('\\', '/'));
  for (const { config } of [vitest, ...vitest.projects]) config.bail = bail ? 1 : 0;
  if (pattern) vitest.setGlobalTestNamePattern(new RegExp(pattern));
  else vitest.resetGlobalTestNamePattern();
  const { unhandledErrors } = await vitest.runTestSpecifications(
    specifications.filter(({ moduleId }) => files.includes(relative(moduleId))),
  );
  const answer: Answer = { cases: [], loadErrors: [], exitCode: 0, hasSetUp };
  for (const module of modules) {
    const file = relative(module.moduleId);
    for (const test of module.children.allTests()) {
      const { state, errors } = test.result();
      if (state === 'skipped' || state === 'pending') continue;
      const message = errors?.map((error) => error.stack ?? error.message).join('\n');
      answer.cases.push({ id: `${file} > ${test.fullName}`, name: test.name, file, status: state, message });
    }
    const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors());
    answer.loadErrors.push(...errors.map(({ message }) => ({ where: file, message })));
  }
  answer.crashes = unhandledErrors.map((error) => ({ where: 'vitest', message: String((error as Error).message) }));
  const failed = answer.cases.some(({ status }) => status === 'failed') || answer.loadErrors.length + answer.crashes.length > 0;
  return { ...answer, exitCode: Number(failed) };
}

// It has read the project's settings.
process.stdout.write(`\n${mark}null\n`);
const input = readline.createInterface({ input: process.stdin });
input.on(
  'line',
  (line) =>
    void carryOut(JSON.parse(line) as Order).then(
      (answer) => process.stdout.write(`\n${mark}${JSON.stringify(answer)}\n`),
      () => process.exit(1),
    ),
);
// Also when Ring is killed while a fault loops for ever.
input.on('close', () => {
  setTimeout(() => process.exit(), 5000);
  void vitest.close().finally(() => process.exit());
});
