// Generated from scripts/authoring/lint/rules/version-mismatch.ts by `npm run compile`. Do not edit.
import { manifest, marketplace } from "../examples.js";
import { textField } from "../model/json.js";
export const rule = {
  id: "version-mismatch",
  severity: "error",
  description: "An entry and its `plugin.json` give different versions. The client goes by `plugin.json`, so a bump of the entry alone ships nothing.",
  given: manifest({ version: "1.0.0" }, "kit/"),
  bad: marketplace([{ name: "kit", source: "./kit", version: "1.1.0" }]),
  good: marketplace([{ name: "kit", source: "./kit", version: "1.0.0" }]),
  *check({ plugins, inScope, label }) {
    for (const { entry, manifest: own } of plugins) {
      const [listed, actual] = [entry, own].map((declaration) => declaration && textField(declaration, "version"));
      if (!entry || !own || listed === void 0 || actual === void 0 || listed === actual) continue;
      const place = inScope(entry.file) ? entry : own;
      const message = `The entry says ${listed} and ${label(own.file)} says ${actual}, which wins.`;
      yield {
        file: place.file,
        at: place.valueAt(["version"]),
        message,
        cause: `${listed} ${actual}`,
        fix: "Make them the same. `ring version` sets both."
      };
    }
  }
};
