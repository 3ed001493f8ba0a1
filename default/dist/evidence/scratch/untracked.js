// Generated from scripts/evidence/scratch/untracked.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { git, splitNul } from "../../git/git.js";
import { isFolder } from "../../shared/is-folder.js";
import { isInside } from "../../shared/workspace.js";
const MAX_COPIED_BYTES = 300 * 1024 * 1024;
const BYTES_PER_FILE = 16 * 1024;
const CACHES = /^(\.(git|ring|claude|cache|vite|vite-temp|vitest|tmp|turbo|nx|tox|nox|nyc_output|\w+_cache)|__pycache__|.*\.tsbuildinfo)$/;
export function bringUntracked(tops) {
  const { from, to } = tops;
  const list = (...args) => splitNul(git(from, ["ls-files", "-z", ...args])).map((file) => file.replace(/\/$/, ""));
  const ignored = list("--others", "--ignored", "--exclude-standard", "--directory");
  const staged = list("--stage").map((row) => ({ mode: row.slice(0, 6), file: row.slice(row.indexOf("	") + 1) }));
  const submodules = staged.filter(({ mode }) => mode === "160000").map(({ file }) => file);
  const packages = ["package.json", ...list("--cached", "--others", "--exclude-standard", "--exclude=node_modules", "*/package.json")];
  const installed = [...packages.map((file) => path.join(path.dirname(file), "node_modules")), ".venv", "venv", ...ignored];
  for (const entry of installed) linkInstalled(tops, entry);
  linkPackagesAbove(tops);
  for (const { mode, file } of staged) if (mode === "120000") repointLink(tops, path.join(to, file));
  const wanted = [...submodules, ...ignored].filter((entry) => !entry.split("/").some((name) => CACHES.test(name)));
  const sized = wanted.map((entry) => ({ entry, bytes: sizeOf(path.join(from, entry), MAX_COPIED_BYTES) }));
  let left = MAX_COPIED_BYTES;
  const tooLarge = [];
  for (const { entry, bytes } of sized.sort((a, b) => a.bytes - b.bytes)) {
    left -= bytes;
    if (left < 0) tooLarge.push(entry);
    else copyEntry(tops, entry);
  }
  return tooLarge;
}
const exists = (file) => fs.lstatSync(file, { throwIfNoEntry: false }) !== void 0;
const isInstalled = (dir) => isFolder(dir) && (path.basename(dir) === "node_modules" || ["pyvenv.cfg", "conda-meta"].some((name) => exists(path.join(dir, name))));
function linkInstalled(tops, entry) {
  const [source, target] = [path.join(tops.from, entry), path.join(tops.to, entry)];
  if (!isInstalled(source) || exists(target) || !isFolder(path.dirname(target))) return;
  if (path.basename(entry) === "node_modules") linkPackages(tops, source, target);
  else link(source, target);
}
function linkPackages(tops, source, target) {
  fs.mkdirSync(target, { recursive: true });
  for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
    const [original, copy] = [path.join(source, entry.name), path.join(target, entry.name)];
    if (CACHES.test(entry.name) || !fs.existsSync(original)) continue;
    if (/^(@|\.bin$)/.test(entry.name) && isFolder(original)) linkPackages(tops, original, copy);
    else if (entry.isFile()) fs.copyFileSync(original, copy);
    else link(entry.isSymbolicLink() ? inCopy(tops, fs.realpathSync(original)) : original, copy, isFolder(original));
  }
}
function linkPackagesAbove(tops) {
  for (let dir = path.dirname(tops.from); dir !== path.dirname(dir); dir = path.dirname(dir)) {
    const source = path.join(dir, "node_modules");
    if (isFolder(source)) return linkPackages(tops, source, path.join(tops.to, "..", "node_modules"));
  }
}
function inCopy({ from, to }, file) {
  const relative = path.relative(from, file);
  return isInside(from, file) && !relative.split(path.sep).includes("node_modules") ? path.join(to, relative) : file;
}
function repointLink(tops, file) {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const text = fs.readlinkSync(file);
  if (!path.isAbsolute(text) || inCopy(tops, text) === text) return;
  fs.unlinkSync(file);
  link(inCopy(tops, text), file, isFolder(text));
}
function link(source, target, toFolder = true) {
  if (toFolder || process.platform !== "win32") fs.symlinkSync(source, target, "junction");
  else if (fs.existsSync(source)) fs.copyFileSync(source, target);
}
function sizeOf(file, limit) {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return (stats?.size ?? 0) + BYTES_PER_FILE;
  let bytes = 0;
  for (const name of isInstalled(file) ? [] : namesIn(file)) if (bytes <= limit) bytes += sizeOf(path.join(file, name), limit - bytes);
  return bytes;
}
function namesIn(dir) {
  return isReadable(dir) ? fs.readdirSync(dir).filter((name) => !CACHES.test(name)) : [];
}
function isReadable(file) {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}
function copyEntry(tops, entry) {
  const [source, target] = [path.join(tops.from, entry), path.join(tops.to, entry)];
  if (tops.leftOut.has(source) || !isReadable(source) || exists(target) && !fs.lstatSync(target).isDirectory()) return;
  const stats = fs.lstatSync(source);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  if (isInstalled(source)) linkInstalled(tops, entry);
  else if (stats.isDirectory()) for (const name of namesIn(source)) copyEntry(tops, path.join(entry, name));
  else if (exists(target)) return;
  else if (stats.isSymbolicLink()) link(inCopy(tops, fs.realpathSync(source)), target, isFolder(source));
  else if (stats.isFile()) {
    fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
    fs.utimesSync(target, stats.atime, stats.mtime);
  }
}
