// Generated from scripts/code/analyze/source-phases.ts by `npm run compile`. Do not edit.
import { isRecord } from "../../shared/validate.js";
import { Cache } from "../program/cache.js";
import { TimeBudget } from "../program/time-budget.js";
import { loadSubject } from "./subject.js";
export class SourcePhases {
  constructor(root, scope, trees, stamp, limits) {
    this.root = root;
    this.scope = scope;
    this.trees = trees;
    this.stamp = stamp;
    this.budgets = { parsing: new TimeBudget(limits), analysis: new TimeBudget(limits) };
  }
  root;
  scope;
  trees;
  stamp;
  /** Files that were parsed because the cache did not have them. */
  parsedFiles = 0;
  cache;
  subject;
  budgets;
  async run(name, work) {
    const cache = this.cache ??= new Cache(this.root);
    const key = `${name}-${this.stamp.change}`;
    const cached = cache.read(key);
    if (isResult(cached)) return cached;
    const { parsing, analysis } = this.budgets;
    parsing.restartClock();
    analysis.forget();
    analysis.restartClock();
    const subject = await (this.subject ??= loadSubject(this.root, cache, this.scope, this.trees, this.budgets));
    const result = work(subject);
    this.parsedFiles = subject.store.parsed;
    if (Object.values(subject.references).some(({ resolver }) => resolver.program.truncated)) {
      result.status = "truncated";
      result.notes.push("The change reaches more source than one analysis loads.");
    }
    const unfinished = [.../* @__PURE__ */ new Set([...parsing.unfinishedFiles, ...analysis.unfinishedFiles])];
    if (unfinished.length > 0)
      return {
        ...result,
        status: "truncated",
        notes: [...parsing.notes(), ...analysis.notes(), ...result.notes],
        unfinished_files: unfinished
      };
    cache.write(key, result);
    return result;
  }
}
function isResult(value) {
  return isRecord(value) && typeof value.status === "string" && Array.isArray(value.notes) && isRecord(value.data);
}
