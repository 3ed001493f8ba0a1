// Generated from scripts/authoring/lint/rules/permission-rule.ts by `npm run compile`. Do not edit.
import { closestMatch } from "../../../shared/similarity.js";
import { isRecord } from "../../../shared/validate.js";
import { itemsOf } from "../model/json.js";
import { TOOLS, isTool } from "../model/tools.js";
import { didYouMean, quoted } from "../rule.js";
const CHECKED_AS = { Write: "Edit", MultiEdit: "Edit", NotebookEdit: "Edit", Glob: "Read" };
const MAIN_FIELD = /^((Bash|PowerShell)\(command|(Read|Edit|Write)\(file_path|(Grep|Glob)\(path):[^*]/;
const denying = (text) => ({ ".claude/settings.json": JSON.stringify({ permissions: { deny: [text] } }) });
export const rule = {
  id: "permission-rule",
  severity: "error",
  description: "A rule in a project's `permissions` that the client skips or never matches: it is malformed, its tool is misspelt, or it has a pattern that its tool does not take. A path rule for `Write` or `Glob`, which only `Edit` and `Read` take, is a warning.",
  bad: denying("Bash(npm publish"),
  good: denying("Bash(npm publish *)"),
  *check({ manifests }) {
    for (const { json } of manifests.filter(({ type }) => type === "settings")) {
      const { permissions } = json.data;
      for (const list of ["allow", "ask", "deny"]) {
        const rules = isRecord(permissions) && Array.isArray(permissions[list]) ? permissions[list] : [];
        for (const { value, path } of itemsOf(rules, ["permissions", list])) {
          const fault = typeof value === "string" ? faultOf(value, list, rules) : void 0;
          const shown = String(value).replace(/^([^(]*\([^\s=:]{0,40})[\s=:].{12,}/s, "$1\u2026");
          if (fault)
            yield {
              ...fault,
              file: json.file,
              at: json.valueAt(path),
              cause: fault.message,
              message: `${quoted(shown)} ${fault.message}.`
            };
        }
      }
    }
  }
};
function faultOf(text, list, siblings) {
  const skipped = (why, fix) => ({ message: `is skipped, because ${why}`, fix });
  if (/^\s*(#|\/\/|$)/.test(text)) return void 0;
  const [, tool, pattern] = /^([^()]+)(?:\((.*)\))?$/s.exec(text) ?? [];
  if (tool === void 0) return skipped("it does not have the form Tool or Tool(pattern)", "End it with the closing parenthesis.");
  const [, named] = /^(\w+):/.exec(tool) ?? [];
  if (named && isTool(named))
    return { message: "never applies, because a pattern goes in parentheses", fix: `Write ${named} or ${named}(PATTERN).` };
  if (tool.includes("*") && list === "allow" && !/^mcp__[^*]+__/.test(tool))
    return skipped("an allow rule may have a wildcard only after one MCP server's name", "Name each tool, or write mcp__SERVER__*.");
  if (tool.startsWith("mcp__")) {
    const isSkipped = pattern !== void 0 && (list === "allow" || !pattern.includes(":"));
    return isSkipped ? skipped("an MCP rule takes no such pattern", "Remove the parentheses.") : void 0;
  }
  if (tool.includes("*")) return void 0;
  if (!isTool(tool)) {
    const meant = closestMatch(tool, TOOLS);
    const fix = didYouMean(meant, "Name a tool, as in Bash(npm test *).");
    return { message: "names no tool, so it never applies", fix, severity: meant || !/^[A-Z]\w+$/.test(tool) ? "error" : "warning" };
  }
  if (pattern === void 0 || pattern === "*") return void 0;
  if (pattern === "" || pattern === ":*") return skipped("its pattern is empty", `Write "${tool}".`);
  if (tool === "WebFetch" && !/^\w+:(?!\/\/)/.test(pattern)) return skipped("WebFetch takes a domain", "Write WebFetch(domain:HOST).");
  if (tool === "WebSearch" && /[*?]/.test(pattern)) return skipped("WebSearch takes no wildcard", 'Write "WebSearch".');
  if (/^(Read|Edit|Write|Glob)$/.test(tool) && pattern.includes(":*"))
    return skipped('":*" is for commands', "Use a glob, such as src/**.");
  if (list !== "allow" && MAIN_FIELD.test(text)) return { message: "never applies", fix: "Remove the field's name from the pattern." };
  const other = Object.hasOwn(CHECKED_AS, tool) ? CHECKED_AS[tool] : void 0;
  if (other === void 0) return void 0;
  const isCovered = siblings.includes(`${other}(${pattern})`) || siblings.includes(other);
  return {
    message: `has no effect, because only ${other} rules take a path`,
    fix: isCovered ? `Remove it: the ${other} rule covers it.` : `Write ${other} in place of ${tool}.`,
    severity: isCovered ? "info" : "warning"
  };
}
