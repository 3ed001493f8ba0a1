// Generated from scripts/audits/simplify/lists.ts by `npm run compile`. Do not edit.
import { fileOf, isRealUse } from "../../code/scan/api.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { placeOf } from "../../shared/place.js";
import { SMELLS, UNUSED } from "../../code/smells.js";
import { validated } from "../../shared/validate.js";
import { groundSchema } from "./formats.js";
import { isSame } from "./keep-list.js";
const toReview = (item, why, next) => ({ ...item, verdict: "review", problem: `${item.problem} ${why}`, next });
function smellOf({ note = "" }) {
  return Object.keys(SMELLS).find((smell) => note.startsWith(`${smell}:`)) ?? UNUSED;
}
function judgeKeeps(judge, { run, angles }) {
  const offered = run.angles.flatMap(({ candidates }) => candidates.map((candidate) => JSON.stringify(candidate)));
  const keep = [];
  const unproven = [];
  for (const { candidates, reason, extra } of angles.flatMap(({ dismissals }) => dismissals)) {
    const { ground, evidence } = validated(groundSchema, extra, "A keep");
    for (const candidate of candidates) {
      const { file, line, text: name } = candidate;
      const symbol = judge.code.find(file, name);
      const problem = judge.keepProblem(symbol, ground, evidence);
      if (problem === void 0) {
        keep.push({ name, file, ground, reason, evidence });
        continue;
      }
      const smell = smellOf(candidate);
      unproven.push({
        id: `R-${String(offered.indexOf(JSON.stringify(candidate)) + 1).padStart(3, "0")}`,
        name,
        file,
        line,
        smell,
        severity: "MEDIUM",
        verdict: "review",
        public_impact: "none",
        evidence: [],
        targets: symbol ? [symbol] : [],
        problem: `An explorer would keep it ("${reason}"), with ${problem}.`,
        fix: smell === UNUSED ? "Delete it." : `${SMELLS[smell].action}.`
      });
    }
  }
  return { keep, unproven };
}
function merge(items) {
  const merged = [];
  for (const item of items) {
    const overlaps = (other) => placeOf(other) === placeOf(item) || other.targets.some((symbol) => item.targets.includes(symbol));
    const [first = item, ...others] = [...merged.filter(overlaps), item];
    for (const other of others) {
      if (merged.includes(other)) merged.splice(merged.indexOf(other), 1);
      first.problem += ` Also ${other.id} (${other.verdict}): ${other.problem}`;
      first.targets = [.../* @__PURE__ */ new Set([...first.targets, ...other.targets])];
      if (other.verdict === "review") first.verdict = "review";
    }
    if (first === item) merged.push(item);
  }
  return merged;
}
function keepBuildGreen(judge, items, approved) {
  const goes = (symbol) => items.some(({ verdict, targets }) => verdict === "kill" && targets.some((target) => target === symbol));
  for (const item of items.filter(({ verdict, smell, id }) => verdict === "kill" && smell === UNUSED && !approved.includes(id))) {
    const uses = item.targets.flatMap((symbol) => judge.code.usage.ofWhole(symbol));
    const stays = uses.find((use) => isRealUse(use) && !goes(use.from) && !goes(judge.code.model.ownerOf(use.from)));
    if (!stays) continue;
    const why = `It is called unused, yet ${stays.from.label} in ${fileOf(stays.from)} uses it and stays.`;
    return keepBuildGreen(
      judge,
      items.map(
        (other) => other === item ? toReview(item, why, `Decide on ${stays.from.label} first: this can be removed only together with it.`) : other
      ),
      approved
    );
  }
  return items;
}
export function itemById(judge, status, id) {
  return pick(allItems(judge, status, judgeKeeps(judge, status).unproven), id);
}
function allItems(judge, { findings }, unproven) {
  return merge([...findings.map((finding) => judge.itemOf(finding)), ...unproven]);
}
function pick(items, id) {
  const item = items.find((known) => known.id === id);
  if (!item) throw new InputError(`The report has no item ${id}.`);
  return item;
}
export function listsOf(judge, status, approved) {
  const { keep, unproven } = judgeKeeps(judge, status);
  const isAbout = ({ targets }, entry) => targets.some((symbol) => isSame(entry, { name: symbol.label, file: fileOf(symbol) }));
  const all = allItems(judge, status, unproven);
  const chosen = approved.map((id) => pick(all, id));
  const decided = all.flatMap((item) => {
    if (chosen.includes(item)) {
      const breach = judge.constraintBreach({ ...item, public_impact: "none" });
      if (breach) throw new Refusal(`${item.id} is ${breach}. To change the constraint, start a new run.`);
      return judge.isKept(item) ? [] : [{ ...item, verdict: "kill" }];
    }
    if (judge.isKept(item)) return [];
    return [
      keep.some((entry) => isAbout(item, entry)) ? toReview(item, "Another explorer would keep it.", "Weigh the two verdicts, then kill or keep it.") : item
    ];
  });
  const items = keepBuildGreen(judge, decided, approved);
  return {
    kill: items.filter(({ verdict }) => verdict === "kill"),
    review: items.filter(({ verdict }) => verdict === "review"),
    keep: keep.filter((entry) => !items.some((item) => isAbout(item, entry)) && !judge.kept.some((known) => isSame(known, entry)))
  };
}
