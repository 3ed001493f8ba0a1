// Generated from scripts/code/analyze/callgraph/sites.ts by `npm run compile`. Do not edit.
import { append } from "../../../shared/group-by.js";
import { lastName, partsOf } from "../../lowering/inspect.js";
import { present } from "../../lowering/ir.js";
import { codeRunBy } from "../../program/symbols.js";
const TEST_FUNCTIONS = /* @__PURE__ */ new Set(["describe", "it", "test", "suite"]);
const bySymbol = /* @__PURE__ */ new WeakMap();
const byModule = /* @__PURE__ */ new WeakMap();
function rootName(node) {
  return node.k === "member" ? rootName(node.of) : node.k === "call" ? rootName(node.callee) : lastName(node);
}
export function sitesIn(within) {
  const known = bySymbol.get(within);
  if (known) return known;
  const sites = [];
  const { isTest, family } = within.module.entry;
  function visit(node, test, call) {
    if (node.k === "name" || node.k === "member") {
      sites.push({ node, within, call, test });
      if (node.k === "member") visit(node.of, test);
    } else if (node.k === "call") {
      const title = isTest && family === "js" && TEST_FUNCTIONS.has(rootName(node)) ? node.args[0]?.value : void 0;
      visit(node.callee, test, node);
      for (const { value } of node.args) visit(value, title?.k === "literal" ? [...present(test), title.text].join(" > ") : test);
    } else if (node.k === "assign") {
      if (node.value) visit(node.value, test);
      for (const target of node.targets) if (target.k !== "name") visit(target, test);
    } else if (node.k === "index") {
      visit(node.of, test, family === "go" ? call : void 0);
      visit(node.key, test);
    } else if (node.k !== "literal") for (const part of partsOf(node)) visit(part, test);
  }
  for (const node of codeRunBy(within)) visit(node);
  bySymbol.set(within, sites);
  return sites;
}
export function sitesNamed(module, name) {
  let index = byModule.get(module);
  if (!index) {
    byModule.set(module, index = /* @__PURE__ */ new Map());
    for (const symbol of module.symbols) for (const site of sitesIn(symbol)) append(index, site.node.name, site);
  }
  return index.get(name) ?? [];
}
