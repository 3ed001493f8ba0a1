// Generated from scripts/workflows/cycle/commit-message.ts by `npm run compile`. Do not edit.
import { tryGit } from "../../git/git.js";
import { bullets, oneLine, paragraphs } from "../../shared/markdown.js";
import { engineersWords } from "./answers.js";
import { waiverLines } from "./state.js";
const COMMIT_TYPES = { feature: "feat", fix: "fix", refactor: "refactor", docs: "docs", chore: "chore" };
export function uncommittedUnits({ units, current, commit }) {
  const last = units[current];
  return units.slice(0, current + 1).filter((unit) => commit === "at_end" || (commit === "per_task" ? unit.task === last?.task : unit === last));
}
export function commitSubject(root, cycle) {
  const units = uncommittedUnits(cycle);
  const tasks = cycle.tasks.filter(({ id }) => units.some(({ task }) => task === id));
  const [first] = cycle.commit === "per_subtask" ? units : tasks;
  const title = oneLine(first?.title ?? "").replace(/\.$/, "");
  const summary = tasks.length > 1 ? `${oneLine(title, 60)}, and ${tasks.length - 1} more` : title;
  if (!usesConventionalCommits(root)) return oneLine(summary, 100);
  const type = Object.keys(COMMIT_TYPES).find((candidate) => units.some((unit) => unit.type === candidate)) ?? "feature";
  const scope = tasks.length > 1 || cycle.source?.startsWith(".ring/") ? "" : `(${first?.id})`;
  return oneLine(`${COMMIT_TYPES[type]}${scope}: ${summary.replace(new RegExp("^\\p{Lu}(?=\\p{Ll}*\\s)", "u"), (letter) => letter.toLowerCase())}`, 100);
}
function usesConventionalCommits(root) {
  const subjects = tryGit(root, ["log", "-20", "--no-merges", "--no-show-signature", "--format=%s"])?.split("\n") ?? [];
  return subjects.length < 5 || subjects.filter((subject) => /^[a-z]+(\(.+\))?!?: /.test(subject)).length * 2 >= subjects.length;
}
export function commitBody(root, cycle) {
  return paragraphs(describeWork(root, cycle), waiverLines(cycle).map(wrapped).join("\n"));
}
function describeWork(root, cycle) {
  const units = uncommittedUnits(cycle);
  const list = (lines) => bullets(lines.map(wrapped));
  const [only] = units;
  if (!only || units.length > 1) return list(units.map(({ id, title }) => `${id} ${title}`));
  if (cycle.kind === "quick") return paragraphs(...engineersWords(root, only).map(wrapped));
  const [opening = ""] = only.description.split("\n\n");
  const why = opening.length <= 600 && !/^\s*([-*#|>]|```)/m.test(opening) && wrapped(withoutFindingId(opening));
  return paragraphs(
    why,
    list([...new Set(only.criteria.map(({ text }) => withoutFindingId(text))), ...engineersWords(root, only, "validation")])
  );
}
function withoutFindingId(text) {
  const filesOf = (places) => [...new Set(places.replace(/:\d+/g, "").split(", "))].join(", ");
  return text.replace(/^[FR]-\d+(?: at (.+?))?: /, (_, places) => places ? `${filesOf(places)}: ` : "");
}
function wrapped(text) {
  return (oneLine(text, 600).match(/\S.{0,69}(?= |$)|\S{1,96}/gu) ?? []).join("\n");
}
