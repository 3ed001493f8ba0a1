// Answers as a reviewer gives them, for scripted models and for tests with no client.
import { recordAnswer } from '../../scripts/agents/briefs/record.js';
import { readBrief } from '../../scripts/agents/briefs/store.js';
import { answerBlock } from './scripted-model.js';

export interface ReviewerSays {
  /** Each needs `file`, `line` and a `quote` that is in that file. The rest has defaults. */
  findings?: Record<string, unknown>[];
  /** The earlier findings that are still there. All others that the brief asks about are called fixed. */
  remains?: string[];
  [key: string]: unknown;
}

/** The verifier's message. It confirms each finding that `verdicts` does not name. */
export function verifierMessage(root: string, briefId: string, { verdicts = {}, ...rest }: ReviewerSays = {}): string {
  const asked = readBrief(root, briefId).answerSchema.properties?.verdicts?.required ?? [];
  const confirmed = Object.fromEntries(asked.map((id) => [id, { verdict: 'confirmed', reason: 'It holds.' }]));
  return answerBlock({ brief: briefId, verdicts: { ...confirmed, ...(verdicts as object) }, tests: {}, ...rest });
}

/** The message that ends a reviewer's turn. With nothing said, it is a pass. */
export function reviewerMessage(root: string, briefId: string, { findings = [], remains = [], ...rest }: ReviewerSays = {}): string {
  const asked = readBrief(root, briefId).answerSchema.properties?.earlier?.required ?? [];
  const earlier = Object.fromEntries(
    asked.map((id) => [id, remains.includes(id) ? { state: 'remains', why: 'Still there.' } : { state: 'fixed', why: 'Guarded now.' }]),
  );
  const full = findings.map((finding) => ({
    severity: 'high',
    title: 'Wrong result',
    failure: 'It gives a wrong result.',
    fix: 'Correct it.',
    ...finding,
  }));
  const fails = full.some(({ severity }) => severity !== 'low') || asked.some((id) => remains.includes(id));
  return answerBlock({ brief: briefId, verdict: fails ? 'FAIL' : 'PASS', findings: full, ...(asked.length > 0 && { earlier }), ...rest });
}

/** Records an answer to each brief, as the hook does. `says` is by reviewer name. */
export function answerReviews(root: string, briefs: { id: string; agent: string }[], says: Record<string, ReviewerSays> = {}): void {
  for (const { id, agent } of briefs) {
    const message = (agent === 'finding-verifier' ? verifierMessage : reviewerMessage)(root, id, says[agent]);
    const recording = recordAnswer(root, id, message, { relayed: false });
    if (recording.outcome !== 'recorded') throw new Error(`${id}: ${JSON.stringify(recording)}`);
  }
}
