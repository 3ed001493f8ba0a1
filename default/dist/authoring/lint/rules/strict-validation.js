// Generated from scripts/authoring/lint/rules/strict-validation.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isRecord } from "../../../shared/validate.js";
import { manifest } from "../examples.js";
import { textField } from "../model/json.js";
import { quoted } from "../rule.js";
export const rule = {
  id: "strict-validation",
  severity: "info",
  description: "What loads well, but makes `claude plugin validate --strict` fail: no version, description or author, a name that is not in kebab-case, an empty marketplace, an experimental key at the top level, or a CLAUDE.md in the plugin's root.",
  bad: manifest({ version: void 0 }),
  good: manifest({}),
  *check(workspace) {
    const problems = [
      ...workspace.marketplaces.flatMap((market) => [...inMarketplace(market)]),
      ...workspace.plugins.flatMap((plugin) => [...inPlugin(plugin, workspace)])
    ];
    for (const problem of problems) yield { ...problem, message: `${problem.message}, which \`claude plugin validate --strict\` rejects.` };
  }
};
function* inMarketplace({ json, entries }) {
  const { file, data, error } = json;
  if (error) return;
  if (!data.description && !(isRecord(data.metadata) && data.metadata.description))
    yield { file, message: "The marketplace has no description", fix: "Add one." };
  if (Array.isArray(data.plugins) && data.plugins.length === 0)
    yield { file, at: json.keyAt(["plugins"]), message: "The marketplace lists no plugin", fix: "Add one." };
  for (const declaration of [json, ...entries]) yield* inDeclaration(declaration, /^[a-z\d][\w.-]{0,127}$/i);
}
function* inPlugin({ dir, manifest: own }, { disk, inScope }) {
  if (!own || own.error) return;
  const missing = ["version", "description", "author"].filter((key) => !own.data[key]);
  if (missing.length > 0) yield { file: own.file, message: `The manifest has no ${missing.join(" and no ")}`, fix: "Add what is missing." };
  yield* inDeclaration(own, /^[a-z\d]+(-[a-z\d]+)*$/);
  const memory = `${dir}${path.sep}CLAUDE.md`;
  if (inScope(memory) && disk.has(memory))
    yield {
      file: memory,
      message: "This is in the plugin's root and does not load for its users",
      fix: "Move it to .claude/, or to a skill if it is meant for them."
    };
}
function* inDeclaration(declaration, goodName) {
  const { file, data } = declaration;
  const name = textField(declaration, "name");
  if (name && !goodName.test(name) && !/[\s/\\@:]/.test(name))
    yield {
      file,
      at: declaration.valueAt(["name"]),
      message: `${quoted(name)} is not in kebab-case`,
      fix: "Use lower-case letters, digits and hyphens."
    };
  for (const key of ["themes", "monitors"].filter((experimental) => experimental in data))
    yield { file, at: declaration.keyAt([key]), message: `"${key}" is at the top level`, fix: 'Move it under "experimental".' };
}
