// Generated from scripts/workflows/cycle/gates/operations/yaml.ts by `npm run compile`. Do not edit.
import { messageOf } from "../../../../shared/errors.js";
export async function parseYaml(file, text) {
  const yaml = await import("js-yaml");
  const anyTag = ["scalar", "sequence", "mapping"].map((kind) => new yaml.Type("!", { kind, multi: true }));
  try {
    return { documents: yaml.loadAll(text, null, { schema: yaml.DEFAULT_SCHEMA.extend(anyTag) }), problems: [] };
  } catch (error) {
    const isPlaced = error instanceof yaml.YAMLException && error.mark;
    return { documents: [], problems: [isPlaced ? `${file}:${error.mark.line + 1}: ${error.reason}.` : `${file}: ${messageOf(error)}.`] };
  }
}
