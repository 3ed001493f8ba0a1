// The change's own tests run first, and catch most faults. If they miss one, every test that reaches it runs.
import fs from 'node:fs';
import path from 'node:path';
import type { Selection } from '../../project/runners/runner.js';
import { groupBy } from '../../shared/group-by.js';
import type { Challenge } from '../challenge/format.js';
import { NOT_LOADED, OUT_OF_TIME, hangLimit, newFailures, selectionOf, type Trial, type Workbench } from '../challenge/workbench.js';
import { Memory, type Fate } from './memory.js';
import { withMutant, type Mutant } from './mutants.js';
import { readTrace, withProbes, type Probes } from './probes.js';
import type { Target } from './targets.js';

type Result = Challenge['mutants'];

/** Some tests, and what they did on the code with probes in it. */
interface Round {
  only?: Selection;
  normal: Trial;
  reached: Map<number, Set<string>>;
  /** Why these tests cannot be trusted in the copy. */
  doubt?: string;
  /** `sources` are the files that hold a fault or probes. */
  run(only: Selection | undefined, sources: string[], limitMs: number): Promise<Trial>;
}

type Verdict = { fate: Fate; killers?: string[] } | { untried: string };

const DOES_NOT_COMPILE = /\[(build|setup) failed\]|^# \S+|\bTS\d{4,5}\b|\b(Syntax|Indentation)Error\b|Transform failed|Parse failure/m;

export async function tryMutants(bench: Workbench, targets: Target[]): Promise<Result> {
  const result: Result = { killed: 0, untried: 0, survived: [] };
  const memory = new Memory(bench.request);
  const trials = new Trials(bench, targets);
  const queue = spreadOverLines(targets);
  try {
    for (const [at, { target, mutant }] of queue.entries()) {
      bench.request.onProgress?.(`Trying fault ${at + 1} of ${queue.length}, ${result.survived.length} survived`);
      const [{ file }, { line, change }] = [target, mutant];
      const key = JSON.stringify([file, mutant.start, mutant.end, mutant.replacement]);
      const known = memory.recall(key);
      const verdict = known ? { fate: known } : await trials.judge(target, mutant);
      if ('untried' in verdict) {
        result.untried++;
        result.not_run ??= verdict.untried;
        continue;
      }
      if (!known) memory.keep(key, verdict.fate, verdict.killers);
      if (verdict.fate === 'killed') result.killed++;
      if (verdict.fate === 'survived') result.survived.push({ file, line, change });
      // One fault says all there is to say of a line that no test runs.
      if (verdict.fate === 'unreached' && !result.survived.some((each) => each.file === file && each.line === line)) {
        result.survived.push({ file, line, change, unreached: true });
      }
    }
  } finally {
    memory.save();
  }
  result.survived.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  return result;
}

/** Every line gets its first fault before any gets its second, in case the time runs out. */
function spreadOverLines(targets: Target[]): { target: Target; mutant: Mutant }[] {
  return targets
    .flatMap((target) =>
      [...groupBy(target.mutants, ({ line }) => line).values()].flatMap((onLine) =>
        onLine.map((mutant, turn) => ({ target, mutant, turn })),
      ),
    )
    .sort((a, b) => a.turn - b.turn);
}

class Trials {
  private readonly probes = new Map<Target, Probes>();
  private own?: Round | null;
  private others?: Round | null;

  constructor(
    private readonly bench: Workbench,
    private readonly targets: Target[],
  ) {
    let next = 0;
    for (const target of targets) {
      const offsets = new Set(target.mutants.flatMap(({ statement }) => statement ?? []));
      this.probes.set(target, { load: next++, statements: new Map([...offsets].map((offset) => [offset, next++])) });
    }
  }

  async judge(target: Target, mutant: Mutant): Promise<Verdict> {
    if (this.bench.msLeft <= 0) return { untried: OUT_OF_TIME };
    const { load, statements } = this.probes.get(target) as Probes;
    const probe = statements.get(mutant.statement ?? -1) ?? load;
    const rounds: Round[] = [];
    for (const next of [() => this.ownRound(), () => this.otherRound()]) {
      const round = await next();
      if (!round) continue;
      rounds.push(round);
      const files = round.reached.get(probe);
      const verdict = files && (await this.attempt(round, [...files], target, mutant));
      if (verdict) return verdict;
    }
    const doubt = rounds.find((round) => round.doubt)?.doubt;
    if (doubt) return { untried: doubt };
    const fired = (id: number): boolean => rounds.some(({ reached }) => reached.has(id));
    if (fired(probe)) return { fate: 'survived' };
    const covered = this.bench.request.coverage?.get(target.file);
    if (fired(load)) return covered?.get(mutant.line) && this.othersWereLeftOut() ? { untried: NOT_LOADED } : { fate: 'unreached' };
    // The copy of this file was never loaded. That is a gap only if no test could have loaded it from elsewhere.
    const isUnused = target.grammar === 'go' || this.bench.testsReaching([target.file])?.length === 0;
    return isUnused && ![...(covered?.values() ?? [])].includes(true) ? { fate: 'unreached' } : { untried: NOT_LOADED };
  }

  private othersWereLeftOut(): boolean {
    const related = this.bench.testsReaching(this.targets.map(({ file }) => file));
    return this.bench.request.run.cases.some(({ file }) => file && !related?.includes(file));
  }

  /** Undefined when these tests do not notice the fault. */
  private async attempt(round: Round, files: string[], { file, text }: Target, mutant: Mutant): Promise<Verdict | undefined> {
    this.bench.copy.write(file, withMutant(text, mutant));
    const trial = await round.run(round.only && { ...round.only, files }, [file], hangLimit(round.normal));
    this.bench.copy.write(file, text);
    if (trial.stopped === 'deadline') return { untried: OUT_OF_TIME };
    const isNew = ({ where }: { where: string }): boolean => !round.normal.loadErrors.some((known) => known.where === where);
    if (trial.loadErrors.some((error) => isNew(error) && DOES_NOT_COMPILE.test(error.message))) return { fate: 'invalid' };
    if (trial.cases.length === 0 && DOES_NOT_COMPILE.test(trial.fault ?? '')) return { fate: 'invalid' };
    return trial.fault || newFailures(trial, round.normal).length > 0 ? { fate: 'killed', killers: round.only && files } : undefined;
  }

  private async ownRound(): Promise<Round | null> {
    if (this.own !== undefined) return this.own;
    const only = selectionOf(this.bench.request.tests.filter(({ status }) => status === 'passed'));
    return (this.own = only ? await this.trace(only, Infinity) : null);
  }

  private async otherRound(): Promise<Round | null> {
    if (this.others !== undefined) return this.others;
    const { run } = this.bench.request;
    const own = this.own?.only;
    const isDone = (file: string): boolean =>
      own?.files.includes(file) === true && run.cases.every((test) => test.file !== file || (own.names?.includes(test.name) ?? true));
    const files = this.bench.testsReaching(this.targets.map(({ file }) => file))?.filter((file) => !isDone(file));
    // If they are too slow, half of the time is still there for the change's own tests.
    return (this.others = files?.length === 0 ? null : await this.trace(files && { files }, own ? this.bench.msLeft / 2 : Infinity));
  }

  private async trace(only: Selection | undefined, limitMs: number): Promise<Round> {
    const { bench } = this;
    const trace = path.join(bench.copy.newFolder(), 'trace');
    for (const [{ file, text, grammar }, probes] of this.probes) bench.copy.write(file, await withProbes(text, grammar, probes, trace));
    const sources = this.targets.map(({ file }) => file);
    const traced = async (run: Round['run']): Promise<Round> => {
      fs.writeFileSync(trace, '');
      const normal = await run(only, sources, limitMs);
      const reached = normal.fault ? new Map() : readTrace(trace, bench.copy.root, only?.files ?? []);
      return { only, normal, reached, doubt: bench.doubt(normal), run };
    };
    let round =
      only && bench.warm.canRun(only.files)
        ? await traced((some = only, changed, ms) => bench.runWarm({ only: some, sources: changed, bail: true }, ms))
        : undefined;
    if (!round || (!round.normal.stopped && (round.doubt || round.normal.exitCode !== 0)))
      round = await traced((some, _, ms) => bench.run(some, ms));
    for (const { file, text } of this.targets) bench.copy.write(file, text);
    return round;
  }
}
