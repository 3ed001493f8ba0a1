// Generated from scripts/authoring/lint/rules/component-name.ts by `npm run compile`. Do not edit.
import { skillHead } from "../examples.js";
import { fullName } from "../model/components.js";
import { textField } from "../model/json.js";
import { quoted } from "../rule.js";
export const rule = {
  id: "component-name",
  severity: "error",
  description: "A `name` with a namespace of its own. The client puts the name of `plugin.json` in front, so `name: team:deploy` does not make `/team:deploy`. Also a project's agent that the client skips for its name.",
  bad: skillHead("name: team:deploy\ndescription: Use when deploying."),
  good: skillHead("name: deploy\ndescription: Use when deploying."),
  *check({ parsed }) {
    for (const component of parsed) {
      const { file, frontmatter } = component.doc;
      const fault = faultOf(component, textField(frontmatter, "name"));
      if (fault) yield { file, at: frontmatter.valueAt(["name"]), ...fault };
    }
  }
};
function faultOf(component, name) {
  const { kind, plugin, doc } = component;
  if (plugin.type === "project") {
    if (kind !== "agent" || (name === void 0 ? doc.frontmatter.data.description === void 0 : !/^-|:/.test(name))) return void 0;
    return {
      message: 'The client skips an agent whose name is missing, starts with "-" or holds ":".',
      fix: "Give it a name in kebab-case."
    };
  }
  if (name === void 0 || !name.includes(":") || plugin.type === "loose") return void 0;
  if (kind !== "agent" && name.startsWith(`${plugin.namespace}:`)) return void 0;
  const [prefix] = name.split(":");
  return {
    cause: prefix,
    message: `This ${kind} is called ${quoted(fullName(component))}, and ${quoted(name)} does not reach it.`,
    fix: `Drop "${prefix}:" from the name. The "name" in plugin.json sets the prefix.`
  };
}
