import path from 'node:path';
import { isGuideDraft } from '../../workflows/release/guide-draft.js';
import type { Handler } from '../events.js';

/** Skips the prompt for reading and editing a release guide's draft. */
export const handle: Handler<'read' | 'edit'> = (event) => {
  const files = event.kind === 'read' ? [event.file] : event.files;
  return files.every((file) => isGuideDraft(event.cwd, path.resolve(event.cwd, file)))
    ? { kind: 'allow', reason: 'A draft that Ring made.' }
    : undefined;
};
