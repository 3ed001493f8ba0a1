// Generated from scripts/workflows/cycle/approval-summary.ts by `npm run compile`. Do not edit.
import { isTestFile } from "../../project/file-kinds.js";
import { count, fenced, firstLines, oneLine, shortList } from "../../shared/markdown.js";
import { diffText, leftOutFiles } from "../../git/tree.js";
import { engineersWords } from "./answers.js";
import { commitSubject } from "./commit-message.js";
import { isCommitDue } from "./commit.js";
import { hasRedPhase, isOpenFinding, waiverLines, wishesOf } from "./state.js";
import { ownName, proofLine, testCaveats } from "./test-checks-text.js";
const MOST_UNITS_IN_DETAIL = 4;
const MAX_DIFF_CHARACTERS = 2e3;
export function approvalSummary(context) {
  const { cycle, unit: last } = context;
  const units = cycle.units.slice(0, cycle.current + 1).filter((unit) => unit === last || !unit.approval);
  const files = context.changes(units[0]?.base).map(({ path }) => path);
  const described = units.slice(-40).flatMap((unit) => describe(cycle, unit, units.length <= MOST_UNITS_IN_DETAIL));
  const commit = isCommitDue(cycle) ? [`Commit subject (--message on approve changes it): ${commitSubject(context.root, cycle)}`] : [];
  const leftOut = leftOutFiles(context.root);
  const aside = leftOut.length > 0 ? ` Left out: ${shortList(leftOut)}.` : "";
  const quickFix = cycle.kind === "quick" ? quickFixLines(context) : [];
  const asOf = units.length > 1 ? [`Each unit's results are from when it finished. The tests ran last on the final code: ${last.steps.green?.summary}.`] : [];
  return [
    ...described,
    ...quickFix,
    ...asOf,
    ...screenshotLines(units),
    ...waiverLines(cycle),
    `${count(files.length, "file")} changed: ${shortList(files, 12)}.${aside}`,
    ...commit
  ].join("\n");
}
function quickFixLines(context) {
  const { root, unit } = context;
  const diff = shortDiff(context);
  return [
    ...hasRedPhase(unit) ? [] : [`  No test was seen to fail: it was started as ${unit.type}.`],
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
export function standingCriteria({ units }, unit) {
  const gone = new Set(
    units.slice(units.indexOf(unit) + 1).flatMap((later) => [...later.removed_tests ?? [], ...later.test_checks?.old_tests?.changed ?? []]).map(({ test }) => test)
  );
  return unit.criteria.map((criterion) => {
    const tests = criterion.tests?.filter((id) => !gone.has(id));
    return { ...criterion, tests: tests?.length ? tests : void 0 };
  });
}
function describe(cycle, unit, inDetail) {
  const criteria = standingCriteria(cycle, unit).map(({ id, text, tests, inspected }) => {
    const proof2 = tests ? shortList(tests.map(ownName), 2) : inspected ? `no test; seen at ${inspected}` : "a later unit removed or changed its test";
    return `${id} ${oneLine(text, 200)} \u2190 ${proof2}`;
  });
  const proof = proofLine(unit);
  const wishes = wishesOf(unit).map((wish) => `Sent back for: ${oneLine(wish, 200)}`);
  const details = inDetail ? [...criteria, ...proof ? [proof] : [], ...wishes] : [];
  return [
    `${unit.id} ${oneLine(unit.title, 80)}: ${unit.steps.testing?.summary}.`,
    ...[...details, ...caveatsOf(unit, inDetail)].map((line) => `  ${line}`)
  ];
}
function screenshotLines(units) {
  const pages = units.findLast(({ browser }) => browser)?.browser?.pages.slice(0, 2) ?? [];
  const lines = pages.map(({ page, after }) => `  ${oneLine(page)} now: ${Object.values(after).join(", ")}`);
  return lines.length > 0 ? ["`ring cycle report --html` shows the pages before and after.", ...lines] : [];
}
function browserCaveats({ browser }) {
  const pages = (browser?.pages ?? []).flatMap(({ page, note, ignored }) => [
    ...note ? [`${page} ${note}.`] : [],
    ...ignored > 0 ? [`browser.ignore hides ${count(ignored, "new fault")} on ${page}.`] : []
  ]);
  return [...pages, ...browser?.notes ?? []].map((line) => oneLine(line, 300));
}
export function caveatsOf(unit, inDetail = false) {
  const {
    findings = [],
    removed_tests: removed = [],
    red_edited: edited = [],
    red_tests: redTests = [],
    tests_only_grew: onlyGrew,
    relayed = [],
    steps
  } = unit;
  const titled = (some) => some.map(({ id, title }) => `${id} ${oneLine(title, 60)}`);
  const open = findings.filter(isOpenFinding);
  const detailed = open.map(
    ({ id, severity, file, line, title, failure }) => oneLine(
      `Open finding ${id} (${severity}), ${file}:${line}: ${oneLine(title, 100)}${failure && failure !== title ? `. ${failure}` : ""}`
    )
  );
  const lists = [
    ["Open findings", inDetail ? [] : titled(open)],
    ["Unverified findings", titled(findings.filter(({ fate }) => fate === "unverified"))],
    ["Refuted by the verifier", titled(findings.filter(({ fate }) => fate === "refuted"))],
    ["Tests removed or skipped", removed.map(({ test, reason }) => `${oneLine(test, 80)} (${oneLine(reason, 120)})`)],
    ["Existing tests changed to fail first", redTests.filter(({ existed }) => existed && !onlyGrew).map(({ id }) => oneLine(id, 80))],
    ["Tests edited after they were seen to fail", onlyGrew ? [] : edited],
    ["Answers relayed, not seen by Ring", relayed]
  ];
  const unbuilt = /the image was not (built|started).*/.exec(steps.devops?.summary ?? "")?.[0];
  return [
    ...inDetail ? firstLines(detailed, 3) : [],
    ...lists.filter(([, items]) => items.length > 0).map(([label, items]) => `${label}: ${shortList(items, 3)}.`),
    ...unit.hooks_off ? ["Ring's hooks were off for some of this work: no hook gave agents their briefs or stopped the orchestrator's edits."] : [],
    ...testCaveats(unit),
    ...browserCaveats(unit),
    ...unbuilt ? [`Note: ${unbuilt}.`] : []
  ];
}
