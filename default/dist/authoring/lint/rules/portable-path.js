// Generated from scripts/authoring/lint/rules/portable-path.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { groupBy } from "../../../shared/group-by.js";
import { skillBody } from "../examples.js";
import { below } from "../model/paths.js";
import { quoted } from "../rule.js";
const FORBIDDEN = /[<>:"|?*\\\p{Cc}]|[. ]$|^(con|prn|aux|nul|com[1-9]|lpt[1-9])(\.|$)/iu;
export const rule = {
  id: "portable-path",
  severity: "error",
  description: "A path that Windows forbids (`:` and the like, a trailing dot, a device name such as `aux`), or two paths that differ only in letter case. Git cannot check the marketplace out there.",
  given: skillBody("Deploy."),
  bad: { "skills/deploy/step:1.md": "Build.\n" },
  good: { "skills/deploy/step-1.md": "Build.\n" },
  *check({ root, files, plugins, marketplaces, pluginAt, inScope, label }) {
    const shipped = marketplaces.length > 0 ? files : files.filter((file) => plugins.length > 0 && pluginAt(file));
    const reported = /* @__PURE__ */ new Set();
    for (const file of shipped.filter(inScope)) {
      const names = below(root, file).split("/");
      const index = names.findIndex((name) => FORBIDDEN.test(name));
      const culprit = index < 0 ? void 0 : path.join(...names.slice(0, index + 1));
      if (culprit === void 0 || reported.has(culprit)) continue;
      reported.add(culprit);
      yield { file, message: `Windows does not allow the name ${quoted(names[index] ?? "")}.`, fix: "Rename it." };
    }
    for (const [first = "", ...others] of groupBy(shipped, (file) => file.toLowerCase()).values()) {
      for (const file of others)
        yield { file, message: `On Windows and macOS this is the same file as ${label(first)}.`, fix: "Rename one." };
    }
  }
};
