// Generated from scripts/authoring/lint/model/store.ts by `npm run compile`. Do not edit.
import { oncePer } from "../caches.js";
import { Markdown } from "../markdown/document.js";
import { openDisk } from "./disk.js";
import { readFrontmatter } from "./frontmatter.js";
import { readJsonFile } from "./json.js";
import { gitRootOf } from "./paths.js";
import { readSource } from "./source.js";
import { walk } from "./walk.js";
const jsonOf = oncePer(readJsonFile);
export const parsedMarkdown = oncePer((source) => {
  const frontmatter = readFrontmatter(source);
  return { frontmatter, markdown: new Markdown(source.text, frontmatter.bodyAt) };
});
export function openStore(root, targets) {
  const disk = openDisk(root);
  const sources = /* @__PURE__ */ new Map();
  const sourceAt = (file) => {
    let source = sources.get(file);
    if (!source) sources.set(file, source = readSource(file));
    return source;
  };
  return {
    ...walk(root, targets, disk),
    root,
    top: gitRootOf(root) ?? root,
    disk,
    sources,
    sourceAt,
    jsonAt: (file) => jsonOf(sourceAt(file))
  };
}
