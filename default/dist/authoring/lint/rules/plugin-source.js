// Generated from scripts/authoring/lint/rules/plugin-source.ts by `npm run compile`. Do not edit.
import { manifest, marketplace } from "../examples.js";
import { contains } from "../model/paths.js";
import { bareSourceRoot, sourceFolder } from "../model/plugins.js";
import { spelt } from "../model/values.js";
import { faultOnDisk } from "../refs/fixes.js";
import { quoted } from "../rule.js";
export const rule = {
  id: "plugin-source",
  severity: "error",
  description: "An entry whose source folder is missing, lies outside the marketplace, or is written without `./`. The plugin cannot be installed.",
  given: manifest({}, "kit/"),
  bad: marketplace([{ name: "kit", source: "./plugins/kit" }]),
  good: marketplace([{ name: "kit", source: "./kit" }]),
  *check(workspace) {
    for (const market of workspace.marketplaces) {
      for (const entry of market.entries) {
        const fault = faultOf(market, entry, workspace);
        const message = `The source ${quoted(spelt(entry.data.source))} ${fault?.message}.`;
        if (fault) yield { ...fault, file: entry.file, at: entry.valueAt(["source"]), message };
      }
    }
  }
};
function faultOf(market, entry, workspace) {
  const folder = sourceFolder(market, entry);
  if (folder === void 0) return void 0;
  const source = spelt(entry.data.source);
  if (/^(\w+:\/\/|git@)/.test(source))
    return { message: "is a URL, and text here means a folder", fix: 'Write { "source": "url", "url": \u2026 }.' };
  if (!contains(market.dir, folder)) return { message: "lies outside the marketplace", fix: "Move the plugin in, or give a git source." };
  const fault = faultOnDisk(folder, "folder", workspace);
  if (fault) return fault;
  if (!workspace.disk.isFolder(folder)) return { message: "is a file", fix: "Name the plugin's folder." };
  if (workspace.isGitIgnored(folder)) return { message: "is ignored by git", fix: "Commit the folder." };
  if (source === "." || source.startsWith("./") || bareSourceRoot(market, source) !== void 0) return void 0;
  return { message: 'must start with "./"', fix: `Write "./${source}".`, autofix: entry.replace(["source"], `./${source}`) };
}
