// Generated from scripts/project/checks/check-commands.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { splitWords } from "../../shared/command-line.js";
import { CONFIG_FILE, readConfig } from "../config.js";
import { InputError } from "../../shared/errors.js";
import { listProjectFiles } from "../../git/git.js";
import { oneLine } from "../../shared/markdown.js";
import { findSites } from "../model.js";
import { KINDS } from "./check-names.js";
import { fromOtherTools, fromScripts, fromTaskRunner } from "./own-commands.js";
export function needsServices({ kind }) {
  return kind === "integration" || kind === "e2e";
}
export function findCheckCommands(root) {
  const sites = findSites(root, listProjectFiles(root));
  const atRoot = commandsIn(root, ".", sites);
  const testsIn = (checks) => checks.some(({ kind }) => kind === "test");
  if (testsIn([...fromConfig(root), ...fromTaskRunner(root), ...fromScripts(root)])) return atRoot;
  const covered = sites.filter(({ ecosystem, folder }) => folder.dir === "." && testsIn(ecosystem.checks?.(folder) ?? []));
  const parts = sites.filter(({ ecosystem, folder }) => folder.dir !== "." && !covered.some((top) => top.ecosystem === ecosystem));
  return [...atRoot, ...[...new Set(parts.map(({ folder }) => folder.dir))].sort().flatMap((dir) => commandsIn(root, dir, sites))];
}
function commandsIn(root, dir, sites) {
  const here = path.join(root, dir);
  const declared = sites.flatMap(({ ecosystem, folder }) => folder.dir === dir && ecosystem.checks?.(folder) || []);
  const tiers = [fromConfig(here), fromTaskRunner(here), [...declared, ...fromOtherTools(here)], fromScripts(here)];
  return KINDS.flatMap(
    (kind) => tiers.map((tier) => tier.filter((found) => found.kind === kind)).find((tier) => tier.length > 0) ?? []
  ).map((found) => ({ ...found, dir, source: path.posix.join(dir, found.source) }));
}
export function splitCommand(line) {
  const words = splitWords(line);
  if (words?.length) return words;
  throw new InputError(`Cannot run "${oneLine(line)}": a check is one program and its arguments, with no shell. Put the rest in a script.`);
}
function fromConfig(folder) {
  const { lint_command: lint, test_command: test } = readConfig(folder);
  return [
    ["lint", lint],
    ["test", test]
  ].flatMap(
    ([kind, command]) => command === void 0 ? [] : { kind, argv: typeof command === "string" ? splitCommand(command) : command, source: CONFIG_FILE }
  );
}
