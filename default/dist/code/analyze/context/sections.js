// Generated from scripts/code/analyze/context/sections.ts by `npm run compile`. Do not edit.
import { oneLine, plain, shortList } from "../../../shared/markdown.js";
import { isChangedLine } from "../scope/scope.js";
const text = (value, most = 160) => plain(oneLine(value, most));
const at = ({ file, line }) => `${text(file, 250)}:${line}`;
const placed = (place) => `${text(place.name, 80)} (${at(place)})`;
const byScore = (items, score) => items.toSorted((a, b) => score(b) - score(a));
function flowLine(finding) {
  const { risk, message, path, uncertain, on_changed_line } = finding;
  const shown = path.length > 6 ? [...path.slice(0, 3), ...path.slice(-3)] : path;
  const route = shown.map((step, index) => step.file === shown[index - 1]?.file ? String(step.line) : at(step)).join(" \u2192 ");
  const marks = [risk, !on_changed_line && "on unchanged lines", uncertain && "uncertain"].filter(Boolean).join(", ");
  return `${at(finding)} (${marks}): ${text(message, 240)}${path.some((step) => at(step) !== at(finding)) ? ` Path: ${route}` : ""}`;
}
function lintLines(facts, wanted) {
  const findings = facts["static-analysis"]?.findings.filter(wanted) ?? [];
  return byScore(
    findings,
    ({ on_changed_line, severity }) => Number(on_changed_line) * 3 + ["info", "warning", "error"].indexOf(severity)
  ).map(
    (finding) => `${at(finding)} ${finding.tool} ${text(finding.rule, 60)}${finding.on_changed_line ? "" : " (unchanged line)"}: ${text(finding.message, 200)}`
  );
}
const EXPORTED_CAVEAT = "exported, so other repositories may use it";
const graphed = ({ callgraph }) => callgraph?.functions.filter(({ kind }) => kind !== "statements") ?? [];
const functionsIn = (facts) => graphed(facts).filter(({ kind }) => kind !== "variable");
const isUsed = ({ callers }) => callers.some(({ test }) => !test);
const CALLED_BY_THE_LANGUAGE = /^(main|init|default|_)$|__$/;
function uncalled(facts) {
  const owners = new Set(graphed(facts).flatMap((entry) => isUsed(entry) ? [`${entry.file} ${entry.name.split(".")[0]}`] : []));
  return graphed(facts).filter(
    (entry) => entry.change === "added" && !isUsed(entry) && !owners.has(`${entry.file} ${entry.name}`) && !CALLED_BY_THE_LANGUAGE.test(entry.name)
  );
}
function callerLines(facts) {
  const changed = new Set(graphed(facts).flatMap(({ change, file, name }) => change === "unchanged" ? [] : [`${file} ${name}`]));
  const files = new Map(facts.scope?.files.map((file) => [file.path, file]));
  const isNews = ({ test, via, file, name, line }) => !test && via !== "name" && !changed.has(`${file} ${name}`) && !isChangedLine(files.get(file), line);
  const weight = { signature: 2e3, body: 1e3, unchanged: 0, added: 0 };
  return byScore(graphed(facts), ({ change, impact }) => weight[change] + impact.length).flatMap((entry) => {
    const callers = byScore(entry.callers.filter(isNews), ({ file, uncertain }) => Number(!uncertain) * 2 + Number(!files.has(file)));
    const names = callers.map((caller) => `${placed(caller)}${caller.uncertain ? " [through an interface]" : ""}`);
    return names.length > 0 ? [`${placed(entry)}${entry.change === "signature" ? ", signature changed" : ""}: used by ${shortList(names, 3)}`] : [];
  });
}
export const SECTIONS = {
  taint: {
    title: "Unsafe use of request input",
    file: "dataflow.json",
    lines: ({ dataflow }) => dataflow?.findings.filter(({ kind }) => kind === "taint").map(flowLine) ?? []
  },
  nil: {
    title: "Nil risks",
    file: "dataflow.json",
    lines: ({ dataflow }) => dataflow?.findings.filter(({ kind }) => kind === "nil").map(flowLine) ?? []
  },
  lint: { title: "Linter findings", file: "static-analysis.json", lines: (facts) => lintLines(facts, () => true) },
  securityLint: {
    title: "Security linters",
    file: "static-analysis.json",
    lines: (facts) => lintLines(facts, ({ security }) => Boolean(security))
  },
  unusedLint: {
    title: "Unused, by the linters",
    file: "static-analysis.json",
    lines: (facts) => lintLines(facts, ({ rule }) => /unused|unreachable|^(U1000|F401|F841|TS6133)$/.test(rule))
  },
  dangling: {
    title: "Removed, but still used",
    file: "callgraph.json",
    lines: ({ callgraph }) => callgraph?.dangling.map((use) => `${at(use)} uses ${text(use.name, 80)}`) ?? []
  },
  callers: {
    title: "Unchanged code that uses what changed",
    file: "callgraph.json",
    lines: callerLines
  },
  untested: {
    title: "Changed functions that no test was found to reach",
    file: "callgraph.json",
    lines: (facts) => byScore(
      functionsIn(facts).filter(({ tests }) => tests.length === 0),
      ({ impact, exported }) => impact.length + Number(exported)
    ).map(placed)
  },
  tested: {
    title: "Tests that reach the change",
    file: "callgraph.json",
    lines: (facts) => byScore(
      functionsIn(facts).filter(({ tests }) => tests.length > 0),
      ({ tests }) => tests[0]?.depth ?? 0
    ).map((entry) => {
      const tests = entry.tests.map((test) => `${placed(test)}${test.uncertain ? " [uncertain]" : ""}`);
      return `${text(entry.name, 80)}${entry.tests.some(({ depth }) => depth === 1) ? "" : ", only indirectly"}: ${shortList(tests, 2)}`;
    })
  },
  orphans: {
    title: "No longer used after the change",
    file: "callgraph.json",
    lines: ({ callgraph }) => callgraph?.orphaned.map((orphan) => {
      const marks = [orphan.used_by_tests && "tests still use it", orphan.exported && EXPORTED_CAVEAT].filter(Boolean);
      return [`${placed(orphan)}: its last caller was ${text(orphan.former_caller, 80)}`, ...marks].join("; ");
    }) ?? []
  },
  uncalled: {
    title: "Added, with no use found outside tests",
    file: "callgraph.json",
    lines: (facts) => uncalled(facts).map((entry) => entry.exported ? `${placed(entry)}: ${EXPORTED_CAVEAT}` : placed(entry))
  }
};
