// Generated from scripts/authoring/lint/rules/hooks-shadowed.ts by `npm run compile`. Do not edit.
import { groupBy } from "../../../shared/group-by.js";
import { hooks, manifest, marketplace } from "../examples.js";
import { hookTables } from "../model/hooks.js";
import { isMarkdown } from "../model/paths.js";
export const rule = {
  id: "hooks-shadowed",
  severity: "error",
  description: "Two plugins have the same name in `plugin.json`, and both have hooks. Their skills and agents all load, but only the first one's hooks run.",
  given: {
    ...marketplace([
      { name: "kit-base", source: "./base" },
      { name: "kit-extra", source: "./extra" }
    ]),
    ...manifest({}, "base/"),
    ...hooks("SessionStart", "echo base", "base/"),
    ...hooks("SessionStart", "echo extra", "extra/")
  },
  bad: manifest({}, "extra/"),
  good: manifest({ name: "extra" }, "extra/"),
  *check(workspace) {
    const tables = hookTables(workspace).filter(({ plugin, owner }) => plugin.marketplace && !isMarkdown(owner.file));
    for (const [first, ...others] of groupBy(tables, ({ plugin }) => `${plugin.marketplace?.dir}\0${plugin.namespace}`).values()) {
      for (const { owner, path, plugin } of others) {
        if (plugin.dir === first?.plugin.dir) continue;
        const message = `${first?.plugin.name} also has hooks and the name "${plugin.namespace}", so only one of the two gets its hooks.`;
        yield { file: owner.file, at: owner.keyAt(path), message, fix: "Keep all hooks in one of them, or give them different names." };
      }
    }
  }
};
