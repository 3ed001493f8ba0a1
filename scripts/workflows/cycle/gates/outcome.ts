import type { Brief } from '../../../agents/briefs/store.js';
import type { UnitContext } from '../context.js';
import { waiverOf, type Role, type Settings } from '../state.js';

/** What a gate makes of the evidence. */
export type Outcome = { kind: 'passed' | 'not_applicable'; summary: string; log?: string } | Closed;

export type Closed =
  /** The evidence falls short, and this role is to fix it. */
  | { kind: 'failed'; problems: string[]; role: Role; detail?: string }
  /** There is nothing to judge until this role has worked. */
  | { kind: 'assign'; role: Role }
  /** Briefs are out and not all answered. */
  | { kind: 'waiting'; briefs: Pick<Brief, 'id' | 'agent' | 'label'>[]; problems: string[] }
  /** Only the user can settle it. */
  | { kind: 'ask'; question: string }
  | { kind: 'approval' };

export type Gate = (context: UnitContext) => Outcome | Promise<Outcome>;

export function hasService({ service_type: type }: Settings): boolean {
  return type !== 'library' && type !== 'cli';
}

/** Gates 1 and 2 are about running as a service, and the user can waive them. */
export function exemption({ cycle }: UnitContext, gate: 'containers' | 'tracing'): Outcome | undefined {
  const { service_type: type, service_type_reason: reason } = cycle.settings;
  const summary = cycle.kind === 'gate' || hasService(cycle.settings) ? waiverOf(cycle, gate) : `the project is a ${type} (${reason})`;
  return summary === undefined ? undefined : { kind: 'not_applicable', summary };
}
