// Generated from scripts/cycle/report/run.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { projectRoot } from "../../shared/workspace.js";
import { noCycle } from "../session.js";
import { loadCycle } from "../store.js";
import { reportOf } from "./data.js";
import { markdownReport } from "./markdown.js";
export function reportCycle(cwd, { output }) {
  const cycle = loadCycle(projectRoot(cwd));
  if (!cycle) throw noCycle("cycle");
  const report = reportOf(cycle);
  if (output) writeAtomic(path.resolve(cwd, output), `${markdownReport(report)}
`);
  return { text: output ? `Wrote ${output}.` : markdownReport(report), json: report };
}
