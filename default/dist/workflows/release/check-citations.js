// Generated from scripts/workflows/release/check-citations.ts by `npm run compile`. Do not edit.
import { languageOf } from "../../project/file-kinds.js";
import { oneLine, plain, shortList } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { shortSha } from "./commits.js";
import { deploymentKind } from "./deployment.js";
import { cellsOf, folded } from "./guide.js";
import { routeShape } from "./routes.js";
const CONTEXT_LINES = 3;
const SIDES = ["after", "before"];
const FILE = /(?<![\w./@:$~-])(?:\.\/)?((?:[\p{L}\p{N}_.@()[\]+-]+\/)*[\p{L}\p{N}_.+-]*[\p{L}\p{N}])(?:(?::|#L)(\d+)(?:[-–]L?(\d+))?)?/gu;
const FILE_ENDING = /\.(sql|ya?ml|json|toml|proto|md|tf|xml|mod|conf|txt)$/;
const UNCHANGED = /^[^\s`]*[`\s]*\((?:unchanged|inalterad[oa])\)/i;
const EXTERNAL = /(?:`[^`]+`|[^\s`]+) ?\((?:external|extern[oa])\)/gi;
const MOST_PROBLEMS = 100;
const NOT_VARIABLES = /^(STRICT_NO_TOUCH|TEMP_CLONE_FOR_FRESH_REFS|BREAKING_CHANGE)$/;
export function citationProblems(guide, facts, diff) {
  const hunks = /* @__PURE__ */ new Map();
  const places = [...facts.migrations, ...facts.variables, ...facts.routes, ...facts.dependencies, ...facts.deployment_files];
  const evidence = {
    facts,
    diff,
    listed: /* @__PURE__ */ new Set([
      ...places.map(placeOf),
      ...facts.variables.map(({ name }) => name),
      ...facts.dependencies.flatMap(({ name, from, to }) => [name, from ?? "", to ?? ""])
    ]),
    hunksOf: (change) => hunks.get(change) ?? hunks.set(change, diff.hunks(change)).get(change) ?? [],
    markAdvice: `If it is context, write "(${guide.labels.unchanged})" after it.`,
    externalAdvice: `Only if it belongs to another system, write "(${guide.labels.external})" after it.`
  };
  const problems = [];
  let inLogTable = false;
  for (const line of guide.lines) {
    const cells = cellsOf(line);
    inLogTable &&= cells.length > 0;
    if (line.literal || line.heading?.level === 1 || isInventoryRow(cells, facts)) continue;
    const text = line.text.replace(/\b[a-z]+:\/\/\S+/g, "").replace(EXTERNAL, "").replaceAll("\\_", "_").replace(/`([^`]+)`/g, (span, inner) => evidence.listed.has(inner) ? "" : span);
    const messages = [fileProblems, commitProblems, nameProblems, routeProblems].flatMap((find) => find(text, evidence));
    if (inLogTable) messages.push(...logProblems(cells[1] ?? "", evidence));
    inLogTable ||= /^(level|nivel)\b/.test(folded(cells[0] ?? "")) && /^(message|mensagem)\b/.test(folded(cells[1] ?? ""));
    for (const message of new Set(messages)) problems.push({ severity: "error", rule: "not-in-diff", line: line.number, message });
    if (problems.length >= MOST_PROBLEMS) break;
  }
  return problems;
}
function isInventoryRow([first, second, , fourth, ...more], { commits, variables }) {
  const isCommit = commits.some(
    ({ sha, subject }) => first === `\`${shortSha(sha)}\`` && second?.replaceAll("\\", "") === plain(subject).replaceAll("\\", "")
  );
  return more.length === 0 && (isCommit || variables.some((item) => first === `\`${item.name}\`` && fourth === `\`${placeOf(item)}\``));
}
function isMarked(text, match) {
  return UNCHANGED.test(text.slice(match.index + match[0].length));
}
function touches(hunks, side, from, to = from) {
  return hunks.some(
    ({ [side]: { start, length } }) => from <= start + Math.max(1, length) - 1 + CONTEXT_LINES && to >= start - CONTEXT_LINES
  );
}
function fileProblems(text, evidence) {
  const { facts, diff } = evidence;
  return [...text.matchAll(FILE)].flatMap((match) => {
    const [, written = "", first, last] = match;
    const file = written.replace(/^.*\]\((?:\.\.?\/)*|^[([]+/, "");
    const isQuoted = text[match.index - 1] === "`";
    const hasFileName = languageOf(file) !== void 0 || FILE_ENDING.test(file) || deploymentKind(file) !== void 0;
    if (!hasFileName || !(isQuoted || first || /\/.*\/|\/[a-z]/.test(file)) || /^[\w-]+\.(com|org|io|dev|in)\//.test(file)) return [];
    if (evidence.listed.has(`${file}:${first}`) && !last) return [];
    const isIt = (candidate) => candidate === file || candidate?.endsWith(`/${file}`) === true;
    const changes = facts.files.filter((change) => isIt(change.file) || isIt(change.previous_file));
    const [from, to] = [Number(first), Number(last ?? first)];
    const lengthOf = (side, name) => diff.text(side, name)?.replace(/\n$/, "").split("\n").length ?? 0;
    if (changes.length === 0 || isMarked(text, match)) {
      const existing = [...diff.trees.after.keys()].filter(isIt);
      const isGeneric = !first && !file.includes("/") && !/^\w.*\.(sql|go|py|[jt]sx?|java|kt|rb|rs|cs|php)$/.test(file);
      if (existing.length === 0)
        return isGeneric ? [] : [`${file} is not in the diff, and the release has no such file. ${evidence.externalAdvice}`];
      if (!isMarked(text, match)) return [`${file} did not change in this range. ${evidence.markAdvice}`];
      return !first || existing.some((name) => to <= lengthOf("after", name)) ? [] : [`${file} has no line ${to}.`];
    }
    const holds = (change, side) => touches(evidence.hunksOf(change), side, from, to) && to <= lengthOf(side, side === "before" && change.previous_file || change.file);
    if (!first || changes.some((change) => SIDES.some((side) => holds(change, side)))) return [];
    const spans = changes.flatMap(evidence.hunksOf).map(({ after: { start, length } }) => length > 1 ? `${start}-${start + length - 1}` : `${start}`);
    return [
      `${file}:${first}${last ? `-${last}` : ""} is not in the diff; the changed lines are ${shortList(spans) || "none"}. ${evidence.markAdvice}`
    ];
  });
}
function commitProblems(text, { facts, diff }) {
  const known = [
    facts.base_sha,
    facts.target_sha,
    facts.merge_base_sha,
    ...facts.commits.flatMap(({ sha, reverts }) => [sha, reverts ?? ""])
  ];
  const cited = text.match(/(?<![\w:./@-])(?=\d*[a-f])(?=[a-f]*\d)[0-9a-f]{7,40}(?![\w/-])/g) ?? [];
  const strangers = cited.filter(
    (hash) => !known.some((sha) => sha.startsWith(hash)) && !diff.isInRange(hash) && diff.search("after", [hash]).length === 0
  );
  return strangers.map((hash) => `${hash} is not a commit of this range.`);
}
function nameProblems(text, evidence) {
  const { facts, diff, listed } = evidence;
  return [...text.matchAll(/(?<![\w/.$-])(?:([A-Z][A-Z0-9]*(?:_[A-Z0-9]+)+)|\d{3,}_[a-z]\w{2,})(?![\w*/]|\.\w)/g)].flatMap((match) => {
    const [name, constant] = match;
    if (listed.has(name) || NOT_VARIABLES.test(name) || facts.files.some(({ file }) => file.includes(name))) return [];
    const whole = new RegExp(`\\b${name}\\b`);
    const hits = SIDES.flatMap(
      (side) => diff.search(side, [name]).filter((hit) => whole.test(hit.text)).map((hit) => ({ ...hit, side }))
    );
    const isChanged = hits.some(({ file, line, side }) => {
      const change = facts.files.find((candidate) => file === (side === "before" && candidate.previous_file || candidate.file));
      return change && touches(evidence.hunksOf(change), side, line);
    });
    const exists = hits.length > 0 || !constant && [...diff.trees.after.keys()].some((file) => file.includes(name));
    if (isChanged || exists && isMarked(text, match)) return [];
    return [
      exists ? `${name} did not change in this range. ${evidence.markAdvice}` : `${name} is not in the diff, nor anywhere in the repository. ${evidence.externalAdvice}`
    ];
  });
}
function routeProblems(text, { facts, diff }) {
  return [...text.matchAll(/\b(?:GET|POST|PUT|PATCH|DELETE) (\/[^\s`|,)?]*)/g)].flatMap(([route, path = ""]) => {
    const shape = routeShape(path.replace(/\.$/, ""));
    const segment = shape.split("/").findLast((part) => /^[\w.-]+$/.test(part));
    if (!segment || facts.routes.some((known) => routeShape(known.path) === shape)) return [];
    const spellings = [`/${segment}`, `"${segment}"`, `'${segment}'`];
    const exists = SIDES.some(
      (side) => diff.search(side, spellings).length > 0 || [...diff.trees[side].keys()].some((file) => file.includes(`/${segment}/`))
    );
    return exists ? [] : [`${route} is not a route of this repository.`];
  });
}
function logProblems(cell, { diff }) {
  const message = (/`([^`]+)`/.exec(cell)?.[1] ?? cell).replaceAll("\\|", "|");
  if (!new RegExp("\\p{L}", "u").test(message) || /^(none|nenhum)|\(extern/i.test(cell)) return [];
  const parts = message.split(/%[-+#.\d]*\w|\$?\{[^}]*\}|<[^>]*>|…|\.{3}|["'\\]/).map((part) => part.trim());
  const [fixed] = parts.sort((a, b) => b.length - a.length);
  if (!fixed || SIDES.some((side) => diff.search(side, [fixed]).length > 0)) return [];
  return [`No source file contains the log message "${oneLine(message, 80)}". Copy it from the code, with <\u2026> for its variable parts.`];
}
