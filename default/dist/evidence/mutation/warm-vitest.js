// Generated from scripts/evidence/mutation/warm-vitest.ts by `npm run compile`. Do not edit.
import path from "node:path";
import readline from "node:readline";
import { packagesOwning } from "../../project/packages.js";
import { reachedAssertion } from "../../project/runners/failures.js";
import { withUniqueIds } from "../../project/runners/results.js";
import { anyOf, indexOfProgram } from "../../project/runners/runner.js";
import { pluginRoot } from "../../shared/install.js";
import { asScript, runProcess } from "../../shared/process.js";
const DRIVER = path.join(pluginRoot, "dist", "evidence", "mutation", "vitest-driver.js");
const MARK = "ring-answer:";
const STOP_MS = 5e3;
const NO_LIMIT_MS = 2 ** 31 - 1;
export function vitestPackageOf(packages, files) {
  const [owner, second] = packagesOwning(packages, files);
  const plan = second ? void 0 : owner?.tests;
  const isPlain = plan?.runner === "vitest" && plan.setup.length === 0 && !plan.builds?.length;
  return isPlain && indexOfProgram(plan.command, "vitest") >= 0 ? owner : void 0;
}
export class WarmVitest {
  constructor(copy, packages) {
    this.copy = copy;
    this.packages = packages;
  }
  copy;
  packages;
  session;
  /** The files that Vitest last read in another form than the final one. */
  stale = [];
  canRun(files) {
    return vitestPackageOf(this.packages, files) !== void 0;
  }
  /** Vitest is running for these files, and has run tests already. */
  hasRun(files) {
    return this.session?.hasSetUp !== void 0 && this.session.owner === vitestPackageOf(this.packages, files);
  }
  /** Starts Vitest for the package of these files while other work goes on. It runs no test and no set-up yet. */
  async prepare(files) {
    const owner = vitestPackageOf(this.packages, files);
    if (owner) await this.sessionFor(owner);
  }
  /** To be awaited before the copy's settings change. */
  async ready(ms) {
    if (this.session) await within(ms, this.session, this.session.ready);
  }
  async run({ only: { files, names }, sources, bail }, ms) {
    const { root } = this.copy;
    const session = await this.sessionFor(vitestPackageOf(this.packages, files));
    const order = { root, files, pattern: names && `${anyOf(names)}$`, sources: [...this.stale, ...sources], bail };
    this.stale = sources;
    const answered = new Promise((resolve) => session.onAnswer = resolve);
    session.child.stdin?.write(`${JSON.stringify(order)}
`);
    const answer = await within(ms, session, Promise.race([answered, session.ended]));
    if (!answer) {
      this.session = void 0;
      return { cases: [], loadErrors: [], exitCode: null, fault: "Vitest ended with no results." };
    }
    session.hasSetUp = answer.hasSetUp;
    const place = { root, cwd: path.join(root, session.owner.dir) };
    const judged = (test) => test.status === "failed" && !reachedAssertion(test, place) ? { ...test, status: "broken" } : test;
    return { ...answer, cases: withUniqueIds(answer.cases.map(judged)) };
  }
  /** The project's own command needs what a global set-up holds. */
  async makeWay(ms) {
    if (this.session?.hasSetUp) await this.stop(ms);
  }
  async stop(ms = STOP_MS) {
    const { session } = this;
    this.session = void 0;
    if (!session) return;
    session.child.stdin?.end();
    await within(session.hasSetUp ? Math.min(STOP_MS, Math.max(ms, 500)) : 0, session, session.ended);
  }
  async sessionFor(owner) {
    if (this.session?.owner === owner) return this.session;
    await this.stop();
    const cwd = path.join(this.copy.root, owner.dir);
    const command = owner.tests?.command ?? [];
    const { env } = asScript(cwd, command, { ...this.copy.env, NO_COLOR: "1" });
    const argv = [process.execPath, DRIVER, MARK, ...command.slice(indexOfProgram(command, "vitest") + 1)];
    let run = Promise.resolve();
    const child = await new Promise((talk) => run = runProcess(argv, { cwd, env, timeoutMs: NO_LIMIT_MS, talk }));
    const ended = run.then(() => void 0);
    const started = new Promise(
      (onStart) => readline.createInterface({ input: child.stdout }).on("line", (line) => {
        if (line === `${MARK}null`) onStart();
        else if (line.startsWith(MARK)) session.onAnswer?.(JSON.parse(line.slice(MARK.length)));
      })
    );
    const session = { owner, child, ready: Promise.race([started, ended]), ended };
    return this.session = session;
  }
}
export async function withWarmVitest(copy, { packages, files, deadline = Infinity }, work) {
  const warm = new WarmVitest(copy, packages);
  try {
    await warm.prepare(files);
    return await work(warm);
  } finally {
    await warm.stop(deadline - Date.now());
  }
}
async function within(ms, { child }, work) {
  const timer = setTimeout(() => child.kill("SIGKILL"), ms);
  return work.finally(() => clearTimeout(timer));
}
