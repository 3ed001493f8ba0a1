// Generated from scripts/audits/sweep/scan/scan.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { InputError } from "../../../shared/errors.js";
import { isTestFile } from "../../../project/file-kinds.js";
import { groupBy } from "../../../shared/group-by.js";
import { oneLine } from "../../../shared/markdown.js";
import { childrenOf, fieldOf, lineOf } from "../../../code/syntax/nodes.js";
import { loadParser } from "../../../code/syntax/parser.js";
import { sourceFiles } from "../../../code/syntax/source-files.js";
import { isUnder } from "../scope.js";
import { GoFile } from "./go-file.js";
import { PackageGraph } from "./programs.js";
import { calleeOf, compileRule } from "./rule.js";
const TEST_SUPPORT = /(^|\/)(test(util|helper|kit|ing|support)\w*|mocks?|\w+_mocks?)\/|(^|[/_.])mocks?\.go$|(^|\/)mock_[^/]*$|test_?helpers?\.go$/;
function hitOf(source, node, { once_per, note }) {
  const declaration = source.declarationOf(node);
  const owner = declaration.equals(node) ? void 0 : fieldOf(declaration, "name")?.text;
  const place = fieldOf(fieldOf(node, "function"), "field") ?? node;
  const end = source.text.indexOf("\n", place.startIndex);
  const text = oneLine(source.text.slice(source.text.lastIndexOf("\n", place.startIndex) + 1, end < 0 ? void 0 : end), 200);
  const { file, folder } = source;
  const line = lineOf(place);
  const key = { function: `${file}@${declaration.startIndex}`, file, package: folder, line: `${file}:${line}` }[once_per ?? "line"];
  return {
    file,
    line,
    text,
    note: [note, owner && `in ${owner}`].filter(Boolean).join(", "),
    folder,
    key,
    callee: calleeOf(node, declaration)
  };
}
function search(source, wanted) {
  for (const node of wanted.find(source)) wanted.hits.push(hitOf(source, node, wanted.rule));
}
function noteCallees(source, { notInCallee, callees }) {
  for (const { name, node } of notInCallee ? source.functions : []) {
    const key = `${source.folder} ${name}`;
    callees.set(key, (callees.get(key) ?? true) && notInCallee?.test(source.codeOf(node)) === true);
  }
}
function hitsOf({ hits, callees, rule }) {
  const kept = hits.filter(({ folder, callee }) => callee === void 0 || !callees.get(`${folder} ${callee}`));
  return [...groupBy(kept, ({ key }) => key).values()].flatMap(([first, ...others]) => {
    const more = rule.once_per && others.length > 0 ? `${others.length} more in this ${rule.once_per}` : "";
    return first ? [{ ...first, note: [first.note, more].filter(Boolean).join(", ") }] : [];
  });
}
function candidatesOf(hits) {
  const byLine = new Map(
    hits.toReversed().map(({ file, line, text, note }) => [`${file}:${line}`, { file, line, text, ...note ? { note } : {} }])
  );
  return [...byLine.values()].sort((a, b) => a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1);
}
function checkNodeTypes(parser, angle, searches) {
  for (const { node } of searches.map(({ rule }) => rule)) {
    try {
      if (node !== void 0) parser.parse("", (root) => parser.query(root, `(${node})`));
    } catch {
      throw new InputError(`angle ${angle.id}: "${node}" is not a node type of tree-sitter's Go grammar.`);
    }
  }
}
function isProgram({ root }) {
  return childrenOf(root).some((child) => child.type === "package_clause" && child.firstNamedChild?.text === "main");
}
export async function scanProject(root, library, modules, folders = []) {
  const parser = await loadParser("go");
  const start = (rules = []) => rules.map((rule) => ({ ...compileRule(rule, library.packages), hits: [], callees: /* @__PURE__ */ new Map() }));
  const angles = library.angles.map((angle) => ({
    angle,
    find: start(angle.find),
    that: start(angle.programs?.that),
    without: start(angle.programs?.without)
  }));
  for (const { angle, find, that, without } of angles) checkNodeTypes(parser, angle, [...find, ...that, ...without]);
  const searches = angles.flatMap(({ find, that, without }) => [...find, ...that, ...without]);
  const needsAll = searches.some(({ notInCallee }) => notInCallee) || library.angles.some(({ programs }) => programs);
  const graph = new PackageGraph(modules);
  const isWanted = ({ file }) => isUnder(folders, file);
  const wantedPackages = /* @__PURE__ */ new Set();
  const scan = { candidates: {}, files: 0, skipped: [], partlyParsed: [] };
  for (const entry of sourceFiles(root, { grammars: ["go"] })) {
    if ("reason" in entry) {
      if (isWanted(entry)) scan.skipped.push(entry);
      continue;
    }
    if (isWanted(entry)) {
      scan.files++;
      wantedPackages.add(path.posix.dirname(entry.file));
    }
    const { file, text } = entry;
    const isTest = isTestFile(file) || TEST_SUPPORT.test(file);
    const due = searches.filter(({ rule, mayMatch }) => (rule.tests ?? false) === isTest && mayMatch(file, text));
    if (due.length === 0 && (isTest || !needsAll)) continue;
    parser.parse(text, (tree) => {
      const source = new GoFile(file, text, tree);
      if (tree.hasError && isWanted(entry)) scan.partlyParsed.push(file);
      for (const wanted of due) search(source, wanted);
      if (isTest) return;
      for (const wanted of searches) noteCallees(source, wanted);
      const main = source.functions.find(({ name, node }) => name === "main" && node.type === "function_declaration");
      graph.add(source, main && isProgram(source) ? hitOf(source, main.node, {}) : void 0);
    });
  }
  const inPrograms = graph.builtWith(wantedPackages);
  for (const { angle, find, that, without } of angles) {
    const isInScope = (hit) => isWanted(hit) || angle.programs !== void 0 && inPrograms.has(hit.folder);
    const programs = angle.programs ? graph.programsLacking(that.flatMap(hitsOf), without.flatMap(hitsOf), angle.programs.note) : [];
    scan.candidates[angle.id] = candidatesOf([...find.flatMap(hitsOf), ...programs].filter(isInScope));
  }
  return scan;
}
