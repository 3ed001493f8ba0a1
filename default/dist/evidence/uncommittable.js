// Generated from scripts/evidence/uncommittable.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { git, splitNul, tryGit } from "../git/git.js";
import { isGenerated, languageOf } from "../project/file-kinds.js";
import { isFailing } from "../project/runners/results.js";
import { Workbench, afterCopy, filesOf, productionChanges } from "./challenge/workbench.js";
import { withScratchCopy } from "./scratch/copy.js";
const MADE_BY_TOOLS = /(^|\/)(\.(git|ring|claude|idea|vscode|\w*cache|turbo|nx|next|nuxt|svelte-kit|tox|nox|gradle|bundle|yarn|pnp\.\w+|coverage|nyc_output|hypothesis|DS_Store)|\.?venv|node_modules|vendor|__pycache__|dist|build|out|obj|target|coverage|htmlcov|(__)?generated(__)?|gen|[^/]*\.(egg-info|log|pyc|so|o|node|class|tsbuildinfo|lock)|package-lock\.json)(\/|$)/;
const IN_FIXTURES = /(^|\/)(_*fixtures?_*|testdata|(tests?|spec)\/(data|resources|samples))\/(?!.*(__pycache__|\.DS_Store)).*/;
const MOST_FILES_IN_A_FOLDER = 5e3;
export function uncommittableEdits(root, since) {
  const list = (dir, ...args) => splitNul(tryGit(path.join(root, dir), args) ?? "").map((file) => path.posix.join(dir, file));
  const statOf = (file) => fs.lstatSync(path.join(root, file), { throwIfNoEntry: false });
  const isFresh = (file) => ((statOf(file) ?? statOf(path.dirname(file)))?.ctimeMs ?? Infinity) > since;
  const entries = splitNul(git(root, ["ls-files", "-z", "-v", "--stage"])).map((row) => ({ row, file: row.slice(row.indexOf("	") + 1) }));
  const submodules = entries.filter(({ row, file }) => row.slice(2, 8) === "160000" && statOf(`${file}/.git`)).map(({ file }) => file);
  const editsIn = (dir) => list(dir, "diff", "--name-only", "--no-ext-diff", "-z", "HEAD").flatMap(
    (file) => statOf(file)?.isDirectory() ? editsIn(file) : [file]
  );
  const tracked = [
    ...submodules.flatMap((dir) => editsIn(dir).map((file) => ({ file, reason: `it is inside the submodule ${dir}` }))),
    ...entries.filter(({ row, file }) => /^[a-zS]/.test(row) && statOf(file)).map(({ file }) => ({ file, reason: "git is told to ignore its changes (assume-unchanged or skip-worktree)" }))
  ];
  const untracked = ["ls-files", "-z", "--others", "--exclude-standard"];
  const outside = [
    ...list(".", ...untracked, "--ignored", "--directory"),
    ...list(".", ...untracked, "--exclude=node_modules/").filter((entry) => entry.endsWith("/")),
    ...submodules.flatMap((dir) => list(dir, ...untracked))
  ];
  const stemOf = (file) => path.posix.basename(file).split(".", 1)[0] ?? "";
  const sourceStems = new Set(entries.filter(({ file }) => /\.([cm]?tsx?|jsx|coffee|proto)$/.test(file)).map(({ file }) => stemOf(file)));
  const isCompiled = (file) => languageOf(file) !== void 0 && (/\.[cm]?js$/.test(file) && sourceStems.has(stemOf(file)) || isGenerated(file, fs.readFileSync(path.join(root, file), "utf8")));
  const ignored = outside.flatMap((entry) => {
    const fresh = filesUnder(root, entry.replace(/\/$/, "")).filter(isFresh);
    return fresh.some(isCompiled) ? [] : fresh;
  });
  return { tracked: tracked.filter(({ file }) => isFresh(file)), ignored: [...new Set(ignored)] };
}
export async function neededFiles(request, ignored) {
  if (request.deadline <= Date.now()) return void 0;
  const runWithout = (leaveOut, start = Date.now()) => withScratchCopy(
    request.root,
    request.tree,
    (copy) => {
      const bench = new Workbench(afterCopy(request, start), copy);
      const files = request.tests.length > 0 ? filesOf(request.tests) : bench.testsReaching(productionChanges(request).map(({ path: file }) => file));
      return bench.run(files && { files });
    },
    { leaveOut }
  );
  const errorsOf = ({ cases, loadErrors, crashes = [], fault }) => [...cases.filter(isFailing), ...loadErrors, ...crashes].map(({ message = "" }) => message).concat(fault ?? []);
  const without = await runWithout(ignored);
  if (without.stopped) return void 0;
  const errors = errorsOf(without);
  if (errors.length === 0) return [];
  const named = ignored.filter((file) => errors.some((message) => message.includes(path.posix.basename(file))));
  if (named.length > 0) return named;
  const control = await runWithout([]);
  return control.stopped ? void 0 : errorsOf(control).length < errors.length ? ignored : [];
}
function filesUnder(root, start) {
  const files = [];
  const queue = [start];
  for (const entry of queue) {
    if (MADE_BY_TOOLS.test(entry.replace(IN_FIXTURES, ""))) continue;
    try {
      const stats = fs.lstatSync(path.join(root, entry));
      if (stats.isFile()) files.push(entry);
      const names = stats.isDirectory() && queue.length < MOST_FILES_IN_A_FOLDER ? fs.readdirSync(path.join(root, entry)) : [];
      if (!names.includes("pyvenv.cfg")) queue.push(...names.slice(0, MOST_FILES_IN_A_FOLDER).map((name) => `${entry}/${name}`));
    } catch {
    }
  }
  return files;
}
