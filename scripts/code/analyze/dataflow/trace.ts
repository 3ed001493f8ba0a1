import type { CodeSymbol } from '../../program/program.js';

export const RISKS = ['critical', 'high', 'medium', 'low'] as const;
export type Risk = (typeof RISKS)[number];

export interface Step {
  within: CodeSymbol;
  line: number;
  note: string;
}

/** A finding before it is compared with the diff. Its last step is the sink. */
export interface Trace {
  kind: 'taint' | 'nil';
  rule: string;
  risk: Risk;
  message: string;
  steps: Step[];
  source?: string;
  sink?: string;
  /** The path goes through an interface, which may have another implementation, or through an unknown library. */
  uncertain?: boolean;
}
