// Runs functions with the values that their callers really pass, and remembers each run. That is exact about which field of an
// argument is tainted, and it parses only the code that input can reach.
import { contains, lastName } from '../../lowering/inspect.js';
import type { Family, Func } from '../../lowering/ir.js';
import type { Hierarchy } from '../../program/hierarchy.js';
import type { CodeSymbol } from '../../program/program.js';
import type { Resolver } from '../../program/resolver.js';
import { GO_RULES } from './rules-go.js';
import { JS_RULES } from './rules-js.js';
import { PYTHON_RULES } from './rules-python.js';
import type { Rules } from './rules.js';
import type { Outcome } from './taint-context.js';
import { MAX_CLEAN_CALL_DEPTH, TaintFunction } from './taint-function.js';
import { CLEAN, allTaints, fingerprint, isTainted, sourceValue, type SinkKind, type Value } from './taint-value.js';
import type { Risk, Step, Trace } from './trace.js';

const MAX_CALL_DEPTH = 8;
const MAX_IMPLEMENTATIONS = 5;
const MAX_RUNS = 200_000;
const RULES: Record<Family, Rules> = { go: GO_RULES, js: JS_RULES, python: PYTHON_RULES };

const SINKS: Record<SinkKind, { reportedAs: string; wording: string }> = {
  sql: { reportedAs: 'sql', wording: 'the text of an SQL query' },
  command: { reportedAs: 'command', wording: 'a command line' },
  code: { reportedAs: 'command', wording: 'code that is evaluated' },
  template: { reportedAs: 'template', wording: 'the source of a template' },
  path: { reportedAs: 'path', wording: 'the folder that a file is served from' },
};

/** False for a Go function whose results are only errors, flags and numbers. */
function returnsText({ code, module }: CodeSymbol): boolean {
  return !code || module.entry.family !== 'go' || code.results.some((type) => !/^(error|bool|u?int\d*|float\d+)$/.test(lastName(type)));
}

/** A Go helper that decodes into its caller's variable takes it as `any` or as a pointer. */
function fillsArgument({ code }: CodeSymbol): boolean {
  return Boolean(code?.params.some(({ type }) => type && /^(any|other|\*)$/.test(type.k === 'op' ? type.op : lastName(type))));
}

export class TaintAnalysis {
  readonly traces: Trace[] = [];
  private readonly outcomes = new Map<CodeSymbol, Map<string, { depth: number; outcome?: Outcome }>>();
  private readonly running = new Set<CodeSymbol>();
  private runs = 0;

  constructor(
    readonly resolver: Resolver,
    private readonly hierarchy: Hierarchy,
  ) {}

  get truncated(): boolean {
    return this.runs > MAX_RUNS;
  }

  /** Counts one run of a function. False once the budget is used up. */
  spend(): boolean {
    return ++this.runs <= MAX_RUNS;
  }

  rulesFor({ module }: CodeSymbol): Rules {
    return RULES[module.entry.family];
  }

  start(symbol: CodeSymbol): void {
    if (symbol.code ?? (symbol.value && !symbol.runsAtTopLevel)) this.enter(symbol, CLEAN, [], 0);
  }

  /**
   * Whether input that a caller passes could reach a sink through this function, or come back from it. Where it cannot, its callers
   * need no analysis, and a helper may have hundreds. This leaves traces of made-up input behind, so it needs an analysis of its own.
   */
  conducts(symbol: CodeSymbol): boolean {
    const { code, value, line } = symbol;
    if (!code) return value !== undefined && (contains(value, ({ k }) => k === 'func') || isTainted(this.valueOfVariable(symbol)));
    const input = sourceValue({ within: symbol, line, note: '' });
    // Some calls are sinks only for text that reads as SQL, and that text may come from the caller.
    return this.carries(symbol, code, input) || this.carries(symbol, code, { ...input, text: 'SELECT * FROM t' });
  }

  private carries(symbol: CodeSymbol, code: Func, probe: Value): boolean {
    const known = this.traces.length;
    const outcome = this.enter(
      symbol,
      probe,
      code.params.map(() => probe),
      0,
    );
    if (!outcome || this.traces.length > known) return true;
    const isWritten = [outcome.receiver, ...outcome.params].some(
      (value) => allTaints(value).some(({ steps }) => steps.length > 1) || value.parts,
    );
    return isWritten || (isTainted(outcome.result) && returnsText(symbol));
  }

  /** The code that a call of this symbol may run. */
  bodiesOf(symbol: CodeSymbol): CodeSymbol[] {
    if (symbol.kind === 'type') return [this.resolver.constructorOf(symbol) ?? []].flat();
    return symbol.abstract ? this.hierarchy.implementations(symbol).slice(0, MAX_IMPLEMENTATIONS) : [symbol];
  }

  valueOfVariable(symbol: CodeSymbol): Value {
    return (symbol.value && this.enter(symbol, CLEAN, [], 1)?.result) ?? CLEAN;
  }

  /** Undefined where the call is not followed: recursion, or a limit. */
  enter(symbol: CodeSymbol, receiver: Value, args: Value[], depth: number): Outcome | undefined {
    const hasInput = [receiver, ...args].some((value) => value.isRequest ?? isTainted(value));
    const key = hasInput ? [receiver, ...args].map(fingerprint).join(';') : '';
    const outcomes = this.outcomes.get(symbol) ?? new Map<string, { depth: number; outcome?: Outcome }>();
    this.outcomes.set(symbol, outcomes);
    const known = outcomes.get(key);
    // A run that began deeper may have stopped at the limit sooner.
    if (known && known.depth <= depth) return known.outcome;
    if (!hasInput && depth > 0 && !returnsText(symbol) && !fillsArgument(symbol)) return undefined;
    if (depth > (hasInput ? MAX_CALL_DEPTH : MAX_CLEAN_CALL_DEPTH) || this.running.has(symbol) || !this.spend()) return undefined;
    const { code, value, line } = symbol;
    const func: Func = code ?? { k: 'func', params: [], results: [], body: [{ k: 'jump', how: 'return', value, line }], line };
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
  reach(sink: SinkKind, { taints }: Value, step: Step): void {
    const { reportedAs, wording } = SINKS[sink];
    const risk: Risk = sink === 'path' ? 'high' : 'critical';
    for (const { steps, uncertain } of taints.filter(({ safeFor }) => !safeFor.includes(sink))) {
      const message = `Input from the request (${steps[0]?.note}) reaches ${wording} in ${step.note}`;
      const facts = { source: 'request', sink: reportedAs, rule: `request-to-${reportedAs}`, risk };
      this.traces.push({ kind: 'taint', ...facts, message, steps: [...steps, step], uncertain });
    }
  }
}
