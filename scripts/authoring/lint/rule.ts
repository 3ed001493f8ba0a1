import { withoutCredentials } from './credentials.js';
import type { Edit } from './model/edit.js';
import type { Workspace } from './model/types.js';
import type { Severity } from './types.js';

export type Autofix = Edit | 'save-as-utf8' | { makeExecutable: string };

export interface Problem {
  file: string;
  /** The offset in the file's text. Its start by default. */
  at?: number;
  message: string;
  /** How to fix it. */
  fix: string;
  /** Problems of one rule with the same cause are shown as one. By default, the cause is the message. */
  cause?: string;
  /** Where this case is more or less severe than the rule's usual one. */
  severity?: Severity;
  /** Only a fix that cannot be wrong. */
  autofix?: Autofix;
}

export type ExampleFile = string | { symlink: string } | { text: string; savedAs: 'utf16le' | 'executable' };
export type ExampleFiles = Record<string, ExampleFile>;

export interface Rule {
  id: string;
  severity: Severity;
  /** One sentence on what is found, then why it matters. */
  description: string;
  /** Whether `--fix` turns the bad example into the good one. */
  fixable?: boolean;
  /** The option without which the rule does nothing. */
  needs?: '--online' | '--since REF';
  /** Files that both examples have. With no manifest among them, the examples are in a plugin named `kit`. */
  given?: ExampleFiles;
  bad: ExampleFiles;
  good: ExampleFiles;
  check(workspace: Workspace, ruleIds: string[]): Iterable<Problem> | Promise<Problem[]>;
}

/** Someone's text in a message, cut short. The engine makes each message one line. */
export function quoted(whole: string): string {
  const text = withoutCredentials(whole);
  return `"${text.length > 120 ? `${text.slice(0, 119)}…` : text}"`;
}

export function didYouMean(meant: string | undefined, otherwise: string): string {
  return meant === undefined ? otherwise : `Did you mean ${quoted(meant)}?`;
}
