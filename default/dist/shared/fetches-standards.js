// Generated from scripts/shared/fetches-standards.ts by `npm run compile`. Do not edit.
import { readConfig } from "./config.js";
import { RingError } from "./errors.js";
import { projectRoot } from "./workspace.js";
export function fetchesStandards(cwd) {
  try {
    const { standards = [] } = readConfig(projectRoot(cwd));
    return standards.some((entry) => typeof entry === "string" ? entry.includes("://") : entry.url !== void 0);
  } catch (error) {
    if (error instanceof RingError) return false;
    throw error;
  }
}
