import type { Family } from '../../lowering/ir.js';

export type Severity = 'error' | 'warning' | 'info';

/** A finding as its tool gave it: `file` is absolute, or relative to where the tool ran. */
export interface ToolFinding {
  rule: string;
  severity: Severity;
  file: string;
  line: number;
  column: number;
  message: string;
  security?: boolean;
}

export interface Invocation {
  /** Relative to the folder that the linter runs in, each starting with `./` so that none reads as an option. */
  files: string[];
  /** A folder of Ring's for whatever the linter would otherwise write into the project. */
  cacheDir: string;
  /** What `versionArgs` printed. */
  version: string;
}

export interface Linter {
  name: string;
  family: Family;
  /** Names of the program, in order of preference. */
  programs: string[];
  /** The linter runs in the nearest folder that has one of these files. */
  projectFiles: string[];
  /** Without one of `projectFiles` the linter has nothing to go by, and is not run. */
  needsProject?: true;
  /** It checks the whole project, and a change can break files that it did not touch. */
  checksProject?: true;
  accepts?(file: string): boolean;
  versionArgs?: string[];
  args(invocation: Invocation): string[];
  /** Whether this exit code means that it did its work, with or without findings. */
  finished(exitCode: number): boolean;
  /** Throws where the output is not a report, or says that the code could not be checked. */
  parse(output: { stdout: string; stderr: string }): ToolFinding[];
}
