// Generated from scripts/project/format-files.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { readFromTree } from "../git/tree.js";
import { isFile } from "../shared/is-file.js";
import { oneLine } from "../shared/markdown.js";
import { asScript, runProcess } from "../shared/process.js";
import { relativePath } from "../shared/workspace.js";
import { isGenerated, isVendored } from "./file-kinds.js";
import { extensionOf, ownersOf } from "./packages.js";
export async function formatFiles({ root, packages, files, base }) {
  const changed = [];
  const problems = /* @__PURE__ */ new Set();
  for (const file of files) {
    const full = path.join(root, file);
    const [owner] = ownersOf(
      packages.filter(({ formatter }) => formatter?.extensions.includes(extensionOf(file))),
      file
    );
    if (!owner?.formatter || isVendored(file) || !isFile(full) || fs.lstatSync(full).isSymbolicLink()) continue;
    const bytes = fs.readFileSync(full);
    const text = bytes.toString();
    if (isGenerated(file, text) || !bytes.equals(Buffer.from(text))) continue;
    const cwd = path.join(root, owner.dir);
    const words = owner.formatter.command.map((word) => word.replace("{file}", () => relativePath(cwd, full)));
    const format = async (input) => {
      const { argv, env } = asScript(cwd, words);
      const { outcome, exitCode, stdout, stderr } = await runProcess(argv, { cwd, env, input, timeoutMs: 6e4 });
      if (exitCode === 0) return stdout || input;
      problems.add(outcome === "not-found" ? `${argv[0]} is not installed.` : `${argv[0]} cannot format ${file}: ${oneLine(stderr, 200)}`);
      return void 0;
    };
    const formatted = await format(text);
    if (formatted === void 0 || formatted === text) continue;
    const before = base && readFromTree(root, base, file)?.toString();
    if (before && await format(before) !== before) continue;
    fs.writeFileSync(full, formatted);
    changed.push(file);
  }
  return { changed, problems: [...problems] };
}
