import type { Base } from './base.js';
import type { MergeMethod } from './merge-style.js';
import type { Step } from './step.js';

export interface MergeOptions {
  base?: string;
  method?: MergeMethod;
  /** The subject of the commit that a merge in this clone makes. */
  message?: string;
  'no-ci'?: boolean;
  unchecked?: boolean;
  confirm?: boolean;
}

export interface Merge {
  root: string;
  branch: string;
  head: string;
  base: Base;
  method: MergeMethod;
}

export type Way = Pick<Step, 'preview' | 'run'>;
