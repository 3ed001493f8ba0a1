// Generated from scripts/workflows/release/check-layout.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
import {
  assumptionsIn,
  categoryOf,
  cellsOf,
  changesOf,
  folded,
  partOf,
  ratingIn,
  ratingOf,
  sectionTitled,
  textOf
} from "./guide.js";
export function layoutProblems(guide) {
  const placeholders = guide.lines.flatMap(({ text, number, literal }) => {
    const left = literal ? void 0 : /\{\{.*?\}\}|\bTBD\b/.exec(text.replace(/`[^`]*`/g, ""))?.[0];
    return left ? [{ severity: "error", rule: "placeholder", line: number, message: `${left} is still to be written.` }] : [];
  });
  if (!guide.hasRingLayout) {
    const message = `The title is not "# ${guide.labels.title} \u2014 \u2026", so Ring checks the guide's facts but not its sections.`;
    return [...placeholders, { severity: "warning", rule: "structure", line: 1, message }];
  }
  const changes = changesOf(guide);
  const gaps = changes.length === 0 ? [[1, 'There is no numbered section, such as "## 1. Title [Feature \u2728]".']] : [];
  gaps.push(
    ...changes.flatMap((section) => changeGaps(section, guide)),
    ...assumptionGaps(guide),
    ...summaryGaps(guide),
    ...matrixGaps(guide)
  );
  return [...placeholders, ...gaps.map(([line, message]) => ({ severity: "error", rule: "structure", line, message }))];
}
function changeGaps(section, { labels }) {
  const { line, number, lines } = section;
  const parts = labels.parts.map((label) => ({ label, lines: partOf(section, label, labels) }));
  const absent = parts.filter(
    (part) => folded(textOf(part.lines ?? [])).replace(folded(part.label), "").search(/\w/) < 0
  ).map(({ label }) => label);
  const firstText = lines.find(({ text }) => text.trim());
  const rollback = partOf(section, "Rollback", labels);
  const messages = [
    categoryOf(section, labels) < 0 && `its title ends in no category: ${labels.categories.map((name) => `[${name}]`).join(", ")}`,
    parts.some((part) => firstText && part.lines?.[0] === firstText) && "it does not open with a paragraph of context",
    absent.length > 0 && `it lacks ${absent.map((label) => `"${label}"`).join(", ")}`,
    rollback && ratingOf(section, labels) === void 0 && `its rollback is not rated ${labels.safety.join(", ")}`
  ];
  return messages.flatMap((message) => message ? [[line, `Section ${number}: ${message}.`]] : []);
}
function assumptionGaps({ lines, labels }) {
  const { assumption, validate } = labels;
  return lines.flatMap((line, index) => {
    if (assumptionsIn(line, labels) === 0) return [];
    const rest = lines.slice(index + 1);
    const end = rest.findIndex((next) => next.heading !== void 0 || assumptionsIn(next, labels) > 0);
    const isFollowed = folded(oneLine(textOf([line, ...rest.slice(0, end < 0 ? void 0 : end)]))).includes(folded(validate));
    return isFollowed ? [] : [[line.number, `This ${assumption} has no ${validate} after it.`]];
  });
}
function summaryGaps(guide) {
  const { labels } = guide;
  const summary = sectionTitled(guide, labels.summary);
  if (!summary) return [[1, `The section "## ${labels.summary}" is missing.`]];
  const rows = summary.lines.map(cellsOf);
  return labels.categories.flatMap((category, index) => {
    const actual = changesOf(guide).filter((section) => categoryOf(section, labels) === index).length;
    const stem = folded(category).replace(/ao$/, "");
    const stated = Number(rows.find(([name = ""]) => folded(name).includes(stem))?.[1]?.replace(/\D/g, "") ?? 0);
    return stated === actual ? [] : [[summary.line, `The summary counts ${stated} for ${category}; the number of sections with that tag is ${actual}.`]];
  });
}
function matrixGaps(guide) {
  const { labels } = guide;
  const matrix = sectionTitled(guide, labels.matrix);
  if (!matrix) return [[1, `The section "## ${labels.matrix}" is missing.`]];
  return changesOf(guide).flatMap((section) => {
    const row = matrix.lines.find((line) => parseInt(folded(cellsOf(line)[0] ?? "")) === section.number);
    if (!row) return [[matrix.line, `The rollback matrix has no row that starts with "${section.number}."`]];
    const own = ratingOf(section, labels);
    const agrees = own === void 0 || own === ratingIn(cellsOf(row)[1] ?? "", labels);
    return agrees ? [] : [[row.number, `Section ${section.number} rates its rollback "${labels.safety[own]}", and this row does not.`]];
  });
}
