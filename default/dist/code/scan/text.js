// Generated from scripts/code/scan/text.ts by `npm run compile`. Do not edit.
import { count, firstLines, oneLine, shortList } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { describeSkipped } from "../syntax/source-files.js";
import { describeDependency } from "./dependencies/scan.js";
import { describeCovers } from "./goroutines.js";
const MOST_LINES = 40;
function section(title, lines) {
  const shown = firstLines(lines, MOST_LINES, "(--json lists all)");
  return lines.length === 0 ? [] : [`${title}:`, ...shown.map((line) => `  ${oneLine(line)}`)];
}
function withCaveats(lines, { skipped, partly_parsed }) {
  const partly = partly_parsed.length > 0 && `Parsed only in part: ${oneLine(shortList(partly_parsed, 3))}.`;
  return [...lines, describeSkipped(skipped), partly].filter(Boolean).join("\n");
}
export function goroutinesText(scan) {
  const { goroutines, launches, files_scanned } = scan;
  const inTests = goroutines.filter(({ test }) => test).length;
  const sites = (all) => all.toSorted((a, b) => Number(a.test) - Number(b.test)).map((site) => `${placeOf(site)} ${site.call} in ${site.function || "an initializer"}`);
  const launched = count(launches.length, "library launch", "library launches");
  const head = `${count(goroutines.length, "go statement")} (${inTests} in tests) and ${launched}`;
  return withCaveats(
    [
      `${head} in ${count(files_scanned, "Go file")}.`,
      ...section("go statements", sites(goroutines)),
      ...section("errgroup, WaitGroup and SafeGo launches", sites(launches)),
      ...section("Packages that start goroutines", describeCovers(scan))
    ],
    scan
  );
}
export function dependenciesText(scan) {
  const { stacks, dependencies, probes } = scan;
  return withCaveats(
    [
      `${stacks.join(" and ")}: ${count(dependencies.length, "dependency", "dependencies")}.`,
      ...section("Dependencies", dependencies.map(describeDependency)),
      `Probe paths in the code: ${oneLine(shortList(probes.map((probe) => `${probe.path} (${placeOf(probe)})`))) || "none"}.`
    ],
    scan
  );
}
export function abstractionsText(scan) {
  const { interfaces, functions, wrappers, twins, candidates } = scan;
  const counts = [
    count(interfaces.length, "interface"),
    count(functions.length, "function"),
    count(wrappers.length, "pass-through wrapper"),
    count(twins.length, "group of twin structs", "groups of twin structs")
  ];
  const lines = candidates.map((candidate) => `${placeOf(candidate)} ${candidate.name} [${candidate.smell}] ${candidate.facts}`);
  return withCaveats([`${counts.join(", ")}; ${count(candidates.length, "candidate")}.`, ...section("Candidates", lines)], scan);
}
