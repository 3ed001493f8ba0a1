// Generated from scripts/authoring/lint/rules/letter-case.ts by `npm run compile`. Do not edit.
import { skillBody } from "../examples.js";
import { caseFix } from "../refs/fixes.js";
import { faultyPaths } from "../refs/targets.js";
import { quoted } from "../rule.js";
export const rule = {
  id: "letter-case",
  severity: "error",
  description: "A path in the wrong letter case. It works on macOS and Windows, and fails on Linux. The finding is the same on all three.",
  fixable: true,
  given: { "skills/deploy/steps.md": "# Steps\n" },
  bad: skillBody("Follow [the steps](Steps.md)."),
  good: skillBody("Follow [the steps](steps.md)."),
  *check(workspace) {
    for (const target of faultyPaths(workspace).filter(({ fault }) => fault === "case")) {
      const actual = workspace.disk.find(target.file) ?? target.file;
      const message = `${quoted(target.written)} is in the wrong letter case, which fails on Linux.`;
      yield {
        file: target.doc.file,
        at: target.at,
        message,
        fix: `The file is ${workspace.label(actual)}.`,
        autofix: caseFix(target, actual)
      };
    }
  }
};
