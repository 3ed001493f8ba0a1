import path from 'node:path';
import { isGuideDraft } from '../workflows/release/guide-draft.js';
import { permission, type Handler } from './event.js';

/** Lifts the prompt for reading and editing a release guide's draft. */
export const handle: Handler = ({ tool_input: input, cwd }) =>
  isGuideDraft(path.resolve(cwd, input?.file_path ?? '')) ? permission('allow', 'A draft that Ring made.') : undefined;
