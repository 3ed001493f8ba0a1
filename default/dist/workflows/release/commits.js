// Generated from scripts/workflows/release/commits.ts by `npm run compile`. Do not edit.
import { git, splitNul, tryGit } from "../../git/git.js";
import { count, oneLine, shortList } from "../../shared/markdown.js";
import { NO_FETCH } from "./repository.js";
const TYPES = {
  breaking: "breaking",
  feature: "feat feature",
  fix: "fix bugfix hotfix bug security",
  improvement: "refactor improvement style",
  performance: "perf performance",
  infrastructure: "chore build ci deps infra ops release",
  documentation: "docs doc",
  test: "test tests",
  revert: "revert",
  other: ""
};
export const CATEGORIES = Object.keys(TYPES);
const HEADER = /^(?::\w+:\s*|\[[^\]]*\]\s*|[^\w"]+){0,3}([a-z]+)(?: change)?(!?)\s*(?:\(([^)]*)\))?(!?)\s*:/i;
const FOOTER = /^[ \t]*(?:[*-] )?BREAKING(?:[ -]CHANGES?)?(?::|[ \t]*$)\s*((?:[ \t]*\S.*\n?)*)/gm;
const GIT_REVERT = /^Revert "(.*)"/;
function readHeader(subject) {
  const [, type = "", early, scope, late] = HEADER.exec(subject.slice(0, 300)) ?? [];
  const conventional = CATEGORIES.find((name) => type && TYPES[name].split(" ").includes(type.toLowerCase()));
  return { conventional, scope, marked: Boolean(early || late) };
}
function listedBreaking(body) {
  const lines = body.split("\n").map((line) => line.trim().replace(/^(?:[*+-]|\d+\.)\s+/, ""));
  const reverted = new Set(lines.map((line) => GIT_REVERT.exec(line)?.[1]));
  return lines.filter((line) => {
    const { conventional, marked } = readHeader(line);
    return marked && conventional !== void 0 && !/^(\[ \]|[>`<])/.test(line) && !reverted.has(line);
  });
}
export function classify(subject, body) {
  const { conventional, scope, marked } = readHeader(subject);
  const category = GIT_REVERT.test(subject) ? "revert" : conventional ?? "other";
  const listed = /^deps\b/.test(scope ?? "") ? [] : listedBreaking(body);
  const notes = [...listed, ...[...body.matchAll(FOOTER)].map(([, text = ""]) => text.trim())];
  const note = notes.filter(Boolean).join("; ");
  const reverts = /^This reverts commit ([0-9a-f]{7,64})/m.exec(body)?.[1];
  return {
    subject,
    category: reverts && category === "other" ? "revert" : category,
    breaking: marked || notes.length > 0 || category === "breaking",
    ...scope && { scope },
    ...note && { breaking_note: oneLine(note, 500) },
    ...reverts && { reverts }
  };
}
export function commitsIn({ repository, baseSha, targetSha }) {
  const args = [
    "log",
    "-z",
    "--date-order",
    "--no-show-signature",
    "--encoding=UTF-8",
    "--format=%H %P%n%s%n%b",
    `${baseSha}..${targetSha}`,
    "--"
  ];
  const commits = splitNul(git(repository.dir, args, { env: NO_FETCH })).flatMap((entry) => {
    const [ids = "", subject = "", ...body] = entry.split(/\r?\n/);
    const [sha = "", ...parents] = ids.split(" ");
    const commit = { sha, ...classify(subject, body.join("\n")) };
    return parents.length > 1 && !commit.breaking ? [] : [commit];
  });
  pairReverts(commits);
  return commits;
}
function pairReverts(commits) {
  commits.forEach((revert, index) => {
    const { reverts } = revert;
    const quoted = GIT_REVERT.exec(revert.subject)?.[1];
    if (revert.cancelled_by || reverts === void 0 && quoted === void 0) return;
    const undone = commits.slice(index + 1).find(({ sha, subject }) => reverts ? sha.startsWith(reverts) : subject === quoted);
    if (undone) [undone.cancelled_by, revert.cancelled_by, revert.reverts] = [revert.sha, undone.sha, undone.sha];
    else if (quoted && classify(quoted, "").breaking) revert.breaking = true;
  });
}
export function lostCommitsWarning({ repository, base, target, baseSha, targetSha }) {
  const onlyInBase = (...filter) => {
    const args = ["log", "-z", "--no-show-signature", "--no-merges", "--right-only", ...filter, "--format=%h %s"];
    const output = tryGit(repository.dir, [...args, `${targetSha}...${baseSha}`, "--"], { env: NO_FETCH });
    return output === void 0 ? void 0 : splitNul(output).map((commit) => oneLine(commit, 100));
  };
  const all = onlyInBase() ?? [];
  if (all.length === 0) return void 0;
  const unported = onlyInBase("--cherry-pick") ?? all;
  const fate = unported.length === 0 ? `${target} contains the same patches.` : `Unless they were ported with changes, this upgrade loses: ${shortList(unported, 10)}.`;
  return `${base} has ${count(all.length, "commit")} that ${target} lacks. ${fate}`;
}
export function shippedBreaking(commits) {
  return commits.filter(({ breaking, cancelled_by }) => breaking && !cancelled_by);
}
export function shortSha(sha) {
  return sha.slice(0, 9);
}
