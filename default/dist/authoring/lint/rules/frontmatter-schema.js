// Generated from scripts/authoring/lint/rules/frontmatter-schema.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { skillHead } from "../examples.js";
import { textField } from "../model/json.js";
import { meantModel } from "../model/models.js";
import { quoted } from "../rule.js";
import { frontmatterSchema, portableSkillSchema } from "../schemas/frontmatter.js";
import { violations } from "../schemas/violations.js";
const COSMETIC = ["color", "metadata", "argument-hint", "arguments"];
export const rule = {
  id: "frontmatter-schema",
  severity: "error",
  description: "A frontmatter value of the wrong type or outside its choices, by the schemas for skills, commands, agents, output styles and rules, or a misspelt model. The `agentskills` profile holds skills to the portable spec, whose `name` must be the folder's.",
  bad: skillHead("description: Use when deploying.\ncontext: forked"),
  good: skillHead("description: Use when deploying.\ncontext: fork"),
  *check({ headed, profile }) {
    for (const { kind, doc } of headed.filter((each) => each.doc.frontmatter.state === "read")) {
      const { file, frontmatter } = doc;
      const schema = frontmatterSchema(kind, profile);
      const data = Object.fromEntries(Object.entries(frontmatter.data).filter(([, value]) => value !== null));
      if (kind === "agent" && doc.plugin?.type === "plugin") delete data.hooks;
      for (const { path: at, message, fix } of violations(schema, data)) {
        const isCosmetic = schema !== portableSkillSchema && COSMETIC.includes(String(at[0]));
        yield { file, at: frontmatter.valueAt(at), message, fix, severity: isCosmetic ? "info" : "error" };
      }
      const [name, model = ""] = [textField(frontmatter, "name"), textField(frontmatter, "model")];
      const folder = schema === portableSkillSchema ? path.basename(path.dirname(file)) : name;
      if (name !== void 0 && name !== folder) {
        const message = `The name differs from its folder's, ${quoted(folder ?? "")}.`;
        yield { file, at: frontmatter.valueAt(["name"]), message, fix: "Make them the same." };
      }
      const meant = kind === "style" || kind === "rule" ? void 0 : meantModel(model);
      if (meant)
        yield { file, at: frontmatter.valueAt(["model"]), message: `${quoted(model)} is no model.`, fix: `Did you mean "${meant}"?` };
    }
  }
};
