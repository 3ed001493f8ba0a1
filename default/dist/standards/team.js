// Generated from scripts/standards/team.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../shared/atomic-file.js";
import { CONFIG_FILE, readConfig } from "../project/config.js";
import { InputError } from "../shared/errors.js";
import { s } from "../shared/schema.js";
import { sha256 } from "../shared/sha256.js";
import { closestMatch } from "../shared/similarity.js";
import { readText } from "../shared/text-file.js";
import { isInside, ringDir } from "../shared/workspace.js";
import { AGENTS, bareAgentName } from "./agents.js";
import { download, MAX_STANDARD_BYTES } from "./download.js";
import { findProjectRules, withImports } from "./project-rules.js";
export const PROJECT_RULES_ID = "project-rules";
export const documentSchema = s.object({
  id: s.string({ pattern: "^[a-z0-9-]+$" }),
  /** A path, or a URL without its query, which may hold a token. */
  origin: s.string(),
  /** Everyone by default. */
  agents: s.optional(s.array(s.string())),
  /** Absent when it could not be loaded. */
  text: s.optional(s.string()),
  warning: s.optional(s.string())
});
export function teamStandardsAtHand(root) {
  return entriesOf(root).map(({ url, ...entry }) => {
    if (!url) return entry;
    const text = readLastCopy(root, url)?.text;
    return text ? { ...entry, text } : { ...entry, warning: `${entry.origin} was never fetched. Run \`ring standards fetch\`.` };
  });
}
export function fetchTeamStandards(root, only) {
  const entries = entriesOf(root).filter(({ id }) => only === void 0 || id === only.toLowerCase());
  if (only !== void 0 && entries.length === 0) throw new InputError(`${CONFIG_FILE} names no standard with the id "${only}".`);
  const downloads = /* @__PURE__ */ new Map();
  const resolve = async ({ url, ...entry }) => {
    if (!url) return entry;
    const pending = downloads.get(url) ?? download(url);
    downloads.set(url, pending);
    const result = await pending;
    if ("text" in result) {
      ringDir(root, "standards");
      writeAtomic(lastCopyFile(root, url), result.text);
      return { ...entry, text: result.text };
    }
    const failure = `Could not fetch ${entry.origin} (${result.problem}).`;
    const copy = readLastCopy(root, url);
    if (copy) return { ...entry, text: copy.text, warning: `${failure} Using the copy of ${copy.date}.` };
    return { ...entry, warning: `${failure} There is no earlier copy, so agents work without it.` };
  };
  return Promise.all(entries.map(resolve));
}
export function readProjectRules(root) {
  const file = findProjectRules(root);
  return file === void 0 ? void 0 : { id: PROJECT_RULES_ID, origin: file, text: withImports(root, file, readLocal(root, file, file)) };
}
function entriesOf(root) {
  const ids = /* @__PURE__ */ new Set();
  return (readConfig(root).standards ?? []).map((listed, index) => {
    const at = `${CONFIG_FILE}: standards[${index}]`;
    const entry = typeof listed !== "string" ? listed : /^[a-z]+:\/\//i.test(listed) ? { url: listed } : { path: listed };
    if (entry.path === void 0 === (entry.url === void 0)) throw new InputError(`${at} needs either "path" or "url".`);
    const origin = entry.path?.replaceAll("\\", "/") ?? publicUrl(entry.url ?? "", at);
    const text = entry.path === void 0 ? void 0 : readLocal(root, origin, `${at} (${origin})`);
    if (text?.trim() === "") throw new InputError(`${at} (${origin}) is empty.`);
    return { id: uniqueId(origin, ids), origin, agents: entry.agents?.map((name) => knownAgent(name, at)), text, url: entry.url };
  });
}
function publicUrl(url, at) {
  const parsed = URL.canParse(url) ? new URL(url) : void 0;
  if (!parsed || !/^https?:$/.test(parsed.protocol)) throw new InputError(`${at} is not an http or https URL.`);
  if (parsed.username || parsed.password) throw new InputError(`${at} contains credentials. Give a private standard by path.`);
  return parsed.origin + parsed.pathname;
}
function uniqueId(origin, taken) {
  const name = path.posix.parse(origin).name.toLowerCase().replace(/[^a-z0-9]+/g, "-").slice(0, 40).replace(/^-|-$/g, "");
  const base = `team-${name || "standard"}`;
  let id = base;
  for (let number = 2; taken.has(id); number++) id = `${base}-${number}`;
  taken.add(id);
  return id;
}
function knownAgent(typed, at) {
  const name = bareAgentName(typed);
  if (AGENTS.includes(name)) return name;
  const meant = closestMatch(name, AGENTS);
  const hint = meant ? `Did you mean ${meant}?` : `Use ${AGENTS.join(", ")}.`;
  throw new InputError(`${at}: "${typed}" is not an agent that gets standards. ${hint}`);
}
function readLocal(root, relative, label) {
  const file = path.resolve(root, relative);
  const real = fs.existsSync(file) ? fs.realpathSync(file) : void 0;
  if (real && !isInside(fs.realpathSync(root), real) && !/\.(md|markdown)$/i.test(real)) {
    throw new InputError(`${label} lies outside the project, where Ring reads only Markdown (.md) files.`);
  }
  return readText(file, { label, maxBytes: MAX_STANDARD_BYTES });
}
function lastCopyFile(root, url) {
  return path.join(root, ".ring", "standards", `${sha256(url).slice(0, 16)}.md`);
}
function readLastCopy(root, url) {
  const file = lastCopyFile(root, url);
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return stats && { text: readText(file), date: stats.mtime.toISOString().slice(0, 10) };
}
