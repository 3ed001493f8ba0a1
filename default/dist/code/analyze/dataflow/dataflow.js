// Generated from scripts/code/analyze/dataflow/dataflow.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../../shared/markdown.js";
import { codeRunBy, fileOf, isGo } from "../../program/symbols.js";
import { isChangedLine } from "../scope/scope.js";
import { GoNilFlow } from "./nil-flow-go.js";
import { NilFlow } from "./nil-flow.js";
import { TaintAnalysis } from "./taint.js";
import { RISKS } from "./trace.js";
const CALLER_LEVELS = 4;
const MAX_EXTRA_STARTS = 1e3;
function withCallers(symbols, references) {
  const found = new Set(symbols);
  let frontier = symbols;
  for (let level = 0; level < CALLER_LEVELS; level++) {
    const callers = frontier.flatMap(
      (symbol) => found.size > symbols.length + MAX_EXTRA_STARTS ? [] : references.resolver.budget.run(fileOf(symbol), () => references.to(symbol, "production")) ?? []
    );
    frontier = [...new Set(callers.filter(({ via }) => via !== "name").map(({ site }) => site.within))].filter(
      (caller) => !found.has(caller)
    );
    for (const caller of frontier) found.add(caller);
  }
  return found;
}
export function traceDataflow(scope, targets, references) {
  const { resolver, hierarchy } = references;
  const { budget } = resolver;
  const changed = targets.map(({ symbol }) => symbol).filter(({ kind, module }) => kind !== "type" && !module.entry.isTest);
  const probe = new TaintAnalysis(resolver, hierarchy);
  const conducting = changed.filter((symbol) => budget.run(fileOf(symbol), () => probe.conducts(symbol)));
  const upstream = withCallers(conducting, references);
  const taint = new TaintAnalysis(resolver, hierarchy);
  for (const symbol of /* @__PURE__ */ new Set([...changed, ...upstream])) budget.run(fileOf(symbol), () => taint.start(symbol));
  const nilTraces = [];
  for (const symbol of changed) {
    const Checker = isGo(symbol) ? GoNilFlow : NilFlow;
    for (const node of codeRunBy(symbol)) budget.run(fileOf(symbol), () => new Checker(resolver, symbol, nilTraces).check(node));
  }
  const isChanged = new Set(changed);
  const relevant = [...taint.traces, ...nilTraces].filter(({ steps }) => steps.some(({ within }) => isChanged.has(within)));
  const isCut = taint.truncated || upstream.size > conducting.length + MAX_EXTRA_STARTS;
  const notes = isCut ? ["The change reaches more code than one analysis follows, so some paths were not traced."] : [];
  return {
    status: isCut ? "truncated" : changed.length > 0 ? "completed" : "empty",
    notes,
    data: { findings: toFindings(relevant, scope) }
  };
}
function toFindings(traces, scope) {
  const files = new Map(scope.files.map((file) => [file.path, file]));
  const all = traces.flatMap(({ kind, risk, rule, source, sink, message, steps, uncertain = false }) => {
    const path = steps.map(({ within, line, note }) => ({ file: fileOf(within), line, note: oneLine(note, 120) }));
    const [end, name] = [path.at(-1), steps.at(-1)?.within.label];
    if (!end || name === void 0) return [];
    const onChangedLine = path.some(({ file, line }) => isChangedLine(files.get(file), line));
    const place = { file: end.file, line: end.line, function: name };
    return [
      { kind, risk, ...place, rule, source, sink, message: oneLine(`${message}.`, 300), on_changed_line: onChangedLine, uncertain, path }
    ];
  });
  const rank = (finding) => RISKS.indexOf(finding.risk) * 4 + (finding.on_changed_line ? 0 : 2) + Number(finding.uncertain);
  const worst = /* @__PURE__ */ new Map();
  for (const finding of all.sort((a, b) => rank(a) - rank(b) || a.path.length - b.path.length)) {
    const key = `${finding.file}:${finding.line}:${finding.sink ?? finding.rule}`;
    if (!worst.has(key)) worst.set(key, finding);
  }
  return [...worst.values()].sort((a, b) => rank(a) - rank(b) || a.file.localeCompare(b.file) || a.line - b.line);
}
