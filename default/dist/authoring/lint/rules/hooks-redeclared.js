// Generated from scripts/authoring/lint/rules/hooks-redeclared.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { hooks, manifest } from "../examples.js";
import { declaredPaths } from "../model/plugins.js";
export const rule = {
  id: "hooks-redeclared",
  severity: "info",
  description: "A manifest names `hooks/hooks.json`, which loads by itself. The current client ignores the repeat; earlier ones fail on it.",
  given: hooks("SessionStart", "echo ready"),
  bad: manifest({ hooks: "./hooks/hooks.json" }),
  good: manifest({}),
  *check({ plugins }) {
    for (const plugin of plugins) {
      for (const { declaration, path: at, file } of declaredPaths(plugin, "hooks")) {
        if (file !== path.join(plugin.dir, "hooks", "hooks.json")) continue;
        const message = "hooks/hooks.json loads by itself, and earlier clients refuse it when it is declared again.";
        yield { file: declaration.file, at: declaration.valueAt(at), message, fix: 'Remove it from "hooks".' };
      }
    }
  }
};
