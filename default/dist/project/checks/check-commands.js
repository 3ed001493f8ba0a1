// Generated from scripts/project/checks/check-commands.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { splitWords } from "../../shared/command-line.js";
import { CONFIG_FILE, readConfig } from "../config.js";
import { InputError } from "../../shared/errors.js";
import { isTestFile, isVendored } from "../file-kinds.js";
import { listProjectFiles } from "../../git/git.js";
import { isFile } from "../../shared/is-file.js";
import { oneLine } from "../../shared/markdown.js";
import { readJson } from "../../shared/text-file.js";
import { isRecord } from "../../shared/validate.js";
import { KINDS, checksByName } from "./check-names.js";
import { projectText } from "../project-text.js";
const TASK_RUNNERS = [
  ["make", ["GNUmakefile", "Makefile", "makefile"], (text) => namesIn(text, /^([\w-]+)[ \t]*:(?!=)/gm)],
  ["just", ["justfile", "Justfile", ".justfile"], (text) => namesIn(text, /^@?([\w-]+)(?:[ \t][^:\n]*)?:(?!=)/gm)],
  ["task", ["Taskfile.yml", "Taskfile.yaml"], tasksIn]
];
const LOCKFILES = { "pnpm-lock.yaml": "pnpm", "yarn.lock": "yarn", "bun.lock": "bun", "bun.lockb": "bun" };
const MANIFESTS = [
  ["go.mod", { lint: "go vet ./...", test: "go test ./..." }],
  ["Cargo.toml", { lint: "cargo clippy", test: "cargo test" }],
  ["pom.xml", { test: "mvn test" }],
  ["gradlew", { test: "./gradlew check" }],
  ["mix.exs", { test: "mix test" }],
  ["Package.swift", { test: "swift test" }],
  [".rspec", { test: "bundle exec rspec" }],
  ["phpunit.xml.dist", { test: "vendor/bin/phpunit" }],
  ["phpunit.xml", { test: "vendor/bin/phpunit" }]
];
export function needsServices({ kind }) {
  return kind === "integration" || kind === "e2e";
}
export function findCheckCommands(root) {
  const atRoot = commandsIn(root, ".");
  if (atRoot.some(({ kind }) => kind === "test")) return atRoot;
  const parts = listProjectFiles(root).filter((file) => /^([^/]+\/){1,2}(package\.json|go\.mod|pyproject\.toml|Cargo\.toml)$/.test(file)).filter((file) => !isVendored(file) && !isTestFile(file) && !/^(examples?|fixtures)\//.test(file));
  return [...atRoot, ...[...new Set(parts.map(path.posix.dirname))].sort().flatMap((dir) => commandsIn(root, dir))];
}
function commandsIn(root, dir) {
  const folder = path.join(root, dir);
  const tiers = [
    fromConfig(folder),
    fromTaskRunner(folder),
    [...fromPackage(folder, dir), ...fromManifests(folder), ...fromPython(folder)],
    fromScripts(folder)
  ];
  return KINDS.flatMap(
    (kind) => tiers.map((tier) => tier.filter((found) => found.kind === kind)).find((tier) => tier.length > 0) ?? []
  ).map((found) => ({ ...found, dir, source: path.posix.join(dir, found.source) }));
}
export function ownCommandsIn(folder) {
  return [...fromTaskRunner(folder), ...fromScripts(folder), ...fromManifests(folder)];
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
function firstFile(folder, names) {
  const present = fs.readdirSync(folder);
  return names.find((name) => present.includes(name));
}
function fromTaskRunner(folder) {
  for (const [program, files, targetsIn] of TASK_RUNNERS) {
    const file = firstFile(folder, files);
    if (file === void 0) continue;
    const text = program === "make" ? withIncludes(folder, file) : projectText(folder, file);
    return checksByName(targetsIn(text), [program], file);
  }
  return [];
}
function namesIn(text, pattern) {
  return [...text.matchAll(pattern)].map(([, name = ""]) => name);
}
function tasksIn(taskfile) {
  const block = /^["']?tasks["']?:.*\n((?:[ #].*\n|\n)*)/m.exec(`${taskfile}
`)?.[1] ?? "";
  const indent = /^ +(?=[^\s#])/m.exec(block)?.[0] ?? "";
  return namesIn(block, new RegExp(String.raw`^${indent}['"]?([\w:-]+?)['"]?:(?:\s|$)`, "gm"));
}
function withIncludes(folder, makefile) {
  const texts = /* @__PURE__ */ new Map([[makefile, projectText(folder, makefile)]]);
  for (const text of texts.values()) {
    for (const [, included = ""] of text.matchAll(/^-?include[ \t]+(\S+\.mk)[ \t]*$/gm)) {
      const name = path.posix.basename(included);
      for (const file of [included, `mk/${name}`, `make/${name}`]) if (!texts.has(file)) texts.set(file, projectText(folder, file));
    }
  }
  return [...texts.values()].join("\n");
}
function fromPackage(folder, dir) {
  if (!firstFile(folder, ["package.json"])) return [];
  const manifest = readJson(path.join(folder, "package.json"), { label: path.posix.join(dir, "package.json") });
  if (!isRecord(manifest) || !isRecord(manifest.scripts)) return [];
  const declared = /^(npm|pnpm|yarn|bun)@/.exec(String(manifest.packageManager))?.[1];
  const manager = declared ?? Object.entries(LOCKFILES).find(([file]) => firstFile(folder, [file]))?.[1] ?? "npm";
  const scripts = Object.entries(manifest.scripts).flatMap(([name, body]) => String(body).includes("no test specified") ? [] : name);
  return checksByName(scripts, [manager, "run"], "package.json");
}
function fromManifests(folder) {
  const golangci = firstFile(folder, [".golangci.yml", ".golangci.yaml", ".golangci.toml"]);
  return MANIFESTS.filter(([file]) => firstFile(folder, [file])).flatMap(
    ([source, commands]) => KINDS.flatMap((kind) => {
      if (source === "go.mod" && kind === "lint" && golangci) return { kind, argv: ["golangci-lint", "run"], source: golangci };
      return commands[kind] ? { kind, argv: commands[kind].split(" "), source } : [];
    })
  );
}
function fromPython(folder) {
  const source = firstFile(folder, ["pyproject.toml", "pytest.ini", "setup.cfg", "setup.py", "tox.ini"]);
  if (source === void 0) return [];
  const settings = projectText(folder, source);
  const prefix = firstFile(folder, ["uv.lock"]) ? ["uv", "run"] : firstFile(folder, ["poetry.lock"]) ? ["poetry", "run"] : [];
  const uses = (tool, file) => settings.includes(`[tool.${tool}`) || firstFile(folder, [file]) !== void 0;
  const commands = [
    ["lint", ["ruff", "check", "."], uses("ruff", "ruff.toml")],
    ["types", ["mypy", "."], uses("mypy", "mypy.ini")],
    ["test", ["pytest"], true]
  ];
  return commands.flatMap(([kind, argv, used]) => used ? { kind, argv: [...prefix, ...argv], source } : []);
}
function fromScripts(folder) {
  const scripts = ["scripts", "script", "bin"].flatMap(
    (dir) => ["lint", "test"].flatMap((kind) => ["", ".sh"].map((extension) => ({ kind, source: `${dir}/${kind}${extension}` })))
  );
  return scripts.filter(({ source }) => isFile(path.join(folder, source))).map((script) => ({ ...script, argv: [`./${script.source}`] }));
}
