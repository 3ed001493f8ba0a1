import { count, shortList } from '../../shared/markdown.js';

export interface TimeLimits {
  /** CPU time, so that a busy machine does not change which files are analysed. */
  fileMs: number;
  /** Time on the clock, since someone is waiting. */
  phaseMs: number;
}

const TIME_LIMITS: TimeLimits = { fileMs: 10_000, phaseMs: 60_000 };
/** Reading the clocks costs more than a step of the analysis. */
const STEPS_PER_CHECK = 64;

class OutOfTime extends Error {}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Limits the time that a phase takes, in all and for each file, and keeps the names of the files that it left unfinished. */
export class TimeBudget {
  private readonly spent = new Map<string, number>();
  private readonly unfinished = new Map<string, string>();
  private phaseEnd = Infinity;
  /** Infinite between pieces of work, where nothing would catch an interruption. */
  private fileEnd = Infinity;
  private steps = 0;

  constructor(private readonly limits = TIME_LIMITS) {}

  /** Gives every file its full time again. */
  forget(): void {
    this.spent.clear();
    this.unfinished.clear();
  }

  restartClock(): void {
    this.phaseEnd = performance.now() + this.limits.phaseMs;
  }

  /** Runs `work` and charges its time to `file`. Gives undefined where it ran out of time or of stack. */
  run<T>(file: string, work: () => T): T | undefined {
    if (this.unfinished.has(file)) return undefined;
    const [began, spent] = [cpuMs(), this.spent.get(file) ?? 0];
    this.fileEnd = began + this.limits.fileMs - spent;
    try {
      this.check();
      return work();
    } catch (error) {
      if (!(error instanceof OutOfTime) && !isStackOverflow(error)) throw error;
      this.unfinished.set(file, error instanceof OutOfTime ? error.message : 'nested too deeply');
      return undefined;
    } finally {
      this.fileEnd = Infinity;
      this.spent.set(file, spent + cpuMs() - began);
    }
  }

  /** Long loops call this. It interrupts the current `run` once its time is up. */
  step(): void {
    if (++this.steps % STEPS_PER_CHECK === 0 && this.fileEnd < Infinity) this.check();
  }

  private check(): void {
    if (performance.now() >= this.phaseEnd) throw new OutOfTime(`the phase reached its limit of ${this.limits.phaseMs / 1000} s`);
    if (cpuMs() >= this.fileEnd) throw new OutOfTime(`over the limit of ${this.limits.fileMs / 1000} s for one file`);
  }

  /** One sentence for each reason. */
  notes(): string[] {
    return [...new Set(this.unfinished.values())].map((reason) => {
      const files = [...this.unfinished].flatMap(([file, why]) => (why === reason ? [file] : []));
      return `${count(files.length, 'file')} not fully analysed (${reason}): ${shortList(files, 3)}.`;
    });
  }

  get unfinishedFiles(): string[] {
    return [...this.unfinished.keys()];
  }
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
