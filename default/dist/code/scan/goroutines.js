// Generated from scripts/code/scan/goroutines.ts by `npm run compile`. Do not edit.
import { groupBy } from "../../shared/group-by.js";
import { oneLine } from "../../shared/markdown.js";
import { goImports } from "../syntax/go-imports.js";
import { ancestorOf, childrenOf, descendantsOf, fieldOf, lineOf } from "../syntax/nodes.js";
import { coverJudge, testFunctionsIn } from "./goleak-cover.js";
import { folderOf } from "./paths.js";
import { parseSources } from "./walk.js";
const GROUP_PACKAGES = { "golang.org/x/sync/errgroup": "errgroup", sync: "waitgroup" };
const GROUP_MEMBERS = /* @__PURE__ */ new Set(["Group", "WithContext", "WaitGroup"]);
export async function scanGoroutines(dir, { exclude, isBuilt } = {}) {
  const goroutines = [];
  const launches = [];
  const groupCalls = [];
  const groupKinds = /* @__PURE__ */ new Map();
  const testFunctions = [];
  const worthParsing = ({ file, text }) => (isBuilt?.(file) ?? true) && (file.endsWith("_test.go") || /\bgo\b|Go\b|SafeGo|errgroup|WaitGroup/.test(text));
  const summary = await parseSources(dir, { grammars: ["go"], expected: "Go", exclude, worthParsing }, (source) => {
    for (const keyword of descendantsOf(source.root, "go")) {
      const call = keyword.parent?.type === "go_statement" ? childrenOf(keyword.parent)[0] : void 0;
      goroutines.push(describe(source, keyword, fieldOf(call, "function") ?? fieldOf(call, "type")));
    }
    if (/Go\b|SafeGo/.test(source.text)) collectLaunches(source, launches, groupCalls);
    for (const [name, kind] of groupVariables(source.root)) groupKinds.set(`${folderOf(source.file)}/${name}`, kind);
    testFunctions.push(...testFunctionsIn(source));
  });
  for (const { receiver, takesLiteral, ...site } of groupCalls) {
    const kind = groupKinds.get(`${folderOf(site.file)}/${receiver}`) ?? (takesLiteral ? "group" : void 0);
    if (kind) launches.push({ ...site, kind });
  }
  launches.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  return { goroutines, launches, packages: packagesOf([...goroutines, ...launches], testFunctions), ...summary };
}
function describe({ file }, node, callee) {
  const owner = ancestorOf(node, "function_declaration", "method_declaration");
  const receiver = fieldOf(owner, "receiver");
  const names = [receiver && descendantsOf(receiver, "type_identifier")[0], fieldOf(owner, "name")];
  return {
    file,
    line: lineOf(node),
    column: node.startPosition.column + 1,
    test: file.endsWith("_test.go"),
    function: names.flatMap((name) => name?.text ?? []).join("."),
    call: callee?.type === "func_literal" ? "func" : oneLine(callee?.text ?? "?", 80)
  };
}
function collectLaunches(source, launches, groupCalls) {
  for (const call of descendantsOf(source.root, "call_expression")) {
    const callee = fieldOf(call, "function");
    const name = lastName(callee);
    if (new RegExp("^[sS]afeGo(?!\\p{Ll})", "u").test(name)) launches.push({ ...describe(source, call, callee), kind: "safego" });
    if (callee?.type !== "selector_expression" || name !== "Go" && name !== "TryGo") continue;
    const [argument, ...others] = childrenOf(fieldOf(call, "arguments"));
    if (!argument || others.length > 0) continue;
    const receiver = lastName(fieldOf(callee, "operand"));
    groupCalls.push({ ...describe(source, call, callee), receiver, takesLiteral: argument.type === "func_literal" });
  }
}
function lastName(node) {
  return (node?.type === "identifier" ? node : fieldOf(node, "field"))?.text ?? "";
}
function groupVariables(root) {
  const imports = goImports(root);
  const kinds = new Map(Object.entries(GROUP_PACKAGES).map(([path, kind]) => [imports.find((item) => item.path === path)?.name, kind]));
  kinds.delete(void 0);
  if (kinds.size === 0) return [];
  return descendantsOf(root, "qualified_type", "selector_expression").flatMap((node) => {
    const [qualifier, member] = childrenOf(node);
    const kind = GROUP_MEMBERS.has(member?.text ?? "") ? kinds.get(qualifier?.text) : void 0;
    if (!kind) return [];
    const holder = ancestorOf(
      node,
      "short_var_declaration",
      "assignment_statement",
      "var_spec",
      "field_declaration",
      "parameter_declaration"
    );
    const name = lastName(childrenOf(fieldOf(holder, "left"))[0]) || fieldOf(holder, "name")?.text;
    return name ? [[name, kind]] : [];
  });
}
function packagesOf(sites, testFunctions) {
  const sitesByDir = groupBy(sites, ({ file }) => folderOf(file));
  const testsByDir = groupBy(testFunctions, ({ file }) => folderOf(file));
  const coverOf = coverJudge(testFunctions);
  return [.../* @__PURE__ */ new Set([...sitesByDir.keys(), ...testsByDir.keys()])].sort().map((dir) => ({
    dir,
    goroutines: sitesByDir.get(dir)?.filter(({ test }) => !test).length ?? 0,
    ...coverOf(testsByDir.get(dir) ?? [])
  })).filter(({ dir, goleak }) => sitesByDir.has(dir) || goleak !== "none");
}
export function describeCovers({ packages }) {
  return packages.filter(({ goroutines }) => goroutines > 0).map(({ dir, goroutines, goleak }) => `${dir}: ${goroutines} started, goleak ${goleak}`);
}
