// A sweep narrowed to folders. The brief, the check of a finding and the report all take their words from here.
import { fenced, paragraphs } from '../../shared/markdown.js';
import { s, type Infer } from '../../shared/schema.js';
import type { Finding } from '../../agents/explorers/run.js';

export const scopeSchema = s.object({
  /** Relative to the project root. None means the whole project. */
  folders: s.array(s.string()),
  /** Angles about a program's start-up, whose code is seldom in the folders. */
  startUp: s.array(s.object({ id: s.string(), title: s.string() })),
});
export type Scope = Infer<typeof scopeSchema>;

export function isUnder(folders: string[], file: string): boolean {
  return folders.length === 0 || folders.some((folder) => `${file}/`.startsWith(`${folder}/`));
}

const isStartUp = ({ startUp }: Scope, angle: string): boolean => startUp.some(({ id }) => id === angle);

export function scopeInstructions(scope: Scope, angle: string): string | undefined {
  if (scope.folders.length === 0) return undefined;
  const rule = isStartUp(scope, angle)
    ? 'This angle concerns whole programs. Check each program that is built with code from these paths, and report wherever its start-up code is:'
    : 'Read whatever you need, but search and report only under these paths. A finding elsewhere is refused:';
  return paragraphs('## Scope', rule, fenced(scope.folders.join('\n')));
}

export function whyOutOfScope(scope: Scope, { angle, file }: Finding): string | undefined {
  return isStartUp(scope, angle) || isUnder(scope.folders, file) ? undefined : `this sweep is limited to ${scope.folders.join(', ')}`;
}

export function describeScope({ folders, startUp }: Scope): string | undefined {
  if (folders.length === 0) return undefined;
  const limit = `Findings are limited to ${folders.join(', ')}`;
  const titles = startUp.map(({ title }) => `"${title}"`).join(' and ');
  return titles ? `${limit}, except under ${titles}: start-up concerns every program built with that code.` : `${limit}.`;
}
