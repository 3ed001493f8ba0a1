// Generated from scripts/evidence/mutation/vitest-driver.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import { createRequire } from "node:module";
import path from "node:path";
import readline from "node:readline";
const { pathToFileURL } = requireBuiltin("node:url");
import { tuneForShortRun } from "../../shared/v8-tuning.js";
import { keptThreads } from "./kept-threads.js";
tuneForShortRun();
const [mark, ...args] = process.argv.slice(2);
Object.assign(process.env, { TEST: "true", VITEST: "true", NODE_ENV: process.env.NODE_ENV ?? "test" });
const entry = createRequire(path.resolve("package.json")).resolve("vitest/node");
const { createVitest, parseCLI } = await import(pathToFileURL(entry).href);
let modules = [];
const reporter = { onTestRunEnd: (ran) => void (modules = ran) };
const vitest = await createVitest("test", {
  ...parseCLI(["vitest", ...args]).options,
  // Threads start sooner than processes. Where a project's tests cannot run in them, Ring runs its own command instead.
  pool: "threads",
  watch: false,
  update: false,
  reporters: [reporter],
  coverage: { enabled: false },
  typecheck: { enabled: false }
});
for (const { config } of vitest.version.startsWith("4.1.") ? vitest.projects : []) {
  const isFresh = config.isolate && config.experimental?.viteModuleRunner !== false;
  if (isFresh && config.pool === "threads") Object.assign(config, { pool: "ring", poolRunner: keptThreads() });
}
const hasSetUp = [vitest, ...vitest.projects].some(({ config }) => config.globalSetup.length > 0);
const specifications = await vitest.globTestSpecifications();
async function carryOut({ root, files, pattern, sources, bail }) {
  const relative = (file) => path.relative(root, file).replaceAll("\\", "/");
  for (const file of sources) vitest.invalidateFile(path.join(root, file).replaceAll("\\", "/"));
  for (const { config } of [vitest, ...vitest.projects]) config.bail = bail ? 1 : 0;
  if (pattern) vitest.setGlobalTestNamePattern(new RegExp(pattern));
  else vitest.resetGlobalTestNamePattern();
  const { unhandledErrors } = await vitest.runTestSpecifications(
    specifications.filter(({ moduleId }) => files.includes(relative(moduleId)))
  );
  const answer = { cases: [], loadErrors: [], exitCode: 0, hasSetUp };
  for (const module of modules) {
    const file = relative(module.moduleId);
    for (const test of module.children.allTests()) {
      const { state, errors: errors2 } = test.result();
      if (state === "skipped" || state === "pending") continue;
      const message = errors2?.map((error) => error.stack ?? error.message).join("\n");
      answer.cases.push({ id: `${file} > ${test.fullName}`, name: test.name, file, status: state, message });
    }
    const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors());
    answer.loadErrors.push(...errors.map(({ message }) => ({ where: file, message })));
  }
  answer.crashes = unhandledErrors.map((error) => ({ where: "vitest", message: String(error.message) }));
  const failed = answer.cases.some(({ status }) => status === "failed") || answer.loadErrors.length + answer.crashes.length > 0;
  return { ...answer, exitCode: Number(failed) };
}
process.stdout.write(`
${mark}null
`);
const input = readline.createInterface({ input: process.stdin });
input.on(
  "line",
  (line) => void carryOut(JSON.parse(line)).then(
    (answer) => process.stdout.write(`
${mark}${JSON.stringify(answer)}
`),
    () => process.exit(1)
  )
);
input.on("close", () => {
  setTimeout(() => process.exit(), 5e3);
  void vitest.close().finally(() => process.exit());
});
