// Generated from scripts/agents/briefs/model.ts by `npm run compile`. Do not edit.
import { readConfig } from "../../project/config.js";
import { RingError } from "../../shared/errors.js";
export const ROLES = {
  engineers: /engineer|^qa-analyst$/,
  reviewers: /-(reviewer|verifier)$|^sre$/,
  explorers: /-(explorer|researcher)$/
};
export function modelFor(root, agent) {
  const models = configuredModels(root) ?? {};
  const role = Object.keys(ROLES).find((name) => ROLES[name]?.test(agent)) ?? "default";
  const { model, effort } = { ...models.default, ...models[role], ...models[`ring:${agent}`], ...models[agent] };
  return { ...model && model !== "inherit" && { model }, ...effort && { effort } };
}
function configuredModels(root) {
  try {
    return readConfig(root).models;
  } catch (error) {
    if (error instanceof RingError) return void 0;
    throw error;
  }
}
