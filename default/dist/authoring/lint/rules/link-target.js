// Generated from scripts/authoring/lint/rules/link-target.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { relativePath } from "../../../shared/workspace.js";
import { skillBody } from "../examples.js";
import { ancestors, contains } from "../model/paths.js";
import { ignoredByGit, mendForMissing } from "../refs/mends.js";
import { faultyPaths } from "../refs/targets.js";
import { quoted } from "../rule.js";
export const rule = {
  id: "link-target",
  severity: "error",
  description: "A relative link or image whose file does not exist, or is ignored by git and so is missing after install. A link in a skill's reference that works only from the skill's folder is a warning, and so is one that looks like a page of a site.",
  given: { "skills/deploy/references/rollback.md": "# Rollback\n" },
  bad: skillBody("Read [how to roll back](rollback.md)."),
  good: skillBody("Read [how to roll back](references/rollback.md)."),
  *check(workspace) {
    for (const target of faultyPaths(workspace)) {
      const { doc, at, via, fault } = target;
      if (via !== "link") continue;
      if (fault === "missing") yield { file: doc.file, at, ...missing(target, workspace) };
      if (fault === "ignored") yield ignoredByGit(target);
    }
  }
};
function missing({ doc, at, written, file }, workspace) {
  const { disk, root } = workspace;
  const [here, location] = [path.dirname(doc.file), written.replace(/[#?].*/, "")];
  const skillDir = ancestors(here).find((dir) => contains(root, dir) && disk.has(path.join(dir, "SKILL.md")));
  const fromSkill = skillDir === void 0 || skillDir === here ? void 0 : path.resolve(skillDir, location);
  if (fromSkill === void 0 || !disk.has(fromSkill)) {
    const [, folder] = /^([\w-]+)\/[^.]+$/.exec(location) ?? [];
    const severity = folder !== void 0 && !disk.has(path.join(here, folder)) ? "warning" : "error";
    return { severity, message: `${quoted(written)} does not exist.`, mend: mendForMissing(file, workspace) };
  }
  const text = relativePath(here, fromSkill);
  const fix = doc.source.text.startsWith(location, at) ? { start: at, end: at + location.length, text } : void 0;
  return {
    severity: "warning",
    message: `${quoted(written)} exists from the skill's folder, but not from this file.`,
    mend: `Write "${text}".`,
    fix
  };
}
