import { isRecord } from '../../shared/validate.js';
import type { Stamp } from './output.js';
import type { PhaseName, PhaseResult } from './phases.js';
import { Cache } from '../program/cache.js';
import { TimeBudget, type TimeLimits } from '../program/time-budget.js';
import type { TreeFile } from '../program/tree-files.js';
import type { Scope, Sides } from './scope/scope.js';
import { loadSubject, type Budgets, type Subject } from './subject.js';

/** Runs the phases that read source. They depend on the two trees alone, so a result is kept for as long as those stay the same. */
export class SourcePhases {
  /** Files that were parsed because the cache did not have them. */
  parsedFiles = 0;
  private cache?: Cache;
  private subject?: Promise<Subject>;
  private readonly budgets: Budgets;

  constructor(
    private readonly root: string,
    private readonly scope: Scope,
    private readonly trees: Sides<Map<string, TreeFile>>,
    private readonly stamp: Stamp,
    limits?: TimeLimits,
  ) {
    this.budgets = { parsing: new TimeBudget(limits), analysis: new TimeBudget(limits) };
  }

  async run<Data>(name: PhaseName, work: (subject: Subject) => PhaseResult<Data>): Promise<PhaseResult<Data>> {
    const cache = (this.cache ??= new Cache(this.root));
    const key = `${name}-${this.stamp.change}`;
    const cached = cache.read(key);
    if (isResult<Data>(cached)) return cached;
    const { parsing, analysis } = this.budgets;
    // A file that one phase could not parse is missing from the later ones too.
    parsing.restartClock();
    analysis.forget();
    analysis.restartClock();
    const subject = await (this.subject ??= loadSubject(this.root, cache, this.scope, this.trees, this.budgets));
    const result = work(subject);
    this.parsedFiles = subject.store.parsed;
    if (Object.values(subject.references).some(({ resolver }) => resolver.program.truncated)) {
      result.status = 'truncated';
      result.notes.push('The change reaches more source than one analysis loads.');
    }
    const unfinished = [...new Set([...parsing.unfinishedFiles, ...analysis.unfinishedFiles])];
    // Such a result is not kept: the next run finds more files already parsed, and may get further.
    if (unfinished.length > 0)
      return {
        ...result,
        status: 'truncated',
        notes: [...parsing.notes(), ...analysis.notes(), ...result.notes],
        unfinished_files: unfinished,
      };
    cache.write(key, result);
    return result;
  }
}

function isResult<Data>(value: unknown): value is PhaseResult<Data> {
  return isRecord(value) && typeof value.status === 'string' && Array.isArray(value.notes) && isRecord(value.data);
}
