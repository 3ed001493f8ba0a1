// Generated from scripts/standards/fetches-standards.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { readConfig } from "../project/config.js";
import { boundsOf } from "../shared/bounds.js";
import { RingError } from "../shared/errors.js";
import { realPath } from "../shared/real-path.js";
import { findProjectRoot, projectRoot } from "../shared/workspace.js";
export function fetchesStandards(cwd) {
  return teamSources(cwd).some((source) => source.includes("://")) || hasOutsideStandards(cwd);
}
export function hasOutsideStandards(cwd) {
  const root = findProjectRoot(cwd) ?? cwd;
  return teamSources(cwd).some((source) => !boundsOf(cwd).mayRead(realPath(path.resolve(root, source.replaceAll("\\", "/")))));
}
function teamSources(cwd) {
  try {
    const { standards = [] } = readConfig(projectRoot(cwd));
    return standards.map((entry) => typeof entry === "string" ? entry : entry.url ?? entry.path ?? "");
  } catch (error) {
    if (error instanceof RingError) return [];
    throw error;
  }
}
