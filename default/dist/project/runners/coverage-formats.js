// Generated from scripts/project/runners/coverage-formats.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../../shared/errors.js";
import { readText } from "../../shared/text-file.js";
import { relativePath } from "../../shared/workspace.js";
import { goPathResolver } from "../ecosystems/go/modules.js";
import { projectPath } from "./runner.js";
import { MAX_REPORT_BYTES, descendants, readXml } from "./xml.js";
export function markerFor(coverage, place) {
  return (name) => {
    const key = projectPath(place, name.replaceAll("\\", "/"));
    const lines = coverage.get(key) ?? /* @__PURE__ */ new Map();
    coverage.set(key, lines);
    return (line, hits) => lines.set(line, hits > 0 || lines.get(line) === true);
  };
}
export async function readCoverageFile(place, file, into = /* @__PURE__ */ new Map()) {
  const text = readText(file, { maxBytes: MAX_REPORT_BYTES }).trimStart();
  const marker = markerFor(into, place);
  const document = text.startsWith("<") ? await readXml(file) : void 0;
  const has = (tag) => document !== void 0 && descendants(document, tag).length > 0;
  if (text.startsWith("mode:")) readGoProfile(text, goPathResolver(place.cwd, place.measure), marker);
  else if (document && has("report")) readJacoco(document, place, file, marker);
  else if (document && has("coverage")) (has("project") ? readClover : readCobertura)(document, marker, place);
  else if (!document && (text === "" || /^(SF|TN):/m.test(text))) readLcov(text, marker);
  else throw new InputError(`${relativePath(place.root, file)} is not LCOV, Cobertura, JaCoCo, Clover or a Go cover profile.`);
  return into;
}
export function coverageIn(name) {
  return (context) => fs.existsSync(path.join(context.dir, name)) ? readCoverageFile(context, path.join(context.dir, name)) : void 0;
}
export function toLcov(coverage) {
  const rows = (lines) => [...lines].map(([line, ran]) => `DA:${line},${Number(ran)}
`).join("");
  return [...coverage].map(([file, lines]) => `SF:${file}
${rows(lines)}end_of_record
`).join("");
}
export function readLcov(text, marker) {
  let mark;
  for (const row of text.split("\n")) {
    if (row.startsWith("SF:")) mark = marker(row.slice(3).trim());
    const [, line, hits] = /^DA:(\d+),(\d+)/.exec(row) ?? [];
    if (line) mark?.(Number(line), Number(hits));
  }
}
function firstThatExists(cwd, folders, name) {
  return folders.map((folder) => path.resolve(cwd, folder, name)).find((candidate) => fs.existsSync(candidate)) ?? name;
}
function readCobertura(document, marker, { cwd }) {
  const sources = descendants(document, "source").map(({ text }) => text);
  for (const element of descendants(document, "class")) {
    const mark = marker(firstThatExists(cwd, sources, (element.attributes.filename ?? "").replaceAll("\\", "/")));
    for (const { attributes } of descendants(element, "line")) mark(Number(attributes.number), Number(attributes.hits));
  }
}
function readClover(document, marker) {
  for (const element of descendants(document, "file")) {
    const mark = marker(element.attributes.path ?? element.attributes.name ?? "");
    for (const { attributes } of descendants(element, "line")) mark(Number(attributes.num), Number(attributes.count));
  }
}
function readJacoco(document, { cwd }, report, marker) {
  const module = /^(.*)[\\/](target|build)[\\/]/.exec(report)?.[1] ?? cwd;
  const sources = [module, cwd].flatMap((dir) => ["java", "kotlin", "groovy", "scala"].map((name) => path.join(dir, "src", "main", name)));
  for (const group of descendants(document, "package")) {
    for (const element of descendants(group, "sourcefile")) {
      const mark = marker(firstThatExists(cwd, sources, path.posix.join(group.attributes.name ?? "", element.attributes.name ?? "")));
      for (const { attributes } of descendants(element, "line")) mark(Number(attributes.nr), Number(attributes.ci));
    }
  }
}
function readGoProfile(text, resolve, marker) {
  const files = /* @__PURE__ */ new Map();
  for (const [, name = "", first, last, statements, hits] of text.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)$/gm)) {
    const mark = files.get(name) ?? marker(resolve(name) ?? name);
    files.set(name, mark);
    for (let line = Number(first); statements !== "0" && line <= Number(last); line++) mark(line, Number(hits));
  }
}
