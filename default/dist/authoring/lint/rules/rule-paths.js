// Generated from scripts/authoring/lint/rules/rule-paths.ts by `npm run compile`. Do not edit.
import { withFrontmatter } from "../examples.js";
import { itemsOf } from "../model/json.js";
import { quoted } from "../rule.js";
const OTHER_NAMES = ["globs", "glob", "applyTo", "path"];
const FAULTS = [
  [/(^|,\s*)\.\//, 'starts with "./"', 'Remove the "./".'],
  [/(?<!\\)\[[^\]]*$|\{[^}]*$/, "has a bracket that is never closed", "Close it."],
  [/\\[\w*]/, "has a backslash", 'Separate folders with "/".']
];
const scoped = (frontmatter) => ({ ".claude/rules/api.md": withFrontmatter(frontmatter, "Validate all input.") });
export const rule = {
  id: "rule-paths",
  severity: "error",
  description: "A pattern under `paths` in `.claude/rules` that matches no file, so that the rule never loads. Patterns under `globs` or `applyTo` are a warning: the client ignores them, and loads the rule in every session.",
  bad: scoped("paths: ./src/api/**"),
  good: scoped("paths: src/api/**"),
  *check({ headed }) {
    for (const { doc } of headed.filter(({ kind }) => kind === "rule")) {
      const { file, frontmatter } = doc;
      const { data } = frontmatter;
      for (const { value, path } of itemsOf(data.paths, ["paths"])) {
        const [, why, fix] = typeof value === "string" && FAULTS.find(([pattern]) => pattern.test(value)) || [];
        if (fix)
          yield { file, at: frontmatter.valueAt(path), message: `${quoted(String(value))} matches no file, because it ${why}.`, fix };
      }
      const key = OTHER_NAMES.find(
        (name) => data[name] && !/^(\*\*?\/?)+$/.test(String([data[name]].flat().find((glob) => typeof glob === "string")))
      );
      if (key === void 0 || data.paths !== void 0 || data.alwaysApply === true) continue;
      const message = `The client ignores "${key}", so this rule loads in every session.`;
      yield { file, at: frontmatter.keyAt([key]), severity: "warning", message, fix: 'Name the key "paths".' };
    }
  }
};
