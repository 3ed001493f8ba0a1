// Generated from scripts/evidence/coverage-file.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../shared/errors.js";
import { readText } from "../shared/text-file.js";
import { relativePath } from "../shared/workspace.js";
import { goPathResolver } from "../project/runners/go-modules.js";
import { MAX_REPORT_BYTES, descendants, readXml } from "../project/runners/xml.js";
export async function readCoverage(root, file) {
  const text = readText(file, { maxBytes: MAX_REPORT_BYTES }).trimStart();
  const coverage = /* @__PURE__ */ new Map();
  const linesOf = (name) => {
    const absolute = path.resolve(root, name);
    const key = relativePath(fs.realpathSync(root), fs.existsSync(absolute) ? fs.realpathSync(absolute) : absolute);
    const lines = coverage.get(key) ?? /* @__PURE__ */ new Map();
    coverage.set(key, lines);
    return lines;
  };
  if (text.startsWith("mode:")) readGoProfile(text, goPathResolver(root), linesOf);
  else if (text.startsWith("<")) await readCobertura(root, file, linesOf);
  else if (text === "" || /^(SF|TN):/m.test(text)) readLcov(text, linesOf);
  else throw new InputError(`${relativePath(root, file)} is not LCOV, Cobertura or a Go cover profile.`);
  return coverage;
}
function markRun(lines, line, hits) {
  lines.set(line, hits > 0 || lines.get(line) === true);
}
function readLcov(text, linesOf) {
  let lines = /* @__PURE__ */ new Map();
  for (const row of text.split("\n")) {
    if (row.startsWith("SF:")) lines = linesOf(row.slice(3).trim().replaceAll("\\", "/"));
    const [, line, hits] = /^DA:(\d+),(\d+)/.exec(row) ?? [];
    if (line) markRun(lines, Number(line), Number(hits));
  }
}
async function readCobertura(root, file, linesOf) {
  const document = await readXml(file);
  if (descendants(document, "coverage").length === 0) throw new InputError(`${relativePath(root, file)} is XML, but not Cobertura.`);
  const sources = descendants(document, "source").map(({ text }) => text);
  for (const element of descendants(document, "class")) {
    const name = (element.attributes.filename ?? "").replaceAll("\\", "/");
    const lines = linesOf(sources.map((source) => path.resolve(root, source, name)).find((candidate) => fs.existsSync(candidate)) ?? name);
    for (const { attributes } of descendants(element, "line")) markRun(lines, Number(attributes.number), Number(attributes.hits));
  }
}
function readGoProfile(text, resolve, linesOf) {
  const files = /* @__PURE__ */ new Map();
  for (const [, name = "", first, last, statements, hits] of text.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)$/gm)) {
    const lines = files.get(name) ?? linesOf(resolve(name) ?? name);
    files.set(name, lines);
    for (let line = Number(first); statements !== "0" && line <= Number(last); line++) markRun(lines, line, Number(hits));
  }
}
