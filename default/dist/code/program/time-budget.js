// Generated from scripts/code/program/time-budget.ts by `npm run compile`. Do not edit.
import { count, shortList } from "../../shared/markdown.js";
const TIME_LIMITS = { fileMs: 1e4, phaseMs: 6e4 };
const STEPS_PER_CHECK = 64;
class OutOfTime extends Error {
}
function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e3;
}
export class TimeBudget {
  constructor(limits = TIME_LIMITS) {
    this.limits = limits;
  }
  limits;
  spent = /* @__PURE__ */ new Map();
  unfinished = /* @__PURE__ */ new Map();
  phaseEnd = Infinity;
  /** Infinite between pieces of work, where nothing would catch an interruption. */
  fileEnd = Infinity;
  steps = 0;
  /** Gives every file its full time again. */
  forget() {
    this.spent.clear();
    this.unfinished.clear();
  }
  restartClock() {
    this.phaseEnd = performance.now() + this.limits.phaseMs;
  }
  /** Runs `work` and charges its time to `file`. Gives undefined where it ran out of time or of stack. */
  run(file, work) {
    if (this.unfinished.has(file)) return void 0;
    const [began, spent] = [cpuMs(), this.spent.get(file) ?? 0];
    this.fileEnd = began + this.limits.fileMs - spent;
    try {
      this.check();
      return work();
    } catch (error) {
      if (!(error instanceof OutOfTime) && !isStackOverflow(error)) throw error;
      this.unfinished.set(file, error instanceof OutOfTime ? error.message : "nested too deeply");
      return void 0;
    } finally {
      this.fileEnd = Infinity;
      this.spent.set(file, spent + cpuMs() - began);
    }
  }
  /** Long loops call this. It interrupts the current `run` once its time is up. */
  step() {
    if (++this.steps % STEPS_PER_CHECK === 0 && this.fileEnd < Infinity) this.check();
  }
  check() {
    if (performance.now() >= this.phaseEnd) throw new OutOfTime(`the phase reached its limit of ${this.limits.phaseMs / 1e3} s`);
    if (cpuMs() >= this.fileEnd) throw new OutOfTime(`over the limit of ${this.limits.fileMs / 1e3} s for one file`);
  }
  /** One sentence for each reason. */
  notes() {
    return [...new Set(this.unfinished.values())].map((reason) => {
      const files = [...this.unfinished].flatMap(([file, why]) => why === reason ? [file] : []);
      return `${count(files.length, "file")} not fully analysed (${reason}): ${shortList(files, 3)}.`;
    });
  }
  get unfinishedFiles() {
    return [...this.unfinished.keys()];
  }
}
function isStackOverflow(error) {
  return error instanceof RangeError && error.message.includes("call stack");
}
