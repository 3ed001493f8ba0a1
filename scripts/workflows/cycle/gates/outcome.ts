import type { Brief } from '../../../agents/briefs/store.js';
import { describeKind } from '../../../project/model.js';
import type { Package } from '../../../project/package-format.js';
import { packagesOwning } from '../../../project/packages.js';
import { shortList } from '../../../shared/markdown.js';
import type { UnitContext } from '../context.js';
import { packagesOf } from '../settings.js';
import { waiverOf, type Role, type Settings } from '../state.js';

/** What a gate makes of the evidence. */
export type Outcome = { kind: 'passed' | 'not_applicable'; summary: string; log?: string } | Closed;

export type Closed =
  /** The evidence falls short, and this role is to fix it. `free` costs no attempt; `counts` costs one even before any brief for this gate. */
  | { kind: 'failed'; problems: string[]; role: Role; detail?: string; free?: true; counts?: true }
  /** There is nothing to judge until this role has worked. */
  | { kind: 'assign'; role: Role }
  /** Briefs are out and not all answered. */
  | { kind: 'waiting'; briefs: Pick<Brief, 'id' | 'agent' | 'label'>[]; problems: string[] }
  /** Only the user can settle it. */
  | { kind: 'ask'; question: string }
  | { kind: 'approval' };

export type Gate = (context: UnitContext) => Outcome | Promise<Outcome>;

/** Why gates 1 and 2 do not concern these source files (none given: the project). Undefined where they are part of a service. */
export function whyNoService(settings: Settings, files: string[] = []): string | undefined {
  const { service_type: type, service_type_reason: reason } = settings;
  const packages = packagesOf(settings);
  const owners = packagesOwning(packages, files);
  const isService = ({ service_type: own = type }: Package): boolean => own !== 'library' && own !== 'cli';
  const reached = packages.filter(
    (each) => owners.length === 0 || owners.some((owner) => owner === each || owner.dependents.includes(each.dir)),
  );
  if (reached.some(isService)) return undefined;
  if (!packages.some(isService)) return `the project is a ${describeKind(type, reason)}`;
  return `the change is in ${shortList(owners.map(({ dir }) => dir))}, which is not a back-end service or part of one`;
}

/** Gates 1 and 2 are about running as a service, and the user can waive them. */
export function exemption(context: UnitContext, gate: 'containers' | 'tracing'): Outcome | undefined {
  const { cycle } = context;
  const sources = context.changedSources().map(({ path }) => path);
  const summary = cycle.kind === 'gate' ? undefined : (whyNoService(cycle.settings, sources) ?? waiverOf(cycle, gate));
  return summary === undefined ? undefined : { kind: 'not_applicable', summary };
}
