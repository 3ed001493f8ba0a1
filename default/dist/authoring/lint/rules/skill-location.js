// Generated from scripts/authoring/lint/rules/skill-location.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { skillHead, withFrontmatter } from "../examples.js";
import { skillFolders } from "../model/components.js";
import { ancestors, below, contains } from "../model/paths.js";
export const rule = {
  id: "skill-location",
  severity: "error",
  description: "A skill where the client does not look: `skill.md` in another letter case, a folder too deep, a loose file in `skills/`, or components inside `.claude-plugin/`. It is not loaded.",
  bad: { "skills/ops/deploy/SKILL.md": withFrontmatter("description: Use when deploying.") },
  good: skillHead("description: Use when deploying."),
  *check(workspace) {
    for (const doc of workspace.docs) {
      const fault = doc.plugin && !workspace.isLoaded(doc.file) ? faultOf(doc, doc.plugin, workspace) : void 0;
      if (fault) yield { file: doc.file, ...fault, message: `The client does not load this: ${fault.message}.` };
    }
  }
};
function faultOf({ file, frontmatter }, plugin, { disk }) {
  const name = path.basename(file);
  if (/^\.claude-plugin\/(skills\/.*SKILL|(agents|commands)\/.*)\.md$/.test(below(plugin.dir, file))) {
    return { message: "it is inside .claude-plugin", mend: "Move its folder to the plugin's root." };
  }
  const miscased = { message: `its name is ${name}`, mend: "Rename it to SKILL.md." };
  if (path.dirname(file) === plugin.dir)
    return plugin.type === "loose" && /^skill\.md$/i.test(name) && name !== "SKILL.md" ? miscased : void 0;
  const folder = skillFolders(plugin).find((dir) => contains(dir, file));
  if (folder === void 0) return void 0;
  const holdsSkill = (dir) => disk.has(path.join(dir, "SKILL.md")) && path.join(dir, "SKILL.md") !== file;
  const depth = below(folder, file).split("/").length;
  if (name === "SKILL.md" && depth === 2 && holdsSkill(folder) && path.basename(folder) === "skills") {
    return { message: "the SKILL.md directly in skills/ hides it", mend: "Move that file to a folder of its own." };
  }
  if (ancestors(path.dirname(file)).some((dir) => contains(folder, dir) && holdsSkill(dir))) return void 0;
  const looksLikeSkill = /^skills?\.md$/i.test(name) || frontmatter.data.name !== void 0 && frontmatter.data.description !== void 0;
  if (!looksLikeSkill) return void 0;
  if (depth === 1) return { message: "it has no folder of its own", mend: "Move it to skills/NAME/SKILL.md." };
  if (depth === 2) return /^skills?\.md$/i.test(name) || disk.entries(path.dirname(file)).length === 1 ? miscased : void 0;
  if (!/^skill\.md$/i.test(name)) return void 0;
  return { message: "skills are found one folder deep only", mend: 'Move it up, or list its parent folder under "skills" in plugin.json.' };
}
