// Generated from scripts/workflows/cycle/approval-summary.ts by `npm run compile`. Do not edit.
import { isTestFile } from "../../project/file-kinds.js";
import { count, fenced, oneLine, shortList } from "../../shared/markdown.js";
import { diffText, leftOutFiles } from "../../git/tree.js";
import { engineersWords } from "./answers.js";
import { commitSubject } from "./commit-message.js";
import { isCommitDue } from "./commit.js";
import { isOpenFinding, wishesOf } from "./state.js";
const MOST_UNITS_IN_DETAIL = 4;
const MAX_DIFF_CHARACTERS = 2e3;
export function approvalSummary(context) {
  const { cycle, unit: last } = context;
  const units = cycle.units.slice(0, cycle.current + 1).filter((unit) => unit === last || !unit.approval);
  const files = context.changes(units[0]?.base).map(({ path }) => path);
  const described = units.slice(-40).flatMap((unit) => describe(unit, units.length <= MOST_UNITS_IN_DETAIL));
  const commit = isCommitDue(cycle) ? [`Commit subject (--message on approve changes it): ${commitSubject(context.root, cycle)}`] : [];
  const leftOut = leftOutFiles(context.root);
  const aside = leftOut.length > 0 ? ` Left out: ${shortList(leftOut)}.` : "";
  const quickFix = cycle.kind === "quick" ? quickFixLines(context) : [];
  return [...described, ...quickFix, `${count(files.length, "file")} changed: ${shortList(files, 12)}.${aside}`, ...commit].join("\n");
}
function quickFixLines(context) {
  const { root, unit } = context;
  const [red] = unit.red_tests ?? [];
  const diff = shortDiff(context);
  return [
    red ? `  Failed before the fix, and passes now: ${ownName(red.id)} (${oneLine(red.message, 120)})` : `  No test was seen to fail: it was started as ${unit.type}.`,
    `  ${unit.steps.review?.summary}.`,
    ...engineersWords(root, unit).map((summary) => `  The engineer says: ${summary}`),
    ...diff ? [fenced(diff, "diff")] : []
  ];
}
function shortDiff(context) {
  const { root, base, tree } = context;
  const ifItFits = (paths) => {
    if (paths.length === 0) return void 0;
    const text = diffText(root, base, tree, { paths, context: 1 }).replace(/^(diff --git|index ).*\n/gm, "");
    return text.length <= MAX_DIFF_CHARACTERS ? text : void 0;
  };
  const all = context.changes().map(({ path }) => path);
  return ifItFits(all) ?? ifItFits(all.filter((file) => !isTestFile(file)));
}
function ownName(testId) {
  return oneLine(testId.split(" > ").at(-1) ?? "", 60);
}
function describe(unit, inDetail) {
  const criteria = unit.criteria.map(({ id, text, tests, inspected }) => {
    const proof = tests ? shortList(tests.map(ownName), 2) : `no test; seen at ${inspected}`;
    return `${id} ${oneLine(text, 200)} \u2190 ${proof}`;
  });
  const failures = (unit.findings ?? []).filter(isOpenFinding).slice(0, 3).map(({ id, severity, file, line, title, failure = title }) => oneLine(`${id} (${severity}) ${file}:${line}: ${failure}`));
  const wishes = wishesOf(unit).map((wish) => `Sent back for: ${oneLine(wish, 200)}`);
  return [
    `${unit.id} ${oneLine(unit.title, 80)}: ${unit.steps.testing?.summary}.`,
    ...[...inDetail ? [...criteria, ...wishes] : [], ...caveatsOf(unit), ...inDetail ? failures : []].map((line) => `  ${line}`)
  ];
}
export function caveatsOf({
  findings = [],
  removed_tests: removed = [],
  red_edited: edited = [],
  red_tests: redTests = [],
  tests_only_grew: onlyGrew,
  relayed = [],
  steps
}) {
  const titled = (some) => some.map(({ id, title }) => `${id} ${oneLine(title, 60)}`);
  const lists = [
    ["Open findings", titled(findings.filter(isOpenFinding))],
    ["Unverified findings", titled(findings.filter(({ fate }) => fate === "unverified"))],
    ["Tests removed or skipped", removed.map(({ test }) => oneLine(test, 80))],
    ["Existing tests changed to fail first", redTests.filter(({ existed }) => existed && !onlyGrew).map(({ id }) => oneLine(id, 80))],
    ["Tests edited after they were seen to fail", onlyGrew ? [] : edited],
    ["Answers relayed, not seen by Ring", relayed]
  ];
  const unbuilt = /the image was not built.*/.exec(steps.devops?.summary ?? "")?.[0];
  return [
    ...lists.filter(([, items]) => items.length > 0).map(([label, items]) => `${label}: ${shortList(items, 3)}.`),
    ...unbuilt ? [`Note: ${unbuilt}.`] : []
  ];
}
