// Generated from scripts/evidence/challenge/workbench.ts by `npm run compile`. Do not edit.
import { changedFiles } from "../../git/tree.js";
import { isFailing } from "../../project/runners/results.js";
import { oneLine, shortList } from "../../shared/markdown.js";
import { WarmVitest } from "../mutation/warm-vitest.js";
import { isTestMaterial } from "../own-tests.js";
import { indexTests } from "../related-tests.js";
import { runTests } from "../run-tests.js";
export const OUT_OF_TIME = "The time ran out.";
export const NOT_LOADED = "The tests do not load the changed files from the scratch copy. They may use a build, or an installed copy, of them.";
const TEST_SETTINGS = /(^|\/)((vitest|jest|playwright)\.[\w.]+|\.mocharc\.\w+|pytest\.ini|tox\.ini)$/;
export function productionChanges({ root, base, tree }) {
  return changedFiles(root, base, tree).filter(({ path }) => !isTestMaterial(path) && !TEST_SETTINGS.test(path));
}
export function afterCopy(request, start) {
  const ms = Date.now() - start;
  request.onCopy?.(ms);
  return { ...request, deadline: request.deadline - ms };
}
export class Workbench {
  constructor(request, copy, warm = new WarmVitest(copy, request.packages)) {
    this.request = request;
    this.copy = copy;
    this.warm = warm;
  }
  request;
  copy;
  warm;
  index;
  warmStartMs;
  get msLeft() {
    return this.request.deadline - Date.now();
  }
  /** The test files of the final run that may load these files. Undefined where the runner names no files. */
  testsReaching(files) {
    const tests = filesOf(this.request.run.cases);
    return tests && (this.index ??= indexTests(this.copy.root, this.request.packages, tests))(files);
  }
  /** With the project's own command. */
  async run(only, limitMs = Infinity) {
    await this.warm.makeWay(this.msLeft);
    const { root, env } = this.copy;
    const GOFLAGS = `${process.env.GOFLAGS ?? ""} -vet=off`.trim();
    return this.timed(
      limitMs,
      (ms) => runTests({
        root,
        packages: this.request.packages,
        dir: this.copy.newFolder(),
        timeoutSeconds: ms / 1e3,
        only,
        env: { ...env, GOFLAGS }
      })
    );
  }
  /** Only where `warm` can run these files. */
  async runWarm(order, limitMs = Infinity) {
    const { warm } = this;
    const startMs = warm.hasRun(order.only.files) ? 0 : this.warmStartMs ?? 0;
    const trial = await this.timed(limitMs + startMs, (ms) => warm.run(order, ms));
    this.warmStartMs ??= trial.ms;
    return trial;
  }
  /** Gives `work` its limit, or the time that is left if that is less. */
  async timed(limitMs, work) {
    const [startedAt, allowed] = [Date.now(), Math.min(limitMs, this.msLeft)];
    const result = allowed > 0 ? await work(allowed) : { cases: [], loadErrors: [], exitCode: null, fault: OUT_OF_TIME };
    const ms = Date.now() - startedAt;
    const wasStopped = result.fault !== void 0 && ms >= allowed - 5;
    return { ...result, ms, ...wasStopped && { stopped: allowed === limitMs ? "hung" : "deadline" } };
  }
  /** Why a run of the final code in the copy cannot stand for the run in the project. Undefined when it can. */
  doubt(trial) {
    if (trial.stopped) return OUT_OF_TIME;
    const ranNothing = trial.cases.length === 0 && this.request.run.cases.length > 0 ? "no test ran" : void 0;
    const problem = trial.fault ?? newFailures(trial, this.request.run)[0] ?? ranNothing;
    const { notCopied } = this.copy;
    const hint = notCopied.length > 0 ? ` Too large to copy: ${shortList(notCopied)}.` : "";
    return problem && `The tests do not pass in a scratch copy (${oneLine(problem, 200)}).${hint}`;
  }
}
export function hangLimit(normal) {
  return 3 * normal.ms + 4e3;
}
export function filesOf(tests) {
  const files = tests.flatMap(({ file }) => file ?? []);
  return files.length > 0 ? [...new Set(files)] : void 0;
}
export function selectionOf(tests) {
  const files = tests.every(({ file }) => file) ? filesOf(tests) : void 0;
  const names = [...new Set(tests.map(({ name }) => name))];
  return files && { files, ...new RegExp("^\\P{Cc}{1,4000}$", "u").test(names.join()) && { names } };
}
export function newFailures(trial, before) {
  const failuresOf = ({ cases, loadErrors, crashes = [] }) => [
    ...cases.filter(isFailing).map(({ file, name, id, message = "" }) => ({ key: `${file} ${name}`, text: `${id}: ${message}` })),
    ...[...loadErrors, ...crashes].map(({ where, message }) => ({ key: where, text: `${where}: ${message}` }))
  ];
  const known = new Set(failuresOf(before).map(({ key }) => key));
  const failures = failuresOf(trial).flatMap(({ key, text }) => known.has(key) ? [] : [text]);
  const onlyExitCodeTells = trial.cases.length === 0 && failures.length === 0 && before.exitCode === 0 && trial.exitCode !== 0;
  return onlyExitCodeTells ? [`exit code ${trial.exitCode}`] : failures;
}
