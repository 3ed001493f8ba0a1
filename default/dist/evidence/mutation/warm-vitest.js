// Generated from scripts/evidence/mutation/warm-vitest.ts by `npm run compile`. Do not edit.
import path from "node:path";
import readline from "node:readline";
import { packagesOwning } from "../../project/packages.js";
import { indexOfProgram } from "../../project/runners/runner.js";
import { pluginRoot } from "../../shared/install.js";
import { asScript, runProcess } from "../../shared/process.js";
const DRIVER = path.join(pluginRoot, "dist", "evidence", "mutation", "vitest-driver.js");
const MARK = "ring-answer:";
export class WarmVitest {
  constructor(bench) {
    this.bench = bench;
  }
  bench;
  session;
  firstRunMs;
  /** Only for the tests of one package, with nothing to build first. */
  canRun(files) {
    const [owner, second] = packagesOwning(this.bench.request.packages, files);
    const plan = second ? void 0 : owner?.tests;
    return plan?.runner === "vitest" && plan.setup.length === 0 && !plan.builds?.length && indexOfProgram(plan.command, "vitest") >= 0;
  }
  /** `sources` are the files that may have changed since the last run. */
  async run(files, sources, limitMs) {
    const { root } = this.bench.copy;
    const owner = packagesOwning(this.bench.request.packages, files)[0];
    const startMs = this.session?.owner === owner ? 0 : this.firstRunMs ?? 0;
    const trial = await this.bench.timed(limitMs + startMs, async (ms) => {
      const session = await this.sessionFor(owner);
      const order = { root, files, sources };
      const timer = setTimeout(() => session.child.kill("SIGKILL"), ms);
      const answered = new Promise((resolve) => session.onAnswer = resolve);
      session.child.stdin?.write(`${JSON.stringify(order)}
`);
      const answer = await Promise.race([answered, session.ended.then(() => void 0)]);
      clearTimeout(timer);
      if (answer) return answer;
      this.session = void 0;
      return { cases: [], loadErrors: [], exitCode: null, fault: "Vitest ended with no results." };
    });
    this.firstRunMs ??= trial.ms;
    return trial;
  }
  async stop() {
    const { session } = this;
    this.session = void 0;
    if (!session) return;
    const timer = setTimeout(() => session.child.kill("SIGKILL"), 5e3);
    session.child.stdin?.end();
    await session.ended;
    clearTimeout(timer);
  }
  async sessionFor(owner) {
    if (this.session?.owner === owner) return this.session;
    await this.stop();
    const { copy } = this.bench;
    const cwd = path.join(copy.root, owner.dir);
    const command = owner.tests?.command ?? [];
    const { env } = asScript(cwd, command, { ...copy.env, NO_COLOR: "1" });
    const argv = [process.execPath, DRIVER, MARK, ...command.slice(indexOfProgram(command, "vitest") + 1)];
    let ended = Promise.resolve();
    const child = await new Promise(
      (talk) => ended = runProcess(argv, { cwd, env, timeoutMs: this.bench.msLeft + 1e4, talk })
    );
    const session = { owner, child, ended };
    readline.createInterface({ input: child.stdout }).on("line", (line) => {
      if (line.startsWith(MARK)) session.onAnswer?.(JSON.parse(line.slice(MARK.length)));
    });
    return this.session = session;
  }
}
