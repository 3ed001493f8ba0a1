// Generated from scripts/evidence/mutation/try-mutants.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { groupBy } from "../../shared/group-by.js";
import { NOT_LOADED, OUT_OF_TIME, hangLimit, newFailures, selectionOf } from "../challenge/workbench.js";
import { Memory } from "./memory.js";
import { withMutant } from "./mutants.js";
import { readTrace, withProbes } from "./probes.js";
const DOES_NOT_COMPILE = /\[(build|setup) failed\]|^# \S+|\bTS\d{4,5}\b|\b(Syntax|Indentation)Error\b|Transform failed|Parse failure/m;
export async function tryMutants(bench, targets) {
  const result = { killed: 0, untried: 0, survived: [] };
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
      if ("untried" in verdict) {
        result.untried++;
        result.not_run ??= verdict.untried;
        continue;
      }
      if (!known) memory.keep(key, verdict.fate, verdict.killers);
      if (verdict.fate === "killed") result.killed++;
      if (verdict.fate === "survived") result.survived.push({ file, line, change });
      if (verdict.fate === "unreached" && !result.survived.some((each) => each.file === file && each.line === line)) {
        result.survived.push({ file, line, change, unreached: true });
      }
    }
  } finally {
    memory.save();
  }
  result.survived.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  return result;
}
function spreadOverLines(targets) {
  return targets.flatMap(
    (target) => [...groupBy(target.mutants, ({ line }) => line).values()].flatMap(
      (onLine) => onLine.map((mutant, turn) => ({ target, mutant, turn }))
    )
  ).sort((a, b) => a.turn - b.turn);
}
class Trials {
  constructor(bench, targets) {
    this.bench = bench;
    this.targets = targets;
    let next = 0;
    for (const target of targets) {
      const offsets = new Set(target.mutants.flatMap(({ statement }) => statement ?? []));
      this.probes.set(target, { load: next++, statements: new Map([...offsets].map((offset) => [offset, next++])) });
    }
  }
  bench;
  targets;
  probes = /* @__PURE__ */ new Map();
  own;
  others;
  async judge(target, mutant) {
    if (this.bench.msLeft <= 0) return { untried: OUT_OF_TIME };
    const { load, statements } = this.probes.get(target);
    const probe = statements.get(mutant.statement ?? -1) ?? load;
    const rounds = [];
    for (const next of [() => this.ownRound(), () => this.otherRound()]) {
      const round = await next();
      if (!round) continue;
      rounds.push(round);
      const files = round.reached.get(probe);
      const verdict = files && await this.attempt(round, [...files], target, mutant);
      if (verdict) return verdict;
    }
    const doubt = rounds.find((round) => round.doubt)?.doubt;
    if (doubt) return { untried: doubt };
    const fired = (id) => rounds.some(({ reached }) => reached.has(id));
    if (fired(probe)) return { fate: "survived" };
    const covered = this.bench.request.coverage?.get(target.file);
    if (fired(load)) return covered?.get(mutant.line) && this.othersWereLeftOut() ? { untried: NOT_LOADED } : { fate: "unreached" };
    const isUnused = target.grammar === "go" || this.bench.testsReaching([target.file])?.length === 0;
    return isUnused && ![...covered?.values() ?? []].includes(true) ? { fate: "unreached" } : { untried: NOT_LOADED };
  }
  othersWereLeftOut() {
    const related = this.bench.testsReaching(this.targets.map(({ file }) => file));
    return this.bench.request.run.cases.some(({ file }) => file && !related?.includes(file));
  }
  /** Undefined when these tests do not notice the fault. */
  async attempt(round, files, { file, text }, mutant) {
    this.bench.copy.write(file, withMutant(text, mutant));
    const trial = await round.run(round.only && { ...round.only, files }, [file], hangLimit(round.normal));
    this.bench.copy.write(file, text);
    if (trial.stopped === "deadline") return { untried: OUT_OF_TIME };
    const isNew = ({ where }) => !round.normal.loadErrors.some((known) => known.where === where);
    if (trial.loadErrors.some((error) => isNew(error) && DOES_NOT_COMPILE.test(error.message))) return { fate: "invalid" };
    if (trial.cases.length === 0 && DOES_NOT_COMPILE.test(trial.fault ?? "")) return { fate: "invalid" };
    return trial.fault || newFailures(trial, round.normal).length > 0 ? { fate: "killed", killers: round.only && files } : void 0;
  }
  async ownRound() {
    if (this.own !== void 0) return this.own;
    const only = selectionOf(this.bench.request.tests.filter(({ status }) => status === "passed"));
    return this.own = only ? await this.trace(only, Infinity) : null;
  }
  async otherRound() {
    if (this.others !== void 0) return this.others;
    const { run } = this.bench.request;
    const own = this.own?.only;
    const isDone = (file) => own?.files.includes(file) === true && run.cases.every((test) => test.file !== file || (own.names?.includes(test.name) ?? true));
    const files = this.bench.testsReaching(this.targets.map(({ file }) => file))?.filter((file) => !isDone(file));
    return this.others = files?.length === 0 ? null : await this.trace(files && { files }, own ? this.bench.msLeft / 2 : Infinity);
  }
  async trace(only, limitMs) {
    const { bench } = this;
    const trace = path.join(bench.copy.newFolder(), "trace");
    for (const [{ file, text, grammar }, probes] of this.probes) bench.copy.write(file, await withProbes(text, grammar, probes, trace));
    const sources = this.targets.map(({ file }) => file);
    const traced = async (run) => {
      fs.writeFileSync(trace, "");
      const normal = await run(only, sources, limitMs);
      const reached = normal.fault ? /* @__PURE__ */ new Map() : readTrace(trace, bench.copy.root, only?.files ?? []);
      return { only, normal, reached, doubt: bench.doubt(normal), run };
    };
    let round = only && bench.warm.canRun(only.files) ? await traced((some = only, changed, ms) => bench.runWarm({ only: some, sources: changed, bail: true }, ms)) : void 0;
    if (!round || !round.normal.stopped && (round.doubt || round.normal.exitCode !== 0))
      round = await traced((some, _, ms) => bench.run(some, ms));
    for (const { file, text } of this.targets) bench.copy.write(file, text);
    return round;
  }
}
