// Generated from scripts/audits/readyz/command.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { UsageError, action } from "../../shared/command.js";
import { findProjectRoot, isInside } from "../../shared/workspace.js";
import { STATES } from "./check.js";
import { probeUrl } from "./request.js";
import { checkAlone, checkOrPlan } from "./run.js";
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
      if ((typed ?? plan ?? dir ?? fix) !== void 0) throw new UsageError("--answer DIR takes no URL and no other option.");
      const { existingFolder } = await import("../../code/scan/api.js");
      return (await import("./answers.js")).showAnswer(existingFolder(cwd, answer));
    }
    if (typed === void 0 === (plan === void 0)) throw new UsageError("Give either the URL of a running service, or --plan DIR.");
    if (fix && (plan ?? dir) === void 0) throw new UsageError("--fix needs --dir, so that the engineer knows where the code is.");
    if (health !== void 0 && health !== "none" && !health.startsWith("/"))
      throw new UsageError("--health takes a path such as /healthz, or none.");
    const url = typed === void 0 ? void 0 : probeUrl(typed);
    const folder = plan ?? dir;
    if (url && folder === void 0) return checkAlone(url, { expect, health });
    return checkOrPlan(cwd, folder ?? ".", url, { expect, health, fix, guide });
  }
});
