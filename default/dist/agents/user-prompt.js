// Generated from scripts/agents/user-prompt.ts by `npm run compile`. Do not edit.
import { InputError } from "../shared/errors.js";
const MAX_CHARACTERS = 500;
export function cleanPrompt(typed, advice) {
  const prompt = typed?.replace(new RegExp("(?![\\n\\t])\\p{Cc}", "gu"), "").trim();
  const { length } = [...prompt ?? ""];
  if (length > MAX_CHARACTERS) throw new InputError(`--prompt has ${length} characters; the limit is ${MAX_CHARACTERS}. ${advice}`);
  return prompt || void 0;
}
