// Generated from scripts/evidence/challenge/inline-tests.ts by `npm run compile`. Do not edit.
import { readFromTree } from "../../git/tree.js";
export function inlineTests({ root, base, tree }, changes) {
  const partsOf = (version, file) => split(String(readFromTree(root, version, file) ?? ""));
  return changes.filter(({ path, status }) => path.endsWith(".rs") && status !== "deleted").map((change) => ({ change, before: partsOf(base, change.oldPath ?? change.path), after: partsOf(tree, change.path) })).filter(({ before, after }) => before.tests !== "" || after.tests !== "");
}
function split(text) {
  const lines = text.split("\n");
  const tests = [];
  for (let at = 0; at < lines.length; at++) {
    if (!/^#\[cfg\(test\)\]\s*(#.*\s*)*(pub\S* )?mod \w+/.test(lines.slice(at, at + 4).join("\n"))) continue;
    const end = lines.findIndex((line, index) => index >= at && /^\}|^(\S.*)?\bmod \w+;/.test(line));
    tests.push(...lines.splice(at, (end < 0 ? lines.length : end + 1) - at));
    at--;
  }
  return { code: `${lines.join("\n")}
`, tests: tests.join("\n") };
}
