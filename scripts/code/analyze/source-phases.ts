import { isRecord } from '../../shared/validate.js';
import type { Stamp } from './output.js';
import type { PhaseName, PhaseResult } from './phases.js';
import { Cache } from '../program/cache.js';
import type { TreeFile } from '../program/tree-files.js';
import type { Scope, Sides } from './scope/scope.js';
import { loadSubject, type Subject } from './subject.js';

/** Runs the phases that read source. They depend on the two trees alone, so a result is kept for as long as those stay the same. */
export class SourcePhases {
  /** Files that were parsed because the cache did not have them. */
  parsedFiles = 0;
  private cache?: Cache;
  private subject?: Promise<Subject>;

  constructor(
    private readonly root: string,
    private readonly scope: Scope,
    private readonly trees: Sides<Map<string, TreeFile>>,
    private readonly stamp: Stamp,
  ) {}

  async run<Data>(name: PhaseName, work: (subject: Subject) => PhaseResult<Data>): Promise<PhaseResult<Data>> {
    const cache = (this.cache ??= new Cache(this.root));
    const key = `${name}-${this.stamp.change}`;
    const cached = cache.read(key);
    if (isResult<Data>(cached)) return cached;
    const subject = await (this.subject ??= loadSubject(this.root, cache, this.scope, this.trees));
    const result = work(subject);
    this.parsedFiles = subject.store.parsed;
    if (Object.values(subject.references).some(({ resolver }) => resolver.program.truncated)) {
      result.status = 'truncated';
      result.notes.push('The change reaches more source than one analysis loads.');
    }
    cache.write(key, result);
    return result;
  }
}

function isResult<Data>(value: unknown): value is PhaseResult<Data> {
  return isRecord(value) && typeof value.status === 'string' && Array.isArray(value.notes) && isRecord(value.data);
}
