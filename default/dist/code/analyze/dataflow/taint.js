// Generated from scripts/code/analyze/dataflow/taint.ts by `npm run compile`. Do not edit.
import { contains, lastName } from "../../lowering/inspect.js";
import { GO_RULES } from "./rules-go.js";
import { JS_RULES } from "./rules-js.js";
import { PYTHON_RULES } from "./rules-python.js";
import { MAX_CLEAN_CALL_DEPTH, TaintFunction } from "./taint-function.js";
import { CLEAN, allTaints, fingerprint, isTainted, sourceValue } from "./taint-value.js";
const MAX_CALL_DEPTH = 8;
const MAX_IMPLEMENTATIONS = 5;
const MAX_RUNS = 2e5;
const RULES = { go: GO_RULES, js: JS_RULES, python: PYTHON_RULES };
const SINKS = {
  sql: { reportedAs: "sql", wording: "the text of an SQL query" },
  command: { reportedAs: "command", wording: "a command line" },
  code: { reportedAs: "command", wording: "code that is evaluated" },
  template: { reportedAs: "template", wording: "the source of a template" },
  path: { reportedAs: "path", wording: "the folder that a file is served from" }
};
function returnsText({ code, module }) {
  return !code || module.entry.family !== "go" || code.results.some((type) => !/^(error|bool|u?int\d*|float\d+)$/.test(lastName(type)));
}
function fillsArgument({ code }) {
  return Boolean(code?.params.some(({ type }) => type && /^(any|other|\*)$/.test(type.k === "op" ? type.op : lastName(type))));
}
export class TaintAnalysis {
  constructor(resolver, hierarchy) {
    this.resolver = resolver;
    this.hierarchy = hierarchy;
  }
  resolver;
  hierarchy;
  traces = [];
  outcomes = /* @__PURE__ */ new Map();
  running = /* @__PURE__ */ new Set();
  runs = 0;
  get truncated() {
    return this.runs > MAX_RUNS;
  }
  /** Counts one run of a function. False once the budget is used up. */
  spend() {
    return ++this.runs <= MAX_RUNS;
  }
  rulesFor({ module }) {
    return RULES[module.entry.family];
  }
  start(symbol) {
    if (symbol.code ?? (symbol.value && !symbol.runsAtTopLevel)) this.enter(symbol, CLEAN, [], 0);
  }
  /**
   * Whether input that a caller passes could reach a sink through this function, or come back from it. Where it cannot, its callers
   * need no analysis, and a helper may have hundreds. This leaves traces of made-up input behind, so it needs an analysis of its own.
   */
  conducts(symbol) {
    const { code, value, line } = symbol;
    if (!code) return value !== void 0 && (contains(value, ({ k }) => k === "func") || isTainted(this.valueOfVariable(symbol)));
    const input = sourceValue({ within: symbol, line, note: "" });
    return this.carries(symbol, code, input) || this.carries(symbol, code, { ...input, text: "SELECT * FROM t" });
  }
  carries(symbol, code, probe) {
    const known = this.traces.length;
    const outcome = this.enter(
      symbol,
      probe,
      code.params.map(() => probe),
      0
    );
    if (!outcome || this.traces.length > known) return true;
    const isWritten = [outcome.receiver, ...outcome.params].some(
      (value) => allTaints(value).some(({ steps }) => steps.length > 1) || value.parts
    );
    return isWritten || isTainted(outcome.result) && returnsText(symbol);
  }
  /** The code that a call of this symbol may run. */
  bodiesOf(symbol) {
    if (symbol.kind === "type") return [this.resolver.constructorOf(symbol) ?? []].flat();
    return symbol.abstract ? this.hierarchy.implementations(symbol).slice(0, MAX_IMPLEMENTATIONS) : [symbol];
  }
  valueOfVariable(symbol) {
    return (symbol.value && this.enter(symbol, CLEAN, [], 1)?.result) ?? CLEAN;
  }
  /** Undefined where the call is not followed: recursion, or a limit. */
  enter(symbol, receiver, args, depth) {
    const hasInput = [receiver, ...args].some((value2) => value2.isRequest ?? isTainted(value2));
    const key = hasInput ? [receiver, ...args].map(fingerprint).join(";") : "";
    const outcomes = this.outcomes.get(symbol) ?? /* @__PURE__ */ new Map();
    this.outcomes.set(symbol, outcomes);
    const known = outcomes.get(key);
    if (known && known.depth <= depth) return known.outcome;
    if (!hasInput && depth > 0 && !returnsText(symbol) && !fillsArgument(symbol)) return void 0;
    if (depth > (hasInput ? MAX_CALL_DEPTH : MAX_CLEAN_CALL_DEPTH) || this.running.has(symbol) || !this.spend()) return void 0;
    const { code, value, line } = symbol;
    const func = code ?? { k: "func", params: [], results: [], body: [{ k: "jump", how: "return", value, line }], line };
    this.running.add(symbol);
    try {
      const outcome = new TaintFunction(this, symbol, depth).enter(func, hasInput ? receiver : CLEAN, hasInput ? args : []);
      outcomes.set(key, { depth, outcome });
      return outcome;
    } finally {
      this.running.delete(symbol);
    }
  }
  /** Records that `value` arrives at a sink. Only the value as a whole counts: a struct or list is passed as data. */
  reach(sink, { taints }, step) {
    const { reportedAs, wording } = SINKS[sink];
    const risk = sink === "path" ? "high" : "critical";
    for (const { steps, uncertain } of taints.filter(({ safeFor }) => !safeFor.includes(sink))) {
      const message = `Input from the request (${steps[0]?.note}) reaches ${wording} in ${step.note}`;
      const facts = { source: "request", sink: reportedAs, rule: `request-to-${reportedAs}`, risk };
      this.traces.push({ kind: "taint", ...facts, message, steps: [...steps, step], uncertain });
    }
  }
}
