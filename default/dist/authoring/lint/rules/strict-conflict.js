// Generated from scripts/authoring/lint/rules/strict-conflict.ts by `npm run compile`. Do not edit.
import { agent, manifest, marketplace } from "../examples.js";
const agents = ["./agents/checker.md"];
const declaresComponents = ({ data }) => ["skills", "commands", "agents", "hooks", "outputStyles"].some((key) => key in data);
export const rule = {
  id: "strict-conflict",
  severity: "error",
  description: 'An entry with `"strict": false` declares components, and so does its `plugin.json`. The plugin fails to load.',
  given: { ...agent("", "kit/"), ...manifest({ agents }, "kit/") },
  bad: marketplace([{ name: "kit", source: "./kit", strict: false, agents }]),
  good: marketplace([{ name: "kit", source: "./kit" }]),
  *check({ plugins }) {
    for (const { entry, declarations } of plugins) {
      if (entry?.data.strict !== false || declarations.filter(declaresComponents).length < 2) continue;
      const message = 'With "strict": false, the entry and plugin.json may not both declare components.';
      yield { file: entry.file, at: entry.keyAt(["strict"]), message, fix: "Declare them in one place." };
    }
  }
};
