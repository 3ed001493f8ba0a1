// Generated from scripts/lint/rules/manifest-schema.ts by `npm run compile`. Do not edit.
import { manifest } from "../examples.js";
import { violations } from "../schemas/check.js";
import { MANIFEST_SCHEMAS } from "../schemas/manifests.js";
export const rule = {
  id: "manifest-schema",
  severity: "error",
  description: "A missing field or a wrong value in `plugin.json`, `marketplace.json` or `hooks.json`. The client refuses the file or skips that part.",
  bad: manifest({ keywords: "deploy" }),
  good: manifest({ keywords: ["deploy"] }),
  *check({ manifests }) {
    for (const { json, type } of manifests) {
      for (const { path, message, mend } of json.error ? [] : violations(MANIFEST_SCHEMAS[type], json.data)) {
        yield { file: json.file, at: json.valueAt(path), message, mend, severity: path.at(-1) === "metadata" ? "warning" : "error" };
      }
    }
  }
};
