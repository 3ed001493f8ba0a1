// Starting Vitest takes far longer than running a test file, so one process serves all the faults.
import type { ChildProcess } from 'node:child_process';
import path from 'node:path';
import readline from 'node:readline';
import type { Package } from '../../project/package-format.js';
import { packagesOwning } from '../../project/packages.js';
import { indexOfProgram } from '../../project/runners/runner.js';
import { pluginRoot } from '../../shared/install.js';
import { asScript, runProcess } from '../../shared/process.js';
import type { Trial, Workbench } from '../challenge/workbench.js';
import type { Answer, Order } from './vitest-driver.js';

const DRIVER = path.join(pluginRoot, 'dist', 'evidence', 'mutation', 'vitest-driver.js');
const MARK = 'ring-answer:';

interface Session {
  owner: Package;
  child: ChildProcess;
  ended: Promise<unknown>;
  onAnswer?(answer: Answer): void;
}

export class WarmVitest {
  private session?: Session;
  private firstRunMs?: number;

  constructor(private readonly bench: Workbench) {}

  /** Only for the tests of one package, with nothing to build first. */
  canRun(files: string[]): boolean {
    const [owner, second] = packagesOwning(this.bench.request.packages, files);
    const plan = second ? undefined : owner?.tests;
    return plan?.runner === 'vitest' && plan.setup.length === 0 && !plan.builds?.length && indexOfProgram(plan.command, 'vitest') >= 0;
  }

  /** `sources` are the files that may have changed since the last run. */
  async run(files: string[], sources: string[], limitMs: number): Promise<Trial> {
    const { root } = this.bench.copy;
    const owner = packagesOwning(this.bench.request.packages, files)[0] as Package;
    // Starting again, as after a hang, must not look like another hang.
    const startMs = this.session?.owner === owner ? 0 : (this.firstRunMs ?? 0);
    const trial = await this.bench.timed(limitMs + startMs, async (ms) => {
      const session = await this.sessionFor(owner);
      const order: Order = { root, files, sources };
      const timer = setTimeout(() => session.child.kill('SIGKILL'), ms);
      const answered = new Promise<Answer>((resolve) => (session.onAnswer = resolve));
      session.child.stdin?.write(`${JSON.stringify(order)}\n`);
      const answer = await Promise.race([answered, session.ended.then(() => undefined)]);
      clearTimeout(timer);
      if (answer) return answer;
      this.session = undefined;
      return { cases: [], loadErrors: [], exitCode: null, fault: 'Vitest ended with no results.' };
    });
    this.firstRunMs ??= trial.ms;
    return trial;
  }

  async stop(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    if (!session) return;
    // It gets a moment for the project's global teardown.
    const timer = setTimeout(() => session.child.kill('SIGKILL'), 5000);
    session.child.stdin?.end();
    await session.ended;
    clearTimeout(timer);
  }

  private async sessionFor(owner: Package): Promise<Session> {
    if (this.session?.owner === owner) return this.session;
    await this.stop();
    const { copy } = this.bench;
    const cwd = path.join(copy.root, owner.dir);
    const command = owner.tests?.command ?? [];
    const { env } = asScript(cwd, command, { ...copy.env, NO_COLOR: '1' });
    const argv = [process.execPath, DRIVER, MARK, ...command.slice(indexOfProgram(command, 'vitest') + 1)];
    let ended: Promise<unknown> = Promise.resolve();
    const child = await new Promise<ChildProcess>(
      (talk) => (ended = runProcess(argv, { cwd, env, timeoutMs: this.bench.msLeft + 10_000, talk })),
    );
    const session: Session = { owner, child, ended };
    readline.createInterface({ input: child.stdout as NodeJS.ReadableStream }).on('line', (line) => {
      if (line.startsWith(MARK)) session.onAnswer?.(JSON.parse(line.slice(MARK.length)) as Answer);
    });
    return (this.session = session);
  }
}
