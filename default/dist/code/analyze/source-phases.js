// Generated from scripts/code/analyze/source-phases.ts by `npm run compile`. Do not edit.
import { isRecord } from "../../shared/validate.js";
import { Cache } from "../program/cache.js";
import { loadSubject } from "./subject.js";
export class SourcePhases {
  constructor(root, scope, trees, stamp) {
    this.root = root;
    this.scope = scope;
    this.trees = trees;
    this.stamp = stamp;
  }
  root;
  scope;
  trees;
  stamp;
  /** Files that were parsed because the cache did not have them. */
  parsedFiles = 0;
  cache;
  subject;
  async run(name, work) {
    const cache = this.cache ??= new Cache(this.root);
    const key = `${name}-${this.stamp.change}`;
    const cached = cache.read(key);
    if (isResult(cached)) return cached;
    const subject = await (this.subject ??= loadSubject(this.root, cache, this.scope, this.trees));
    const result = work(subject);
    this.parsedFiles = subject.store.parsed;
    if (Object.values(subject.references).some(({ resolver }) => resolver.program.truncated)) {
      result.status = "truncated";
      result.notes.push("The change reaches more source than one analysis loads.");
    }
    cache.write(key, result);
    return result;
  }
}
function isResult(value) {
  return isRecord(value) && typeof value.status === "string" && Array.isArray(value.notes) && isRecord(value.data);
}
