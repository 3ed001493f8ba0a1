import { writeAtomic, writeJson } from '../../shared/atomic-file.js';
import { messageOf } from '../../shared/errors.js';
import { oneLine } from '../../shared/markdown.js';
import { MAX_NESTING, nestsDeeper } from '../../shared/text-file.js';
import { isRecord, problemsWith } from '../../shared/validate.js';
import { ringDir } from '../../shared/workspace.js';
import { briefFile, isAnswered, readBrief } from './store.js';

export const MAX_ANSWER_BYTES = 1024 * 1024;

export type Recording = { outcome: 'recorded' | 'already-answered' } | { outcome: 'malformed'; problems: string[] };

/** Records the JSON that ends an agent's message. The first valid answer is final: asking again cannot replace a verdict. */
export function recordAnswer(root: string, id: string, message: string, { relayed }: { relayed: boolean }): Recording {
  const { answerSchema } = readBrief(root, id);
  if (isAnswered(root, id)) return { outcome: 'already-answered' };
  ringDir(root, 'briefs');
  const parsed = extractAnswer(message);
  const problems = typeof parsed === 'string' ? [parsed] : [];
  if (typeof parsed !== 'string') {
    const { brief = id, ...value } = parsed;
    problems.push(...(brief === id ? [] : [`brief must be "${id}"`]), ...problemsWith(answerSchema, value).slice(0, 12));
    if (problems.length === 0) {
      writeJson(briefFile(root, id, 'answer.json'), { relayed, at: new Date().toISOString(), value });
      return { outcome: 'recorded' };
    }
  }
  writeAtomic(briefFile(root, id, 'rejected.txt'), oneLine(problems.join('; '), 300));
  return { outcome: 'malformed', problems };
}

/** The last JSON object of a message, fenced or bare, or else the reason why there is none. */
export function extractAnswer(message: string): Record<string, unknown> | string {
  if (Buffer.byteLength(message) > MAX_ANSWER_BYTES) return `the answer is over ${MAX_ANSWER_BYTES} bytes`;
  let block: string[] | undefined;
  let last: string | undefined;
  for (const line of message.split(/\r?\n/)) {
    if (!block) block = /^\s*`{3,}\s*json\s*$/i.test(line) ? [] : undefined;
    else if (/^\s*`{3,}\s*$/.test(line)) [last, block] = [block.join('\n'), undefined];
    else block.push(line);
  }
  const text = last ?? message.slice(message.indexOf('{'), message.lastIndexOf('}') + 1);
  if (!text) return 'the message has no JSON block';
  try {
    const value: unknown = JSON.parse(text);
    if (nestsDeeper(value, MAX_NESTING)) return `the JSON block nests deeper than ${MAX_NESTING} levels`;
    return isRecord(value) ? value : 'the JSON block must be an object';
  } catch (error) {
    return `the JSON block does not parse: ${messageOf(error)}`;
  }
}
