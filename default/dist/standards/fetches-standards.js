// Generated from scripts/standards/fetches-standards.ts by `npm run compile`. Do not edit.
import { readConfig } from "../project/config.js";
import { RingError } from "../shared/errors.js";
import { projectRoot } from "../shared/workspace.js";
export function fetchesStandards(cwd) {
  try {
    const { standards = [] } = readConfig(projectRoot(cwd));
    return standards.some((entry) => typeof entry === "string" ? entry.includes("://") : entry.url !== void 0);
  } catch (error) {
    if (error instanceof RingError) return false;
    throw error;
  }
}
