// Generated from scripts/workflows/cycle/gates/operations/project-view.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { listProjectFiles } from "../../../../git/git.js";
import { readFromTree } from "../../../../git/tree.js";
import { InputError } from "../../../../shared/errors.js";
import { decodeText, readText } from "../../../../shared/text-file.js";
export function viewOf(files, read) {
  const names = /* @__PURE__ */ new Set(["."]);
  for (const file of files) for (let name = file; !names.has(name); name = path.posix.dirname(name)) names.add(name);
  return { files, read, has: (name) => names.has(path.posix.normalize(name).replace(/\/$/, "")) };
}
export function viewsOf(context) {
  const { root, base } = context;
  const after = viewOf(listProjectFiles(root), (file) => readText(path.join(root, file), { label: file }));
  const changes = context.changes();
  const changed = new Set(changes.map((change) => change.path));
  const former = new Set(changes.flatMap(({ path: file, oldPath = file, status }) => status === "added" ? [] : [oldPath]));
  const readFormer = (file) => decodeText(readFromTree(root, base, file) ?? Buffer.alloc(0), file);
  const files = [...after.files.filter((file) => !changed.has(file)), ...former];
  return { after, before: viewOf(files, (file) => former.has(file) ? readFormer(file) : after.read(file)) };
}
export async function inFile(view, file, check) {
  try {
    return await check(file, view.read(file));
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
}
export async function inEach(view, files, check) {
  const problems = [];
  for (const file of files) problems.push(...await inFile(view, file, check));
  return problems;
}
export async function newProblems({ before, after }, check) {
  const problems = await check(after);
  const withoutLine = (problem) => problem.replace(/:\d+:/, ":");
  const old = new Set(problems.length > 0 ? (await check(before)).map(withoutLine) : []);
  return problems.filter((problem) => !old.has(withoutLine(problem)));
}
export function resolveFrom(folder, name) {
  const resolved = path.posix.join(folder, name).replace(/(.)\/$/, "$1");
  return /^[/~]|[:$\\]/.test(name) || /^\.\.(\/|$)/.test(resolved) ? void 0 : resolved;
}
