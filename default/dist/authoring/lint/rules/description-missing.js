// Generated from scripts/authoring/lint/rules/description-missing.ts by `npm run compile`. Do not edit.
import { closestMatch } from "../../../shared/similarity.js";
import { skillHead } from "../examples.js";
import { isTrue, spelt } from "../model/values.js";
import { isStrayDocument } from "./stray-document.js";
export const rule = {
  id: "description-missing",
  severity: "error",
  description: "No description. A plugin's skill is then not listed to the model, and an agent is never chosen. For a plugin's command, which the user can still type, and a project's skill, this is a warning.",
  bad: skillHead("name: deploy"),
  good: skillHead("name: deploy\ndescription: Use when deploying."),
  *check({ components, profile }) {
    for (const component of components) {
      const {
        file,
        source,
        frontmatter: { state, data }
      } = component.doc;
      if (source.unreadable || isStrayDocument(component) || state !== "read" && state !== "absent") continue;
      const isPortable = profile === "agentskills" && component.kind === "skill";
      if (isPortable && state === "read" || Object.keys(data).some((key) => key !== "description" && closestMatch(key, ["description"])))
        continue;
      if (spelt(data.description).trim() !== "") continue;
      const outcome = isPortable ? { message: "the Agent Skills spec needs one" } : outcomeFor(component);
      const lack = state === "absent" ? "no frontmatter and so no description" : "no description";
      if (outcome)
        yield { file, ...outcome, message: `It has ${lack}: ${outcome.message}.`, mend: 'Add a "description" that says when to use it.' };
    }
  }
};
function outcomeFor({
  kind,
  plugin,
  doc: {
    frontmatter: { data }
  }
}) {
  const isProject = plugin.type === "project";
  if (kind === "agent") return { message: isProject ? "the client skips this agent" : "the model cannot tell when to use this agent" };
  if (isTrue(data["disable-model-invocation"]) || isProject && kind === "command") return void 0;
  if (isProject || data.when_to_use) return { message: "the body's first line is listed instead", severity: "warning" };
  return { message: `the client does not list this ${kind} to the model`, severity: kind === "command" ? "warning" : "error" };
}
