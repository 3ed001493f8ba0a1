// Generated from scripts/project/ecosystems/node/v8-coverage.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { SourceMap } from "node:module";
import path from "node:path";
const { fileURLToPath } = requireBuiltin("node:url");
import { isFile } from "../../../shared/is-file.js";
import { tryReadJson } from "../../../shared/text-file.js";
import { markerFor } from "../../runners/coverage-formats.js";
export const v8Folder = ({ dir }) => path.join(dir, "v8");
export function v8Variables(context) {
  return context.measure ? [`NODE_V8_COVERAGE=${v8Folder(context)}`] : [];
}
export function v8Coverage(context) {
  const folder = v8Folder(context);
  if (!fs.existsSync(folder)) return void 0;
  const coverage = /* @__PURE__ */ new Map();
  const marker = markerFor(coverage, context);
  const cwd = fs.realpathSync(context.cwd);
  const wanted = new Set(context.measure?.map((file) => path.resolve(cwd, file)));
  for (const name of fs.readdirSync(folder)) {
    const report = tryReadJson(path.join(folder, name));
    for (const script of report?.result ?? []) {
      const file = pathOf(script.url, cwd);
      const { data, lineLengths = [] } = report?.["source-map-cache"]?.[script.url] ?? {};
      const sources = data?.sources.map((source) => pathOf(source, path.dirname(file))) ?? [];
      if (data && sources.some((source) => wanted.has(source))) {
        const marks = new Map(data.sources.map((source, at) => [source, wanted.has(sources[at] ?? "") && marker(sources[at] ?? "")]));
        eachMapping(data, lineLengths, script, (source, line, hits) => (marks.get(source) || void 0)?.(line, hits));
      } else if (wanted.has(file) && isFile(file)) eachLine(fs.readFileSync(file, "utf8"), script, marker(file));
    }
  }
  fs.rmSync(folder, { recursive: true, force: true });
  return coverage;
}
function pathOf(url, dir) {
  return url.startsWith("file://") ? fileURLToPath(url) : path.resolve(dir, url);
}
function paint({ functions }, length) {
  const ran = new Uint8Array(length);
  const ranges = functions.flatMap((each) => each.ranges).sort((a, b) => b.endOffset - b.startOffset - (a.endOffset - a.startOffset));
  for (const { startOffset, endOffset, count } of ranges) ran.fill(Math.min(count, 1), startOffset, endOffset);
  return ran;
}
function eachLine(text, script, mark) {
  const ran = paint(script, text.length);
  let start = 0;
  for (const [at, line] of text.split("\n").entries()) {
    for (const { index } of line.matchAll(/[^\s{}()[\];,]+/g)) mark(at + 1, ran[start + index] ?? 0);
    start += line.length + 1;
  }
}
function eachMapping(data, lineLengths, script, mark) {
  const map = new SourceMap(data);
  const ran = paint(
    script,
    lineLengths.reduce((sum, length) => sum + length + 1, 0)
  );
  let start = 0;
  for (const [line, length] of lineLengths.entries()) {
    for (let column = length - 1; column >= 0; ) {
      const entry = map.findEntry(line, column);
      if (entry.generatedLine !== line || entry.generatedColumn === void 0) break;
      if (entry.originalSource) mark(entry.originalSource, (entry.originalLine ?? 0) + 1, ran[start + entry.generatedColumn] ?? 0);
      column = entry.generatedColumn - 1;
    }
    start += length + 1;
  }
}
