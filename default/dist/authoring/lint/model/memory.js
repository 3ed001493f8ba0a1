// Generated from scripts/authoring/lint/model/memory.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isMarkdown } from "./paths.js";
export const MAX_IMPORT_HOPS = 4;
const ENTRY = /[\\/](CLAUDE(\.local)?|AGENTS)\.md$/;
const IMPORT = /@(?<=(?:^|[\s*[|])@)((?:\\ |[^\s\\*\]|`])+)/g;
export function readMemory(store, found, rules, isAside) {
  const isEntry = (file) => {
    const dir = path.dirname(file);
    const isOfSkill = dir !== store.root && (found.claimed.has(path.join(dir, "SKILL.md")) || found.docAt(file).isPrompt);
    return !isOfSkill && !isAside(/^(docs?|tests?)$/.test(path.basename(dir)) ? dir : file);
  };
  const entries = [...found.markdownFiles.filter((file) => ENTRY.test(file) && isEntry(file)).map(found.docAt), ...rules];
  const read = (doc, hops) => ({ doc, hops, imports: importsIn(doc, store) });
  const memory = new Map(entries.map((doc) => [doc.file, read(doc, 0)]));
  for (const { hops, imports } of memory.values()) {
    for (const { file } of hops < MAX_IMPORT_HOPS ? imports : []) {
      if (!memory.has(file) && isMarkdown(file) && store.disk.has(file)) memory.set(file, read(found.docAt(file), hops + 1));
    }
  }
  return memory;
}
function importsIn({ file, markdown }, { disk }) {
  return markdown.find(IMPORT).flatMap(({ 1: typed = "", index: at }) => {
    if (!/^[\w.]/.test(typed) || markdown.settingAt(at) !== "prose") return [];
    const resolved = (name) => path.resolve(path.dirname(file), name.replaceAll("\\ ", " "));
    const whole = typed.replace(/#.*/, "");
    const written = disk.has(resolved(whole)) ? whole : whole.replace(/[.,;:!?)]{1,8}$/, "");
    return [{ at, written, file: resolved(written) }];
  });
}
