// Generated from scripts/project/checks/own-commands.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isFile } from "../../shared/is-file.js";
import { projectText } from "../project-text.js";
import { checksByName } from "./check-names.js";
const TASK_RUNNERS = [
  ["make", ["GNUmakefile", "Makefile", "makefile"], (text) => namesIn(text, /^([\w-]+)[ \t]*:(?!=)/gm)],
  ["just", ["justfile", "Justfile", ".justfile"], (text) => namesIn(text, /^@?([\w-]+)(?:[ \t][^:\n]*)?:(?!=)/gm)],
  ["task", ["Taskfile.yml", "Taskfile.yaml"], tasksIn]
];
const OTHER_TOOLS = [
  [/^mix\.exs$/, "mix test"],
  [/^Package\.swift$/, "swift test"],
  [/\.(slnx?|csproj|fsproj)$/, "dotnet test"],
  [/^deno\.jsonc?$/, "deno test -A"],
  [/^build\.sbt$/, "sbt test"],
  [/^build\.zig$/, "zig build test"],
  [/^pubspec\.yaml$/, "dart test"]
];
export function fromOtherTools(folder) {
  const present = fs.readdirSync(folder);
  return OTHER_TOOLS.flatMap(([file, command]) => {
    const source = present.find((name) => file.test(name));
    return source ? { kind: "test", argv: command.split(" "), source } : [];
  });
}
function firstFile(folder, names) {
  const present = fs.readdirSync(folder);
  return names.find((name) => present.includes(name));
}
export function fromTaskRunner(folder) {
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
export function fromScripts(folder) {
  const scripts = ["scripts", "script", "bin"].flatMap(
    (dir) => ["lint", "test"].flatMap((kind) => ["", ".sh"].map((extension) => ({ kind, source: `${dir}/${kind}${extension}` })))
  );
  return scripts.filter(({ source }) => isFile(path.join(folder, source))).map((script) => ({ ...script, argv: [`./${script.source}`] }));
}
