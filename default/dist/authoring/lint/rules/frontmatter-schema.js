// Generated from scripts/authoring/lint/rules/frontmatter-schema.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { closestMatch } from "../../../shared/similarity.js";
import { skillHead } from "../examples.js";
import { textField } from "../model/json.js";
import { quoted } from "../rule.js";
import { frontmatterSchema, portableSkillSchema } from "../schemas/frontmatter.js";
import { violations } from "../schemas/violations.js";
const COSMETIC = ["color", "metadata", "argument-hint", "arguments"];
const MODELS = ["sonnet", "opus", "haiku", "fable", "inherit"];
export const rule = {
  id: "frontmatter-schema",
  severity: "error",
  description: "A frontmatter value of the wrong type or outside its choices, by the schemas for skills, commands and agents. The `agentskills` profile holds skills to the portable spec, whose `name` must be the folder's.",
  bad: skillHead("description: Use when deploying.\ncontext: forked"),
  good: skillHead("description: Use when deploying.\ncontext: fork"),
  *check({ parsed, profile }) {
    const items = parsed.map(({ kind, doc: { file, frontmatter } }) => {
      const data = Object.fromEntries(Object.entries(frontmatter.data).filter(([, value]) => value !== null));
      return { file, frontmatter, data, schema: frontmatterSchema(kind, profile) };
    });
    for (const { file, frontmatter, schema, path: at, message, mend } of violations(items)) {
      const isCosmetic = schema !== portableSkillSchema && COSMETIC.includes(String(at[0]));
      yield { file, at: frontmatter.valueAt(at), message, mend, severity: isCosmetic ? "warning" : "error" };
    }
    for (const { file, frontmatter, schema } of items) {
      const [name, model = ""] = [textField(frontmatter, "name"), textField(frontmatter, "model")];
      const folder = path.basename(path.dirname(file));
      if (schema === portableSkillSchema && name !== void 0 && name !== folder) {
        yield {
          file,
          at: frontmatter.valueAt(["name"]),
          message: `The name differs from its folder's, ${quoted(folder)}.`,
          mend: "Make them the same."
        };
      }
      const meant = model === "" || MODELS.includes(model) ? void 0 : closestMatch(model, MODELS);
      if (meant && meant !== model.toLowerCase()) {
        yield { file, at: frontmatter.valueAt(["model"]), message: `${quoted(model)} is no model.`, mend: `Did you mean "${meant}"?` };
      }
    }
  }
};
