// Generated from scripts/audits/refactor/facts.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { describeCovers, describeDependency, scanAbstractions, scanDependencies, scanGoroutines } from "../../code/scan/api.js";
import { InputError } from "../../shared/errors.js";
import { firstLines, oneLine } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { keptNames } from "../simplify/api.js";
const MOST_LINES = 40;
const FACTS = {
  "GO-LEAK-TEST": async (dir) => describeCovers(await scanGoroutines(dir)),
  "GO-GOROUTINE-OWNER": async (dir) => {
    const { goroutines, launches } = await scanGoroutines(dir);
    return [...goroutines, ...launches].filter(({ test }) => !test).map((site) => `${placeOf(site)} ${site.call} in ${site.function}`);
  },
  "PROBE-READY": async (dir) => {
    const { dependencies, probes } = await scanDependencies(dir);
    return [...dependencies.map(describeDependency), ...probes.map((probe) => `${probe.path} is named at ${placeOf(probe)}`)];
  },
  "ARCH-ABSTRACTION": async (dir, isKept) => {
    const { candidates } = await scanAbstractions(dir);
    const line = ({ name, file, line: number, facts }) => `${file}:${number} ${name}: ${isKept(name, file) ? "the team keeps this; it is not a gap" : facts}`;
    return candidates.filter(({ smell }) => smell !== "unused").map(line);
  }
};
export async function factsFor(root, scope, rules) {
  const facts = /* @__PURE__ */ new Map();
  const isKept = keptNames(root);
  for (const [rule, read] of Object.entries(FACTS).filter(([id]) => rules.has(id))) {
    const lines = await read(path.join(root, scope), (name, file) => isKept(name, path.posix.join(scope, file))).catch((error) => {
      if (error instanceof InputError) return [error.message];
      throw error;
    });
    const shown = firstLines(lines, MOST_LINES);
    const origin = scope === "." ? [] : [`Paths here start at ${scope}.`];
    facts.set(rule, [...origin, ...shown.length > 0 ? shown : ["The scan found none."]].map((line) => oneLine(line, 300)).join("\n"));
  }
  return facts;
}
