// Generated from scripts/authoring/lint/rules/link-target.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { groupBy } from "../../../shared/group-by.js";
import { relativePath } from "../../../shared/workspace.js";
import { skillBody } from "../examples.js";
import { ancestors, contains } from "../model/paths.js";
import { firstMissing, ignoredByGit, fixForMissing } from "../refs/fixes.js";
import { faultyPaths } from "../refs/targets.js";
import { quoted } from "../rule.js";
export const rule = {
  id: "link-target",
  severity: "error",
  description: "A relative link or image whose file does not exist, or is ignored by git and so is missing after install. A link in a skill's reference that works only from the skill's folder is a note, and so is one that looks like a page of a site.",
  given: { "skills/deploy/references/rollback.md": "# Rollback\n" },
  bad: skillBody("Read [how to roll back](rollback.md)."),
  good: skillBody("Read [how to roll back](references/rollback.md)."),
  *check(workspace) {
    const links = faultyPaths(workspace);
    const keyOf = ({ doc, file }) => `${doc.file} ${path.dirname(file)}`;
    const neighbours = groupBy(links, keyOf);
    for (const target of links) {
      const { doc, at, via, fault } = target;
      if (via !== "link") continue;
      const isCopied = (neighbours.get(keyOf(target))?.length ?? 0) >= 5;
      if (fault === "missing") yield { file: doc.file, at, ...missing(target, workspace), ...isCopied && { cause: keyOf(target) } };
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
    const isPage = folder !== void 0 && !disk.has(path.join(here, folder)) || !doc.isPrompt && disk.has(`${file}.md`);
    const severity = isPage ? "info" : "error";
    return {
      severity,
      cause: firstMissing(file, workspace),
      message: `${quoted(written)} does not exist.`,
      fix: fixForMissing(file, workspace)
    };
  }
  const text = relativePath(here, fromSkill);
  const autofix = doc.source.text.startsWith(location, at) ? { start: at, end: at + location.length, text } : void 0;
  return {
    severity: "info",
    cause: skillDir,
    message: `${quoted(written)} exists from the skill's folder, but not from this file.`,
    fix: `Write "${text}".`,
    autofix
  };
}
