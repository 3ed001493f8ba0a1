// Generated from scripts/authoring/lint/model/reach.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { oncePer } from "../caches.js";
import { ancestors, below, decoded, isHistory } from "./paths.js";
import { lineAround } from "./source.js";
const FILE = /\.md\b(?<=([^\s"'`()[\]|,;:=<>*]{1,300})\.md)/g;
const FOLDER = /\/(?![\w./-])(?<=([\w./-]{1,200})\/)/g;
const BASE = /^@?(\$?\{?\w+\}|\$\w+)?\/|^@/;
const REPOSITORY_URL = /^\/\/.*?\/(?:main|master|HEAD)\/(.*)/;
const SENDS_THERE = /\]\($|\b(read|see|follow|consult|refer|load|fetch)/i;
const pathsIn = oncePer(
  ({ text }) => Array.from(text.matchAll(FILE), ({ 0: ending, 1: stem = "", index }) => ({ written: decoded(stem + ending), at: index - stem.length }))
);
const foldersIn = oncePer(({ text }) => [
  ...new Set(Array.from(text.matchAll(FOLDER), ([, name = ""]) => name.replace(/^\//, "")))
]);
export function reachedFrom(loaded, store, found) {
  const known = new Set(found.markdownFiles);
  const reached = new Set(loaded);
  for (const file of reached) {
    const doc = found.docAt(file);
    if (!doc.isPrompt && !loaded.has(file)) continue;
    for (const next of namedBy(doc, known, store, found)) {
      if (!reached.has(next) && (!isHistory(below(store.root, next)) || /[\\/]references?[\\/]/.test(next))) reached.add(next);
    }
  }
  return reached;
}
function namedBy({ file, source, plugin }, known, { top }, { claimed, filesUnder, docAt }) {
  const [here, paths] = [path.dirname(file), pathsIn(source)];
  const isSkill = file.endsWith(`${path.sep}SKILL.md`);
  if (paths.length === 0 && !isSkill) return [];
  const skill = isSkill ? here : ancestors(here).find((dir) => claimed.has(`${dir}${path.sep}SKILL.md`));
  const material = skill === void 0 ? [] : filesUnder(skill);
  const files = paths.flatMap(({ written, at }) => {
    const inRepository = REPOSITORY_URL.exec(written)?.[1];
    const relative = inRepository ?? written.replace(BASE, "");
    const farther = !written.includes("/") ? [] : plugin?.type === "project" ? [plugin.dir, path.dirname(plugin.dir)] : [plugin?.dir, top];
    const bases = inRepository === void 0 ? [here, skill, ...farther] : [top];
    for (const base of bases) {
      const target = base && path.join(base, relative);
      if (target && known.has(target))
        return docAt(target).isPrompt || SENDS_THERE.test(lineAround(source.text, at).before) ? [target] : [];
    }
    return material.filter((own) => own.endsWith(path.sep + path.basename(relative)));
  });
  const unnamed = isSkill ? material.filter((own) => path.dirname(own) !== here && !files.includes(own)) : [];
  const folders = unnamed.length > 0 ? foldersIn(source).map((name) => path.join(here, name)) : [];
  return [...files, ...unnamed.filter((own) => folders.includes(path.dirname(own)))];
}
