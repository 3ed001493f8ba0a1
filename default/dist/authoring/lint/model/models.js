// Generated from scripts/authoring/lint/model/models.ts by `npm run compile`. Do not edit.
import { closestMatch } from "../../../shared/similarity.js";
const FAMILIES = ["sonnet", "opus", "haiku", "fable"];
const ALIASES = [...FAMILIES, "inherit", "default", "best", "opusplan"];
export function meantModel(written) {
  const name = written.toLowerCase().replace(/\[1m\]$/, "");
  if (name === "" || ALIASES.includes(name) || /[/:@$]/.test(name)) return void 0;
  const alias = closestMatch(name, [...FAMILIES, "inherit", "opusplan"]);
  if (alias) return alias;
  const words = name.split(/[-._ ]+/).map((word) => /^\d/.test(word) ? word : closestMatch(word, ["claude", ...FAMILIES]) ?? word);
  const family = words.find((word) => FAMILIES.includes(word));
  if (family === void 0 || !words.every((word) => ["claude", "latest", family].includes(word) || /^\d+$/.test(word))) return void 0;
  if (words[0] !== "claude" || words.length < 3) return family;
  return words.join("-") === name ? void 0 : words.join("-");
}
