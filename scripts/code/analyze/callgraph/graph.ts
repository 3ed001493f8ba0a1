import { count } from '../../../shared/markdown.js';
import type { FileComparison } from '../ast.js';
import type { PhaseResult } from '../phases.js';
import type { CodeSymbol } from '../../program/program.js';
import { fileOf } from '../../program/symbols.js';
import type { Sides } from '../scope/scope.js';
import type { Target } from '../subject.js';
import { impactOf, type Reached } from './impact.js';
import { findDangling, findOrphans } from './leftovers.js';
import type { Reference, References, Via } from './references.js';

export interface Place {
  name: string;
  file: string;
  line: number;
}

export interface Edge extends Place {
  /** A `reference` passes the function on, or reads the variable. */
  kind: 'call' | 'reference';
  via: Via;
  uncertain: boolean;
}

export interface GraphFunction extends Place {
  kind: CodeSymbol['kind'];
  change: Target['change'];
  exported: boolean;
  /** `line` is that of the call. */
  callers: (Edge & { test: boolean })[];
  /** `line` is that of the callee's declaration. */
  callees: Edge[];
  impact: (Place & { depth: number; uncertain: boolean })[];
  tests: (Place & { depth: number; uncertain: boolean })[];
  /** The search for `impact` and `tests` stopped at a limit. */
  impact_truncated: boolean;
}

export interface CallGraph {
  functions: GraphFunction[];
  orphaned: (Place & { exported: boolean; former_caller: string; used_by_tests: boolean })[];
  /** `name` is the removed symbol; `file` and `line` are where it is still used. */
  dangling: Place[];
}

const placeOf = ({ label, module, line }: CodeSymbol): Place => ({ name: label, file: module.entry.path, line });
const siteOf = ({ site }: Reference): Place => ({ ...placeOf(site.within), name: site.test ?? site.within.label, line: site.node.line });
const edgeOf = ({ site, via }: Reference): Omit<Edge, keyof Place> => ({
  kind: site.call ? 'call' : 'reference',
  via,
  uncertain: via !== 'direct',
});
const reachedOf = ({ reference, depth, uncertain }: Reached): GraphFunction['impact'][number] => ({
  ...siteOf(reference),
  depth,
  uncertain,
});
const distinct = <T>(items: T[]): T[] => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];

function describeFunction({ symbol, change }: Target, references: References): GraphFunction {
  const { callers, tests, cutShort } = impactOf(symbol, references);
  return {
    ...placeOf(symbol),
    kind: symbol.kind,
    change,
    exported: symbol.exported,
    callers: distinct(references.to(symbol).map((use) => ({ ...siteOf(use), ...edgeOf(use), test: use.site.within.module.entry.isTest }))),
    callees: distinct(references.from(symbol).map((use) => ({ ...placeOf(use.target), ...edgeOf(use) }))),
    impact: callers.map(reachedOf),
    tests: tests.map(reachedOf),
    impact_truncated: cutShort,
  };
}

export function buildCallGraph(targets: Target[], comparisons: FileComparison[], references: Sides<References>): PhaseResult<CallGraph> {
  const { budget } = references.head.resolver;
  const functions = targets
    .filter(({ symbol }) => symbol.kind !== 'type' && symbol.kind !== 'field' && symbol.shape && !symbol.module.entry.isTest)
    .flatMap((target) => budget.run(fileOf(target.symbol), () => describeFunction(target, references.head)) ?? []);
  const orphaned = findOrphans(comparisons, references).map(({ symbol, formerCaller, usedByTests }) => {
    return { ...placeOf(symbol), exported: symbol.exported, former_caller: formerCaller.label, used_by_tests: usedByTests };
  });
  const dangling = findDangling(comparisons, references).map((use) => ({ ...siteOf(use), name: use.target.label }));
  const wide = functions.filter((entry) => entry.impact_truncated).length;
  const notes = wide > 0 ? [`For ${count(wide, 'function')}, there are more indirect callers than are listed.`] : [];
  return {
    status: functions.length + orphaned.length + dangling.length > 0 ? 'completed' : 'empty',
    notes,
    data: { functions, orphaned, dangling },
  };
}
