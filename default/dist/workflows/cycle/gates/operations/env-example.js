// Generated from scripts/workflows/cycle/gates/operations/env-example.ts by `npm run compile`. Do not edit.
import { environmentReads, mayReadEnvironment } from "../../../../code/env-vars.js";
import { changedLines, readFromTree } from "../../../../git/tree.js";
import { isTestFile, isVendored } from "../../../../project/file-kinds.js";
import { shortList } from "../../../../shared/markdown.js";
const AMBIENT = /* @__PURE__ */ new Set(["PATH", "HOME", "USER", "PWD", "SHELL", "TERM", "TMPDIR", "HOSTNAME", "CI"]);
export function parseEnvExample(file, text) {
  const values = /* @__PURE__ */ new Map();
  const problems = [];
  let openQuote;
  text.split("\n").forEach((line, index) => {
    if (openQuote) {
      if (line.includes(openQuote)) openQuote = void 0;
      return;
    }
    const [, comment, name, value = ""] = /^\s*(#+\s*)?(?:export\s+)?([A-Za-z_][\w.]*)\s*=\s*(.*)$/.exec(line) ?? [];
    if (name) values.set(name, comment ? values.get(name) ?? "" : value.replace(/^(["'])(.*)\1.*|\s+#.*/, "$2"));
    else if (!/^\s*(#|$)/.test(line)) problems.push(`${file}:${index + 1}: expected NAME=value.`);
    if (!comment) openQuote = /^(["'])(?!.*\1)/.exec(value)?.[1];
  });
  return { values, problems: [...problems.slice(0, 3), ...openQuote ? [`${file}: a ${openQuote} is never closed.`] : []] };
}
export async function missingVariables(context, example, named) {
  const { root, base, tree, cycle } = context;
  const readsIn = (side, file) => environmentReads(file, String(readFromTree(root, side, file) ?? ""));
  const isRead = (file) => mayReadEnvironment(file) && !isTestFile(file) && !isVendored(file) && !file.endsWith(".sh");
  const missing = /* @__PURE__ */ new Map();
  for (const change of context.changes().filter(({ path, status }) => status !== "deleted" && isRead(path))) {
    const reads = (await readsIn(tree, change.path)).filter(({ name }) => !named.has(name) && !AMBIENT.has(name));
    if (reads.length === 0) continue;
    const lines = new Set(changedLines(root, base, tree, change));
    const old = cycle.kind === "quick" ? await readsIn(base, change.oldPath ?? change.path) : [];
    for (const { name, line } of reads)
      if (lines.has(line) && !old.some((read) => read.name === name)) missing.set(name, `${name} (${change.path}:${line})`);
  }
  return missing.size > 0 ? [`${example} must name variables that the change reads: ${shortList([...missing.values()], 40)}.`] : [];
}
