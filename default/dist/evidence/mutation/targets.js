// Generated from scripts/evidence/mutation/targets.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const { isUtf8 } = requireBuiltin("node:buffer");
import { grammarOf } from "../../code/syntax/parser.js";
import { MAX_SOURCE_BYTES } from "../../code/syntax/source-files.js";
import { changedFiles, changedLines, readFromTree } from "../../git/tree.js";
import { shortList } from "../../shared/markdown.js";
import { changedCoverage } from "../changed-coverage.js";
import { mutantsOf } from "./mutants.js";
export async function findTargets(request) {
  const { root, base, tree, onlyMutants } = request;
  const counted = new Set((await changedCoverage(request, /* @__PURE__ */ new Map())).files.map(({ file }) => file));
  const files = [];
  const others = [];
  for (const change of changedFiles(root, base, tree).filter(({ path }) => counted.has(path))) {
    const [file, grammar, bytes] = [change.path, grammarOf(change.path), readFromTree(root, tree, change.path)];
    if (!grammar || !bytes || !isUtf8(bytes) || bytes.length > MAX_SOURCE_BYTES) {
      others.push(file);
      continue;
    }
    const text = bytes.toString();
    const mutants = (await mutantsOf(text, grammar, new Set(changedLines(root, base, tree, change)))).filter(
      ({ line, change: change2 }) => onlyMutants?.some((each) => each.file === file && each.line === line && each.change === change2) ?? true
    );
    if (mutants.length > 0) files.push({ file, grammar, text, mutants });
  }
  const limit = "Ring makes them in Go, TypeScript, JavaScript and Python files of up to 1 MB, in UTF-8.";
  return { files, ...others.length > 0 && { passedOver: `No faults were made in ${shortList(others)}: ${limit}` } };
}
