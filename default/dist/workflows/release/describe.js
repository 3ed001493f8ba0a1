// Generated from scripts/workflows/release/describe.ts by `npm run compile`. Do not edit.
import { folderSizes } from "../../shared/folder-sizes.js";
import { groupBy } from "../../shared/group-by.js";
import { count, oneLine, paragraphs } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { CATEGORIES, shippedBreaking, shortSha } from "./commits.js";
const MOST_ROWS = 25;
const TELLING = ["feature", "fix", "performance", "revert", "other"];
export function describeFacts(facts, everything) {
  const list = (title, rows, most = MOST_ROWS) => {
    const shown = everything ? rows : rows.slice(0, most);
    const rest = rows.length > shown.length ? [`\u2026 and ${rows.length - shown.length} more (--all)`] : [];
    return rows.length === 0 ? `${title}: none` : [`${title}:`, ...[...shown, ...rest].map((row) => `  ${oneLine(row)}`)].join("\n");
  };
  const { commits, migrations, dependencies } = facts;
  const amounts = CATEGORIES.map((name) => [commits.filter(({ category }) => category === name).length, name]).filter(([amount]) => amount);
  const moved = migrations.filter(({ status }) => status === "moved");
  const runtime = dependencies.filter(({ scope }) => everything || scope === "runtime").sort((a, b) => Number(b.major) - Number(a.major));
  const telling = commits.filter(
    ({ category, breaking, cancelled_by }) => everything || TELLING.includes(category) && !breaking && !cancelled_by
  );
  const byCategory = (a, b) => CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category);
  return paragraphs(
    [
      `${facts.project} ${facts.base} (${shortSha(facts.base_sha)}) \u2192 ${facts.target} (${shortSha(facts.target_sha)}), version ${facts.version ?? "not detected"}`,
      `${count(commits.length, "commit")} (${amounts.map((pair) => pair.join(" ")).join(", ")}), ${count(facts.files.length, "file")}`,
      ...versionHint(facts),
      ...facts.warnings.map((warning) => `Warning: ${warning}`)
    ].join("\n"),
    list("Breaking commits", shippedBreaking(commits).map(commitRow), Infinity),
    list(
      "Migrations",
      [
        ...migrations.filter(({ status }) => everything || status !== "moved").map(migrationRow),
        ...moved.length > 0 && !everything ? [`${moved.length} moved to another folder unchanged`] : []
      ],
      Infinity
    ),
    list("Environment variables", variableRows(facts.variables, everything), Infinity),
    list(
      "Routes",
      facts.routes.map((route) => `${route.change} ${route.method} ${route.path} ${placeOf(route)}`)
    ),
    list(
      `Dependencies${runtime.length < dependencies.length ? ` (not counting ${dependencies.length - runtime.length} indirect or for development)` : ""}`,
      runtime.map(dependencyRow)
    ),
    list(
      "Deployment files",
      facts.deployment_files.map((file) => `${file.status} ${placeOf(file)}`)
    ),
    list("Commits", telling.sort(byCategory).map(commitRow), 2 * MOST_ROWS),
    list("Changed files by folder", folderRows(facts.files))
  );
}
function commitRow({ sha, subject, breaking_note, cancelled_by }) {
  return `${shortSha(sha)} ${oneLine(subject, 120)}${breaking_note ? ` | ${breaking_note}` : ""}${cancelled_by ? ` (cancelled by ${shortSha(cancelled_by)})` : ""}`;
}
function migrationRow(migration) {
  const { status, reversible, reason, hazards } = migration;
  const notes = hazards.map(({ line, what }) => `; line ${line} ${what}`).join("");
  return `${status === "modified" ? "edited after it shipped" : status} ${placeOf(migration)} reversible: ${reversible} (${reason})${notes}`;
}
function variableRows(variables, everything) {
  if (everything || variables.length <= MOST_ROWS) return variables.map(variableRow);
  const groups = groupBy(variables, ({ change, service }) => `${change.replace("_", " ")}${service === "." ? "" : ` in ${service}`}:`);
  return [...[...groups].map(([key, group]) => `${key} ${group.map(({ name }) => name).join(" ")}`), "(places and example values: --all)"];
}
function variableRow(variable) {
  const { name, change, note } = variable;
  const values = [variable.previous_example, variable.example].flatMap(
    (value) => value === void 0 ? [] : [oneLine(value, 60) || '""']
  );
  const remarks = [values.length > 0 && `example: ${values.join(" \u2192 ")}`, note].filter(Boolean).join("; ");
  return `${change.replace("_", " ")} ${name} ${placeOf(variable)}${remarks && ` (${remarks})`}`;
}
function dependencyRow(dependency) {
  const { name, from, to, major } = dependency;
  return `${name} ${from ?? "new"} \u2192 ${to ?? "gone"}${major ? " (major)" : ""} ${placeOf(dependency)}`;
}
function folderRows(files) {
  return folderSizes(files.map(({ file }) => file)).map(([folder, size]) => `${folder} ${size}`);
}
function versionHint({ version, manifest_version: stated, base, target }) {
  if (version !== null || stated === null) return [];
  return [
    stated.raised ? `${stated.file} says ${stated.version} at ${target}. If that is this release, pass it as --version.` : `${stated.file} still says ${stated.version}, as at ${base}. If this release has a number, pass it as --version.`
  ];
}
