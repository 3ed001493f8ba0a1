// Generated from scripts/scan/walk.ts by `npm run compile`. Do not edit.
import fs from "node:fs";
import path from "node:path";
import ignore from "ignore";
import { InputError } from "../shared/errors.js";
import { isVendored, languageOf } from "../shared/file-kinds.js";
import { shortList } from "../shared/markdown.js";
import { grammarOf, loadParser } from "../shared/syntax/parser.js";
import { decodeSource, listFiles, sourceFiles } from "../shared/syntax/source-files.js";
export const SCRIPT_GRAMMARS = ["typescript", "tsx", "javascript"];
export function pathMatcher(patterns) {
  const matcher = ignore({ allowRelativePaths: true }).add(patterns.map((pattern) => pattern.replaceAll("\\", "/").replace(/^\.\//, "/")));
  return (file) => matcher.ignores(file);
}
export function existingFolder(cwd, typed = ".") {
  const dir = path.resolve(cwd, typed);
  const stats = fs.statSync(dir, { throwIfNoEntry: false });
  if (!stats) throw new InputError(`The folder ${typed} does not exist.`);
  if (!stats.isDirectory()) throw new InputError(`${typed} is a file. Name its folder.`);
  return fs.realpathSync(dir);
}
export async function readSources(dir, request, take) {
  const isExcluded = pathMatcher(request.exclude ?? []);
  const summary = { files_scanned: 0, skipped: [], partly_parsed: [] };
  for (const entry of sourceFiles(dir, { grammars: request.grammars, include: (file) => !isExcluded(file) })) {
    const source = "reason" in entry ? readIfGenerated(dir, entry) : entry;
    if ("reason" in source) {
      summary.skipped.push(source);
      continue;
    }
    summary.files_scanned++;
    if (request.worthParsing?.(source) === false) continue;
    if (!await take({ ...source, generated: "reason" in entry })) summary.partly_parsed.push(source.file);
  }
  if (summary.files_scanned === 0) throw nothingToScan(dir, request, summary.skipped);
  return summary;
}
export function walk(dir, request, visit) {
  return readSources(
    dir,
    request,
    async (source) => (
      // The Go grammar wants a line end after the last declaration.
      (await loadParser(source.grammar)).parse(`${source.text}
`, (root) => {
        visit({ ...source, root });
        return !root.hasError;
      })
    )
  );
}
function readIfGenerated(dir, skipped) {
  const { file, reason } = skipped;
  const grammar = grammarOf(file);
  if (reason !== "generated" || !grammar || file.endsWith(".min.js")) return skipped;
  return { file, grammar, text: decodeSource(fs.readFileSync(path.join(dir, file))) ?? "" };
}
function nothingToScan(dir, { expected, grammars }, skipped) {
  const sources = listFiles(dir).filter((file) => languageOf(file) && !isVendored(file));
  const name = `The folder ${path.basename(dir)}`;
  const [firstSkipped] = skipped.filter(({ reason }) => reason !== "vendored");
  if (firstSkipped) return new InputError(`${name} has no readable ${expected} source: ${firstSkipped.file} is ${firstSkipped.reason}.`);
  if (sources.some((file) => grammars.some((grammar) => grammar === grammarOf(file)))) {
    return new InputError(`${name} has no ${expected} source left once the excludes are applied.`);
  }
  const extensions = [...new Set(sources.map((file) => path.extname(file).toLowerCase()))];
  const found = extensions.length > 0 ? `its code is in ${shortList(extensions)} files` : "it holds no code at all";
  return new InputError(`${name} has no ${expected} source: ${found}. This audit reads ${expected} only.`);
}
export function folderOf(file) {
  return path.posix.dirname(file);
}
export function placeOf({ file, line }) {
  return `${file}:${line}`;
}
export function append(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
export function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}
