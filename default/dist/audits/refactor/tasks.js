// Generated from scripts/audits/refactor/tasks.ts by `npm run compile`. Do not edit.
import { chunks } from "../../shared/batches.js";
import { groupBy } from "../../shared/group-by.js";
import { oneLine, paragraphs } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { taskIdAt } from "../../project/tasks/task.js";
import { sentence, statementOf } from "./report.js";
const MOST_GAPS_PER_TASK = 8;
export const RACE_RULES = ["GO-SHARED", "GO-TENANT-LAZY", "GO-TEST-SYNC"];
export const RACE_ADVICE = 'The test command needs `-race`, or a data race fails no test. Before the cycle starts, set it in .ring/config.json, such as "test_command": "go test -race ./...".';
function titleOf(group) {
  const subjectOf = ({ title, fix, file }) => (title ?? `${file}: ${oneLine(fix).split(new RegExp("(?<=\\.) (?=\\p{Lu})", "u"))[0]}`).replace(/\.\s*$/, "");
  const [first = "", ...others] = new Set(group.map(subjectOf));
  return others.length > 0 ? `${oneLine(first, 60)}, and ${others.length} more like it` : oneLine(first, 80);
}
const isSameLine = (a, b) => a.file === b.file && a.line === b.line;
function isSameEdit(a, b) {
  const alike = (x, y) => !!x && !!y && sentence(x).toLowerCase() === sentence(y).toLowerCase();
  return isSameLine(a, b) && a.changes_behaviour === b.changes_behaviour && (alike(a.title, b.title) || alike(a.fix, b.fix));
}
export function groupsOf(gaps) {
  const leaderOf = /* @__PURE__ */ new Map();
  for (const gap of gaps)
    leaderOf.set(gap, [...leaderOf].find(([earlier]) => earlier.rule !== gap.rule && isSameEdit(earlier, gap))?.[1] ?? gap);
  const leaders = gaps.filter((gap) => leaderOf.get(gap) === gap);
  return [...groupBy(leaders, ({ rule, changes_behaviour }) => `${rule} ${changes_behaviour}`).values()].flatMap((group) => chunks(group, MOST_GAPS_PER_TASK)).map((leading) => ({ leading, all: leading.flatMap((leader) => gaps.filter((gap) => leaderOf.get(gap) === leader)) }));
}
function overlapOf(gap, earlier) {
  const ids = earlier.flatMap((group, index) => group.some((other) => isSameLine(gap, other)) ? [taskIdAt(index)] : []);
  return ids.length > 0 && oneLine(
    `${placeOf(gap)} is also in ${ids.join(", ")}, which may have closed ${gap.id} already. Read the code as it is now, and if so, say that and make no second edit.`
  );
}
export function tasksOf(audit, gaps, lacksRace) {
  const groups = groupsOf(gaps);
  return groups.map(({ leading, all }, index) => {
    const earlier = groups.slice(0, index).map((group) => group.all);
    return {
      id: taskIdAt(index),
      title: titleOf(leading),
      type: all.some((gap) => gap.changes_behaviour) ? "fix" : "refactor",
      depends_on: [],
      files: [...new Set(all.map((gap) => gap.file))],
      description: paragraphs(
        ...[...groupBy(all, ({ rule }) => rule)].flatMap(([rule, own]) => [
          oneLine(`${rule} (${own[0]?.severity}): ${statementOf(audit, rule)}`),
          ...own.map((gap) => oneLine(`${gap.id} at ${placeOf(gap)}: ${sentence(gap.problem)} The code: ${oneLine(gap.quote, 200)}`))
        ]),
        ...all.map((gap) => overlapOf(gap, earlier)),
        lacksRace && all.some(({ rule }) => RACE_RULES.includes(rule)) && RACE_ADVICE
      ),
      acceptance_criteria: all.map((gap) => `${gap.id} at ${placeOf(gap)}: ${gap.fix}`)
    };
  });
}
