// Generated from scripts/authoring/lint/rules/outside-plugin.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { manifest, marketplace, skillBody } from "../examples.js";
import { below, contains } from "../model/paths.js";
import { faultyPaths } from "../refs/targets.js";
import { quoted } from "../rule.js";
export const rule = {
  id: "outside-plugin",
  severity: "error",
  description: "A link, path or symlink in a prompt that leaves its plugin. Only the plugin's folder is installed, so it works in the checkout and nowhere else. A symlink within the marketplace is a warning, because an install from git copies its target.",
  given: {
    ...marketplace([{ name: "kit", source: "./kit" }]),
    ...manifest({}, "kit/"),
    "style.md": "# Style\n",
    "kit/style.md": "# Style\n"
  },
  bad: skillBody("Follow [the style](../../../style.md).", "kit/"),
  good: skillBody("Follow [the style](../../style.md).", "kit/"),
  *check(workspace) {
    const fix = "Copy the file into the plugin.";
    for (const { doc, at, written, file } of faultyPaths(workspace).filter(({ fault }) => fault === "outside")) {
      const cause = `${doc.plugin?.dir} ${workspace.pluginAt(file)?.dir ?? file}`;
      yield { file: doc.file, at, cause, message: `${quoted(written)} is outside the plugin, so it is gone after install.`, fix };
    }
    for (const { file, target, loops } of workspace.symlinks) {
      const plugin = workspace.pluginAt(file);
      if (plugin?.type !== "plugin" || target === void 0 || loops || contains(fs.realpathSync(plugin.dir), target)) continue;
      if (plugin.marketplace && contains(plugin.marketplace.dir, target)) {
        const message = `This symlink leads to ${below(plugin.marketplace.dir, target)}, so a local install and --plugin-dir leave it out.`;
        yield { file, message, fix, severity: "warning" };
      } else yield { file, message: "This symlink leaves the plugin, so the install leaves it out.", fix };
    }
  }
};
