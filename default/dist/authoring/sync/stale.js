// Generated from scripts/authoring/sync/stale.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { foldersWith, importFrom } from "../../shared/commands.js";
import { InputError } from "../../shared/errors.js";
import { markdownFiles, PLUGIN_FOLDERS } from "./files.js";
const REGION = /^(<!-- ring:begin ([\w/-]+) -->\n)[^]*?^(<!-- ring:end \2 -->)$/gm;
const PATTERN_LINK = /\$\{CLAUDE_PLUGIN_ROOT\}\/shared-patterns\/([\w-]+)\.md/g;
export function findRingCheckout(cwd) {
  for (let dir = cwd; dir !== path.dirname(dir); dir = path.dirname(dir)) {
    if ([".claude-plugin/marketplace.json", "shared-patterns"].every((file) => fs.existsSync(path.join(dir, file)))) return dir;
  }
  throw new InputError("`ring sync` maintains Ring's own checkout, and this folder is not in one.");
}
export async function staleFiles(root, only) {
  const read = (file) => fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), "utf8") : void 0;
  const due = /* @__PURE__ */ new Map();
  const regions = /* @__PURE__ */ new Map();
  for (const folder of only ?? foldersWith("derived")) {
    if (!foldersWith("derived").includes(folder))
      throw new InputError(`--only takes ${foldersWith("derived").join(", ")}; not "${folder}".`);
    for (const derived of await (await importFrom(folder, "derived")).derive(root)) {
      if ("file" in derived) due.set(derived.file, derived.content);
      else regions.set(derived.region, derived.content);
    }
  }
  const fill = (file, text) => text.replace(REGION, (whole, begin, name, end) => {
    const pattern = read(`shared-patterns/${name}.md`);
    const content = regions.get(name) ?? (pattern && fill(`shared-patterns/${name}.md`, pattern));
    if (content === void 0 && !only) throw new InputError(`${file}: nothing provides the region "${name}".`);
    return content === void 0 ? whole : `${begin}${content.trim()}
${end}`;
  });
  const isCopy = (file) => file.split("/")[1] === "shared-patterns";
  const files = markdownFiles(root);
  for (const copy of files.filter(isCopy)) due.set(copy, void 0);
  for (const file of /* @__PURE__ */ new Set([...files.filter((name) => !isCopy(name)), ...[...due.keys()].filter((name) => due.get(name))])) {
    const text = fill(file, due.get(file) ?? read(file) ?? "");
    due.set(file, text);
    const [plugin = ""] = file.split("/");
    for (const [, name] of PLUGIN_FOLDERS.includes(plugin) ? text.matchAll(PATTERN_LINK) : []) {
      const source = `shared-patterns/${name}.md`;
      const pattern = read(source);
      if (pattern === void 0) throw new InputError(`${file} names ${source}, which does not exist.`);
      due.set(`${plugin}/${source}`, `<!-- Copied from ${source} by \`ring sync\`. Edit it there. -->
${fill(source, pattern)}`);
    }
  }
  return new Map([...due].filter(([file, content]) => read(file) !== content));
}
