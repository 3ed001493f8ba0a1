// Generated from scripts/standards/agents.ts by `npm run compile`. Do not edit.
const BACKEND_ENGINEERS = ["backend-engineer-golang", "backend-engineer-typescript", "general-engineer"];
export const ENGINEERS = [...BACKEND_ENGINEERS, "frontend-engineer-typescript"];
export const GROUPS = { engineers: ENGINEERS, "backend-engineers": BACKEND_ENGINEERS, audits: [] };
export const JUDGES = [
  "code-reviewer",
  "business-logic-reviewer",
  "security-reviewer",
  "test-reviewer",
  "nil-safety-reviewer",
  "consequences-reviewer",
  "dead-code-reviewer",
  "performance-reviewer",
  "multi-tenant-reviewer",
  "lib-commons-reviewer",
  "sre"
];
export const AGENTS = [...ENGINEERS, "devops-engineer", "qa-analyst", "codebase-explorer", ...JUDGES];
export const OWN_LANGUAGES = {
  "backend-engineer-golang": ["go"],
  "backend-engineer-typescript": ["typescript", "node"],
  "frontend-engineer-typescript": ["typescript", "frontend"],
  "general-engineer": ["other-language"]
};
export const IMPLIED_FACTS = {
  "devops-engineer": ["infra"],
  "multi-tenant-reviewer": ["multi-tenant"]
};
export function bareAgentName(name) {
  return name.trim().toLowerCase().replace(/^ring:/, "");
}
