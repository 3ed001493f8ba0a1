export const PHASES = ['scope', 'static-analysis', 'ast', 'callgraph', 'dataflow', 'context'] as const;
export type PhaseName = (typeof PHASES)[number];

/** `empty`: there was nothing to look at. `truncated`: it reached a limit, and what it holds is not all. */
export type PhaseStatus = 'completed' | 'empty' | 'truncated' | 'failed' | 'not_run';

export interface PhaseResult<Data> {
  status: PhaseStatus;
  /** Why it failed, or what it left out. */
  notes: string[];
  /** The files that it gave up on, at a time limit or for their depth. */
  unfinished_files?: string[];
  data?: Data;
}

export interface PhaseRecord {
  name: PhaseName;
  status: PhaseStatus;
  duration_ms: number;
  notes: string[];
  unfinished_files?: string[];
}
