import fs from 'node:fs';
import { extractAnswer, recordAnswer } from '../agents/briefs/record.js';
import { briefExists, readBrief } from '../agents/briefs/store.js';
import { briefNamedIn } from './brief-marker.js';
import type { Handler } from './event.js';

/** Records an agent's answer as it stops, and sends a malformed one back once. */
export const handle: Handler = (event, root) => {
  const message = event.last_assistant_message ?? '';
  const id = briefInTranscript(event.agent_transcript_path) ?? briefInAnswer(message);
  if (!root || !id || !briefExists(root, id) || event.agent_type !== `ring:${readBrief(root, id).agent}`) return undefined;
  const recording = recordAnswer(root, id, message, { relayed: false });
  if (recording.outcome !== 'malformed' || event.stop_hook_active) return undefined;
  const reason = `Ring could not record your answer: ${recording.problems.join('; ')}. Give the whole JSON block again, in the shape that your brief shows.`;
  return { decision: 'block', reason };
};

/** An agent's prompt opens its transcript. */
function briefInTranscript(file: string | undefined): string | undefined {
  if (!file || !fs.existsSync(file)) return undefined;
  const start = Buffer.alloc(8192);
  const descriptor = fs.openSync(file, 'r');
  try {
    return briefNamedIn(start.toString('utf8', 0, fs.readSync(descriptor, start)))?.id;
  } finally {
    fs.closeSync(descriptor);
  }
}

function briefInAnswer(message: string): string | undefined {
  const answer = extractAnswer(message);
  return typeof answer !== 'string' && typeof answer.brief === 'string' ? answer.brief : undefined;
}
