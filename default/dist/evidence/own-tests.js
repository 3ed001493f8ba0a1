// Generated from scripts/evidence/own-tests.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { changedFiles, hunksOf, readFromTree } from "../git/tree.js";
import { isTestFile, languageOf } from "../project/file-kinds.js";
import { pairTests } from "./compare-runs.js";
import { blockEnd } from "./indentation.js";
import { readText } from "../shared/text-file.js";
const DECLARES_TEST = /^\s*((await |Deno\.|t\.|tap\.|RSpec\.)?(test|it|describe|specify)(\.\w+)*\s*[(`'"]|(async )?def test|func (Test|Example|Fuzz)|#\[[\w:]*test\b|@\w*Test\b|(public )?function test|#\[Test\])/m;
const HOLDS_INLINE_TESTS = /^\s*(#\[[\w:]*test\b|\/\/[/!] ```|if \(import\.meta\.vitest\)|>>> )/m;
const SAYS_NOTHING = /^\s*($|\/\/|#(?!\[)|\/?\*|[)}\];,]+\s*$|import\b|from \S+ import\b|use |package |"[\w./-]+"\s*$|((const|let|var) .*= )?require\([^)]*\)[\w.]*;?\s*$)/;
export function isTestMaterial(file) {
  return isTestFile(file) || /(^|\/)(__snapshots__|__fixtures__|fixtures|snapshots)\/|\.(snap|golden|ambr)$/.test(file);
}
export function isRustDocTest({ id }) {
  return /\.rs > doc( |$)/.test(id);
}
export function testEdits({ root, base, tree }, known) {
  const withTests = new Set(known.map(({ file }) => file));
  const edits = { testFiles: [], support: [] };
  for (const { path: file, oldPath = file, status } of changedFiles(root, base, tree)) {
    const declares = (pattern) => languageOf(file) !== void 0 && pattern.test(String(readFromTree(root, tree, file)));
    if (withTests.has(oldPath) || withTests.has(file) || declares(isTestFile(file) ? DECLARES_TEST : HOLDS_INLINE_TESTS)) {
      if (status !== "deleted") edits.testFiles.push(file);
    } else if (isTestMaterial(file) && !/(^|\/)readme[^/]*$/i.test(file)) edits.support.push(file);
  }
  return edits;
}
export function filesUsing(root, support, known) {
  if (support.length === 0) return [];
  const words = support.flatMap((file) => {
    const { name, dir } = path.posix.parse(file);
    return [name, ...dir.split("/").filter((folder) => !/^(tests?|__tests__|spec|src|)$/.test(folder))];
  });
  const mention = new RegExp(`(?<![\\w-])(${[...new Set(words)].map((word) => word.replace(/\W/g, "\\$&")).join("|")})(?![\\w-])`);
  return [...new Set(known.flatMap(({ file }) => file ?? []))].filter((file) => {
    const { name, dir } = path.posix.parse(file);
    if (file.endsWith(".go") && !support.some((each) => each.startsWith(dir) || !each.includes("testdata/"))) return false;
    return support.some((each) => path.posix.basename(each).startsWith(`${name}.`)) || mention.test(textIfAny(path.join(root, file)));
  });
}
function textIfAny(file) {
  try {
    return readText(file);
  } catch {
    return "";
  }
}
export function ownTests(change, cases, baseline) {
  const changes = changedFiles(change.root, change.base, change.tree);
  const { testFiles, support } = testEdits(change, [...cases, ...baseline ?? []]);
  const old = baseline && pairTests(baseline, cases, changes).earlier;
  const usesSupport = new Set(filesUsing(change.root, support, cases));
  const edits = new Map(
    changes.filter(({ path: file }) => testFiles.includes(file)).map((each) => [each.path, editsIn(change, each, cases)])
  );
  const own = { written: [], affected: [] };
  for (const test of cases) {
    const inFiles = test.file === void 0 ? [...edits.values()] : [edits.get(test.file) ?? []].flat();
    const isNew = old?.has(test) === false && (test.file === void 0 || inFiles.length > 0 || support.length > 0);
    if (isNew || inFiles.some(({ names }) => names.has(test.name))) own.written.push(test);
    else if (inFiles.some(({ shared }) => shared.has(test.name)) || usesSupport.has(test.file ?? "")) own.affected.push(test);
  }
  return own;
}
function editsIn({ root, base, tree }, change, cases) {
  const lines = String(readFromTree(root, tree, change.path) ?? "").split(/\r?\n/);
  const names = [...new Set(cases.filter(({ file = change.path }) => file === change.path).map(({ name }) => name))];
  const spans = names.flatMap((name) => spansOf(name, lines));
  const old = String(readFromTree(root, base, change.oldPath ?? change.path) ?? "").split(/\r?\n/);
  const says = (line = "") => !SAYS_NOTHING.test(line);
  const touched = hunksOf(root, base, tree, change).flatMap(({ oldStart, oldLines, newStart, newLines }) => {
    const added = lines.slice(newStart - 1, newStart - 1 + newLines);
    const saying = added.flatMap((line, offset) => says(line) ? [newStart - 1 + offset] : []);
    const opensComment = /^\s*\/\*/m.test(added.join("\n").replace(/\/\*[^]*?\*\//g, ""));
    const takesOut = newLines === 0 || opensComment || old.slice(oldStart - 1, oldStart - 1 + oldLines).some((line) => says(line));
    return saying.length === 0 && takesOut ? [newStart - 1] : saying;
  });
  const within = (at) => spans.filter(({ from, to }) => at >= from && at < to).map(({ name }) => name);
  const firstTestLine = isTestFile(change.path) ? 0 : lines.findIndex((line) => /#\[cfg\(test\)\]|import\.meta\.vitest/.test(line));
  const isShared = firstTestLine >= 0 && touched.some((at) => at >= firstTestLine && within(at).length === 0);
  const inFile = cases.filter(({ file, name }) => file === change.path || spans.some((span) => span.name === name));
  const isAllNew = change.status === "added";
  return {
    names: new Set(isAllNew ? inFile.map(({ name }) => name) : touched.flatMap(within)),
    shared: new Set(isShared ? inFile.filter((test) => !isRustDocTest(test)).map(({ name }) => name) : [])
  };
}
function spansOf(name, lines) {
  const word = name.replace(/^.*::|\(\)$/g, "");
  const forms = [
    `'${name}'`,
    `"${name}"`,
    `\`${name}\``,
    ...["func", "def", "fn", "void", "fun", "function"].map((key) => `${key} ${word}(`)
  ];
  return [...lines.keys()].filter((at) => lines[at]?.includes(word)).filter(
    (at) => forms.some((form) => lines[at]?.includes(form)) && !/\b(import|require|describe)\b/.test(lines[at]?.split(name, 1)[0] ?? "")
  ).map((at) => {
    let from = at;
    const depth = lines[at]?.search(/\S/) ?? 0;
    const opener = (before) => lines.findLastIndex((line, index) => index < before && line.search(/\S/) === depth);
    const isCloser = (index) => /^\s*[)\]`]/.test(lines[index] ?? "");
    for (let above = opener(from); above >= 0; above = opener(above)) {
      if (isCloser(at) && from === at) from = above;
      else if (/^\s*(@|#\[)/.test(lines[above] ?? "")) from = above;
      else if (!isCloser(above)) break;
    }
    return { name, from, to: blockEnd(lines, at) };
  });
}
