// Generated from scripts/readyz/command.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { dispatchOf, dispatchText } from "../shared/briefs/store.js";
import { joinWords } from "../shared/command-line.js";
import { UsageError, action } from "../shared/command.js";
import { findProjectRoot, isInside } from "../shared/workspace.js";
import { STATES, checkService, describeOutcome } from "./check.js";
import { probeUrl } from "./request.js";
export const command = action({
  summary: "Check a running service against the readiness contract, or plan its probes",
  usage: "URL [--dir DIR] [--expect ready|unready] [--health PATH|none] [--fix [--guide FILE]]  |  --plan DIR [--fix [--guide FILE]]  |  --answer DIR",
  options: {
    dir: { type: "string" },
    plan: { type: "string" },
    answer: { type: "string" },
    expect: { type: "string", choices: STATES },
    health: { type: "string" },
    fix: { type: "boolean" },
    guide: { type: "string" }
  },
  positionals: [0, 1],
  preApproved: ({ positionals, options: { plan, answer }, cwd }) => positionals.length === 0 && isInside(findProjectRoot(cwd) ?? cwd, path.resolve(cwd, answer ?? plan ?? ".")),
  async run({ positionals: [typed], options: { dir, plan, answer, expect = "ready", health, fix, guide }, cwd }) {
    if (answer !== void 0) {
      if ((typed ?? plan ?? dir ?? fix) !== void 0) throw new UsageError("--answer DIR goes with no URL and no other option.");
      const { existingFolder } = await import("../scan/api.js");
      return (await import("./answers.js")).showAnswer(existingFolder(cwd, answer));
    }
    if (typed === void 0 === (plan === void 0)) throw new UsageError("Give either the URL of a running service, or --plan DIR.");
    if (fix && (plan ?? dir) === void 0) throw new UsageError("--fix needs --dir, so that the engineer knows where the code is.");
    if (health !== void 0 && health !== "none" && !health.startsWith("/"))
      throw new UsageError("--health takes a path such as /healthz, or none.");
    const url = typed === void 0 ? void 0 : probeUrl(typed);
    const scanned = await scanService(cwd, plan ?? dir);
    const dependencies = scanned?.service.scan.dependencies ?? [];
    const outcome = url && await checkService(url, { health: livenessPath(url, health), expect, dependencies });
    const service = scanned && { ...scanned.service, ...outcome && { outcome } };
    const work = service && await import("./work.js");
    const written = service && work ? work.writeWork(cwd, service) : {};
    const briefs = fix && service && work?.hasWork(service) ? [work.briefEngineer(service, guide)] : [];
    const lines = [
      ...outcome ? describeOutcome(outcome) : scanned?.lines ?? [],
      written.report && `Report: ${written.report}`,
      written.tasks && `Tasks: ${written.tasks}`,
      briefs.length > 0 && `${dispatchText(briefs)}
Then run: ${joinWords(["ring", "readyz", "--answer", plan ?? dir ?? "."])}`
    ];
    return {
      text: lines.filter(Boolean).join("\n"),
      json: { ...outcome ?? { dependencies }, ...written, dispatch: briefs.map((brief) => ({ brief: brief.id, ...dispatchOf(brief) })) },
      exitCode: !outcome || outcome.verdict === "PASS" ? 0 : 1
    };
  }
});
async function scanService(cwd, typed) {
  if (typed === void 0) return void 0;
  const { describeDependency, existingFolder, scanDependencies } = await import("../scan/api.js");
  const dir = existingFolder(cwd, typed);
  const scan = await scanDependencies(dir);
  return {
    service: { dir, scan },
    lines: scan.dependencies.length > 0 ? scan.dependencies.map(describeDependency) : ["The scan found no dependency."]
  };
}
function livenessPath({ pathname }, typed) {
  if (typed !== void 0) return typed === "none" ? void 0 : typed;
  return /\/health\/readyz\/?$/.test(pathname) ? void 0 : pathname.replace(/[^/]+\/?$/, "health");
}
