// Generated from scripts/evidence/changed-coverage.ts by `npm run compile`. Do not edit.
import { isGenerated, isProductionSource, isTestFile, languageOf } from "../project/file-kinds.js";
import { childrenOf, descendantsOf, lineOf } from "../code/syntax/nodes.js";
import { grammarOf, loadParser } from "../code/syntax/parser.js";
import { changedFiles, changedLines, diffText, hunksOf, readFromTree } from "../git/tree.js";
import { hiddenLines } from "./hidden-lines.js";
import { blockEnd } from "./indentation.js";
import { isForOtherPlatform } from "./platform/other-platform.js";
const TOOLING = /(^|\/)([\w.-]+\.config\.[cm]?[jt]s|\.[\w-]+rc\.[cm]?js|setup\.py|noxfile\.py)$|\.d\.[cm]?ts$|\.sh$/;
const NO_CODE = /^[\s{}()[\];,]*($|\/\/|#|\/\*|\*(\s|\/|$))/;
const PYTHON_STATEMENT = /_(statement|definition)$|^(decorator|(elif|else|except|finally|case)_clause)$/;
const TYPES_ONLY = /* @__PURE__ */ new Set([
  "import_statement",
  "interface_declaration",
  "type_alias_declaration",
  "ambient_declaration",
  "empty_statement"
]);
export async function changedCoverage({ root, base, tree, exclude }, report) {
  const { default: ignore } = await import("ignore");
  const excluded = ignore().add(exclude);
  const result = { covered: 0, total: 0, files: [], exempt: [] };
  const changes = changedFiles(root, base, tree);
  const newExclusions = newPythonExclusions(root, base, tree, changes);
  const present = changes.filter(({ status }) => status !== "deleted");
  const sources = present.filter(({ path }) => isProductionSource(path));
  for (const change of [...sources, ...shippedAmongTests(root, base, tree, sources, present)]) {
    const file = change.path;
    const text = String(readFromTree(root, tree, file));
    const before = change.status === "added" ? void 0 : String(readFromTree(root, base, change.oldPath ?? file));
    if (TOOLING.test(file) || isGenerated(file, text) && isGenerated(file, before ?? text) || excluded.ignores(file)) {
      result.exempt.push(file);
      continue;
    }
    const measured = report.get(file) ?? bySuffix(report, file);
    if (![...measured?.values() ?? []].includes(true) && isForOtherPlatform(root, tree, file)) {
      (result.other_platform ??= []).push(file);
      continue;
    }
    if (!measured && !await hasRunnableCode(file, text)) continue;
    const source = text.split("\n");
    const inTests = file.endsWith(".rs") ? rustTestLines(source) : void 0;
    const changed = changedLines(root, base, tree, change).filter((line) => !inTests?.has(line));
    const ran = measured && file.endsWith(".py") ? await withContinuations(measured, source, changed) : measured;
    const isListed = (line) => ran?.has(line) ?? true;
    const marked = file.endsWith(".py") ? withPragmas(source, newExclusions) : text;
    const ignored = hiddenLines(before ?? "", marked, hunksOf(root, base, tree, change), isListed);
    const lines = changed.filter((line) => !NO_CODE.test(source[line - 1] ?? "") && (isListed(line) || ignored.has(line)));
    if (lines.length === 0) continue;
    const uncovered = lines.filter((line) => !ran?.get(line) || ignored.has(line));
    const hidden = uncovered.filter((line) => ignored.has(line));
    result.files.push({
      file,
      covered: lines.length - uncovered.length,
      total: lines.length,
      uncovered: asRanges(uncovered),
      in_report: Boolean(measured),
      ...hidden.length > 0 && { hidden: asRanges(hidden) }
    });
    result.covered += lines.length - uncovered.length;
    result.total += lines.length;
  }
  return result;
}
function shippedAmongTests(root, base, tree, sources, changes) {
  const paths = sources.map(({ path }) => path).filter((file) => !TOOLING.test(file) && !file.endsWith(".rs"));
  const candidates = changes.filter(({ path }) => path.includes("/") && isTestFile(path) && languageOf(path));
  if (paths.length === 0 || candidates.length === 0) return [];
  const added = diffText(root, base, tree, { context: 0 }).split(/^diff --git .*\n/m).filter((patch) => paths.some((file) => patch.includes(`
+++ b/${file}
`))).flatMap((patch) => patch.match(/^\+(?!\s*(\/\/|#|\/?\*)).*\b(import|from|require\w*)\b.*/gm) ?? []);
  const imports = added.map((line) => `${line.replace(/\.[cm]?[jt]sx?\b/g, "").replace(/\.| import /g, "/")} `);
  const tailOf = (file) => /([^/]*(tests?|spec|mocks__)[^/]*\/.*)\.\w+$/i.exec(file)?.[1] ?? "\0";
  return candidates.filter(({ path }) => imports.some((line) => /^\W/.test(line.split(tailOf(path))[1] ?? "")));
}
function rustTestLines(source) {
  const starts = [...source.keys()].filter((at) => /^\s*#\[(cfg\(test\)|test)\]\s*$/.test(source[at] ?? ""));
  return new Set(starts.flatMap((start) => Array.from({ length: blockEnd(source, start) - start }, (_, offset) => start + offset + 1)));
}
async function withContinuations(measured, source, lines) {
  return (await loadParser("python")).parse(source.join("\n"), (top) => {
    const all = new Map(measured);
    for (const line of lines.filter((each) => !measured.has(each))) {
      let node = top.descendantForPosition({ row: line - 1, column: Math.max(0, source[line - 1]?.search(/\S/) ?? 0) });
      while (node && !PYTHON_STATEMENT.test(node.type)) node = node.parent;
      const ran = node ? measured.get(lineOf(node)) : void 0;
      if (ran !== void 0) all.set(line, ran);
    }
    return all;
  });
}
function newPythonExclusions(root, base, tree, changes) {
  return changes.filter(({ path }) => /(^|\/)(\.coveragerc|setup\.cfg|tox\.ini|pyproject\.toml)$/.test(path)).flatMap(({ path }) => {
    const lists = String(readFromTree(root, tree, path) ?? "").match(/^exclude_(lines|also)\s*=.*(\r?\n[ \t].*)*/gm) ?? [];
    const diff = diffText(root, base, tree, { paths: [path], context: 0 });
    return lists.flatMap((list) => list.split(/\r?\n/).filter((row) => diff.includes(`
+${row}`))).flatMap((row) => row.match(/"[^"]+"|'[^']+'/g)?.map((quoted) => quoted.slice(1, -1)) ?? [row.replace(/^\w+\s*=\s*\[?/, "")]).map((pattern) => pattern.replace(/\\|^\s*\^|\.[*+].*|\$$/g, "").trim()).filter(Boolean);
  });
}
function withPragmas(source, patterns) {
  return source.map((line) => patterns.some((text) => line.includes(text)) ? `${line.trimEnd()} # pragma: no cover` : line).join("\n");
}
export function percentOf({ covered, total }) {
  return total === 0 ? 100 : Math.floor(1e3 * covered / total) / 10;
}
function bySuffix(report, file) {
  const matches = [...report].filter(
    ([name]) => name.startsWith("../") ? name.endsWith(`/${file}`) : name.includes("/") && file.endsWith(`/${name}`) && !/\.(go|[cm]?[jt]sx?|py)$/.test(file)
  );
  return matches.length === 1 ? matches[0]?.[1] : void 0;
}
async function hasRunnableCode(file, text) {
  const grammar = grammarOf(file);
  if (file.endsWith(".rs")) return /\bfn\s+[\w$]|\|.*\|/.test(text.replace(/^\s*\/\/.*/gm, ""));
  if (grammar === void 0) return true;
  const isTypeOnly = (node) => node.type === "export_statement" ? childrenOf(node).every((child) => isTypeOnly(child) || ["export_clause", "string"].includes(child.type)) : TYPES_ONLY.has(node.type);
  return (await loadParser(grammar)).parse(
    text,
    (top) => grammar === "go" ? descendantsOf(top, "block").length > 0 : !childrenOf(top).every(isTypeOnly)
  );
}
function asRanges(lines) {
  const starts = lines.filter((line, at) => lines[at - 1] !== line - 1);
  const ends = lines.filter((line, at) => lines[at + 1] !== line + 1);
  return starts.map((start, at) => start === ends[at] ? `${start}` : `${start}-${ends[at]}`).join(", ");
}
