import { oneLine } from '../../shared/markdown.js';
import { readSession } from '../../workflows/debug/session.js';
import type { Handler } from '../events.js';

/** Points a new or compacted conversation to what is known of a failure. */
export const handle: Handler<'session-start'> = (_, root) => {
  const symptom = root && readSession(root)?.symptom;
  if (!symptom) return undefined;
  const text = `A failure is being debugged in this project: ${JSON.stringify(oneLine(symptom, 120))}. Before you go on with it, run \`ring debug status\` for the reproduction and the hypotheses tried.`;
  return { kind: 'add-context', text };
};
