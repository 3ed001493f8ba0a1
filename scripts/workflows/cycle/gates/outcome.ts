import type { Brief } from '../../../agents/briefs/store.js';
import type { UnitContext } from '../context.js';
import type { Role } from '../state.js';

/** What a gate makes of the evidence. */
export type Outcome = { kind: 'passed' | 'not_applicable'; summary: string; log?: string } | Closed;

export type Closed =
  /** The evidence falls short, and this role is to mend it. */
  | { kind: 'failed'; problems: string[]; role: Role; detail?: string }
  /** There is nothing to judge until this role has worked. */
  | { kind: 'assign'; role: Role }
  /** Briefs are out and not all answered. */
  | { kind: 'waiting'; briefs: Pick<Brief, 'id' | 'agent' | 'label'>[]; problems: string[] }
  /** Only the user can settle it. */
  | { kind: 'ask'; question: string }
  | { kind: 'approval' };

export type Gate = (context: UnitContext) => Outcome | Promise<Outcome>;

/** Gates 1 and 2 are about running as a service. */
export function unlessService({ cycle }: UnitContext): Outcome | undefined {
  const { service_type: type, service_type_reason: reason } = cycle.settings;
  const applies = cycle.kind === 'gate' || (type !== 'library' && type !== 'cli');
  return applies ? undefined : { kind: 'not_applicable', summary: `the project is a ${type} (${reason})` };
}
