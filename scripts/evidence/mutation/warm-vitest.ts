// Starting Vitest takes far longer than running a test file, so one process serves all the runs in a scratch copy.
import type { ChildProcess } from 'node:child_process';
import path from 'node:path';
import readline from 'node:readline';
import type { Package } from '../../project/package-format.js';
import { packagesOwning } from '../../project/packages.js';
import { reachedAssertion } from '../../project/runners/failures.js';
import { withUniqueIds, type TestCase } from '../../project/runners/results.js';
import { anyOf, indexOfProgram, type Selection } from '../../project/runners/runner.js';
import { pluginRoot } from '../../shared/install.js';
import { asScript, runProcess } from '../../shared/process.js';
import type { ScratchCopy } from '../scratch/copy.js';
import type { Answer, Order } from './vitest-driver.js';

const DRIVER = path.join(pluginRoot, 'dist', 'evidence', 'mutation', 'vitest-driver.js');
const MARK = 'ring-answer:';
/** For the project's global teardown. */
const STOP_MS = 5000;
const NO_LIMIT_MS = 2 ** 31 - 1;

export interface WarmRun {
  only: Selection;
  /** The files that differ from the final code. */
  sources: string[];
  bail?: boolean;
}

interface Session {
  owner: Package;
  child: ChildProcess;
  /** It has read the project's settings, or has ended. */
  ready: Promise<unknown>;
  ended: Promise<undefined>;
  /** Undefined until the first run. */
  hasSetUp?: boolean;
  onAnswer?(answer: Answer): void;
}

/** The package that holds all these files, if it runs Vitest with nothing to build first. */
export function vitestPackageOf(packages: Package[], files: string[]): Package | undefined {
  const [owner, second] = packagesOwning(packages, files);
  const plan = second ? undefined : owner?.tests;
  const isPlain = plan?.runner === 'vitest' && plan.setup.length === 0 && !plan.builds?.length;
  return isPlain && indexOfProgram(plan.command, 'vitest') >= 0 ? owner : undefined;
}

export class WarmVitest {
  private session?: Session;
  /** The files that Vitest last read in another form than the final one. */
  private stale: string[] = [];

  constructor(
    private readonly copy: ScratchCopy,
    private readonly packages: Package[],
  ) {}

  canRun(files: string[]): boolean {
    return vitestPackageOf(this.packages, files) !== undefined;
  }

  /** Vitest is running for these files, and has run tests already. */
  hasRun(files: string[]): boolean {
    return this.session?.hasSetUp !== undefined && this.session.owner === vitestPackageOf(this.packages, files);
  }

  /** Starts Vitest for the package of these files while other work goes on. It runs no test and no set-up yet. */
  async prepare(files: string[]): Promise<void> {
    const owner = vitestPackageOf(this.packages, files);
    if (owner) await this.sessionFor(owner);
  }

  /** To be awaited before the copy's settings change. */
  async ready(ms: number): Promise<void> {
    if (this.session) await within(ms, this.session, this.session.ready);
  }

  async run({ only: { files, names }, sources, bail }: WarmRun, ms: number): Promise<Omit<Answer, 'hasSetUp'> & { fault?: string }> {
    const { root } = this.copy;
    const session = await this.sessionFor(vitestPackageOf(this.packages, files) as Package);
    const order: Order = { root, files, pattern: names && `${anyOf(names)}$`, sources: [...this.stale, ...sources], bail };
    this.stale = sources;
    const answered = new Promise<Answer>((resolve) => (session.onAnswer = resolve));
    session.child.stdin?.write(`${JSON.stringify(order)}\n`);
    const answer = await within(ms, session, Promise.race([answered, session.ended]));
    if (!answer) {
      this.session = undefined;
      return { cases: [], loadErrors: [], exitCode: null, fault: 'Vitest ended with no results.' };
    }
    session.hasSetUp = answer.hasSetUp;
    const place = { root, cwd: path.join(root, session.owner.dir) };
    const judged = (test: TestCase): TestCase =>
      test.status === 'failed' && !reachedAssertion(test, place) ? { ...test, status: 'broken' } : test;
    return { ...answer, cases: withUniqueIds(answer.cases.map(judged)) };
  }

  /** The project's own command needs what a global set-up holds. */
  async makeWay(ms: number): Promise<void> {
    if (this.session?.hasSetUp) await this.stop(ms);
  }

  async stop(ms = STOP_MS): Promise<void> {
    const { session } = this;
    this.session = undefined;
    if (!session) return;
    session.child.stdin?.end();
    await within(session.hasSetUp ? Math.min(STOP_MS, Math.max(ms, 500)) : 0, session, session.ended);
  }

  private async sessionFor(owner: Package): Promise<Session> {
    if (this.session?.owner === owner) return this.session;
    await this.stop();
    const cwd = path.join(this.copy.root, owner.dir);
    const command = owner.tests?.command ?? [];
    const { env } = asScript(cwd, command, { ...this.copy.env, NO_COLOR: '1' });
    const argv = [process.execPath, DRIVER, MARK, ...command.slice(indexOfProgram(command, 'vitest') + 1)];
    let run: Promise<unknown> = Promise.resolve();
    const child = await new Promise<ChildProcess>((talk) => (run = runProcess(argv, { cwd, env, timeoutMs: NO_LIMIT_MS, talk })));
    const ended = run.then(() => undefined);
    const started = new Promise<void>((onStart) =>
      readline.createInterface({ input: child.stdout as NodeJS.ReadableStream }).on('line', (line) => {
        if (line === `${MARK}null`) onStart();
        else if (line.startsWith(MARK)) session.onAnswer?.(JSON.parse(line.slice(MARK.length)) as Answer);
      }),
    );
    const session: Session = { owner, child, ready: Promise.race([started, ended]), ended };
    return (this.session = session);
  }
}

/** Gives `work` a Vitest that starts on the final code for the package of these files, and ends it afterwards. */
export async function withWarmVitest<T>(
  copy: ScratchCopy,
  { packages, files, deadline = Infinity }: { packages: Package[]; files: string[]; deadline?: number },
  work: (warm: WarmVitest) => Promise<T>,
): Promise<T> {
  const warm = new WarmVitest(copy, packages);
  try {
    await warm.prepare(files);
    return await work(warm);
  } finally {
    await warm.stop(deadline - Date.now());
  }
}

/** Ends Vitest if `work` takes longer. */
async function within<T>(ms: number, { child }: Session, work: Promise<T>): Promise<T> {
  const timer = setTimeout(() => child.kill('SIGKILL'), ms);
  return work.finally(() => clearTimeout(timer));
}
