// Generated from scripts/evidence/mutation/probes.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { childrenOf } from "../../code/syntax/nodes.js";
import { loadParser } from "../../code/syntax/parser.js";
export async function withProbes(text, grammar, probes, trace) {
  const name = `ringReached${probes.load}`;
  const call = (id, offset) => {
    const indent = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
    return `${name}(${id})${grammar === "python" && indent.trim() === "" ? `
${indent}` : "; "}`;
  };
  let probed = text;
  for (const [offset, id] of [...probes.statements].sort(([a], [b]) => b - a))
    probed = probed.slice(0, offset) + call(id, offset) + probed.slice(offset);
  const target = JSON.stringify(trace);
  if (grammar === "go") {
    const clause = await topLevel(text, grammar, ({ type }) => type === "package_clause");
    const imports = `; import (ringOS "os"; ringFmt "fmt"; ringSync "sync")`;
    return probed.slice(0, clause.end) + imports + probed.slice(clause.end) + goProbe(name, target, probes.load);
  }
  if (grammar === "python") {
    const isCode = ({ type, text: text2 }) => type !== "future_import_statement" && !/^[rub]?["']/i.test(text2);
    const { start } = await topLevel(text, grammar, isCode);
    return probed.slice(0, start) + pythonProbe(name, target, probes.load) + probed.slice(start);
  }
  return probed.replace(/^\uFEFF?(#!.*\r?\n)?/, "$1// @ts-nocheck\n") + scriptProbe(name, target, probes.load);
}
async function topLevel(text, grammar, wanted) {
  return (await loadParser(grammar)).parse(text, (top) => {
    const node = childrenOf(top).find(wanted);
    return { start: node?.startIndex ?? text.length, end: node?.endIndex ?? text.length };
  });
}
const goProbe = (name, trace, load) => `
var ${name}Seen ringSync.Map
var ${name}Dir, _ = ringOS.Getwd()
func init() { ${name}(${load}) }
func ${name}(id int) {
	if _, seen := ${name}Seen.LoadOrStore(id, true); seen { return }
	if file, err := ringOS.OpenFile(${trace}, ringOS.O_APPEND|ringOS.O_WRONLY, 0); err == nil {
		ringFmt.Fprintf(file, "%d %s\\n", id, ${name}Dir)
		file.Close()
	}
}
`;
const pythonProbe = (name, trace, load) => `def ${name}(id, seen=set(), real=__import__("operator").attrgetter("environ", "open", "write", "close", "O_WRONLY", "O_APPEND")(__import__("os"))):
    environ, open_file, write, close, writing, appending = real
    line = "%d %s\\n" % (id, environ.get("PYTEST_CURRENT_TEST", "").split("::")[0])
    if line not in seen:
        seen.add(line)
        file = open_file(${trace}, writing | appending)
        write(file, line.encode())
        close(file)
${name}(${load})
`;
const scriptProbe = (name, trace, load) => `
;function ${name}(id) {
  try {
    var all = globalThis;
    var test = all.__vitest_worker__ ? all.__vitest_worker__.filepath : all.expect && all.expect.getState ? all.expect.getState().testPath : all.process.argv[1];
    var line = id + ' ' + test + '\\n';
    var seen = ${name}.seen || (${name}.seen = {});
    if (!seen[line]) all.process.getBuiltinModule('fs').appendFileSync(${trace}, (seen[line] = line));
  } catch (error) {}
}
${name}(${load});
`;
export function readTrace(trace, root, tests) {
  const reached = /* @__PURE__ */ new Map();
  for (const [, id, place = ""] of fs.readFileSync(trace, "utf8").matchAll(/^(\d+) (.*?)\r?$/gm)) {
    const named = tests.filter((test) => {
      const file = path.join(root, test);
      return place === (test.endsWith(".go") ? path.dirname(file) : file) || place !== "" && `/${test}`.endsWith(`/${place}`);
    });
    reached.set(Number(id), /* @__PURE__ */ new Set([...reached.get(Number(id)) ?? [], ...named.length > 0 ? named : tests]));
  }
  return reached;
}
