// Generated from scripts/authoring/lint/rules/unknown-key.ts by `npm run compile`. Do not edit.
import { closestMatch } from "../../../shared/similarity.js";
import { skillHead } from "../examples.js";
import { isTool } from "../model/tools.js";
import { spelt } from "../model/values.js";
import { didYouMean, quoted } from "../rule.js";
import { frontmatterSchema } from "../schemas/frontmatter.js";
import { HOOK_EVENTS } from "../schemas/hooks.js";
import { MANIFEST_SCHEMAS } from "../schemas/manifests.js";
import { unknownKeys } from "../schemas/unknown-keys.js";
const DESCRIPTIVE = /^(_|\$|\/\/|x-)|^(id|name|title|label|description|comments?|notes?|version|author|license|metadata)$/i;
const MISPLACED = new Map([
  ["mcpServers", "Move the servers to .mcp.json."],
  ["allowedTools", 'List them under "permissions.allow".'],
  ["disallowedTools", 'List them under "permissions.deny".'],
  ["ignorePatterns", 'Write Read(\u2026) rules under "permissions.deny".'],
  ["customInstructions", "Move the text to CLAUDE.md."],
  ...["allow", "ask", "deny", "defaultMode", "additionalDirectories"].map((key) => [key, 'Move it under "permissions".'])
]);
const SWITCH = /^(enable|disable|show|skip|auto)[A-Z]|[a-z]Enabled$/;
const UNUSED = ["version", "license", "compatibility", "metadata"];
export const rule = {
  id: "unknown-key",
  severity: "error",
  description: "A misspelt key, which the client ignores. Keys of your own are fine in frontmatter and a note in a manifest. They are a warning where they look like a setting of a hook or a project, and an error in a skill under the `agentskills` profile.",
  fixable: true,
  bad: skillHead("description: Use when deploying.\ndisable_model_invocation: true"),
  good: skillHead("description: Use when deploying.\ndisable-model-invocation: true"),
  *check({ headed, manifests, profile, inScope }) {
    for (const each of headed.filter(({ kind }) => kind !== "rule")) {
      for (const unknown of unknownKeys(frontmatterSchema(each.kind, profile), each.doc.frontmatter.data))
        yield* inFrontmatter(each, unknown);
    }
    for (const manifest of manifests.filter(({ json }) => inScope(json.file))) {
      const { json, type } = manifest;
      for (const unknown of unknownKeys(MANIFEST_SCHEMAS[type], json.data)) {
        const verdict = inManifest(manifest, unknown);
        if (verdict)
          yield { file: json.file, at: json.keyAt(unknown.path), message: `The client ignores ${quoted(unknown.key)}.`, ...verdict };
      }
    }
  }
};
function inManifest({ json, type }, { path, key, meant, forbidden }) {
  if (forbidden) return { fix: `With it, the plugin fails to load. ${didYouMean(meant, "Remove it.")}` };
  const isConfig = type === "hooks" || type === "settings";
  if (isConfig && path.length === 1 && HOOK_EVENTS.includes(key)) {
    return type === "hooks" && json.data.hooks === void 0 ? void 0 : { fix: 'Move the event under "hooks".' };
  }
  const moved = type === "settings" && path.length === 1 ? MISPLACED.get(key) : void 0;
  if (moved) return { fix: moved, severity: "warning" };
  if (isConfig && DESCRIPTIVE.test(key)) return void 0;
  if (meant && !DESCRIPTIVE.test(key)) return { fix: didYouMean(meant, "") };
  const twin = closestMatch(
    key,
    Object.keys(json.data).filter((other) => other !== key)
  );
  if (type === "settings" && path.length === 1 && twin) return { fix: `Merge it into ${quoted(twin)}.`, severity: "warning" };
  if (typeof path.at(-2) === "number" && path.at(-3) !== "hooks" && ["if", "timeout", "async", "once"].includes(key))
    return { fix: 'Move it into each hook of the "hooks" list.', severity: "warning" };
  if (type === "settings" && SWITCH.test(key))
    return { fix: "Remove it, unless it is a switch that is not yet documented.", severity: "info" };
  if (type === "settings" || path.includes("hooks")) return { fix: "Remove it: it has no effect.", severity: "warning" };
  return { fix: isConfig ? "Remove it." : 'Remove it, or move it under "metadata".', severity: "info" };
}
function inFrontmatter({ kind, doc: { file, frontmatter, source } }, { path, key, meant, forbidden }) {
  const at = frontmatter.keyAt(path);
  const message = forbidden ? `${quoted(key)} is not in the Agent Skills spec.` : `The client ignores ${quoted(key)}.`;
  if (kind === "agent" && /^allowed[-_]?tools$/i.test(key)) return [];
  if ((kind === "skill" || kind === "command") && key === "tools" && !forbidden) {
    const namesTool = spelt(frontmatter.data.tools).split(/[\s,(]+/).some(isTool);
    if (!namesTool || frontmatter.data["allowed-tools"] !== void 0) return [];
    return [{ file, at, message: `${message} It is a key for agents.`, fix: 'Did you mean "allowed-tools"?', severity: "warning" }];
  }
  if ((meant === void 0 || UNUSED.includes(meant)) && !forbidden) return [];
  const letters = (text) => text.toLowerCase().replace(/[-_]/g, "");
  const isSameWord = meant !== void 0 && letters(meant) === letters(key) && source.text.startsWith(`${key}:`, at);
  const autofix = isSameWord ? { start: at, end: at + key.length, text: meant } : void 0;
  const value = frontmatter.data[key];
  const asksForDefault = meant === "user-invocable" && value === true || meant === "disable-model-invocation" && value === false;
  return [
    {
      file,
      at,
      message,
      severity: asksForDefault && !forbidden ? "info" : "error",
      fix: didYouMean(meant, 'Move it under "metadata".'),
      autofix
    }
  ];
}
