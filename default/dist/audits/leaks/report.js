// Generated from scripts/audits/leaks/report.ts by `npm run compile`. Do not edit.
import { preview } from "../../code/scan/api.js";
import { bullets, count, fenced, oneLine, paragraphs, plain, table } from "../../shared/markdown.js";
import { describeLeak, describePlace } from "./leak.js";
const MOST_LINES = 30;
const MOST_FRAMES = 12;
const isCovered = ({ goleak }) => goleak === "package" || goleak === "every-test";
const actionsOf = ({ failure, gaps }) => [...failure ? [`No verdict: ${failure}`] : [], ...gaps];
export function metricsOf({ packages }) {
  const starting = packages.filter(({ goroutines }) => goroutines > 0);
  return {
    leaks_detected: packages.flatMap(({ leaks }) => leaks).length,
    packages_with_goleak: starting.filter(isCovered).length,
    packages_missing_goleak: starting.filter((result) => !isCovered(result)).length
  };
}
function headline(audit) {
  const { leaks_detected, packages_with_goleak, packages_missing_goleak } = metricsOf(audit);
  const starting = packages_with_goleak + packages_missing_goleak;
  const cover = starting > 0 ? `goleak covers ${packages_with_goleak} of the ${starting} that start goroutines` : "none starts a goroutine outside its tests";
  return `${audit.verdict}: ${count(leaks_detected, "leak")} in ${count(audit.packages.length, "package")}; ${cover}.`;
}
export function summaryOf(audit) {
  const lines = audit.packages.flatMap(
    (result) => [...result.leaks.map(describeLeak), ...actionsOf(result)].map((line) => `- ${result.dir}: ${line}`)
  );
  return [headline(audit), ...preview(lines, MOST_LINES), ...audit.notes].map((line) => oneLine(line)).join("\n");
}
export function leakText(leak) {
  const frames = leak.stack.slice(0, MOST_FRAMES).map((frame) => `  ${describePlace(frame)}`);
  return fenced([describeLeak(leak), ...frames, ...leak.tests.length > 0 ? [`Seen after ${leak.tests.join(", ")}`] : []].join("\n"));
}
export function renderReport(audit, history) {
  const { packages, files_scanned, go_statements, launches, notes } = audit;
  const relevant = packages.filter((result) => result.goroutines > 0 || result.goleak !== "none" || result.verdict !== "PASS");
  const leaks = packages.flatMap((result) => result.leaks);
  const safe = packages.flatMap(({ known_safe }) => known_safe);
  const actions = packages.flatMap(
    (result) => [...result.leaks.map((leak) => `Fix ${describeLeak(leak)}`), ...actionsOf(result)].map((action) => plain(`${result.dir}: ${action}`))
  );
  return `${paragraphs(
    "# Goroutine leaks",
    "## Goroutine Detection Summary",
    headline(audit),
    table(["Go files", "`go` statements", "Library launches"], [[files_scanned, go_statements, launches]]),
    notes.length > 0 && bullets(notes.map(plain)),
    "## goleak Coverage",
    table(
      ["Package", "Goroutines started", "goleak", "Result"],
      relevant.map(({ dir, goroutines, goleak, verdict }) => [plain(dir), goroutines, goleak, verdict])
    ),
    "## Leak Findings",
    ...leaks.length > 0 ? leaks.map(leakText) : [history.length > 0 ? "None in this run." : "None seen."],
    history.length > 0 && paragraphs("### During this repair", bullets(history.map(plain))),
    safe.length > 0 && paragraphs("Set aside as known to be safe:", bullets(safe.map((leak) => plain(describeLeak(leak))))),
    "## Required Actions",
    bullets(actions) || "None."
  )}
`;
}
