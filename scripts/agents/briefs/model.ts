import { readConfig, type Config } from '../../project/config.js';
import type { ModelChoice } from '../../project/models.js';
import { RingError } from '../../shared/errors.js';

export const ROLES: Record<string, RegExp> = {
  engineers: /engineer|^qa-analyst$/,
  reviewers: /-(reviewer|verifier)$|^sre$/,
  explorers: /-(explorer|researcher)$/,
};

/** The model and effort that the project's config gives this agent. */
export function modelFor(root: string, agent: string): ModelChoice {
  const models = configuredModels(root) ?? {};
  const role = Object.keys(ROLES).find((name) => ROLES[name]?.test(agent)) ?? 'default';
  const { model, effort } = { ...models.default, ...models[role], ...models[`ring:${agent}`], ...models[agent] };
  return { ...(model && model !== 'inherit' && { model }), ...(effort && { effort }) };
}

/** `ring doctor` and the start of a cycle report a broken config. One that breaks later must not stop work in progress. */
function configuredModels(root: string): Config['models'] {
  try {
    return readConfig(root).models;
  } catch (error) {
    if (error instanceof RingError) return undefined;
    throw error;
  }
}
