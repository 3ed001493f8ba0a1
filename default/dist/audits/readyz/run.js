// Generated from scripts/audits/readyz/run.ts by `npm run compile`. Do not edit.
import { dispatchText, dispatchesWithId } from "../../agents/briefs/store.js";
import { joinWords } from "../../shared/command-line.js";
import { rootOf } from "./answers.js";
import { checkService, describeOutcome } from "./check.js";
const exitCodeOf = (outcome) => !outcome || outcome.verdict === "PASS" ? 0 : 1;
function check(url, { health, expect }, dependencies) {
  return checkService(url, { health: livenessPath(url, health), expect, dependencies });
}
export async function checkAlone(url, probing) {
  const outcome = await check(url, probing, []);
  return { text: describeOutcome(outcome).join("\n"), json: { ...outcome, dispatch: [] }, exitCode: exitCodeOf(outcome) };
}
export async function checkOrPlan(cwd, dir, url, { fix, guide, ...probing }) {
  const { existingFolder, scanDependencies } = await import("../../code/scan/api.js");
  const { briefEngineer, describeDependencies, hasWork, writeWork } = await import("./work.js");
  const folder = existingFolder(cwd, dir);
  const scan = await scanDependencies(folder);
  const outcome = url && await check(url, probing, scan.dependencies);
  const service = { dir: folder, scan, outcome };
  const written = writeWork(cwd, service);
  const briefs = fix && hasWork(service) ? [briefEngineer(service, guide)] : [];
  const root = rootOf(folder);
  const lines = [
    ...outcome ? describeOutcome(outcome) : describeDependencies(service),
    `Report: ${written.report}`,
    written.tasks && `Tasks: ${written.tasks}`,
    briefs.length > 0 && `${dispatchText(root, briefs)}
Then run: ${joinWords(["ring", "readyz", "--answer", dir])}`
  ];
  const dispatch = dispatchesWithId(root, briefs);
  return {
    text: lines.filter(Boolean).join("\n"),
    json: { ...outcome ?? { dependencies: scan.dependencies }, ...written, dispatch },
    exitCode: exitCodeOf(outcome)
  };
}
function livenessPath({ pathname }, typed) {
  if (typed !== void 0) return typed === "none" ? void 0 : typed;
  return /\/health\/readyz\/?$/.test(pathname) ? void 0 : pathname.replace(/[^/]+\/?$/, "health");
}
