import { oneLine } from '../../../shared/markdown.js';
import type { References } from '../callgraph/references.js';
import type { PhaseResult } from '../phases.js';
import type { CodeSymbol } from '../../program/program.js';
import { codeRunBy, fileOf, isGo } from '../../program/symbols.js';
import { isChangedLine, type Scope } from '../scope/scope.js';
import type { Target } from '../subject.js';
import { GoNilFlow } from './nil-flow-go.js';
import { NilFlow } from './nil-flow.js';
import { TaintAnalysis } from './taint.js';
import { RISKS, type Risk, type Trace } from './trace.js';

/** Input may come from code that did not change, so the search starts this many callers above the change. */
const CALLER_LEVELS = 4;
const MAX_EXTRA_STARTS = 1_000;

export interface DataflowFinding {
  kind: Trace['kind'];
  risk: Risk;
  /** The sink, or the use that fails. */
  file: string;
  line: number;
  function: string;
  rule: string;
  source?: string;
  sink?: string;
  message: string;
  /** Whether any step of the path is on a changed line. */
  on_changed_line: boolean;
  uncertain: boolean;
  path: { file: string; line: number; note: string }[];
}

export interface Dataflow {
  findings: DataflowFinding[];
}

/** `symbols` and their callers outside tests, nearest first. */
function withCallers(symbols: CodeSymbol[], references: References): Set<CodeSymbol> {
  const found = new Set(symbols);
  let frontier = symbols;
  for (let level = 0; level < CALLER_LEVELS; level++) {
    const callers = frontier.flatMap((symbol) =>
      found.size > symbols.length + MAX_EXTRA_STARTS
        ? []
        : (references.resolver.budget.run(fileOf(symbol), () => references.to(symbol, 'production')) ?? []),
    );
    frontier = [...new Set(callers.filter(({ via }) => via !== 'name').map(({ site }) => site.within))].filter(
      (caller) => !found.has(caller),
    );
    for (const caller of frontier) found.add(caller);
  }
  return found;
}

export function traceDataflow(scope: Scope, targets: Target[], references: References): PhaseResult<Dataflow> {
  const { resolver, hierarchy } = references;
  const { budget } = resolver;
  const changed = targets.map(({ symbol }) => symbol).filter(({ kind, module }) => kind !== 'type' && !module.entry.isTest);
  const probe = new TaintAnalysis(resolver, hierarchy);
  const conducting = changed.filter((symbol) => budget.run(fileOf(symbol), () => probe.conducts(symbol)));
  const upstream = withCallers(conducting, references);
  const taint = new TaintAnalysis(resolver, hierarchy);
  for (const symbol of new Set([...changed, ...upstream])) budget.run(fileOf(symbol), () => taint.start(symbol));

  const nilTraces: Trace[] = [];
  for (const symbol of changed) {
    const Checker = isGo(symbol) ? GoNilFlow : NilFlow;
    for (const node of codeRunBy(symbol)) budget.run(fileOf(symbol), () => new Checker(resolver, symbol, nilTraces).check(node));
  }

  const isChanged = new Set(changed);
  const relevant = [...taint.traces, ...nilTraces].filter(({ steps }) => steps.some(({ within }) => isChanged.has(within)));
  const isCut = taint.truncated || upstream.size > conducting.length + MAX_EXTRA_STARTS;
  const notes = isCut ? ['The change reaches more code than one analysis follows, so some paths were not traced.'] : [];
  return {
    status: isCut ? 'truncated' : changed.length > 0 ? 'completed' : 'empty',
    notes,
    data: { findings: toFindings(relevant, scope) },
  };
}

/** One finding for each sink: its worst path. */
function toFindings(traces: Trace[], scope: Scope): DataflowFinding[] {
  const files = new Map(scope.files.map((file) => [file.path, file]));
  const all = traces.flatMap(({ kind, risk, rule, source, sink, message, steps, uncertain = false }): DataflowFinding[] => {
    const path = steps.map(({ within, line, note }) => ({ file: fileOf(within), line, note: oneLine(note, 120) }));
    const [end, name] = [path.at(-1), steps.at(-1)?.within.label];
    if (!end || name === undefined) return [];
    const onChangedLine = path.some(({ file, line }) => isChangedLine(files.get(file), line));
    const place = { file: end.file, line: end.line, function: name };
    return [
      { kind, risk, ...place, rule, source, sink, message: oneLine(`${message}.`, 300), on_changed_line: onChangedLine, uncertain, path },
    ];
  });
  const rank = (finding: DataflowFinding): number =>
    RISKS.indexOf(finding.risk) * 4 + (finding.on_changed_line ? 0 : 2) + Number(finding.uncertain);
  const worst = new Map<string, DataflowFinding>();
  for (const finding of all.sort((a, b) => rank(a) - rank(b) || a.path.length - b.path.length)) {
    const key = `${finding.file}:${finding.line}:${finding.sink ?? finding.rule}`;
    if (!worst.has(key)) worst.set(key, finding);
  }
  return [...worst.values()].sort((a, b) => rank(a) - rank(b) || a.file.localeCompare(b.file) || a.line - b.line);
}
