// Generated from scripts/authoring/lint/rules/memory-import.ts by `npm run compile`. Do not edit.
import { tryGit } from "../../../git/git.js";
import { findProgram } from "../../../shared/process.js";
import { MAX_IMPORT_HOPS } from "../model/memory.js";
import { contains, isMarkdown } from "../model/paths.js";
import { faultOnDisk } from "../refs/fixes.js";
import { isPlaceholderPath } from "../refs/placeholders.js";
import { quoted } from "../rule.js";
const IS_FILE = /^\.\.?\/.*\.\w+$|\.(mdx?|mdc|txt|rst|json|ya?ml|toml)$/i;
export const rule = {
  id: "memory-import",
  severity: "error",
  description: "An `@path` import in CLAUDE.md, AGENTS.md or `.claude/rules` whose file is missing, or is more than four imports deep. The client leaves it out silently. A loop is a warning: each file loads once.",
  given: { ".claude/docs/style.md": "# Style\n" },
  bad: { ".claude/CLAUDE.md": "Follow @style.md.\n" },
  good: { ".claude/CLAUDE.md": "Follow @docs/style.md.\n" },
  *check(workspace) {
    for (const holder of workspace.memory.values()) {
      for (const imported of workspace.inScope(holder.doc.file) ? holder.imports : []) {
        const fault = faultOf(imported, holder, workspace);
        if (fault)
          yield {
            ...fault,
            file: holder.doc.file,
            at: imported.at,
            message: `The import ${quoted(`@${imported.written}`)} ${fault.message}.`
          };
      }
    }
  }
};
function faultOf({ written, file }, holder, workspace) {
  const { memory, top } = workspace;
  if (!IS_FILE.test(written) || isPlaceholderPath(written) || !contains(top, file)) return void 0;
  const fault = faultOnDisk(file, "file", workspace);
  if (fault) return findProgram("git") && tryGit(top, ["check-ignore", "--", file]) ? void 0 : fault;
  const target = memory.get(file);
  if (!target && (isMarkdown(file) || holder.hops === MAX_IMPORT_HOPS))
    return {
      message: `is not loaded, because the client follows ${MAX_IMPORT_HOPS} imports and no more`,
      fix: "Import it from a file nearer the start."
    };
  if (!target || target.hops > holder.hops) return void 0;
  const onward = /* @__PURE__ */ new Set([file]);
  for (const each of onward) for (const next of memory.get(each)?.imports ?? []) onward.add(next.file);
  if (!onward.has(holder.doc.file)) return void 0;
  return {
    severity: "warning",
    message: "leads back to this file",
    fix: "Remove one import of the loop. To mention a file, put it in backticks."
  };
}
