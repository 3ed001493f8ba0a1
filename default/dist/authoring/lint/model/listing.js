// Generated from scripts/authoring/lint/model/listing.ts by `npm run compile`. Do not edit.
import { textField } from "./json.js";
import { isTrue } from "./values.js";
export const MAX_LISTED_CHARACTERS = 1536;
export function listedText({ kind, doc: { frontmatter } }) {
  if (kind === "agent" || isTrue(frontmatter.data["disable-model-invocation"])) return void 0;
  return ["description", "when_to_use"].map((key) => textField(frontmatter, key)?.trim()).filter(Boolean).join(" - ") || void 0;
}
