// Generated from scripts/authoring/lint/rules/hook-quoting.ts by `npm run compile`. Do not edit.
import { hooks } from "../examples.js";
import { hookCommands } from "../model/hooks.js";
const QUOTED_OR_ROOT = /"(?:\\.|[^"\\])*"|'[^']*'|\\.|(?<!\w=)(\$\{CLAUDE_PLUGIN_ROOT\}|\$CLAUDE_PLUGIN_ROOT\b)/g;
export const rule = {
  id: "hook-quoting",
  severity: "warning",
  description: "An unquoted `${CLAUDE_PLUGIN_ROOT}` in a hook's shell command. The hook fails for each user whose home folder has a space in it.",
  fixable: true,
  given: { "hooks/start.js": "" },
  bad: hooks("SessionStart", "node ${CLAUDE_PLUGIN_ROOT}/hooks/start.js"),
  good: hooks("SessionStart", 'node "${CLAUDE_PLUGIN_ROOT}"/hooks/start.js'),
  *check(workspace) {
    for (const { owner, path, command, args } of hookCommands(workspace)) {
      const fixed = command.replace(QUOTED_OR_ROOT, (whole, root) => root ? `"${root}"` : whole);
      if (args || fixed === command) continue;
      const message = "${CLAUDE_PLUGIN_ROOT} is unquoted, so the command breaks where the path has a space.";
      const autofix = /\$\(|`/.test(command) ? void 0 : owner.replace(path, fixed);
      yield { file: owner.file, at: owner.valueAt(path), message, fix: 'Put it in double quotes, or pass it in "args".', autofix };
    }
  }
};
