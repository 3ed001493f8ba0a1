// Generated from scripts/authoring/lint/rules/description-missing.ts by `npm run compile`. Do not edit.
import path from "node:path";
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
  *check(workspace) {
    const { components, profile } = workspace;
    for (const component of components) {
      const { file, source, frontmatter } = component.doc;
      const { state, data } = frontmatter;
      if (source.unreadable || isStrayDocument(component) || state !== "read" && state !== "absent") continue;
      const isPortable = profile === "agentskills" && component.kind === "skill";
      if (isPortable && state === "read" || Object.keys(data).some((key) => key !== "description" && closestMatch(key, ["description"])))
        continue;
      if (spelt(data.description).trim() !== "") continue;
      const outcome = isPortable ? { message: "the Agent Skills spec needs one" } : outcomeFor(component, workspace);
      const lack = state === "absent" ? "no frontmatter and so no description" : "no description";
      if (outcome)
        yield {
          file,
          at: frontmatter.keyAt(["description"]),
          ...outcome,
          message: `It has ${lack}: ${outcome.message}.`,
          fix: 'Add a "description" that says when to use it.'
        };
    }
  }
};
function outcomeFor({ kind, plugin, doc }, { isLoaded }) {
  const { data, state } = doc.frontmatter;
  if (kind !== "skill" && state === "absent" && isLoaded(path.join(plugin.dir, "SKILL.md")))
    return { message: `the client also loads this file of the skill as ${kind === "agent" ? "an agent" : "a command"}`, severity: "info" };
  const isProject = plugin.type === "project";
  if (kind === "agent") return { message: isProject ? "the client skips this agent" : "the model cannot tell when to use this agent" };
  if (isProject && (kind === "command" || isTrue(data["disable-model-invocation"]))) return void 0;
  if (isTrue(data["disable-model-invocation"]) || kind === "command" && data.description === "")
    return { message: `the client does not list this ${kind} to the model`, severity: "info" };
  if (isProject || data.when_to_use) return { message: "the body's first line is listed instead", severity: "warning" };
  return { message: `the client does not list this ${kind} to the model`, severity: kind === "command" ? "warning" : "error" };
}
