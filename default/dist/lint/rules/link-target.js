// Generated from scripts/lint/rules/link-target.ts by `npm run compile`. Do not edit.
import { skillBody } from "../examples.js";
import { faultyPaths, mendForMissing } from "../refs/targets.js";
import { quoted } from "../rule.js";
export const rule = {
  id: "link-target",
  severity: "error",
  description: "A relative link or image whose file does not exist, or is ignored by git and so is missing after install.",
  given: { "skills/deploy/references/rollback.md": "# Rollback\n" },
  bad: skillBody("Read [how to roll back](rollback.md)."),
  good: skillBody("Read [how to roll back](references/rollback.md)."),
  *check(workspace) {
    for (const { doc, at, via, written, file, fault } of faultyPaths(workspace)) {
      if (via !== "link") continue;
      if (fault === "missing") yield { file: doc.file, at, message: `${quoted(written)} does not exist.`, mend: mendForMissing(file, workspace) };
      if (fault === "ignored") yield { file: doc.file, at, message: `Git ignores ${quoted(written)}, so it is not installed.`, mend: "Commit it." };
    }
  }
};
