// Generated from scripts/analyze/callgraph/sites.ts by `npm run compile`. Do not edit.
import { lastName, partsOf, present } from "../code/ir.js";
import { append } from "../program/program.js";
const TEST_FUNCTIONS = /* @__PURE__ */ new Set(["describe", "it", "test", "suite"]);
const bySymbol = /* @__PURE__ */ new WeakMap();
const byModule = /* @__PURE__ */ new WeakMap();
export function codeOf({ code, value, runsAtTopLevel }) {
  return present(code ?? (runsAtTopLevel ? void 0 : value));
}
function rootName(node) {
  return node.k === "member" ? rootName(node.of) : node.k === "call" ? rootName(node.callee) : lastName(node);
}
export function sitesIn(within) {
  const known = bySymbol.get(within);
  if (known) return known;
  const sites = [];
  function visit(node, test, call) {
    if (node.k === "name" || node.k === "member") sites.push({ node, within, call, test });
    const title = node.k === "call" && within.module.entry.isTest && TEST_FUNCTIONS.has(rootName(node)) ? node.args[0]?.value : void 0;
    const inner = title?.k === "literal" ? [...present(test), title.text].join(" > ") : test;
    const parts = node.k === "assign" ? [...present(node.value), ...node.targets.filter(({ k }) => k !== "name")] : partsOf(node);
    for (const part of parts) {
      const calls = node.k === "call" && part === node.callee || node.k === "index" && part === node.of && within.module.entry.family === "go";
      visit(part, inner, calls ? node.k === "call" ? node : call : void 0);
    }
  }
  for (const node of codeOf(within)) visit(node);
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
