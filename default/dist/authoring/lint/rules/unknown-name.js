// Generated from scripts/authoring/lint/rules/unknown-name.ts by `npm run compile`. Do not edit.
import { closestMatch } from "../../../shared/similarity.js";
import { agent, skillBody } from "../examples.js";
import { fullName } from "../model/components.js";
import { stem } from "../model/paths.js";
import { lineAround } from "../model/source.js";
import { fits, resolutions } from "../refs/names.js";
import { isDisowned, isIllustration } from "../refs/placeholders.js";
import { didYouMean, quoted } from "../rule.js";
const KINDS = { agent: "agent", skill: "skill or command", any: "skill, command or agent" };
const MODULE_PREFIXES = ["node", "bun", "npm", "jsr", "cloudflare", "astro"];
export const rule = {
  id: "unknown-name",
  severity: "error",
  description: "A name that reaches no skill, command or agent: `plugin:name`, `/plugin:name`, `subagent_type`, `Skill(\u2026)`, or the keys `skills`, `agent`, `related` and `sequence`. Other people's namespaces, placeholders, changelogs and code examples are left alone, but a fenced dispatch is checked. A plugin's agent dispatched without its prefix is a warning.",
  given: agent(),
  bad: skillBody('```\nAgent(subagent_type: "kit:cheker")\n```'),
  good: skillBody('```\nAgent(subagent_type: "kit:checker")\n```'),
  *check(workspace) {
    const warned = /* @__PURE__ */ new Set();
    for (const resolution of resolutions(workspace).filter(({ reached }) => reached.length === 0)) {
      const { doc, at, name } = resolution;
      const fault = faultOf(resolution);
      if (!fault || fault.severity === "warning" && warned.has(`${doc.file}\0${name}`)) continue;
      if (fault.severity === "warning") warned.add(`${doc.file}\0${name}`);
      yield { file: doc.file, at, ...fault };
    }
  }
};
function faultOf(resolution) {
  const { doc, at, name, form, wants, namespace, namesakes } = resolution;
  const isCall = form === "dispatch";
  if (!isCall && doc.markdown.isFenced(at)) return void 0;
  if (namespace === void 0 && !doc.isPrompt) return void 0;
  const exact = nearest(
    namesakes.filter((component) => fits(resolution, component)),
    resolution
  );
  const meant = exact ?? misspelt(resolution);
  const setting = doc.markdown.settingAt(at);
  if (setting === "comment" || setting === "code-block" && !(isCall && (namespace !== void 0 || meant))) return void 0;
  const { before, after } = lineAround(doc.source.text, at, at + name.length);
  if (form === "prose" && wants === "any" && MODULE_PREFIXES.includes(namespace ?? "")) return void 0;
  if (form === "prose" && wants === "any" && !meant && namesakes.length === 0 && !readsAsName(name, `${before} ${after}`)) return void 0;
  if ((isCall || form === "prose") && (namespace === void 0 ? isIllustration(before) : isDisowned(before))) return void 0;
  if (namespace === void 0 && exact) {
    return {
      severity: "warning",
      cause: "no prefix",
      message: `The client does not find ${quoted(name)} without its plugin's name.`,
      fix: `Write "${fullName(exact)}".`
    };
  }
  const [other] = namesakes;
  if (!exact && other)
    return {
      message: `${quoted(name)} is no ${KINDS[wants]}.`,
      fix: `"${fullName(other)}" is a${other.kind === "agent" ? "n" : ""} ${other.kind}.`
    };
  const severity = namespace === void 0 && !meant && isCall && doc.plugin?.type !== "plugin" ? "warning" : "error";
  return {
    severity,
    message: `There is no ${KINDS[wants]} ${quoted(name)}.`,
    fix: didYouMean(meant && fullName(meant), "Name one that exists.")
  };
}
function readsAsName(name, line) {
  if (name.split(":").length > 2 || /\b(scope|label|tag|permission|event|script|topic|channel|marker|prefix)s?\b/i.test(line)) return false;
  return /^[^:]*-/.test(name) || /\b(skill|(sub-?)?agent|command|invoke|dispatch|delegate|use|ask|call|load)s?\b/i.test(line);
}
function nearest(components, { doc, namespace }) {
  return components.find(({ plugin }) => plugin.name === namespace) ?? components.find(({ plugin }) => plugin === doc.plugin) ?? components[0];
}
function misspelt(resolution) {
  const { catalog, bareName, namespace, doc } = resolution;
  const plugins = catalog.plugins.filter(
    (plugin) => namespace ? [plugin.namespace, plugin.name].includes(namespace) : plugin === doc.plugin
  );
  const candidates = plugins.flatMap(({ components }) => components).filter((component) => fits(resolution, component));
  const closest = closestMatch(
    bareName,
    candidates.map(({ names: [name] }) => name)
  );
  return candidates.find((component) => stem(component.doc.file) === bareName) ?? candidates.find(({ names: [name] }) => name === closest);
}
