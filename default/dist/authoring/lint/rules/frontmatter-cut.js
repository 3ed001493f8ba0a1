// Generated from scripts/authoring/lint/rules/frontmatter-cut.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const { isDeepStrictEqual } = requireBuiltin("node:util");
import { skillHead } from "../examples.js";
import { quoteValue } from "../model/frontmatter.js";
import { spelt } from "../model/values.js";
import { readYaml } from "../model/yaml.js";
import { agentSchema, skillSchema } from "../schemas/frontmatter.js";
const CLIENT_KEYS = new Set(Object.keys({ ...skillSchema.properties, ...agentSchema.properties }));
const PROSE_KEYS = ["description", "when_to_use", "argument-hint", "initialPrompt"];
export const rule = {
  id: "frontmatter-cut",
  severity: "error",
  description: "Text that the client cuts silently: at an unquoted ` #`, which starts a YAML comment, or at `---`, which ends the frontmatter even inside quotes. A leading `&word` or `!word` is lost too.",
  fixable: true,
  bad: skillHead("description: Use when ticket #12 comes back."),
  good: skillHead('description: "Use when ticket #12 comes back."'),
  *check({ headed }) {
    for (const { doc } of headed.filter(({ kind, doc: doc2 }) => kind !== "rule" && doc2.frontmatter.state === "read")) {
      const { frontmatter } = doc;
      yield* cutAtDashes(frontmatter);
      for (const entry of frontmatter.entries) if (PROSE_KEYS.includes(entry.key)) yield* cutByYaml(frontmatter, entry);
    }
  }
};
function cutAtDashes({ file, yaml, yamlAt, data }) {
  const index = yaml.indexOf("---");
  const kept = index < 0 ? void 0 : readYaml(yaml.slice(0, index));
  if (!kept) return [];
  const lost = Object.keys(data).filter((key) => !("data" in kept && isDeepStrictEqual(kept.data[key], data[key])));
  if (lost.length === 0) return [];
  const severity = lost.some((key) => CLIENT_KEYS.has(key)) ? "error" : "warning";
  const message = 'The client ends the frontmatter at this "---", and loses what follows.';
  return [{ file, at: yamlAt + index, severity, message, fix: "Use a dash or a colon. Quotes do not help." }];
}
function cutByYaml({ file, data }, entry) {
  const { key, raw, valueAt } = entry;
  const autofix = quoteValue(entry);
  const kept = spelt(data[key]);
  if (!autofix) return [];
  const fix = "Put the value in double quotes.";
  const marker = /^[&!]\S+/.exec(raw)?.[0];
  if (marker && !kept.startsWith(marker))
    return [{ file, at: valueAt, message: `YAML takes "${marker}" for a marker, and drops it.`, fix, autofix }];
  const hash = /(?<=^|\s)#/.exec(raw);
  if (!hash || /(^|\s)#/.test(kept)) return [];
  const problem = { file, at: valueAt + hash.index, message: `The client cuts the ${key} at this "#", which starts a YAML comment.`, fix };
  return [/\S/.test(raw.charAt(hash.index + 1)) ? { ...problem, autofix } : { ...problem, severity: "warning" }];
}
