import path from 'node:path';
import { pluginRoot } from '../shared/install.js';
import { readJson } from '../shared/text-file.js';
import type { Fact } from './facts.js';

const pool = readJson(path.join(pluginRoot, 'reviewers.json')) as { reviewers: { name: string }[] };
const BACKEND_ENGINEERS = ['backend-engineer-golang', 'backend-engineer-typescript', 'general-engineer'];
export const ENGINEERS = [...BACKEND_ENGINEERS, 'frontend-engineer-typescript'];

/** Names for several agents, or none, in a rule's `For` line. */
export const GROUPS: Record<string, string[]> = { engineers: ENGINEERS, 'backend-engineers': BACKEND_ENGINEERS, audits: [] };

/** Agents that judge code. Their slice also says how to check each rule. */
export const JUDGES = [...pool.reviewers.map(({ name }) => name), 'sre'];

export const AGENTS = [...ENGINEERS, 'devops-engineer', 'qa-analyst', 'codebase-explorer', ...JUDGES];

/** An engineer's language is its own, whatever else the files hold. */
export const OWN_LANGUAGES: Record<string, Fact[]> = {
  'backend-engineer-golang': ['go'],
  'backend-engineer-typescript': ['typescript', 'node'],
  'frontend-engineer-typescript': ['typescript', 'frontend'],
  'general-engineer': ['other-language'],
};

/** What calling on this agent says about the work. */
export const IMPLIED_FACTS: Record<string, Fact[]> = {
  'devops-engineer': ['infra'],
  sre: ['api'],
  'multi-tenant-reviewer': ['multi-tenant'],
};

export function bareAgentName(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/^ring:/, '');
}
