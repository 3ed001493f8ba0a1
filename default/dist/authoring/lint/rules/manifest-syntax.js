// Generated from scripts/authoring/lint/rules/manifest-syntax.ts by `npm run compile`. Do not edit.
import { manifest } from "../examples.js";
export const rule = {
  id: "manifest-syntax",
  severity: "error",
  description: "A manifest, hooks file or server list that is not valid JSON. The client loads nothing from it.",
  bad: { ".claude-plugin/plugin.json": '{ "name": "kit", }' },
  good: manifest({}),
  *check({ manifests }) {
    for (const { json } of manifests) {
      const { file, error, source } = json;
      if (!error || source.unreadable) continue;
      yield {
        file,
        at: error.at,
        message: `Not valid JSON: ${error.message}.`,
        fix: "Correct it. JSON allows no comments and no trailing commas."
      };
    }
  }
};
