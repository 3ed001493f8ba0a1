// Generated from scripts/standards/agents.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { pluginRoot } from "../shared/install.js";
import { readJson } from "../shared/text-file.js";
const pool = readJson(path.join(pluginRoot, "reviewers.json"));
const BACKEND_ENGINEERS = ["backend-engineer-golang", "backend-engineer-typescript", "general-engineer"];
export const ENGINEERS = [...BACKEND_ENGINEERS, "frontend-engineer-typescript"];
export const GROUPS = { engineers: ENGINEERS, "backend-engineers": BACKEND_ENGINEERS, audits: [] };
export const JUDGES = [...pool.reviewers.map(({ name }) => name), "sre"];
export const AGENTS = [...ENGINEERS, "devops-engineer", "qa-analyst", "codebase-explorer", ...JUDGES];
export const OWN_LANGUAGES = {
  "backend-engineer-golang": ["go"],
  "backend-engineer-typescript": ["typescript", "node"],
  "frontend-engineer-typescript": ["typescript", "frontend"],
  "general-engineer": ["other-language"]
};
export const IMPLIED_FACTS = {
  "devops-engineer": ["infra"],
  sre: ["api"],
  "multi-tenant-reviewer": ["multi-tenant"]
};
export function bareAgentName(name) {
  return name.trim().toLowerCase().replace(/^ring:/, "");
}
