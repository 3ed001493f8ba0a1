// Generated from scripts/authoring/lint/model/workflows.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { oncePer } from "../caches.js";
import { declaredPaths } from "./plugins.js";
const TOKEN = /\s+|\/\/.*|\/\*[^]*?\*\/|("(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|`(?:[^`\\]|\\[^])*`|-?[\w$.]+|[^])/gy;
export function workflowFiles(plugin, { disk }) {
  const declared = declaredPaths(plugin, "workflows").map(({ file }) => file);
  const places = declared.length > 0 ? declared : [`${plugin.dir}${path.sep}workflows`];
  return places.filter(disk.has).flatMap((place) => disk.isFolder(place) ? disk.entries(place).map(({ name }) => path.join(place, name)) : [place]).filter((file) => /\.[cm]?[jt]s$/.test(file));
}
function* tokensIn(text, from) {
  for (const { 1: token, index } of text.slice(from).matchAll(TOKEN)) if (token !== void 0) yield { token, at: from + index };
}
export const metaOf = oncePer(({ text }) => {
  const declaration = /^[ \t]*export\s+const\s+meta\b[^=\n]*=/m.exec(text);
  const meta = { at: -1, isFirst: false, texts: /* @__PURE__ */ new Map() };
  if (!declaration) return meta;
  meta.at = declaration.index + declaration[0].indexOf("export");
  meta.isFirst = tokensIn(text, /^#!.*/.exec(text)?.[0].length ?? 0).next().value?.at === meta.at;
  const open = [];
  let [previous, key] = ["", ""];
  for (const { token, at } of tokensIn(text, declaration.index + declaration[0].length)) {
    const isText = /^["'`]./s.test(token) && !/^`.*(?<!\\)\$\{/s.test(token);
    const isKey = open.at(-1) === "{" && (previous === "{" || previous === ",") && (isText || /^[\w$]+$/.test(token));
    if (token === "{" || token === "[") open.push(token);
    else if (token === "}" || token === "]") open.pop();
    else if (isKey) key = isText ? token.slice(1, -1) : token;
    else if (!isText && !/^([,:]|-?[\d.]+|true|false|null)$/.test(token)) return { ...meta, computedAt: at };
    else if (isText && open.length === 1) meta.texts.set(key, token.slice(1, -1));
    if (open.length === 0) break;
    previous = token;
  }
  return meta;
});
