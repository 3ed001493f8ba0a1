// Generated from scripts/code/scan/walk.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { InputError } from "../../shared/errors.js";
import { isVendored, languageOf } from "../../project/file-kinds.js";
import { shortList } from "../../shared/markdown.js";
import { grammarOf, loadParser } from "../syntax/parser.js";
import { listFiles, sourceFiles } from "../syntax/source-files.js";
import { pathMatcher } from "./paths.js";
export const SCRIPT_GRAMMARS = ["typescript", "tsx", "javascript"];
export async function readSources(dir, request, take) {
  const isExcluded = pathMatcher(request.exclude ?? []);
  const summary = { files_scanned: 0, skipped: [], partly_parsed: [] };
  for (const source of sourceFiles(dir, { grammars: request.grammars, include: (file) => !isExcluded(file), withGenerated: true })) {
    if ("reason" in source) {
      summary.skipped.push(source);
      continue;
    }
    summary.files_scanned++;
    if (request.worthParsing?.(source) === false) continue;
    if (!await take(source)) summary.partly_parsed.push(source.file);
  }
  if (summary.files_scanned === 0) throw nothingToScan(dir, request, summary.skipped);
  return summary;
}
export function parseSources(dir, request, visit) {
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
function nothingToScan(dir, { expected, grammars }, skipped) {
  const sources = listFiles(dir).filter((file) => languageOf(file) && !isVendored(file));
  const name = `The folder ${path.basename(dir)}`;
  const [firstSkipped] = skipped.filter(({ reason }) => reason !== "vendored");
  if (firstSkipped) return new InputError(`${name} has no readable ${expected} source: ${firstSkipped.file} is ${firstSkipped.reason}.`);
  if (sources.some((file) => grammars.some((grammar) => grammar === grammarOf(file)))) {
    return new InputError(`${name} has no ${expected} source left once the excludes are applied.`);
  }
  const extensions = [...new Set(sources.map((file) => path.extname(file).toLowerCase()))];
  const found = extensions.length > 0 ? `its code is in ${shortList(extensions)} files` : "it has no code at all";
  return new InputError(`${name} has no ${expected} source: ${found}. This audit reads ${expected} only.`);
}
