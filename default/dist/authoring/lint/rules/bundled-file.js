// Generated from scripts/authoring/lint/rules/bundled-file.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { skillBody } from "../examples.js";
import { lineAround } from "../model/source.js";
import { fixForMissing } from "../refs/fixes.js";
import { isIllustration, isPlaceholderPath } from "../refs/placeholders.js";
import { quoted } from "../rule.js";
const REFERENCE = /`(?:\.\/)?(references\/[\w./-]+\.md)`/g;
export const rule = {
  id: "bundled-file",
  severity: "warning",
  description: "A skill tells the model to read `references/NAME.md`, in backticks, and has no such file.",
  given: { "skills/deploy/references/rollback.md": "# Rollback\n" },
  bad: skillBody("Read `references/roll-back.md` first."),
  good: skillBody("Read `references/rollback.md` first."),
  *check(workspace) {
    for (const { doc, plugin } of workspace.components.filter(({ kind }) => kind === "skill")) {
      for (const { 1: written = "", index: at } of doc.markdown.find(REFERENCE)) {
        const file = path.join(doc.file, "..", written);
        if (workspace.disk.has(file) || workspace.disk.has(path.join(plugin.dir, written)) || isPlaceholderPath(written)) continue;
        const { before, after } = lineAround(doc.source.text, at, at + written.length);
        const isElsewhere = /\bskill\b|'s\b|`[\w:-]+`/.test(before + after) || before.endsWith("[") || before.includes("SKILL.md");
        if (isElsewhere || isIllustration(before) || !/\b(read|see|load|consult|open|follow)\b|^\s*[-*] \**$/i.test(before)) continue;
        if (doc.markdown.isFenced(at) || doc.markdown.settingAt(at) !== "inline-code") continue;
        yield { file: doc.file, at: at + 1, message: `The skill has no file ${quoted(written)}.`, fix: fixForMissing(file, workspace) };
      }
    }
  }
};
